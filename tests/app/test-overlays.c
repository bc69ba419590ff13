/* What the preview draws over a formula, and the ways from one box to another. */

#include "driver.h"

#include "app/model/surd-settings.h"

#define FRACTION "<math><mfrac><mi>x</mi><mn>2</mn></mfrac><mo>+</mo></math>"

static gboolean
looks_like (Driver *driver, GBytes *picture)
{
  g_autoptr (GBytes) now = NULL;

  driver_wait_for_frame (driver->window);
  now = driver_capture_preview (driver);
  return g_bytes_equal (now, picture);
}

static void
test_switch_shows_the_legend (Driver *driver, gconstpointer data)
{
  GtkWidget *first = gtk_widget_get_first_child (driver_find (driver->window, "overlay_list"));
  GtkWidget *legend = driver_find (driver->window, "legend");

  g_assert_false (gtk_widget_get_visible (legend));
  gtk_check_button_set_active (GTK_CHECK_BUTTON (first), TRUE);
  g_assert_cmpuint (surd_settings_get_overlays (), ==, surd_overlay_find ("line-box"));
  g_assert_true (gtk_widget_get_visible (legend));
  g_settings_reset (surd_settings_get (), "overlays");
  g_assert_false (gtk_check_button_get_active (GTK_CHECK_BUTTON (first)));
}

static void
test_step_is_drawn_until_the_selection_changes (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) plain = NULL;
  SurdRendering *rendering;
  SurdStep step = { .dimension.to = -10 };

  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mi>");
  driver_wait_for_frame (driver->window);
  plain = driver_capture_preview (driver);
  rendering = surd_model_get_rendering (driver_get_model (driver));
  step.dimension.box = surd_rendering_get_selected_box (rendering);

  surd_rendering_show_step (rendering, &step, "Shift");
  g_assert_false (looks_like (driver, plain));
  driver_move_after (driver, "<mi>x");
  g_assert_true (looks_like (driver, plain));
}

static void
test_arrow_keys_walk_the_boxes (Driver *driver, gconstpointer data)
{
  static const struct
  {
    guint key;
    const char *path;
  } moves[] = {
    { GDK_KEY_Right, "math › mfrac › mn" }, { GDK_KEY_Right, "math › mfrac › mn" },
    { GDK_KEY_Up, "math › mfrac" },         { GDK_KEY_Right, "math › mo" },
    { GDK_KEY_Left, "math › mfrac" },       { GDK_KEY_Down, "math › mfrac › mi" },
  };

  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mi>");
  for (gsize i = 0; i < G_N_ELEMENTS (moves); i++)
    {
      driver_press_key (driver_get_preview (driver), moves[i].key);
      g_assert_cmpstr (driver_read_path (driver), ==, moves[i].path);
    }
}

static void
test_deep_path_keeps_its_inner_end (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) text = g_string_new ("<msqrt><mi>x</mi></msqrt>");
  GtkWidget *innermost;

  for (int i = 0; i < 40; i++)
    g_string_append (g_string_prepend (text, "<mrow>"), "</mrow>");
  driver_open (driver, g_string_append (g_string_prepend (text, "<math>"), "</math>")->str);
  driver_move_after (driver, "<mi>");
  g_assert_true (g_str_has_prefix (driver_read_path (driver), "… › mrow"));
  g_assert_true (g_str_has_suffix (driver_read_path (driver), "msqrt › mi"));

  innermost = gtk_widget_get_last_child (driver_find (driver->window, "breadcrumb"));
  g_signal_emit_by_name (gtk_widget_get_prev_sibling (innermost), "clicked");
  g_assert_true (g_str_has_suffix (driver_read_path (driver), "mrow › msqrt"));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/overlays/switch-shows-the-legend", test_switch_shows_the_legend);
  driver_add_test ("/app/overlays/step-is-drawn-until-the-selection-changes",
                   test_step_is_drawn_until_the_selection_changes);
  driver_add_test ("/app/overlays/arrow-keys-walk-the-boxes", test_arrow_keys_walk_the_boxes);
  driver_add_test ("/app/overlays/deep-path-keeps-its-inner-end",
                   test_deep_path_keeps_its_inner_end);

  return g_test_run ();
}
