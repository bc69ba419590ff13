#include "app/transfer/surd-offers.h"

#include <glib/gi18n.h>

#include "app/export/surd-export-settings.h"
#include "convert/surd-flavors.h"

#define FOLDER_NAME_LENGTH 16
#define LEAST_MARGIN 4 /* in CSS pixels */

static void
add_bytes (GPtrArray *providers, const char *media_type, GBytes *bytes)
{
  g_ptr_array_add (providers, gdk_content_provider_new_for_bytes (media_type, bytes));
}

static void
add_text (GPtrArray *providers, const char *media_type, const char *text)
{
  g_autoptr (GBytes) bytes = g_bytes_new (text, strlen (text));

  add_bytes (providers, media_type, bytes);
}

/* Takes the providers out of the array. */
static GdkContentProvider *
unite (GPtrArray *providers)
{
  gsize n_providers;
  g_autofree gpointer *all = g_ptr_array_steal (providers, &n_providers);

  return gdk_content_provider_new_union ((GdkContentProvider **) all, n_providers);
}

/* Text comes last, after any of @others, as the least specific. */
static GdkContentProvider *
offer_markup_with (const SurdExcerpt *excerpt, GPtrArray *others)
{
  g_autoptr (GArray) flavors = surd_list_flavors (excerpt->markup);
  g_autoptr (GPtrArray) providers = g_ptr_array_new ();

  add_text (providers, SURD_MEDIA_TYPE_SOURCE, excerpt->source);
  for (guint i = 0; i < flavors->len; i++)
    add_text (providers, g_array_index (flavors, SurdFlavor, i).media_type,
              g_array_index (flavors, SurdFlavor, i).text);
  if (others != NULL)
    g_ptr_array_extend (providers, others, NULL, NULL);
  g_ptr_array_add (providers,
                   gdk_content_provider_new_typed (
                       G_TYPE_STRING, surd_flavors_find (flavors, SURD_MEDIA_TYPE_MATHML)));
  return unite (providers);
}

GdkContentProvider *
surd_excerpt_offer_markup (const SurdExcerpt *excerpt)
{
  return offer_markup_with (excerpt, NULL);
}

/* Where it is pasted may be dark, or may paint what is transparent black. */
static SurdExportOptions
get_png_options (void)
{
  SurdExportOptions options = surd_export_settings_get_options (SURD_IMAGE_PNG);

  if (options.background.alpha == 0)
    {
      options.background = surd_color_is_light (options.color) ? (SurdColor){ 0, 0, 0, 1 }
                                                               : (SurdColor){ 1, 1, 1, 1 };
      options.margin = MAX (options.margin, LEAST_MARGIN);
    }
  return options;
}

/* Adds both or neither, and returns the PNG. */
static GBytes *
add_images (GPtrArray *providers,
            const SurdExcerpt *excerpt,
            SurdRendering *rendering,
            GError **error)
{
  SurdLayoutOptions layout_options = surd_export_settings_get_layout_options (rendering);
  SurdExportOptions png_options = get_png_options ();
  SurdExportOptions svg_options = surd_export_settings_get_options (SURD_IMAGE_SVG);
  g_autoptr (SurdDocument) document = surd_document_new (excerpt->markup, strlen (excerpt->markup));
  g_autoptr (SurdLayout) layout = NULL;
  g_autoptr (GBytes) png = NULL;
  g_autoptr (GBytes) svg = NULL;

  if (layout_options.font == NULL)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND, _ ("No font is installed"));
      return NULL;
    }

  layout = surd_layout_new (document, &layout_options);
  png = surd_export (surd_layout_get_formula (layout, 0), &png_options, error);
  svg = png != NULL ? surd_export (surd_layout_get_formula (layout, 0), &svg_options, error) : NULL;
  if (svg == NULL)
    return NULL;

  add_bytes (providers, "image/png", png);
  add_bytes (providers, "image/svg+xml", svg);
  return g_steal_pointer (&png);
}

GdkContentProvider *
surd_excerpt_offer_images (const SurdExcerpt *excerpt, SurdRendering *rendering, GError **error)
{
  g_autoptr (GPtrArray) providers = g_ptr_array_new ();
  g_autoptr (GBytes) png = add_images (providers, excerpt, rendering, error);

  return png != NULL ? unite (providers) : NULL;
}

/* The receiver may read the file long after the drop, so each picture has a folder of its own, in
 * a place that is cleared when the user logs out. */
static void
add_file (GPtrArray *providers, GBytes *png)
{
  g_autofree char *checksum = g_compute_checksum_for_bytes (G_CHECKSUM_SHA256, png);
  g_autofree char *folder = g_strdup_printf ("%s/surd/dragged/%.*s", g_get_user_runtime_dir (),
                                             FOLDER_NAME_LENGTH, checksum);
  g_autofree char *name = g_strconcat (_ ("Formula"), ".png", NULL);
  g_autoptr (GFile) file = g_file_new_build_filename (folder, name, NULL);

  if (g_mkdir_with_parents (folder, 0700) == 0 &&
      g_file_set_contents_full (g_file_peek_path (file), g_bytes_get_data (png, NULL),
                                g_bytes_get_size (png), G_FILE_SET_CONTENTS_NONE, 0644, NULL))
    {
      g_autofree char *uri = g_file_get_uri (file);
      g_autofree char *list = g_strconcat (uri, "\r\n", NULL);

      add_text (providers, "text/uri-list", list);
    }
}

GdkContentProvider *
surd_excerpt_offer_all (const SurdExcerpt *excerpt, SurdRendering *rendering)
{
  g_autoptr (GPtrArray) pictures = g_ptr_array_new ();
  g_autoptr (GBytes) png = add_images (pictures, excerpt, rendering, NULL);

  if (png != NULL)
    add_file (pictures, png);
  return offer_markup_with (excerpt, pictures);
}
