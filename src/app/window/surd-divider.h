/* Mends the divider of a GtkPaned whose end child comes and goes. */

#pragma once

#include <gtk/gtk.h>

/* GTK 4.8 goes on taking the clicks at the place where the divider last was. */
void surd_retire_divider_with_end_child (GtkPaned *paned);
