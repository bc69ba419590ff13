/* Two profiles side by side, and the list of their differences. */

#include "driver.h"

#include "app/compare/surd-difference-list.h"
#include "app/model/surd-settings.h"

#define FENCED "<mfenced><mi>x</mi></mfenced>"

static void
compare (Driver *driver, const char *text)
{
  driver_open (driver, text);
  g_action_group_activate_action (G_ACTION_GROUP (g_application_get_default ()), "compare", NULL);
  driver_wait_for_frame (driver->window);
}

static gpointer
find_in_list (Driver *driver, const char *id)
{
  return driver_find (driver_find_type (driver->window, SURD_TYPE_DIFFERENCE_LIST), id);
}

static void
wait_for_summary (Driver *driver, const char *summary)
{
  driver_wait_until (g_str_equal (gtk_label_get_label (find_in_list (driver, "summary")), summary));
}

static SurdPreview *
get_second (Driver *driver)
{
  return (SurdPreview *) gtk_scrolled_window_get_child (
      driver_find (driver->window, "second_scroller"));
}

static void
test_row_selects_its_element (Driver *driver, gconstpointer data)
{
  g_autofree char *selected = NULL;
  GtkListBoxRow *row;

  compare (driver, "<math><mi> f </mi>" FENCED "</math>");
  wait_for_summary (driver, "2 Differences");
  row = gtk_list_box_get_row_at_index (find_in_list (driver, "rows"), 1);
  gtk_widget_activate (GTK_WIDGET (row));
  selected = driver_dup_selected_text (driver);
  g_assert_cmpstr (selected, ==, FENCED);
  g_assert_true (gtk_list_box_row_is_selected (row));
}

static void
test_list_follows_edits_and_profiles (Driver *driver, gconstpointer data)
{
  compare (driver, "<math><mi>x</mi></math>");
  wait_for_summary (driver, "No Notable Differences");
  driver_move_after (driver, "<mi>");
  driver_type (driver, " ");
  wait_for_summary (driver, "1 Difference");
  gtk_drop_down_set_selected (driver_find (driver->window, "second_chooser"), 0);
  wait_for_summary (driver, "Nothing to Compare");
  gtk_drop_down_set_selected (driver_find (driver->window, "first_chooser"), 1);
  wait_for_summary (driver, "1 Difference");
  gtk_text_buffer_set_text (driver_get_buffer (driver), "", -1);
  wait_for_summary (driver, "Nothing to Compare");
}

static void
test_sides_share_zoom_and_scrolling (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) text = g_string_new ("<article>");
  GtkAdjustment *first;
  GtkAdjustment *second;

  for (guint i = 0; i < 40; i++)
    g_string_append (text, "<math><menclose notation='circle'><mi>x</mi></menclose></math>\n");
  compare (driver, g_string_append (text, "</article>")->str);
  first = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (driver_get_preview (driver)));
  second = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (get_second (driver)));

  surd_preview_zoom_in (get_second (driver));
  g_assert_cmpfloat (surd_preview_get_zoom (driver_get_preview (driver)), ==, 1);
  gtk_adjustment_set_value (second, 900);
  g_assert_cmpfloat (gtk_adjustment_get_value (first), >, 800);
  g_assert_cmpfloat (gtk_adjustment_get_value (first), ==, gtk_adjustment_get_value (second));
  gtk_adjustment_set_value (first, 0);
  g_assert_cmpfloat (gtk_adjustment_get_value (second), ==, 0);
}

static void
test_hiding_frees_the_second_side (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) before = NULL;
  g_autoptr (GBytes) after = NULL;
  SurdPreview *second;

  driver_open (driver, "<math>" FENCED "</math>");
  driver_wait_for_frame (driver->window);
  before = driver_capture_preview (driver);
  g_assert_null (get_second (driver));

  g_settings_set_boolean (surd_settings_get (), "compare", TRUE);
  wait_for_summary (driver, "1 Difference");
  second = get_second (driver);
  g_object_add_weak_pointer (G_OBJECT (second), (gpointer *) &second);
  g_settings_set_boolean (surd_settings_get (), "compare", FALSE);
  driver_wait_until (second == NULL);
  driver_wait_for_frame (driver->window);
  after = driver_capture_preview (driver);
  g_assert_true (g_bytes_equal (before, after));
}

static void
test_background_tab_does_not_compare (Driver *driver, gconstpointer data)
{
  SurdPreview *second;

  compare (driver, "<math>" FENCED "</math>");
  second = get_second (driver);
  g_object_add_weak_pointer (G_OBJECT (second), (gpointer *) &second);
  driver_activate (driver, "win.new-tab");
  driver_wait_until (second == NULL);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/compare/row-selects-its-element", test_row_selects_its_element);
  driver_add_test ("/app/compare/list-follows-edits-and-profiles",
                   test_list_follows_edits_and_profiles);
  driver_add_test ("/app/compare/sides-share-zoom-and-scrolling",
                   test_sides_share_zoom_and_scrolling);
  driver_add_test ("/app/compare/hiding-frees-the-second-side", test_hiding_frees_the_second_side);
  driver_add_test ("/app/compare/background-tab-does-not-compare",
                   test_background_tab_does_not_compare);

  return g_test_run ();
}
