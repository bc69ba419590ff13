#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/widgets/surd-menu-focus.h"

G_DEFINE_FINAL_TYPE (SurdWindow, surd_window, ADW_TYPE_APPLICATION_WINDOW)

static void
fill_profile_switch (SurdWindow *self)
{
  for (guint i = 0; i < SURD_N_PROFILES; i++)
    {
      const SurdProfile *profile = surd_profile_get (i);
      GtkWidget *button = gtk_toggle_button_new_with_label (_ (profile->title));

      gtk_widget_set_tooltip_text (button, _ (profile->description));
      gtk_widget_set_focus_on_click (button, FALSE);
      gtk_actionable_set_action_target (GTK_ACTIONABLE (button), "s", profile->name);
      gtk_actionable_set_action_name (GTK_ACTIONABLE (button), "app.profile");
      gtk_box_append (self->profile_switch, button);
    }
}

/* Other windows keep their own. */
static void
remember_size (SurdWindow *self)
{
  const GSettingsBindFlags flags = G_SETTINGS_BIND_GET | G_SETTINGS_BIND_GET_NO_CHANGES |
                                   G_SETTINGS_BIND_SET | G_SETTINGS_BIND_NO_SENSITIVITY;

  g_settings_bind (surd_settings_get (), "window-width", self, "default-width", flags);
  g_settings_bind (surd_settings_get (), "window-height", self, "default-height", flags);
  g_settings_bind (surd_settings_get (), "window-maximized", self, "maximized", flags);
}

static gboolean
surd_window_close_request (GtkWindow *window)
{
  surd_window_close (SURD_WINDOW (window));
  return GDK_EVENT_STOP;
}

static void
surd_window_dispose (GObject *object)
{
  SurdWindow *self = SURD_WINDOW (object);

  surd_window_clear_tabs (self);
  surd_window_cancel_opening (self);
  surd_window_cancel_copying (self);
  g_clear_object (&self->typing_signals);
  g_clear_object (&self->history);

  G_OBJECT_CLASS (surd_window_parent_class)->dispose (object);
}

static void
surd_window_class_init (SurdWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_window_dispose;
  GTK_WINDOW_CLASS (klass)->close_request = surd_window_close_request;

  g_type_ensure (SURD_TYPE_LOADING_BAR);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-window.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, title);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, profile_switch);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, toasts);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, tabs);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, loading_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, recent_menu);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, structure_section);
  gtk_widget_class_bind_template_child (widget_class, SurdWindow, lessons_menu);
}

static void
surd_window_init (SurdWindow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  fill_profile_switch (self);
  remember_size (self);
  surd_return_focus_from_menus (GTK_WINDOW (self));
  surd_window_init_tabs (self);
  surd_window_init_opening (self);
  surd_window_add_actions (self);
  surd_window_add_structure_actions (self);
  surd_window_add_lessons (self);
}

SurdWindow *
surd_window_new (GtkApplication *application, SurdModel *model)
{
  SurdWindow *self = g_object_new (SURD_TYPE_WINDOW, "application", application, NULL);

  surd_window_add_tab (self, model);
  return self;
}

SurdModel *
surd_window_get_model (SurdWindow *self)
{
  return surd_page_get_model (self->page);
}

SurdBuffer *
surd_window_get_buffer (SurdWindow *self)
{
  return surd_model_get_buffer (surd_window_get_model (self));
}

static void
forget_answer (SurdWindow *self)
{
  self->answer = NULL;
}

/* The last answer's toast is used again. To dismiss one that another has just displaced would crash
 * libadwaita 1.2. */
void
surd_window_tell (SurdWindow *self, const char *sentence)
{
  g_autofree char *markup = g_markup_escape_text (sentence, -1);

  if (self->answer != NULL)
    adw_toast_set_title (g_object_ref (self->answer), markup);
  else
    {
      self->answer = adw_toast_new (markup);
      adw_toast_set_priority (self->answer, ADW_TOAST_PRIORITY_HIGH);
      g_signal_connect_object (self->answer, "dismissed", G_CALLBACK (forget_answer), self,
                               G_CONNECT_SWAPPED);
    }
  adw_toast_overlay_add_toast (self->toasts, self->answer);
}

void
surd_window_announce (SurdWindow *self, const char *sentence, guint seconds)
{
  g_autofree char *markup = g_markup_escape_text (sentence, -1);
  AdwToast *toast = adw_toast_new (markup);

  adw_toast_set_timeout (toast, seconds);
  adw_toast_overlay_add_toast (self->toasts, toast);
}
