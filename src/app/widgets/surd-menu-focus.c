#include "app/widgets/surd-menu-focus.h"

#define KEY "surd-focus-before-menu"

typedef struct
{
  GtkWidget *widget; /* weak */
} Focus;

static void
free_focus (gpointer focus)
{
  g_clear_weak_pointer (&((Focus *) focus)->widget);
  g_free (focus);
}

/* This comes before the chosen action, which may move the focus again. */
static void
on_menu_closed (GtkWindow *window, GtkWidget *menu)
{
  const Focus *before = g_object_get_data (G_OBJECT (window), KEY);
  GtkWidget *focus = gtk_window_get_focus (window);

  if (before->widget != NULL && gtk_widget_get_mapped (before->widget) &&
      (focus == NULL || gtk_widget_is_ancestor (focus, menu)))
    gtk_widget_grab_focus (before->widget);
}

static void
on_focus_moved (GtkWindow *window, GParamSpec *pspec, Focus *before)
{
  GtkWidget *focus = gtk_window_get_focus (window);
  GtkWidget *menu = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER_MENU) : NULL;

  if (menu != NULL)
    {
      g_signal_handlers_disconnect_by_func (menu, on_menu_closed, window);
      g_signal_connect_object (menu, "closed", G_CALLBACK (on_menu_closed), window,
                               G_CONNECT_SWAPPED);
    }
  else if (focus != NULL)
    g_set_weak_pointer (&before->widget, focus);
}

void
surd_return_focus_from_menus (GtkWindow *window)
{
  Focus *before = g_new0 (Focus, 1);

  g_object_set_data_full (G_OBJECT (window), KEY, before, free_focus);
  g_signal_connect (window, "notify::focus-widget", G_CALLBACK (on_focus_moved), before);
}
