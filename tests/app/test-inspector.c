/* The inspector, and the selection that it shares with the source and the preview. */

#include "driver.h"

#include "app/inspector/surd-box-row.h"
#include "app/inspector/surd-box-tree.h"
#include "app/model/surd-settings.h"

#define SPACE "<mspace width='2em' height='1em' depth='0.5em'/>"
#define FRACTION "<mfrac><mi>α</mi>" SPACE "</mfrac>"
#define FORMULA "<math>" FRACTION "<msub><mo>+</mo><mn>2</mn></msub><mi>y</mi></math>"

static GtkListView *
get_list_view (Driver *driver)
{
  return driver_find_type (driver_find (driver->window, "tree"), GTK_TYPE_LIST_VIEW);
}

static SurdBoxList *
get_list (Driver *driver)
{
  return SURD_BOX_LIST (gtk_list_view_get_model (get_list_view (driver)));
}

/* The labels of the rows' widgets, with the selected one in brackets. */
static void
assert_rows (Driver *driver, const char *expected)
{
  g_autoptr (GString) rows = g_string_new (NULL);

  driver_wait_for_frame (driver->window);
  for (GtkWidget *item = gtk_widget_get_first_child (GTK_WIDGET (get_list_view (driver)));
       item != NULL; item = gtk_widget_get_next_sibling (item))
    {
      const char *text = gtk_inscription_get_text (driver_find_type (item, GTK_TYPE_INSCRIPTION));
      gboolean selected = (gtk_widget_get_state_flags (item) & GTK_STATE_FLAG_SELECTED) != 0;

      g_string_append_printf (rows, selected ? "[%s]|" : "%s|", text);
    }
  g_string_replace (rows, "  ", " ", 0);
  g_assert_cmpstr (rows->str, ==, expected);
}

static void
assert_selected_text (Driver *driver, const char *expected)
{
  g_autofree char *selected = driver_dup_selected_text (driver);

  g_assert_cmpstr (selected, ==, expected);
}

static void
test_cursor_picks_the_box (Driver *driver, gconstpointer data)
{
  driver_open (driver, FORMULA);
  driver_move_after (driver, "<mspace");

  assert_rows (driver, "math|mfrac|mi α|[mspace]|msub|mi y|");
  g_assert_cmpstr (driver_read_path (driver), ==, "math › mfrac › mspace");
  g_assert_cmpstr (driver_read (driver, "element"), ==, "mspace");
  g_assert_cmpstr (driver_read (driver, "width"), ==, "2.000");
  g_assert_cmpstr (driver_read (driver, "ascent"), ==, "1.000");
  g_assert_cmpstr (driver_read (driver, "descent"), ==, "0.500");
  g_assert_cmpstr (driver_read (driver, "embellished"), ==, "No");
}

static void
test_click_picks_the_source (Driver *driver, gconstpointer data)
{
  const SurdBox *formula;
  SurdBounds area;

  driver_open (driver, FORMULA);
  formula = surd_rendering_get_formula (surd_model_get_rendering (driver_get_model (driver)), 0);
  area = surd_preview_get_box_area (driver_get_preview (driver),
                                    surd_box_get_child (surd_box_get_child (formula, 1), 1));
  driver_click (driver_get_preview (driver), "released", (area.left + area.right) / 2,
                (area.top + area.bottom) / 2);

  assert_selected_text (driver, "<mn>2</mn>");
  assert_rows (driver, "math|mfrac|msub|mo +|[mn 2]|mi y|");
  g_assert_cmpstr (driver_read (driver, "element"), ==, "mn");
}

static void
test_tree_picks_the_source_and_the_box (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) before = NULL;
  g_autoptr (GBytes) after = NULL;

  driver_open (driver, FORMULA);
  before = driver_capture_preview (driver);
  gtk_widget_activate_action (GTK_WIDGET (get_list_view (driver)), "list.select-item", "(ubb)", 1,
                              FALSE, FALSE);
  after = driver_capture_preview (driver);

  assert_selected_text (driver, FRACTION);
  assert_rows (driver, "math|[mfrac]|msub|mi y|");
  g_assert_false (g_bytes_equal (before, after));
}

static void
test_embellished_operator_is_described (Driver *driver, gconstpointer data)
{
  g_settings_set_double (surd_settings_get (), "font-size", 36);
  driver_open (driver, FORMULA);
  driver_move_after (driver, "<msub");

  g_assert_cmpstr (driver_read (driver, "embellished"), ==, "Yes");
  g_assert_cmpstr (driver_read (driver, "core"), ==, "+  U+002B");
  g_assert_cmpstr (driver_read (driver, "form"), ==, "infix");

  /* The dictionary gives an infix plus 4/18 em on each side. */
  g_assert_cmpstr (driver_read (driver, "lspace"), ==, "0.222");
  gtk_widget_activate_action (GTK_WIDGET (driver->window), "app.unit", "s", "px");
  g_assert_cmpstr (driver_read (driver, "rspace"), ==, "8.00");
}

static void
test_arrow_keys_open_and_close_rows (Driver *driver, gconstpointer data)
{
  SurdBoxTree *tree;

  driver_open (driver, FORMULA);
  tree = driver_find (driver->window, "tree");
  driver_move_after (driver, "<mfrac");

  driver_press_key (tree, GDK_KEY_Right);
  assert_rows (driver, "math|[mfrac]|mi α|mspace|msub|mi y|");
  driver_press_key (tree, GDK_KEY_Right);
  assert_selected_text (driver, "<mi>α</mi>");
  driver_press_key (tree, GDK_KEY_Left);
  driver_press_key (tree, GDK_KEY_Left);
  assert_rows (driver, "math|[mfrac]|msub|mi y|");
}

static void
test_collapsing_takes_the_selection_up (Driver *driver, gconstpointer data)
{
  driver_open (driver, FORMULA);
  driver_move_after (driver, "α");
  surd_box_list_set_expanded (get_list (driver), 1, FALSE);

  assert_rows (driver, "math|[mfrac]|msub|mi y|");
}

static void
test_rows_stay_open_as_siblings_come (Driver *driver, gconstpointer data)
{
  driver_open (driver, FORMULA);
  driver_move_after (driver, "<mn>2");
  driver_move_after (driver, "</mfrac>");
  driver_type (driver, "<mi>z</mi>");
  driver_move_after (driver, "z");

  assert_rows (driver, "math|mfrac|[mi z]|msub|mo +|mn 2|mi y|");
}

static void
test_long_row_keeps_its_place_while_typing (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) text = g_string_new ("<math>");
  GtkAdjustment *scroll;
  guint n_widgets = 0;
  double place;

  for (guint i = 0; i < 10000; i++)
    g_string_append_printf (text, "<mn>%u</mn>\n", i);
  driver_open (driver, g_string_append (text, "</math>")->str);
  driver_move_after (driver, "<mn>5000");
  driver_wait_for_frame (driver->window);

  scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (get_list_view (driver)));
  place = gtk_adjustment_get_value (scroll);
  g_assert_cmpfloat (place, >, 0);

  driver_type (driver, "123");
  g_assert_cmpfloat (gtk_adjustment_get_value (scroll), ==, place);
  g_assert_cmpuint (surd_box_list_get_selected (get_list (driver)), ==, 5001);

  for (GtkWidget *item = gtk_widget_get_first_child (GTK_WIDGET (get_list_view (driver)));
       item != NULL; item = gtk_widget_get_next_sibling (item))
    n_widgets++;
  g_assert_cmpuint (n_widgets, <, 500);
}

static gboolean
shows_selected_row (Driver *driver)
{
  GtkWidget *list = GTK_WIDGET (get_list_view (driver));
  graphene_rect_t row;

  for (GtkWidget *item = gtk_widget_get_first_child (list); item != NULL;
       item = gtk_widget_get_next_sibling (item))
    if ((gtk_widget_get_state_flags (item) & GTK_STATE_FLAG_SELECTED) &&
        gtk_widget_compute_bounds (item, list, &row))
      return row.origin.y >= 0 &&
             row.origin.y + row.size.height <= (float) gtk_widget_get_height (list);
  return FALSE;
}

static void
test_selected_row_stays_in_sight_as_the_tree_shrinks (Driver *driver, gconstpointer data)
{
  GtkWidget *tree;
  int height;

  driver_open (driver, "<math><mn>1</mn><mn>2</mn><mn>3</mn><mn>4</mn><mn>5</mn></math>");
  driver_move_after (driver, "<mn>5");
  driver_wait_until (shows_selected_row (driver));

  tree = driver_find (driver->window, "tree");
  height = gtk_widget_get_height (tree);
  gtk_widget_set_margin_bottom (tree, height - 60);
  driver_wait_until (gtk_widget_get_height (tree) < height);
  driver_wait_until (shows_selected_row (driver));
}

static void
test_next_pane_visits_each_pane (Driver *driver, gconstpointer data)
{
  GtkWindow *window = GTK_WINDOW (driver->window);

  driver_activate (driver, "win.next-pane");
  g_assert_true (SURD_IS_PREVIEW (gtk_window_get_focus (window)));
  driver_activate (driver, "win.next-pane");
  g_assert_true (gtk_widget_get_state_flags (gtk_window_get_focus (window)) &
                 GTK_STATE_FLAG_SELECTED);
  driver_activate (driver, "win.next-pane");
  g_assert_nonnull (gtk_widget_get_focus_child (driver_find (window, "problem_panel")));
  driver_activate (driver, "win.next-pane");
  g_assert_true (GTK_SOURCE_IS_VIEW (gtk_window_get_focus (window)));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/inspector/cursor-picks-the-box", test_cursor_picks_the_box);
  driver_add_test ("/app/inspector/click-picks-the-source", test_click_picks_the_source);
  driver_add_test ("/app/inspector/tree-picks-the-source-and-the-box",
                   test_tree_picks_the_source_and_the_box);
  driver_add_test ("/app/inspector/embellished-operator-is-described",
                   test_embellished_operator_is_described);
  driver_add_test ("/app/inspector/arrow-keys-open-and-close-rows",
                   test_arrow_keys_open_and_close_rows);
  driver_add_test ("/app/inspector/collapsing-takes-the-selection-up",
                   test_collapsing_takes_the_selection_up);
  driver_add_test ("/app/inspector/rows-stay-open-as-siblings-come",
                   test_rows_stay_open_as_siblings_come);
  driver_add_test ("/app/inspector/long-row-keeps-its-place-while-typing",
                   test_long_row_keeps_its_place_while_typing);
  driver_add_test ("/app/inspector/selected-row-stays-in-sight-as-the-tree-shrinks",
                   test_selected_row_stays_in_sight_as_the_tree_shrinks);
  driver_add_test ("/app/inspector/next-pane-visits-each-pane", test_next_pane_visits_each_pane);

  return g_test_run ();
}
