/* MathML 3, section 2.2.1: the ways to fit a formula to its width by leaving some of it out. */

#include "config.h"

#include "font/surd-shaper.h"
#include "layout/surd-flow.h"

#define RULE SURD_MATHML3 ("2.2.1", "Attributes")
#define ELLIPSIS "⋯"
#define ELLIPSIS_SPACE (4 / 18.0) /* in ems */

SurdOverflow
surd_get_overflow (const SurdStyled *styled)
{
  static const char *const values[] = { "linebreak", "scroll", "elide", "truncate", "scale", NULL };
  const char *value =
      styled->is_root ? surd_styled_get_full_attribute (styled, SURD_ATTRIBUTE_OVERFLOW) : NULL;

  return value != NULL ? MAX (surd_parse_keyword (value, values), 0) : SURD_OVERFLOW_LINEBREAK;
}

static SurdRun *
shape_sign (const SurdStyled *styled, const char *text)
{
  return surd_shape (styled->style.font, text, styled->style.rtl ? SURD_SHAPE_RTL : 0);
}

double
surd_measure_sign (const SurdStyled *styled, const char *text)
{
  g_autoptr (SurdRun) run = shape_sign (styled, text);

  return run->metrics.advance * styled->style.font_size;
}

void
surd_draft_add_sign (SurdDraft *draft,
                     const SurdStyled *styled,
                     const char *text,
                     double x,
                     double y)
{
  g_autoptr (SurdRun) run = shape_sign (styled, text);
  const SurdStyle *own = draft->style;

  draft->style = &styled->style;
  if (run->n_glyphs > 0)
    surd_draft_add_run (draft, run, x, y);
  draft->style = own;
}

static double
get_ellipsis_room (const SurdDraft *draft)
{
  return surd_measure_sign (draft->styled, ELLIPSIS) + 2 * ELLIPSIS_SPACE * draft->style->font_size;
}

/* The head is best ended after its operator, so that the formula reads "a + ⋯ + z". */
static void
take_in_operator (const SurdFlow *flow, SurdBreak *place)
{
  for (guint i = place->item; i < flow->items->len; i++)
    {
      const SurdFlowItem *item = surd_flow_item (flow, i);

      if (item->end == i + 1)
        {
          if (item->box == place->at && item->box->styled->core != NULL)
            *place = (SurdBreak){ place->at, i + 1, .end = item->x + item->box->metrics.width,
                                  .penalty = place->penalty };
          return;
        }
    }
}

/* The best of the breaks that leave a head, or a tail, no wider than @room: a loose operator, and
 * much kept. Its `at` is NULL if there is none. */
static SurdBreak
find_cut (const SurdFlow *flow, double room, gboolean for_head)
{
  const double cost_of_keeping_nothing = 400;
  SurdBreak best = { NULL };
  double least = G_MAXDOUBLE;

  for (guint i = 1; i + 1 < flow->breaks->len && room > 0; i++)
    {
      SurdBreak place = *surd_flow_break (flow, i);
      double kept;
      double cost;

      if (for_head)
        take_in_operator (flow, &place);
      kept = for_head ? place.end : flow->width - place.start;
      cost = MAX (place.penalty, cost_of_keeping_nothing) - cost_of_keeping_nothing * kept / room;
      if (kept <= room && cost < least)
        {
          best = place;
          least = cost;
        }
    }

  best.before = best.after = NULL;

  return best;
}

gboolean
surd_flow_elide (SurdFlow *flow)
{
  SurdDraft *draft = flow->draft;
  double gap = get_ellipsis_room (draft);
  SurdBreak tail = find_cut (flow, (flow->limit - gap) / 2, FALSE);
  SurdBreak head = find_cut (flow, flow->limit - gap - (flow->width - tail.start), TRUE);
  SurdBreak cuts[] = { { NULL }, head, tail, *surd_flow_break (flow, flow->breaks->len - 1) };

  if (tail.at == NULL || head.at == NULL || head.item >= tail.item)
    return FALSE;

  cuts[1].before = ELLIPSIS;
  cuts[1].end += gap - ELLIPSIS_SPACE * draft->style->font_size;
  cuts[1].at = draft->styled->box;
  g_array_append_vals (g_array_set_size (flow->breaks, 0), cuts, G_N_ELEMENTS (cuts));
  for (guint i = 0; i < 3; i++)
    {
      SurdLine line = { surd_flow_break (flow, i), surd_flow_break (flow, i + 1),
                        .x = i == 0 ? 0 : head.end + (i == 2 ? gap : 0), .is_elided = i == 1 };

      g_array_append_val (flow->lines, line);
    }

  surd_follow (draft, RULE);
  /* Translators: said of a formula whose middle is left out. */
  surd_note (draft, N_ ("Elided"), "%s",
             _ ("The formula is too wide and has overflow=\"elide\", so its middle is left out."));

  return TRUE;
}

void
surd_draft_truncate (SurdDraft *draft, double limit)
{
  double cut = MAX (limit - surd_measure_sign (draft->styled, ELLIPSIS), 0);

  surd_draft_add_sign (draft, draft->styled, ELLIPSIS, cut, 0);
  draft->metrics.width = limit;
  draft->reach.right = MIN (draft->reach.right, cut);
  draft->reach.left = MIN (draft->reach.left, draft->reach.right);
  draft->is_truncated = TRUE;

  surd_follow (draft, RULE);
  surd_note (draft, N_ ("Truncated"), "%s",
             _ ("The formula is too wide, and its overflow attribute has it cut off."));
}
