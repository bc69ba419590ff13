/* Unsaved work outlives the process. To be killed, this program runs itself as the editor. */

#include <glib/gstdio.h>

#include "driver.h"

#define FORMULA "<math>\r\n<mi>x</mi></math>"
#define EDITED "<math>\r\n<mi>xé</mi></math>"

static const char *program;

static guint
count_drafts (void)
{
  g_auto (GStrv) paths = surd_drafts_list ();

  return g_strv_length (paths);
}

static void
stop (Driver *driver, gconstpointer data)
{
  driver_stop (driver, data);
  driver_wait_until (count_drafts () == 0);
}

static void
edit (Driver *driver, GFile *file)
{
  driver_open_file (driver, file);
  driver_move_after (driver, "x");
  driver_type (driver, "é");
}

/* The other process. With "term" it is told to end before a draft is due. */
static int
be_the_editor (const char *path, const char *ending)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  Driver driver;

  driver_start (&driver, NULL);
  edit (&driver, file);
  if (g_str_equal (ending, "term"))
    g_assert_no_errno (raise (SIGTERM));
  return g_application_run (g_application_get_default (), 0, NULL);
}

static GSubprocess *
start_editor (GFile *file, const char *ending)
{
  g_autoptr (GSubprocessLauncher) launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDOUT_SILENCE);

  g_subprocess_launcher_setenv (launcher, "SURD_TEST_FOLDER", g_get_user_state_dir (), TRUE);
  return g_subprocess_launcher_spawn (launcher, NULL, program, "--edit", g_file_peek_path (file),
                                      ending, NULL);
}

static void
assert_restored (Driver *driver, const char *text, int expected_cursor)
{
  int cursor;

  surd_window_restore_drafts (driver->window);
  driver_assert_text (driver, text);
  g_assert_true (surd_model_is_modified (driver_get_model (driver)));
  g_object_get (driver_get_buffer (driver), "cursor-position", &cursor, NULL);
  g_assert_cmpint (cursor, ==, expected_cursor);
}

static void
save (Driver *driver, GFile *file)
{
  surd_window_save_to (driver->window, file);
  driver_wait_until (!surd_model_is_modified (driver_get_model (driver)));
}

static void
test_work_comes_back_after_a_kill (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = driver_make_file ("killed.mml", FORMULA, -1);
  g_autoptr (GSubprocess) editor = start_editor (file, "wait");
  g_auto (GStrv) paths = NULL;
  GStatBuf status;

  driver_wait_until (count_drafts () == 1);
  paths = surd_drafts_list ();
  g_assert_no_errno (g_stat (paths[0], &status));
  g_assert_cmpint (status.st_mode, ==, S_IFREG | 0600);

  /* While it lives, the draft is its own. */
  surd_window_restore_drafts (driver->window);
  g_assert_null (surd_model_get_file (driver_get_model (driver)));

  g_subprocess_send_signal (editor, SIGKILL);
  g_assert_true (g_subprocess_wait (editor, NULL, NULL));
  g_assert_cmpint (g_subprocess_get_term_sig (editor), ==, SIGKILL);

  assert_restored (driver, EDITED, strlen ("<math>\r\n<mi>x") + 1);
  g_assert_true (g_file_equal (surd_model_get_file (driver_get_model (driver)), file));
  g_assert_cmpuint (count_drafts (), ==, 1);

  save (driver, file);
  driver_wait_until (count_drafts () == 0);
}

static void
test_termination_writes_the_last_keystroke (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) file = driver_make_file ("terminated.mml", FORMULA, -1);
  g_autoptr (GSubprocess) editor = start_editor (file, "term");

  g_assert_true (g_subprocess_wait_check (editor, NULL, NULL));
  g_assert_true (g_file_set_contents (g_file_peek_path (file), "<math/>", -1, NULL));
  assert_restored (driver, EDITED, strlen ("<math>\r\n<mi>x") + 1);

  driver_activate (driver, "win.save");
  driver_assert_answered ("Overwrite Changed File?", "close");
}

static void
test_draft_is_written_while_typing_goes_on (Driver *driver, gconstpointer data)
{
  for (guint i = 0; count_drafts () == 0; i++)
    {
      g_assert_cmpuint (i, <, 600);
      driver_type (driver, "a");
      driver_wait (50);
    }
}

static void
test_discarding_removes_the_draft (Driver *driver, gconstpointer data)
{
  driver_type (driver, "a");
  driver_wait_until (count_drafts () == 1);

  gtk_window_close (GTK_WINDOW (driver->window));
  driver_assert_answered ("Save Changes?", "discard");
  surd_drafts_flush ();
  g_assert_cmpuint (count_drafts (), ==, 0);
}

/* The draft of version 1, with @old replaced by @new unless that is NULL. */
static GFile *
plant_draft (const char *old, const char *new)
{
  g_autofree char *folder = g_build_filename (g_get_user_state_dir (), "surd", "drafts", NULL);
  g_autofree char *contents = NULL;
  g_autoptr (GString) draft = NULL;

  g_assert_true (g_file_get_contents (
      g_test_get_filename (G_TEST_DIST, "drafts", "version-1.draft", NULL), &contents, NULL, NULL));
  draft = g_string_new (contents);
  if (new != NULL)
    g_assert_cmpuint (g_string_replace (draft, old, new, 1), ==, 1);
  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  return driver_make_file ("surd/drafts/planted.draft", draft->str, -1);
}

static void
test_version_1_is_read (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) draft = plant_draft (NULL, NULL);
  g_autoptr (GFile) copy = driver_make_file ("copy.mml", NULL, 0);
  g_autofree char *contents = NULL;

  assert_restored (driver, "<math>\r\n\r\n  <mi>é</mi>\n\n</math>", 17);
  g_assert_cmpstr (g_file_peek_path (surd_model_get_file (driver_get_model (driver))), ==,
                   "/nonexistent/café.mml");
  g_assert_cmpstr (surd_watch_get_etag (surd_model_get_watch (driver_get_model (driver))), ==,
                   "1700000000:123456");

  save (driver, copy);
  g_assert_true (g_file_load_contents (copy, NULL, &contents, NULL, NULL, NULL));
  g_assert_cmpmem (contents, 4, "\xFF\xFE<\0", 4);
  driver_wait_until (!g_file_query_exists (draft, NULL));
}

static void
test_unreadable_draft_is_kept (Driver *driver, gconstpointer data)
{
  static const char *const faults[][2] = {
    { "draft 1", "draft 2" }, { "Surd", "" },    { "</math>", "" },
    { "<mi>", "<m\xFF>" },    { "[Draft]", "" }, { "Charset", "Other" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (faults); i++)
    {
      g_autoptr (GFile) draft = plant_draft (faults[i][0], faults[i][1]);

      surd_window_restore_drafts (driver->window);
      driver_assert_answered ("Could Not Restore Unsaved Work", "close");
      g_assert_false (surd_model_is_modified (driver_get_model (driver)));
      surd_drafts_flush ();
      g_assert_true (g_file_delete (draft, NULL, NULL));
    }
}

static void
test_failure_to_write_is_shown (Driver *driver, gconstpointer data)
{
  g_autoptr (GFile) folder = driver_make_file ("surd/drafts", NULL, 0);
  GtkWidget *banner = driver_find (driver_get_page (driver), "file_banner");

  g_file_make_directory_with_parents (folder, NULL, NULL);
  surd_drafts_flush ();
  g_assert_true (g_file_delete (folder, NULL, NULL));
  g_assert_true (g_file_set_contents (g_file_peek_path (folder), "in the way", -1, NULL));
  driver_type (driver, "a");
  driver_wait_until (gtk_widget_get_visible (banner));

  g_assert_true (g_file_delete (folder, NULL, NULL));
  driver_type (driver, "b");
  driver_wait_until (!gtk_widget_get_visible (banner));
  g_assert_cmpuint (count_drafts (), ==, 1);
}

static void
add_test (const char *path, DriverTest test)
{
  g_test_add (path, Driver, NULL, driver_start, test, stop);
}

int
main (int argc, char **argv)
{
  program = argv[0];
  driver_init (&argc, &argv);
  if (argc == 4 && g_str_equal (argv[1], "--edit"))
    return be_the_editor (argv[2], argv[3]);

  add_test ("/app/drafts/work-comes-back-after-a-kill", test_work_comes_back_after_a_kill);
  add_test ("/app/drafts/termination-writes-the-last-keystroke",
            test_termination_writes_the_last_keystroke);
  add_test ("/app/drafts/draft-is-written-while-typing-goes-on",
            test_draft_is_written_while_typing_goes_on);
  add_test ("/app/drafts/discarding-removes-the-draft", test_discarding_removes_the_draft);
  add_test ("/app/drafts/version-1-is-read", test_version_1_is_read);
  add_test ("/app/drafts/unreadable-draft-is-kept", test_unreadable_draft_is_kept);
  add_test ("/app/drafts/failure-to-write-is-shown", test_failure_to_write_is_shown);

  return g_test_run ();
}
