/* How the rows and columns of a table got their sizes, for the inspector. */

#include "config.h"

#include "layout/surd-grid.h"
#include "layout/surd-steps.h"

#define RULE "CSS Table Module Level 3, “Layout”"

static void
describe_gap (SurdDraft *draft, const SurdGrid *grid, const SurdTrackFormat *format, guint index)
{
  gboolean of_rows = format == &grid->format.rows;
  const char *given = of_rows ? N_ ("rowspacing") : N_ ("columnspacing");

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
          describe_gap (draft, grid, &grid->format.columns, c);
        }
    }
}

void
surd_grid_describe (const SurdGrid *grid, SurdDraft *draft)
{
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
