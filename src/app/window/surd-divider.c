#include "app/window/surd-divider.h"

#include "app/widgets/surd-controllers.h"

static void
follow_end_child (GtkPaned *paned)
{
  gboolean has_divider = gtk_widget_get_visible (gtk_paned_get_end_child (paned));

  surd_set_controllers_phase (paned, GTK_TYPE_GESTURE_DRAG,
                              has_divider ? GTK_PHASE_CAPTURE : GTK_PHASE_NONE);
}

void
surd_retire_divider_with_end_child (GtkPaned *paned)
{
  g_signal_connect_object (gtk_paned_get_end_child (paned), "notify::visible",
                           G_CALLBACK (follow_end_child), paned, G_CONNECT_SWAPPED);
  follow_end_child (paned);
}
