/* The cells and rows of a table.
 *
 * They are first laid out at their natural size. The table then enlarges their boxes and moves
 * their content, so a change to one cell lays out no other, unless that stretches or has alignment
 * groups. */

#include "config.h"

#include "layout/surd-cell.h"

#include <math.h>

#include "layout/surd-align-groups.h"
#include "layout/surd-schemas.h"

/* The children of a cell that CSS has made up are blocks, one under another. */
static void
stack_children (SurdDraft *draft)
{
  double y = 0;

  draft->metrics.intrinsic_width = 0;
  for (guint i = 0; i < draft->styled->n_children; i++)
    {
      SurdPiece piece = surd_draft_lay_out_child (draft, i, SURD_UNCONSTRAINED);

      y += i > 0 ? piece.ascent : 0;
      surd_draft_place (draft, &piece, 0, y);
      y += piece.descent;
      draft->metrics.width = MAX (draft->metrics.width, piece.width);
      draft->metrics.intrinsic_width = MAX (draft->metrics.intrinsic_width, piece.intrinsic_width);
    }
}

/* The part of any spare width that goes to the left of a cell's content. */
static const double
    left_shares[] = { [SURD_ALIGN_CENTER] = 0.5, [SURD_ALIGN_LEFT] = 0, [SURD_ALIGN_RIGHT] = 1 };

SurdStretch
surd_cell_get_stretch (const SurdStyled *cell)
{
  const SurdStyled *sole = cell->may_stretch_children && cell->style.reads_all_attributes
                               ? surd_find_sole_operator (cell)
                               : NULL;

  if (sole == NULL || !surd_styled_has_property (sole, SURD_OPERATOR_STRETCHY))
    return SURD_STRETCH_NONE;

  return sole->core->op->stretches_inline ? SURD_STRETCH_INLINE : SURD_STRETCH_BLOCK;
}

/* The operator takes the cell's constraint, less the width of any spaces beside it. */
static void
lay_out_stretched (SurdDraft *draft)
{
  const SurdStyled *cell = draft->styled;
  const SurdStyled *sole = surd_find_sole_operator (cell);
  SurdConstraint constraint = draft->constraint;

  for (guint i = 0; i < cell->n_children && constraint.stretch == SURD_STRETCH_INLINE; i++)
    if (cell->children[i] != sole)
      constraint.width -= surd_draft_lay_out_child (draft, i, SURD_UNCONSTRAINED).width;

  for (guint i = 0; i < cell->n_children; i++)
    {
      SurdPiece piece = surd_draft_lay_out_child (
          draft, i, cell->children[i] == sole ? constraint : SURD_UNCONSTRAINED);

      surd_draft_place (draft, &piece, draft->metrics.width, 0);
      draft->metrics.width += piece.width;
    }

  surd_follow (draft, SURD_MATHML3 ("3.2.5.8", "Stretching of operators, fences and accents"));
  surd_about (draft, sole->box);
  if (constraint.stretch == SURD_STRETCH_INLINE)
    surd_sum (draft, N_ ("Width to cover"), surd_term (N_ ("width of the cell"), constraint.width));
  else
    surd_sum (draft, N_ ("Height to cover"),
              surd_term (N_ ("height of the cell"), constraint.ascent + constraint.descent));
  surd_say (draft, "%s", _ ("A stretchy operator that is alone in a cell covers the cell."));
  surd_about (draft, NULL);
}

void
surd_lay_out_cell (SurdDraft *draft)
{
  const SurdDecoration *decoration = draft->styled->decoration;
  double share = left_shares[decoration != NULL ? decoration->text_align : SURD_ALIGN_CENTER];
  SurdPiece row;

  if (draft->styled->generated && !draft->profile->has_all_presentation)
    {
      stack_children (draft);
      return;
    }

  if (draft->constraint.stretch != SURD_STRETCH_NONE && surd_cell_get_stretch (draft->styled))
    {
      lay_out_stretched (draft);
      return;
    }

  row = surd_draft_lay_out_row (draft);
  draft->metrics.width = surd_draft_fit_width (draft, row.width);
  draft->metrics.intrinsic_width = row.intrinsic_width;
  if (draft->style->rtl)
    share = 1 - share;
  surd_draft_place_row (draft, &row,
                        draft->style->reads_all_attributes &&
                                (draft->styled->place & SURD_PLACE_IN_GRID)
                            ? 0
                            : (draft->metrics.width - row.width) * share,
                        0);
}

static void
resize (SurdBox *box, SurdSize size)
{
  SurdMetrics *metrics = &box->metrics;

  metrics->width = size.width;
  metrics->top_accent_attachment = size.width / 2;
  metrics->ascent = metrics->ink_ascent = size.ascent;
  metrics->descent = metrics->ink_descent = size.descent;
}

/* Where the content lies. That is found from the children where the natural size does not tell. */
static SurdExtent
find_extent (const SurdBox *cell)
{
  const SurdStyled *styled = cell->styled;
  double left = G_MAXDOUBLE;
  double right = -G_MAXDOUBLE;
  gboolean has_css_width = styled->style.reads_all_attributes && styled->decoration != NULL &&
                           !isnan (styled->decoration->width);

  if (styled->n_children == 0 || (cell->constraint.stretch == SURD_STRETCH_NONE && !has_css_width))
    return (SurdExtent){ 0, cell->natural.width - surd_cell_get_insets (cell, SURD_LEFT) };

  for (guint i = 0; i < styled->n_children; i++)
    {
      const SurdBox *child = styled->children[i]->box;

      left = MIN (left, child->offset.x);
      right = MAX (right, child->offset.x + child->metrics.width);
    }

  return (SurdExtent){ left, right - left };
}

/* Content that is too wide starts where the cell does. */
static void
resize_cell (SurdBox *cell, SurdSize size, SurdExtent extent, SurdAlign align, double drop)
{
  double spare = size.width - surd_cell_get_insets (cell, SURD_LEFT) - extent.width;

  resize (cell, size);
  cell->content =
      (SurdPoint){ surd_styled_get_inset (cell->styled, SURD_LEFT) - extent.left +
                       spare * (spare < 0 ? cell->styled->style.rtl : left_shares[align]),
                   drop };
}

/* The cells side by side, which is all that a row outside a table gets. */
void
surd_lay_out_table_row (SurdDraft *draft)
{
  gboolean is_in_table = (draft->styled->place & SURD_PLACE_IN_GRID) != 0;

  draft->metrics.intrinsic_width = 0;
  for (guint i = 0; i < draft->styled->n_children; i++)
    {
      SurdStyled *child = draft->styled->children[i];
      SurdBox *cell = is_in_table && child->box_is_valid
                          ? surd_lay_out (draft->pass, child, child->box->constraint)
                          : surd_cell_lay_out (child, draft->pass, SURD_UNCONSTRAINED);

      cell->offset = (SurdPoint){ draft->metrics.width, 0 };
      draft->metrics.width += cell->natural.width;
      draft->metrics.intrinsic_width += cell->metrics.intrinsic_width;
      surd_draft_enclose (draft, cell->natural.ascent, cell->natural.descent);
    }

  for (guint i = 0; i < draft->styled->n_children && !is_in_table; i++)
    {
      SurdBox *cell = draft->styled->children[i]->box;

      resize_cell (
          cell, (SurdSize){ cell->natural.width, draft->metrics.ascent, draft->metrics.descent },
          find_extent (cell),
          surd_table_format_get_column_align (&(SurdTableFormat){ 0 }, cell->styled, i), 0);
      surd_draft_reach_to (draft, cell);
    }
}

SurdBox *
surd_cell_lay_out (SurdStyled *cell, SurdPass *pass, SurdConstraint constraint)
{
  guint n_laid_out = pass->n_laid_out;
  SurdBox *box = surd_lay_out (pass, cell, constraint);

  if (pass->n_laid_out != n_laid_out)
    box->natural = (SurdSize){ box->metrics.width, box->metrics.ascent, box->metrics.descent };

  return box;
}

static double
get_axis (const SurdStyled *styled)
{
  return surd_style_get_constant (&styled->style, SURD_CONSTANT (AXIS_HEIGHT));
}

double
surd_cell_get_drop (const SurdCell *cell)
{
  const SurdStyled *styled = cell->box->styled;

  return cell->row_align == SURD_ROW_ALIGN_AXIS ? get_axis (styled) - get_axis (styled->parent) : 0;
}

/* From the start of the first of some tracks to the end of the last. */
static double
measure_tracks (const SurdTrack *first, guint n_tracks)
{
  return n_tracks > 0 ? first[n_tracks - 1].start - first->start + first[n_tracks - 1].size : 0;
}

/* An operator that fills several rows, or is not on its row's baseline, is centred on its axis. */
static gboolean
is_centred_on_axis (const SurdCell *cell)
{
  return cell->stretch == SURD_STRETCH_BLOCK &&
         (cell->n_rows > 1 || cell->row_align > SURD_ROW_ALIGN_AXIS);
}

void
surd_cell_stretch (SurdCell *cell, SurdGrid *grid, SurdPass *pass)
{
  SurdBox *box = cell->box;
  SurdConstraint constraint = { cell->stretch };
  double insets = surd_cell_get_insets (box, SURD_LEFT);
  guint n_laid_out = pass->n_laid_out;

  if (cell->stretch == SURD_STRETCH_INLINE)
    constraint.width = measure_tracks (grid->columns + cell->column, cell->n_columns) - insets;
  else
    {
      double height = measure_tracks (grid->rows + cell->row, cell->n_rows) -
                      surd_cell_get_insets (box, SURD_TOP);

      constraint.ascent = is_centred_on_axis (cell)
                              ? height / 2 + get_axis (box->styled)
                              : surd_grid_get_ascent (grid, cell->row) -
                                    surd_styled_get_inset (box->styled, SURD_TOP);
      constraint.descent = height - constraint.ascent;
    }

  surd_lay_out (pass, box->styled, constraint);
  if (pass->n_laid_out == n_laid_out)
    return;

  grid->contents[cell->row].needs_fitting = TRUE;
  if (cell->stretch == SURD_STRETCH_BLOCK)
    cell->width = box->metrics.width;
}

/* How far the content's baseline is below the row's, in a cell of this size. */
static double
find_drop (const SurdCell *cell, SurdSize size)
{
  double at_top = cell->box->natural.ascent - size.ascent;
  double at_bottom = size.descent - cell->box->natural.descent;

  if (is_centred_on_axis (cell))
    return cell->box->constraint.ascent + surd_styled_get_inset (cell->box->styled, SURD_TOP) -
           size.ascent;

  switch (cell->row_align)
    {
    case SURD_ROW_ALIGN_TOP:
      return at_top;
    case SURD_ROW_ALIGN_CENTER:
      return (at_top + at_bottom) / 2;
    case SURD_ROW_ALIGN_BOTTOM:
      return at_bottom;
    default:
      return surd_cell_get_drop (cell);
    }
}

/* Returns the label's origin, from the table's left and the baseline of its row, whose size is
 * @size. That becomes the label's. */
static SurdPoint
place_label (const SurdGrid *grid, const SurdCell *label, SurdSize *size)
{
  SurdSize own = label->box->natural;
  SurdPoint at = { grid->format.has_labels_on_left ? 0 : grid->margins.width - own.width, 0 };

  size->width = own.width;
  if (grid->margins.labels_overlap)
    {
      at.y = label->row_align == SURD_ROW_ALIGN_TOP ? -size->ascent - own.descent
                                                    : size->descent + own.ascent;
      *size = own;
    }

  return at;
}

static void
fit_cell (const SurdGrid *grid, const SurdCell *cell, SurdSize size)
{
  SurdExtent extent;

  if (!surd_align_groups_get_extent (grid, cell, &extent))
    extent = find_extent (cell->box);
  resize_cell (cell->box, size, extent, cell->column_align, find_drop (cell, size));
}

void
surd_grid_fit_row (SurdGrid *grid, const SurdStyled *table, guint r)
{
  SurdBox *row = grid->contents[r].box;
  double margin = grid->format.columns.margin;
  double width = grid->columns[grid->n_columns].start - 2 * margin;
  double ascent = surd_grid_get_ascent (grid, r);
  double intrinsic_width = 0;
  SurdBounds reach = SURD_NO_BOUNDS;

  surd_prefetch (grid->contents[MIN (r + SURD_PREFETCH_AHEAD, grid->n_rows - 1)].box,
                 sizeof (SurdBox));
  for (guint i = grid->contents[r].first_cell; i < grid->contents[r + 1].first_cell; i++)
    {
      const SurdCell *cell = &grid->cells[i];
      const SurdTrack *column = grid->columns + cell->column;
      SurdSize size = { measure_tracks (column, cell->n_columns), ascent,
                        measure_tracks (grid->rows + r, cell->n_rows) - ascent };
      SurdPoint at = { surd_grid_get_left (grid, column->start, size.width, table->style.rtl), 0 };

      surd_prefetch (grid->cells[MIN (i + SURD_PREFETCH_AHEAD, grid->n_cells - 1)].box,
                     sizeof (SurdBox));

      /* A column that widens refits every cell, so most are spared a look at their style. */
      if (cell->is_plain && size.width >= cell->width)
        {
          resize (cell->box, size);
          cell->box->content =
              (SurdPoint){ (size.width - cell->width) * left_shares[cell->column_align], 0 };
        }
      else
        {
          if (cell->n_columns == 0)
            at = place_label (grid, cell, &size);
          fit_cell (grid, cell, size);
        }

      cell->box->offset = (SurdPoint){ at.x - grid->margins.columns_left - margin, at.y };
      surd_bounds_include (&reach, surd_box_get_bounds (cell->box), cell->box->offset);
      intrinsic_width += cell->intrinsic_width;
    }

  /* The row itself may have seen its cells stretched or aligned. */
  if (table->style.reads_all_attributes)
    row->metrics.intrinsic_width = intrinsic_width;

  resize (row, (SurdSize){ width, ascent, grid->rows[r].size - ascent });
  row->content = (SurdPoint){ 0, 0 };
  surd_box_set_reach (row, reach);
  grid->contents[r].bounds = surd_box_get_bounds (row);
  grid->contents[r].needs_fitting = FALSE;
}
