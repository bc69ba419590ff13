/* The sizes of a table's rows and columns: CSS's automatic table layout, within what MathML 3's
 * attributes ask. */

#include <math.h>

#include "layout/surd-grid.h"

/* CSS Tables 3: what is @lacking is shared in proportion to size, or evenly among empty tracks.
 * Those whose size an attribute gives take none. Returns FALSE if all are such. */
static gboolean
spread (SurdTrack *tracks, guint n_tracks, double lacking, const SurdBox *cell)
{
  double total = 0;
  guint n_free = 0;

  for (guint i = 0; i < n_tracks && lacking > 0; i++)
    if (!tracks[i].set_by_attribute)
      {
        total += tracks[i].size;
        n_free++;
      }

  for (guint i = 0; i < n_tracks && n_free > 0; i++)
    if (!tracks[i].set_by_attribute)
      {
        tracks[i].size += total > 0 ? lacking * tracks[i].size / total : lacking / n_free;
        tracks[i].set_by = cell;
        tracks[i].set_by_span = TRUE;
      }

  return n_free > 0;
}

/* Of @n_tracks from @first, with the gaps between them. */
static double
measure (const SurdGrid *grid,
         const SurdTrackFormat *format,
         const SurdTrack *tracks,
         guint first,
         guint n_tracks)
{
  double size = 0;

  for (guint i = first; i < first + n_tracks; i++)
    size +=
        tracks[i].size + (i > first ? surd_table_format_get_gap (&grid->format, format, i - 1) : 0);

  return size;
}

static void
equalize (SurdTrack *tracks, guint n_tracks)
{
  double largest = 0;

  for (guint i = 0; i < n_tracks; i++)
    largest = MAX (largest, tracks[i].size);

  for (guint i = 0; i < n_tracks; i++)
    if (tracks[i].size < largest)
      tracks[i] = (SurdTrack){ largest, .lead = (float) (largest - tracks[i].size) / 2,
                               .set_by_attribute = TRUE };
}

static void
line_up (const SurdGrid *grid,
         const SurdTrackFormat *format,
         SurdTrack *tracks,
         guint n_tracks,
         double least)
{
  gboolean is_even = format->spacing == NULL && format->lines == NULL;
  double lacking =
      least > 0 ? least - 2 * format->margin - measure (grid, format, tracks, 0, n_tracks) : 0;
  double position = format->margin;

  if (lacking > 0 && (format->are_equal || !spread (tracks, n_tracks, lacking, NULL)))
    {
      for (guint i = 0; i < n_tracks; i++)
        tracks[i].set_by_attribute = FALSE;
      spread (tracks, n_tracks, lacking, NULL);
    }

  for (guint i = 0; i < n_tracks; i++)
    {
      tracks[i].start = position;
      if (i + 1 == n_tracks)
        position += tracks[i].size;
      else
        position +=
            tracks[i].size + (is_even ? format->default_spacing
                                      : surd_table_format_get_gap (&grid->format, format, i));
    }
  tracks[n_tracks].start = MAX (position + format->margin, least);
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

static void
set_width (SurdTrack *column, double width)
{
  *column = (SurdTrack){ width, .set_by_attribute = TRUE };
}

static double
measure_table (const SurdGrid *grid, const SurdTrack *columns)
{
  return measure (grid, &grid->format.columns, columns, 0, grid->n_columns) +
         2 * grid->format.columns.margin;
}

/* The part of the table's width that a column is to have, or 0. */
static double
get_part (const SurdGrid *grid, guint column)
{
  SurdListItem width = surd_list_get (grid->format.column_widths, column);

  return width.length.is_relative && width.length.value > 0.001 ? MIN (width.length.value, 1) : 0;
}

/* With no width given, the table is the narrowest in which each percentage holds its cells.
 * Returns that width, or 0 if there is no percentage. */
static double
apply_percentages (const SurdGrid *grid, SurdTrack *columns)
{
  double rest = measure_table (grid, columns);
  double parts = 0;
  double width = 0;

  for (guint c = 0; c < grid->n_columns; c++)
    if (get_part (grid, c) > 0)
      {
        parts += get_part (grid, c);
        rest -= columns[c].size;
        width = MAX (width, columns[c].size / get_part (grid, c));
      }

  /* Percentages that leave next to nothing for the rest only keep their proportions. */
  if (parts < 0.95)
    width = MAX (width, rest / (1 - parts));

  for (guint c = 0; c < grid->n_columns; c++)
    if (get_part (grid, c) > 0)
      set_width (&columns[c], width * get_part (grid, c));

  return parts > 0 ? width : 0;
}

static gboolean
is_fit (const SurdGrid *grid, guint column)
{
  return surd_list_get (grid->format.column_widths, column).keyword == SURD_COLUMN_FIT;
}

/* The `fit` columns share equally what the others leave of @width, but hold their cells. */
static void
apply_fit (const SurdGrid *grid, SurdTrack *columns, double width)
{
  double left = width - measure_table (grid, columns);
  double widest = 0;
  guint n_fit = 0;

  for (guint c = 0; c < grid->n_columns; c++)
    if (is_fit (grid, c))
      {
        left += columns[c].size;
        widest = MAX (widest, columns[c].size);
        n_fit++;
      }

  for (guint c = 0; c < grid->n_columns && n_fit > 0; c++)
    if (is_fit (grid, c) && (width == 0 || left / n_fit >= widest))
      set_width (&columns[c], width == 0 ? widest : left / n_fit);
}

SurdTrack *
surd_grid_size_columns (const SurdGrid *grid, double least, gboolean intrinsic)
{
  const SurdTableFormat *format = &grid->format;
  g_autoptr (GPtrArray) spanning = g_ptr_array_new ();
  SurdTrack *columns = g_new0 (SurdTrack, grid->n_columns + 1);

  for (SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    {
      if (cell->n_columns > 1)
        g_ptr_array_add (spanning, cell);
      else if (width_of (cell, intrinsic) > columns[cell->column].size && cell->n_columns == 1)
        columns[cell->column] = (SurdTrack){ width_of (cell, intrinsic), .set_by = cell->box };
    }

  for (guint c = 0; c < grid->n_columns && format->column_widths != NULL; c++)
    if (surd_table_format_get_fixed_width (format, c) >= 0)
      set_width (&columns[c], surd_table_format_get_fixed_width (format, c));

  g_ptr_array_sort (spanning, compare_column_spans);
  for (guint i = 0; i < spanning->len; i++)
    {
      const SurdCell *cell = spanning->pdata[i];

      spread (columns + cell->column, cell->n_columns,
              width_of (cell, intrinsic) -
                  measure (grid, &format->columns, columns, cell->column, cell->n_columns),
              cell->box);
    }

  least = MAX (least, format->width);
  if (format->columns.are_equal)
    equalize (columns, grid->n_columns);
  else if (format->column_widths != NULL)
    {
      if (format->width == 0)
        least = fmax (least, apply_percentages (grid, columns));
      apply_fit (grid, columns, least > 0 ? least : format->available_width);
    }
  line_up (grid, &format->columns, columns, grid->n_columns, least);

  return columns;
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

      spread (rows + cell->row, cell->n_rows,
              grid->contents[cell->row].ascent + cell->descent -
                  measure (grid, &grid->format.rows, rows, cell->row, cell->n_rows),
              cell->box);
    }

  if (grid->format.rows.are_equal)
    equalize (rows, grid->n_rows);
  line_up (grid, &grid->format.rows, rows, grid->n_rows, least);
}
