/* One row of the box tree: it shows whichever box is now at the position of its list item. */

#pragma once

#include "app/inspector/surd-box-list.h"

#define SURD_TYPE_BOX_ROW (surd_box_row_get_type ())
G_DECLARE_FINAL_TYPE (SurdBoxRow, surd_box_row, SURD, BOX_ROW, GtkBox)

GtkWidget *surd_box_row_new (SurdBoxList *list, GtkListItem *item);

guint surd_box_row_get_position (SurdBoxRow *self);
