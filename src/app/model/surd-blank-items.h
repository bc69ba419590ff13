/* For a GListModel whose items say nothing. Its rows read what is now at their positions, so a
 * change destroys no widget and moves no scroll position. */

#pragma once

#include <gio/gio.h>

/* Fills in all but get_n_items. */
void surd_blank_items_implement (GListModelInterface *iface);

/* Items come and go only at the end. */
void surd_blank_items_announce_count (GListModel *model, guint n_before);
