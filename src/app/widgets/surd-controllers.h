/* The event controllers that GTK's own widgets keep to themselves. */

#pragma once

#include <gtk/gtk.h>

/* Those of @type, which @widget owns. */
GPtrArray *surd_list_controllers (gpointer widget, GType type);

/* GTK_PHASE_NONE turns them off. */
void surd_set_controllers_phase (gpointer widget, GType type, GtkPropagationPhase phase);
