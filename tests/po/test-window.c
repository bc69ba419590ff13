/* Under a decimal comma, people read and type a comma, and files get a point. */

#include "../app/driver.h"
#include "app/inspector/surd-constant-row.h"
#include "app/inspector/surd-wording.h"
#include "app/model/surd-comment.h"
#include "app/model/surd-settings.h"
#include "comma.h"

static void
test_inspector_has_a_comma (Driver *driver, gconstpointer data)
{
  SurdRendering *rendering = surd_model_get_rendering (driver_get_model (driver));
  g_autoptr (SurdConstantRow) row = NULL;
  g_autofree char *length = NULL;
  GtkSpinButton *entry;

  g_settings_set_string (surd_settings_get (), "unit", "em");
  length = surd_wording_for_length (8, 16);
  g_assert_cmpstr (length, ==, "0,500\u00A0em");

  row = g_object_ref_sink (surd_constant_row_new (rendering, SURD_CONSTANT (AXIS_HEIGHT)));
  surd_constant_row_update (row, 0);
  entry = driver_find (row, "entry");
  gtk_editable_set_text (GTK_EDITABLE (entry), "0,375");
  gtk_spin_button_update (entry);
  g_assert_cmpfloat (surd_rendering_get_constants (rendering)->values[SURD_CONSTANT (AXIS_HEIGHT)],
                     ==, 0.375);
}

static void
test_export_has_a_point (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = driver_make_file ("page.html", NULL, 0);
  g_autofree char *page = NULL;

  driver_open (driver, FRACTIONAL_FORMULA);
  g_settings_set_double (surd_settings_get (), "export-font-size", 17.5);
  driver_export (driver, file);
  driver_wait_until (g_file_query_exists (file, NULL));

  g_assert_true (g_file_load_contents (file, NULL, &page, NULL, NULL, NULL));
  g_assert_nonnull (strstr (page, "17.5px"));
  g_assert_false (g_regex_match_simple ("[0-9],[0-9]", page, 0, 0));
}

static void
test_any_translation_makes_a_comment (void)
{
  g_autofree char *comment = surd_comment_from_prose (
      "Größe --> ändert sich, wenn größere Wörter übrig bleiben.\n\nVersuch's -", TRUE);

  g_assert_cmpstr (comment, ==,
                   "<!-- Größe –> ändert sich, wenn größere Wörter\n"
                   "     übrig bleiben.\n\n"
                   "     Versuch's - -->\n");
}

int
main (int argc, char **argv)
{
  use_comma_locale ("C");
  driver_init (&argc, &argv);

  driver_add_test ("/po/window/inspector-shows-and-takes-a-comma", test_inspector_has_a_comma);
  driver_add_test ("/po/window/export-has-a-point", test_export_has_a_point);
  g_test_add_func ("/po/window/any-translation-makes-a-comment",
                   test_any_translation_makes_a_comment);

  return g_test_run ();
}
