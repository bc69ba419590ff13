/* Tabs: what opens in one, and what is asked before one closes. */

#include "driver.h"

#include "app/model/surd-settings.h"
#include "app/window/surd-window-private.h"

#define FORMULA "<math><mi>x</mi></math>"

/* The titles, with the selected one in brackets. */
static void
assert_tabs (Driver *driver, const char *expected)
{
  AdwTabView *tabs = driver->window->tabs;
  g_autoptr (GString) titles = g_string_new (NULL);

  for (int i = 0; i < adw_tab_view_get_n_pages (tabs); i++)
    {
      AdwTabPage *tab = adw_tab_view_get_nth_page (tabs, i);

      g_string_append_printf (titles, adw_tab_page_get_selected (tab) ? "[%s] " : "%s ",
                              adw_tab_page_get_title (tab));
    }
  g_assert_cmpstr (g_strchomp (titles->str), ==, expected);
}

static void
open_named (Driver *driver, const char *name, const char *typed)
{
  g_autoptr (GFile) file = driver_make_file (name, FORMULA, -1);

  driver_open_file (driver, file);
  driver_type (driver, typed);
}

static void
test_only_an_untouched_tab_is_replaced (Driver *driver, gconstpointer data)
{
  AdwTabBar *bar = driver_find_type (driver->window, ADW_TYPE_TAB_BAR);

  open_named (driver, "a", "");
  assert_tabs (driver, "[a]");
  g_assert_false (adw_tab_bar_get_tabs_revealed (bar));

  driver_activate (driver, "win.new");
  assert_tabs (driver, "a [New Formula]");
  g_assert_true (adw_tab_bar_get_tabs_revealed (bar));
  open_named (driver, "b", "");
  assert_tabs (driver, "a [b]");

  driver_activate (driver, "win.new-tab");
  driver_activate (driver, "win.new-tab");
  driver_type (driver, "y");
  open_named (driver, "c", "");
  assert_tabs (driver, "a b New Formula • New Formula 2 [c]");
}

static void
test_open_file_goes_to_its_tab (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) link = driver_make_file ("link", NULL, 0);

  open_named (driver, "a&", " ");
  open_named (driver, "b", "");
  g_assert_true (g_file_make_symbolic_link (link, "a&", NULL, NULL));
  surd_window_open (driver->window, link);
  assert_tabs (driver, "[• a&] b");
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (driver->window)), ==, "• a&");
  g_assert_true (g_str_has_suffix (
      adw_tab_page_get_tooltip (adw_tab_view_get_selected_page (driver->window->tabs)), "/a&amp;"));
}

static void
test_closing_a_tab_asks (Driver *driver, gconstpointer data)
{
  open_named (driver, "a", "");
  open_named (driver, "b", " ");

  driver_activate (driver, "win.close-tab");
  g_free (driver_answer ("cancel"));
  assert_tabs (driver, "a [• b]");
  driver_activate (driver, "win.close-tab");
  g_free (driver_answer ("discard"));
  assert_tabs (driver, "[a]");

  driver_activate (driver, "win.close-tab");
  driver_wait_until (driver->window == NULL);
}

static void
test_quitting_asks_about_each (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) saved = driver_make_file ("a", NULL, 0);
  g_autofree char *contents = NULL;

  open_named (driver, "a", " ");
  open_named (driver, "b", "");
  open_named (driver, "c", " ");

  driver_activate (driver, "app.quit");
  g_free (driver_answer ("save"));
  g_free (driver_answer ("cancel"));
  assert_tabs (driver, "b [• c]");
  g_assert_true (g_file_load_contents (saved, NULL, &contents, NULL, NULL, NULL));
  g_assert_cmpstr (contents, ==, " " FORMULA);

  driver_activate (driver, "app.quit");
  g_free (driver_answer ("discard"));
  driver_wait_until (driver->window == NULL);
}

static void
test_background_tab_waits (Driver *driver, gconstpointer data)
{
  SurdRendering *rendering;
  guint n_changes = 0;
  double width;

  open_named (driver, "a", "");
  rendering = surd_model_get_rendering (driver_get_model (driver));
  width = surd_rendering_get_formula (rendering, 0)->metrics.width;
  open_named (driver, "b", "");

  g_signal_connect_swapped (rendering, "changed", G_CALLBACK (driver_count), &n_changes);
  g_settings_set_double (surd_settings_get (), "font-size",
                         2 * g_settings_get_double (surd_settings_get (), "font-size"));
  g_settings_set_boolean (surd_settings_get (), "break-lines", FALSE);
  driver_wait_for_frame (driver->window);
  g_assert_cmpuint (n_changes, ==, 0);
  g_signal_handlers_disconnect_by_data (rendering, &n_changes);

  adw_tab_view_select_previous_page (driver->window->tabs);
  driver_wait_for_frame (driver->window);
  g_assert_cmpfloat_with_epsilon (surd_rendering_get_formula (rendering, 0)->metrics.width,
                                  2 * width, 1e-6);
}

static void
test_command_line_opens_in_order (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) a = driver_make_file ("a", FORMULA, -1);
  g_autoptr (GFile) b = driver_make_file ("b", FORMULA, -1);
  g_autoptr (GFile) c = driver_make_file ("c", FORMULA, -1);

  g_application_open (g_application_get_default (), (GFile *[]){ a, b, a, c }, 4, "");
  driver_wait_until (adw_tab_view_get_n_pages (driver->window->tabs) == 3);
  assert_tabs (driver, "a b [c]");
}

static void
test_tab_follows_a_resize_that_it_missed (Driver *driver, gconstpointer data)
{
  AdwTabView *tabs = driver->window->tabs;

  driver_activate (driver, "win.new-tab");
  for (int margin = 100; margin <= 400; margin += 100)
    {
      gtk_widget_set_margin_end (GTK_WIDGET (tabs), margin);
      driver_wait_for_frame (tabs);
      if (!adw_tab_view_select_previous_page (tabs))
        adw_tab_view_select_next_page (tabs);

      /* GTK warns of a widget that misses the frame. */
      driver_wait_for_frame (tabs);
      g_assert_cmpint (gtk_widget_get_width (GTK_WIDGET (driver_get_page (driver))), ==,
                       gtk_widget_get_width (GTK_WIDGET (tabs)));
    }
}

/* GTK complains if the view, on jumping to where it was going, finds lines of another height. */
static void
test_tab_is_left_while_it_scrolls (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) text = g_string_new ("<math>\n");
  GtkSettings *settings = gtk_settings_get_default ();
  GtkTextView *view;
  GtkTextBuffer *buffer;
  GtkAdjustment *adjustment;
  GtkTextIter start;
  GtkTextIter end;

  g_object_set (settings, "gtk-enable-animations", TRUE, NULL);
  for (int i = 0; i < 300; i++)
    g_string_append (text, "<mi>x</mi>\n");
  driver_open (driver, g_string_append (text, "</math>")->str);
  view = surd_source_pane_get_view (surd_page_get_source_pane (driver_get_page (driver)));
  buffer = gtk_text_view_get_buffer (view);
  adjustment = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view));
  driver_wait (200);

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  gtk_text_view_scroll_to_iter (view, &end, 0, FALSE, 0, 0);
  gtk_text_buffer_apply_tag (buffer, gtk_text_buffer_create_tag (buffer, NULL, "scale", 0.5, NULL),
                             &start, &end);
  driver_activate (driver, "win.new-tab");

  g_assert_cmpfloat (gtk_adjustment_get_value (adjustment), >, 0);
  g_object_set (settings, "gtk-enable-animations", FALSE, NULL);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/tabs/only-an-untouched-tab-is-replaced",
                   test_only_an_untouched_tab_is_replaced);
  driver_add_test ("/app/tabs/open-file-goes-to-its-tab", test_open_file_goes_to_its_tab);
  driver_add_test ("/app/tabs/closing-a-tab-asks", test_closing_a_tab_asks);
  driver_add_test ("/app/tabs/quitting-asks-about-each", test_quitting_asks_about_each);
  driver_add_test ("/app/tabs/background-tab-waits", test_background_tab_waits);
  driver_add_test ("/app/tabs/command-line-opens-in-order", test_command_line_opens_in_order);
  driver_add_test ("/app/tabs/tab-follows-a-resize-that-it-missed",
                   test_tab_follows_a_resize_that_it_missed);
  driver_add_test ("/app/tabs/tab-is-left-while-it-scrolls", test_tab_is_left_while_it_scrolls);

  return g_test_run ();
}
