/* Names the file that is being opened, with its progress and a button for "win.cancel-opening". */

#pragma once

#include <adwaita.h>

#include "app/model/surd-loader.h"

#define SURD_TYPE_LOADING_BAR (surd_loading_bar_get_type ())
G_DECLARE_FINAL_TYPE (SurdLoadingBar, surd_loading_bar, SURD, LOADING_BAR, AdwBin)

/* The bar appears only if loading takes long enough to be noticed. */
void surd_loading_bar_start (SurdLoadingBar *self, SurdLoader *loader, const char *name);
void surd_loading_bar_stop (SurdLoadingBar *self);
