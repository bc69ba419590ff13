/* Adding and deleting the rows and columns of an `mtable` or a `matrix`. A cell that spans the
 * place grows or shrinks, and every other cell keeps its neighbours. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-cells.h"
#include "check/surd-content-roles.h"
#include "convert/surd-restructure-private.h"
#include "document/surd-markup.h"

typedef struct
{
  const char *text;
  const SurdNode *table;
  SurdCells grid;
  SurdTableCell current; /* with no node on a label, or in an empty row or table */
  char *blank;           /* a new cell */
  SurdPatch *patch;

  /* What to select afterwards, counted from where the place @anchor then is. */
  gsize anchor;
  SurdRange selection;
} Editor;

static void
clear_editor (Editor *self)
{
  surd_cells_clear (&self->grid);
  g_clear_pointer (&self->patch, g_array_unref);
  g_free (self->blank);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Editor, clear_editor)

static gboolean
is_matrix (const Editor *self)
{
  return self->table->element != SURD_ELEMENT_MTABLE;
}

/* Not so where rows or cells are implied, or come from an entity. */
static gboolean
is_written_out (const Editor *self)
{
  gboolean is = is_matrix (self) || self->grid.is_regular;

  for (guint r = 0; r < self->grid.n_rows; r++)
    {
      const SurdNode *row = self->table->children[r];

      is &= surd_markup_is_complete (self->text, row) &&
            (!is_matrix (self) || surd_node_is_among (row, "matrixrow")) &&
            (row->element != SURD_ELEMENT_MLABELEDTR || row->n_children > 0);
      for (guint i = 0; i < row->n_children; i++)
        is &= surd_markup_is_complete (self->text, row->children[i]);
    }

  return is;
}

/* The child that @place is in, or else the one before it, or the first. */
static guint
find_child (const SurdNode *node, gsize place)
{
  guint index = 0;

  while (index + 1 < node->n_children &&
         surd_node_get_range (node->children[index + 1]).start <= place)
    index++;

  return index;
}

static SurdTableCell
find_current (const Editor *self, gsize place)
{
  guint r = find_child (self->table, place);
  const SurdNode *row = self->grid.n_rows > 0 ? self->table->children[r] : NULL;
  const SurdNode *node =
      row != NULL && row->n_children > 0 ? row->children[find_child (row, place)] : NULL;

  for (guint i = 0; i < self->grid.cells->len; i++)
    if (surd_cells_get (&self->grid, i)->node == node)
      return *surd_cells_get (&self->grid, i);

  return (SurdTableCell){ NULL, r, 0, MIN (r + 1, self->grid.n_rows), 0 };
}

/* The cell that covers each column of a row, or NULL. */
static const SurdTableCell **
find_owners (const Editor *self, guint row)
{
  const SurdTableCell **owners = g_new0 (const SurdTableCell *, self->grid.n_columns + 1);

  for (guint i = 0; i < self->grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&self->grid, i);

      for (guint c = cell->column; cell->row <= row && row < cell->end_row && c < cell->end_column;
           c++)
        owners[c] = cell;
    }

  return owners;
}

static void
set_span (const Editor *self,
          SurdPatch *patch,
          const SurdNode *cell,
          SurdAttribute which,
          guint span)
{
  const SurdNodeAttribute *old = surd_markup_find_attribute (cell, which);
  g_autofree char *value = g_strdup_printf ("%u", span);

  if (old != NULL && span == 1)
    surd_patch_remove_attribute (patch, self->text, cell, old);
  else if (old != NULL && !g_str_equal (old->value, value))
    surd_patch_set_attribute (patch, self->text, cell, old->name, value);
}

/* What parts two children: the margin of the last, which need not be that of the first. */
static char *
dup_separator (const Editor *self, const SurdNode *parent)
{
  return parent->n_children > 0
             ? surd_markup_dup_margin (self->text, parent->children[parent->n_children - 1])
             : g_strdup ("");
}

/* With @takes_cursor, the cursor goes into the first blank cell of @markup. */
static void
insert_child (Editor *self,
              const SurdNode *parent,
              guint index,
              const char *markup,
              gboolean takes_cursor)
{
  g_autofree char *separator = dup_separator (self, parent);
  g_autofree char *inserted = NULL;
  SurdRange gap = surd_markup_get_gap (parent, index);
  SurdRange range = { gap.end, gap.end };

  if (parent->end_tag_length == 0)
    {
      range.start -= strlen ("/>");
      inserted = g_strdup_printf (">%s</%s>", markup, parent->name);
    }
  else if (index < parent->n_children)
    inserted = g_strconcat (markup, separator, NULL);
  else
    {
      range.start = range.end = MAX (gap.start, surd_trim_range (self->text, gap).end);
      inserted = g_strconcat (separator, markup, NULL);
    }
  surd_patch_replace (self->patch, range, inserted);

  if (takes_cursor)
    {
      gsize cell = strstr (inserted, self->blank) - inserted;

      self->anchor = range.start;
      self->selection = (SurdRange){ cell + strcspn (self->blank, ">") + 1,
                                     cell + (strstr (self->blank, "</") - self->blank) };
    }
}

/* With its line, if it has one to itself. */
static void
remove_child (Editor *self, const SurdNode *child)
{
  SurdRange range = surd_node_get_range (child);
  guint index = surd_node_get_index (child);
  SurdRange before = surd_markup_get_gap (child->parent, index);

  while (self->text[range.end] == ' ' && index + 1 < child->parent->n_children)
    range.end++;
  if (self->text[range.end] == '\r' || self->text[range.end] == '\n' ||
      index + 1 == child->parent->n_children)
    range.start = surd_trim_range (self->text, before).end;

  surd_patch_replace (self->patch, range, "");
}

static void
put_cursor_in (Editor *self, const SurdTableCell *cell, const SurdNode *fallback)
{
  const SurdNode *node = cell != NULL ? cell->node : fallback;

  self->anchor = node->end_tag_length > 0 ? surd_node_get_content_range (node).start
                                          : surd_node_get_range (node).start;
}

/* Set out as the current row is. */
static char *
make_row (const Editor *self, guint n_cells)
{
  const SurdNode *model =
      self->grid.n_rows > 0 ? self->table->children[self->current.row] : self->table;
  const char *name = is_matrix (self) ? "matrixrow" : "mtr";
  int n = surd_markup_get_prefix_length (self->table);
  g_autofree char *separator = dup_separator (self, model);
  SurdRange margin = surd_markup_get_margin (self->text, surd_node_get_content_range (model).end);
  GString *row = g_string_new (NULL);

  g_string_printf (row, "<%.*s%s>", n, self->table->name, name);
  for (guint i = 0; i < n_cells; i++)
    g_string_append (g_string_append (row, separator), self->blank);
  if (*separator != '\0')
    g_string_append_len (row, self->text + margin.start, (gssize) (margin.end - margin.start));
  g_string_append_printf (row, "</%.*s%s>", n, self->table->name, name);

  return g_string_free (row, FALSE);
}

static void
add_row (Editor *self, guint place)
{
  guint n_cells = self->grid.n_columns;
  g_autofree char *row = NULL;

  for (guint i = 0; i < self->grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&self->grid, i);
      gboolean spans = cell->row < place && place < cell->end_row;

      /* A span that is written to reach past the last row is not to take the new one. */
      if (spans || cell->end_row == place)
        set_span (self, self->patch, cell->node, SURD_ATTRIBUTE_ROWSPAN,
                  cell->end_row - cell->row + spans);
      if (spans)
        n_cells -= MIN (n_cells, cell->end_column - cell->column);
    }

  row = make_row (self, MAX (n_cells, 1));
  insert_child (self, self->table, place, row, TRUE);
}

static char *
dup_shortened (const Editor *self, const SurdTableCell *cell)
{
  g_autoptr (SurdPatch) patch = surd_patch_new ();

  set_span (self, patch, cell->node, SURD_ATTRIBUTE_ROWSPAN, cell->end_row - cell->row - 1);

  return surd_patch_apply (patch, self->text, surd_node_get_range (cell->node));
}

/* The cells that reach down from the row above @r go to their columns in it. */
static void
hand_down_cells (Editor *self, guint r)
{
  const SurdNode *row = self->table->children[r];
  g_autofree const SurdTableCell **owners = find_owners (self, r);
  g_autofree char *separator = dup_separator (self, row);
  g_autoptr (GString) cells = g_string_new (NULL);
  guint index = surd_row_count_labels (row);
  guint n_holes = 0;

  for (guint c = 0; c <= self->grid.n_columns; c++)
    {
      const SurdTableCell *cell = owners[c];
      gboolean starts = cell != NULL && cell->column == c;

      if (starts && cell->row + 1 == r)
        {
          g_autofree char *markup = dup_shortened (self, cell);

          for (; n_holes > 0; n_holes--)
            g_string_append (g_string_append (cells, separator), self->blank);
          g_string_append (g_string_append (cells, separator), markup);
        }
      else if ((starts && cell->row == r) || c == self->grid.n_columns)
        {
          if (cells->len > 0)
            insert_child (self, row, index, cells->str + strlen (separator), FALSE);
          g_string_truncate (cells, 0);
          index++;
        }
      n_holes += cell == NULL;
    }
}

static void
delete_row (Editor *self, guint r)
{
  guint neighbour = r + 1 < self->grid.n_rows ? r + 1 : r - 1;
  g_autofree const SurdTableCell **owners = find_owners (self, neighbour);
  const SurdTableCell *next = owners[self->current.column];

  for (guint i = 0; i < self->grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&self->grid, i);

      if (cell->row < r && r < cell->end_row)
        set_span (self, self->patch, cell->node, SURD_ATTRIBUTE_ROWSPAN,
                  cell->end_row - cell->row - 1);
    }

  remove_child (self, self->table->children[r]);
  if (neighbour > r)
    hand_down_cells (self, neighbour);
  put_cursor_in (self, next != NULL && next->row == neighbour ? next : NULL,
                 self->table->children[neighbour]);
}

/* A row that ends short of the new column has no need of a cell there. */
static void
add_column (Editor *self, guint place)
{
  struct
  {
    guint n_filled; /* columns before the place */
    guint n_cells;  /* of its own, before the place */
    gboolean is_spanned;
  } *rows = g_malloc0_n (self->grid.n_rows, sizeof *rows);

  for (guint i = 0; i < self->grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&self->grid, i);

      if (cell->column >= place)
        continue;

      rows[cell->row].n_cells++;
      for (guint r = cell->row; r < cell->end_row; r++)
        {
          rows[r].n_filled += cell->end_column - cell->column;
          rows[r].is_spanned |= cell->end_column > place;
        }
      if (cell->end_column > place)
        set_span (self, self->patch, cell->node, SURD_ATTRIBUTE_COLUMNSPAN,
                  cell->end_column - cell->column + 1);
    }

  for (guint r = 0; r < self->grid.n_rows; r++)
    {
      const SurdNode *row = self->table->children[r];

      if (!rows[r].is_spanned && rows[r].n_filled >= place)
        insert_child (self, row, surd_row_count_labels (row) + rows[r].n_cells, self->blank,
                      r == self->current.row);
    }
  g_free (rows);
}

static void
delete_column (Editor *self, guint column)
{
  g_autofree const SurdTableCell **owners = find_owners (self, self->current.row);
  const SurdTableCell *next = owners[column + 1];

  for (guint i = 0; i < self->grid.cells->len; i++)
    {
      const SurdTableCell *cell = surd_cells_get (&self->grid, i);
      guint span = cell->end_column - cell->column;

      if (cell->column > column || cell->end_column <= column)
        continue;

      if (span > 1)
        set_span (self, self->patch, cell->node, SURD_ATTRIBUTE_COLUMNSPAN, span - 1);
      else
        remove_child (self, cell->node);
    }

  put_cursor_in (self, next == NULL && column > 0 ? owners[column - 1] : next,
                 self->table->children[self->current.row]);
}

static const char *
change_rows (Editor *self, SurdTrackChange change)
{
  guint place = change.is_after ? self->current.end_row : self->current.row;

  if (!change.adds && self->grid.n_rows < 2)
    return _ ("A table needs at least one row");

  change.is_row = TRUE;
  change.count = self->grid.n_rows;
  change.index = place - (change.is_after && place > 0);
  surd_patch_table_lists (self->patch, self->text, self->table, &change);

  if (change.adds)
    add_row (self, place);
  else
    delete_row (self, place);

  return NULL;
}

static const char *
change_columns (Editor *self, SurdTrackChange change)
{
  guint place = change.is_after ? self->current.end_column : self->current.column;

  if (self->grid.n_rows == 0)
    return _ ("The table has no rows yet");
  if (!change.adds && self->current.node == NULL)
    return _ ("The selection is not in a column");
  if (!change.adds && self->grid.n_columns < 2)
    return _ ("A table needs at least one column");

  change.count = self->grid.n_columns;
  change.index = place - (change.is_after && place > 0);
  surd_patch_table_lists (self->patch, self->text, self->table, &change);
  for (guint r = 0; r < self->grid.n_rows; r++)
    surd_patch_table_lists (self->patch, self->text, self->table->children[r], &change);

  if (change.adds)
    add_column (self, place);
  else
    delete_column (self, place);

  return NULL;
}

static SurdOutcome
edit_table (const SurdTarget *target, const SurdNode *table, SurdTableEdit edit)
{
  g_auto (Editor) self = { target->text, table, surd_cells_read (table),
                           .patch = surd_patch_new () };
  SurdTrackChange change = {
    .adds = edit != SURD_TABLE_DELETE_ROW && edit != SURD_TABLE_DELETE_COLUMN,
    .is_after = edit == SURD_TABLE_ADD_ROW_BELOW || edit == SURD_TABLE_ADD_COLUMN_AFTER,
  };
  const char *refusal;
  gsize anchor;

  if (!surd_markup_is_complete (self.text, table) || !is_written_out (&self))
    return surd_refuse (_ ("Not every row and cell of this table has its own tags"));

  self.current = find_current (&self, target->range.start);
  self.blank = is_matrix (&self) ? surd_markup_make_token (table, "cn", "", "0")
                                 : surd_markup_make_token (table, "mtd", "", "");
  refusal =
      edit <= SURD_TABLE_DELETE_ROW ? change_rows (&self, change) : change_columns (&self, change);
  if (refusal != NULL)
    return surd_refuse ("%s", refusal);

  anchor = surd_patch_follow (self.patch, (SurdRange){ self.anchor, self.anchor }).start;

  return (SurdOutcome){ g_steal_pointer (&self.patch), surd_range_shift (self.selection, anchor) };
}

SurdOutcome
surd_edit_table (SurdDocument *document, SurdRange selection, SurdTableEdit edit)
{
  SurdTarget target = { NULL };
  const char *refusal = surd_target_find_editable (&target, document, selection);

  if (refusal != NULL)
    return surd_refuse ("%s", refusal);

  for (const SurdNode *node = target.node; node != target.formula; node = node->parent)
    if (surd_node_is_among (node, "mtable matrix"))
      return edit_table (&target, node, edit);

  return surd_refuse (_ ("The selection is not in a table"));
}
