#include "app/model/surd-writer.h"

#include <glib/gi18n.h>

#include "app/model/surd-watch.h"
#include "document/surd-store.h"

static gboolean
check_unchanged (GFile *file, const char *expected, GError **error)
{
  g_autofree char *etag = expected != NULL ? surd_query_etag (file) : NULL;

  if (etag == NULL || g_str_equal (etag, expected))
    return TRUE;

  g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                       _ ("Another program has changed the file."));
  return FALSE;
}

/* How safely a remote file is replaced is up to its server. */
static gboolean
put (GFile *file, GBytes *bytes, GError **error)
{
  gsize length = g_bytes_get_size (bytes);

  if (g_file_is_native (file))
    return surd_store (g_file_peek_path (file), bytes, SURD_STORE_DEFAULT, error);

  return g_file_replace_contents (file, length > 0 ? g_bytes_get_data (bytes, NULL) : "", length,
                                  NULL, FALSE, G_FILE_CREATE_NONE, NULL, NULL, error);
}

static void
write_in_thread (GTask *task, gpointer file, gpointer task_data, GCancellable *cancellable)
{
  const SurdSnapshot *snapshot = task_data;
  GError *error = NULL;
  g_autoptr (GBytes) bytes = surd_encode (snapshot->text, &snapshot->encoding, &error);

  if (bytes != NULL && check_unchanged (file, snapshot->etag, &error) && put (file, bytes, &error))
    g_task_return_pointer (task, surd_query_etag (file), g_free);
  else
    g_task_return_error (task, error);
}

void
surd_write_async (GFile *file,
                  SurdSnapshot *snapshot,
                  GAsyncReadyCallback callback,
                  gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (file, NULL, callback, user_data);

  g_task_set_task_data (task, snapshot, (GDestroyNotify) surd_snapshot_free);
  g_task_run_in_thread (task, write_in_thread);
}

gboolean
surd_write_finish (GAsyncResult *result, char **etag, GError **error)
{
  gboolean is_written = !g_task_had_error (G_TASK (result));

  *etag = g_task_propagate_pointer (G_TASK (result), error);
  return is_written;
}

static void
write_bytes_in_thread (GTask *task, gpointer file, gpointer bytes, GCancellable *cancellable)
{
  GError *error = NULL;

  if (put (file, bytes, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

void
surd_write_bytes_async (GFile *file,
                        GBytes *bytes,
                        GAsyncReadyCallback callback,
                        gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (file, NULL, callback, user_data);

  g_task_set_task_data (task, g_bytes_ref (bytes), (GDestroyNotify) g_bytes_unref);
  g_task_run_in_thread (task, write_bytes_in_thread);
}

gboolean
surd_write_bytes_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}
