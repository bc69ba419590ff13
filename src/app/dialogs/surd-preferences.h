/* The Preferences window. Each choice takes effect at once, through the settings. */

#pragma once

#include <adwaita.h>

#define SURD_TYPE_PREFERENCES (surd_preferences_get_type ())
G_DECLARE_FINAL_TYPE (SurdPreferences, surd_preferences, SURD, PREFERENCES, AdwPreferencesWindow)

GtkWindow *surd_preferences_new (void);
