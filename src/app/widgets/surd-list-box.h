/* What GtkListBox leaves to each of its users. */

#pragma once

#include <gtk/gtk.h>

/* Leaves the placeholder. */
void surd_list_box_remove_rows (GtkListBox *list);

/* The heading of the group that @row begins. With a NULL @title it has none. */
void surd_list_box_row_set_heading (GtkListBoxRow *row, const char *title);
