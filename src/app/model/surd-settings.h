/* The user's preferences, whose keys are described in the schema in data. */

#pragma once

#include <gio/gio.h>

#include "check/surd-problem.h"
#include "paint/surd-overlay.h"

/* Shared, and never freed. */
GSettings *surd_settings_get (void);

/* The key "overlays", less any name that is unknown. */
SurdOverlaySet surd_settings_get_overlays (void);

/* The key "disabled-hints", less any name that is not a hint's. */
SurdCodes surd_settings_get_disabled_hints (void);
void surd_settings_set_hint_enabled (SurdCode code, gboolean is_enabled);

/* A boolean action for each hint, named after its code, which follows the key. */
GSimpleActionGroup *surd_settings_create_hint_actions (void);

/* Binds a key to the property "selected" of @chooser, whose rows stand for @values. */
void surd_settings_bind_choice (const char *key, gpointer chooser, const char *const *values);
