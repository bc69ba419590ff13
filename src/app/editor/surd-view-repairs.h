/* Ways round the faults of GTK 4.8's text view and GtkSourceView 5.6. None adds a feature. */

#pragma once

#include "app/model/surd-buffer.h"

/* When a selection comes or goes, the view can go on drawing its last line from the cache. */
void surd_redraw_selection_ends (SurdBuffer *buffer);

/* Below or above the pointer, a menu is cut short where there is no room. Beside it, it slides. */
void surd_place_menu_beside_pointer (GtkWidget *menu);

/* To be held while the view in @scroller is drawn. It highlights and measures lines even then, and
 * may scroll; a scrollbar that heard of that would lose its allocation just before its own turn to
 * be drawn. It hears in the next frame instead. */
void surd_hold_scrollbars (GtkScrolledWindow *scroller, gboolean is_held);
