#include "driver.h"

#include <glib/gstdio.h>
#include <sys/prctl.h>

#include "app/model/surd-settings.h"
#include "app/surd-application.h"
#include "app/window/surd-window-private.h"

#define PATIENCE (60 * G_TIME_SPAN_SECOND)

static char *folder;

static void
remove_tree (const char *path)
{
  g_autoptr (GDir) entries =
      g_file_test (path, G_FILE_TEST_IS_SYMLINK) ? NULL : g_dir_open (path, 0, NULL);
  const char *name;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    {
      g_autofree char *child = g_build_filename (path, name, NULL);

      remove_tree (child);
    }
  g_remove (path);
}

static void
remove_folder (void)
{
  remove_tree (folder);
}

static void
end_with_parent (gpointer data)
{
  prctl (PR_SET_PDEATHSIG, SIGTERM);
}

/* On a shared display, tests would take each other's focus, clipboard and selection. */
static void
start_display (void)
{
  const char *command[] = { "Xvfb",     "-displayfd", "1", "-nolisten",    "tcp",
                            "-noreset", "-screen",    "0", "1600x1000x24", NULL };
  g_autoptr (GError) error = NULL;
  char name[16] = ":";
  int output = -1;

  g_spawn_async_with_pipes (NULL, (char **) command, NULL,
                            G_SPAWN_SEARCH_PATH | G_SPAWN_DO_NOT_REAP_CHILD |
                                G_SPAWN_STDERR_TO_DEV_NULL,
                            end_with_parent, NULL, NULL, NULL, &output, NULL, &error);
  g_assert_no_error (error);

  /* It writes its number and a line end once it is ready. */
  for (gsize i = 1; name[i - 1] != '\n'; i++)
    g_assert_true (i + 1 < sizeof name && read (output, &name[i], 1) == 1);
  g_close (output, NULL);

  g_setenv ("DISPLAY", g_strchomp (name), TRUE);
  g_setenv ("GDK_BACKEND", "x11", TRUE);
}

void
driver_init (int *argc, char ***argv)
{
  static const char *const variables[] = { "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME",
                                           "XDG_STATE_HOME" };
  GApplication *application;

  /* A test that starts another editor lends it its own folder and display. */
  folder = g_strdup (g_getenv ("SURD_TEST_FOLDER"));
  if (folder == NULL)
    {
      folder = g_dir_make_tmp ("surd-test-XXXXXX", NULL);
      g_assert_nonnull (folder);
      g_assert_cmpint (atexit (remove_folder), ==, 0);
      start_display ();
    }
  for (guint i = 0; i < G_N_ELEMENTS (variables); i++)
    g_setenv (variables[i], folder, TRUE);
  g_setenv ("GSETTINGS_BACKEND", "memory", TRUE);
  g_setenv ("DBUS_SESSION_BUS_ADDRESS", "disabled:", TRUE);

  g_test_init (argc, argv, NULL);

  application = G_APPLICATION (surd_application_new ());
  g_application_set_flags (application, G_APPLICATION_HANDLES_OPEN | G_APPLICATION_NON_UNIQUE);
  g_assert_true (g_application_register (application, NULL, NULL));
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, "gtk-cursor-blink",
                FALSE, NULL);
}

void
driver_start (Driver *driver, gconstpointer data)
{
  GApplication *application = g_application_get_default ();

  g_application_activate (application);
  driver->window = SURD_WINDOW (gtk_application_get_active_window (GTK_APPLICATION (application)));
  g_object_add_weak_pointer (G_OBJECT (driver->window), (gpointer *) &driver->window);
  driver_wait_for_frame (driver->window);
}

void
driver_stop (Driver *driver, gconstpointer data)
{
  g_autoptr (GSettingsSchema) schema = NULL;
  g_auto (GStrv) keys = NULL;

  if (driver->window != NULL)
    gtk_window_destroy (GTK_WINDOW (driver->window));
  driver_wait_until (driver->window == NULL);
  surd_drafts_flush ();

  g_object_get (surd_settings_get (), "settings-schema", &schema, NULL);
  keys = g_settings_schema_list_keys (schema);
  for (guint i = 0; keys[i] != NULL; i++)
    g_settings_reset (surd_settings_get (), keys[i]);
}

void
driver_add_test (const char *path, DriverTest test)
{
  g_test_add (path, Driver, NULL, driver_start, test, driver_stop);
}

void
driver_keep_waiting (gint64 since, const char *condition)
{
  if (g_get_monotonic_time () - since > PATIENCE)
    g_error ("Gave up waiting until %s", condition);
  if (!g_main_context_iteration (NULL, FALSE))
    g_usleep (100);
}

void
driver_wait (guint milliseconds)
{
  gint64 end = g_get_monotonic_time () + milliseconds * G_TIME_SPAN_MILLISECOND;

  driver_wait_until (g_get_monotonic_time () >= end);
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

void
driver_wait_for_frame (gpointer widget)
{
  GdkFrameClock *clock = gtk_widget_get_frame_clock (widget);
  gboolean painted = FALSE;
  const gboolean *flag = &painted;
  gulong handler = g_signal_connect_swapped (clock, "after-paint", G_CALLBACK (set_flag), &painted);

  gdk_frame_clock_request_phase (clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  driver_wait_until (*flag);
  g_signal_handler_disconnect (clock, handler);
}

void
driver_count (guint *n)
{
  (*n)++;
}

GFile *
driver_make_file (const char *name, const char *contents, gssize length)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);

  if (contents != NULL)
    g_assert_true (g_file_set_contents (path, contents, length, NULL));
  return g_file_new_for_path (path);
}

void
driver_open_file (Driver *driver, GFile *file)
{
  surd_window_open (driver->window, file);
  driver_wait_until (surd_model_get_file (driver_get_model (driver)) == file ||
                     driver_find_dialog () != NULL);
  if (driver_find_dialog () != NULL)
    g_free (driver_answer ("insist"));
  driver_wait_until (surd_model_get_file (driver_get_model (driver)) == file);
  driver_wait_for_frame (driver->window);
}

void
driver_open (Driver *driver, const char *text)
{
  g_autoptr (GFile) file = driver_make_file ("formula.mml", text, -1);

  driver_open_file (driver, file);
}

void
driver_activate (Driver *driver, const char *action)
{
  g_assert_true (gtk_widget_activate_action (GTK_WIDGET (driver->window), action, NULL));
}

static GtkWidget *
find (GtkWidget *widget, GType type, const char *id)
{
  GtkWidget *found = NULL;

  if (G_TYPE_CHECK_INSTANCE_TYPE (widget, type) &&
      (id == NULL || g_strcmp0 (gtk_buildable_get_buildable_id (GTK_BUILDABLE (widget)), id) == 0))
    return widget;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL && found == NULL;
       child = gtk_widget_get_next_sibling (child))
    found = find (child, type, id);
  return found;
}

gpointer
driver_find (gpointer root, const char *id)
{
  return find (root, GTK_TYPE_WIDGET, id);
}

gpointer
driver_find_type (gpointer root, GType type)
{
  return find (root, type, NULL);
}

const char *
driver_read (Driver *driver, const char *id)
{
  return gtk_inscription_get_text (driver_find (driver->window, id));
}

gpointer
driver_find_controller (gpointer widget, GType type)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (widget);

  for (guint i = 0; i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (G_OBJECT_TYPE (controller) == type)
        return controller;
    }
  g_assert_not_reached ();
}

void
driver_click (gpointer widget, const char *signal, double x, double y)
{
  g_signal_emit_by_name (driver_find_controller (widget, GTK_TYPE_GESTURE_CLICK), signal, 1, x, y);
  driver_wait_for_frame (widget);
}

void
driver_press_key (gpointer widget, guint key)
{
  gboolean handled = FALSE;

  g_signal_emit_by_name (driver_find_controller (widget, GTK_TYPE_EVENT_CONTROLLER_KEY),
                         "key-pressed", key, 0, 0, &handled);
  g_assert_true (handled);
  driver_wait_for_frame (widget);
}

void
driver_export (Driver *driver, GFile *file)
{
  surd_window_export (GTK_WINDOW (driver->window), driver_get_model (driver), file);
}

SurdPage *
driver_get_page (Driver *driver)
{
  return driver->window->page;
}

SurdModel *
driver_get_model (Driver *driver)
{
  return surd_page_get_model (driver_get_page (driver));
}

GtkTextBuffer *
driver_get_buffer (Driver *driver)
{
  return GTK_TEXT_BUFFER (surd_model_get_buffer (driver_get_model (driver)));
}

SurdPreview *
driver_get_preview (Driver *driver)
{
  return surd_page_get_preview (driver_get_page (driver));
}

/* The paintable holds what the last frame drew, so a missed redraw shows. */
GBytes *
driver_capture_preview (Driver *driver)
{
  GtkWidget *preview = GTK_WIDGET (driver_get_preview (driver));
  g_autoptr (GdkPaintable) paintable = NULL;
  g_autoptr (GskRenderNode) node = NULL;
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  cairo_surface_t *surface;
  cairo_t *cr;
  int width;
  int height;

  driver_wait_for_frame (preview);
  width = gtk_widget_get_width (preview);
  height = gtk_widget_get_height (preview);
  paintable = gtk_widget_paintable_new (preview);
  gdk_paintable_snapshot (paintable, snapshot, width, height);
  node = gtk_snapshot_free_to_node (snapshot);
  g_assert_nonnull (node);

  surface = cairo_image_surface_create (CAIRO_FORMAT_A8, width, height);
  cr = cairo_create (surface);
  gsk_render_node_draw (node, cr);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return g_bytes_new_with_free_func (cairo_image_surface_get_data (surface),
                                     (gsize) cairo_image_surface_get_stride (surface) * height,
                                     (GDestroyNotify) cairo_surface_destroy, surface);
}

void
driver_move_after (Driver *driver, const char *text)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_start_iter (driver_get_buffer (driver), &start);
  g_assert_true (gtk_text_iter_forward_search (&start, text, 0, NULL, &end, NULL));
  gtk_text_buffer_place_cursor (driver_get_buffer (driver), &end);
  driver_wait_for_frame (driver->window);
}

void
driver_type (Driver *driver, const char *text)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    {
      g_autofree char *character = g_utf8_substring (text, 0, 1);

      g_signal_emit_by_name (gtk_window_get_focus (GTK_WINDOW (driver->window)), "insert-at-cursor",
                             character);
      driver_wait_for_frame (driver->window);
    }
}

void
driver_assert_text (Driver *driver, const char *expected)
{
  g_autofree char *text = NULL;

  g_object_get (driver_get_buffer (driver), "text", &text, NULL);
  g_assert_cmpstr (text, ==, expected);
}

char *
driver_dup_selected_text (Driver *driver)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_selection_bounds (driver_get_buffer (driver), &start, &end);
  return gtk_text_iter_get_slice (&start, &end);
}

static GtkWindow *
find_window_over (GtkWindow *parent)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *link = windows; link != NULL; link = link->next)
    if (gtk_window_get_transient_for (link->data) == parent && gtk_widget_get_mapped (link->data))
      return link->data;
  return NULL;
}

GtkWindow *
driver_open_dialog (Driver *driver, const char *action)
{
  GtkWindow *parent = GTK_WINDOW (driver->window);

  driver_activate (driver, action);
  driver_wait_until (find_window_over (parent) != NULL);
  driver_wait_for_frame (find_window_over (parent));
  return find_window_over (parent);
}

AdwMessageDialog *
driver_find_dialog (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *link = windows; link != NULL; link = link->next)
    if (ADW_IS_MESSAGE_DIALOG (link->data) && gtk_widget_get_visible (link->data))
      return link->data;
  return NULL;
}

static gboolean
click_button (GtkWidget *widget, const char *label)
{
  if (GTK_IS_BUTTON (widget) && g_strcmp0 (gtk_button_get_label (GTK_BUTTON (widget)), label) == 0)
    {
      g_signal_emit_by_name (widget, "clicked");
      return TRUE;
    }

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (click_button (child, label))
      return TRUE;
  return FALSE;
}

char *
driver_answer (const char *response)
{
  g_autoptr (AdwMessageDialog) dialog = NULL;

  driver_wait_until (driver_find_dialog () != NULL);
  dialog = g_object_ref (driver_find_dialog ());
  g_assert_true (
      click_button (GTK_WIDGET (dialog), adw_message_dialog_get_response_label (dialog, response)));
  return g_strdup (adw_message_dialog_get_heading (dialog));
}

void
driver_assert_answered (const char *heading, const char *response)
{
  g_autofree char *shown = driver_answer (response);

  g_assert_cmpstr (shown, ==, heading);
}

const char *
driver_read_path (Driver *driver)
{
  g_autoptr (GString) path = g_string_new (NULL);

  driver_wait_for_frame (driver->window);
  for (GtkWidget *crumb = gtk_widget_get_first_child (driver_find (driver->window, "breadcrumb"));
       crumb != NULL; crumb = gtk_widget_get_next_sibling (crumb))
    if (gtk_widget_get_mapped (crumb))
      g_string_append_printf (path, "%s%s", path->len > 0 ? " " : "",
                              gtk_label_get_text (driver_find_type (crumb, GTK_TYPE_LABEL)));
  g_string_replace (path, "  ", " ", 0);
  return g_intern_string (path->str);
}
