/* Which boxes of a formula are expanded in the tree, and so which row each box has. Only expanded
 * boxes cost anything, and no pointer to a box is kept, so a branch outlives edits. Row 0 is the
 * formula's own, which is always expanded. */

#pragma once

#include "layout/surd-box.h"

typedef struct _SurdBranch SurdBranch;

typedef struct
{
  const SurdBox *box;
  guint depth;
  gboolean expanded;
} SurdTreeRow;

SurdBranch *surd_branch_new (const SurdBox *formula);
void surd_branch_free (SurdBranch *branch);

/* Catches up with an edit. The functions below need this to have been done. */
void surd_branch_update (SurdBranch *branch, const SurdBox *formula);

guint surd_branch_get_n_rows (const SurdBranch *branch);
SurdTreeRow surd_branch_get_row (const SurdBranch *branch, const SurdBox *formula, guint row);

/* Expands the ancestors of @box, and returns its row. */
guint surd_branch_reveal (SurdBranch *branch, const SurdBox *box);

/* Also expands the ancestors of @box. */
void surd_branch_set_expanded (SurdBranch *branch, const SurdBox *box, gboolean expanded);
