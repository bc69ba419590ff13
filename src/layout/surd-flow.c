#include "config.h"

#include "layout/surd-flow.h"

#include <math.h>

#define RULE SURD_MATHML3 ("3.1.7", "Linebreaking of Expressions")

/* In ems: TeX's \jot, which goes between lines. */
#define JOT 0.25

double
surd_box_get_inline_offset (const SurdBox *child, gboolean rtl)
{
  double x = surd_box_get_offset (child).x;

  return rtl ? surd_box_get_parent (child)->metrics.width - x - child->metrics.width : x;
}

static void
gather (SurdFlow *flow, const SurdStyled *row, double x, guint depth)
{
  gboolean rtl = flow->draft->style->rtl;

  for (guint i = 0; i < row->n_children; i++)
    {
      SurdBox *box = row->children[i]->box;
      guint index = flow->items->len;
      SurdFlowItem item = { box,
                            row == flow->draft->styled ? box->offset.x
                                                       : x + surd_box_get_inline_offset (box, rtl),
                            .depth = depth };

      g_array_append_val (flow->items, item);
      if (box->flows && box->styled->style.rtl == rtl)
        gather (flow, box->styled, item.x, depth + (box->styled->n_children > 1));
      surd_flow_item (flow, index)->end = flow->items->len;
    }
}

static SurdSize
measure_line (const SurdFlow *flow, const SurdLine *line)
{
  double em = flow->draft->style->font_size;
  SurdSize size = { line->to->end - line->from->start, SURD_STRUT_ASCENT * em,
                    SURD_STRUT_DESCENT * em };

  for (guint i = line->from->item; i < line->to->item; i++)
    if (surd_flow_item (flow, i)->end == i + 1)
      {
        SurdPiece piece = surd_draft_get_piece (flow->draft, surd_flow_item (flow, i)->box);

        size.ascent = MAX (size.ascent, piece.ascent);
        size.descent = MAX (size.descent, piece.descent);
      }

  return size;
}

static void
describe_break (const SurdFlow *flow, const SurdLine *line)
{
  SurdDraft *draft = flow->draft;
  const SurdBreak *place = line->from;
  const SurdOperator *op = surd_styled_get_operator (place->at->styled);
  const char *wish =
      surd_styled_get_attribute (surd_break_get_element (place), SURD_ATTRIBUTE_LINEBREAK);

  if (place->is_forced)
    surd_note (draft, N_ ("Line break"), _ ("linebreak=\"%s\" forces it."), wish);
  else
    {
      surd_note (
          draft, N_ ("Line break"),
          _ ("The row is %1$.0f px wide and has %2$.0f px. Of the ways to make it fit, this one "
             "breaks at the least nested and loosest operators and fills the lines best."),
          flow->width, flow->limit);
      surd_say (draft, _ ("Rows round this place: %1$u. Open brackets: %2$u."), place->depth,
                place->n_fences);
      if (op != NULL && op->entry != NULL)
        surd_say (draft, _ ("The operator’s priority is %u."), op->entry->priority);
      if (wish != NULL)
        surd_say (draft, _ ("It has linebreak=\"%s\"."), wish);
    }
  surd_say (draft, "%s", _ (place->reason));

  surd_record (draft, N_ ("Indent of the new line"), SURD_UNIT_PIXELS, line->x);
  surd_say (draft, "%s", _ (line->indent.reason));
  if (line->x < line->indent.shift && line->indent.share == 0)
    surd_say (draft, "%s", _ ("The indent is reduced so that the line fits."));
}

static double
space_lines (const SurdFlow *flow, const SurdLine *line, double descent, double ascent)
{
  SurdDraft *draft = flow->draft;
  SurdTerm leading = surd_term_plus (surd_constant (draft, MATH_LEADING), N_ ("a quarter of an em"),
                                     JOT * draft->style->font_size);
  SurdLength given;

  if (surd_styled_get_length (surd_break_get_element (line->from), SURD_ATTRIBUTE_LINELEADING,
                              &given))
    leading =
        surd_term (N_ ("the lineleading attribute"), surd_length_resolve (given, leading.value));

  return surd_sum (draft, N_ ("Distance between the baselines"),
                   surd_term (N_ ("descent of the line above"), descent), leading,
                   surd_term (N_ ("ascent of the new line"), ascent));
}

/* Gives the lines their baselines. Without a limit they are aligned within the widest. */
static void
stack_lines (SurdFlow *flow)
{
  SurdSize above = { 0 };
  double widest = 0;

  for (guint i = 0; i < flow->lines->len; i++)
    widest = MAX (widest, surd_flow_line (flow, i)->to->end -
                              surd_flow_line (flow, i)->from->start + surd_flow_line (flow, i)->x);

  surd_follow (flow->draft, RULE);
  for (guint i = 0; i < flow->lines->len; i++)
    {
      SurdLine *line = surd_flow_line (flow, i);
      SurdSize size = measure_line (flow, line);

      if (!isfinite (flow->limit) && line->indent.share > 0)
        line->x = MAX (0, line->indent.share * (widest - size.width) + line->indent.shift);

      if (i > 0)
        {
          surd_about (flow->draft, line->from->at);
          if (surd_is_recording (flow->draft))
            describe_break (flow, line);
          line->y = line[-1].y + space_lines (flow, line, above.descent, size.ascent);
        }
      above = size;
    }
  surd_about (flow->draft, NULL);
}

static const SurdLine *
find_line (const SurdLine *line, guint index)
{
  while (line->to->item <= index)
    line++;

  return line;
}

static double
place_on (const SurdLine *line, const SurdFlowItem *item)
{
  return line->is_elided ? line->x : line->x + item->x - line->from->start;
}

/* Draws what a break adds to the two lines that it parts. */
static void
add_signs (SurdDraft *draft, const SurdLine *line, SurdPoint origin)
{
  const SurdBreak *place = line->from;
  const SurdLine *above = line - 1;

  if (place->before != NULL)
    surd_draft_add_sign (draft, surd_break_get_element (place), place->before,
                         above->x + place->end - above->from->start - origin.x -
                             surd_measure_sign (surd_break_get_element (place), place->before),
                         above->y - origin.y);
  if (place->after != NULL)
    surd_draft_add_sign (draft, surd_break_get_element (place), place->after, line->x - origin.x,
                         line->y - origin.y);
}

/* Places the items from @first to @end, which are all that is in @draft, and of which the first is
 * on @line. Returns the place in the flow of the draft's inline start. */
static double
place_items (const SurdFlow *flow, SurdDraft *draft, const SurdLine *line, guint first, guint end)
{
  SurdPoint origin = { draft == flow->draft ? 0 : G_MAXDOUBLE, line->y };
  const SurdLine *at = line;

  for (guint i = first; i < end; i = surd_flow_item (flow, i)->end)
    {
      SurdFlowItem *item = surd_flow_item (flow, i);

      at = find_line (at, i);
      if (item->end > at->to->item)
        {
          SurdDraft row = surd_draft_reopen (draft->pass, item->box);

          item->x = place_items (flow, &row, at, i + 1, item->end);
          surd_draft_close (&row);
        }
      else
        item->x = place_on (at, item);

      if (draft != flow->draft)
        origin.x = MIN (origin.x, item->x);
    }

  for (guint i = first; i < end; i = surd_flow_item (flow, i)->end)
    {
      const SurdFlowItem *item = surd_flow_item (flow, i);
      SurdPiece piece = surd_draft_get_piece (draft, item->box);
      double x = item->x - origin.x;

      line = find_line (line, i);
      if (i > first && line->from->item == i)
        add_signs (draft, line, origin);

      item->box->offset = (SurdPoint){ x, line->y - origin.y };
      item->box->is_elided = line->is_elided && item->end <= line->to->item;
      if (item->box->is_elided)
        continue;

      surd_draft_hold (draft, &piece);
      draft->metrics.width = MAX (draft->metrics.width, x + item->box->metrics.width);
    }

  return origin.x;
}

static void
place_lines (SurdFlow *flow)
{
  SurdDraft *draft = flow->draft;
  gboolean is_wrapped = FALSE;

  surd_draft_clear_placing (draft);
  place_items (flow, draft, surd_flow_line (flow, 0), 0, flow->items->len);

  for (guint i = 0; i < flow->lines->len; i++)
    {
      const SurdLine *line = surd_flow_line (flow, i);

      is_wrapped |= !line->to->is_forced;
      if (!line->is_elided)
        draft->metrics.width =
            MAX (draft->metrics.width, line->x + line->to->end - line->from->start);
      if (line->indent.share > 0 && isfinite (flow->limit))
        draft->metrics.width = MAX (draft->metrics.width, flow->limit);
    }

  if (!is_wrapped && !isfinite (flow->limit))
    draft->metrics.intrinsic_width = draft->metrics.width;
}

/* Whether the attributes that place a formula's first line may be in force. */
static gboolean
may_indent_first_line (const SurdStyled *styled)
{
  if (!styled->is_root)
    return FALSE;

  while (styled->children[0]->box->flows)
    styled = styled->children[0];

  return styled->style.defaults != NULL &&
         (surd_styled_get_attribute (styled, SURD_ATTRIBUTE_INDENTALIGNFIRST) != NULL ||
          surd_styled_get_attribute (styled, SURD_ATTRIBUTE_INDENTSHIFTFIRST) != NULL ||
          surd_styled_get_attribute (styled, SURD_ATTRIBUTE_INDENTALIGN) != NULL ||
          surd_styled_get_attribute (styled, SURD_ATTRIBUTE_INDENTSHIFT) != NULL);
}

static void
set_flow (SurdFlow *flow, gboolean elides)
{
  flow->items = g_array_new (FALSE, FALSE, sizeof (SurdFlowItem));
  flow->breaks = g_array_new (FALSE, FALSE, sizeof (SurdBreak));
  flow->lines = g_array_new (FALSE, FALSE, sizeof (SurdLine));

  gather (flow, flow->draft->styled, 0, 0);
  surd_flow_find_breaks (flow);
  if (!elides)
    {
      surd_flow_choose_lines (flow);
      stack_lines (flow);
    }
  if (!elides || surd_flow_elide (flow))
    place_lines (flow);

  g_array_unref (flow->items);
  g_array_unref (flow->breaks);
  g_array_unref (flow->lines);
  g_clear_pointer (&flow->targets, g_hash_table_unref);
}

gboolean
surd_break_row (SurdDraft *draft)
{
  double limit =
      draft->constraint.line_width > 0 ? (double) draft->constraint.line_width : HUGE_VAL;
  SurdOverflow overflow = surd_get_overflow (draft->styled);
  gboolean is_too_wide = draft->metrics.width > limit + SURD_WIDTH_TOLERANCE;
  gboolean elides = is_too_wide && overflow == SURD_OVERFLOW_ELIDE && !draft->holds_newline;
  SurdFlow flow = { draft, draft->metrics.width, limit,
                    elides || (isfinite (limit) && overflow == SURD_OVERFLOW_LINEBREAK) };
  gboolean moves;

  if (draft->styled->n_children == 0)
    return FALSE;

  moves =
      draft->holds_newline || (is_too_wide && flow.wraps) || may_indent_first_line (draft->styled);
  if (moves)
    set_flow (&flow, elides);

  if (draft->metrics.width > limit + SURD_WIDTH_TOLERANCE &&
      (overflow == SURD_OVERFLOW_ELIDE || overflow == SURD_OVERFLOW_TRUNCATE))
    {
      surd_draft_truncate (draft, limit);
      moves = TRUE;
    }

  return moves;
}
