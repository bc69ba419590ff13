#include "app/transfer/surd-excerpt.h"

#include <glib/gi18n.h>

#include "app/export/surd-export-settings.h"
#include "check/surd-markup.h"
#include "convert/surd-flavors.h"
#include "convert/surd-standalone.h"

#define FOLDER_NAME_LENGTH 16
#define LEAST_MARGIN 4 /* in CSS pixels */

static SurdRange
get_trimmed_selection (SurdBuffer *buffer)
{
  return surd_text_trim (surd_document_get_text (surd_buffer_get_document (buffer)),
                         surd_buffer_get_selected_range (buffer));
}

static gboolean
is_same_range (SurdRange a, SurdRange b)
{
  return a.start == b.start && a.end == b.end;
}

static gboolean
has_fault (SurdDocument *document, SurdRange range)
{
  for (guint i = 0; i < surd_document_get_n_faults (document); i++)
    {
      SurdRange fault = surd_document_get_fault (document, i)->range;

      if (fault.start < range.end && fault.end > range.start)
        return TRUE;
    }
  return FALSE;
}

static gboolean
is_sound (SurdDocument *document, const SurdNode *node)
{
  return !node->stale && !has_fault (document, surd_node_get_range (node));
}

static const SurdNode *
find_selected_formula (SurdBuffer *buffer)
{
  SurdRange range = get_trimmed_selection (buffer);
  const SurdNode *math = surd_node_find_math (surd_buffer_find_node (buffer, range));

  return math != NULL && is_same_range (surd_node_get_range (math), range) ? math : NULL;
}

gboolean
surd_selection_is_formula (SurdBuffer *buffer)
{
  const SurdNode *math = find_selected_formula (buffer);

  return math != NULL && is_sound (surd_buffer_get_document (buffer), math);
}

/* Takes @markup. */
static SurdExcerpt *
excerpt_new (char *markup, gboolean is_whole)
{
  SurdExcerpt *excerpt = g_new (SurdExcerpt, 1);

  *excerpt = (SurdExcerpt){ markup, g_strdup (markup), is_whole };
  return excerpt;
}

void
surd_excerpt_free (SurdExcerpt *excerpt)
{
  g_free (excerpt->markup);
  g_free (excerpt->source);
  g_free (excerpt);
}

SurdExcerpt *
surd_excerpt_new_for_formula (SurdBuffer *buffer, int index, GError **error)
{
  SurdDocument *document = surd_buffer_get_document (buffer);
  const SurdNode *formula = index >= 0 ? surd_document_get_formula (document, index) : NULL;
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  SurdExcerpt *excerpt;

  if (formula == NULL || !is_sound (document, formula))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                           formula == NULL ? _ ("The document has no formula")
                                           : _ ("The formula is not well-formed. Mend it first."));
      return NULL;
    }

  excerpt = excerpt_new (surd_standalone_from_node (document, formula), TRUE);
  if (find_selected_formula (buffer) == formula)
    {
      g_free (excerpt->source);
      excerpt->source = surd_document_dup_text (document, selection);
    }
  return excerpt;
}

/* The element whose children from @first to before @end are exactly @range, or NULL. */
static const SurdNode *
find_run (SurdBuffer *buffer, SurdRange range, guint *first, guint *end)
{
  const SurdNode *parent = surd_buffer_find_node (buffer, range);
  gsize start;

  if (parent->parent != NULL && is_same_range (surd_node_get_range (parent), range))
    parent = parent->parent;

  start = surd_node_get_range (parent).start;
  *first = surd_node_count_children_before (parent, range.start + 1 - start);
  *end = surd_node_count_children_before (parent, range.end + 1 - start);
  return *first < *end && is_same_range (surd_markup_get_run (parent, *first, *end), range) ? parent
                                                                                            : NULL;
}

SurdExcerpt *
surd_excerpt_new_for_selection (SurdBuffer *buffer, GError **error)
{
  SurdDocument *document = surd_buffer_get_document (buffer);
  SurdRange range = get_trimmed_selection (buffer);
  const SurdNode *formula = find_selected_formula (buffer);
  guint first;
  guint end;
  const SurdNode *parent = find_run (buffer, range, &first, &end);

  if (parent != NULL && surd_document_find_formula (document, parent) >= 0 && !parent->stale &&
      !has_fault (document, range))
    return excerpt_new (surd_standalone_from_run (document, parent, first, end), FALSE);

  return surd_excerpt_new_for_formula (buffer,
                                       formula != NULL
                                           ? surd_document_find_formula (document, formula)
                                           : surd_buffer_get_current_formula (buffer),
                                       error);
}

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
