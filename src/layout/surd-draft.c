#include "config.h"

#include "layout/surd-draft.h"

#include <math.h>

#include "layout/surd-schemas.h"

#define UNSET ((double) NAN)
#define NOTHING_YET (-G_MAXDOUBLE)

static inline SurdStyled *
get_child (const SurdStyled *parent, guint index)
{
  const guint ahead = SURD_PREFETCH_AHEAD;

  if (index + 2 * ahead < parent->n_children)
    {
      const SurdStyled *soon = parent->children[index + ahead];

      __builtin_prefetch (&parent->children[index + 2 * ahead]->decoration);
      __builtin_prefetch (&parent->children[index + 2 * ahead]->changed_child);
      __builtin_prefetch (soon->op);
      surd_prefetch (soon->box, sizeof (SurdBox));
    }

  return parent->children[index];
}

static inline SurdBounds
mirror_bounds (SurdBounds bounds, double width)
{
  return (SurdBounds){ width - bounds.right, bounds.top, width - bounds.left, bounds.bottom };
}

static inline SurdSide
start_side (const SurdStyle *style)
{
  return style->rtl ? SURD_RIGHT : SURD_LEFT;
}

static inline SurdSide
end_side (const SurdStyle *style)
{
  return style->rtl ? SURD_LEFT : SURD_RIGHT;
}

static inline SurdConstraint
hand_down (const SurdDraft *draft, const SurdStyled *child, SurdConstraint constraint)
{
  constraint.aligns_groups = draft->constraint.aligns_groups && surd_passes_on_alignment (child);

  return constraint;
}

SurdPiece
surd_draft_get_piece (const SurdDraft *draft, SurdBox *box)
{
  const SurdStyled *child = box->styled;
  const SurdMetrics *m = &box->metrics;
  SurdPiece piece = { box,
                      m->width,
                      m->intrinsic_width,
                      m->ascent,
                      m->descent,
                      m->ink_ascent,
                      m->ink_descent,
                      m->italic_correction,
                      m->top_accent_attachment };

  if (child->decoration != NULL)
    {
      const double *margin = child->decoration->margin;

      piece.width += margin[SURD_LEFT] + margin[SURD_RIGHT];
      piece.intrinsic_width += margin[SURD_LEFT] + margin[SURD_RIGHT];
      piece.ascent += margin[SURD_TOP];
      piece.descent += margin[SURD_BOTTOM];
      piece.top_accent_attachment += margin[start_side (draft->style)];
      if (piece.italic_correction != 0 && !draft->profile->ink_is_margin_box)
        piece.italic_correction += margin[end_side (draft->style)];
    }

  if (draft->profile->ink_is_margin_box)
    {
      piece.ink_ascent = piece.ascent;
      piece.ink_descent = piece.descent;
    }

  return piece;
}

SurdPiece
surd_draft_lay_out_child (SurdDraft *draft, guint index, SurdConstraint constraint)
{
  SurdStyled *child = get_child (draft->styled, index);

  return surd_draft_get_piece (
      draft, surd_lay_out (draft->pass, child, hand_down (draft, child, constraint)));
}

SurdPiece
surd_draft_lay_out_argument (SurdDraft *draft, guint index, SurdConstraint constraint)
{
  const SurdStyled *child = draft->styled->children[index];
  SurdPiece piece;

  /* No enclosing line runs through it, so a row makes its own forced breaks. */
  if (child->core == NULL && surd_element_is (child->element, SURD_ELEMENT_IS_GROUPING))
    constraint.line_width = INFINITY;
  piece = surd_draft_lay_out_child (draft, index, constraint);

  if (draft->profile->spaces_as_tex && piece.box->styled->core == NULL)
    {
      piece.width += piece.italic_correction;
      piece.intrinsic_width += piece.italic_correction;
      piece.italic_correction = 0;
    }

  return piece;
}

SurdSize
surd_draft_measure_unstretched (SurdDraft *draft, guint index, SurdStretch stretch)
{
  const SurdStyled *child = draft->styled->children[index];

  if (!child->box_is_valid || !child->box->knows_natural)
    {
      SurdPiece piece = surd_draft_lay_out_child (draft, index, (SurdConstraint){ stretch });

      piece.box->natural = (SurdSize){ piece.width, piece.ink_ascent, piece.ink_descent };
      piece.box->knows_natural = TRUE;
    }

  return child->box->natural;
}

void
surd_draft_enclose (SurdDraft *draft, double ascent, double descent)
{
  draft->metrics.ascent = MAX (draft->metrics.ascent, ascent);
  draft->metrics.descent = MAX (draft->metrics.descent, descent);
}

void
surd_draft_enclose_ink (SurdDraft *draft, double ascent, double descent)
{
  draft->metrics.ink_ascent = MAX (draft->metrics.ink_ascent, ascent);
  draft->metrics.ink_descent = MAX (draft->metrics.ink_descent, descent);
}

void
surd_draft_reach_to (SurdDraft *draft, const SurdBox *child)
{
  SurdBounds bounds = surd_box_get_bounds (child);

  surd_bounds_include (&draft->reach,
                       draft->style->rtl ? mirror_bounds (bounds, child->metrics.width) : bounds,
                       child->offset);
}

void
surd_draft_place (SurdDraft *draft, const SurdPiece *piece, double x, double y)
{
  const SurdDecoration *decoration = piece->box->styled->decoration;

  piece->box->offset =
      (SurdPoint){ decoration != NULL ? x + decoration->margin[start_side (draft->style)] : x, y };
  surd_draft_hold (draft, piece);
}

void
surd_draft_hold (SurdDraft *draft, const SurdPiece *piece)
{
  double y = piece->box->offset.y;

  surd_draft_reach_to (draft, piece->box);
  surd_draft_enclose (draft, piece->ascent - y, piece->descent + y);
  surd_draft_enclose_ink (draft, piece->ink_ascent - y, piece->ink_descent + y);
}

static SurdMark *
add_mark (SurdDraft *draft, SurdMark mark)
{
  SurdBounds bounds = surd_mark_get_bounds (&mark);

  surd_draft_enclose (draft, -bounds.top, bounds.bottom);
  surd_draft_enclose_ink (draft, -bounds.top, bounds.bottom);
  mark.next = draft->marks;
  draft->marks = surd_pool_take (&draft->pass->marks);
  *draft->marks = mark;

  return draft->marks;
}

SurdMark *
surd_draft_add_run (SurdDraft *draft, SurdRun *run, double x, double y)
{
  double size = draft->style->font_size;

  return add_mark (draft, (SurdMark){ .kind = SURD_MARK_TEXT,
                                      .run = surd_run_ref (run),
                                      .at = { x, y },
                                      .width = run->metrics.advance * size,
                                      .height = size });
}

SurdMark *
surd_draft_add_rule (SurdDraft *draft, double x, double top, double width, double height)
{
  return add_mark (
      draft,
      (SurdMark){ .kind = SURD_MARK_RULE, .at = { x, top }, .width = width, .height = height });
}

SurdMark *
surd_draft_add_path (SurdDraft *draft, SurdPath *path)
{
  return add_mark (draft, (SurdMark){ .kind = SURD_MARK_PATH, .path = path });
}

double
surd_draft_get_alignment (const SurdDraft *draft, SurdAttribute attribute)
{
  int side = surd_parse_keyword (surd_styled_get_full_attribute (draft->styled, attribute),
                                 (const char *const[]){ "left", "right", NULL });

  return side < 0 ? 0.5 : side != draft->style->rtl;
}

double
surd_draft_get_available_width (const SurdDraft *draft)
{
  float width = draft->pass->available_width;

  draft->styled->box->width_read = width;

  return isfinite (width) ? (double) width : 0;
}

static gboolean
is_table_part (SurdElement element)
{
  return element == SURD_ELEMENT_MTABLE || surd_element_is_table_row (element) ||
         element == SURD_ELEMENT_MTD;
}

double
surd_draft_fit_width (const SurdDraft *draft, double natural)
{
  const SurdDecoration *decoration = draft->styled->decoration;

  if (decoration == NULL || isnan (decoration->width))
    return natural;

  /* The size given to a table or a part of one is only the least that it may have. */
  return is_table_part (draft->styled->element) ? MAX (decoration->width, natural)
                                                : decoration->width;
}

/* Gives the math content the metrics that its schema left open. */
static void
settle_metrics (SurdDraft *draft)
{
  SurdMetrics *metrics = &draft->metrics;
  double least = draft->profile->allows_negative_width ? -G_MAXDOUBLE : 0;

  if (metrics->ascent == NOTHING_YET)
    metrics->ascent = metrics->descent = 0;
  metrics->ascent -= draft->shift;
  metrics->descent += draft->shift;

  if (draft->has_own_ink && metrics->ink_ascent != NOTHING_YET)
    {
      metrics->ink_ascent -= draft->shift;
      metrics->ink_descent += draft->shift;
    }
  else
    {
      metrics->ink_ascent = metrics->ascent;
      metrics->ink_descent = metrics->descent;
    }

  metrics->width = surd_draft_fit_width (draft, MAX (metrics->width, least));
  metrics->intrinsic_width =
      isnan (metrics->intrinsic_width)
          ? metrics->width
          : surd_draft_fit_width (draft, MAX (metrics->intrinsic_width, least));
}

static void
mirror (SurdDraft *draft)
{
  double width = draft->metrics.width;

  for (guint i = 0; i < draft->styled->n_children; i++)
    {
      SurdBox *child = draft->styled->children[i]->box;

      child->offset.x = width - child->offset.x - child->metrics.width;
    }

  draft->reach = mirror_bounds (draft->reach, width);
  for (SurdMark *mark = draft->marks; mark != NULL; mark = mark->next)
    {
      if (mark->path != NULL)
        surd_path_mirror (mark->path, width);
      else
        mark->at.x = width - mark->at.x - mark->width;
    }
}

/* MathML Core, "Layout Algorithms": from the math content box to the border box. */
static void
add_decoration (SurdDraft *draft, const SurdDecoration *decoration)
{
  SurdMetrics *metrics = &draft->metrics;
  double start = surd_styled_get_inset (draft->styled, start_side (draft->style));
  double end = surd_styled_get_inset (draft->styled, end_side (draft->style));

  if (!isnan (decoration->height))
    {
      double height = decoration->height;

      if (is_table_part (draft->styled->element))
        height = MAX (height, metrics->ascent + metrics->descent);
      metrics->descent = height - metrics->ascent;
      if (!draft->has_own_ink)
        metrics->ink_descent = metrics->descent;
    }

  metrics->width += start + end;
  metrics->intrinsic_width += start + end;
  metrics->ascent += surd_styled_get_inset (draft->styled, SURD_TOP);
  metrics->descent += surd_styled_get_inset (draft->styled, SURD_BOTTOM);
  metrics->top_accent_attachment += start;
  if (metrics->italic_correction != 0 && !draft->profile->ink_is_margin_box)
    metrics->italic_correction += end;

  if (decoration->border[SURD_TOP].width > 0)
    metrics->ink_ascent = metrics->ascent;
  if (decoration->border[SURD_BOTTOM].width > 0)
    metrics->ink_descent = metrics->descent;
}

static inline SurdDraft
start_draft (SurdPass *pass,
             const SurdStyled *styled,
             SurdConstraint constraint,
             SurdRecorder *recorder)
{
  return (SurdDraft){
    .pass = pass,
    .profile = pass->profile,
    .styled = styled,
    .style = &styled->style,
    .constraint = constraint,
    .recorder = recorder,
    .reach = SURD_NO_BOUNDS,
    .metrics = { 0, UNSET, NOTHING_YET, NOTHING_YET, NOTHING_YET, NOTHING_YET, 0, UNSET },
  };
}

static inline void
finish_draft (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;

  settle_metrics (draft);
  if (styled->style.rtl && !draft->runs_from_left &&
      styled->element != SURD_ELEMENT_MTABLE) /* whose rows span it */
    mirror (draft);
  if (styled->decoration != NULL)
    add_decoration (draft, styled->decoration);
  if (isnan (draft->metrics.top_accent_attachment))
    draft->metrics.top_accent_attachment = draft->metrics.width / 2;
}

void
surd_draft_make (SurdDraft *draft,
                 SurdPass *pass,
                 const SurdStyled *styled,
                 SurdConstraint constraint,
                 SurdRecorder *recorder)
{
  *draft = start_draft (pass, styled, constraint, recorder);
  surd_apply_schema (draft);
  finish_draft (draft);
}

void
surd_draft_clear_placing (SurdDraft *draft)
{
  SurdMetrics *metrics = &draft->metrics;

  metrics->width = metrics->italic_correction = 0;
  metrics->ascent = metrics->descent = metrics->ink_ascent = metrics->ink_descent = NOTHING_YET;
  draft->reach = SURD_NO_BOUNDS;
}

SurdDraft
surd_draft_reopen (SurdPass *pass, SurdBox *box)
{
  SurdDraft draft = start_draft (pass, box->styled, box->constraint, NULL);

  draft.has_own_ink = TRUE;
  draft.metrics.intrinsic_width = box->metrics.intrinsic_width;

  return draft;
}

void
surd_draft_close (SurdDraft *draft)
{
  SurdBox *box = draft->styled->box;

  finish_draft (draft);
  surd_box_clear_marks (box, draft->pass);
  box->marks = draft->marks;
  box->metrics = draft->metrics;
  box->is_broken = TRUE;
  surd_box_set_reach (box, draft->reach);
}
