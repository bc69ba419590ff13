#include "app/preview/surd-font-choices.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "font/surd-font.h"

/* In CSS pixels. */
static const double font_sizes[] = { 10, 12, 14, 16, 20, 24, 32, 48, 64, 96 };

/* Asking every installed font for its MATH table is done once. */
static const char *const *
get_families (void)
{
  static GStrv families;

  if (families == NULL)
    families = surd_font_list_math_families ();
  return (const char *const *) families;
}

static gboolean
find_family (const char *family, GValue *position)
{
  for (guint i = 0; get_families ()[i] != NULL; i++)
    if (g_str_equal (get_families ()[i], family))
      {
        g_value_set_uint (position, i);
        return TRUE;
      }
  return FALSE;
}

static gboolean
family_to_position (GValue *position, GVariant *setting, gpointer user_data)
{
  SurdFont *font = surd_font_get_default (NULL);

  if (!find_family (g_variant_get_string (setting, NULL), position) && font != NULL)
    find_family (surd_face_get_family (surd_font_get_face (font)), position);
  return TRUE;
}

static GVariant *
position_to_family (const GValue *position, const GVariantType *type, gpointer user_data)
{
  return g_variant_new_string (get_families ()[g_value_get_uint (position)]);
}

static gboolean
size_to_position (GValue *position, GVariant *setting, gpointer user_data)
{
  guint i = 0;

  while (i + 1 < G_N_ELEMENTS (font_sizes) && font_sizes[i] < g_variant_get_double (setting))
    i++;
  g_value_set_uint (position, i);
  return TRUE;
}

static GVariant *
position_to_size (const GValue *position, const GVariantType *type, gpointer user_data)
{
  return g_variant_new_double (font_sizes[g_value_get_uint (position)]);
}

void
surd_offer_math_families (GtkWidget *chooser)
{
  g_autoptr (GtkStringList) families = gtk_string_list_new (get_families ());

  g_object_set (chooser, "model", families, "visible", get_families ()[0] != NULL, NULL);
  g_settings_bind_with_mapping (surd_settings_get (), "font-family", chooser, "selected",
                                G_SETTINGS_BIND_DEFAULT, family_to_position, position_to_family,
                                NULL, NULL);
}

void
surd_offer_font_sizes (GtkWidget *chooser)
{
  g_autoptr (GtkStringList) sizes = gtk_string_list_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (font_sizes); i++)
    gtk_string_list_take (sizes, g_strdup_printf (_ ("%g px"), font_sizes[i]));
  g_object_set (chooser, "model", sizes, NULL);
  g_settings_bind_with_mapping (surd_settings_get (), "font-size", chooser, "selected",
                                G_SETTINGS_BIND_DEFAULT, size_to_position, position_to_size, NULL,
                                NULL);
}
