/* MathML 3, 3.5.1.2: `frame`, `rowlines` and `columnlines`. */

#include "layout/surd-grid.h"

/* The lines of one direction. They lie between @tracks, and run across @crossed. */
typedef struct
{
  const SurdGrid *grid;
  SurdDraft *draft;
  gboolean are_vertical;
  const SurdTrack *tracks;
  const SurdTrack *crossed;
  guint n_tracks;
  guint n_crossed;
} Lines;

static void
draw (const Lines *lines, SurdLineStyle style, double middle, double from, double to)
{
  double thickness = lines->grid->format.line_thickness;
  double edge = middle - thickness / 2;
  double width = lines->are_vertical ? thickness : to - from;
  double left = surd_grid_get_left (lines->grid, lines->are_vertical ? edge : from, width,
                                    lines->draft->style->rtl);

  if (style != SURD_LINE_NONE && to > from && thickness > 0)
    surd_draft_add_rule (lines->draft, left, lines->are_vertical ? from : edge, width,
                         lines->are_vertical ? to - from : thickness)
        ->line_style = style;
}

/* The middle of the gap before a track, or the table's edge. */
static double
boundary (const SurdTrack *tracks, guint n_tracks, guint index)
{
  if (index == 0 || index == n_tracks)
    return index == 0 ? 0 : tracks[index].start;

  return (tracks[index - 1].start + tracks[index - 1].size + tracks[index].start) / 2;
}

/* Draws the line before track @index, across the tracks from @first up to @end. */
static void
draw_between (const Lines *lines, const GArray *styles, guint index, guint first, guint end)
{
  double half = lines->grid->format.line_thickness / 2;

  /* It ends at the far side of a line that it meets. */
  if (first < end)
    draw (lines, surd_list_get (styles, index - 1).keyword,
          boundary (lines->tracks, lines->n_tracks, index),
          boundary (lines->crossed, lines->n_crossed, first) - (first > 0 ? half : 0),
          boundary (lines->crossed, lines->n_crossed, end) + (end < lines->n_crossed ? half : 0));
}

static int
compare_columns (gconstpointer a, gconstpointer b)
{
  return (int) (*(SurdCell *const *) a)->column - (int) (*(SurdCell *const *) b)->column;
}

static void
draw_inner_lines (const Lines *lines, const GArray *styles)
{
  const SurdGrid *grid = lines->grid;
  g_autoptr (GPtrArray) spanning = g_ptr_array_new ();
  g_autofree guint *drawn_to = g_new0 (guint, lines->n_tracks + 1);

  for (SurdCell *cell = grid->cells; cell < grid->cells + grid->n_cells; cell++)
    if ((lines->are_vertical ? cell->n_columns : cell->n_rows) > 1)
      g_ptr_array_add (spanning, cell);
  if (!lines->are_vertical)
    g_ptr_array_sort (spanning, compare_columns);

  for (guint i = 0; i < spanning->len; i++)
    {
      const SurdCell *cell = spanning->pdata[i];
      guint first = lines->are_vertical ? cell->column : cell->row;
      guint end = first + (lines->are_vertical ? cell->n_columns : cell->n_rows);
      guint stop = lines->are_vertical ? cell->row : cell->column;
      guint resume = stop + (lines->are_vertical ? cell->n_rows : cell->n_columns);

      for (guint line = first + 1; line < end; line++)
        {
          draw_between (lines, styles, line, drawn_to[line], stop);
          drawn_to[line] = MAX (drawn_to[line], resume);
        }
    }

  for (guint line = 1; line < lines->n_tracks; line++)
    draw_between (lines, styles, line, drawn_to[line], lines->n_crossed);
}

static void
draw_lines (const Lines *lines, const GArray *styles)
{
  const SurdTableFormat *format = &lines->grid->format;
  double length = lines->crossed[lines->n_crossed].start;
  double half = format->line_thickness / 2;

  draw (lines, format->frame, half, 0, length);
  draw (lines, format->frame, lines->tracks[lines->n_tracks].start - half, 0, length);
  if (styles != NULL)
    draw_inner_lines (lines, styles);
}

void
surd_grid_draw_lines (const SurdGrid *grid, SurdDraft *draft)
{
  draw_lines (
      &(Lines){ grid, draft, FALSE, grid->rows, grid->columns, grid->n_rows, grid->n_columns },
      grid->format.rows.lines);
  draw_lines (
      &(Lines){ grid, draft, TRUE, grid->columns, grid->rows, grid->n_columns, grid->n_rows },
      grid->format.columns.lines);
}
