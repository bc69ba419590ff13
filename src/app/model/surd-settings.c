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

static void
on_hint_toggled (GAction *action, GVariant *state)
{
  SurdCode code;

  if (surd_code_from_name (g_action_get_name (action), &code))
    surd_settings_set_hint_enabled (code, g_variant_get_boolean (state));
}

static void
update_hint_actions (GActionMap *actions)
{
  SurdCodes disabled = surd_settings_get_disabled_hints ();

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    {
      GAction *action = g_action_map_lookup_action (actions, surd_code_get_info (code)->name);

      if (action != NULL)
        g_simple_action_set_state (G_SIMPLE_ACTION (action),
                                   g_variant_new_boolean ((disabled & SURD_CODES (code)) == 0));
    }
}

GSimpleActionGroup *
surd_settings_create_hint_actions (void)
{
  GActionMap *actions = G_ACTION_MAP (g_simple_action_group_new ());

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    if (surd_code_get_info (code)->severity == SURD_SEVERITY_HINT)
      {
        g_autoptr (GSimpleAction) action = g_simple_action_new_stateful (
            surd_code_get_info (code)->name, NULL, g_variant_new_boolean (TRUE));

        g_signal_connect (action, "change-state", G_CALLBACK (on_hint_toggled), NULL);
        g_action_map_add_action (actions, G_ACTION (action));
      }

  g_signal_connect_object (surd_settings_get (), "changed::disabled-hints",
                           G_CALLBACK (update_hint_actions), actions, G_CONNECT_SWAPPED);
  update_hint_actions (actions);
  return G_SIMPLE_ACTION_GROUP (actions);
}

static gboolean
choice_to_position (GValue *position, GVariant *setting, gpointer data)
{
  GStrv values = data;

  for (guint i = 0; values[i] != NULL; i++)
    if (g_str_equal (values[i], g_variant_get_string (setting, NULL)))
      g_value_set_uint (position, i);
  return TRUE;
}

static GVariant *
position_to_choice (const GValue *position, const GVariantType *type, gpointer data)
{
  GStrv values = data;
  guint index = g_value_get_uint (position);

  return index < g_strv_length (values) ? g_variant_new_string (values[index]) : NULL;
}

void
surd_settings_bind_choice (const char *key, gpointer chooser, const char *const *values)
{
  g_settings_bind_with_mapping (surd_settings_get (), key, chooser, "selected",
                                G_SETTINGS_BIND_DEFAULT, choice_to_position, position_to_choice,
                                g_strdupv ((GStrv) values), (GDestroyNotify) g_strfreev);
}
