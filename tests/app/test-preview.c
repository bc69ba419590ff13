/* Zooming, scrolling and the choices that bear on the preview. */

#include "driver.h"

#include "app/model/surd-settings.h"

static SurdRendering *
get_rendering (Driver *driver)
{
  return surd_model_get_rendering (driver_get_model (driver));
}

static SurdBounds
get_selected_area (Driver *driver)
{
  driver_wait_for_frame (driver->window);
  return surd_preview_get_box_area (driver_get_preview (driver),
                                    surd_rendering_get_selected_box (get_rendering (driver)));
}

static void
assert_selection_in_view (Driver *driver)
{
  SurdBounds area = get_selected_area (driver);

  g_assert_cmpfloat (area.left, >=, 0);
  g_assert_cmpfloat (area.top, >=, 0);
  g_assert_cmpfloat (area.right, <=,
                     gtk_widget_get_width (GTK_WIDGET (driver_get_preview (driver))));
  g_assert_cmpfloat (area.bottom, <=,
                     gtk_widget_get_height (GTK_WIDGET (driver_get_preview (driver))));
}

static void
test_lone_formula_is_centred (Driver *driver, gconstpointer data)
{
  GtkWidget *preview;
  SurdBounds area;

  driver_open (driver, "<math><mspace width='2em' height='1em'/></math>");
  preview = GTK_WIDGET (driver_get_preview (driver));
  area = get_selected_area (driver);

  g_assert_cmpfloat_with_epsilon (area.left + area.right, gtk_widget_get_width (preview), 3);
  g_assert_cmpfloat_with_epsilon (area.top + area.bottom, gtk_widget_get_height (preview), 3);
}

static void
test_zoom_scales_and_fit_returns (Driver *driver, gconstpointer data)
{
  SurdPreview *preview = driver_get_preview (driver);
  SurdBounds before = get_selected_area (driver);
  double fitting = surd_preview_get_zoom (preview);
  SurdBounds after;

  driver_activate (driver, "win.zoom-in");
  after = get_selected_area (driver);
  g_assert_cmpfloat (surd_preview_get_zoom (preview), >, fitting);
  g_assert_cmpfloat_with_epsilon ((after.right - after.left) / (before.right - before.left),
                                  surd_preview_get_zoom (preview) / fitting, 1e-6);

  for (guint i = 0; i < 30; i++)
    driver_activate (driver, "win.zoom-out");
  g_assert_cmpstr (driver_read (driver, "zoom_label"), ==, "10%");

  driver_activate (driver, "win.zoom-to-fit");
  g_assert_cmpfloat (surd_preview_get_zoom (preview), ==, fitting);
}

static void
test_zoomed_view_follows_the_cursor (Driver *driver, gconstpointer data)
{
  for (guint i = 0; i < 4; i++)
    driver_activate (driver, "win.zoom-in");

  driver_move_after (driver, "<mn>∞");
  assert_selection_in_view (driver);
  driver_move_after (driver, "<mi>π");
  assert_selection_in_view (driver);
}

static void
test_only_formulas_in_view_are_laid_out (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) text = g_string_new ("<body>\n");
  const SurdBox *box;
  guint n_laid_out;
  guint n_boxes;

  for (guint i = 0; i < 3000; i++)
    g_string_append_printf (text, "<p><math><mfrac><mn>%u</mn><mi>x</mi></mfrac></math></p>\n", i);
  driver_open (driver, g_string_append (text, "</body>")->str);

  driver_move_after (driver, "<mn>2500");
  assert_selection_in_view (driver);
  driver_type (driver, "1");
  assert_selection_in_view (driver);
  surd_rendering_get_work (get_rendering (driver), &n_laid_out, &n_boxes);
  g_assert_cmpuint (n_laid_out, ==, 3);
  g_assert_cmpuint (n_boxes, ==, 4);

  /* A box bears the revision at which it was laid out: this one only now. */
  box = surd_rendering_get_formula (get_rendering (driver), 1000);
  g_assert_cmpuint (box->revision, ==,
                    surd_document_get_revision (
                        surd_buffer_get_document (SURD_BUFFER (driver_get_buffer (driver)))));
}

/* Only the full profile trims a token, and so finds this operator in the dictionary. */
static void
test_profile_switch_lays_out_again (Driver *driver, gconstpointer data)
{
  GtkWidget *core_button = gtk_widget_get_next_sibling (
      gtk_widget_get_first_child (driver_find (driver->window, "profile_switch")));

  driver_open (driver, "<math><mi>a</mi><mo> + </mo><mi>b</mi></math>");
  driver_move_after (driver, "<mo>");
  g_assert_cmpstr (driver_read (driver, "lspace"), ==, "0.222");

  g_signal_emit_by_name (core_button, "clicked");
  g_assert_cmpstr (driver_read (driver, "lspace"), ==, "0.278");
}

static void
test_font_chooser_sets_the_font (Driver *driver, gconstpointer data)
{
  GtkDropDown *chooser = driver_find (driver->window, "font_chooser");

  for (guint i = 0; i < g_list_model_get_n_items (gtk_drop_down_get_model (chooser)); i++)
    {
      gtk_drop_down_set_selected (chooser, i);
      driver_wait_for_frame (driver->window);
      g_assert_cmpstr (surd_face_get_family (
                           surd_font_get_face (surd_rendering_get_font (get_rendering (driver)))),
                       ==,
                       gtk_string_object_get_string (gtk_drop_down_get_selected_item (chooser)));
      g_assert_false (gtk_widget_get_visible (driver_find (driver->window, "advice_label")));
    }
}

static void
test_font_without_math_table_gets_advice (Driver *driver, gconstpointer data)
{
  g_settings_set_string (surd_settings_get (), "font-family", "Cantarell");
  if (surd_face_has_math_table (
          surd_font_get_face (surd_rendering_get_font (get_rendering (driver)))))
    g_test_skip ("Cantarell is not installed");
  else
    g_assert_true (gtk_widget_get_visible (driver_find (driver->window, "advice_label")));
}

static void
test_dark_style_reaches_the_source (Driver *driver, gconstpointer data)
{
  GtkSourceBuffer *buffer = GTK_SOURCE_BUFFER (driver_get_buffer (driver));

  gtk_widget_activate_action (GTK_WIDGET (driver->window), "app.color-scheme", "s", "dark");
  g_assert_cmpstr (gtk_source_style_scheme_get_id (gtk_source_buffer_get_style_scheme (buffer)), ==,
                   "surd-dark");
}

static gboolean
shows (Driver *driver, GBytes *picture)
{
  g_autoptr (GBytes) shown = driver_capture_preview (driver);

  return g_bytes_equal (shown, picture);
}

static void
test_flash_comes_and_goes (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) plain = driver_capture_preview (driver);

  driver_activate (driver, "app.flash-boxes");
  driver_type (driver, "q");
  gtk_text_buffer_undo (driver_get_buffer (driver));

  g_assert_false (shows (driver, plain));
  driver_wait_until (shows (driver, plain));
}

static void
test_window_fits_a_small_screen (Driver *driver, gconstpointer data)
{
  GtkRequisition minimum;

  gtk_widget_get_preferred_size (GTK_WIDGET (driver->window), &minimum, NULL);
  g_assert_cmpint (minimum.width, <=, 800);
  g_assert_cmpint (minimum.height, <=, 600);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/preview/lone-formula-is-centred", test_lone_formula_is_centred);
  driver_add_test ("/app/preview/zoom-scales-and-fit-returns", test_zoom_scales_and_fit_returns);
  driver_add_test ("/app/preview/zoomed-view-follows-the-cursor",
                   test_zoomed_view_follows_the_cursor);
  driver_add_test ("/app/preview/only-formulas-in-view-are-laid-out",
                   test_only_formulas_in_view_are_laid_out);
  driver_add_test ("/app/preview/profile-switch-lays-out-again",
                   test_profile_switch_lays_out_again);
  driver_add_test ("/app/preview/font-chooser-sets-the-font", test_font_chooser_sets_the_font);
  driver_add_test ("/app/preview/font-without-math-table-gets-advice",
                   test_font_without_math_table_gets_advice);
  driver_add_test ("/app/preview/dark-style-reaches-the-source",
                   test_dark_style_reaches_the_source);
  driver_add_test ("/app/preview/flash-comes-and-goes", test_flash_comes_and_goes);
  driver_add_test ("/app/preview/window-fits-a-small-screen", test_window_fits_a_small_screen);

  return g_test_run ();
}
