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

static SurdCell
read_cell (const SurdGrid *grid, const SurdStyled *styled, guint row, guint column)
{
  const SurdBox *box = styled->box;
  guint n_rows = read_span (styled, SURD_ATTRIBUTE_ROWSPAN, MAX_ROW_SPAN);
  guint n_columns = read_span (styled, SURD_ATTRIBUTE_COLUMNSPAN, MAX_COLUMN_SPAN);

  /* A row span of 0 runs to the last row. */
  n_rows = MIN (n_rows > 0 ? n_rows : MAX_ROW_SPAN, grid->n_rows - row);

  return (SurdCell){ styled->box,
                     row,
                     column,
                     n_rows,
                     MAX (n_columns, 1),
                     box->natural.width,
                     box->metrics.intrinsic_width,
                     box->natural.descent };
}

static void
read_row (SurdGridRow *contents, const SurdStyled *row)
{
  const SurdDecoration *decoration = row->decoration;

  contents->ascent = row->box->natural.ascent -
                     (decoration != NULL ? surd_decoration_get_inset (decoration, SURD_TOP) : 0);
  contents->least_height = decoration != NULL && decoration->height > 0 ? decoration->height : 0;
}

SurdGrid *
surd_grid_new (const SurdStyled *table)
{
  g_autoptr (GArray) busy_until = g_array_new (FALSE, TRUE, sizeof (guint)); /* a row, by column */
  SurdGrid *grid = g_new0 (SurdGrid, 1);

  grid->n_rows = table->n_children;
  grid->contents = g_new0 (SurdGridRow, grid->n_rows + 1);
  for (guint r = 0; r < grid->n_rows; r++)
    grid->contents[r + 1].first_cell =
        grid->contents[r].first_cell + table->children[r]->n_children;
  grid->cells = g_new (SurdCell, grid->contents[grid->n_rows].first_cell + 1);

  for (guint r = 0; r < grid->n_rows; r++)
    {
      const SurdStyled *row = table->children[r];

      read_row (&grid->contents[r], row);
      for (guint i = 0, c = 0; i < row->n_children; i++)
        {
          SurdCell *cell = &grid->cells[grid->n_cells++];

          while (c < busy_until->len && g_array_index (busy_until, guint, c) > r)
            c++;
          *cell = read_cell (grid, row->children[i], r, c);
          grid->has_row_spans |= cell->n_rows > 1;

          if (c + cell->n_columns > busy_until->len)
            g_array_set_size (busy_until, c + cell->n_columns);
          for (; c < cell->column + cell->n_columns; c++)
            g_array_index (busy_until, guint, c) =
                MAX (g_array_index (busy_until, guint, c), r + cell->n_rows);
        }
    }
  grid->n_columns = busy_until->len;

  return grid;
}

void
surd_grid_free (SurdGrid *grid)
{
  g_free (grid->cells);
  g_free (grid->contents);
  g_free (grid->rows);
  g_free (grid->old_rows);
  g_free (grid->columns);
  g_free (grid);
}

gboolean
surd_grid_update_row (SurdGrid *grid, const SurdStyled *table, guint row)
{
  const SurdStyled *styled = table->children[row];
  SurdGridRow *contents = &grid->contents[row];

  if (styled->n_children != contents[1].first_cell - contents->first_cell)
    return FALSE;

  read_row (contents, styled);
  for (guint i = 0; i < styled->n_children; i++)
    {
      SurdCell *cell = &grid->cells[contents->first_cell + i];
      SurdCell now = read_cell (grid, styled->children[i], row, cell->column);

      if (now.n_rows != cell->n_rows || now.n_columns != cell->n_columns)
        return FALSE;
      *cell = now;
    }

  return TRUE;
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

static SurdTrack *
line_up (SurdTrack *tracks, guint n_tracks, double least)
{
  if (least > 0)
    spread (tracks, n_tracks, least, NULL);
  for (guint i = 0; i < n_tracks; i++)
    tracks[i + 1].start = tracks[i].start + tracks[i].size;
  tracks[n_tracks].start = MAX (tracks[n_tracks].start, least);

  return tracks;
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

static inline double
width_of (const SurdCell *cell, gboolean intrinsic)
{
  return intrinsic ? cell->intrinsic_width : cell->width;
}

SurdTrack *
surd_grid_size_columns (const SurdGrid *grid, double least, gboolean intrinsic)
{
  g_autoptr (GPtrArray) spanning = g_ptr_array_new ();
  SurdTrack *columns = g_new0 (SurdTrack, grid->n_columns + 1);

  for (SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      if (cell->n_columns > 1)
        g_ptr_array_add (spanning, cell);
      else if (width_of (cell, intrinsic) > columns[cell->column].size)
        columns[cell->column] = (SurdTrack){ width_of (cell, intrinsic), .set_by = cell->box };
    }

  g_ptr_array_sort (spanning, compare_column_spans);
  for (guint i = 0; i < spanning->len; i++)
    {
      const SurdCell *cell = spanning->pdata[i];

      spread (columns + cell->column, cell->n_columns, width_of (cell, intrinsic), cell->box);
    }

  return line_up (columns, grid->n_columns, least);
}

void
surd_grid_size_rows (SurdGrid *grid, double least)
{
  g_autoptr (GPtrArray) spanning = g_ptr_array_new ();
  SurdTrack *rows = grid->old_rows != NULL ? grid->old_rows : g_new0 (SurdTrack, grid->n_rows + 1);

  grid->old_rows = grid->rows;
  grid->rows = rows;

  for (guint r = 0; r < grid->n_rows; r++)
    rows[r] = (SurdTrack){ grid->contents[r].least_height };

  for (SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      double height = grid->contents[cell->row].ascent + cell->descent;

      if (cell->n_rows > 1)
        g_ptr_array_add (spanning, cell);
      else if (height > rows[cell->row].size)
        rows[cell->row] = (SurdTrack){ height, .set_by = cell->box };
    }

  g_ptr_array_sort (spanning, compare_row_spans);
  for (guint i = 0; i < spanning->len; i++)
    {
      const SurdCell *cell = spanning->pdata[i];

      spread (rows + cell->row, cell->n_rows, grid->contents[cell->row].ascent + cell->descent,
              cell->box);
    }

  line_up (rows, grid->n_rows, least);
}
