/* Says that a document's file has changed or gone, or that its drafts cannot be written. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-model.h"

#define SURD_TYPE_FILE_BANNER (surd_file_banner_get_type ())
G_DECLARE_FINAL_TYPE (SurdFileBanner, surd_file_banner, SURD, FILE_BANNER, AdwBin)

void surd_file_banner_set_model (SurdFileBanner *self, SurdModel *model);
