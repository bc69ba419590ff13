/* How the rows and columns of a table got their sizes, for the inspector. */

#include "config.h"

#include "layout/surd-grid.h"
#include "layout/surd-steps.h"

#define RULE "CSS Table Module Level 3, “Layout”"

static void
describe_gap (SurdDraft *draft, const SurdGrid *grid, const SurdTrackFormat *format, guint index)
{
  gboolean of_rows = format == &grid->format.rows;
  const char *given = of_rows ? "rowspacing" : "columnspacing";

  if (!draft->style->reads_all_attributes ||
      index + 1 >= (of_rows ? grid->n_rows : grid->n_columns))
    return;

  surd_follow (draft, SURD_TABLE_RULE);
  surd_sum (draft, of_rows ? N_ ("Space below the row") : N_ ("Space after the column"),
            surd_term (format->spacing != NULL ? given : N_ ("the default spacing"),
                       surd_table_format_get_gap (&grid->format, format, index)));
  surd_follow (draft, RULE);
}

static void
describe_track (SurdDraft *draft, const char *name, const SurdTrack *track, const char *reason)
{
  if (track->set_by_attribute)
    surd_sum (draft, name, surd_term (N_ ("what the table’s attributes ask for"), track->size));
  else if (track->set_by_span)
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

  if (draft->style->reads_all_attributes && !track->set_by_span && !track->set_by_attribute)
    surd_sum (
        draft, N_ ("Row height"),
        surd_term_of (highest, N_ ("ascent of the highest cell, or of a line of text"), ascent),
        surd_term_of (track->set_by, N_ ("descent of the deepest cell, or of a line of text"),
                      track->size - ascent));
  else if (track->set_by != NULL && !track->set_by_span)
    surd_sum (draft, N_ ("Row height"),
              surd_term_of (highest, N_ ("ascent of the highest cell, with its padding"), ascent),
              surd_term_of (track->set_by, N_ ("descent of the deepest cell, with its padding"),
                            track->size - ascent));
  else
    describe_track (draft, N_ ("Row height"), track, NULL);
  surd_say (draft,
            draft->style->reads_all_attributes ? _ ("This is row %u.")
                                               : _ ("The cells of row %u share a baseline."),
            index + 1);
  surd_show_height (draft, row, -ascent, track->size - ascent);
}

static void
describe_label (SurdDraft *draft, const SurdGrid *grid)
{
  surd_follow (draft, SURD_MATHML3 ("3.5.3", "Labeled Row in Table or Matrix <mlabeledtr>"));
  surd_sum (draft, N_ ("Least space beside the label"),
            surd_term ("minlabelspacing", grid->format.label_spacing));
  if (grid->margins.labels_overlap)
    surd_say (draft, "%s",
              _ ("There is no room for that, so the label stands above or below its row."));
  else if (grid->format.has_labels_on_left)
    surd_say (
        draft, "%s",
        _ ("The label is at the left margin, and the columns as near the middle as it allows."));
  else
    surd_say (
        draft, "%s",
        _ ("The label is at the right margin, and the columns as near the middle as it allows."));
}

/* Only for the cell in focus, since a table would have two steps for each. */
static void
describe_cell (SurdDraft *draft, const SurdGrid *grid, const SurdCell *cell)
{
  static const char *const in_row[] = {
    [SURD_ROW_ALIGN_BASELINE] = N_ ("The content shares the row’s baseline."),
    [SURD_ROW_ALIGN_AXIS] = N_ ("The content shares the row’s math axis, as rowalign asks."),
    [SURD_ROW_ALIGN_TOP] = N_ ("The content is at the top, as rowalign asks."),
    [SURD_ROW_ALIGN_CENTER] = N_ ("The content is midway up, as rowalign asks."),
    [SURD_ROW_ALIGN_BOTTOM] = N_ ("The content is at the bottom, as rowalign asks."),
  };

  surd_follow (draft, SURD_TABLE_RULE);
  surd_note (draft, N_ ("Alignment in the row"), "%s", _ (in_row[cell->row_align]));
  if (cell->n_columns == 0)
    describe_label (draft, grid);
  else if (cell->column_align == SURD_ALIGN_CENTER)
    surd_note (draft, N_ ("Alignment in the column"), "%s", _ ("The content is centred."));
  else
    surd_note (draft, N_ ("Alignment in the column"), "%s",
               _ ("The content is at one side, as columnalign or text-align asks."));
  surd_follow (draft, RULE);
}

static void
describe_frame (SurdDraft *draft, const SurdGrid *grid)
{
  const SurdTableFormat *format = &grid->format;

  surd_follow (draft, SURD_TABLE_RULE);
  surd_sum (draft, N_ ("Margin beside the columns"),
            surd_term (N_ ("the frame and its framespacing"), format->columns.margin));
  surd_sum (draft, N_ ("Margin above and below the rows"),
            surd_term (N_ ("the frame and its framespacing"), format->rows.margin));
}

/* A column is explained with the cell in focus, or for the table with its own first cell. */
static void
describe_columns (SurdDraft *draft, const SurdGrid *grid)
{
  gboolean for_table = draft->recorder->focus == draft->recorder->box;
  g_autofree gboolean *done = g_new0 (gboolean, grid->n_columns + 1);

  for (const SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      surd_about (draft, cell->box);
      if (cell->box == draft->recorder->focus && draft->style->reads_all_attributes)
        describe_cell (draft, grid, cell);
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
          describe_gap (draft, grid, &grid->format.columns, c);
        }
    }
}

void
surd_grid_describe (const SurdGrid *grid, SurdDraft *draft)
{
  if (grid->format.frame != SURD_LINE_NONE)
    describe_frame (draft, grid);

  surd_follow (draft, RULE);
  describe_columns (draft, grid);

  for (guint r = 0; r < grid->n_rows; r++)
    {
      surd_about (draft, draft->styled->children[r]->box);
      if (surd_is_recording (draft))
        describe_row (draft, draft->styled->children[r]->box, &grid->rows[r],
                      surd_grid_get_ascent (grid, r), r);
      describe_gap (draft, grid, &grid->format.rows, r);
    }
}
