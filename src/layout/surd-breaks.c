/* Where a flow may be broken, and how bad each place is: MathML 3, sections 3.1.7.2, 3.2.5.2.2 and
 * 3.2.7. */

#include "config.h"

#include "layout/surd-flow.h"
#include "vocabulary/surd-unicode.h"

/* Penalties, on the scale of the dictionary's priorities, where = has 320 and + has 400. */
#define FOR_EACH_ROW 50
#define FOR_EACH_FENCE 1500
#define FOR_BAD_BREAK 20000
#define AT_GOOD_BREAK 10
#define AT_WIDE_SPACE 200
#define AT_UNLISTED_OPERATOR 500
#define BETWEEN_BRACKETS 800 /* as in (a + b)(c + d), where it is better than within either */

/* These split a term, which is worse than a few more lines or a lost indent. */
#define AT_NARROW_SPACE 3000 /* or beside text */
#define BETWEEN_FACTORS 4000
#define BETWEEN_OPERANDS 6000 /* which may be factors, or a function and its argument */
#define AT_INVISIBLE_OPERATOR 8000

/* The priorities of relations and arrows; below them are separators and logic. */
#define LOOSEST_RELATION 140
#define TIGHTEST_RELATION 340

/* Automatic indentation: in ems, and as the most that it may take of the width. */
#define STEP 1.0
#define MOST_FOR_LEFT_SIDE 0.35
#define MOST_FOR_INDENT 0.5

typedef enum
{
  AUTO,
  NEWLINE,
  NOBREAK,
  GOODBREAK,
  BADBREAK,
  INDENTINGNEWLINE,
} Wish;

typedef enum
{
  BEFORE,
  AFTER,
  DUPLICATE,
  INFIX_STYLE,
} Style;

typedef struct
{
  SurdFlow *flow;
  const SurdFlowItem *previous; /* the last item that is no row, if any */
  const SurdFlowItem *item;
  guint first; /* of the rows that start with the item, or the item itself */
  guint n_fences;
  const SurdFlowItem *relation; /* the first, if lines can be aligned with it */
  gboolean is_past_first_line;
} Scan;

static Wish
get_wish (const SurdStyled *styled)
{
  static const char *const wishes[] = { "auto",     "newline",          "nobreak", "goodbreak",
                                        "badbreak", "indentingnewline", NULL };
  const char *value = surd_styled_get_attribute (styled, SURD_ATTRIBUTE_LINEBREAK);
  int wish = value != NULL ? surd_parse_keyword (value, wishes) : -1;
  SurdLength width;

  if (wish < 0 || (styled->op == NULL && styled->element != SURD_ELEMENT_MSPACE))
    return AUTO;

  /* A space with a size ignores the attribute. Converters give a bare break a width of zero. */
  if (styled->op == NULL && surd_styled_get_length (styled, SURD_ATTRIBUTE_WIDTH, &width) &&
      width.value != 0)
    return AUTO;

  return wish == INDENTINGNEWLINE ? NEWLINE : wish;
}

gboolean
surd_forces_break (const SurdStyled *styled)
{
  return get_wish (styled) == NEWLINE;
}

static const SurdStyled *
get_element (const SurdBox *box)
{
  return box->styled->core != NULL ? box->styled->core : box->styled;
}

const SurdStyled *
surd_break_get_element (const SurdBreak *place)
{
  return get_element (place->at);
}

static Style
get_style (const SurdStyled *mo)
{
  static const char *const styles[] = { "before", "after", "duplicate", "infixlinebreakstyle",
                                        NULL };
  int style =
      surd_parse_keyword (surd_styled_get_attribute (mo, SURD_ATTRIBUTE_LINEBREAKSTYLE), styles);

  if (style < 0 && (mo->op->flags & SURD_OPERATOR_SEPARATOR) &&
      surd_styled_get_character (mo) != SURD_CHARACTER_INVISIBLE_SEPARATOR)
    return AFTER;
  if (style < 0 || style == INFIX_STYLE)
    style = surd_parse_keyword (surd_styled_get_attribute (mo, SURD_ATTRIBUTE_INFIXLINEBREAKSTYLE),
                                styles);

  return style < 0 || style == INFIX_STYLE ? BEFORE : style;
}

/* A bracket in the middle of a flat row is infix by its place, so the dictionary is asked. */
static gboolean
has_form (const SurdFlowItem *item, SurdForm form)
{
  const SurdOperator *op = surd_styled_get_operator (item->box->styled);

  return op != NULL && (op->entry != NULL ? op->entry->form : op->form) == form;
}

static gboolean
is_fence (const SurdFlowItem *item, SurdForm form)
{
  return surd_styled_has_property (item->box->styled, SURD_OPERATOR_FENCE) && has_form (item, form);
}

static gboolean
ends_operand (const SurdFlowItem *item)
{
  return item != NULL && (item->box->styled->core == NULL || has_form (item, SURD_FORM_POSTFIX));
}

static guint
get_priority (const SurdFlowItem *item)
{
  const SurdOperator *op = surd_styled_get_operator (item->box->styled);

  return op != NULL && op->entry != NULL ? op->entry->priority : AT_UNLISTED_OPERATOR;
}

static gboolean
is_relation (const SurdFlowItem *item)
{
  return get_priority (item) >= LOOSEST_RELATION && get_priority (item) <= TIGHTEST_RELATION &&
         !surd_styled_has_property (item->box->styled, SURD_OPERATOR_FENCE | SURD_OPERATOR_LARGEOP);
}

static double
end_of (const SurdFlowItem *item)
{
  return item->x + item->box->metrics.width;
}

/* The first item from @index on that is no row. A row in a flow is never empty. */
static const SurdFlowItem *
find_leaf (const SurdFlow *flow, guint index)
{
  while (surd_flow_item (flow, index)->end > index + 1)
    index++;

  return surd_flow_item (flow, index);
}

/* NULL at the end of the flow. */
static const SurdFlowItem *
find_next (const Scan *scan)
{
  return scan->item->end < scan->flow->items->len ? find_leaf (scan->flow, scan->item->end) : NULL;
}

/* Whether the break follows a separator, or is one that the author put between two statements. */
static gboolean
starts_part (const Scan *scan, const SurdBreak *place)
{
  const SurdStyled *styled = scan->item->box->styled;
  gboolean is_loose = get_priority (scan->item) < LOOSEST_RELATION;

  if (place->is_forced)
    return is_loose || styled->core == NULL;

  return is_loose && !surd_styled_has_property (styled, SURD_OPERATOR_FENCE);
}

/* As displays are set in print: relations stand under the first relation, the terms of a side
 * stand under that side's start, and each open bracket adds a step. */
static SurdIndent
indent_automatically (const Scan *scan, const SurdBreak *place)
{
  const SurdFlowItem *first = find_leaf (scan->flow, place->item);
  const SurdFlowItem *relation = scan->relation;
  double step = STEP * scan->flow->draft->style->font_size;
  gboolean is_aligned = scan->n_fences == 0 && is_relation (first);
  SurdIndent indent = {
    0, step * (scan->n_fences + (is_aligned ? 1 : 2)), NULL,
    N_ ("A line that continues a formula is indented, and more so within brackets.")
  };

  if (scan->n_fences == 0 && !has_form (first, SURD_FORM_INFIX) && starts_part (scan, place))
    return (SurdIndent){ .reason = N_ ("The line starts a new part, so it is not indented.") };

  if (relation != NULL && relation < first && is_aligned)
    indent = (SurdIndent){ 0, relation->x, NULL, N_ ("It stands under the first relation.") };
  else if (relation != NULL && relation < first)
    indent = (SurdIndent){
      0, end_of (relation) + relation->box->styled->core->op->rspace + step * scan->n_fences, NULL,
      N_ ("It stands after the first relation, and further in within brackets.")
    };

  indent.shift = CLAMP (indent.shift, 0, MOST_FOR_INDENT * scan->flow->limit);

  return indent;
}

static void
add_break (Scan *scan, SurdBreak place)
{
  SurdFlow *flow = scan->flow;
  const SurdStyled *element = get_element (scan->item->box);
  SurdBreak *last = surd_flow_break (flow, flow->breaks->len - 1);
  Wish wish = get_wish (element);
  SurdIndent automatic;

  place.is_forced = wish == NEWLINE;
  if (wish == NOBREAK || (!flow->wraps && !place.is_forced) || place.item == 0 ||
      place.item == flow->items->len)
    return;

  place.at = scan->item->box;
  place.depth = scan->item->depth;
  place.n_fences = scan->n_fences;
  place.penalty += FOR_EACH_ROW * place.depth + FOR_EACH_FENCE * place.n_fences;
  if (wish == GOODBREAK)
    place.penalty = AT_GOOD_BREAK;
  else if (wish == BADBREAK)
    place.penalty += FOR_BAD_BREAK;

  automatic = indent_automatically (scan, &place);
  place.indent[0] = surd_flow_read_indent (flow, element, place.item, SURD_LINE_MIDDLE, automatic);
  place.indent[1] = surd_flow_read_indent (flow, element, place.item, SURD_LINE_LAST, automatic);
  scan->is_past_first_line |= place.is_forced;

  /* The break after one item and that before the next are the same place. */
  if (last->item != place.item)
    g_array_append_val (flow->breaks, place);
  else if (!last->is_forced && (place.is_forced || place.penalty < last->penalty))
    *last = place;
}

static SurdBreak
break_before (const Scan *scan, double penalty, const char *reason)
{
  const SurdFlowItem *previous = scan->previous;

  return (SurdBreak){
    .item = scan->first,
    .end = previous != NULL ? end_of (previous) + previous->box->metrics.italic_correction : 0,
    .start = scan->item->x,
    .penalty = penalty,
    .reason = reason,
  };
}

static SurdBreak
break_after (const Scan *scan, double penalty, const char *reason)
{
  const SurdFlowItem *next = find_next (scan);

  return (SurdBreak){ .item = scan->item->end,
                      .end = end_of (scan->item),
                      .start = next != NULL ? next->x : 0,
                      .penalty = penalty,
                      .reason = reason };
}

static gboolean
are_brackets (const SurdFlowItem *closing, const SurdFlowItem *opening)
{
  return closing != NULL && opening != NULL && is_fence (closing, SURD_FORM_POSTFIX) &&
         is_fence (opening, SURD_FORM_PREFIX);
}

/* For an operator that is given no sign at a break. */
static double
get_penalty (const Scan *scan)
{
  const SurdStyled *mo = scan->item->box->styled->core;

  if (surd_styled_get_character (mo) == SURD_CHARACTER_INVISIBLE_TIMES)
    return are_brackets (scan->previous, find_next (scan)) ? BETWEEN_BRACKETS : BETWEEN_FACTORS;
  if (mo->text[0] != '\0' && g_unichar_iszerowidth (g_utf8_get_char (mo->text)))
    return AT_INVISIBLE_OPERATOR;
  if (is_fence (scan->item, SURD_FORM_PREFIX))
    return are_brackets (scan->previous, scan->item) ? BETWEEN_BRACKETS : BETWEEN_OPERANDS;

  /* A word is most often the name of a function, which converters write as an operator. */
  if (!has_form (scan->item, SURD_FORM_INFIX) || mo->op->spacing == SURD_SPACING_AS_WORD)
    return BETWEEN_FACTORS;

  return get_priority (scan->item);
}

static void
consider_operator (Scan *scan)
{
  static const char *const reasons[] = {
    [BEFORE] = N_ ("The operator starts the new line."),
    [AFTER] = N_ ("The operator ends the line."),
    [DUPLICATE] = N_ ("The operator ends the line and is repeated on the next."),
  };
  const SurdStyled *mo = scan->item->box->styled->core;
  Style style = get_style (mo);
  const char *sign = surd_styled_get_character (mo) == SURD_CHARACTER_INVISIBLE_TIMES
                         ? surd_styled_get_attribute (mo, SURD_ATTRIBUTE_LINEBREAKMULTCHAR)
                         : NULL;
  SurdBreak place;

  /* A sign or a bracket stays with its operand, unless the markup says otherwise. */
  if (get_wish (mo) != NEWLINE && get_wish (mo) != GOODBREAK)
    {
      if (!ends_operand (scan->previous) || has_form (scan->item, SURD_FORM_POSTFIX))
        return;
      if (!has_form (scan->item, SURD_FORM_INFIX))
        style = BEFORE;
    }

  if (sign != NULL && (*sign == '\0' || g_utf8_get_char (sign) == SURD_CHARACTER_INVISIBLE_TIMES))
    sign = NULL;

  place = (style == AFTER ? break_after : break_before) (
      scan, sign != NULL ? get_priority (scan->item) : get_penalty (scan), reasons[style]);
  if (sign != NULL || style == DUPLICATE)
    {
      const char *text = sign != NULL ? sign : surd_operator_get_typeset_form (mo->text);
      double space = sign != NULL ? mo->style.font_size * 4 / 18 : mo->op->lspace;
      double room = space + surd_measure_sign (mo, text);

      if (style != BEFORE)
        {
          place.before = text;
          place.end += room;
        }
      if (style != AFTER && sign != NULL)
        {
          place.after = text;
          place.start -= room;
        }
    }

  add_break (scan, place);
}

static gboolean
is_text (const SurdFlowItem *item)
{
  return item->box->styled->element == SURD_ELEMENT_MTEXT;
}

static void
consider (Scan *scan)
{
  const SurdBox *box = scan->item->box;
  const SurdFlowItem *next = find_next (scan);

  if (box->styled->core != NULL)
    consider_operator (scan);
  else if (box->styled->element == SURD_ELEMENT_MSPACE)
    {
      if (get_wish (box->styled) != AUTO ||
          (next != NULL && !has_form (next, SURD_FORM_POSTFIX) && ends_operand (scan->previous) &&
           !surd_styled_has_property (next->box->styled, SURD_OPERATOR_SEPARATOR) &&
           get_wish (get_element (next->box)) != NOBREAK))
        add_break (scan, break_after (scan,
                                      box->metrics.width >= box->styled->style.font_size
                                          ? AT_WIDE_SPACE
                                          : AT_NARROW_SPACE,
                                      N_ ("The space ends the line.")));
    }
  else if (ends_operand (scan->previous) &&
           scan->previous->box->styled->element != SURD_ELEMENT_MSPACE &&
           get_wish (get_element (scan->previous->box)) != NOBREAK)
    add_break (
        scan,
        break_before (scan,
                      is_text (scan->previous) || is_text (scan->item) ? AT_NARROW_SPACE
                                                                       : BETWEEN_OPERANDS,
                      N_ ("No operator is near enough, so the line ends between two operands.")));
}

void
surd_flow_find_breaks (SurdFlow *flow)
{
  SurdIndent flush = { .reason = N_ ("The first line is not indented.") };
  SurdBreak start = { .is_forced = TRUE };
  SurdBreak end = { .item = flow->items->len, .end = flow->width, .is_forced = TRUE };
  Scan scan = { flow };

  start.indent[0] = start.indent[1] = surd_flow_read_indent (
      flow, find_leaf (flow, 0)->box->styled->parent, 0, SURD_LINE_FIRST, flush);
  g_array_append_val (flow->breaks, start);

  for (; scan.first < flow->items->len; scan.first = scan.item->end)
    {
      scan.item = find_leaf (flow, scan.first);
      if (is_fence (scan.item, SURD_FORM_POSTFIX) && scan.n_fences > 0)
        scan.n_fences--;
      consider (&scan);
      if (is_fence (scan.item, SURD_FORM_PREFIX))
        scan.n_fences++;

      if (scan.relation == NULL && !scan.is_past_first_line && scan.n_fences == 0 &&
          is_relation (scan.item) && scan.item->x <= MOST_FOR_LEFT_SIDE * flow->limit)
        scan.relation = scan.item;
      scan.previous = scan.item;
    }

  g_array_append_val (flow->breaks, end);
}
