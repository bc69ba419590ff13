/* Fits the boxes within a stack to its columns. Until the last step, the offset of each is from the
 * stack's origin rather than from its parent's. Nothing here reads what an earlier fitting left. */

#include "config.h"

#include <math.h>

#include "layout/surd-stack.h"

/* Makes @content, whose top and bottom are from the baseline at @y, the box's content box. */
static void
fit (SurdBox *box, SurdBounds content, double y)
{
  double width = surd_styled_get_inset (box->styled, SURD_LEFT) + content.right - content.left +
                 surd_styled_get_inset (box->styled, SURD_RIGHT);
  double ascent = surd_styled_get_inset (box->styled, SURD_TOP) - content.top;
  double descent = surd_styled_get_inset (box->styled, SURD_BOTTOM) + content.bottom;

  box->metrics = (SurdMetrics){ width, width, ascent, descent, ascent, descent, 0, width / 2 };
  box->content = (SurdPoint){ surd_styled_get_inset (box->styled, SURD_LEFT), 0 };
  box->offset = (SurdPoint){ content.left - box->content.x, y };
}

/* For a box whose children have their offsets from it. */
static void
update_reach (SurdBox *box)
{
  SurdBounds reach = SURD_NO_BOUNDS;

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      surd_bounds_include (&reach, surd_box_get_bounds (child), child->offset);
    }
  surd_box_set_reach (box, reach);
}

static void
place_line (const SurdStack *stack, const SurdStackRow *row)
{
  const SurdStyled *line = row->box->styled;
  SurdBounds bounds = surd_stack_get_row_bounds (stack, row);
  double left = bounds.left - surd_stack_line_get_overhang (line, SURD_ATTRIBUTE_LEFTOVERHANG);
  double right =
      fmax (bounds.right + surd_stack_line_get_overhang (line, SURD_ATTRIBUTE_RIGHTOVERHANG), left);

  fit (row->box, (SurdBounds){ left, 0, right, row->descent }, row->y);
  row->box->marks->at.x = 0;
  row->box->marks->width = right - left;
  update_reach (row->box);
}

/* Places the number whose first digit is at @index, and returns how many it has. */
static int
place_number (const SurdStack *stack, const SurdStackRow *row, int index)
{
  const SurdStackCell *cells = surd_stack_get_cell (stack, row, index);
  SurdBounds bounds = SURD_NO_BOUNDS;
  int n = 0;

  for (; index + n < row->length && cells[n].box == cells->box; n++)
    {
      surd_bounds_include (&bounds, surd_stack_cell_get_bounds (&cells[n]), (SurdPoint){ 0, 0 });
      cells[n].digit->at.x = cells[n].at.x - cells->at.x;
    }

  fit (cells->box, bounds, row->y);
  update_reach (cells->box);

  return n;
}

/* A blank in a row of digits fills its column, and a blank `mscarry` covers what it annotates. */
static void
place_cell (const SurdStack *stack, guint row_index, int index)
{
  const SurdStackRow *row = surd_stack_get_row (stack, row_index);
  const SurdStackCell *cell = surd_stack_get_cell (stack, row, index);
  const SurdStackColumn *column = surd_stack_get_column (stack, row->column + index);
  const SurdStyled *styled = cell->box->styled;
  double margin = styled->decoration != NULL ? styled->decoration->margin[SURD_LEFT] : 0;

  if (cell->is_blank && row->kind != SURD_STACK_CARRIES)
    fit (cell->box, (SurdBounds){ column->left, -row->ascent, column->left + column->width, 0 },
         row->y);
  else if (cell->is_blank && styled->element == SURD_ELEMENT_MSCARRY)
    fit (cell->box, surd_carry_get_target (stack, row_index, index), row->y);
  else
    cell->box->offset = (SurdPoint){ cell->at.x + margin, row->y + cell->at.y };
}

static void
place_row (const SurdStack *stack, guint index)
{
  const SurdStackRow *row = surd_stack_get_row (stack, index);

  if (row->kind == SURD_STACK_LINE && row->box != NULL)
    place_line (stack, row);

  for (int i = 0; i < surd_stack_row_get_n_cells (row);)
    if (surd_stack_get_cell (stack, row, i)->digit != NULL)
      i += place_number (stack, row, i);
    else
      place_cell (stack, index, i++);
}

/* A container takes the baseline of its first child. What holds nothing goes at @last, the end of
 * the box before it. */
static void
fit_containers (const SurdStack *stack, const SurdStyled *styled, SurdPoint *last)
{
  SurdBox *box = styled->box;
  gboolean is_container = surd_is_stack_container (styled);

  if (is_container || styled->element == SURD_ELEMENT_MSCARRY)
    surd_box_clear_marks (box, stack->draft->pass);

  if (is_container && styled->n_children > 0)
    {
      SurdBounds bounds = SURD_NO_BOUNDS;

      for (guint i = 0; i < styled->n_children; i++)
        {
          const SurdBox *child = styled->children[i]->box;
          const SurdMetrics *m = &child->metrics;

          fit_containers (stack, styled->children[i], last);
          surd_bounds_include (
              &bounds, (SurdBounds){ 0, -m->ascent, m->width, m->descent },
              (SurdPoint){ child->offset.x, child->offset.y - styled->children[0]->box->offset.y });
        }
      fit (box, bounds, styled->children[0]->box->offset.y);
    }
  else if (is_container || (surd_is_stack_number (styled) && box->marks == NULL))
    fit (box, (SurdBounds){ last->x, 0, last->x, 0 }, last->y);

  *last = (SurdPoint){ box->offset.x + box->metrics.width, box->offset.y };
}

/* A crossout is a mark of its `mscarry`, or else of the `mscarries`, and so has that colour. */
static void
cross_out (const SurdStack *stack, guint row_index)
{
  const SurdStackRow *row = surd_stack_get_row (stack, row_index);

  for (int i = 0; i < row->length; i++)
    {
      const SurdStackCell *cell = surd_stack_get_cell (stack, row, i);
      SurdBox *owner = cell->box->styled->element == SURD_ELEMENT_MSCARRY ? cell->box : row->box;
      SurdDraft pen = { .pass = stack->draft->pass, .marks = owner->marks };
      SurdBounds target = SURD_NO_BOUNDS;

      if (cell->crossouts == 0)
        continue;

      surd_bounds_include (&target, surd_carry_get_target (stack, row_index, i),
                           (SurdPoint){ -owner->offset.x - owner->content.x,
                                        row->y - owner->offset.y - owner->content.y });
      owner->marks = surd_draft_add_path (
          &pen, surd_crossouts_draw (cell->crossouts, target,
                                     surd_constant (stack->draft, OVERBAR_RULE_THICKNESS).value));
    }
}

static void
make_offsets_relative (const SurdStyled *styled)
{
  SurdBox *box = styled->box;
  gboolean is_container = surd_is_stack_container (styled);

  for (guint i = 0; is_container && i < styled->n_children; i++)
    {
      SurdBox *child = styled->children[i]->box;

      make_offsets_relative (styled->children[i]);
      child->offset.x -= box->offset.x + box->content.x;
      child->offset.y -= box->offset.y;
    }

  if (is_container || styled->element == SURD_ELEMENT_MSCARRY)
    update_reach (box);
}

void
surd_stack_place (const SurdStack *stack, SurdPoint origin)
{
  SurdDraft *draft = stack->draft;
  SurdStyled *const *children = draft->styled->children;
  SurdPoint last = { 0, 0 };

  for (guint r = 0; r < stack->rows->len; r++)
    place_row (stack, r);
  for (guint i = stack->first_child; i < stack->end_child; i++)
    fit_containers (stack, children[i], &last);
  for (guint r = 0; r < stack->rows->len; r++)
    if (surd_stack_get_row (stack, r)->kind == SURD_STACK_CARRIES)
      cross_out (stack, r);

  for (guint i = stack->first_child; i < stack->end_child; i++)
    {
      SurdBox *box = children[i]->box;

      make_offsets_relative (children[i]);
      box->offset = (SurdPoint){ box->offset.x + origin.x, box->offset.y + origin.y };
      surd_bounds_include (&draft->reach, surd_box_get_bounds (box), box->offset);
    }

  draft->runs_from_left = TRUE;
  draft->metrics.width = fmax (draft->metrics.width, origin.x + stack->width);
  surd_draft_enclose (draft, -origin.y, origin.y + stack->height);
}
