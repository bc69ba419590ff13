/* A style class that follows a condition. */

#pragma once

#include <gtk/gtk.h>

static inline void
surd_set_css_class (gpointer widget, const char *name, gboolean is_set)
{
  if (is_set)
    gtk_widget_add_css_class (widget, name);
  else
    gtk_widget_remove_css_class (widget, name);
}
