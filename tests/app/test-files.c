/* Opening, saving and exporting, and the prompt before work is dropped. */

#include <glib/gstdio.h>

#include "driver.h"

#define FORMULA "<math><mi>x</mi></math>"

static void
assert_contents (GFile *file, const char *expected, gsize length)
{
  g_autoptr (GBytes) contents = g_file_load_bytes (file, NULL, NULL, NULL);

  g_assert_nonnull (contents);
  g_assert_cmpmem (g_bytes_get_data (contents, NULL), g_bytes_get_size (contents), expected,
                   length);
}

static GFile *
open_and_edit (Driver *driver)
{
  GFile *file = driver_make_file ("edited.mml", FORMULA, -1);

  driver_open_file (driver, file);
  driver_move_after (driver, "x");
  driver_type (driver, "é");
  return file;
}

static void
assert_edit_saved (GFile *file)
{
  static const char expected[] = "<math><mi>xé</mi></math>";

  assert_contents (file, expected, strlen (expected));
}

static void
test_save_writes_what_was_typed (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = open_and_edit (driver);

  driver_activate (driver, "win.save");
  driver_wait_until (!surd_model_is_modified (driver_get_model (driver)));
  assert_edit_saved (file);
  g_assert_cmpstr (gtk_window_get_title (GTK_WINDOW (driver->window)), ==, "edited.mml");
}

static void
test_open_and_save_keeps_the_bytes (Driver *driver, gconstpointer data)
{
#define SAMPLE(bytes)                                                                              \
  {                                                                                                \
    bytes, sizeof (bytes) - 1                                                                      \
  }
  static const struct
  {
    const char *bytes;
    gsize length;
  } samples[] = {
    SAMPLE (""),
    SAMPLE (FORMULA),
    SAMPLE (FORMULA "\n\n"),
    SAMPLE ("<math>\r\n</math>\r\n"),
    SAMPLE ("<math>\r</math>\r"),
    SAMPLE ("<math><mtext>\x93\x80\x94</mtext></math>"),
    SAMPLE ("\xFE\xFF\0<\0m\0a\0t\0h\0/\0>\0\r\0\n"),
    SAMPLE ("\xEF\xBB\xBF<math>\r\n<mi>x</mi>\r<mi>\xEF\xBF\xBC</mi>\n</math>\r\n"),
    SAMPLE ("<?xml version='1.0' encoding='ISO-8859-1'?><math><mi>\xE9</mi></math>"),
    SAMPLE ("\xFF\xFE<\0m\0a\0t\0h\0/\0>\0"),
    SAMPLE ("<math><mi>x</math"),
  };

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autoptr (GFile) original =
          driver_make_file ("original.mml", samples[i].bytes, (gssize) samples[i].length);
      g_autoptr (GFile) copy = driver_make_file ("copy.mml", NULL, 0);

      driver_open_file (driver, original);
      surd_window_save_to (driver->window, copy);
      driver_wait_until (surd_model_get_file (driver_get_model (driver)) == copy);
      assert_contents (copy, samples[i].bytes, samples[i].length);
    }
}

static void
test_typing_during_a_save_stays_unsaved (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = open_and_edit (driver);
  g_autoptr (GFile) copy = driver_make_file ("copy.mml", NULL, 0);

  surd_window_save_to (driver->window, copy);
  driver_type (driver, "y");
  driver_wait_until (surd_model_get_file (driver_get_model (driver)) == copy);
  assert_edit_saved (copy);
  assert_contents (file, FORMULA, strlen (FORMULA));
  g_assert_true (surd_model_is_modified (driver_get_model (driver)));
}

static void
test_unreadable_file_leaves_the_document (Driver *driver, gconstpointer data)
{
  static const char png[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\0\1";
  g_autoptr (GFile) file = open_and_edit (driver);
  g_autoptr (GFile) missing = driver_make_file ("<missing>.mml", NULL, 0);
  g_autoptr (GFile) binary = driver_make_file ("picture.png", png, sizeof png);

  surd_window_open (driver->window, missing);
  driver_assert_answered ("Could Not Open “<missing>.mml”", "close");
  surd_window_open (driver->window, binary);
  driver_assert_answered ("Could Not Open “picture.png”", "close");

  g_assert_true (surd_model_get_file (driver_get_model (driver)) == file);
  g_assert_true (surd_model_is_modified (driver_get_model (driver)));
}

static void
test_failed_save_keeps_the_window_open (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = open_and_edit (driver);

  g_assert_no_errno (g_chmod (g_file_peek_path (file), 0444));

  gtk_window_close (GTK_WINDOW (driver->window));
  driver_assert_answered ("Save Changes?", "save");
  driver_assert_answered ("Could Not Save", "close");
  g_assert_true (surd_model_is_modified (driver_get_model (driver)));

  g_assert_true (g_file_delete (file, NULL, NULL));
}

static void
test_closing_can_save_first (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = open_and_edit (driver);

  gtk_window_close (GTK_WINDOW (driver->window));
  driver_assert_answered ("Save Changes?", "save");
  driver_wait_until (driver->window == NULL);
  assert_edit_saved (file);
}

static void
test_example_closes_without_asking (Driver *driver, gconstpointer data)
{
  driver_activate (driver, "app.quit");
  driver_wait_until (driver->window == NULL);
  g_assert_null (gtk_application_get_windows (GTK_APPLICATION (g_application_get_default ())));
}

static gboolean
starts_with (GFile *file, const char *signature)
{
  g_autofree char *contents = NULL;

  return g_file_load_contents (file, NULL, &contents, NULL, NULL, NULL) &&
         g_str_has_prefix (contents, signature);
}

static void
test_export_follows_the_extension (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) svg = driver_make_file ("image.svg", NULL, 0);
  g_autoptr (GFile) pdf = driver_make_file ("image.pdf", NULL, 0);
  g_autoptr (GFile) png = driver_make_file ("image.png", NULL, 0);
  g_autoptr (GFile) gif = driver_make_file ("image.gif", NULL, 0);

  driver_export (driver, svg);
  driver_export (driver, pdf);
  driver_export (driver, png);
  driver_wait_until (starts_with (svg, "<") && starts_with (pdf, "%PDF") &&
                     starts_with (png, "\x89PNG"));

  driver_export (driver, gif);
  driver_assert_answered ("Could Not Export", "close");
  g_assert_false (g_file_query_exists (gif, NULL));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/files/save-writes-what-was-typed", test_save_writes_what_was_typed);
  driver_add_test ("/app/files/open-and-save-keeps-the-bytes", test_open_and_save_keeps_the_bytes);
  driver_add_test ("/app/files/typing-during-a-save-stays-unsaved",
                   test_typing_during_a_save_stays_unsaved);
  driver_add_test ("/app/files/unreadable-file-leaves-the-document",
                   test_unreadable_file_leaves_the_document);
  driver_add_test ("/app/files/failed-save-keeps-the-window-open",
                   test_failed_save_keeps_the_window_open);
  driver_add_test ("/app/files/closing-can-save-first", test_closing_can_save_first);
  driver_add_test ("/app/files/example-closes-without-asking", test_example_closes_without_asking);
  driver_add_test ("/app/files/export-follows-the-extension", test_export_follows_the_extension);

  return g_test_run ();
}
