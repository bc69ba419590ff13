/* Which rows and columns the cells of a table's markup take. Private to src/check and src/convert.
 */

#pragma once

#include "document/surd-node.h"

typedef struct
{
  const SurdNode *node;
  guint row;
  guint column;
  guint end_row;
  guint end_column;
} SurdTableCell;

typedef struct
{
  GArray *cells; /* in the order of the text, without the labels */
  guint n_rows;
  guint n_columns;
  gboolean is_regular; /* it has only rows, and they only cells */
} SurdCells;

/* Each child of @table is taken for a row, and each of theirs for a cell. */
SurdCells surd_cells_read (const SurdNode *table);
void surd_cells_clear (SurdCells *grid);

static inline const SurdTableCell *
surd_cells_get (const SurdCells *grid, guint index)
{
  return &g_array_index (grid->cells, SurdTableCell, index);
}

static inline guint
surd_row_count_labels (const SurdNode *row)
{
  return row->element == SURD_ELEMENT_MLABELEDTR && row->n_children > 0;
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdCells, surd_cells_clear)
