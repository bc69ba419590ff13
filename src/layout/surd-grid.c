#include "layout/surd-grid.h"

/* HTML's limits. */
#define MAX_COLUMN_SPAN 1000
#define MAX_ROW_SPAN 65534

/* HTML's "rules for parsing non-negative integers", which ignore what follows the digits. */
static guint
read_span (const SurdStyled *cell, SurdAttribute attribute, guint largest)
{
  const char *text = surd_styled_get_attribute (cell, attribute);
  char *end = NULL;
  gint64 span = text != NULL ? g_ascii_strtoll (text, &end, 10) : 1;

  return span < 0 || (text != NULL && end == text) ? 1 : MIN (span, largest);
}

void
surd_grid_init (SurdGrid *grid, const SurdStyled *table)
{
  g_autoptr (GArray) busy_until = g_array_new (FALSE, TRUE, sizeof (guint)); /* a row, by column */
  guint n_cells = 0;

  for (guint r = 0; r < table->n_children; r++)
    n_cells += table->children[r]->n_children;
  *grid = (SurdGrid){ .cells = g_new (SurdCell, n_cells), .n_rows = table->n_children };

  for (guint r = 0; r < table->n_children; r++)
    for (guint i = 0, c = 0; i < table->children[r]->n_children; i++)
      {
        const SurdStyled *styled = table->children[r]->children[i];
        guint n_rows = read_span (styled, SURD_ATTRIBUTE_ROWSPAN, MAX_ROW_SPAN);
        guint n_columns = read_span (styled, SURD_ATTRIBUTE_COLUMNSPAN, MAX_COLUMN_SPAN);

        while (c < busy_until->len && g_array_index (busy_until, guint, c) > r)
          c++;

        /* A row span of 0 runs to the last row. */
        n_rows = MIN (n_rows > 0 ? n_rows : G_MAXUINT, grid->n_rows - r);
        n_columns = MAX (n_columns, 1);
        grid->cells[grid->n_cells++] = (SurdCell){ styled->box, r, c, n_rows, n_columns };

        if (c + n_columns > busy_until->len)
          g_array_set_size (busy_until, c + n_columns);
        for (; n_columns > 0; n_columns--, c++)
          g_array_index (busy_until, guint, c) =
              MAX (g_array_index (busy_until, guint, c), r + n_rows);
      }

  grid->n_columns = busy_until->len;
  grid->rows = g_new0 (SurdTrack, grid->n_rows + 1);
  grid->columns = g_new0 (SurdTrack, grid->n_columns + 1);
}

void
surd_grid_clear (SurdGrid *grid)
{
  g_free (grid->cells);
  g_free (grid->rows);
  g_free (grid->columns);
}

/* CSS Tables 3: what is lacking is shared in proportion to size, or evenly among empty tracks. */
static void
spread (SurdTrack *tracks, guint n_tracks, double size, const SurdBox *cell)
{
  double total = 0;

  for (guint i = 0; i < n_tracks; i++)
    total += tracks[i].size;

  for (guint i = 0; i < n_tracks && size > total; i++)
    {
      tracks[i].size = total > 0 ? tracks[i].size * size / total : size / n_tracks;
      tracks[i].set_by = cell;
      tracks[i].set_by_span = TRUE;
    }
}

static double
line_up (SurdTrack *tracks, guint n_tracks, double least)
{
  spread (tracks, n_tracks, least, NULL);
  for (guint i = 0; i < n_tracks; i++)
    tracks[i + 1].start = tracks[i].start + tracks[i].size;

  return MAX (tracks[n_tracks].start, least);
}

static int
compare_column_spans (gconstpointer a, gconstpointer b)
{
  return (int) (*(SurdCell *const *) a)->n_columns - (int) (*(SurdCell *const *) b)->n_columns;
}

static int
compare_row_spans (gconstpointer a, gconstpointer b)
{
  return (int) (*(SurdCell *const *) a)->n_rows - (int) (*(SurdCell *const *) b)->n_rows;
}

static double
width_of (const SurdCell *cell, gboolean intrinsic)
{
  return intrinsic ? cell->box->metrics.intrinsic_width : cell->box->natural.width;
}

double
surd_grid_size_columns (SurdGrid *grid, double least, gboolean intrinsic)
{
  g_autoptr (GPtrArray) spanning = g_ptr_array_new ();

  for (guint c = 0; c < grid->n_columns; c++)
    grid->columns[c] = (SurdTrack){ 0 };

  for (SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      if (cell->n_columns > 1)
        g_ptr_array_add (spanning, cell);
      else if (width_of (cell, intrinsic) > grid->columns[cell->column].size)
        grid->columns[cell->column] =
            (SurdTrack){ width_of (cell, intrinsic), .set_by = cell->box };
    }

  g_ptr_array_sort (spanning, compare_column_spans);
  for (guint i = 0; i < spanning->len; i++)
    {
      const SurdCell *cell = spanning->pdata[i];

      spread (grid->columns + cell->column, cell->n_columns, width_of (cell, intrinsic), cell->box);
    }

  return line_up (grid->columns, grid->n_columns, least);
}

double
surd_grid_size_rows (SurdGrid *grid, const SurdStyled *table, double least)
{
  g_autoptr (GPtrArray) spanning = g_ptr_array_new ();

  for (guint r = 0; r < grid->n_rows; r++)
    {
      const SurdSize *natural = &table->children[r]->box->natural;
      const SurdDecoration *decoration = table->children[r]->decoration;

      grid->rows[r].ascent =
          natural->ascent -
          (decoration != NULL ? surd_decoration_get_inset (decoration, SURD_TOP) : 0);
      grid->rows[r].size = decoration != NULL && decoration->height > 0 ? decoration->height : 0;
    }

  for (SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      SurdTrack *row = &grid->rows[cell->row];

      if (cell->n_rows > 1)
        g_ptr_array_add (spanning, cell);
      else if (row->ascent + cell->box->natural.descent > row->size)
        {
          row->size = row->ascent + cell->box->natural.descent;
          row->set_by = cell->box;
        }
    }

  g_ptr_array_sort (spanning, compare_row_spans);
  for (guint i = 0; i < spanning->len; i++)
    {
      const SurdCell *cell = spanning->pdata[i];

      spread (grid->rows + cell->row, cell->n_rows,
              grid->rows[cell->row].ascent + cell->box->natural.descent, cell->box);
    }

  return line_up (grid->rows, grid->n_rows, least);
}
