/* MathML Core, "Group Sub-Expressions <mrow>". */

#include "config.h"

#include "layout/surd-row.h"

#include <math.h>

#include "layout/surd-flow.h"
#include "layout/surd-placeholder.h"
#include "layout/surd-schemas.h"
#include "layout/surd-spacing.h"
#include "layout/surd-spans.h"

static void
cover (SurdRowTarget *target, const SurdBox *box, double ascent, double descent)
{
  if (!target->is_set || ascent > target->ascent.value)
    target->ascent = surd_term_of (box, N_ ("ink ascent of the highest in the row"), ascent);
  if (!target->is_set || descent > target->descent.value)
    target->descent = surd_term_of (box, N_ ("ink descent of the deepest in the row"), descent);
  target->is_set = TRUE;
}

void
surd_row_cover (SurdDraft *draft, guint first, guint end, SurdRowTarget *target)
{
  for (guint i = first; i < end; i++)
    if (!surd_stretches_along (draft->styled->children[i], SURD_STRETCH_BLOCK))
      {
        SurdPiece piece = surd_draft_lay_out_child (draft, i, SURD_UNCONSTRAINED);

        cover (target, piece.box, piece.ink_ascent, piece.ink_descent);
      }
}

/* "Algorithm for stretching operators along the block axis" */
SurdRowTarget
surd_row_find_target (SurdDraft *draft)
{
  const SurdStyled *row = draft->styled;
  SurdRowTarget target = { 0 };
  guint n_stretchy = 0;

  for (guint i = 0; i < row->n_children && row->may_stretch_children; i++)
    n_stretchy += surd_stretches_along (row->children[i], SURD_STRETCH_BLOCK);
  if (n_stretchy == 0)
    return target;

  if (draft->profile->rows_include_baseline)
    target = (SurdRowTarget){ surd_term (N_ ("the baseline"), 0),
                              surd_term (N_ ("the baseline"), 0), TRUE };

  if (n_stretchy < row->n_children)
    surd_row_cover (draft, 0, row->n_children, &target);
  else
    for (guint i = 0; i < row->n_children; i++)
      {
        SurdSize size = surd_draft_measure_unstretched (draft, i, SURD_STRETCH_BLOCK);

        cover (&target, row->children[i]->box, size.ascent, size.descent);
      }

  return target;
}

static SurdPiece
lay_out_in_row (SurdDraft *draft, guint index, const SurdRowTarget *target)
{
  const SurdStyled *child = draft->styled->children[index];
  SurdPiece piece;

  /* A row that is itself being stretched passes that on to its operator alone. */
  if (draft->constraint.stretch != SURD_STRETCH_NONE)
    return surd_draft_lay_out_child (
        draft, index, child->core == draft->styled->core ? draft->constraint : SURD_UNCONSTRAINED);

  if (!surd_stretches_along (child, SURD_STRETCH_BLOCK))
    return surd_draft_lay_out_child (draft, index, SURD_UNCONSTRAINED);

  piece = surd_draft_lay_out_child (
      draft, index,
      (SurdConstraint){ SURD_STRETCH_BLOCK, { target->ascent.value }, target->descent.value });

  surd_about (draft, piece.box);
  if (surd_is_recording (draft))
    {
      surd_follow (draft, SURD_CORE ("Algorithm for stretching operators along the block axis"));
      surd_sum (draft, N_ ("Height to cover"), target->ascent, target->descent);
      surd_say (
          draft, "%s",
          _ ("A stretchy operator covers everything else in its row, not just what stands between "
             "the brackets. To make it cover less, put it and that part in an mrow of their own."));
      surd_show_height (draft, piece.box, -target->ascent.value, target->descent.value);
    }

  return piece;
}

/* Returns the space, which lies before @piece or after it. */
static double
space_beside (SurdDraft *draft,
              const SurdPiece *piece,
              const char *name,
              double space,
              gboolean before)
{
  if (space != 0 && surd_record (draft, name, SURD_UNIT_PIXELS, space) != NULL)
    {
      double edge = before ? 0 : piece->box->metrics.width;

      surd_show_width (draft, piece->box, edge, before ? -space : edge + space);
    }

  return space;
}

static void
describe_height (SurdDraft *draft)
{
  const SurdBox *highest = NULL;
  const SurdBox *deepest = NULL;

  for (guint i = 0; i < draft->styled->n_children; i++)
    {
      const SurdBox *child = draft->styled->children[i]->box;

      if (highest == NULL || child->metrics.ascent > highest->metrics.ascent)
        highest = child;
      if (deepest == NULL || child->metrics.descent > deepest->metrics.descent)
        deepest = child;
    }

  surd_sum (draft, N_ ("Ascent of the row"),
            surd_term_of (highest, N_ ("ascent of its highest child"), draft->metrics.ascent));
  surd_show_height (draft, highest, 0, -draft->metrics.ascent);
  surd_sum (draft, N_ ("Descent of the row"),
            surd_term_of (deepest, N_ ("descent of its deepest child"), draft->metrics.descent));
  surd_show_height (draft, deepest, 0, draft->metrics.descent);
}

static inline gboolean
is_slanted (const SurdPiece *piece)
{
  return piece->box != NULL && piece->italic_correction != 0 && piece->box->styled->core == NULL;
}

/* @next is NULL at the end of the row. */
static double
correct_slant (SurdDraft *draft,
               const SurdPiece *piece,
               const SurdPiece *next,
               const SurdRowSetting *setting)
{
  gboolean as_tex = draft->profile->spaces_as_tex;
  double space;

  if (!is_slanted (piece) ||
      (as_tex ? next == NULL && setting->is_transparent : next != NULL && is_slanted (next)))
    return 0;

  surd_about (draft, piece->box);
  space =
      space_beside (draft, piece, N_ ("Italic correction added"), piece->italic_correction, FALSE);
  surd_say (draft, "%s",
            as_tex ? _ ("As in TeX, a letter that leans is followed by its italic correction.")
                   : _ ("It leans, and what comes next does not."));

  return space;
}

/* "Layout of <mrow>" */
void
surd_row_set (SurdDraft *draft, guint first, guint end, const SurdRowSetting *setting)
{
  const SurdStyled *row = draft->styled;
  gboolean as_tex = draft->profile->spaces_as_tex;
  SurdPiece last =
      first > 0 ? surd_draft_get_piece (draft, row->children[first - 1]->box) : (SurdPiece){ 0 };
  double intrinsic_excess = 0;
  double x = 0;

  for (guint i = first; i < end; i++)
    {
      SurdPiece piece = lay_out_in_row (draft, i, &setting->target);
      const SurdOperator *op = surd_styled_get_operator (row->children[i]);

      surd_follow (draft, SURD_CORE ("Layout of <mrow>"));
      x += correct_slant (draft, &last, &piece, setting);

      surd_about (draft, piece.box);
      if (as_tex)
        x += space_beside (draft, &piece, N_ ("Thin space beside a function’s name"),
                           surd_function_space_before (row, i), TRUE);
      if (op != NULL && setting->is_spaced)
        x += space_beside (draft, &piece, N_ ("Space before"), op->lspace, TRUE);
      surd_draft_place (draft, &piece, x, 0);
      x += piece.width;
      if (op != NULL && setting->is_spaced)
        x += space_beside (draft, &piece, N_ ("Space after"), op->rspace, FALSE);

      if (op != NULL)
        draft->holds_newline |= row->children[i]->core->box->holds_newline;
      else
        draft->holds_newline |= piece.box->holds_newline;
      intrinsic_excess += piece.intrinsic_width - piece.width;
      last = piece;
    }

  surd_follow (draft, SURD_CORE ("Layout of <mrow>"));
  if (end == row->n_children)
    x += correct_slant (draft, &last, NULL, setting);
  surd_about (draft, NULL);

  draft->metrics.width = x;
  draft->metrics.intrinsic_width = x + intrinsic_excess;
  draft->metrics.italic_correction = !as_tex && is_slanted (&last) ? last.italic_correction : 0;
}

static void
arrange (SurdDraft *draft, gboolean is_spaced, gboolean is_transparent)
{
  SurdRowSetting setting = { .is_spaced = is_spaced, .is_transparent = is_transparent };

  if (draft->constraint.stretch == SURD_STRETCH_NONE)
    setting.target = surd_row_find_target (draft);
  surd_row_set (draft, 0, draft->styled->n_children, &setting);
  draft->spaces_operators = is_spaced;
}

static void
include_baseline (SurdDraft *draft)
{
  if (draft->profile->rows_include_baseline && draft->styled->n_children > 0 &&
      (draft->metrics.ascent < 0 || draft->metrics.descent < 0))
    {
      surd_depart (draft, N_ ("Chromium never lets a row’s ascent or descent go below zero."));
      surd_draft_enclose (draft, 0, 0);
    }
}

/* An embellished operator is spaced as a whole, by the row that it is in. */
static gboolean
adds_space (SurdDraft *draft, gboolean is_embellished)
{
  if (!is_embellished || draft->styled->element == SURD_ELEMENT_MATH)
    return TRUE;

  surd_follow (draft, SURD_CORE ("Layout of <mrow>"));
  surd_note (draft, N_ ("No operator spacing"), "%s",
             _ ("This row counts as one embellished operator, so it puts no space round the "
                "operator within it."));

  return FALSE;
}

/* Whether the row has no edges of its own, so that lines can run through it. */
static gboolean
is_open (const SurdStyled *row)
{
  const SurdDecoration *decoration = row->decoration;

  for (SurdSide side = 0; decoration != NULL && side < SURD_N_SIDES; side++)
    if (decoration->margin[side] != 0 || surd_styled_get_inset (row, side) != 0)
      return FALSE;

  return decoration == NULL || (isnan (decoration->width) && isnan (decoration->height));
}

/* Makes the row's breaks, unless it leaves them to the row that it is in. Returns whether it is
 * still on one line. */
static gboolean
break_lines (SurdDraft *draft, gboolean may_flow)
{
  const SurdStyled *row = draft->styled;
  double width = draft->metrics.width;

  draft->flows = may_flow && !row->is_root && draft->constraint.line_width == 0 &&
                 row->core == NULL && row->n_children > 0 && is_open (row);
  if (!draft->flows)
    {
      if (draft->profile->breaks_lines && (row->core == NULL || row->is_root) &&
          surd_break_row (draft))
        surd_spans_forget (row->box);
      draft->holds_newline = FALSE;
    }

  if (row->box->is_broken && draft->recorder != NULL)
    surd_note (draft, N_ ("Broken row"), "%s",
               _ ("A line break falls within this row, so its box spans those lines."));
  else if (draft->recorder != NULL && row->n_children > 0 && draft->metrics.width == width)
    describe_height (draft);

  return draft->metrics.width == width;
}

void
surd_lay_out_row (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;

  /* Producers wrap single letters in rows, which should take scripts and accents as the letter
   * does. */
  gboolean is_transparent = draft->profile->spaces_as_tex && styled->n_children == 1 &&
                            styled->element != SURD_ELEMENT_MATH && styled->decoration == NULL;

  draft->has_own_ink = TRUE;
  if (!surd_spans_arrange (draft))
    arrange (draft, adds_space (draft, styled->core != NULL), is_transparent);
  include_baseline (draft);

  if (break_lines (draft, TRUE) && is_transparent)
    {
      const SurdBox *child = styled->children[0]->box;

      draft->metrics.italic_correction = child->metrics.italic_correction;
      draft->metrics.top_accent_attachment = child->offset.x + child->metrics.top_accent_attachment;
    }
}

SurdPiece
surd_draft_lay_out_row (SurdDraft *draft)
{
  SurdDraft row = *draft;
  const SurdMetrics *m = &row.metrics;

  if (draft->styled->n_children == 0)
    return surd_draft_is_slot (draft) ? surd_draft_add_placeholder (draft) : (SurdPiece){ 0 };

  arrange (&row, adds_space (draft, surd_find_sole_operator (draft->styled) != NULL), FALSE);
  include_baseline (&row);
  break_lines (&row, FALSE);
  draft->spaces_operators = row.spaces_operators;
  draft->marks = row.marks;

  if (draft->profile->ink_is_margin_box)
    return (SurdPiece){ NULL,      MAX (m->width, 0), MAX (m->intrinsic_width, 0),
                        m->ascent, m->descent,        m->ascent,
                        m->descent };

  return (SurdPiece){ NULL,           MAX (m->width, 0), MAX (m->intrinsic_width, 0),
                      m->ascent,      m->descent,        m->ink_ascent,
                      m->ink_descent, .marks = row.marks };
}

void
surd_draft_place_row (SurdDraft *draft, const SurdPiece *row, double x, double y)
{
  /* The signs that line breaks repeat. */
  for (SurdMark *mark = row->marks; mark != NULL; mark = mark->next)
    mark->at = (SurdPoint){ mark->at.x + x, mark->at.y + y };

  for (guint i = 0; i < draft->styled->n_children; i++)
    {
      SurdPoint *offset = &draft->styled->children[i]->box->offset;

      *offset = (SurdPoint){ offset->x + x, offset->y + y };
      surd_draft_reach_to (draft, draft->styled->children[i]->box);
    }

  surd_draft_enclose (draft, row->ascent - y, row->descent + y);
  surd_draft_enclose_ink (draft, row->ink_ascent - y, row->ink_descent + y);
}
