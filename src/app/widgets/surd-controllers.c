#include "app/widgets/surd-controllers.h"

GPtrArray *
surd_list_controllers (gpointer widget, GType type)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);
  GPtrArray *found = g_ptr_array_new ();

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (G_TYPE_CHECK_INSTANCE_TYPE (controller, type))
        g_ptr_array_add (found, controller);
    }
  return found;
}

void
surd_set_controllers_phase (gpointer widget, GType type, GtkPropagationPhase phase)
{
  g_autoptr (GPtrArray) controllers = surd_list_controllers (widget, type);

  for (guint i = 0; i < controllers->len; i++)
    gtk_event_controller_set_propagation_phase (controllers->pdata[i], phase);
}
