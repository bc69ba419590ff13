#include "driver.h"

#include "app/model/surd-settings.h"

static GtkTextView *
get_view (Driver *driver)
{
  return driver_find (driver->window, "source_view");
}

static void
set_switch (GtkWindow *dialog, const char *id, gboolean is_on)
{
  gtk_switch_set_active (driver_find (dialog, id), is_on);
}

/* The widgets at or below @widget, by the name that they were given. */
static void
collect_named (GtkWidget *widget, GHashTable *named)
{
  if (!g_str_equal (gtk_widget_get_name (widget), G_OBJECT_TYPE_NAME (widget)))
    g_hash_table_insert (named, (gpointer) gtk_widget_get_name (widget), widget);
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    collect_named (child, named);
}

static void
test_choices_take_effect (Driver *driver, gconstpointer data)
{
  GtkWindow *dialog = driver_open_dialog (driver, "app.preferences");
  g_autoptr (GHashTable) named = g_hash_table_new (g_str_hash, g_str_equal);

  g_assert_cmpint (gtk_text_view_get_wrap_mode (get_view (driver)), ==, GTK_WRAP_WORD_CHAR);
  set_switch (dialog, "wrap_source", FALSE);
  g_assert_cmpint (gtk_text_view_get_wrap_mode (get_view (driver)), ==, GTK_WRAP_NONE);
  set_switch (dialog, "show_line_numbers", FALSE);
  g_assert_false (gtk_source_view_get_show_line_numbers (GTK_SOURCE_VIEW (get_view (driver))));
  set_switch (dialog, "close_tags", FALSE);
  g_assert_false (g_settings_get_boolean (surd_settings_get (), "close-tags"));

  adw_combo_row_set_selected (driver_find (dialog, "style_row"), 2);
  g_assert_true (adw_style_manager_get_dark (adw_style_manager_get_default ()));
  adw_combo_row_set_selected (driver_find (dialog, "math_size_row"), 0);
  g_assert_cmpuint (gtk_drop_down_get_selected (driver_find (driver->window, "size_chooser")), ==,
                    0);

  collect_named (GTK_WIDGET (dialog), named);
  gtk_switch_set_active (g_hash_table_lookup (named, "split-number"), FALSE);
  g_assert_cmpuint (surd_settings_get_disabled_hints (), ==, SURD_CODES (SURD_CODE_SPLIT_NUMBER));
}

static gboolean
has_family (GtkTextView *view, const char *family)
{
  PangoContext *context = gtk_widget_get_pango_context (GTK_WIDGET (view));

  return g_str_has_prefix (
      pango_font_description_get_family (pango_context_get_font_description (context)), family);
}

static void
test_source_font_may_have_any_name (Driver *driver, gconstpointer data)
{
  const char *family = "A \"quoted\\ } name";

  g_settings_set_string (surd_settings_get (), "source-font-family", family);
  g_settings_set_boolean (surd_settings_get (), "use-source-font", TRUE);
  driver_wait_until (has_family (get_view (driver), family));
  g_settings_set_boolean (surd_settings_get (), "use-source-font", FALSE);
  driver_wait_until (has_family (get_view (driver), "monospace"));
}

static void
test_shortcuts_agree_with_the_application (Driver *driver, gconstpointer data)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (driver->window));
  g_auto (GStrv) actions = gtk_application_list_action_descriptions (application);
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);

  collect_named (GTK_WIDGET (driver_open_dialog (driver, "app.shortcuts")), rows);
  for (GStrv action = actions; *action != NULL; action++)
    {
      g_auto (GStrv) keys = gtk_application_get_accels_for_action (application, *action);
      g_auto (GStrv) rivals = gtk_application_get_actions_for_accel (application, keys[0]);

      if (!g_hash_table_remove (rows, *action))
        g_test_fail_printf ("%s is not listed", *action);
      g_assert_cmpuint (g_strv_length (rivals), ==, 1);
    }
  g_assert_cmpuint (g_hash_table_size (rows), ==, 0);
}

static void
test_shortcuts_are_found_by_title_or_key (Driver *driver, gconstpointer data)
{
  GtkWindow *dialog = driver_open_dialog (driver, "app.shortcuts");
  GtkEditable *search = driver_find (dialog, "search_entry");
  GtkWidget *first_row = driver_find_type (dialog, ADW_TYPE_ACTION_ROW);

  gtk_editable_set_text (search, "zoom");
  g_assert_false (gtk_widget_get_mapped (first_row));
  gtk_editable_set_text (search, "new form");
  g_assert_true (gtk_widget_get_mapped (first_row));
  gtk_editable_set_text (search, "xyzzy");
  g_assert_true (gtk_widget_get_mapped (driver_find_type (dialog, ADW_TYPE_STATUS_PAGE)));
  gtk_editable_set_text (search, "ctrl+n");
  g_assert_true (gtk_widget_get_mapped (first_row));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/preferences/choices-take-effect", test_choices_take_effect);
  driver_add_test ("/app/preferences/source-font-may-have-any-name",
                   test_source_font_may_have_any_name);
  driver_add_test ("/app/preferences/shortcuts-agree-with-the-application",
                   test_shortcuts_agree_with_the_application);
  driver_add_test ("/app/preferences/shortcuts-are-found-by-title-or-key",
                   test_shortcuts_are_found_by_title_or_key);
  return g_test_run ();
}
