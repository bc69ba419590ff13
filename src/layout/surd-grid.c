#include "config.h"

#include "layout/surd-align-groups.h"

/* HTML's limits. */
#define MAX_COLUMN_SPAN 1000
#define MAX_ROW_SPAN 65534

/* In ems. As TeX's strut does, this keeps the baselines of ordinary rows evenly spaced. */
#define STRUT_ASCENT 0.75
#define STRUT_DESCENT 0.25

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

  /* Spans push the later cells along, so a short text could otherwise ask for millions of columns.
   */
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

  contents->needs_fitting = TRUE;
  contents->ascent = on_baseline > -G_MAXDOUBLE ? on_baseline : highest;
  contents->least_height = 0;
  if (draft->profile->spaces_as_tex && !is_spacer (row))
    {
      contents->ascent = MAX (contents->ascent, STRUT_ASCENT * row->style.font_size);
      contents->least_height = contents->ascent + STRUT_DESCENT * row->style.font_size;
    }
  if (row->decoration != NULL && row->decoration->height > contents->least_height)
    contents->least_height = row->decoration->height;

  for (SurdCell *cell = first; cell < end; cell++)
    cell->descent =
        cell->box->natural.descent + (cell->row_align <= SURD_ROW_ALIGN_AXIS
                                          ? surd_cell_get_drop (cell)
                                          : cell->box->natural.ascent - contents->ascent);
}

SurdGrid *
surd_grid_new (SurdDraft *draft)
{
  g_autoptr (GArray) busy_until = g_array_new (FALSE, TRUE, sizeof (guint)); /* a row, by column */
  const SurdStyled *table = draft->styled;
  SurdGrid *grid = g_new0 (SurdGrid, 1);

  surd_table_format_init (&grid->format, draft);
  grid->n_rows = table->n_children;
  grid->contents = g_new0 (SurdGridRow, grid->n_rows + 1);
  for (guint r = 0; r < grid->n_rows; r++)
    grid->contents[r + 1].first_cell =
        grid->contents[r].first_cell + table->children[r]->n_children;
  grid->cells = g_new0 (SurdCell, grid->contents[grid->n_rows].first_cell + 1);

  for (guint r = 0; r < grid->n_rows; r++)
    {
      const SurdStyled *row = table->children[r];

      surd_lay_out (draft->pass, table->children[r], SURD_UNCONSTRAINED);
      for (guint i = 0, c = 0; i < row->n_children; i++)
        {
          SurdCell *cell = &grid->cells[grid->n_cells++];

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
      measure_row (grid, draft, r);
    }
  grid->n_columns = busy_until->len;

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
