#include "app/window/surd-recent.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"

#define KEY "recent-files"
#define MAX_FILES 10

static void
update (GFile *file, gboolean put_first)
{
  g_autofree char *uri = g_file_get_uri (file);
  g_auto (GStrv) old = g_settings_get_strv (surd_settings_get (), KEY);
  const char *uris[MAX_FILES + 1] = { NULL };
  guint n_uris = 0;

  if (put_first)
    uris[n_uris++] = uri;
  for (GStrv other = old; *other != NULL && n_uris < MAX_FILES; other++)
    if (!g_str_equal (*other, uri))
      uris[n_uris++] = *other;

  if (!g_strv_equal (uris, (const char *const *) old))
    g_settings_set_strv (surd_settings_get (), KEY, uris);
}

void
surd_recent_add (GFile *file)
{
  gboolean enabled;

  g_object_get (gtk_settings_get_default (), "gtk-recent-files-enabled", &enabled, NULL);
  if (enabled)
    update (file, TRUE);
}

void
surd_recent_remove (GFile *file)
{
  update (file, FALSE);
}

void
surd_recent_clear (void)
{
  g_settings_reset (surd_settings_get (), KEY);
}

static void
append_file (GMenu *menu, const char *uri)
{
  g_autoptr (GFile) file = g_file_new_for_uri (uri);
  g_autofree char *path = g_file_get_parse_name (file);
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *folder_path = g_path_get_dirname (path);
  g_autofree char *folder = g_path_get_basename (folder_path);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GMenuItem) item = NULL;

  /* Translators: a file's name, and its folder's. */
  g_string_printf (label, _ ("%1$s — %2$s"), name, folder);
  g_string_replace (label, "_", "__", 0); /* or it would mark a mnemonic */
  item = g_menu_item_new (label->str, NULL);
  g_menu_item_set_action_and_target (item, "win.open-recent", "s", uri);
  g_menu_append_item (menu, item);
}

static void
fill_menu (GMenu *menu)
{
  g_auto (GStrv) uris = g_settings_get_strv (surd_settings_get (), KEY);
  g_autoptr (GMenu) last_section = g_menu_new ();

  g_menu_remove_all (menu);
  for (GStrv uri = uris; *uri != NULL; uri++)
    append_file (menu, *uri);

  /* An item whose action does not exist is insensitive. */
  if (uris[0] == NULL)
    g_menu_append (last_section, _ ("No Recent Files"), "win.none");
  else
    g_menu_append (last_section, _ ("_Clear List"), "win.clear-recent");
  g_menu_append_section (menu, NULL, G_MENU_MODEL (last_section));
}

void
surd_recent_keep_menu (GMenu *menu)
{
  g_signal_connect_object (surd_settings_get (), "changed::" KEY, G_CALLBACK (fill_menu), menu,
                           G_CONNECT_SWAPPED);
  fill_menu (menu);
}
