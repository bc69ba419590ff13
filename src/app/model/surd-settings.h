/* The user's preferences, whose keys are described in the schema in data. */

#pragma once

#include <gio/gio.h>

#include "paint/surd-overlay.h"

/* Shared, and never freed. */
GSettings *surd_settings_get (void);

/* The key "overlays", less any name that is unknown. */
SurdOverlaySet surd_settings_get_overlays (void);
