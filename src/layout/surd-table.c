/* MathML Core, "Tabular Math", and MathML 3, 3.5: the order in which a table sizes its tracks, and
 * where it and its labels stand. */

#include "config.h"

#include "layout/surd-align-groups.h"
#include "layout/surd-schemas.h"

static gboolean
same_tracks (const SurdTrack *a, const SurdTrack *b, guint n_tracks)
{
  for (guint i = 0; i < n_tracks; i++)
    if (a[i].start != b[i].start || a[i].size != b[i].size)
      return FALSE;

  return a[n_tracks].start == b[n_tracks].start;
}

static void
stretch_cells (SurdGrid *grid, SurdPass *pass, SurdStretch stretch)
{
  for (guint i = 0; i < grid->n_cells && grid->may_stretch; i++)
    if (grid->cells[i].stretch == stretch)
      surd_cell_stretch (&grid->cells[i], grid, pass);
}

/* NULL if the row has none. */
static const SurdCell *
get_label (const SurdGrid *grid, guint row)
{
  guint first = grid->contents[row].first_cell;

  return first < grid->contents[row + 1].first_cell && grid->cells[first].n_columns == 0
             ? &grid->cells[first]
             : NULL;
}

/* MathML 3, 3.5.3: the labels are at the margin, and the columns in the middle of the available
 * width, or as near it as the labels allow. */
static SurdMargins
find_margins (const SurdGrid *grid, double columns_width)
{
  const SurdTableFormat *format = &grid->format;
  SurdMargins margins = { columns_width };
  double labels = -1;
  double label_side;

  for (guint r = 0; r < grid->n_rows && grid->has_labels; r++)
    if (get_label (grid, r) != NULL)
      labels = MAX (labels, MAX (get_label (grid, r)->width, 0) + format->label_spacing);
  if (labels < 0)
    return margins;

  margins.labels_overlap = format->labels_may_overlap && format->available_width > 0 &&
                           columns_width + labels > format->available_width;
  if (margins.labels_overlap)
    labels = 0;

  margins.width = MAX (columns_width + labels, format->available_width);
  label_side = MAX ((margins.width - columns_width) / 2, labels);
  margins.columns_left =
      format->has_labels_on_left ? label_side : margins.width - columns_width - label_side;

  return margins;
}

/* Moves the rows apart, for labels that stand above or below them. */
static void
make_room_for_labels (SurdGrid *grid)
{
  double room = 0;

  for (guint r = 0; r < grid->n_rows; r++)
    {
      const SurdCell *label = get_label (grid, r);
      double height = label != NULL ? label->box->natural.ascent + label->box->natural.descent : 0;

      grid->rows[r].start +=
          room + (label != NULL && label->row_align == SURD_ROW_ALIGN_TOP ? height : 0);
      room += height;
    }
  grid->rows[grid->n_rows].start += room;
}

/* From the top of the table. */
static double
get_baseline (const SurdGrid *grid, guint row)
{
  return grid->rows[row].start + surd_grid_get_ascent (grid, row);
}

static SurdPoint
get_row_offset (const SurdGrid *grid, guint row)
{
  return (SurdPoint){ grid->margins.columns_left + grid->format.columns.margin,
                      get_baseline (grid, row) };
}

/* Sizes the tracks, and fits and moves the rows that this bears on. Rows come first, since an
 * operator that is stretched to one grows wider too. */
static void
size_tracks (const SurdDraft *draft, SurdGrid *grid)
{
  const SurdDecoration *decoration = draft->styled->decoration;
  g_autofree SurdTrack *old_columns = grid->columns;
  const SurdTrack *old_rows = grid->rows;
  SurdMargins old = grid->margins;
  gboolean all_changed;

  surd_align_groups_apply (grid, draft->pass);
  surd_grid_size_rows (grid, decoration != NULL && decoration->height > 0 ? decoration->height : 0);
  stretch_cells (grid, draft->pass, SURD_STRETCH_BLOCK);
  grid->columns = surd_grid_size_columns (grid, surd_draft_fit_width (draft, 0), FALSE);
  stretch_cells (grid, draft->pass, SURD_STRETCH_INLINE);

  grid->margins = find_margins (grid, grid->columns[grid->n_columns].start);
  if (grid->margins.labels_overlap)
    make_room_for_labels (grid);

  all_changed = old_columns == NULL || !same_tracks (old_columns, grid->columns, grid->n_columns) ||
                old.width != grid->margins.width ||
                old.columns_left != grid->margins.columns_left ||
                old.labels_overlap != grid->margins.labels_overlap ||
                (grid->has_row_spans && !same_tracks (old_rows, grid->rows, grid->n_rows));

  for (guint r = 0; r < grid->n_rows; r++)
    {
      gboolean is_resized = all_changed || grid->contents[r].needs_fitting ||
                            old_rows[r].size != grid->rows[r].size ||
                            old_rows[r].lead != grid->rows[r].lead;

      if (is_resized)
        surd_grid_fit_row (grid, draft->styled, r);
      if (is_resized || old_rows[r].start != grid->rows[r].start)
        grid->contents[r].box->offset = get_row_offset (grid, r);
    }
}

/* The table has a grid already if its rows have changed at no more than one place. */
static const SurdGrid *
update_grid (SurdDraft *draft)
{
  const SurdStyled *table = draft->styled;
  SurdGrid **grid = &table->box->grid;

  if (table->box_is_valid)
    return *grid;

  if (*grid == NULL || (*grid)->n_rows != table->n_children ||
      !surd_grid_update_row (*grid, draft, table->changed_child))
    {
      SurdGrid *old = *grid;

      *grid = surd_grid_new (draft, old);
      g_clear_pointer (&old, surd_grid_free);
    }
  size_tracks (draft, *grid);

  return *grid;
}

/* From the top of the border box to the baseline. The rows start @above below that top. */
static double
find_ascent (SurdDraft *draft, const SurdGrid *grid, double above, double height)
{
  static const char *const parts[] = {
    [SURD_ROW_ALIGN_BASELINE] = N_ ("depth of its middle or baseline"),
    [SURD_ROW_ALIGN_AXIS] = N_ ("depth of its baseline"),
    [SURD_ROW_ALIGN_TOP] = N_ ("depth of its top"),
    [SURD_ROW_ALIGN_CENTER] = N_ ("depth of its middle"),
    [SURD_ROW_ALIGN_BOTTOM] = N_ ("depth of its bottom"),
  };
  int number;
  SurdRowAlign align = surd_table_get_align (draft->styled, &number);
  guint row = number > 0 ? (guint) number - 1 : grid->n_rows + number;
  gboolean by_row = row < grid->n_rows;
  double share = align == SURD_ROW_ALIGN_TOP ? 0 : align == SURD_ROW_ALIGN_BOTTOM ? 1 : 0.5;
  double ascent = share * height;

  if (align == SURD_ROW_ALIGN_AXIS && !by_row)
    {
      surd_follow (draft, SURD_CORE ("Table or Matrix <mtable>"));
      ascent = surd_sum (draft, N_ ("Ascent of the table"), surd_constant (draft, AXIS_HEIGHT),
                         surd_term (N_ ("half the table’s height"), ascent));
      surd_say (draft, "%s", _ ("A table is centred on the math axis."));
      return ascent;
    }

  if (by_row)
    ascent = above + (align <= SURD_ROW_ALIGN_AXIS
                          ? get_baseline (grid, row)
                          : grid->rows[row].start + share * grid->rows[row].size);

  surd_follow (draft, SURD_TABLE_RULE);
  surd_sum (draft, N_ ("Ascent of the table"), surd_term (parts[align], ascent));
  if (by_row)
    surd_say (draft, _ ("The align attribute sets the table by row %u."), row + 1);
  else
    surd_say (draft, "%s", _ ("The align attribute sets the table as a whole."));

  return ascent;
}

void
surd_lay_out_table (SurdDraft *draft)
{
  double above = surd_styled_get_inset (draft->styled, SURD_TOP);
  double below = surd_styled_get_inset (draft->styled, SURD_BOTTOM);
  const SurdGrid *grid = update_grid (draft);
  g_autofree SurdTrack *intrinsic =
      surd_grid_size_columns (grid, surd_draft_fit_width (draft, 0), TRUE);
  double height = grid->rows[grid->n_rows].start;

  draft->metrics.width = grid->margins.width;
  draft->metrics.intrinsic_width = find_margins (grid, intrinsic[grid->n_columns].start).width;
  surd_draft_enclose (draft, 0, height);
  for (guint r = 0; r < grid->n_rows; r++)
    surd_bounds_include (&draft->reach, grid->contents[r].bounds, get_row_offset (grid, r));
  surd_grid_draw_lines (grid, draft);

  draft->shift = above - find_ascent (draft, grid, above, above + height + below);
  surd_show_height (draft, NULL, 0, draft->shift - above);

  if (draft->recorder != NULL)
    surd_grid_describe (grid, draft);
}
