/* Says that the formula is drawn with constants other than the font's, for as long as it is. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-rendering.h"

#define SURD_TYPE_WHAT_IF_BANNER (surd_what_if_banner_get_type ())
G_DECLARE_FINAL_TYPE (SurdWhatIfBanner, surd_what_if_banner, SURD, WHAT_IF_BANNER, AdwBin)

/* To be called once. */
void surd_what_if_banner_set_rendering (SurdWhatIfBanner *self, SurdRendering *rendering);
