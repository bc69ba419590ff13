#include "tool/surd-report.h"

#include <stdio.h>

gboolean
surd_is_terminal_control (gunichar character)
{
  return g_unichar_iscntrl (character) || character == 0x061C || character == 0x200E ||
         character == 0x200F || (character >= 0x2028 && character <= 0x202E) ||
         (character >= 0x2066 && character <= 0x2069);
}

/* A document or a file's name could otherwise send commands to the terminal. */
static void
append_harmless (GString *line, const char *text)
{
  g_autofree char *valid = g_utf8_make_valid (text, -1);

  for (const char *p = valid; *p != '\0'; p = g_utf8_next_char (p))
    g_string_append_unichar (
        line, surd_is_terminal_control (g_utf8_get_char (p)) ? U'�' : g_utf8_get_char (p));
}

void
surd_report (const char *where, const char *severity, const char *text)
{
  g_autoptr (GString) line = g_string_new (NULL);

  append_harmless (line, where);
  g_string_append_printf (line, ": %s: ", severity);
  append_harmless (line, text);
  fprintf (stderr, "%s\n", line->str);
}

void
surd_print_harmless (const char *text)
{
  g_auto (GStrv) lines = g_strsplit (text, "\n", -1);
  g_autoptr (GString) harmless = g_string_new (NULL);

  for (guint i = 0; lines[i] != NULL; i++)
    append_harmless (g_string_append (harmless, i > 0 ? "\n" : ""), lines[i]);
  fputs (harmless->str, stdout);
}

SurdStatus
surd_complain (const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  surd_report ("surd-tool", "error", text);

  return SURD_STATUS_BAD_CALL;
}
