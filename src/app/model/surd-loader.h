/* A file to a model, without blocking the main loop. The file is read, decoded and parsed in a
 * thread, and the buffer is then filled between frames. */

#pragma once

#include "app/model/surd-model.h"

#define SURD_LOADER_ERROR (surd_loader_error_quark ())

/* Reasons to ask the user. After one of these, loading can be tried again. */
typedef enum
{
  SURD_LOADER_ERROR_LONG_LINE,
  SURD_LOADER_ERROR_UNBREAKABLE_LINE, /* still long after breaking */
  SURD_LOADER_ERROR_OVER_LIMIT,
} SurdLoaderError;

GQuark surd_loader_error_quark (void);

#define SURD_TYPE_LOADER (surd_loader_get_type ())
G_DECLARE_FINAL_TYPE (SurdLoader, surd_loader, SURD, LOADER, GObject)

SurdLoader *surd_loader_new (GFile *file);

void surd_loader_load_async (SurdLoader *self, GAsyncReadyCallback callback, gpointer user_data);
SurdModel *surd_loader_load_finish (SurdLoader *self, GAsyncResult *result, GError **error);
void surd_loader_cancel (SurdLoader *self);

/* For the next try: to overlook what stopped the last, or to break the long lines. */
void surd_loader_insist (SurdLoader *self);
void surd_loader_break_lines (SurdLoader *self);

/* From 0 to 1, or negative while there is no telling. */
double surd_loader_get_progress (SurdLoader *self);

/* Once loaded: a sentence on what the user might not expect of the text, or NULL. */
const char *surd_loader_get_remark (SurdLoader *self);
