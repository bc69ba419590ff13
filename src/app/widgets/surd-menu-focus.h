/* Gives the focus back to where it was when a menu closes. */

#pragma once

#include <gtk/gtk.h>

/* After a choice in a submenu, GTK 4.8 leaves the focus in the hidden menu, and no key works. */
void surd_return_focus_from_menus (GtkWindow *window);
