/* Holds the preview, and while the preference "compare" is on puts a second one beside it in
 * another profile, marks the differences on both and lists them below. The second preview and its
 * rendering exist only while they are in sight. */

#pragma once

#include <adwaita.h>

#include "app/preview/surd-preview.h"

#define SURD_TYPE_COMPARE_VIEW (surd_compare_view_get_type ())
G_DECLARE_FINAL_TYPE (SurdCompareView, surd_compare_view, SURD, COMPARE_VIEW, AdwBin)

/* To be called once. */
void surd_compare_view_set_rendering (SurdCompareView *self, SurdRendering *rendering);

/* The one that is always there. The second passes its signals "activate" and "pointed" to it. */
SurdPreview *surd_compare_view_get_preview (SurdCompareView *self);
