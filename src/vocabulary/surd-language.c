#include "config.h"

#include "vocabulary/surd-language.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

/* Both programs are built two folders down. */
static char *
find_catalogs (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *build = g_canonicalize_filename ("../../..", program != NULL ? program : "/");
  g_autofree char *rules = g_build_filename (build, "build.ninja", NULL);

  if (g_file_test (rules, G_FILE_TEST_EXISTS))
    return g_build_filename (build, "po", NULL);

  return g_strdup (LOCALEDIR);
}

void
surd_language_init (void)
{
  g_autofree char *catalogs = find_catalogs ();

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, catalogs);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
