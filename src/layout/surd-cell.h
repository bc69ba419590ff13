/* What a table does to its cells once they are laid out. Private to src/layout. */

#pragma once

#include "layout/surd-grid.h"

/* Where something lies across a box's content. */
typedef struct
{
  double left;
  double width;
} SurdExtent;

/* The border and padding on @side and on the side opposite. */
static inline double
surd_cell_get_insets (const SurdBox *cell, SurdSide side)
{
  return surd_styled_get_inset (cell->styled, side) +
         surd_styled_get_inset (cell->styled, (side + 2) % SURD_N_SIDES);
}

/* Lays out a cell, and makes the result its natural size. */
SurdBox *surd_cell_lay_out (SurdStyled *cell, SurdPass *pass, SurdConstraint constraint);

/* The axis along which the cell's sole operator stretches, if it has one. */
SurdStretch surd_cell_get_stretch (const SurdStyled *cell);

/* How far the cell's baseline is below its row's, if it is aligned by baseline or axis. */
double surd_cell_get_drop (const SurdCell *cell);

/* Stretches the operator of a cell to the grid's rows or columns, which have their sizes. */
void surd_cell_stretch (SurdCell *cell, SurdGrid *grid, SurdPass *pass);

/* Gives a row and its cells the sizes of their tracks, and aligns what is in them. */
void surd_grid_fit_row (SurdGrid *grid, const SurdStyled *table, guint r);
