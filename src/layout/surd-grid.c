#include "layout/surd-grid.h"

#include "layout/surd-align-groups.h"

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

/* The slots that child @index of a row covers. */
static SurdCell
read_slots (const SurdGrid *grid, const SurdStyled *parent, guint index, guint row, guint column)
{
  const SurdStyled *styled = parent->children[index];
  guint n_rows = read_span (styled, SURD_ATTRIBUTE_ROWSPAN, MAX_ROW_SPAN);
  guint n_columns = read_span (styled, SURD_ATTRIBUTE_COLUMNSPAN, MAX_COLUMN_SPAN);

  if (index == 0 && parent->element == SURD_ELEMENT_MLABELEDTR)
    return (SurdCell){ styled->box, row, 0, 1, 0 };

  /* Spans push the later cells along, so a short text could ask for millions of columns. */
  if (column >= MAX_COLUMN_SPAN)
    return (SurdCell){ styled->box, row, column, 1, 1 };

  /* A row span of 0 runs to the last row. */
  n_rows = MIN (n_rows > 0 ? n_rows : MAX_ROW_SPAN, grid->n_rows - row);

  return (SurdCell){ styled->box, row, column, n_rows, MAX (n_columns, 1) };
}

/* The width that the cell's lines are broken to, or 0 unless all its columns have a fixed one. */
static float
find_line_width (const SurdGrid *grid, const SurdCell *cell)
{
  const SurdTableFormat *format = &grid->format;
  double width = -surd_cell_get_insets (cell->box, SURD_LEFT);

  if (format->column_widths == NULL || cell->n_columns == 0 || cell->stretch != SURD_STRETCH_NONE)
    return 0;

  for (guint c = cell->column; c < cell->column + cell->n_columns; c++)
    {
      if (surd_table_format_get_fixed_width (format, c) < 0)
        return 0;
      width += surd_table_format_get_fixed_width (format, c);
      if (c > cell->column)
        width += surd_table_format_get_gap (format, &format->columns, c - 1);
    }

  return (float) MAX (width, 1);
}

static void
measure_cell (SurdGrid *grid, SurdCell *cell, SurdPass *pass)
{
  SurdStyled *styled;

  g_assert (cell->box != NULL);
  styled = cell->box->styled;

  cell->row_align = surd_table_format_get_row_align (&grid->format, styled, cell->row);
  cell->column_align = surd_table_format_get_column_align (&grid->format, styled, cell->column);
  cell->stretch = cell->n_columns > 0 ? surd_cell_get_stretch (styled) : SURD_STRETCH_NONE;
  cell->is_plain = styled->decoration == NULL && !styled->may_hold_groups && cell->n_columns > 0 &&
                   cell->row_align == SURD_ROW_ALIGN_BASELINE && cell->stretch == SURD_STRETCH_NONE;
  grid->may_stretch |= cell->stretch != SURD_STRETCH_NONE;
  grid->has_labels |= cell->n_columns == 0;

  if (!surd_align_groups_measure (grid, cell, pass))
    surd_cell_lay_out (styled, pass,
                       (SurdConstraint){ .line_width = find_line_width (grid, cell) });
  cell->width = cell->box->natural.width;
  cell->intrinsic_width = cell->box->metrics.intrinsic_width;
}

/* A row of nothing but `mspace` has the height that its author gave it. */
static gboolean
is_spacer (const SurdStyled *row)
{
  gboolean has_space = FALSE;

  for (guint i = 0; i < row->n_children; i++)
    for (guint j = 0; j < row->children[i]->n_children; j++)
      {
        if (row->children[i]->children[j]->element != SURD_ELEMENT_MSPACE)
          return FALSE;
        has_space = TRUE;
      }

  return has_space;
}

static void
measure_row (SurdGrid *grid, SurdDraft *draft, guint r)
{
  const SurdStyled *row = draft->styled->children[r];
  SurdGridRow *contents = &grid->contents[r];
  SurdCell *first = grid->cells + contents->first_cell;
  SurdCell *end = first + row->n_children;
  double on_baseline = -G_MAXDOUBLE;
  double highest = first == end ? 0 : -G_MAXDOUBLE;

  for (SurdCell *cell = first; cell < end; cell++)
    {
      measure_cell (grid, cell, draft->pass);
      highest = MAX (highest, cell->box->natural.ascent);
      if (cell->row_align <= SURD_ROW_ALIGN_AXIS)
        on_baseline = MAX (on_baseline, cell->box->natural.ascent - surd_cell_get_drop (cell));
    }

  contents->box = row->box;
  contents->needs_fitting = TRUE;
  contents->ascent = on_baseline > -G_MAXDOUBLE ? on_baseline : highest;
  contents->least_height = 0;
  if (draft->profile->spaces_as_tex && !is_spacer (row))
    {
      contents->ascent = MAX (contents->ascent, SURD_STRUT_ASCENT * row->style.font_size);
      contents->least_height = contents->ascent + SURD_STRUT_DESCENT * row->style.font_size;
    }
  if (row->decoration != NULL && row->decoration->height > contents->least_height)
    contents->least_height = row->decoration->height;

  for (SurdCell *cell = first; cell < end; cell++)
    cell->descent =
        cell->box->natural.descent + (cell->row_align <= SURD_ROW_ALIGN_AXIS
                                          ? surd_cell_get_drop (cell)
                                          : cell->box->natural.ascent - contents->ascent);
}

/* @busy_until has, for each column, the first row that no cell so far covers. */
static void
read_row (SurdGrid *grid, SurdDraft *draft, guint r, GArray *busy_until)
{
  SurdStyled *row = draft->styled->children[r];

  surd_lay_out (draft->pass, row, SURD_UNCONSTRAINED);
  for (guint i = 0, c = 0; i < row->n_children; i++)
    {
      SurdCell *cell = &grid->cells[grid->contents[r].first_cell + i];

      while (c < busy_until->len && g_array_index (busy_until, guint, c) > r)
        c++;
      *cell = read_slots (grid, row, i, r, c);
      if (cell->n_columns == 0)
        continue;
      grid->has_row_spans |= cell->n_rows > 1;

      if (c + cell->n_columns > busy_until->len)
        g_array_set_size (busy_until, c + cell->n_columns);
      for (; c < cell->column + cell->n_columns; c++)
        g_array_index (busy_until, guint, c) =
            MAX (g_array_index (busy_until, guint, c), r + cell->n_rows);
    }
  grid->n_columns = MAX (grid->n_columns, busy_until->len);
  measure_row (grid, draft, r);
}

static void
copy_row (SurdGrid *grid, guint r, const SurdGrid *old, guint old_r)
{
  guint first_cell = grid->contents[r].first_cell;
  const SurdCell *from = old->cells + old->contents[old_r].first_cell;

  grid->contents[r] = old->contents[old_r];
  grid->contents[r].first_cell = first_cell;
  grid->rows[r] = old->rows[old_r];

  for (guint i = first_cell; i < grid->contents[r + 1].first_cell; i++)
    {
      SurdCell *cell = &grid->cells[i];

      *cell = *from++;
      cell->row = r;
      grid->n_columns = MAX (grid->n_columns, cell->column + cell->n_columns);
      grid->has_labels |= cell->n_columns == 0;
    }
}

/* The row of @old that row @r of @table is, unchanged; or -1. The last is never one, since a span
 * may have been cut short there. */
static int
find_old_row (const SurdGrid *old, const SurdStyled *table, guint r)
{
  guint changed = table->changed_child;
  int old_r;

  if (old == NULL)
    return -1;

  old_r = r < changed ? (int) r : (int) (r + old->n_rows) - (int) table->n_children;

  return (r < changed || (r > changed && old_r > (int) changed)) && old_r + 1 < (int) old->n_rows
             ? old_r
             : -1;
}

SurdGrid *
surd_grid_new (SurdDraft *draft, const SurdGrid *old)
{
  g_autoptr (GArray) busy_until = g_array_new (FALSE, TRUE, sizeof (guint));
  const SurdStyled *table = draft->styled;
  SurdGrid *grid = g_new0 (SurdGrid, 1);

  /* These tie a row's cells to its number, or to other rows. */
  if (old != NULL && (old->has_row_spans || old->groups != NULL || old->format.rows.align != NULL))
    old = NULL;

  surd_table_format_init (&grid->format, draft);
  grid->n_rows = table->n_children;
  grid->contents = g_new0 (SurdGridRow, grid->n_rows + 1);
  for (guint r = 0; r < grid->n_rows; r++)
    {
      int old_r = find_old_row (old, table, r);

      grid->n_cells += old_r >= 0
                           ? old->contents[old_r + 1].first_cell - old->contents[old_r].first_cell
                           : table->children[r]->n_children;
      grid->contents[r + 1].first_cell = grid->n_cells;
    }
  grid->cells = g_new0 (SurdCell, grid->n_cells + 1);
  grid->rows = g_new0 (SurdTrack, grid->n_rows + 1);

  for (guint r = 0; r < grid->n_rows; r++)
    {
      int old_r = grid->has_row_spans ? -1 : find_old_row (old, table, r);

      if (old_r >= 0)
        copy_row (grid, r, old, old_r);
      else
        read_row (grid, draft, r, busy_until);
    }

  if (old != NULL)
    {
      grid->may_stretch |= old->may_stretch;
      grid->margins = old->margins;
      if (old->n_columns == grid->n_columns)
        grid->columns = g_memdup2 (old->columns, (old->n_columns + 1) * sizeof (SurdTrack));
    }

  return grid;
}

void
surd_grid_free (SurdGrid *grid)
{
  surd_table_format_clear (&grid->format);
  g_clear_pointer (&grid->groups, g_hash_table_unref);
  g_free (grid->cells);
  g_free (grid->contents);
  g_free (grid->rows);
  g_free (grid->old_rows);
  g_free (grid->columns);
  g_free (grid);
}

gboolean
surd_grid_update_row (SurdGrid *grid, SurdDraft *draft, guint row)
{
  SurdStyled *styled = draft->styled->children[row];
  const SurdGridRow *contents = &grid->contents[row];

  if (styled->n_children != contents[1].first_cell - contents->first_cell)
    return FALSE;

  surd_lay_out (draft->pass, styled, SURD_UNCONSTRAINED);
  for (guint i = 0; i < styled->n_children; i++)
    {
      SurdCell *cell = &grid->cells[contents->first_cell + i];
      SurdCell now = read_slots (grid, styled, i, row, cell->column);

      if (now.n_rows != cell->n_rows || now.n_columns != cell->n_columns)
        return FALSE;
      *cell = now;
    }
  measure_row (grid, draft, row);

  return TRUE;
}
