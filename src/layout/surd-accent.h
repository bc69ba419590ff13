/* An `mo` under or over a base, drawn with the glyph that a math font has for that. Private to
 * src/layout. */

#pragma once

#include "layout/surd-steps.h"

/* Returns FALSE, having done nothing, for an operator that is drawn as any other. */
gboolean surd_lay_out_accent (SurdDraft *draft);

/* Whether a script that has been laid out is a mark such as a hat, which belongs at a letter's top
 * accent attachment, and not a bar or a long arrow, which covers the whole of its base. */
gboolean surd_accent_is_on_letter (const SurdStyled *script);
