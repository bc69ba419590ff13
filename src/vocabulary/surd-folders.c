#include "vocabulary/surd-folders.h"

/* Both programs are built two folders down. */
char *
surd_find_own_folder (const char *built, const char *installed)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *build = g_canonicalize_filename ("../../..", program != NULL ? program : "/");
  g_autofree char *rules = g_build_filename (build, "build.ninja", NULL);

  return g_file_test (rules, G_FILE_TEST_EXISTS) ? g_build_filename (build, built, NULL)
                                                 : g_strdup (installed);
}
