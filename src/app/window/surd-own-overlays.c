#include "app/window/surd-own-overlays.h"

#include "app/model/surd-settings.h"

#define KEY "surd-own-overlays"

typedef struct
{
  GStrv names;
  gboolean on_all_boxes;
} Overlays;

static Overlays users;
static Overlays *in_force = &users; /* whose the settings are now */

static void
bring_into_force (Overlays *overlays)
{
  GSettings *settings = surd_settings_get ();

  g_strfreev (in_force->names);
  *in_force = (Overlays){ g_settings_get_strv (settings, "overlays"),
                          g_settings_get_boolean (settings, "overlay-all-boxes") };

  in_force = overlays;
  g_settings_set_strv (settings, "overlays", (const char *const *) overlays->names);
  g_settings_set_boolean (settings, "overlay-all-boxes", overlays->on_all_boxes);
}

static void
take_over (GObject *page)
{
  bring_into_force (g_object_get_data (page, KEY));
}

static void
hand_back (GObject *page)
{
  if (in_force == g_object_get_data (page, KEY))
    bring_into_force (&users);
}

static void
free_overlays (gpointer overlays)
{
  g_strfreev (((Overlays *) overlays)->names);
  g_free (overlays);
}

void
surd_give_own_overlays (GtkWidget *page, const char *const *overlays, gboolean on_all_boxes)
{
  Overlays own = { g_strdupv ((GStrv) overlays), on_all_boxes };

  g_object_set_data_full (G_OBJECT (page), KEY, g_memdup2 (&own, sizeof own), free_overlays);
  g_signal_connect (page, "map", G_CALLBACK (take_over), NULL);
  g_signal_connect (page, "unmap", G_CALLBACK (hand_back), NULL);
  g_signal_connect_object (g_application_get_default (), "shutdown", G_CALLBACK (hand_back), page,
                           G_CONNECT_SWAPPED);
  if (gtk_widget_get_mapped (page))
    take_over (G_OBJECT (page));
}
