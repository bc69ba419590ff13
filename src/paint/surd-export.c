#include "config.h"

#include "paint/surd-export.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#define POINTS_IN_A_PIXEL 0.75

/* Cairo's limits, and for a PNG one that keeps its pixels within half a gigabyte. */
#define MAX_VECTOR_SIDE 8e6
#define MAX_PNG_SIDE 32767
#define MAX_PNG_AREA 128e6

G_DEFINE_QUARK (SurdExportError, surd_export_error)

gboolean
surd_image_format_from_filename (const char *filename, SurdImageFormat *format, GError **error)
{
  static const char *const extensions[] = {
    [SURD_IMAGE_SVG] = ".svg", [SURD_IMAGE_PDF] = ".pdf", [SURD_IMAGE_PNG] = ".png"
  };
  const char *extension = strrchr (filename, '.');

  for (guint i = 0; extension != NULL && i < G_N_ELEMENTS (extensions); i++)
    if (g_ascii_strcasecmp (extension, extensions[i]) == 0)
      {
        *format = i;
        return TRUE;
      }

  g_set_error_literal (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_UNKNOWN_FORMAT,
                       _ ("The image’s name must end in .svg, .pdf or .png."));

  return FALSE;
}

/* In whole pixels, with room for antialiasing, snapped rules and synthetic bold. */
static SurdBounds
find_crop (const SurdBox *formula)
{
  SurdBounds bounds = surd_box_get_bounds (formula);
  double margin = 1 + formula->styled->style.font_size * SURD_SYNTHETIC_STROKE;

  return (SurdBounds){ floor (bounds.left - margin), floor (bounds.top - margin),
                       ceil (bounds.right + margin), ceil (bounds.bottom + margin) };
}

static cairo_status_t
append (void *array, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (array, data, length);

  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (SurdImageFormat format, double width, double height, GByteArray *file)
{
  cairo_surface_t *surface;

  if (format == SURD_IMAGE_PNG)
    return cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) width, (int) height);
  if (format == SURD_IMAGE_PDF)
    return cairo_pdf_surface_create_for_stream (append, file, width * POINTS_IN_A_PIXEL,
                                                height * POINTS_IN_A_PIXEL);

  surface = cairo_svg_surface_create_for_stream (append, file, width, height);
  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);

  return surface;
}

static cairo_status_t
draw (cairo_surface_t *surface,
      const SurdBox *formula,
      SurdBounds crop,
      const SurdExportOptions *options)
{
  static const SurdPaintFlags flags[] = {
    [SURD_IMAGE_SVG] = 0, [SURD_IMAGE_PDF] = SURD_PAINT_AS_TEXT, [SURD_IMAGE_PNG] = SURD_PAINT_SNAP
  };
  const SurdColor *background = &options->background;
  cairo_t *cr = cairo_create (surface);
  cairo_status_t status;

  if (background->alpha > 0)
    {
      cairo_set_source_rgba (cr, background->red, background->green, background->blue,
                             background->alpha);
      cairo_paint (cr);
    }

  if (options->format == SURD_IMAGE_PDF)
    cairo_scale (cr, POINTS_IN_A_PIXEL, POINTS_IN_A_PIXEL);
  surd_paint (cr, formula, (SurdPoint){ -crop.left, -crop.top },
              &(SurdPaintOptions){ options->color, flags[options->format] });

  status = cairo_status (cr);
  cairo_destroy (cr);

  return status;
}

GBytes *
surd_export (const SurdBox *formula, const SurdExportOptions *options, GError **error)
{
  g_autoptr (GByteArray) file = g_byte_array_new ();
  SurdBounds crop = find_crop (formula);
  double width = crop.right - crop.left;
  double height = crop.bottom - crop.top;
  gboolean is_png = options->format == SURD_IMAGE_PNG;
  cairo_surface_t *surface;
  cairo_status_t status;

  if (MAX (width, height) > (is_png ? MAX_PNG_SIDE : MAX_VECTOR_SIDE) ||
      (is_png && width * height > MAX_PNG_AREA))
    {
      g_set_error (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_TOO_LARGE,
                   _ ("The image would be %1$.0f by %2$.0f pixels, which is too large for this "
                      "format. Use a smaller size."),
                   width, height);
      return NULL;
    }

  surface = create_surface (options->format, width, height, file);
  status = draw (surface, formula, crop, options);
  if (status == CAIRO_STATUS_SUCCESS && is_png)
    status = cairo_surface_write_to_png_stream (surface, append, file);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  if (status != CAIRO_STATUS_SUCCESS)
    {
      g_set_error (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_FAILED,
                   _ ("The image could not be drawn: %s."), cairo_status_to_string (status));
      return NULL;
    }

  return g_byte_array_free_to_bytes (g_steal_pointer (&file));
}
