/* MathML 3, sections 3.6.5 and 3.6.6: carries, borrows and crossouts. */

#include "config.h"

#include <math.h>

#include "layout/surd-stack.h"
#include "vocabulary/surd-unicode.h"

#define RULE SURD_MATHML3 ("3.6.5", "Carries, Borrows, and Crossouts <mscarries>")

/* Between a carry and what is beside it, in ems. */
#define CLEARANCE 0.06

static const char *const location_names[] = { "n", "ne", "e", "se", "s", "sw", "w", "nw", NULL };
static const SurdPoint directions[] = { { 0, -1 }, { 1, -1 }, { 1, 0 },  { 1, 1 },
                                        { 0, 1 },  { -1, 1 }, { -1, 0 }, { -1, -1 } };

static const char *const crossout_names[] = {
  "updiagonalstrike", "downdiagonalstrike", "verticalstrike", "horizontalstrike", "none", NULL
};

/* Each runs through the middle of the digit, to this corner or side. */
static const SurdPoint strikes[] = { { 1, -1 }, { 1, 1 }, { 0, 1 }, { 1, 0 } };

/* These leave the cell alone where the value is absent or invalid. */

static void
parse_location (SurdStackCell *cell, const char *value)
{
  int location = surd_parse_keyword (value, location_names);

  if (location >= 0)
    cell->direction = directions[location];
}

static void
parse_crossouts (SurdStackCell *cell, const char *value)
{
  g_auto (GStrv) words = g_strsplit_set (value != NULL ? value : "", SURD_WHITE_SPACE, -1);
  guint found = 0;

  for (guint i = 0; words[i] != NULL; i++)
    {
      int crossout = surd_parse_keyword (words[i], crossout_names);

      found |= crossout >= 0 ? 1U << crossout : 0;
    }

  if (found != 0)
    cell->crossouts = found & ((1U << G_N_ELEMENTS (strikes)) - 1);
}

void
surd_carry_read (SurdStackCell *cell, const SurdStyled *carries)
{
  const SurdStyled *carry = cell->box->styled;

  cell->direction = directions[0];
  parse_location (cell, surd_styled_get_attribute (carries, SURD_ATTRIBUTE_LOCATION));
  if (carry->element != SURD_ELEMENT_NONE)
    parse_crossouts (cell, surd_styled_get_attribute (carries, SURD_ATTRIBUTE_CROSSOUT));

  if (carry->element == SURD_ELEMENT_MSCARRY)
    {
      const char *(*get) (const SurdStyled *, SurdAttribute) =
          carry->parent == carries ? surd_styled_get_own_attribute : surd_styled_get_attribute;

      parse_location (cell, get (carry, SURD_ATTRIBUTE_LOCATION));
      parse_crossouts (cell, get (carry, SURD_ATTRIBUTE_CROSSOUT));
    }
}

/* How far a carry reaches out of its column, to the left (-1) or the right (1). */
static double
overflow (const SurdStack *stack, const SurdStackRow *row, int index, int side)
{
  const SurdStackCell *cell = surd_stack_get_cell (stack, row, index);

  if (cell->direction.x == 0)
    return (cell->size.width - surd_stack_get_column (stack, row->column + index)->width) / 2;

  return cell->direction.x == side ? cell->size.width : 0;
}

double
surd_carries_get_spacing (const SurdStack *stack)
{
  double clearance = CLEARANCE * stack->draft->style->font_size;
  double spacing = 0;

  for (guint r = 0; r < stack->rows->len; r++)
    {
      const SurdStackRow *row = surd_stack_get_row (stack, r);

      for (int i = 0; row->kind == SURD_STACK_CARRIES && i < row->length; i++)
        {
          const SurdStackCell *cell = surd_stack_get_cell (stack, row, i);
          const SurdStackCell *next = i + 1 < row->length ? cell + 1 : NULL;

          if (cell->is_blank)
            continue;
          if (cell->direction.x != 0)
            spacing = fmax (spacing, cell->size.width + clearance);
          if (next != NULL && !next->is_blank && next->direction.y == cell->direction.y)
            spacing = fmax (spacing, overflow (stack, row, i, 1) +
                                         overflow (stack, row, i + 1, -1) + 3 * clearance);
        }
    }

  return spacing;
}

SurdBounds
surd_carry_get_target (const SurdStack *stack, guint row_index, int index)
{
  const SurdStackRow *row = surd_stack_get_row (stack, row_index);
  const SurdStackColumn *column = surd_stack_get_column (stack, row->column + index);
  const SurdStackRow *next = row_index + 1 < stack->rows->len ? row + 1 : NULL;
  int under = next != NULL ? row->column + index - next->column : -1;

  if (under >= 0 && under < surd_stack_row_get_n_cells (next) &&
      !surd_stack_get_cell (stack, next, under)->is_blank)
    return surd_stack_cell_get_bounds (surd_stack_get_cell (stack, next, under));

  return (SurdBounds){ column->left, -stack->zero.ascent, column->left + column->width, 0 };
}

/* A carry at a side or a corner has its middle level with that side or corner. */
static SurdPoint
place_beside (const SurdStackCell *cell, SurdBounds target)
{
  double level = target.top + (target.bottom - target.top) * (cell->direction.y + 1) / 2;

  return (SurdPoint){ cell->direction.x < 0 ? target.left - cell->size.width : target.right,
                      level + (cell->size.ascent - cell->size.descent) / 2 };
}

/* Carries straight above share a baseline, and so do those straight below. */
static void
arrange_row (SurdStack *stack, guint index, SurdStackRow *host, gboolean is_annotated)
{
  SurdDraft *draft = stack->draft;
  const SurdStackRow *row = surd_stack_get_row (stack, index);
  double least_ascent = surd_measure_zero (&row->box->styled->style).ascent;
  double ascent = least_ascent;
  double descent = 0;
  double above;
  double below;

  for (int i = 0; i < row->length; i++)
    {
      const SurdStackCell *cell = surd_stack_get_cell (stack, row, i);

      ascent = fmax (ascent, cell->direction.y > 0 ? cell->size.ascent : 0);
      descent = fmax (descent, cell->direction.y < 0 ? cell->size.descent : 0);
    }

  surd_about (draft, row->box);
  above = -surd_sum (draft, N_ ("Rise of the carries above"),
                     surd_term (N_ ("height of what they annotate"), host->ascent),
                     surd_constant (draft, OVERBAR_VERTICAL_GAP),
                     surd_term (N_ ("descent of the carries"), descent));
  below = host->descent + surd_constant (draft, UNDERBAR_VERTICAL_GAP).value + ascent;

  for (int i = 0; i < row->length; i++)
    {
      SurdStackCell *cell = surd_stack_get_cell (stack, row, i);
      SurdBounds target = surd_carry_get_target (stack, index, i);

      if (cell->direction.x != 0)
        cell->at = place_beside (cell, target);
      else
        cell->at = (SurdPoint){ (target.left + target.right - cell->size.width) / 2,
                                cell->direction.y < 0 ? above : below };

      if (!cell->is_blank)
        {
          host->ascent = fmax (host->ascent, cell->size.ascent - cell->at.y);
          host->descent = fmax (host->descent, cell->size.descent + cell->at.y);
        }
    }

  if (is_annotated)
    host->ascent = fmax (host->ascent, least_ascent - above);
}

void
surd_carries_arrange (SurdStack *stack, guint first, guint end)
{
  gboolean has_digits =
      end < stack->rows->len && surd_stack_get_row (stack, end)->kind != SURD_STACK_LINE;
  SurdStackRow *host = surd_stack_get_row (stack, has_digits ? end : end - 1);

  surd_follow (stack->draft, RULE);
  for (guint r = end; r-- > first;)
    arrange_row (stack, r, host, r > first);
  surd_follow (stack->draft, SURD_STACK_RULE);
}

SurdPath *
surd_crossouts_draw (guint crossouts, SurdBounds target, double thickness)
{
  SurdPath *path = surd_path_new (thickness);
  SurdPoint middle = { (target.left + target.right) / 2, (target.top + target.bottom) / 2 };
  SurdPoint half = { target.right - middle.x + thickness, target.bottom - middle.y + thickness };

  for (guint i = 0; i < G_N_ELEMENTS (strikes); i++)
    if (crossouts & (1U << i))
      {
        SurdPoint arm = { strikes[i].x * half.x, strikes[i].y * half.y };

        surd_path_move_to (path, middle.x - arm.x, middle.y - arm.y);
        surd_path_line_to (path, middle.x + arm.x, middle.y + arm.y);
      }

  return path;
}
