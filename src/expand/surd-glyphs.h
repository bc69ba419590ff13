/* A token that has `mglyph` elements among its characters: MathML 3, 3.2.1.2. */

#pragma once

#include "expand/surd-expansion.h"

/* The same token, with each glyph and each run of text as a child. NULL if it has no glyph. */
SurdExpansion *surd_expand_glyphs (const SurdNode *token);
