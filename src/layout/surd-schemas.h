/* The layout algorithms, one for each schema. Private to src/layout. */

#pragma once

#include "layout/surd-steps.h"

/* Runs the algorithm that the draft's element calls for. */
void surd_apply_schema (SurdDraft *draft);

void surd_lay_out_token (SurdDraft *draft);
void surd_lay_out_operator (SurdDraft *draft);
void surd_lay_out_space (SurdDraft *draft);
void surd_lay_out_row (SurdDraft *draft);
void surd_lay_out_fraction (SurdDraft *draft);
void
surd_lay_out_bevelled (SurdDraft *draft, const SurdPiece *numerator, const SurdPiece *denominator);
void surd_lay_out_stack (SurdDraft *draft);
void surd_lay_out_stack_line (SurdDraft *draft);
void surd_lay_out_long_division (SurdDraft *draft);
void surd_lay_out_square_root (SurdDraft *draft);
void surd_lay_out_root (SurdDraft *draft);
void surd_lay_out_enclosure (SurdDraft *draft);
void surd_lay_out_glyph (SurdDraft *draft);
void surd_lay_out_padded (SurdDraft *draft);
void surd_lay_out_scripts (SurdDraft *draft);
void surd_lay_out_multiscripts (SurdDraft *draft);
void surd_lay_out_limits (SurdDraft *draft);
void surd_lay_out_table (SurdDraft *draft);
void surd_lay_out_table_row (SurdDraft *draft);
void surd_lay_out_cell (SurdDraft *draft);
void surd_lay_out_align_group (SurdDraft *draft);

/* Lays out all the children as Core's "anonymous mrow", which has no box here. The piece has no
 * box either: the children stand from the draft's origin until surd_draft_place_row() is called,
 * and the draft's metrics are as they were. */
SurdPiece surd_draft_lay_out_row (SurdDraft *draft);
void surd_draft_place_row (SurdDraft *draft, const SurdPiece *row, double x, double y);

/* Draws a surd at the inline start, and its overbar. Returns where @base is to stand. */
double surd_draft_add_radical (SurdDraft *draft, const SurdPiece *base);

/* For an element whose place is in a stack. FALSE if it is to be laid out as it is elsewhere. */
gboolean surd_lay_out_stack_part (SurdDraft *draft);

/* That of a fraction's bar, or what @attribute makes of it; @words then name the term. */
SurdTerm surd_bar_thickness (const SurdDraft *draft, SurdAttribute attribute, const char *words);

/* Whether the children of an `mmultiscripts` are in a valid order. */
gboolean surd_multiscripts_are_valid (const SurdStyled *styled);

/* MathML 3, 3.5.5.2: whether a `maligngroup` that it is or holds may be aligned. */
static inline gboolean
surd_passes_on_alignment (const SurdStyled *styled)
{
  return styled->may_hold_groups && styled->style.rtl == styled->parent->style.rtl;
}

static inline gboolean
surd_stretches_along (const SurdStyled *styled, SurdStretch stretch)
{
  return surd_styled_has_property (styled, SURD_OPERATOR_STRETCHY) &&
         styled->core->op->stretches_inline == (stretch == SURD_STRETCH_INLINE);
}
