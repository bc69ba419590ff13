#include "config.h"

#include "tool/surd-tool.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <locale.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "vocabulary/surd-language.h"

static const struct
{
  const char *name;
  SurdStatus (*run) (GOptionContext *context, GStrv *arguments);
  const char *files;
  const char *summary;
} commands[] = {
  { "render", surd_command_render, N_ ("FILE"), N_ ("Draw a formula as SVG, PDF, PNG or HTML") },
  { "boxes", surd_command_boxes, N_ ("FILE…"),
    N_ ("Print the size and place of every element as JSON") },
  { "explain", surd_command_explain, N_ ("FILE"), N_ ("Say why a box has its size and place") },
  { "check", surd_command_check, N_ ("FILE…"), N_ ("List the problems in the markup") },
  { "fix", surd_command_fix, N_ ("FILE…"), N_ ("Apply the fixes that cannot change the meaning") },
  { "format", surd_command_format, N_ ("FILE…"), N_ ("Indent the markup of formulas") },
  { "convert", surd_command_convert, N_ ("FILE…"),
    N_ ("Rewrite formulas in other MathML, or to or from TeX") },
  { "time", surd_command_time, N_ ("FILE"), N_ ("Time the opening of a file and each edit to it") },
};

static void
print_usage (FILE *stream)
{
  fprintf (stream, "%s\n\n", _ ("Usage: surd-tool COMMAND [OPTION…] FILE…"));
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    fprintf (stream, "  %-9s %s\n", commands[i].name, _ (commands[i].summary));
  fprintf (
      stream, "\n%s\n",
      _ ("“surd-tool COMMAND --help” lists a command’s options. The file “-” is standard input."));
}

static SurdStatus
run (const char *name, char **arguments)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (name, commands[i].name))
      {
        g_autoptr (GOptionContext) context = g_option_context_new (_ (commands[i].files));
        g_autofree char *program = g_strconcat ("surd-tool ", name, NULL);
        g_auto (GStrv) own = g_strdupv (arguments);

        g_set_prgname (program);
        g_option_context_set_summary (context, _ (commands[i].summary));

        return commands[i].run (context, &own);
      }

  if (g_str_equal (name, "--version"))
    printf ("surd-tool %s\n", PACKAGE_VERSION);
  else if (g_strv_contains ((const char *const[]){ "--help", "-h", "help", NULL }, name))
    print_usage (stdout);
  else
    return surd_complain (_ ("There is no command “%s”. “surd-tool --help” lists them."), name);

  return SURD_STATUS_SUCCESS;
}

/* GLib aborts where it cannot allocate, as it may for a million elements under a cap on memory. */
static void
on_glib_error (const char *domain, GLogLevelFlags level, const char *text, gpointer message)
{
  if (strstr (text, "failed to allocate") == NULL)
    {
      g_log_default_handler (domain, level, text, NULL);
      return;
    }

  fputs (message, stderr);
  _Exit (SURD_STATUS_BAD_CALL);
}

int
main (int argc, char **argv)
{
  SurdStatus status;

  surd_language_init ();

  /* Scripts read the output, and its numbers are given back as options. */
  setlocale (LC_NUMERIC, "C");

  /* All that is read and written is UTF-8, so a plain C locale need not mangle names and help. */
  if (!g_get_charset (NULL))
    setlocale (LC_CTYPE, "C.UTF-8");

#ifdef M_TRIM_THRESHOLD
  /* What one file frees, the next needs. Handing it back to the kernel between them adds a third to
   * the time. */
  mallopt (M_TRIM_THRESHOLD, G_MAXINT);
  mallopt (M_MMAP_THRESHOLD, 32 * 1024 * 1024);
#endif

  g_log_set_handler ("GLib", G_LOG_LEVEL_ERROR | G_LOG_FLAG_FATAL, on_glib_error,
                     _ ("surd-tool: error: There is not enough memory for this file.\n"));

  if (argc < 2)
    {
      print_usage (stderr);
      return SURD_STATUS_BAD_CALL;
    }

  status = run (argv[1], argv + 1);
  if (fflush (stdout) != 0 || ferror (stdout))
    status = surd_complain (_ ("The output could not be written: %s."), g_strerror (errno));

  return (int) status;
}
