#include "shell.h"

#include "support/folder.h"

char *
run_script (const char *format, ...)
{
  g_autofree char *script = NULL;
  g_autofree char *messages = NULL;
  g_autoptr (GError) error = NULL;
  char *output = NULL;
  va_list arguments;
  int status;

  va_start (arguments, format);
  script = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  g_spawn_sync (get_folder (), (GStrv) (const char *[]){ "bash", "-c", script, NULL }, NULL,
                G_SPAWN_SEARCH_PATH, NULL, NULL, &output, &messages, &status, &error);
  g_assert_no_error (error);
  if (status != 0 || *messages != '\0')
    g_test_fail_printf ("%s: %s%s", script, output, messages);

  return g_strchomp (output);
}
