/* MathML Core, "Tabular Math", which leaves most to CSS's automatic table layout.
 *
 * A cell and a row are first laid out at their natural size. The table then enlarges their boxes
 * and moves their content, so a change to one cell lays out no other. */

#include "config.h"

#include "layout/surd-grid.h"
#include "layout/surd-schemas.h"

#define RULE "CSS Table Module Level 3, “Layout”"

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
static double
left_share (const SurdStyled *cell)
{
  static const double shares[] = {
    [SURD_ALIGN_CENTER] = 0.5, [SURD_ALIGN_LEFT] = 0, [SURD_ALIGN_RIGHT] = 1
  };

  return cell->decoration != NULL ? shares[cell->decoration->text_align] : cell->style.rtl;
}

void
surd_lay_out_cell (SurdDraft *draft)
{
  double share = left_share (draft->styled);
  SurdPiece row;

  if (draft->styled->generated)
    {
      stack_children (draft);
      return;
    }

  row = surd_draft_lay_out_row (draft);
  draft->metrics.width = surd_draft_fit_width (draft, row.width);
  draft->metrics.intrinsic_width = row.intrinsic_width;
  surd_draft_place_row (
      draft, &row, (draft->metrics.width - row.width) * (draft->style->rtl ? 1 - share : share), 0);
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

static void
resize_cell (SurdBox *cell, SurdSize size)
{
  const SurdDecoration *decoration = cell->styled->decoration;

  resize (cell, size);
  cell->content.x = (decoration != NULL ? surd_decoration_get_inset (decoration, SURD_LEFT) : 0) +
                    (size.width - cell->natural.width) * left_share (cell->styled);
}

/* The cells side by side, which is all that a row outside a table gets. */
void
surd_lay_out_table_row (SurdDraft *draft)
{
  draft->metrics.intrinsic_width = 0;
  for (guint i = 0; i < draft->styled->n_children; i++)
    {
      SurdBox *cell = surd_lay_out (draft->pass, draft->styled->children[i], SURD_UNCONSTRAINED);

      cell->offset = (SurdPoint){ draft->metrics.width, 0 };
      draft->metrics.width += cell->natural.width;
      draft->metrics.intrinsic_width += cell->metrics.intrinsic_width;
      surd_draft_enclose (draft, cell->natural.ascent, cell->natural.descent);
    }

  for (guint i = 0; i < draft->styled->n_children && !(draft->styled->place & SURD_PLACE_IN_GRID);
       i++)
    {
      SurdBox *cell = draft->styled->children[i]->box;

      resize_cell (
          cell, (SurdSize){ cell->natural.width, draft->metrics.ascent, draft->metrics.descent });
      surd_draft_reach_to (draft, cell);
    }
}

static void
describe_track (SurdDraft *draft, const char *name, const SurdTrack *track, const char *reason)
{
  if (track->set_by_span)
    surd_sum (draft, name,
              surd_term_of (track->set_by,
                            track->set_by != NULL ? N_ ("share of a cell that spans it")
                                                  : N_ ("share of the size given to the table"),
                            track->size));
  else
    surd_sum (draft, name,
              surd_term_of (track->set_by,
                            track->set_by != NULL ? reason : N_ ("no cell needs more"),
                            track->size));
}

static void
describe_row (SurdDraft *draft,
              const SurdBox *row,
              const SurdTrack *track,
              double ascent,
              guint index)
{
  const SurdBox *highest = NULL;

  for (guint i = 0; i < surd_box_get_n_children (row); i++)
    if (highest == NULL || surd_box_get_child (row, i)->natural.ascent > highest->natural.ascent)
      highest = surd_box_get_child (row, i);

  if (track->set_by != NULL && !track->set_by_span)
    surd_sum (draft, N_ ("Row height"),
              surd_term_of (highest, N_ ("ascent of the highest cell, with its padding"), ascent),
              surd_term_of (track->set_by, N_ ("descent of the deepest cell, with its padding"),
                            track->size - ascent));
  else
    describe_track (draft, N_ ("Row height"), track, NULL);
  surd_say (draft, _ ("The cells of row %u share a baseline."), index + 1);
  surd_show_height (draft, row, -ascent, track->size - ascent);
}

/* A column is explained with the cell in focus, or for the table with the first that starts in it.
 */
static void
describe_columns (SurdDraft *draft, const SurdGrid *grid)
{
  gboolean for_table = draft->recorder->focus == draft->recorder->box;
  g_autofree gboolean *done = g_new0 (gboolean, grid->n_columns + 1);

  for (const SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      surd_about (draft, cell->box);
      for (guint c = cell->column; c < cell->column + cell->n_columns && surd_is_recording (draft);
           c++)
        {
          double start = grid->columns[c].start - grid->columns[cell->column].start;

          if (for_table && done[c])
            continue;
          done[c] = TRUE;
          describe_track (draft, N_ ("Column width"), &grid->columns[c],
                          N_ ("width of the widest cell, with its padding"));
          surd_say (draft, _ ("This is column %u."), c + 1);
          surd_show_width (draft, cell->box, start, start + grid->columns[c].size);
        }
    }
}

static void
describe_grid (SurdDraft *draft, const SurdGrid *grid)
{
  surd_follow (draft, RULE);
  describe_columns (draft, grid);

  for (guint r = 0; r < grid->n_rows; r++)
    {
      surd_about (draft, draft->styled->children[r]->box);
      if (surd_is_recording (draft))
        describe_row (draft, draft->styled->children[r]->box, &grid->rows[r],
                      grid->contents[r].ascent, r);
    }
}

/* Gives a row and its cells the sizes of their tracks. */
static void
fit_row (const SurdDraft *draft, SurdGrid *grid, guint r)
{
  SurdBox *row = draft->styled->children[r]->box;
  double width = grid->columns[grid->n_columns].start;
  double ascent = grid->contents[r].ascent;
  SurdBounds reach = SURD_NO_BOUNDS;

  for (guint i = grid->contents[r].first_cell; i < grid->contents[r + 1].first_cell; i++)
    {
      const SurdCell *cell = &grid->cells[i];
      double start = grid->columns[cell->column].start;
      double end = grid->columns[cell->column + cell->n_columns].start;
      double height = cell->n_rows > 1 ? grid->rows[r + cell->n_rows].start - grid->rows[r].start
                                       : grid->rows[r].size;

      resize_cell (cell->box, (SurdSize){ end - start, ascent, height - ascent });
      cell->box->offset = (SurdPoint){ draft->style->rtl ? width - end : start, 0 };
      surd_bounds_include (&reach, surd_box_get_bounds (cell->box), cell->box->offset);
    }

  resize (row, (SurdSize){ width, ascent, grid->rows[r].size - ascent });
  row->content = (SurdPoint){ 0, 0 };
  surd_box_set_reach (row, reach);
  grid->contents[r].bounds = surd_box_get_bounds (row);
}

static gboolean
same_starts (const SurdTrack *a, const SurdTrack *b, guint n_tracks)
{
  for (guint i = 0; i <= n_tracks; i++)
    if (a[i].start != b[i].start)
      return FALSE;

  return TRUE;
}

/* Sizes the tracks, and fits and moves the rows that this or @changed_row bears on. */
static void
size_tracks (const SurdDraft *draft, SurdGrid *grid, guint changed_row)
{
  const SurdDecoration *decoration = draft->styled->decoration;
  g_autofree SurdTrack *old_columns = grid->columns;
  const SurdTrack *old_rows = grid->rows;
  gboolean all_changed;

  grid->columns = surd_grid_size_columns (grid, surd_draft_fit_width (draft, 0), FALSE);
  surd_grid_size_rows (grid, decoration != NULL && decoration->height > 0 ? decoration->height : 0);
  all_changed = old_rows == NULL || !same_starts (old_columns, grid->columns, grid->n_columns) ||
                (grid->has_row_spans && !same_starts (old_rows, grid->rows, grid->n_rows));

  for (guint r = 0; r < grid->n_rows; r++)
    {
      gboolean is_resized =
          all_changed || r == changed_row || old_rows[r].size != grid->rows[r].size;

      if (is_resized)
        fit_row (draft, grid, r);
      if (is_resized || old_rows[r].start != grid->rows[r].start)
        draft->styled->children[r]->box->offset =
            (SurdPoint){ 0, grid->rows[r].start + grid->contents[r].ascent };
    }
}

/* The table has a grid already if no more than one of its rows has changed. */
static const SurdGrid *
update_grid (SurdDraft *draft)
{
  const SurdStyled *table = draft->styled;
  SurdGrid **grid = &table->box->grid;

  if (table->box_is_valid)
    return *grid;

  if (*grid != NULL)
    {
      surd_lay_out (draft->pass, table->children[table->changed_child], SURD_UNCONSTRAINED);
      if (!surd_grid_update_row (*grid, table, table->changed_child))
        g_clear_pointer (grid, surd_grid_free);
    }

  if (*grid == NULL)
    {
      for (guint r = 0; r < table->n_children; r++)
        surd_lay_out (draft->pass, table->children[r], SURD_UNCONSTRAINED);
      *grid = surd_grid_new (table);
    }
  size_tracks (draft, *grid, table->changed_child);

  return *grid;
}

void
surd_lay_out_table (SurdDraft *draft)
{
  const SurdDecoration *decoration = draft->styled->decoration;
  double above = decoration != NULL ? surd_decoration_get_inset (decoration, SURD_TOP) : 0;
  double below = decoration != NULL ? surd_decoration_get_inset (decoration, SURD_BOTTOM) : 0;
  const SurdGrid *grid = update_grid (draft);
  g_autofree SurdTrack *intrinsic =
      surd_grid_size_columns (grid, surd_draft_fit_width (draft, 0), TRUE);
  double height = grid->rows[grid->n_rows].start;

  draft->metrics.width = grid->columns[grid->n_columns].start;
  draft->metrics.intrinsic_width = intrinsic[grid->n_columns].start;
  surd_draft_enclose (draft, 0, height);
  for (guint r = 0; r < grid->n_rows; r++)
    surd_bounds_include (&draft->reach, grid->contents[r].bounds,
                         (SurdPoint){ 0, grid->rows[r].start + grid->contents[r].ascent });

  surd_follow (draft, SURD_CORE ("Table or Matrix <mtable>"));
  draft->shift =
      above - surd_sum (draft, N_ ("Ascent of the table"), surd_constant (draft, AXIS_HEIGHT),
                        surd_term (N_ ("half the table’s height"), (above + height + below) / 2));
  surd_say (draft, "%s", _ ("A table is centred on the math axis."));
  surd_show_height (draft, NULL, 0, draft->shift - above);

  if (draft->recorder != NULL)
    describe_grid (draft, grid);
}
