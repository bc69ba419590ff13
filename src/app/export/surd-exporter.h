/* A document as the file that Export writes, by the remembered settings. */

#pragma once

#include "app/model/surd-model.h"
#include "paint/surd-export.h"

/* The remembered options, with the preview's overlays if those are to be included. @layout is of
 * @model's document, and must outlive the result. */
SurdExportOptions
surd_exporter_get_options (SurdModel *model, SurdLayout *layout, SurdImageFormat format);

/* There must be a formula. @remarks is as for surd_make_web_page(). */
GBytes *
surd_exporter_run (SurdModel *model, SurdImageFormat format, GPtrArray *remarks, GError **error);
