/* Opening: large files, long lines, messages, recent files, drops, and what a window remembers. */

#include "driver.h"

#include <archive.h>
#include <archive_entry.h>

#include "app/model/surd-settings.h"
#include "app/window/surd-window-private.h"

#define FORMULA "<math><mi>x</mi></math>"

static char *
repeat (const char *before, const char *part, guint times, const char *after)
{
  GString *text = g_string_new (before);

  for (guint i = 0; i < times; i++)
    g_string_append (text, part);
  return g_string_free (g_string_append (text, after), FALSE);
}

static void
open_and_answer (Driver *driver, GFile *file, const char *heading, const char *response)
{
  g_autofree char *shown = NULL;

  surd_window_open (driver->window, file);
  shown = driver_answer (response);
  g_assert_cmpstr (shown, ==, heading);
}

static void
wait_for_opening (Driver *driver)
{
  driver_wait_until (driver->window->loader == NULL);
  driver_wait_for_frame (driver->window);
}

static void
assert_title (Driver *driver, const char *title)
{
  wait_for_opening (driver);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (driver->window)), ==, title);
}

static SurdDocument *
get_document (Driver *driver)
{
  return surd_buffer_get_document (SURD_BUFFER (driver_get_buffer (driver)));
}

static void
test_large_file_comes_whole (Driver *driver, gconstpointer data)
{
  g_autofree char *text = repeat ("<p>\r\n", "<math><mi>𝔸</mi></math>\r\n", 9000, "</p>");
  g_autofree char *loaded = NULL;

  driver_open (driver, text);
  g_object_get (driver_get_buffer (driver), "text", &loaded, NULL);
  g_assert_true (g_str_equal (loaded, text));
  g_assert_cmpint (gtk_text_buffer_get_line_count (driver_get_buffer (driver)), ==, 9002);
  g_assert_cmpuint (surd_document_get_n_formulas (get_document (driver)), ==, 9000);
  g_assert_false (gtk_text_buffer_get_can_undo (driver_get_buffer (driver)));
  g_assert_false (surd_model_is_modified (driver_get_model (driver)));
}

static void
test_cancel_drops_all_that_waits (Driver *driver, gconstpointer data)
{
  g_autofree char *text = repeat ("<p>", "\n", 1000000, "</p>");
  g_autoptr (GFile) large = driver_make_file ("large.xml", text, -1);
  g_autoptr (GFile) small = driver_make_file ("small.mml", FORMULA, -1);
  SurdLoader *loader;

  surd_window_open (driver->window, large);
  surd_window_open (driver->window, small);
  loader = driver->window->loader;
  g_object_add_weak_pointer (G_OBJECT (loader), (gpointer *) &loader);
  driver_wait_until (surd_loader_get_progress (loader) > 0);
  driver_activate (driver, "win.cancel-opening");
  driver_wait_until (loader == NULL);
  assert_title (driver, "Example");

  surd_window_open (driver->window, small);
  assert_title (driver, "small.mml");
}

static void
test_typing_keeps_its_tab (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = driver_make_file ("a", FORMULA, -1);

  surd_window_open (driver->window, file);
  driver_type (driver, "x");
  assert_title (driver, "• Example");
  g_assert_cmpint (adw_tab_view_get_n_pages (driver->window->tabs), ==, 2);
}

static gboolean
shows_toast (Driver *driver, const char *part)
{
  GtkWidget *toasts = GTK_WIDGET (driver->window->toasts);
  guint n_toasts = 0;
  gboolean found = FALSE;

  for (GtkWidget *child = gtk_widget_get_first_child (toasts); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    if (g_str_equal (gtk_widget_get_css_name (child), "toast"))
      {
        n_toasts++;
        found =
            strstr (gtk_label_get_text (driver_find_type (child, GTK_TYPE_LABEL)), part) != NULL;
      }
  return n_toasts == 1 && found;
}

static void
test_guessed_encoding_is_remarked_on (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi>\xE9</mi></math>");
  g_assert_true (shows_toast (driver, "1252"));
}

static void
test_answers_do_not_queue_or_drop_a_remark (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi>\xE9</mi></math>");
  driver_activate (driver, "win.open-link");
  driver_activate (driver, "win.step-toggle");
  driver_wait_until (shows_toast (driver, "not in a toggle"));

  adw_toast_dismiss (driver->window->answer);
  driver_wait_until (shows_toast (driver, "1252"));
}

static void
test_libreoffice_formula_has_no_file (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = driver_make_file ("sum.odf", NULL, 0);
  struct archive *package = archive_write_new ();
  struct archive_entry *entry = archive_entry_new ();

  archive_write_set_format_zip (package);
  archive_write_open_filename (package, g_file_peek_path (file));
  archive_entry_set_pathname (entry, "content.xml");
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_write_header (package, entry);
  archive_write_data (package, FORMULA, strlen (FORMULA));
  archive_entry_free (entry);
  archive_write_free (package);

  surd_window_open (driver->window, file);
  assert_title (driver, "• sum.mml");
  g_assert_null (surd_model_get_file (driver_get_model (driver)));
}

static void
test_long_line_has_three_answers (Driver *driver, gconstpointer data)
{
  static const char heading[] = "Break the Long Lines of “long.mml”?";
  g_autofree char *text = repeat ("<math>", "<mi>x</mi>", 2100, "</math>");
  g_autoptr (GFile) file = driver_make_file ("long.mml", text, -1);

  open_and_answer (driver, file, heading, "cancel");
  assert_title (driver, "Example");

  open_and_answer (driver, file, heading, "insist");
  assert_title (driver, "long.mml");
  g_assert_cmpint (gtk_text_buffer_get_line_count (driver_get_buffer (driver)), ==, 1);
  g_assert_null (gtk_source_buffer_get_language (GTK_SOURCE_BUFFER (driver_get_buffer (driver))));
  driver_activate (driver, "win.new-tab");
  adw_tab_view_close_page (driver->window->tabs,
                           adw_tab_view_get_nth_page (driver->window->tabs, 0));

  open_and_answer (driver, file, heading, "break");
  assert_title (driver, "• long.mml");
  g_assert_cmpint (gtk_text_buffer_get_line_count (driver_get_buffer (driver)), >, 100);
  g_assert_cmpuint (surd_document_get_n_elements (get_document (driver)), ==, 2101);
}

static void
test_unbreakable_line_asks_again (Driver *driver, gconstpointer data)
{
  g_autofree char *text = repeat ("<!--", "comment ", 2600, "-->" FORMULA);
  g_autoptr (GFile) file = driver_make_file ("a", text, -1);

  open_and_answer (driver, file, "Break the Long Lines of “a”?", "break");
  g_free (driver_answer ("close"));
  assert_title (driver, "Example");
}

static void
test_long_paste_asks (Driver *driver, gconstpointer data)
{
  g_autofree char *text = repeat ("<mrow>", "<mi>x</mi>", 2100, "</mrow>");
  GtkWidget *view;

  driver_open (driver, FORMULA);
  driver_move_after (driver, "<math>");
  view = driver_find (driver->window, "source_view");

  gdk_clipboard_set_text (gtk_widget_get_clipboard (view), "<mn>1</mn>");
  g_signal_emit_by_name (view, "paste-clipboard");
  driver_wait_until (surd_document_get_n_elements (get_document (driver)) == 3);

  gdk_clipboard_set_text (gtk_widget_get_clipboard (view), text);
  g_signal_emit_by_name (view, "paste-clipboard");
  g_free (driver_answer ("break"));
  g_assert_cmpint (gtk_text_buffer_get_line_count (driver_get_buffer (driver)), >, 100);
  gtk_text_buffer_undo (driver_get_buffer (driver));
  g_assert_cmpuint (surd_document_get_n_elements (get_document (driver)), ==, 3);
}

static void
test_file_over_a_limit_is_refused (Driver *driver, gconstpointer data)
{
  g_autofree char *text = repeat ("<math>", "<mrow>", SURD_MAX_DEPTH, "");
  g_autoptr (GFile) file = driver_make_file ("deep", text, -1);

  open_and_answer (driver, file, "Could Not Open “deep”", "close");
  assert_title (driver, "Example");
  open_and_answer (driver, file, "Could Not Open “deep”", "insist");
  assert_title (driver, "deep");
}

static void
test_text_without_mathml_says_so (Driver *driver, gconstpointer data)
{
  AdwStatusPage *status;

  driver_open (driver, "<p>Words</p>");
  status = driver_find (driver->window, "empty_page");
  g_assert_true (gtk_widget_get_mapped (GTK_WIDGET (status)));
  g_assert_cmpstr (adw_status_page_get_title (status), ==, "No MathML Found");
}

static void
choose_recent (Driver *driver, int index, const char *expected_label)
{
  GMenuModel *menu = G_MENU_MODEL (driver->window->recent_menu);
  g_autoptr (GVariant) uri = g_menu_model_get_item_attribute_value (menu, index, "target", NULL);
  g_autofree char *label = NULL;

  g_assert_true (g_menu_model_get_item_attribute (menu, index, "label", "s", &label));
  g_assert_true (g_str_has_prefix (label, expected_label));
  gtk_widget_activate_action_variant (GTK_WIDGET (driver->window), "win.open-recent", uri);
}

static void
test_missing_file_leaves_the_recent_list (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) kept = driver_make_file ("kept_1", FORMULA, -1);
  g_autoptr (GFile) lost = driver_make_file ("lost", FORMULA, -1);

  g_object_set (gtk_settings_get_default (), "gtk-recent-files-enabled", TRUE, NULL);
  driver_open_file (driver, kept);
  driver_open_file (driver, lost);
  driver_activate (driver, "win.new-tab");
  adw_tab_view_close_other_pages (driver->window->tabs,
                                  adw_tab_view_get_selected_page (driver->window->tabs));
  g_assert_true (g_file_delete (lost, NULL, NULL));

  choose_recent (driver, 0, "lost");
  g_free (driver_answer ("close"));
  choose_recent (driver, 0, "kept__1");
  assert_title (driver, "kept_1");
}

static void
test_dropped_files_open (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) a = driver_make_file ("a", FORMULA, -1);
  g_autoptr (GFile) b = driver_make_file ("b", FORMULA, -1);
  g_auto (GValue) value = G_VALUE_INIT;
  gboolean taken = FALSE;

  g_value_init (&value, GDK_TYPE_FILE_LIST);
  g_value_take_boxed (&value, gdk_file_list_new_from_array ((GFile *[]){ a, b }, 2));
  g_signal_emit_by_name (driver_find_controller (driver->window, GTK_TYPE_DROP_TARGET), "drop",
                         &value, 0.0, 0.0, &taken);
  g_assert_true (taken);
  wait_for_opening (driver);
  g_assert_cmpint (adw_tab_view_get_n_pages (driver->window->tabs), ==, 2);
}

static int
get_position (Driver *driver, const char *id)
{
  return gtk_paned_get_position (driver_find (driver_get_page (driver), id));
}

static void
test_next_window_has_the_same_sizes (Driver *driver, gconstpointer data)
{
  gtk_window_set_default_size (GTK_WINDOW (driver->window), 1100, 600);
  driver_wait_until (gtk_widget_get_width (GTK_WIDGET (driver->window)) <= 1100);
  driver_wait_for_frame (driver->window);
  gtk_paned_set_position (driver_find (driver->window, "inspector_paned"), 700);
  driver_wait_for_frame (driver->window);
  gtk_paned_set_position (driver_find (driver->window, "source_paned"), 260);
  driver_activate (driver, "app.quit");
  driver_wait_until (driver->window == NULL);

  driver_start (driver, NULL);
  g_assert_cmpint (gtk_widget_get_height (GTK_WIDGET (driver->window)), <=, 600);
  g_assert_cmpint (get_position (driver, "inspector_paned"), ==, 700);
  g_assert_cmpint (get_position (driver, "source_paned"), ==, 260);
}

static void
test_cursor_starts_in_a_lone_formula (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<?xml version='1.0'?>\n<math><mi>x</mi></math>");
  g_assert_cmpstr (driver_read_path (driver), ==, "math");
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/opening/large-file-comes-whole", test_large_file_comes_whole);
  driver_add_test ("/app/opening/cancel-drops-all-that-waits", test_cancel_drops_all_that_waits);
  driver_add_test ("/app/opening/typing-keeps-its-tab", test_typing_keeps_its_tab);
  driver_add_test ("/app/opening/answers-do-not-queue-or-drop-a-remark",
                   test_answers_do_not_queue_or_drop_a_remark);
  driver_add_test ("/app/opening/guessed-encoding-is-remarked-on",
                   test_guessed_encoding_is_remarked_on);
  driver_add_test ("/app/opening/libreoffice-formula-has-no-file",
                   test_libreoffice_formula_has_no_file);
  driver_add_test ("/app/opening/long-line-has-three-answers", test_long_line_has_three_answers);
  driver_add_test ("/app/opening/unbreakable-line-asks-again", test_unbreakable_line_asks_again);
  driver_add_test ("/app/opening/long-paste-asks", test_long_paste_asks);
  driver_add_test ("/app/opening/file-over-a-limit-is-refused", test_file_over_a_limit_is_refused);
  driver_add_test ("/app/opening/text-without-mathml-says-so", test_text_without_mathml_says_so);
  driver_add_test ("/app/opening/missing-file-leaves-the-recent-list",
                   test_missing_file_leaves_the_recent_list);
  driver_add_test ("/app/opening/dropped-files-open", test_dropped_files_open);
  driver_add_test ("/app/opening/next-window-has-the-same-sizes",
                   test_next_window_has_the_same_sizes);
  driver_add_test ("/app/opening/cursor-starts-in-a-lone-formula",
                   test_cursor_starts_in_a_lone_formula);

  return g_test_run ();
}
