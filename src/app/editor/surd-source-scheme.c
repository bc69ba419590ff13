#include "config.h"

#include "app/editor/surd-source-scheme.h"

#include <adwaita.h>

#include "vocabulary/surd-folders.h"

static GtkSourceStyleSchemeManager *
get_manager (void)
{
  static GtkSourceStyleSchemeManager *manager;

  if (manager == NULL)
    {
      g_autofree char *folder = surd_find_own_folder ("data/styles", STYLEDIR);

      manager = gtk_source_style_scheme_manager_get_default ();
      gtk_source_style_scheme_manager_append_search_path (manager, folder);
    }
  return manager;
}

static void
choose_scheme (GtkSourceBuffer *buffer)
{
  gboolean is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ());

  gtk_source_buffer_set_style_scheme (
      buffer, gtk_source_style_scheme_manager_get_scheme (get_manager (),
                                                          is_dark ? "surd-dark" : "surd-light"));
}

void
surd_source_scheme_follow_style (GtkSourceBuffer *buffer)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (choose_scheme), buffer, G_CONNECT_SWAPPED);
  choose_scheme (buffer);
}
