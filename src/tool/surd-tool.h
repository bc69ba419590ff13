/* The commands of surd-tool, and how they tell of what goes wrong. */

#pragma once

#include <gio/gio.h>

/* Exit statuses. Where several apply, the largest is given. */
typedef enum
{
  SURD_STATUS_SUCCESS,
  SURD_STATUS_BAD_INPUT,
  SURD_STATUS_BAD_CALL, /* or a file that cannot be read or written */
} SurdStatus;

/* Each adds its options to @context and parses @arguments, of which the first is its own name. */
SurdStatus surd_command_boxes (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_check (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_convert (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_explain (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_fix (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_format (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_render (GOptionContext *context, GStrv *arguments);
SurdStatus surd_command_time (GOptionContext *context, GStrv *arguments);

/* Parses the options, and leaves in @arguments the command's name and then from 1 to @max_files
 * names of files. Complains if it cannot. */
gboolean surd_parse_arguments (GOptionContext *context, GStrv *arguments, guint max_files);

/* Prints "where: severity: text" to standard error, with control characters made harmless. */
void surd_report (const char *where, const char *severity, const char *text);

/* Prints lines to standard output, with other control characters made harmless. */
void surd_print_harmless (const char *text);

/* Reports an error that is of no one file, and returns SURD_STATUS_BAD_CALL. */
SurdStatus surd_complain (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Whether a terminal would obey the character and not show it: the controls, and those that break
 * or reorder a line. */
gboolean surd_is_terminal_control (gunichar character);
