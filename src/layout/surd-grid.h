/* Which rows and columns each cell of a table covers, and the sizes of those. Private to
 * src/layout. */

#pragma once

#include "layout/surd-draft.h"

typedef struct
{
  SurdBox *box;
  guint row;
  guint column;
  guint n_rows;
  guint n_columns;
} SurdCell;

/* A row or a column. */
typedef struct
{
  double size;
  double start;          /* from the table's top or inline start */
  const SurdBox *set_by; /* the cell that gave it its size, or NULL */
  gboolean set_by_span;
  double ascent; /* of a row */
} SurdTrack;

typedef struct
{
  SurdCell *cells; /* row by row */
  SurdTrack *rows; /* these two have one more at the end, whose start is the table's size */
  SurdTrack *columns;
  guint n_cells;
  guint n_rows;
  guint n_columns;
} SurdGrid;

/* The rows of @table and their cells have been laid out. */
void surd_grid_init (SurdGrid *grid, const SurdStyled *table);
void surd_grid_clear (SurdGrid *grid);

/* Makes the columns as wide as their cells, and all of them together at least @least. Returns the
 * table's width. */
double surd_grid_size_columns (SurdGrid *grid, double least, gboolean intrinsic);
double surd_grid_size_rows (SurdGrid *grid, const SurdStyled *table, double least);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdGrid, surd_grid_clear)
