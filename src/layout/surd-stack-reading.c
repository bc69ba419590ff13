/* From the children of a stack to its rows and their cells, each row at its column. */

#include "config.h"

#include "layout/surd-stack.h"

#define NOWHERE (-1)

/* A row while its cells are added. The places are indices of cells. */
typedef struct
{
  SurdStackRow row;
  int decimal_point;
  int end_of_first_number;
} Reading;

/* The position of the next row of an `msgroup`. */
typedef struct
{
  int position;
  int shift;
} Group;

void
surd_stack_init (SurdStack *stack, SurdDraft *draft, guint first_child)
{
  first_child = MIN (first_child, draft->styled->n_children);
  *stack = (SurdStack){
    .draft = draft,
    .first_child = first_child,
    .end_child = first_child,
    .rows = g_array_new (FALSE, FALSE, sizeof (SurdStackRow)),
    .cells = g_array_new (FALSE, TRUE, sizeof (SurdStackCell)),
    .zero = surd_measure_zero (draft->style),
  };
}

void
surd_stack_clear (SurdStack *stack)
{
  g_clear_pointer (&stack->rows, g_array_unref);
  g_clear_pointer (&stack->cells, g_array_unref);
  g_clear_pointer (&stack->columns, g_free);
}

static int
add_positions (int a, int b)
{
  return CLAMP (a + b, -SURD_STACK_MAX_COLUMNS, SURD_STACK_MAX_COLUMNS);
}

static void
find_decimal_point (Reading *reading, const SurdStyled *token, int n_cells)
{
  const char *given = surd_styled_get_attribute (token, SURD_ATTRIBUTE_DECIMALPOINT);
  gunichar point = given != NULL && g_utf8_strlen (given, -1) == 1 ? g_utf8_get_char (given) : '.';
  const char *p = token->text;

  for (int i = 0; i < n_cells && *p != '\0' && reading->decimal_point == NOWHERE; i++)
    {
      if (g_utf8_get_char (p) == point)
        reading->decimal_point = reading->row.length + i;
      p = surd_skip_digit (p);
    }
}

static void
read_number (SurdStack *stack, Reading *reading, const SurdStyled *number)
{
  int n_digits = 0;
  guint index;

  for (const SurdMark *mark = number->box->marks; mark != NULL; mark = mark->next)
    n_digits++;
  index = g_array_set_size (stack->cells, stack->cells->len + n_digits)->len;

  for (SurdMark *mark = number->box->marks; mark != NULL; mark = mark->next)
    {
      const SurdGlyphMetrics *ink = &mark->run->metrics;

      g_array_index (stack->cells, SurdStackCell, --index) = (SurdStackCell){
        number->box, mark, { mark->width, ink->ascent * mark->height, ink->descent * mark->height }
      };
    }

  find_decimal_point (reading, number, n_digits);
  reading->row.length += n_digits;
  if (reading->end_of_first_number == NOWHERE)
    reading->end_of_first_number = reading->row.length;
}

static gboolean
is_blank (const SurdStyled *styled)
{
  if (styled->element != SURD_ELEMENT_MSCARRY)
    return (styled->element == SURD_ELEMENT_NONE || styled->element == SURD_ELEMENT_MROW) &&
           styled->n_children == 0;

  for (guint i = 0; i < styled->n_children; i++)
    if (!is_blank (styled->children[i]))
      return FALSE;

  return TRUE;
}

static SurdSize
measure_margin_box (const SurdStyled *styled)
{
  const SurdMetrics *metrics = &styled->box->metrics;
  const double *margin =
      styled->decoration != NULL ? styled->decoration->margin : (double[SURD_N_SIDES]){ 0 };

  return (SurdSize){ metrics->width + margin[SURD_LEFT] + margin[SURD_RIGHT],
                     metrics->ascent + margin[SURD_TOP], metrics->descent + margin[SURD_BOTTOM] };
}

static void
read_cells (SurdStack *stack, Reading *reading, const SurdStyled *styled)
{
  gboolean is_carry = reading->row.kind == SURD_STACK_CARRIES;
  SurdStackCell cell = { styled->box };

  if (surd_is_stack_container (styled))
    {
      for (guint i = 0; i < styled->n_children; i++)
        read_cells (stack, reading, styled->children[i]);
      return;
    }

  if (surd_is_stack_number (styled))
    {
      read_number (stack, reading, styled);
      return;
    }

  cell.is_blank = is_blank (styled);
  if (!cell.is_blank)
    cell.size = measure_margin_box (styled);
  if (is_carry)
    surd_carry_read (&cell, reading->row.box->styled);
  if (styled->text != NULL && surd_styled_get_character (styled) != 0)
    find_decimal_point (reading, styled, 1);

  g_array_append_val (stack->cells, cell);
  reading->row.length++;
}

static gboolean
has_only_dots (const SurdStack *stack, const SurdStackRow *row)
{
  gboolean found = FALSE;

  for (int i = 0; i < row->length; i++)
    {
      const SurdStackCell *cell = surd_stack_get_cell (stack, row, i);
      const SurdStyled *styled = cell->box->styled;
      gunichar character = styled->text != NULL ? surd_styled_get_character (styled) : 0;

      if (!cell->is_blank && (character == 0 || g_utf8_strchr (".˙·⋅", -1, character) == NULL))
        return FALSE;
      found |= !cell->is_blank;
    }

  return found;
}

/* The index of the cell that goes in column 0 if the row has no position. */
static int
find_anchor (const SurdStack *stack, const Reading *reading)
{
  int length = reading->row.length;
  int keyword = surd_parse_keyword (
      surd_styled_get_attribute (stack->draft->styled, SURD_ATTRIBUTE_STACKALIGN),
      (const char *const[]){ "left", "center", "right", NULL });

  if (keyword >= 0)
    return length * keyword / 2;
  if (reading->decimal_point != NOWHERE && reading->row.kind != SURD_STACK_DOTS)
    return reading->decimal_point;

  return reading->end_of_first_number != NOWHERE ? reading->end_of_first_number : length;
}

static void
read_row (SurdStack *stack, const SurdStyled *styled, int position)
{
  Reading reading = { { SURD_STACK_DIGITS, styled->box, stack->cells->len }, NOWHERE, NOWHERE };
  SurdStackRow *row = &reading.row;

  if (styled->element == SURD_ELEMENT_MSLINE)
    {
      row->kind = SURD_STACK_LINE;
      row->length = MAX (surd_stack_get_integer (styled, SURD_ATTRIBUTE_LENGTH), 0);
      row->descent = styled->box->marks->height;
    }
  else
    {
      if (styled->element == SURD_ELEMENT_MSCARRIES)
        row->kind = SURD_STACK_CARRIES;
      read_cells (stack, &reading, styled);
      if (row->kind == SURD_STACK_DIGITS && has_only_dots (stack, row))
        row->kind = SURD_STACK_DOTS;
    }

  row->position = position;
  row->column = -find_anchor (stack, &reading) - position;
  g_array_append_val (stack->rows, *row);
}

static gboolean
is_stack_element (const SurdStyled *styled)
{
  return styled->element == SURD_ELEMENT_MSGROUP || styled->element == SURD_ELEMENT_MSROW ||
         styled->element == SURD_ELEMENT_MSCARRIES || styled->element == SURD_ELEMENT_MSLINE;
}

/* An `mstyle` with no rows in it is in an implied row, as any other element is. */
static gboolean
holds_rows (const SurdStyled *styled)
{
  for (guint i = 0; styled->element == SURD_ELEMENT_MSTYLE && i < styled->n_children; i++)
    if (is_stack_element (styled->children[i]) || holds_rows (styled->children[i]))
      return TRUE;

  return FALSE;
}

static void
read_rows (SurdStack *stack, const SurdStyled *styled, Group *group)
{
  int position = group->position;

  if (holds_rows (styled))
    {
      for (guint i = 0; i < styled->n_children; i++)
        read_rows (stack, styled->children[i], group);
      return;
    }

  group->position = add_positions (position, group->shift);
  if (is_stack_element (styled))
    position = add_positions (position, surd_stack_get_integer (styled, SURD_ATTRIBUTE_POSITION));

  if (styled->element == SURD_ELEMENT_MSGROUP)
    {
      Group inner = { position, surd_stack_get_integer (styled, SURD_ATTRIBUTE_SHIFT) };

      for (guint i = 0; i < styled->n_children; i++)
        read_rows (stack, styled->children[i], &inner);
    }
  else
    read_row (stack, styled, position);
}

void
surd_stack_read (SurdStack *stack, guint end_child)
{
  const SurdStyled *styled = stack->draft->styled;
  Group group = { 0 };

  if (styled->element == SURD_ELEMENT_MSGROUP)
    group.shift = surd_stack_get_integer (styled, SURD_ATTRIBUTE_SHIFT);

  for (; stack->end_child < MIN (end_child, styled->n_children); stack->end_child++)
    {
      surd_lay_out (stack->draft->pass, styled->children[stack->end_child], SURD_UNCONSTRAINED);
      read_rows (stack, styled->children[stack->end_child], &group);
    }
}
