/* The headings that part the inspector's lists into groups. */

#pragma once

#include <gtk/gtk.h>

/* With a NULL @title, @row has no heading. */
void surd_list_heading_set (GtkListBoxRow *row, const char *title);
