#include "config.h"

#include "layout/surd-spans.h"

#include <math.h>

#include "layout/surd-row.h"
#include "layout/surd-schemas.h"

#define SPAN_LENGTH 64

typedef struct
{
  double start; /* where its children were last put; NAN if they are still to be put there */
  SurdMetrics metrics;
  SurdBounds reach;
  double ink_ascent; /* these two are of the children that do not stretch, if there are any */
  double ink_descent;
  guint sets_target : 1;
  guint has_stretchy : 1;
  guint holds_newline : 1;
  guint is_outdated : 1;
} Span;

/* Kept apart from the box, so that moving a child touches the box only to write. */
typedef struct
{
  SurdBox *box;
  double x; /* from the start of its span */
} Member;

struct _SurdSpans
{
  guint n_children;
  guint n_spans;
  gboolean may_stretch;
  double target_ascent;
  double target_descent;
  Member *members;
  Span spans[];
};

void
surd_spans_forget (SurdBox *box)
{
  if (!box->has_spans)
    return;

  g_free (box->spans->members);
  g_clear_pointer (&box->spans, g_free);
  box->has_spans = FALSE;
}

static inline guint
get_end (const SurdStyled *row, guint span)
{
  return MIN ((span + 1) * SPAN_LENGTH, row->n_children);
}

static void
outdate (SurdSpans *spans, guint first_child, guint last_child)
{
  for (guint s = first_child / SPAN_LENGTH; s <= last_child / SPAN_LENGTH && s < spans->n_spans;
       s++)
    spans->spans[s].is_outdated = TRUE;
}

/* The row has its spans already if no more than one of its children has changed. */
static SurdSpans *
get_spans (const SurdStyled *row)
{
  SurdBox *box = row->box;
  guint n_spans = (row->n_children + SPAN_LENGTH - 1) / SPAN_LENGTH;
  guint changed = row->changed_child;

  if (box->has_spans && !row->box_is_valid && !box->is_broken &&
      box->spans->n_children == row->n_children &&
      box->spans->may_stretch == row->may_stretch_children)
    {
      outdate (box->spans, changed - MIN (changed, SURD_ROW_LOOKS_AHEAD),
               changed + SURD_ROW_LOOKS_BACK);
      return box->spans;
    }

  surd_spans_forget (box);
  box->has_spans = TRUE;
  box->spans = g_malloc0 (sizeof (SurdSpans) + n_spans * sizeof (Span));
  box->spans->n_children = row->n_children;
  box->spans->n_spans = n_spans;
  box->spans->may_stretch = row->may_stretch_children;
  box->spans->members = g_new (Member, row->n_children);
  outdate (box->spans, 0, row->n_children);

  return box->spans;
}

static void
measure_span (SurdDraft *draft, Span *span, guint first, guint end)
{
  SurdRowTarget target = { 0 };

  surd_row_cover (draft, first, end, &target);
  span->sets_target = target.is_set;
  span->ink_ascent = target.ascent.value;
  span->ink_descent = target.descent.value;

  span->has_stretchy = FALSE;
  for (guint i = first; i < end; i++)
    span->has_stretchy |= surd_stretches_along (draft->styled->children[i], SURD_STRETCH_BLOCK);
}

/* Outdates the spans that were stretched to another. */
static SurdRowTarget
update_target (SurdDraft *draft, SurdSpans *spans)
{
  double least = draft->profile->rows_include_baseline ? 0 : -G_MAXDOUBLE;
  SurdRowTarget target = { { .value = least }, { .value = least } };

  for (guint s = 0; s < spans->n_spans; s++)
    {
      Span *span = &spans->spans[s];

      if (span->is_outdated)
        measure_span (draft, span, s * SPAN_LENGTH, get_end (draft->styled, s));
      if (!span->sets_target)
        continue;
      target.ascent.value = MAX (target.ascent.value, span->ink_ascent);
      target.descent.value = MAX (target.descent.value, span->ink_descent);
      target.is_set = TRUE;
    }

  /* An explanation names the children that set it. */
  if (!target.is_set || draft->recorder != NULL)
    target = surd_row_find_target (draft);

  if (target.ascent.value != spans->target_ascent || target.descent.value != spans->target_descent)
    for (guint s = 0; s < spans->n_spans; s++)
      spans->spans[s].is_outdated |= spans->spans[s].has_stretchy;
  spans->target_ascent = target.ascent.value;
  spans->target_descent = target.descent.value;

  return target;
}

static void
set_span (const SurdDraft *draft, SurdSpans *spans, guint index, const SurdRowSetting *setting)
{
  Span *span = &spans->spans[index];
  guint end = get_end (draft->styled, index);
  SurdDraft part = *draft;

  surd_draft_clear_placing (&part);
  part.holds_newline = FALSE;
  surd_row_set (&part, index * SPAN_LENGTH, end, setting);

  span->start = (double) NAN;
  span->metrics = part.metrics;
  span->reach = part.reach;
  span->holds_newline = part.holds_newline;
  span->is_outdated = FALSE;

  for (guint i = index * SPAN_LENGTH; i < end; i++)
    {
      SurdBox *box = draft->styled->children[i]->box;

      spans->members[i] = (Member){ box, box->offset.x };
    }
}

/* Puts a span after those that the draft has. */
static void
append_span (SurdDraft *draft, SurdSpans *spans, guint index)
{
  Span *span = &spans->spans[index];
  double start = draft->metrics.width;
  guint end = get_end (draft->styled, index);

  /* A right-to-left row has been mirrored since. */
  if (span->start != start || draft->style->rtl)
    for (guint i = index * SPAN_LENGTH; i < end; i++)
      spans->members[i].box->offset.x = start + spans->members[i].x;
  span->start = start;

  draft->metrics.width += span->metrics.width;
  draft->metrics.intrinsic_width += span->metrics.intrinsic_width;
  draft->metrics.italic_correction = span->metrics.italic_correction;
  draft->holds_newline |= span->holds_newline;
  surd_draft_enclose (draft, span->metrics.ascent, span->metrics.descent);
  surd_draft_enclose_ink (draft, span->metrics.ink_ascent, span->metrics.ink_descent);
  surd_bounds_include (&draft->reach, span->reach, (SurdPoint){ start, 0 });
}

gboolean
surd_spans_arrange (SurdDraft *draft)
{
  const SurdStyled *row = draft->styled;
  SurdRowSetting setting = { .is_spaced = TRUE };
  SurdSpans *spans;

  if (row->n_children <= SPAN_LENGTH || row->core != NULL || draft->constraint.aligns_groups ||
      draft->constraint.stretch != SURD_STRETCH_NONE || (row->place & SURD_PLACE_STACKED))
    {
      surd_spans_forget (row->box);
      return FALSE;
    }

  spans = get_spans (row);
  if (spans->may_stretch)
    setting.target = update_target (draft, spans);

  draft->spaces_operators = TRUE;
  draft->metrics.intrinsic_width = 0;
  for (guint s = 0; s < spans->n_spans; s++)
    {
      if (spans->spans[s].is_outdated)
        set_span (draft, spans, s, &setting);
      append_span (draft, spans, s);
    }

  return TRUE;
}
