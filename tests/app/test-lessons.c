/* The Examples menu. */

#include "driver.h"

#include "app/model/surd-settings.h"
#include "app/window/surd-window-private.h"

static void
test_each_opens_ready (Driver *driver, gconstpointer data)
{
  GMenuModel *menu = G_MENU_MODEL (driver->window->lessons_menu);

  g_assert_cmpint (g_menu_model_get_n_items (menu), >=, 12);
  for (int i = 0; i < g_menu_model_get_n_items (menu); i++)
    {
      g_autoptr (GVariant) name =
          g_menu_model_get_item_attribute_value (menu, i, G_MENU_ATTRIBUTE_TARGET, NULL);
      g_auto (GStrv) overlays = NULL;
      const SurdBox *selected;
      SurdModel *model;

      g_settings_reset (surd_settings_get (), "overlays");
      g_assert_true (gtk_widget_activate_action_variant (GTK_WIDGET (driver->window),
                                                         "win.open-lesson", name));
      driver_wait_for_frame (driver->window);

      model = driver_get_model (driver);
      selected = surd_rendering_get_selected_box (surd_model_get_rendering (model));
      overlays = g_settings_get_strv (surd_settings_get (), "overlays");

      g_assert_cmpuint (
          surd_document_get_n_faults (surd_buffer_get_document (surd_model_get_buffer (model))), ==,
          0);
      g_assert_cmpstr (surd_styled_get_attribute (selected->styled, SURD_ATTRIBUTE_ID), ==,
                       "lesson");
      g_assert_nonnull (overlays[0]);
      g_assert_false (surd_model_is_modified (model));
    }
}

static int
count_lines (Driver *driver, gboolean wraps)
{
  g_settings_set_boolean (surd_settings_get (), "wrap-source", wraps);
  gtk_widget_activate_action (GTK_WIDGET (driver->window), "win.open-lesson", "s", "fractions");
  return gtk_text_buffer_get_line_count (driver_get_buffer (driver));
}

static void
test_prose_is_not_wrapped_twice (Driver *driver, gconstpointer data)
{
  int n_lines = count_lines (driver, TRUE);

  g_assert_cmpint (count_lines (driver, FALSE), >, n_lines);
}

static void
test_overlays_go_with_the_lesson (Driver *driver, gconstpointer data)
{
  SurdOverlaySet own = surd_overlay_find ("italic-correction");
  SurdOverlaySet lessons;

  g_settings_set_strv (surd_settings_get (), "overlays",
                       (const char *[]){ "italic-correction", NULL });
  gtk_widget_activate_action (GTK_WIDGET (driver->window), "win.open-lesson", "s", "fractions");
  lessons = surd_settings_get_overlays ();
  g_assert_cmpuint (lessons, !=, own);

  driver_activate (driver, "win.new-tab");
  g_assert_cmpuint (surd_settings_get_overlays (), ==, own);
  driver_activate (driver, "win.close-tab");
  g_assert_cmpuint (surd_settings_get_overlays (), ==, lessons);

  gtk_widget_activate_action (GTK_WIDGET (driver->window), "win.open-lesson", "s", "accents");
  driver_activate (driver, "win.new");
  g_assert_cmpuint (surd_settings_get_overlays (), ==, own);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  driver_add_test ("/app/lessons/each-opens-with-its-box-and-overlays", test_each_opens_ready);

  driver_add_test ("/app/lessons/prose-is-not-wrapped-twice", test_prose_is_not_wrapped_twice);
  driver_add_test ("/app/lessons/overlays-go-with-the-lesson", test_overlays_go_with_the_lesson);

  return g_test_run ();
}
