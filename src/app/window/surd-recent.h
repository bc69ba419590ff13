/* The files that were last opened or saved, newest first, in the key "recent-files". */

#pragma once

#include <gtk/gtk.h>

/* Does nothing if the desktop's file history is turned off. */
void surd_recent_add (GFile *file);
void surd_recent_remove (GFile *file);
void surd_recent_clear (void);

/* Keeps @menu filled with items for "win.open-recent" and "win.clear-recent". */
void surd_recent_keep_menu (GMenu *menu);
