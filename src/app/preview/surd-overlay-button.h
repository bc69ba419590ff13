/* A button whose popover chooses the overlays, and whether all boxes have them. */

#pragma once

#include <adwaita.h>

#define SURD_TYPE_OVERLAY_BUTTON (surd_overlay_button_get_type ())
G_DECLARE_FINAL_TYPE (SurdOverlayButton, surd_overlay_button, SURD, OVERLAY_BUTTON, AdwBin)
