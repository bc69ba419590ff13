/* Which rows and columns each cell of a table covers, and the sizes of those. Private to
 * src/layout.
 *
 * A table keeps its grid from one layout to the next, so that after a keystroke it reads the boxes
 * of one row and not of all. */

#pragma once

#include "layout/surd-draft.h"

typedef struct
{
  SurdBox *box;
  guint row;
  guint column;
  guint16 n_rows;
  guint16 n_columns;
  double width; /* these three are of the cell by itself */
  double intrinsic_width;
  double descent;
} SurdCell;

/* A row or a column. */
typedef struct
{
  double size;
  double start;          /* from the table's top or inline start */
  const SurdBox *set_by; /* the cell that gave it its size, or NULL */
  gboolean set_by_span;
} SurdTrack;

typedef struct
{
  guint first_cell;
  double ascent;
  double least_height;
  SurdBounds bounds; /* of the row's box, once it is fitted */
} SurdGridRow;

typedef struct _SurdGrid
{
  SurdCell *cells; /* row by row */

  /* These have one more at the end, for where the last one ends. */
  SurdGridRow *contents;
  SurdTrack *rows;
  SurdTrack *columns;
  SurdTrack *old_rows; /* as they were at the layout before, or NULL */

  guint n_cells;
  guint n_rows;
  guint n_columns;
  gboolean has_row_spans;
} SurdGrid;

/* The rows of @table and their cells have been laid out. */
SurdGrid *surd_grid_new (const SurdStyled *table);
void surd_grid_free (SurdGrid *grid);

/* Reads one row's sizes again. Returns FALSE, and the grid is of no more use, if its cells now
 * cover other slots. */
gboolean surd_grid_update_row (SurdGrid *grid, const SurdStyled *table, guint row);

/* Returns new tracks, in which the columns are as wide as their cells, and all of them together at
 * least @least. */
SurdTrack *surd_grid_size_columns (const SurdGrid *grid, double least, gboolean intrinsic);

/* The same for the grid's own rows. */
void surd_grid_size_rows (SurdGrid *grid, double least);
