/* Runs pandoc in its sandbox, with bounds on its time and memory. The caller ignores SIGPIPE. */

#pragma once

#include <gio/gio.h>

#define SURD_PANDOC_ERROR (surd_pandoc_error_quark ())

typedef enum
{
  SURD_PANDOC_ERROR_MISSING, /* it is not installed, or cannot be started */
  SURD_PANDOC_ERROR_BAD_INPUT,
  SURD_PANDOC_ERROR_OVER_LIMIT,
} SurdPandocError;

GQuark surd_pandoc_error_quark (void);

/* The error says what to install. */
gboolean surd_pandoc_check (GError **error);

/* In seconds, for @input. */
guint surd_pandoc_get_time_limit (const char *input);

/* @from and @to are pandoc's names of formats. It is killed when the time is up or the run is
 * cancelled. Mathematics that it only warns of is an error. */
void surd_pandoc_run_async (const char *from,
                            const char *to,
                            const char *input,
                            guint seconds,
                            GCancellable *cancellable,
                            GAsyncReadyCallback callback,
                            gpointer user_data);
char *surd_pandoc_run_finish (GAsyncResult *result, GError **error);
