#include "config.h"

#include "convert/surd-pandoc.h"

#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/resource.h>

#define PROGRAM "pandoc"
#define BAD_MATH "Could not convert TeX math" /* in a warning */
#define HEAP_LIMIT "-M512m"
#define STATUS_OUT_OF_HEAP 251 /* from Haskell's runtime */
#define LEAST_SECONDS 10
#define BYTES_PER_SECOND 10000
#define MAX_COMPLAINT 300 /* characters */

typedef struct
{
  GSubprocess *process;
  GCancellable *stop; /* by the caller or by the clock */
  GSource *clock;
  GSource *cancellation;
  guint seconds;
} Run;

G_DEFINE_QUARK (surd_pandoc_error, surd_pandoc_error)

static void
drop_source (GSource *source)
{
  g_source_destroy (source);
  g_source_unref (source);
}

static void
run_free (Run *run)
{
  g_clear_pointer (&run->clock, drop_source);
  g_clear_pointer (&run->cancellation, drop_source);
  g_clear_object (&run->stop);
  g_clear_object (&run->process);
  g_free (run);
}

gboolean
surd_pandoc_check (GError **error)
{
  g_autofree char *path = g_find_program_in_path (PROGRAM);

  if (path == NULL)
    g_set_error_literal (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_MISSING,
                         _ ("Converting TeX needs pandoc. Install the package “pandoc”, for "
                            "example with “sudo apt install pandoc”."));

  return path != NULL;
}

guint
surd_pandoc_get_time_limit (const char *input)
{
  return LEAST_SECONDS + strlen (input) / BYTES_PER_SECOND;
}

static char *
dup_text (GBytes *bytes)
{
  gsize size;
  const char *data = g_bytes_get_data (bytes, &size);

  return size > 0 ? g_utf8_make_valid (data, size) : g_strdup ("");
}

/* The parser's "unexpected…". Its long list of what it would have taken misleads, but for the last
 * item at the end of the input. Failing that, the last line that is no part of a warning: the
 * sandbox causes some in every run. */
static char *
find_complaint (const char *messages)
{
  g_auto (GStrv) lines = g_strsplit (messages, "\n", -1);
  const char *complaint = strstr (messages, BAD_MATH) != NULL ? BAD_MATH : "";

  for (char **line = lines; *line != NULL; line++)
    if (g_str_has_prefix (*line + strspn (*line, " "), "unexpected "))
      {
        const char *last = line[1] != NULL ? g_strrstr (line[1], " or \"") : NULL;

        complaint = g_strchug (*line);
        if (g_str_equal (complaint, "unexpected eof") && last != NULL &&
            strlen (last) < MAX_COMPLAINT)
          return g_strconcat (complaint, ", expecting", last + strlen (" or"), NULL);
        break;
      }
    else if (strchr ("[ ", **line) == NULL)
      complaint = *line;

  return g_utf8_substring (complaint, 0, MIN (g_utf8_strlen (complaint, -1), MAX_COMPLAINT));
}

static gboolean
check_outcome (GSubprocess *process, const char *messages, GError **error)
{
  g_autofree char *complaint = find_complaint (messages);

  if (g_subprocess_get_successful (process) && strstr (messages, BAD_MATH) == NULL)
    return TRUE;

  if (g_subprocess_get_if_exited (process) &&
      g_subprocess_get_exit_status (process) == STATUS_OUT_OF_HEAP)
    g_set_error_literal (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_OVER_LIMIT,
                         _ ("Pandoc was stopped for taking too much memory. A macro may call "
                            "itself, or the formula may be too large."));
  else if (*complaint != '\0')
    g_set_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT, _ ("Pandoc says: %s"),
                 complaint);
  else
    g_set_error_literal (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT,
                         _ ("Pandoc failed, and gave no reason."));

  return FALSE;
}

static void
on_communicated (GObject *process, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GTask) task = user_data;
  Run *run = g_task_get_task_data (task);
  g_autoptr (GBytes) output = NULL;
  g_autoptr (GBytes) messages = NULL;
  g_autoptr (GError) error = NULL;
  g_autofree char *message_text = NULL;

  if (!g_subprocess_communicate_finish (run->process, result, &output, &messages, &error))
    {
      g_subprocess_force_exit (run->process);
      if (g_task_return_error_if_cancelled (task))
        return;
      if (g_cancellable_is_cancelled (run->stop))
        g_task_return_new_error (
            task, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_OVER_LIMIT,
            ngettext ("Pandoc was stopped after %u second. A macro may call itself.",
                      "Pandoc was stopped after %u seconds. A macro may call itself.",
                      run->seconds),
            run->seconds);
      else
        g_task_return_error (task, g_steal_pointer (&error));
      return;
    }

  message_text = dup_text (messages);
  if (check_outcome (run->process, message_text, &error))
    g_task_return_pointer (task, dup_text (output), g_free);
  else
    g_task_return_error (task, g_steal_pointer (&error));
}

static gboolean
on_time_up (gpointer stop)
{
  g_cancellable_cancel (stop);
  return G_SOURCE_REMOVE;
}

static gboolean
on_cancelled (GCancellable *cancellable, gpointer stop)
{
  return on_time_up (stop);
}

static GSource *
watch (Run *run, GSource *source, GSourceFunc callback)
{
  g_source_set_callback (source, callback, run->stop, NULL);
  g_source_attach (source, g_main_context_get_thread_default ());
  return source;
}

/* In the child. This ends it even if Surd is gone and cannot. */
static void
limit_processor_time (gpointer seconds)
{
  rlim_t limit = (rlim_t) 2 * GPOINTER_TO_UINT (seconds);

  setrlimit (RLIMIT_CPU, &(struct rlimit){ limit, limit });
}

static GSubprocess *
start (const char *from, const char *to, guint seconds, GError **error)
{
  g_autoptr (GSubprocessLauncher) launcher = NULL;
  g_autoptr (GError) failure = NULL;
  GSubprocess *process;

  if (!surd_pandoc_check (error))
    return NULL;

  launcher =
      g_subprocess_launcher_new (G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE |
                                 G_SUBPROCESS_FLAGS_STDERR_PIPE);
  g_subprocess_launcher_set_child_setup (launcher, limit_processor_time, GUINT_TO_POINTER (seconds),
                                         NULL);
  process = g_subprocess_launcher_spawn (launcher, &failure, PROGRAM, "+RTS", HEAP_LIMIT, "-RTS",
                                         "--sandbox", "--mathml", "--wrap=none", "--from", from,
                                         "--to", to, NULL);
  if (process == NULL)
    g_set_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_MISSING,
                 _ ("Pandoc cannot be started: %s"), failure->message);

  return process;
}

void
surd_pandoc_run_async (const char *from,
                       const char *to,
                       const char *input,
                       guint seconds,
                       GCancellable *cancellable,
                       GAsyncReadyCallback callback,
                       gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  g_autoptr (GBytes) bytes = g_bytes_new (input, strlen (input));
  GError *error = NULL;
  Run *run = g_new0 (Run, 1);

  g_task_set_task_data (task, run, (GDestroyNotify) run_free);
  run->process = start (from, to, seconds, &error);
  if (run->process == NULL)
    {
      g_task_return_error (task, error);
      return;
    }

  run->seconds = seconds;
  run->stop = g_cancellable_new ();
  run->clock = watch (run, g_timeout_source_new (seconds * 1000), on_time_up);
  run->cancellation =
      watch (run, g_cancellable_source_new (cancellable), G_SOURCE_FUNC (on_cancelled));
  g_subprocess_communicate_async (run->process, bytes, run->stop, on_communicated,
                                  g_steal_pointer (&task));
}

char *
surd_pandoc_run_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
