/* MathML 3, 3.5.5: `maligngroup` and `malignmark`. Private to src/layout.
 *
 * A cell is measured with no space in its `maligngroup` elements. The table then writes the space
 * that each needs into its box, and lays the cell out under a constraint that lets that show. */

#pragma once

#include "layout/surd-cell.h"

/* If the cell has groups, leaves it laid out at its natural size, notes them and returns TRUE. */
gboolean surd_align_groups_measure (SurdGrid *grid, const SurdCell *cell, SurdPass *pass);

/* Lines up the groups in each column, and gives their cells one width. */
void surd_align_groups_apply (SurdGrid *grid, SurdPass *pass);

/* Where the groups of the whole column lie in the cell's content. FALSE if the cell has none. */
gboolean
surd_align_groups_get_extent (const SurdGrid *grid, const SurdCell *cell, SurdExtent *extent);
