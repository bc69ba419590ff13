#include "check/surd-cells.h"

#include "style/surd-values.h"

/* HTML's limit. As in layout, no span starts past it, which bounds the grid. */
#define MAX_COLUMN_SPAN 1000

static guint
read_span (const SurdNode *cell, SurdAttribute attribute, guint most)
{
  int span = 1;

  surd_parse_integer (surd_node_get_attribute (cell, attribute), &span);

  return MIN ((guint) MAX (span, 1), most);
}

SurdCells
surd_cells_read (const SurdNode *table)
{
  g_autoptr (GArray) free_from = g_array_new (FALSE, TRUE, sizeof (guint)); /* a row, by column */
  SurdCells grid = { g_array_new (FALSE, FALSE, sizeof (SurdTableCell)), table->n_children,
                     .is_regular = TRUE };

  for (guint r = 0; r < grid.n_rows; r++)
    {
      const SurdNode *row = table->children[r];
      guint column = 0;

      grid.is_regular &= surd_element_is_table_row (row->element);
      for (guint i = surd_row_count_labels (row); i < row->n_children; i++)
        {
          SurdTableCell cell = { row->children[i], r };

          while (column < free_from->len && g_array_index (free_from, guint, column) > r)
            column++;
          cell.column = column;
          cell.end_row = r + read_span (cell.node, SURD_ATTRIBUTE_ROWSPAN, grid.n_rows - r);
          cell.end_column = column + read_span (cell.node, SURD_ATTRIBUTE_COLUMNSPAN,
                                                column < MAX_COLUMN_SPAN ? MAX_COLUMN_SPAN : 1);
          g_array_set_size (free_from, MAX (free_from->len, cell.end_column));
          for (; column < cell.end_column; column++)
            g_array_index (free_from, guint, column) = cell.end_row;

          grid.is_regular &= cell.node->element == SURD_ELEMENT_MTD;
          g_array_append_val (grid.cells, cell);
        }
    }
  grid.n_columns = free_from->len;

  return grid;
}

void
surd_cells_clear (SurdCells *grid)
{
  g_array_unref (grid->cells);
}
