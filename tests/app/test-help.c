/* Opening the manual. A script stands in for the help viewer, and notes what it was to show. */

#include <glib/gstdio.h>

#include "app/problems/surd-problem-row.h"
#include "driver.h"

#define MATH(content) "<math xmlns=\"" SURD_MATHML_NAMESPACE "\">\n" content "\n</math>"

static void
install_viewer (void)
{
  g_autofree char *folder = g_build_filename (g_get_user_data_dir (), "applications", NULL);

  g_assert_no_errno (g_mkdir_with_parents (folder, 0700));
  g_object_unref (driver_make_file ("viewer",
                                    "printf %s \"$1\" >\"$0.part\"\n"
                                    "mv \"$0.part\" \"$XDG_DATA_HOME/shown\"\n",
                                    -1));
  g_object_unref (driver_make_file ("applications/viewer.desktop",
                                    "[Desktop Entry]\nType=Application\nName=Viewer\n"
                                    "Exec=sh -c 'sh \"$XDG_DATA_HOME/viewer\" \"$0\"' %u\n",
                                    -1));
  g_object_unref (driver_make_file (
      "mimeapps.list", "[Default Applications]\nx-scheme-handler/help=viewer.desktop\n", -1));
}

static void
assert_shown (const char *place)
{
  g_autofree char *note = g_build_filename (g_get_user_data_dir (), "shown", NULL);
  g_autofree char *shown = NULL;

  driver_wait_until (g_file_get_contents (note, &shown, NULL, NULL));
  g_assert_no_errno (g_remove (note));
  g_assert_cmpstr (strrchr (shown, '/') + 1, ==, place);
}

static void
test_opens_the_built_manual (Driver *driver, gconstpointer data)
{
  driver_activate (driver, "win.help");
  assert_shown ("index.page");
}

static void
test_explains_the_problem_at_the_cursor (Driver *driver, gconstpointer data)
{
  driver_open (driver, MATH ("<mi>1</mi>\n<mo form='first'>+</mo>"));
  driver_move_after (driver, "fir");
  driver_activate (driver, "win.explain-problem");
  assert_shown ("error-codes.page#bad-value");
}

static void
test_a_row_leads_to_its_code (Driver *driver, gconstpointer data)
{
  SurdPage *page;

  driver_open (driver, MATH ("<mi>1</mi>"));
  page = driver_get_page (driver);
  driver_wait_until (driver_find_type (page, SURD_TYPE_PROBLEM_ROW) != NULL);
  g_signal_emit_by_name (driver_find (page, "help_button"), "clicked");
  assert_shown ("hint-codes.page#wrong-token");
}

static void
test_says_that_there_is_no_viewer (Driver *driver, gconstpointer data)
{
  g_autofree char *path = g_strdup (g_getenv ("PATH"));

  /* GIO passes over an application whose program it cannot find. */
  g_setenv ("PATH", "/nonexistent", TRUE);
  driver_activate (driver, "win.help");
  g_setenv ("PATH", path, TRUE);
  driver_assert_answered ("Could Not Open Help", "close");
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  install_viewer ();
  driver_add_test ("/app/help/opens-the-built-manual", test_opens_the_built_manual);
  driver_add_test ("/app/help/explains-the-problem-at-the-cursor",
                   test_explains_the_problem_at_the_cursor);
  driver_add_test ("/app/help/a-row-leads-to-its-code", test_a_row_leads_to_its_code);
  driver_add_test ("/app/help/says-that-there-is-no-viewer", test_says_that_there_is_no_viewer);

  return g_test_run ();
}
