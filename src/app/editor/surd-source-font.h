/* The font of the source panes: the system's monospace font, or the one in the settings. */

#pragma once

#include <gtk/gtk.h>

/* From now on, for every source pane on @display. */
void surd_source_font_follow_settings (GdkDisplay *display);
