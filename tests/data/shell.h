/* Runs Bash scripts. $DATA is the folder `data`, $BUILT is where its files are built, $SURD and
 * $SURD_TOOL are the programs, and the working folder is the test's own. */

#pragma once

#include <glib.h>

/* Returns what the script prints. The test fails if it does, or writes to standard error. */
char *run_script (const char *format, ...) G_GNUC_PRINTF (1, 2);

/* The script must succeed and print @expected. */
#define assert_prints(expected, ...)                                                               \
  G_STMT_START                                                                                     \
  {                                                                                                \
    g_autofree char *printed = run_script (__VA_ARGS__);                                           \
    g_assert_cmpstr (printed, ==, expected);                                                       \
  }                                                                                                \
  G_STMT_END
