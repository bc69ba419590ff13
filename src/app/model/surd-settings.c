#include "config.h"

#include "app/model/surd-settings.h"

/* The build puts the schema beside the program, so that it runs without being installed. */
static GSettingsSchema *
find_uninstalled_schema (void)
{
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program != NULL ? program : "/");
  g_autoptr (GSettingsSchemaSource) source =
      g_settings_schema_source_new_from_directory (folder, NULL, FALSE, NULL);

  return source != NULL ? g_settings_schema_source_lookup (source, APP_ID, FALSE) : NULL;
}

GSettings *
surd_settings_get (void)
{
  static GSettings *settings;

  if (settings == NULL)
    {
      g_autoptr (GSettingsSchema) schema = find_uninstalled_schema ();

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
