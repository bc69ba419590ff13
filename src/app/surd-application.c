#include "config.h"

#include "app/surd-application.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#include "app/dialogs/surd-about.h"
#include "app/dialogs/surd-preferences.h"
#include "app/dialogs/surd-shortcuts.h"
#include "app/editor/surd-source-font.h"
#include "app/model/surd-settings.h"
#include "app/widgets/surd-naming.h"
#include "app/window/surd-window.h"

struct _SurdApplication
{
  AdwApplication parent_instance;
};

G_DEFINE_FINAL_TYPE (SurdApplication, surd_application, ADW_TYPE_APPLICATION)

static const struct
{
  const char *action;
  const char *keys[4];
} shortcuts[] = {
  { "app.compare", { "<Control><Shift>d" } },
  { "app.preferences", { "<Control>comma" } },
  { "app.quit", { "<Control>q" } },
  { "app.shortcuts", { "<Control>question" } },
  { "app.show-inspector", { "F9" } },
  { "app.show-problems", { "<Control>F9" } },
  { "win.close-tab", { "<Control>w" } },
  { "win.copy-as-mathml", { "<Control><Shift>c" } },
  { "win.explain-problem", { "<Shift>F1" } },
  { "win.export", { "<Control><Shift>e" } },
  { "win.find", { "<Control>f" } },
  { "win.find-next", { "<Control>g" } },
  { "win.find-previous", { "<Control><Shift>g" } },
  { "win.fix-problem", { "<Control>period" } },
  { "win.format", { "<Control><Shift>f" } },
  { "win.go-to-line", { "<Control>i" } },
  { "win.help", { "F1" } },
  { "win.insert-from-tex", { "<Control>m" } },
  { "win.new", { "<Control>n" } },
  { "win.new-tab", { "<Control>t" } },
  { "win.next-divider", { "<Control>F8" } },
  { "win.next-pane", { "F6" } },
  { "win.next-problem", { "F8" } },
  { "win.open", { "<Control>o" } },
  { "win.open-link", { "<Control>Return" } },
  { "win.palette", { "<Control>k" } },
  { "win.previous-pane", { "<Shift>F6" } },
  { "win.previous-problem", { "<Shift>F8" } },
  { "win.print", { "<Control>p" } },
  { "win.replace", { "<Control>h" } },
  { "win.save", { "<Control>s" } },
  { "win.save-as", { "<Control><Shift>s" } },
  { "win.select-child", { "<Alt>Down" } },
  { "win.select-parent", { "<Alt>Up" } },
  { "win.step-toggle", { "<Alt>Return" } },
  { "win.unwrap", { "<Control><Shift>r" } },
  { "win.wrap::mrow", { "<Control>r" } },
  { "win.zoom-in", { "<Control>plus", "<Control>equal", "<Control>KP_Add" } },
  { "win.zoom-out", { "<Control>minus", "<Control>KP_Subtract" } },
  { "win.zoom-to-fit", { "<Control>0", "<Control>KP_0" } },
  { "window.close", { "<Control><Shift>w" } },
};

/* Each is also an action of the application, under the same name. */
static const char *const action_settings[] = {
  "break-lines",   "close-tags", "color-scheme",    "compare",           "complete-while-typing",
  "flash-boxes",   "profile",    "show-inspector",  "show-line-numbers", "show-placeholders",
  "show-problems", "unit",       "use-source-font", "wrap-source",
};

static void
present_dialog (GtkApplication *application, GtkWindow *dialog)
{
  gtk_window_set_transient_for (dialog, gtk_application_get_active_window (application));
  gtk_window_set_destroy_with_parent (dialog, TRUE);
  gtk_window_present (dialog);
}

static void
activate_about (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  present_dialog (application, surd_about_window_new ());
}

static void
activate_preferences (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  present_dialog (application, surd_preferences_new ());
}

static void
activate_shortcuts (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  present_dialog (application, surd_shortcuts_window_new (application));
}

/* Each window asks about its own unsaved work. */
static void
activate_quit (GSimpleAction *action, GVariant *parameter, gpointer application)
{
  g_autoptr (GList) windows = g_list_copy (gtk_application_get_windows (application));

  for (const GList *link = windows; link != NULL; link = link->next)
    gtk_window_close (link->data);
}

static gboolean
map_color_scheme (GValue *value, GVariant *setting, gpointer user_data)
{
  const char *name = g_variant_get_string (setting, NULL);

  if (g_str_equal (name, "light"))
    g_value_set_enum (value, ADW_COLOR_SCHEME_FORCE_LIGHT);
  else if (g_str_equal (name, "dark"))
    g_value_set_enum (value, ADW_COLOR_SCHEME_FORCE_DARK);
  else
    g_value_set_enum (value, ADW_COLOR_SCHEME_DEFAULT);
  return TRUE;
}

static gboolean
on_told_to_end (gpointer application)
{
  g_application_quit (application);
  return G_SOURCE_REMOVE;
}

/* When the system ends the editor, nothing is asked: unsaved work stays in drafts. */
static void
prepare_for_ending (GApplication *application)
{
  static const int endings[] = { SIGHUP, SIGINT, SIGTERM };

  for (guint i = 0; i < G_N_ELEMENTS (endings); i++)
    g_unix_signal_add (endings[i], on_told_to_end, application);
  g_signal_connect (application, "query-end", surd_drafts_flush, NULL);
  g_signal_connect (application, "shutdown", surd_drafts_flush, NULL);

  /* A write past a limit on file size is to fail, not to kill. */
  (void) signal (SIGXFSZ, SIG_IGN);
}

static void
surd_application_startup (GApplication *application)
{
  static const GActionEntry actions[] = {
    { "about", activate_about },
    { "preferences", activate_preferences },
    { "quit", activate_quit },
    { "shortcuts", activate_shortcuts },
  };
  GSettings *settings = surd_settings_get ();

  G_APPLICATION_CLASS (surd_application_parent_class)->startup (application);
  gtk_source_init ();
  g_set_application_name (_ ("Surd"));
  gtk_window_set_default_icon_name (APP_ID);
  surd_source_font_follow_settings (gdk_display_get_default ());
  surd_name_toolkit_widgets ();
  prepare_for_ending (application);

  g_action_map_add_action_entries (G_ACTION_MAP (application), actions, G_N_ELEMENTS (actions),
                                   application);
  for (guint i = 0; i < G_N_ELEMENTS (action_settings); i++)
    {
      g_autoptr (GAction) action = g_settings_create_action (settings, action_settings[i]);

      g_action_map_add_action (G_ACTION_MAP (application), action);
    }
  for (guint i = 0; i < G_N_ELEMENTS (shortcuts); i++)
    gtk_application_set_accels_for_action (GTK_APPLICATION (application), shortcuts[i].action,
                                           shortcuts[i].keys);

  g_settings_bind_with_mapping (settings, "color-scheme", adw_style_manager_get_default (),
                                "color-scheme", G_SETTINGS_BIND_GET, map_color_scheme, NULL, NULL,
                                NULL);
}

/* The window that was last used, or else a new one with the model that @make_model makes. */
static SurdWindow *
present_window (GApplication *application, SurdModel *(*make_model) (void) )
{
  GtkWindow *window = gtk_application_get_active_window (GTK_APPLICATION (application));
  gboolean is_first = window == NULL;

  if (is_first)
    {
      g_autoptr (SurdModel) model = make_model ();

      window = GTK_WINDOW (surd_window_new (GTK_APPLICATION (application), model));
    }
  gtk_window_present (window);
  if (is_first)
    surd_window_restore_drafts (SURD_WINDOW (window));
  return SURD_WINDOW (window);
}

static void
surd_application_activate (GApplication *application)
{
  present_window (application, surd_model_new_example);
}

static void
surd_application_open (GApplication *application, GFile **files, int n_files, const char *hint)
{
  SurdWindow *window = present_window (application, surd_model_new);

  for (int i = 0; i < n_files; i++)
    surd_window_open (window, files[i]);
}

static int
surd_application_handle_local_options (GApplication *application, GVariantDict *options)
{
  if (!g_variant_dict_contains (options, "version"))
    return -1;

  g_print ("surd %s\n", PACKAGE_VERSION);
  return EXIT_SUCCESS;
}

static void
surd_application_class_init (SurdApplicationClass *klass)
{
  GApplicationClass *application_class = G_APPLICATION_CLASS (klass);

  application_class->handle_local_options = surd_application_handle_local_options;
  application_class->startup = surd_application_startup;
  application_class->activate = surd_application_activate;
  application_class->open = surd_application_open;
}

static void
surd_application_init (SurdApplication *self)
{
  g_application_add_main_option (G_APPLICATION (self), "version", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_NONE, _ ("Print the version"), NULL);
  g_application_set_option_context_parameter_string (G_APPLICATION (self), _ ("[FILE…]"));
  g_application_set_option_context_summary (
      G_APPLICATION (self), _ ("Edit MathML with a live preview and an inspector."));
}

SurdApplication *
surd_application_new (void)
{
  return g_object_new (SURD_TYPE_APPLICATION, "application-id", APP_ID, "flags",
                       G_APPLICATION_HANDLES_OPEN, "register-session", TRUE, NULL);
}
