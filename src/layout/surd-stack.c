/* MathML 3, section 3.6.1: the widths of a stack's columns, and the baselines of its rows. */

#include "config.h"

#include "layout/surd-stack.h"

#include <math.h>

#include "layout/surd-schemas.h"

/* In ems: from one baseline to the next, and between a line and the digits on either side. */
#define ROW_PITCH 1.2
#define LINE_CLEARANCE 0.25

/* The one row of digits of a stack that has no other, as a repeating decimal has; else NULL. */
static const SurdStackRow *
find_lone_number (const SurdStack *stack)
{
  const SurdStackRow *found = NULL;

  if (stack->draft->styled->element == SURD_ELEMENT_MLONGDIV)
    return NULL;

  for (guint r = 0; r < stack->rows->len; r++)
    if (surd_stack_get_row (stack, r)->kind == SURD_STACK_DIGITS)
      {
        if (found != NULL)
          return NULL;
        found = surd_stack_get_row (stack, r);
      }

  return found;
}

/* The part of a column's spare width that goes to the left of a digit. */
static double
get_left_share (const SurdStack *stack)
{
  int keyword = surd_parse_keyword (
      surd_styled_get_attribute (stack->draft->styled, SURD_ATTRIBUTE_CHARALIGN),
      (const char *const[]){ "left", "center", NULL });

  return keyword >= 0 ? keyword / 2.0 : 1;
}

/* A wide sign or word that starts its row has empty columns to overflow into. Widening its own
 * would tear a gap in the numbers above and below it. */
static gboolean
overflows (const SurdStack *stack, const SurdStackRow *row, int index)
{
  const SurdStackCell *cell = surd_stack_get_cell (stack, row, index);
  double room = (row->column - stack->first_column + 1) * stack->zero.width;

  return index == 0 && cell->digit == NULL && cell->size.width > stack->zero.width &&
         cell->size.width <= room && get_left_share (stack) == 1;
}

static void
size_columns (SurdStack *stack)
{
  int first = G_MAXINT;
  int end = G_MININT;

  for (guint r = 0; r < stack->rows->len; r++)
    {
      const SurdStackRow *row = surd_stack_get_row (stack, r);

      first = row->length > 0 ? MIN (first, row->column) : first;
      end = row->length > 0 ? MAX (end, row->column + row->length) : end;
    }

  stack->first_column = first;
  stack->n_columns = first < end ? end - first : 0;
  stack->columns = g_new0 (SurdStackColumn, stack->n_columns);
  for (int c = 0; c < stack->n_columns; c++)
    stack->columns[c] = (SurdStackColumn){ .width = stack->zero.width };

  for (guint r = 0; r < stack->rows->len; r++)
    {
      const SurdStackRow *row = surd_stack_get_row (stack, r);

      for (int i = 0; row->kind != SURD_STACK_CARRIES && i < surd_stack_row_get_n_cells (row); i++)
        {
          const SurdStackCell *cell = surd_stack_get_cell (stack, row, i);
          SurdStackColumn *column = surd_stack_get_column (stack, row->column + i);

          if (!cell->is_blank && !overflows (stack, row, i) &&
              (column->widest == NULL || cell->size.width > column->width))
            *column = (SurdStackColumn){ .width = fmax (cell->size.width, 0), .widest = cell->box };
        }
    }
}

static double
column_spacing (const SurdStack *stack)
{
  static const double ems[] = { 0, 0.1, 0.35 };
  SurdDraft *draft = stack->draft;
  double em = draft->style->font_size;
  int keyword =
      surd_parse_keyword (surd_styled_get_attribute (draft->styled, SURD_ATTRIBUTE_CHARSPACING),
                          (const char *const[]){ "tight", "medium", "loose", NULL });
  SurdTerm usual = surd_term (N_ ("medium spacing"), ems[1] * em);
  SurdLength length;

  if (surd_styled_get_length (draft->styled, SURD_ATTRIBUTE_CHARSPACING, &length))
    return surd_sum (draft, N_ ("Space between columns"),
                     surd_term (N_ ("the charspacing attribute"),
                                fmax (surd_length_resolve (length, usual.value), 0)));

  if (keyword >= 0)
    usual = surd_term (N_ ("the charspacing attribute"), ems[keyword] * em);
  else if (find_lone_number (stack) != NULL)
    usual = surd_term (N_ ("none, as in any lone number"), 0);

  return surd_largest (draft, N_ ("Space between columns"), usual,
                       surd_term (N_ ("room for the carries"), surd_carries_get_spacing (stack)));
}

static void
arrange_columns (SurdStack *stack)
{
  double spacing;

  size_columns (stack);
  spacing = column_spacing (stack);
  for (int c = 0; c < stack->n_columns; c++)
    {
      stack->columns[c].left = c > 0 ? stack->width + spacing : 0;
      stack->width = stack->columns[c].left + stack->columns[c].width;
    }
}

/* Aligns the cells in their columns, and measures the row. */
static void
arrange_digits (const SurdStack *stack, SurdStackRow *row)
{
  gboolean is_dots = row->kind == SURD_STACK_DOTS;
  double share = get_left_share (stack);

  row->ascent = is_dots ? 0 : stack->zero.ascent;
  row->descent = is_dots ? -stack->zero.ascent : 0;
  for (int i = 0; i < row->length; i++)
    {
      SurdStackCell *cell = surd_stack_get_cell (stack, row, i);
      const SurdStackColumn *column = surd_stack_get_column (stack, row->column + i);

      cell->at.x = column->left + (column->width - cell->size.width) * (is_dots ? 0.5 : share);
      if (!cell->is_blank)
        {
          row->ascent = fmax (row->ascent, cell->size.ascent);
          row->descent = fmax (row->descent, cell->size.descent);
        }
    }
}

/* From the baseline of @above to that of @row. A line at the top or the bottom of a lone number is
 * as close as an overbar or an underbar. */
static double
row_distance (const SurdStack *stack,
              const SurdStackRow *above,
              const SurdStackRow *row,
              gboolean is_lone)
{
  SurdDraft *draft = stack->draft;
  const char *name = N_ ("Distance from the row above");
  const char *ink = N_ ("descent of the row above + ascent of this row");
  double em = is_lone ? 0 : draft->style->font_size;
  double extent = above->descent + row->ascent;

  if (above->kind == SURD_STACK_DOTS || row->kind == SURD_STACK_CARRIES ||
      above->kind == SURD_STACK_CARRIES ||
      (above->kind == SURD_STACK_LINE && row->kind == SURD_STACK_LINE))
    return surd_sum (draft, name,
                     surd_term_plus (surd_constant (draft, OVERBAR_VERTICAL_GAP), ink, extent));

  if (row->kind == SURD_STACK_LINE)
    return surd_largest (
        draft, name, surd_term (N_ ("usual clearance of a line"), LINE_CLEARANCE * em),
        surd_term_plus (surd_constant (draft, UNDERBAR_VERTICAL_GAP), ink, extent));

  if (above->kind == SURD_STACK_LINE)
    return surd_largest (draft, name,
                         surd_term (N_ ("usual clearance of a line + height of a digit"),
                                    above->descent + LINE_CLEARANCE * em + stack->zero.ascent),
                         surd_term_plus (surd_constant (draft, OVERBAR_VERTICAL_GAP), ink, extent));

  return surd_largest (
      draft, name, surd_term (N_ ("usual distance of baselines"), ROW_PITCH * em),
      surd_term_plus (surd_constant (draft, STACK_DISPLAY_STYLE_GAP_MIN), ink, extent));
}

/* Rows of carries share the baseline of the row that they annotate. */
static void
arrange_rows (SurdStack *stack)
{
  gboolean is_lone = find_lone_number (stack) != NULL;
  const SurdStackRow *above = NULL;
  guint first = 0;

  for (guint r = 0; r < stack->rows->len; r++)
    {
      SurdStackRow *row = surd_stack_get_row (stack, r);

      if (row->kind == SURD_STACK_CARRIES)
        {
          if (r + 1 < stack->rows->len && row[1].kind != SURD_STACK_LINE)
            continue;
          surd_carries_arrange (stack, first, r + 1);
        }
      else if (row->kind != SURD_STACK_LINE)
        {
          arrange_digits (stack, row);
          if (first < r)
            surd_carries_arrange (stack, first, r);
        }

      surd_about (stack->draft, row->box);
      row->y = above != NULL ? above->y + row_distance (stack, above, row, is_lone) : row->ascent;
      for (; first <= r; first++)
        surd_stack_get_row (stack, first)->y = row->y;
      stack->height = fmax (stack->height, row->y + row->descent);
      above = row;
    }
}

static void
describe_column (const SurdStack *stack, int index)
{
  SurdDraft *draft = stack->draft;
  const SurdStackColumn *column = surd_stack_get_column (stack, index);

  surd_sum (draft, N_ ("Column width"),
            surd_term_of (column->widest,
                          column->widest != NULL ? N_ ("width of the widest digit")
                                                 : N_ ("width of a zero, as it is empty"),
                          column->width));
  surd_say (draft, _ ("This is column %d."), index - stack->first_column + 1);
}

static void
describe_row (const SurdStack *stack, const SurdStackRow *row)
{
  SurdDraft *draft = stack->draft;

  surd_about (draft, row->box);
  if (row->position != 0 && row->length > 0)
    surd_note (draft, N_ ("Position"),
               _ ("Its position, with the positions and shifts of its groups, is %d. A positive "
                  "one moves it that many columns to the left."),
               row->position);

  for (int i = 0; i < surd_stack_row_get_n_cells (row); i++)
    if (surd_stack_get_cell (stack, row, i)->box == draft->recorder->focus)
      {
        surd_about (draft, draft->recorder->focus);
        describe_column (stack, row->column + i);
      }
}

void
surd_stack_arrange (SurdStack *stack)
{
  SurdDraft *draft = stack->draft;

  surd_follow (draft, SURD_STACK_RULE);
  arrange_columns (stack);
  for (int c = 0; c < stack->n_columns && surd_is_recording (draft); c++)
    describe_column (stack, stack->first_column + c);

  arrange_rows (stack);
  for (guint r = 0; r < stack->rows->len && draft->recorder != NULL; r++)
    describe_row (stack, surd_stack_get_row (stack, r));
  surd_about (draft, NULL);
}

SurdBounds
surd_stack_get_row_bounds (const SurdStack *stack, const SurdStackRow *row)
{
  SurdBounds bounds = { 0, row->y - row->ascent, stack->width, row->y + row->descent };

  if (row->length > 0)
    {
      const SurdStackColumn *last = surd_stack_get_column (stack, row->column + row->length - 1);

      bounds.left = surd_stack_get_column (stack, row->column)->left;
      bounds.right = last->left + last->width;
    }

  return bounds;
}

/* Rows count from 1, or from -1 at the bottom. NULL if there is no such row. */
static const SurdStackRow *
find_numbered_row (const SurdStack *stack, int number)
{
  int n_rows = (int) stack->rows->len;

  if (number == 0 || ABS (number) > n_rows)
    return NULL;

  return surd_stack_get_row (stack, number > 0 ? number - 1 : n_rows + number);
}

void
surd_stack_align (const SurdStack *stack)
{
  enum
  {
    TOP,
    CENTER,
    BOTTOM,
    BASELINE,
    AXIS
  };
  SurdDraft *draft = stack->draft;
  int number = 0;
  int keyword = surd_parse_row_alignment (
      surd_styled_get_attribute (draft->styled, SURD_ATTRIBUTE_ALIGN),
      (const char *const[]){ "top", "center", "bottom", "baseline", "axis", NULL }, &number);
  const SurdStackRow *row =
      keyword >= 0 ? find_numbered_row (stack, number) : find_lone_number (stack);
  double top = row != NULL ? row->y - row->ascent : -draft->metrics.ascent;
  double bottom = row != NULL ? row->y + row->descent : draft->metrics.descent;
  const char *name = N_ ("Rise of the stack");
  SurdTerm middle = surd_term (N_ ("depth of the middle"), (top + bottom) / 2);

  surd_follow (draft, SURD_STACK_RULE);
  if (keyword == TOP)
    draft->shift = -surd_sum (draft, name, surd_term (N_ ("depth of the top"), top));
  else if (keyword == BOTTOM)
    draft->shift = -surd_sum (draft, name, surd_term (N_ ("depth of the bottom"), bottom));
  else if (row != NULL && keyword != CENTER)
    draft->shift = -surd_sum (draft, name, surd_term (N_ ("depth of the row’s baseline"), row->y));
  else if (keyword == AXIS)
    draft->shift = -surd_sum (draft, name, middle, surd_constant (draft, AXIS_HEIGHT));
  else
    draft->shift = -surd_sum (draft, name, middle);
}

/* This also serves an `msgroup` that is in no stack. */
void
surd_lay_out_stack (SurdDraft *draft)
{
  g_auto (SurdStack) stack = { 0 };

  surd_stack_init (&stack, draft, 0);
  surd_stack_read (&stack, G_MAXUINT);
  surd_stack_arrange (&stack);
  surd_stack_place (&stack, (SurdPoint){ 0, 0 });
  surd_stack_align (&stack);
}
