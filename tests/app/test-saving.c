/* Line ends and encodings, and a file that changes behind the editor's back. */

#include <unistd.h>

#include "driver.h"

#define FORMULA "<math><mi>x</mi></math>"
#define EDITED "<math><mi>xy</mi></math>"
#define THEIRS "<math><mn>1</mn></math>"

static GFile *
get_file (Driver *driver)
{
  return surd_model_get_file (driver_get_model (driver));
}

static gboolean
is_modified (Driver *driver)
{
  return surd_model_is_modified (driver_get_model (driver));
}

static GtkWidget *
get_banner (Driver *driver)
{
  return driver_find (driver_get_page (driver), "file_banner");
}

static void
assert_on_disk (Driver *driver, const char *expected)
{
  g_autofree char *contents = NULL;

  g_assert_true (g_file_load_contents (get_file (driver), NULL, &contents, NULL, NULL, NULL));
  g_assert_cmpstr (contents, ==, expected);
}

static void
save_and_expect (Driver *driver, const char *expected)
{
  driver_activate (driver, "win.save");
  driver_wait_until (!is_modified (driver));
  assert_on_disk (driver, expected);
}

static void
open_and_edit (Driver *driver)
{
  driver_open (driver, FORMULA);
  driver_move_after (driver, "x");
  driver_type (driver, "y");
}

static void
write_behind_its_back (GFile *file, const char *text)
{
  g_assert_true (g_file_set_contents (g_file_peek_path (file), text, -1, NULL));
}

static void
reload (Driver *driver)
{
  driver_wait_until (gtk_widget_get_visible (get_banner (driver)));
  g_signal_emit_by_name (driver_find (get_banner (driver), "reload_button"), "clicked");
  driver_wait_until (!gtk_widget_get_visible (get_banner (driver)));
}

static void
test_new_line_ends_follow_the_file (Driver *driver, gconstpointer data)
{
  static const char *const cases[][2] = {
    { "<math>\n</math>", "<math>\na\nb\nc\n\n</math>" },
    { "<math>\r</math>\r", "<math>\ra\rb\rc\r\r</math>\r" },
    { "<math>\r\n</math>\r\n\n", "<math>\r\na\r\nb\r\nc\r\n\r\n</math>\r\n\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *name = g_strdup_printf ("ends-%u.mml", i);
      g_autoptr (GFile) file = driver_make_file (name, cases[i][0], -1);

      driver_open_file (driver, file);
      driver_move_after (driver, "<math>");
      driver_type (driver, "\n");
      gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (driver->window)),
                              "a\r\nb\rc\n");
      g_signal_emit_by_name (gtk_window_get_focus (GTK_WINDOW (driver->window)), "paste-clipboard");
      driver_wait_until (gtk_text_buffer_get_line_count (driver_get_buffer (driver)) > 5);
      save_and_expect (driver, cases[i][1]);
    }
}

static void
test_undo_brings_back_mixed_line_ends (Driver *driver, gconstpointer data)
{
  static const char mixed[] = "<math>\r\n<mi>x</mi>\r</math>\n";
  GtkTextIter start;
  GtkTextIter end;

  driver_open (driver, mixed);
  gtk_text_buffer_get_bounds (driver_get_buffer (driver), &start, &end);
  gtk_text_buffer_delete (driver_get_buffer (driver), &start, &end);
  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, mixed);
}

static void
test_missing_character_offers_utf8 (Driver *driver, gconstpointer data)
{
#define PAGE(charset, letters)                                                                     \
  "<?xml version='1.0' encoding='" charset "'?><html><!-- <meta charset='ISO-8859-15'/> -->"       \
  "<meta content='text/html; charset=" charset "'/><math><mi>" letters "</mi></math></html>"

  driver_open (driver, PAGE ("ISO-8859-15", "\xE9"));
  driver_move_after (driver, "é");
  driver_type (driver, "α");

  driver_activate (driver, "win.save");
  driver_assert_answered ("Save as UTF-8?", "close");
  assert_on_disk (driver, PAGE ("ISO-8859-15", "\xE9"));

  driver_activate (driver, "win.save");
  driver_assert_answered ("Save as UTF-8?", "convert");
  driver_wait_until (!is_modified (driver));
  assert_on_disk (driver, PAGE ("UTF-8", "éα"));

  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, PAGE ("ISO-8859-15", "éα"));
}

static void
test_reload_is_undoable_and_keeps_the_cursor (Driver *driver, gconstpointer data)
{
  static const char theirs[] = "<math id='è'>\r\n<mi>abc</mi>\n<mn>2</mn></math>";
  int cursor;

  driver_open (driver, "<math id='é'>\n<mi>ab</mi>\n</math>");
  driver_move_after (driver, "ab");
  driver_type (driver, "z");
  write_behind_its_back (get_file (driver), theirs);

  reload (driver);
  driver_assert_text (driver, theirs);
  g_assert_false (is_modified (driver));
  g_object_get (driver_get_buffer (driver), "cursor-position", &cursor, NULL);
  g_assert_cmpint (cursor, ==, g_utf8_strlen ("<math id='è'>\r\n<mi>abc", -1));

  gtk_text_buffer_undo (driver_get_buffer (driver));
  g_assert_true (is_modified (driver));
  save_and_expect (driver, "<math id='é'>\n<mi>abz</mi>\n</math>");
}

static void
test_change_behind_a_link_is_noticed (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) target = driver_make_file ("target.mml", FORMULA, -1);
  g_autoptr (GFile) link = driver_make_file ("link.mml", NULL, 0);

  g_assert_no_errno (symlink ("target.mml", g_file_peek_path (link)));
  driver_open_file (driver, link);
  driver_wait (500);
  write_behind_its_back (target, THEIRS);
  reload (driver);
  driver_assert_text (driver, THEIRS);
}

static void
test_saving_over_a_change_asks (Driver *driver, gconstpointer data)
{
  open_and_edit (driver);
  write_behind_its_back (get_file (driver), THEIRS);

  driver_activate (driver, "win.save");
  driver_assert_answered ("Overwrite Changed File?", "close");
  assert_on_disk (driver, THEIRS);

  driver_activate (driver, "win.save");
  driver_assert_answered ("Overwrite Changed File?", "overwrite");
  driver_wait_until (!is_modified (driver));
  assert_on_disk (driver, EDITED);
  g_assert_false (gtk_widget_get_visible (get_banner (driver)));
}

static void
test_deleted_file_makes_it_unsaved (Driver *driver, gconstpointer data)
{
  driver_open (driver, FORMULA);
  g_assert_true (g_file_delete (get_file (driver), NULL, NULL));
  driver_wait_until (is_modified (driver));
  g_assert_true (gtk_widget_get_visible (get_banner (driver)));

  save_and_expect (driver, FORMULA);
  g_assert_false (gtk_widget_get_visible (get_banner (driver)));
}

static void
fail_at_signal (void)
{
  g_assert_not_reached ();
}

static void
test_own_saves_raise_nothing (Driver *driver, gconstpointer data)
{
  open_and_edit (driver);
  g_signal_connect (surd_model_get_watch (driver_get_model (driver)), "changed", fail_at_signal,
                    NULL);

  driver_activate (driver, "win.save");
  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), "z", -1);
  save_and_expect (driver, "<math><mi>xyz</mi></math>");
  driver_wait (1000);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/saving/new-line-ends-follow-the-file", test_new_line_ends_follow_the_file);
  driver_add_test ("/app/saving/undo-brings-back-mixed-line-ends",
                   test_undo_brings_back_mixed_line_ends);
  driver_add_test ("/app/saving/missing-character-offers-utf8", test_missing_character_offers_utf8);
  driver_add_test ("/app/saving/reload-is-undoable-and-keeps-the-cursor",
                   test_reload_is_undoable_and_keeps_the_cursor);
  driver_add_test ("/app/saving/change-behind-a-link-is-noticed",
                   test_change_behind_a_link_is_noticed);
  driver_add_test ("/app/saving/saving-over-a-change-asks", test_saving_over_a_change_asks);
  driver_add_test ("/app/saving/deleted-file-makes-it-unsaved", test_deleted_file_makes_it_unsaved);
  driver_add_test ("/app/saving/own-saves-raise-nothing", test_own_saves_raise_nothing);

  return g_test_run ();
}
