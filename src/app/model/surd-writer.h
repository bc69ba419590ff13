/* A snapshot or other bytes to a file, in a thread. */

#pragma once

#include "app/model/surd-snapshot.h"

/* Takes @snapshot. If that has an etag, and @file is there with another, it fails with
 * G_IO_ERROR_WRONG_ETAG. */
void surd_write_async (GFile *file,
                       SurdSnapshot *snapshot,
                       GAsyncReadyCallback callback,
                       gpointer user_data);

/* @etag is the file's new one, or NULL if it has none. */
gboolean surd_write_finish (GAsyncResult *result, char **etag, GError **error);

void surd_write_bytes_async (GFile *file,
                             GBytes *bytes,
                             GAsyncReadyCallback callback,
                             gpointer user_data);
gboolean surd_write_bytes_finish (GAsyncResult *result, GError **error);
