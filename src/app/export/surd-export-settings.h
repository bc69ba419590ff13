/* Formulas as the user last chose to export them. */

#pragma once

#include "app/model/surd-rendering.h"
#include "paint/surd-export.h"

/* The remembered colours, margin and resolution, with no overlays. */
SurdExportOptions surd_export_settings_get_options (SurdImageFormat format);

/* The profile, font, constants and folder of @rendering, at the remembered size and line width, and
 * with nothing that is only an aid to editing. Valid until the rendering's "changed". */
SurdLayoutOptions surd_export_settings_get_layout_options (SurdRendering *rendering);

/* A layout of @rendering's document with those options. There must be a font. */
SurdLayout *surd_export_settings_new_layout (SurdRendering *rendering);
