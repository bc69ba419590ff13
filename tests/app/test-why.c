/* The inspector's Why page, and trying other constants on its Font page. */

#include "driver.h"

#include "app/inspector/surd-constant-row.h"
#include "app/inspector/surd-step-row.h"
#include "app/model/surd-settings.h"

#define TALL "<mspace width='1em' height='2em' depth='1em'/>"
#define BRACKETS "<math><mo>(</mo>" TALL "<mo>)</mo></math>"
#define FRACTION "<math><mfrac><mspace depth='3em'/><mn>2</mn></mfrac></math>"

static SurdRendering *
get_rendering (Driver *driver)
{
  return surd_model_get_rendering (driver_get_model (driver));
}

static const char *
read_label (gpointer root, const char *id)
{
  return gtk_label_get_text (driver_find (root, id));
}

static gpointer
get_row (Driver *driver, const char *list, int index)
{
  gpointer inspector = driver_find (driver->window, "inspector");

  return gtk_list_box_get_row_at_index (driver_find (inspector, list), index);
}

static gpointer
find_step (Driver *driver, const char *name)
{
  SurdStepRow *row;

  for (int i = 0; (row = get_row (driver, "steps", i)) != NULL; i++)
    if (surd_step_row_get_step (row) != NULL &&
        g_str_equal (surd_step_row_get_step (row)->name, name))
      return row;
  return NULL;
}

static gpointer
wait_for_step (Driver *driver, const char *name)
{
  g_settings_set_string (surd_settings_get (), "inspector-page", "why");
  driver_wait_until (find_step (driver, name) != NULL);
  return find_step (driver, name);
}

static GtkLabel *
get_term_name (GtkWidget *line)
{
  return GTK_LABEL (gtk_widget_get_next_sibling (gtk_widget_get_first_child (line)));
}

static void
test_bracket_links_to_what_it_covers (Driver *driver, gconstpointer data)
{
  g_autofree char *selected = NULL;
  gboolean handled = FALSE;
  GtkWidget *row;
  GtkLabel *term;

  driver_open (driver, BRACKETS);
  driver_move_after (driver, "<mo>");
  row = wait_for_step (driver, "Height to cover");
  g_assert_true (row == get_row (driver, "steps", 0));
  g_assert_cmpstr (read_label (row, "value"), ==, "3.000\u00A0em");

  g_settings_set_string (surd_settings_get (), "unit", "px");
  driver_wait_until (g_str_equal (read_label (row, "value"), "96.00\u00A0px"));

  term = get_term_name (gtk_widget_get_first_child (driver_find (row, "terms")));
  g_assert_true (g_str_has_suffix (gtk_label_get_text (term), "mspace"));
  g_signal_emit_by_name (term, "activate-link", "0", &handled);
  selected = driver_dup_selected_text (driver);
  g_assert_cmpstr (selected, ==, TALL);
}

static void
test_winner_is_marked (Driver *driver, gconstpointer data)
{
  GtkWidget *row;
  GtkWidget *terms;

  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mfrac");
  row = wait_for_step (driver, "Numerator shift");
  terms = driver_find (row, "terms");

  g_assert_cmpstr (read_label (row, "choice"), ==, "The largest of");
  g_assert_false (gtk_widget_has_css_class (gtk_widget_get_first_child (terms), "winner"));
  g_assert_true (gtk_widget_has_css_class (gtk_widget_get_last_child (terms), "winner"));
}

static void
test_moved_limits_come_first (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><munder><mo>∑</mo><mi>i</mi></munder><mi>x</mi></math>");
  driver_move_after (driver, "<mo>");
  g_assert_true (wait_for_step (driver, "Limits moved to the side") ==
                 get_row (driver, "steps", 0));
}

static void
test_steps_follow_typing_while_in_sight (Driver *driver, gconstpointer data)
{
  driver_open (driver, BRACKETS);
  driver_move_after (driver, "height='2");
  wait_for_step (driver, "Font size");
  driver_type (driver, "0");
  driver_move_after (driver, "<mo>");
  g_assert_cmpstr (read_label (wait_for_step (driver, "Height to cover"), "value"), ==,
                   "21.000\u00A0em");

  g_settings_set_string (surd_settings_get (), "inspector-page", "box");
  driver_move_after (driver, "<mspace");
  driver_wait_until (!g_main_context_pending (NULL));
  g_assert_null (find_step (driver, "Font size"));
}

static void
test_focused_step_is_shown (Driver *driver, gconstpointer data)
{
  GtkWidget *row;
  guint n_shown = 0;

  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mfrac");
  row = wait_for_step (driver, "Numerator shift");
  g_signal_connect_swapped (get_rendering (driver), "step-shown", G_CALLBACK (driver_count),
                            &n_shown);
  gtk_widget_grab_focus (row);
  g_assert_cmpuint (n_shown, ==, 1);
  gtk_widget_grab_focus (driver_find (driver->window, "source_view"));
  g_assert_cmpuint (n_shown, ==, 2);
  g_signal_handlers_disconnect_by_data (get_rendering (driver), &n_shown);
}

/* Returns the first row, which is that of axisHeight. */
static GtkWidget *
open_font_page (Driver *driver)
{
  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mfrac");
  g_settings_set_string (surd_settings_get (), "inspector-page", "font");
  driver_wait_until (get_row (driver, "constants", SURD_N_CONSTANTS - 1) != NULL);
  return get_row (driver, "constants", 0);
}

static void
test_used_constants_come_first_and_all_can_be_found (Driver *driver, gconstpointer data)
{
  GtkWidget *row = open_font_page (driver);
  guint n_found = 0;

  g_assert_cmpstr (read_label (row, "name"), ==, "axisHeight");
  g_assert_cmpstr (
      gtk_label_get_text (GTK_LABEL (gtk_list_box_row_get_header (GTK_LIST_BOX_ROW (row)))), ==,
      "Used by the Selected Box");

  gtk_editable_set_text (driver_find (driver_find (driver->window, "font_page"), "search_entry"),
                         "kern RADICAL");
  for (int i = 0; i < SURD_N_CONSTANTS; i++)
    n_found += gtk_widget_get_child_visible (get_row (driver, "constants", i));
  g_assert_cmpuint (n_found, ==, 2);
}

static double
get_ascent (Driver *driver)
{
  return surd_rendering_get_current_formula (get_rendering (driver))->metrics.ascent;
}

static void
test_constant_moves_the_formula_until_reset (Driver *driver, gconstpointer data)
{
  GtkWidget *row = open_font_page (driver);
  GtkWidget *banner = driver_find (driver->window, "what_if_banner");
  GtkSpinButton *entry = driver_find (row, "entry");
  GtkWidget *resets[] = { driver_find (row, "reset_button"), driver_find (banner, "reset_button"),
                          driver_find (driver->window, "reset_all_button") };
  double axis = surd_rendering_get_font_constants (get_rendering (driver))
                    ->values[SURD_CONSTANT (AXIS_HEIGHT)];
  double ascent = get_ascent (driver);

  for (guint i = 0; i < G_N_ELEMENTS (resets); i++)
    {
      gtk_spin_button_update (entry);
      g_assert_false (gtk_widget_get_visible (banner));

      gtk_spin_button_set_value (entry, axis + 1);
      g_assert_cmpfloat_with_epsilon (get_ascent (driver), ascent + 32, 1e-6);
      g_assert_true (gtk_widget_get_visible (banner));
      driver_wait_until (gtk_widget_has_css_class (row, "changed"));

      g_signal_emit_by_name (resets[i], "clicked");
      g_assert_cmpfloat (get_ascent (driver), ==, ascent);
      driver_wait_until (!gtk_widget_has_css_class (row, "changed"));
    }
  g_assert_false (gtk_text_buffer_get_modified (driver_get_buffer (driver)));
}

static void
test_only_another_font_resets_constants (Driver *driver, gconstpointer data)
{
  GtkWidget *row = open_font_page (driver);
  GtkWidget *banner = driver_find (driver->window, "what_if_banner");

  gtk_range_set_value (driver_find (row, "slider"), 0.4);
  g_settings_set_string (surd_settings_get (), "profile", "core");
  driver_wait_for_frame (driver->window);
  g_assert_true (gtk_widget_get_visible (banner));

  g_settings_set_string (surd_settings_get (), "font-family", "DejaVu Sans");
  driver_wait_until (!gtk_widget_get_visible (banner));
}

static void
test_heading_names_the_child (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi>a</mi><mo>+</mo><mi>b</mi></math>");
  g_assert_cmpstr (read_label (wait_for_step (driver, "Space before"), "name"), ==,
                   "Space before →\u00A0mo\u00A0“+”");
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/why/bracket-links-to-what-it-covers",
                   test_bracket_links_to_what_it_covers);
  driver_add_test ("/app/why/winner-is-marked", test_winner_is_marked);
  driver_add_test ("/app/why/moved-limits-come-first", test_moved_limits_come_first);
  driver_add_test ("/app/why/steps-follow-typing-while-in-sight",
                   test_steps_follow_typing_while_in_sight);
  driver_add_test ("/app/why/focused-step-is-shown", test_focused_step_is_shown);
  driver_add_test ("/app/what-if/used-constants-come-first-and-all-can-be-found",
                   test_used_constants_come_first_and_all_can_be_found);
  driver_add_test ("/app/what-if/constant-moves-the-formula-until-reset",
                   test_constant_moves_the_formula_until_reset);
  driver_add_test ("/app/what-if/only-another-font-resets-constants",
                   test_only_another_font_resets_constants);
  driver_add_test ("/app/why/heading-names-the-child", test_heading_names_the_child);

  return g_test_run ();
}
