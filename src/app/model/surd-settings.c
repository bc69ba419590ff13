#include "config.h"

#include "app/model/surd-settings.h"

#include "vocabulary/surd-folders.h"

static GSettingsSchema *
find_schema_in (const char *folder)
{
  g_autoptr (GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);

  return source != NULL ? g_settings_schema_source_lookup (source, APP_ID, FALSE) : NULL;
}

/* The build puts the schema beside the program, so that it runs without being installed. GLib looks
 * only in XDG_DATA_DIRS, which need not hold the prefix that it is installed under. */
static GSettingsSchema *
find_own_schema (void)
{
  g_autofree char *folder = surd_find_own_folder ("src/app", SCHEMADIR);

  return find_schema_in (folder);
}

GSettings *
surd_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_own_schema ();

      settings =
          schema != NULL ? g_settings_new_full (schema, NULL, NULL) : g_settings_new (APP_ID);
    }
  return settings;
}

SurdOverlaySet
surd_settings_get_overlays (void)
{
  g_auto (GStrv) names = g_settings_get_strv (surd_settings_get (), "overlays");
  SurdOverlaySet overlays = 0;

  for (GStrv name = names; *name != NULL; name++)
    overlays |= surd_overlay_find (*name);
  return overlays;
}

SurdCodes
surd_settings_get_disabled_hints (void)
{
  g_auto (GStrv) names = g_settings_get_strv (surd_settings_get (), "disabled-hints");
  SurdCodes codes = 0;
  SurdCode code;

  for (GStrv name = names; *name != NULL; name++)
    if (surd_code_from_name (*name, &code) &&
        surd_code_get_info (code)->severity == SURD_SEVERITY_HINT)
      codes |= SURD_CODES (code);
  return codes;
}

void
surd_settings_set_hint_enabled (SurdCode code, gboolean is_enabled)
{
  g_auto (GStrv) old_names = g_settings_get_strv (surd_settings_get (), "disabled-hints");
  g_autoptr (GPtrArray) names = g_ptr_array_new ();
  const char *changed = surd_code_get_info (code)->name;

  for (GStrv name = old_names; *name != NULL; name++)
    if (!g_str_equal (*name, changed))
      g_ptr_array_add (names, *name);
  if (!is_enabled)
    g_ptr_array_add (names, (gpointer) changed);
  g_ptr_array_add (names, NULL);
  g_settings_set_strv (surd_settings_get (), "disabled-hints", (const char *const *) names->pdata);
}
