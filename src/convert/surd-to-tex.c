/* MathML to TeX: the second half of surd-tex.h. */

#include "convert/surd-tex.h"

#include <string.h>

#include "convert/surd-tex-dialect.h"

/* In bytes of markup. Pandoc needs some hundreds of times as much memory. */
#define BATCH_SIZE ((gsize) 256 * 1024)

/* A paragraph after each formula, so that one that comes to nothing does not shift the others. */
#define SEPARATOR "endofformula"

typedef struct
{
  GStrv formulas;
  guint n_sent;
  GArray *results;
} Job;

static void
job_free (Job *job)
{
  g_strfreev (job->formulas);
  g_array_unref (job->results);
  g_free (job);
}

static void
clear_formula (gpointer formula)
{
  g_free (((SurdTexFormula *) formula)->tex);
}

static void
append_formula (GString *page, const char *formula)
{
  g_autofree char *markup = surd_tex_dialect_write (formula);

  g_string_append_printf (page, "<p>%s</p>\n<p>" SEPARATOR "</p>\n",
                          markup != NULL ? markup : "ill-formed");
}

/* Of a formula that it cannot read pandoc writes the text, in braces and with no delimiters. Of an
 * empty one it writes nothing. */
static SurdTexFormula
read_formula (char *paragraph)
{
  gsize length = strlen (g_strstrip (paragraph));
  gboolean is_display = g_str_has_prefix (paragraph, "\\[") && g_str_has_suffix (paragraph, "\\]");

  if (length == 0)
    return (SurdTexFormula){ g_strdup ("{}") };
  if (!is_display && !(g_str_has_prefix (paragraph, "\\(") && g_str_has_suffix (paragraph, "\\)")))
    return (SurdTexFormula){ NULL };

  paragraph[length - strlen ("\\)")] = '\0';

  return (SurdTexFormula){ surd_tex_dialect_finish (paragraph + strlen ("\\(")), is_display };
}

static void send_batch (GTask *task);

static void
on_run (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GTask) task = user_data;
  Job *job = g_task_get_task_data (task);
  GError *error = NULL;
  g_autofree char *latex = surd_pandoc_run_finish (result, &error);
  g_auto (GStrv) paragraphs = NULL;
  gboolean is_in_step;

  if (latex == NULL)
    {
      g_task_return_error (task, error);
      return;
    }

  paragraphs = g_strsplit (latex, SEPARATOR "\n", -1);
  is_in_step = g_strv_length (paragraphs) == job->n_sent - job->results->len + 1;
  for (guint i = 0; job->results->len < job->n_sent; i++)
    {
      SurdTexFormula formula = is_in_step ? read_formula (paragraphs[i]) : (SurdTexFormula){ NULL };

      g_array_append_val (job->results, formula);
    }

  send_batch (task);
}

static void
send_batch (GTask *task)
{
  Job *job = g_task_get_task_data (task);
  g_autoptr (GString) page = g_string_new (NULL);

  while (job->formulas[job->n_sent] != NULL && page->len < BATCH_SIZE)
    append_formula (page, job->formulas[job->n_sent++]);

  if (page->len == 0)
    g_task_return_pointer (task, g_array_ref (job->results), (GDestroyNotify) g_array_unref);
  else
    surd_pandoc_run_async ("html", "latex", page->str, surd_pandoc_get_time_limit (page->str),
                           g_task_get_cancellable (task), on_run, g_object_ref (task));
}

void
surd_to_tex_async (const char *const *formulas,
                   GCancellable *cancellable,
                   GAsyncReadyCallback callback,
                   gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Job *job = g_new0 (Job, 1);

  job->formulas = g_strdupv ((GStrv) formulas);
  job->results = g_array_new (FALSE, FALSE, sizeof (SurdTexFormula));
  g_array_set_clear_func (job->results, clear_formula);
  g_task_set_task_data (task, job, (GDestroyNotify) job_free);
  send_batch (task);
}

GArray *
surd_to_tex_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
