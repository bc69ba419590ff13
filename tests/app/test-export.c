/* The Export dialog, and printing. Poppler reads what is printed. */

#include "app/export/surd-export-dialog.h"
#include "app/export/surd-print.h"
#include "app/model/surd-settings.h"
#include "driver.h"

#define BLOCK "<math><mspace width='2em' height='1em'/></math>"

static gpointer
find_export_dialog (void)
{
  GListModel *windows = gtk_window_get_toplevels ();

  for (guint i = 0; i < g_list_model_get_n_items (windows); i++)
    {
      g_autoptr (GObject) window = g_list_model_get_item (windows, i);

      if (SURD_IS_EXPORT_DIALOG (window))
        return window;
    }
  return NULL;
}

static gpointer
open_dialog (Driver *driver, const char *text, const char *format)
{
  gpointer dialog;

  driver_open (driver, text);
  driver_activate (driver, "win.export");
  dialog = find_export_dialog ();
  g_assert_true (gtk_widget_activate_action (dialog, "settings.export-format", "s", format));
  return dialog;
}

static gboolean
says (gpointer dialog, const char *id, const char *part)
{
  return strstr (gtk_label_get_label (driver_find (dialog, id)), part) != NULL;
}

static GBytes *
export_to (Driver *driver, const char *name)
{
  g_autoptr (GFile) file = driver_make_file (name, NULL, 0);

  driver_export (driver, file);
  driver_wait_until (g_file_query_exists (file, NULL));
  return g_file_load_bytes (file, NULL, NULL, NULL);
}

static void
test_file_has_the_dimensions_shown (Driver *driver, gconstpointer data)
{
  gpointer dialog = open_dialog (driver, BLOCK, "png");
  g_autoptr (GdkTexture) texture = NULL;
  g_autoptr (GBytes) png = NULL;
  guint32 pixels[150 * 102];

  gtk_spin_button_set_value (driver_find (dialog, "export-font-size"), 16);
  gtk_spin_button_set_value (driver_find (dialog, "export-margin"), 7);
  gtk_spin_button_set_value (driver_find (dialog, "export-resolution"), 288);
  gtk_switch_set_active (driver_find (dialog, "export-has-background"), TRUE);
  g_object_set (driver_find (dialog, "export-background"), "rgba", &(GdkRGBA){ 0, 1, 0, 1 }, NULL);

  /* 32 by 16, with 2 of room and 7 of margin on each side, three times over. */
  driver_wait_until (says (dialog, "dimensions", "150 × 102 pixels"));
  driver_wait_for_frame (dialog);
  gtk_window_destroy (dialog);

  png = export_to (driver, "block.png");
  texture = gdk_texture_new_from_bytes (png, NULL);
  g_assert_cmpint (gdk_texture_get_width (texture), ==, 150);
  g_assert_cmpint (gdk_texture_get_height (texture), ==, 102);
  gdk_texture_download (texture, (guchar *) pixels, 150 * sizeof *pixels);
  g_assert_cmphex (pixels[0], ==, 0xFF00FF00);

  driver_activate (driver, "win.export");
  dialog = find_export_dialog ();
  driver_wait_until (says (dialog, "dimensions", "150 × 102 pixels"));
  gtk_window_destroy (dialog);
}

static void
test_too_large_an_image_is_refused (Driver *driver, gconstpointer data)
{
  gpointer dialog = open_dialog (driver, "<math><mspace width='30000px'/></math>", "png");

  driver_wait_until (says (dialog, "remarks", "too large"));
  g_assert_false (gtk_widget_get_sensitive (driver_find (dialog, "export_button")));
  gtk_window_destroy (dialog);
}

static void
test_page_tells_what_it_lacks (Driver *driver, gconstpointer data)
{
  gpointer dialog = open_dialog (driver, "<p>" BLOCK "<math><mstack/></math></p>", "html");
  g_autoptr (GBytes) page = NULL;

  driver_wait_until (says (dialog, "dimensions", "2 formulas"));
  g_assert_true (says (dialog, "remarks", "mstack"));
  gtk_switch_set_active (driver_find (dialog, "export-all-formulas"), FALSE);
  driver_wait_until (says (dialog, "dimensions", "1 formula,"));
  g_assert_false (says (dialog, "remarks", "mstack"));
  gtk_window_destroy (dialog);

  page = export_to (driver, "page.html");
  g_assert_nonnull (
      g_strstr_len (g_bytes_get_data (page, NULL), g_bytes_get_size (page), "<mspace"));
  g_assert_null (g_strstr_len (g_bytes_get_data (page, NULL), g_bytes_get_size (page), "<mstack"));
}

static void
test_dialog_follows_the_document (Driver *driver, gconstpointer data)
{
  gpointer dialog = open_dialog (driver, BLOCK, "svg");
  SurdBuffer *buffer = surd_model_get_buffer (driver_get_model (driver));

  driver_wait_until (says (dialog, "dimensions", "68 × 36"));
  surd_buffer_replace_text (buffer, "<math><mspace width='3em' height='1em'/></math>");
  driver_wait_until (says (dialog, "dimensions", "100 × 36"));
  surd_buffer_replace_text (buffer, "");
  driver_wait_until (find_export_dialog () == NULL);
}

static void
test_overlays_can_be_included (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) plain = export_to (driver, "plain.svg");
  g_autoptr (GBytes) overlaid = NULL;

  g_settings_set_boolean (surd_settings_get (), "export-overlays", TRUE);
  overlaid = export_to (driver, "overlaid.svg");
  g_assert_cmpuint (g_bytes_get_size (overlaid), >, g_bytes_get_size (plain));
}

static void
test_empty_slots_leave_no_ink (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) svg = NULL;

  driver_open (driver, "<math><msup><mrow/><mi></mi></msup></math>");
  driver_move_after (driver, "<mi>");
  driver_wait_for_frame (driver_get_preview (driver));
  svg = export_to (driver, "slots.svg");
  g_assert_null (g_strstr_len (g_bytes_get_data (svg, NULL), g_bytes_get_size (svg), " d=\""));
}

static void
test_page_does_not_replace_its_source (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = driver_make_file ("source.html", BLOCK, -1);

  driver_open_file (driver, file);
  driver_export (driver, file);
  driver_assert_answered ("Could Not Export", "close");
}

/* The text of the pages, with a form feed after each. */
static char *
print (Driver *driver, GtkPrintPages pages)
{
  g_autoptr (GtkPrintOperation) operation = surd_print_operation_new (driver_get_model (driver));
  g_autoptr (GtkPrintSettings) settings = gtk_print_settings_new ();
  g_autoptr (GFile) file = driver_make_file ("printed.pdf", NULL, 0);
  const char *command[] = { "pdftotext", "-raw", g_file_peek_path (file), "-", NULL };
  char *text = NULL;

  gtk_print_settings_set_print_pages (settings, pages);
  gtk_print_operation_set_print_settings (operation, settings);
  gtk_print_operation_set_export_filename (operation, g_file_peek_path (file));
  g_assert_cmpint (
      gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_EXPORT, NULL, NULL), ==,
      GTK_PRINT_OPERATION_RESULT_APPLY);
  g_assert_true (g_spawn_sync (NULL, (GStrv) command, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL, &text,
                               NULL, NULL, NULL));
  return text;
}

static void
test_all_formulas_or_the_current_one_are_printed (Driver *driver, gconstpointer data)
{
  g_autofree char *all = NULL;
  g_autofree char *current = NULL;

  driver_open (driver, "<p><math><mn>11</mn></math><math><mn>22</mn><mspace height='6in'/></math>"
                       "<math><mspace width='20in' height='20in'/><mn>33</mn></math></p>");
  driver_move_after (driver, "22");
  all = print (driver, GTK_PRINT_PAGES_ALL);
  current = print (driver, GTK_PRINT_PAGES_SELECTION);
  g_assert_true (g_regex_match_simple ("^11\n22\n?\f33\n?\f$", all, 0, 0));
  g_assert_true (g_regex_match_simple ("^22\n?\f$", current, 0, 0));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/export/file-has-the-dimensions-shown", test_file_has_the_dimensions_shown);
  driver_add_test ("/app/export/too-large-an-image-is-refused", test_too_large_an_image_is_refused);
  driver_add_test ("/app/export/page-tells-what-it-lacks", test_page_tells_what_it_lacks);
  driver_add_test ("/app/export/dialog-follows-the-document", test_dialog_follows_the_document);
  driver_add_test ("/app/export/overlays-can-be-included", test_overlays_can_be_included);
  driver_add_test ("/app/export/empty-slots-leave-no-ink", test_empty_slots_leave_no_ink);
  driver_add_test ("/app/export/page-does-not-replace-its-source",
                   test_page_does_not_replace_its_source);
  driver_add_test ("/app/export/all-formulas-or-the-current-one-are-printed",
                   test_all_formulas_or_the_current_one_are_printed);

  return g_test_run ();
}
