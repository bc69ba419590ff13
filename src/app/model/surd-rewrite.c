#include "app/model/surd-rewrite.h"

#define FONT_CODES (SURD_CODES (SURD_CODE_MISSING_GLYPH) | SURD_CODES (SURD_CODE_NO_MATH_TABLE))

typedef struct
{
  SurdRewrite *rewrite;
  SurdMendingOptions options;
  SurdConversion *conversion; /* NULL to mend */
} Job;

static gsize
get_length (SurdRange range)
{
  return range.end - range.start;
}

/* @changes and then @patch, as one. Both are placed in the text between them, where those that
 * meet become one change. The shifts may wrap round. */
static GArray *
compose (const GArray *changes, const SurdPatch *patch)
{
  GArray *composed = g_array_new (FALSE, FALSE, sizeof (SurdChange));
  SurdChange *last = NULL;
  gsize to_before = 0;
  gsize to_after = 0;
  gsize end = 0;

  for (guint i = 0, j = 0; i < changes->len || j < patch->len;)
    {
      const SurdChange *change = i < changes->len ? &g_array_index (changes, SurdChange, i) : NULL;
      gboolean is_change =
          change != NULL &&
          (j == patch->len || change->after.start <= surd_patch_get (patch, j)->range.start);
      SurdRange range = is_change ? change->after : surd_patch_get (patch, j)->range;

      if (last == NULL || range.start > end)
        {
          g_array_set_size (composed, composed->len + 1);
          last = &g_array_index (composed, SurdChange, composed->len - 1);
          last->before.start = range.start + to_before;
          last->after.start = range.start + to_after;
        }

      if (is_change)
        to_before += get_length (change->before) - get_length (range);
      else
        to_after += strlen (surd_patch_get (patch, j++)->text) - get_length (range);
      i += is_change;
      end = MAX (end, range.end);
      last->before.end = end + to_before;
      last->after.end = end + to_after;
    }
  return composed;
}

static SurdRewrite *
begin_rewrite (SurdBuffer *buffer)
{
  SurdRewrite *rewrite = g_new0 (SurdRewrite, 1);

  rewrite->revision = surd_document_get_revision (surd_buffer_get_document (buffer));
  rewrite->before = surd_buffer_dup_text (buffer);
  rewrite->changes = g_array_new (FALSE, FALSE, sizeof (SurdChange));
  return rewrite;
}

static void
take_result (SurdRewrite *rewrite, SurdMending *result)
{
  rewrite->result = result;
  for (guint i = 0; i < result->patches->len; i++)
    {
      g_autoptr (GArray) earlier = rewrite->changes;

      rewrite->changes = compose (earlier, result->patches->pdata[i]);
    }
}

SurdRewrite *
surd_rewrite_new_for_fix (SurdBuffer *buffer, const SurdFix *fix)
{
  SurdRewrite *rewrite = begin_rewrite (buffer);

  take_result (rewrite, surd_mending_new_for_patch (rewrite->before, fix->patch));
  return rewrite;
}

void
surd_rewrite_free (SurdRewrite *rewrite)
{
  g_clear_pointer (&rewrite->result, surd_mending_free);
  g_array_unref (rewrite->changes);
  g_free (rewrite->before);
  g_free (rewrite);
}

static void
work (GTask *task, gpointer buffer, gpointer data, GCancellable *cancellable)
{
  const Job *job = data;
  const char *text = job->rewrite->before;

  take_result (job->rewrite, job->conversion == NULL ? surd_mend (text, &job->options)
                                                     : job->conversion (text, job->options.scope));
  g_task_return_pointer (task, job->rewrite, (GDestroyNotify) surd_rewrite_free);
}

/* The task has no source object, lest the thread drop the last reference to a buffer. */
static void
start (SurdBuffer *buffer,
       SurdMendingOptions options,
       SurdConversion *conversion,
       GCancellable *cancellable,
       GAsyncReadyCallback callback,
       gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (NULL, cancellable, callback, user_data);
  Job job = { begin_rewrite (buffer), options, conversion };

  g_task_set_task_data (task, g_memdup2 (&job, sizeof job), g_free);
  if (options.check.font != NULL)
    work (task, NULL, &job, cancellable);
  else
    g_task_run_in_thread (task, work);
}

void
surd_rewrite_fix_all_async (SurdBuffer *buffer,
                            SurdCode code,
                            SurdFont *font,
                            GCancellable *cancellable,
                            GAsyncReadyCallback callback,
                            gpointer user_data)
{
  SurdCheckOptions check = { SURD_CODES (code), SURD_CODES (code) & FONT_CODES ? font : NULL };

  start (buffer, (SurdMendingOptions){ check, .scope = SURD_WHOLE_TEXT }, NULL, cancellable,
         callback, user_data);
}

void
surd_rewrite_convert_async (SurdBuffer *buffer,
                            SurdConversion *conversion,
                            SurdRange scope,
                            GAsyncReadyCallback callback,
                            gpointer user_data)
{
  start (buffer, (SurdMendingOptions){ .scope = scope }, conversion, NULL, callback, user_data);
}

SurdRewrite *
surd_rewrite_finish (GAsyncResult *result)
{
  return g_task_propagate_pointer (G_TASK (result), NULL);
}

gsize
surd_rewrite_follow (const SurdRewrite *rewrite, gsize byte)
{
  for (guint i = rewrite->changes->len; i-- > 0;)
    {
      const SurdChange *change = surd_rewrite_get_change (rewrite, i);

      if (change->before.start < byte)
        return byte < change->before.end ? change->after.start
                                         : byte - change->before.end + change->after.end;
    }
  return byte;
}

gboolean
surd_rewrite_apply (const SurdRewrite *rewrite, SurdBuffer *buffer)
{
  gsize cursor = surd_rewrite_follow (rewrite, surd_buffer_get_selected_range (buffer).start);
  g_autoptr (SurdPatch) patch = surd_patch_new ();

  if (rewrite->revision != surd_document_get_revision (surd_buffer_get_document (buffer)))
    return FALSE;

  for (guint i = 0; i < rewrite->changes->len; i++)
    {
      const SurdChange *change = surd_rewrite_get_change (rewrite, i);
      g_autofree char *text =
          g_strndup (rewrite->result->text + change->after.start, get_length (change->after));

      surd_patch_replace (patch, change->before, text);
    }
  if (patch->len > 0)
    surd_buffer_apply_and_select (buffer, patch, (SurdRange){ cursor, cursor });
  return TRUE;
}
