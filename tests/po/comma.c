#include "comma.h"

#include <gio/gio.h>
#include <glib/gstdio.h>
#include <locale.h>

#define COMMA_LOCALE "de_DE.UTF-8"

/* Tests run side by side, so each has a folder of its own. */
static char *
make_locale (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  char *folder = g_strconcat (program, "-locales", NULL);
  g_autofree char *path = g_build_filename (folder, COMMA_LOCALE, NULL);
  g_autofree char *unfinished = g_strconcat (path, ".new", NULL);
  g_autoptr (GSubprocess) process = NULL;
  g_autoptr (GError) error = NULL;

  if (g_file_test (path, G_FILE_TEST_EXISTS))
    return folder;

  g_assert_no_errno (g_mkdir_with_parents (folder, 0755));
  process = g_subprocess_new (G_SUBPROCESS_FLAGS_NONE, &error, "localedef", "--inputfile=de_DE",
                              "--charmap=UTF-8", unfinished, NULL);
  g_assert_no_error (error);
  g_subprocess_wait_check (process, NULL, &error);
  g_assert_no_error (error);
  g_assert_no_errno (g_rename (unfinished, path));

  return folder;
}

static void
use_locale (const char *name, const char *language, const char *decimal_point)
{
  g_setenv ("LC_ALL", name, TRUE);
  g_setenv ("LANGUAGE", language, TRUE);
  g_assert_nonnull (setlocale (LC_ALL, ""));
  g_assert_cmpstr (localeconv ()->decimal_point, ==, decimal_point);
}

void
use_comma_locale (const char *language)
{
  g_autofree char *folder = make_locale ();

  g_setenv ("LOCPATH", folder, TRUE);
  use_locale (COMMA_LOCALE, language, ",");
}

void
use_plain_locale (void)
{
  g_unsetenv ("LOCPATH");
  use_locale ("C.UTF-8", "C", ".");
}
