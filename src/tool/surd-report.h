/* How the commands tell of what goes wrong, in text that cannot command a terminal. */

#pragma once

#include <glib.h>

/* Exit statuses. Where several apply, the largest is given. */
typedef enum
{
  SURD_STATUS_SUCCESS,
  SURD_STATUS_BAD_INPUT,
  SURD_STATUS_BAD_CALL, /* or a file that cannot be read or written */
} SurdStatus;

/* Prints "where: severity: text" to standard error, with control characters made harmless. */
void surd_report (const char *where, const char *severity, const char *text);

/* Prints lines to standard output, with other control characters made harmless. */
void surd_print_harmless (const char *text);

/* Reports an error that is of no one file, and returns SURD_STATUS_BAD_CALL. */
SurdStatus surd_complain (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* Whether a terminal would obey the character and not show it: the controls, and those that break
 * or reorder a line. */
gboolean surd_is_terminal_control (gunichar character);
