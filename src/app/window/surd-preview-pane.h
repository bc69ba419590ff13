/* A preview with its controls for font, size and zoom, and its advice on fonts. */

#pragma once

#include <adwaita.h>

#include "app/preview/surd-preview.h"

#define SURD_TYPE_PREVIEW_PANE (surd_preview_pane_get_type ())
G_DECLARE_FINAL_TYPE (SurdPreviewPane, surd_preview_pane, SURD, PREVIEW_PANE, AdwBin)

/* To be called once. */
void surd_preview_pane_set_rendering (SurdPreviewPane *self, SurdRendering *rendering);

SurdPreview *surd_preview_pane_get_preview (SurdPreviewPane *self);
