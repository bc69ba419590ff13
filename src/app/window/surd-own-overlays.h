/* Overlays that belong to one page, as a lesson's do. They are the settings while it is in sight,
 * and afterwards the user's are put back. */

#pragma once

#include <gtk/gtk.h>

/* @overlays are their names. */
void surd_give_own_overlays (GtkWidget *page, const char *const *overlays, gboolean on_all_boxes);
