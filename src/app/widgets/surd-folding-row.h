/* A layout for a field and its buttons, which go below the field where there is no room beside it.
 */

#pragma once

#include <gtk/gtk.h>

/* @row has those two children, and no layout of its own from now on. */
void surd_make_row_fold (GtkWidget *row);
