/* A file to a model. */

#pragma once

#include "app/model/surd-model.h"

void surd_model_load_async (GFile *file, GAsyncReadyCallback callback, gpointer user_data);
SurdModel *surd_model_load_finish (GAsyncResult *result, GError **error);
