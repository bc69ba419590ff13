/* The boxes of the current formula as a flat GtkSelectionModel, whose selection is that of the
 * buffer.
 *
 * Its items are blank (surd-blank-items.h), and "rows-changed" tells the rows to read their boxes
 * again. */

#pragma once

#include "app/inspector/surd-branch.h"
#include "app/model/surd-rendering.h"

#define SURD_TYPE_BOX_LIST (surd_box_list_get_type ())
G_DECLARE_FINAL_TYPE (SurdBoxList, surd_box_list, SURD, BOX_LIST, GObject)

SurdBoxList *surd_box_list_new (SurdRendering *rendering);

/* Its box is NULL where there is no such row. */
SurdTreeRow surd_box_list_get_row (SurdBoxList *self, guint position);

/* GTK_INVALID_LIST_POSITION if no box is selected. */
guint surd_box_list_get_selected (SurdBoxList *self);

/* A row that hides the selection as it collapses becomes the selection. */
void surd_box_list_set_expanded (SurdBoxList *self, guint position, gboolean expanded);
