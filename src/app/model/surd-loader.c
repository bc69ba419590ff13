#include "app/model/surd-loader.h"

#define READ_SIZE ((gsize) 256 * 1024)

/* Stops just past the limit, so that a file with no end is refused like any that is too large. */
static void
read_in_thread (GTask *task, gpointer file, gpointer task_data, GCancellable *cancellable)
{
  GError *error = NULL;
  char *etag = surd_query_etag (file);
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, &error);
  g_autoptr (GByteArray) contents = g_byte_array_new ();

  g_task_set_task_data (task, etag, g_free);
  while (error == NULL && contents->len <= SURD_MAX_FILE_SIZE)
    {
      g_autoptr (GBytes) part =
          g_input_stream_read_bytes (G_INPUT_STREAM (stream), READ_SIZE, cancellable, &error);

      if (part == NULL || g_bytes_get_size (part) == 0)
        break;
      g_byte_array_append (contents, g_bytes_get_data (part, NULL), g_bytes_get_size (part));
    }

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_pointer (task, g_byte_array_free_to_bytes (g_steal_pointer (&contents)),
                           (GDestroyNotify) g_bytes_unref);
}

/* The source object of the result is @file. */
void
surd_model_load_async (GFile *file, GAsyncReadyCallback callback, gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (file, NULL, callback, user_data);

  g_task_run_in_thread (task, read_in_thread);
}

SurdModel *
surd_model_load_finish (GAsyncResult *result, GError **error)
{
  g_autoptr (GBytes) bytes = g_task_propagate_pointer (G_TASK (result), error);
  SurdEncoding encoding;
  g_autofree char *text = bytes != NULL ? surd_decode (bytes, &encoding, error) : NULL;
  g_autoptr (SurdBuffer) buffer = NULL;

  if (text == NULL)
    return NULL;

  buffer = surd_buffer_new (text);
  return surd_model_new_for_file (buffer, g_task_get_source_object (G_TASK (result)), &encoding,
                                  g_task_get_task_data (G_TASK (result)));
}
