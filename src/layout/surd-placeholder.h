/* The room that an editor gives to a slot: an element that should have content and has none yet.
 * Private to src/layout. */

#pragma once

#include "layout/surd-draft.h"

/* Whether the pass shows placeholders and the element is a slot. */
gboolean surd_draft_is_slot (const SurdDraft *draft);

/* The schema of a slot that draws nothing of its own. */
void surd_lay_out_placeholder (SurdDraft *draft);

/* A placeholder that stands for the anonymous row of a slot that does, as a radical does. */
SurdPiece surd_draft_add_placeholder (SurdDraft *draft);

/* Invalidates the boxes under @styled that lack a placeholder they should have, or the reverse. */
gboolean surd_invalidate_placeholders (SurdStyled *styled, gboolean are_shown);
