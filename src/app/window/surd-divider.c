#include "app/window/surd-divider.h"

static void
follow_end_child (GtkPaned *paned)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (GTK_WIDGET (paned));
  gboolean has_divider = gtk_widget_get_visible (gtk_paned_get_end_child (paned));

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GtkEventController) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_GESTURE_DRAG (controller))
        gtk_event_controller_set_propagation_phase (controller, has_divider ? GTK_PHASE_CAPTURE
                                                                            : GTK_PHASE_NONE);
    }
}

void
surd_retire_divider_with_end_child (GtkPaned *paned)
{
  g_signal_connect_object (gtk_paned_get_end_child (paned), "notify::visible",
                           G_CALLBACK (follow_end_child), paned, G_CONNECT_SWAPPED);
  follow_end_child (paned);
}
