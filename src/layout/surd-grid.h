/* Which rows and columns each cell of a table covers, and the sizes of those. Private to
 * src/layout.
 *
 * A table keeps its grid from one layout to the next, so that after a keystroke it reads the boxes
 * of one row and not of all. */

#pragma once

#include "layout/surd-table-format.h"

typedef struct
{
  SurdBox *box;
  guint row;
  guint column;
  guint16 n_rows;
  guint16 n_columns; /* 0 for a label */
  SurdRowAlign row_align : 8;
  SurdAlign column_align : 8;
  SurdStretch stretch : 8; /* of its sole operator */
  guint8 is_plain;         /* it has no decoration, groups or stretching, and is on the baseline */
  double width;            /* these two are of the cell by itself */
  double intrinsic_width;
  double descent; /* how far below its row's baseline it needs the row to reach */
} SurdCell;

/* A row or a column. */
typedef struct
{
  double size;
  double start;          /* from the table's top or inline start */
  const SurdBox *set_by; /* the cell that gave it its size, or NULL */
  float lead;            /* the part of an equalized row's gain that is above its cells */
  guint8 set_by_span;
  guint8 set_by_attribute;
} SurdTrack;

typedef struct
{
  SurdBox *box;
  guint first_cell;
  gboolean needs_fitting; /* its box or a cell's has been laid out since it was fitted */
  double ascent;
  double least_height;
  SurdBounds bounds; /* of the row's box, once it is fitted */
} SurdGridRow;

/* Where the columns and the labels are, from the table's left. */
typedef struct
{
  double width; /* of the whole table */
  double columns_left;
  gboolean labels_overlap; /* they stand above or below their rows */
} SurdMargins;

typedef struct _SurdGrid
{
  SurdTableFormat format;
  SurdMargins margins;
  SurdCell *cells;    /* row by row */
  GHashTable *groups; /* from a cell to its alignment groups; NULL if none has had any */

  /* These have one more at the end, which starts where the table ends. */
  SurdGridRow *contents;
  SurdTrack *rows;
  SurdTrack *columns;
  SurdTrack *old_rows; /* as they were at the layout before, or NULL */

  guint n_cells;
  guint n_rows;
  guint n_columns;
  gboolean has_row_spans;
  gboolean has_labels;
  gboolean may_stretch; /* false only if no cell does */
} SurdGrid;

/* Lays out the rows of the draft's table, and their cells at their natural sizes. If rows have
 * only come or gone at the table's changed child, most are copied from its @old grid; else that is
 * NULL. */
SurdGrid *surd_grid_new (SurdDraft *draft, const SurdGrid *old);
void surd_grid_free (SurdGrid *grid);

/* Does the same for one row. Returns FALSE, and the grid is of no more use, if its cells now cover
 * other slots. */
gboolean surd_grid_update_row (SurdGrid *grid, SurdDraft *draft, guint row);

/* Returns new tracks, in which the columns are as wide as their cells and the attributes ask, and
 * the table at least @least. */
SurdTrack *surd_grid_size_columns (const SurdGrid *grid, double least, gboolean intrinsic);

/* The same for the grid's own rows. */
void surd_grid_size_rows (SurdGrid *grid, double least);

/* From the top of a row to its baseline. */
static inline double
surd_grid_get_ascent (const SurdGrid *grid, guint row)
{
  return grid->contents[row].ascent + (double) grid->rows[row].lead;
}

/* From the table's left, for a stretch of @width that begins @start into the columns. */
static inline double
surd_grid_get_left (const SurdGrid *grid, double start, double width, gboolean rtl)
{
  return grid->margins.columns_left +
         (rtl ? grid->columns[grid->n_columns].start - start - width : start);
}

/* Adds the frame and the lines between rows and columns to the table's draft. */
void surd_grid_draw_lines (const SurdGrid *grid, SurdDraft *draft);

/* States how the tracks got their sizes. */
void surd_grid_describe (const SurdGrid *grid, SurdDraft *draft);
