/* The user's preferences, whose keys are described in the schema in data. */

#pragma once

#include <gio/gio.h>

/* Shared, and never freed. */
GSettings *surd_settings_get (void);
