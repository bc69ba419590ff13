#include "config.h"

#include "paint/surd-export.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "paint/surd-dimension-line.h"
#include "paint/surd-legend.h"
#include "paint/surd-linear.h"
#include "paint/surd-metadata.h"
#include "paint/surd-paint.h"

/* Cairo's limits, and for a PNG one that keeps its pixels within a quarter of a gigabyte. */
#define MAX_VECTOR_SIDE 8e6
#define MAX_PNG_SIDE 32767
#define MAX_PNG_AREA 64e6

/* Glyphs, rules and dashes. Cairo keeps each until the file is finished. */
#define MAX_SHAPES 100000

/* In characters. */
#define MAX_TITLE_LENGTH 2000

/* Lines and labels grow by their own size for each so many pixels of font size. */
#define FONT_SIZE_FOR_WEIGHT 64.0

/* These are in the units of the notes. */
#define NOTES_FONT "Sans 15px"
#define NOTES_ROOM 1000.0
#define NOTES_MARGIN 3.0
#define LEGEND_GAP 10.0
#define LEGEND_MIN_WIDTH 260.0

/* What is drawn over and under the formula. Places are from the formula's origin. */
typedef struct
{
  const SurdBox *formula;
  const SurdExportOptions *options;
  PangoContext *text;
  double weight; /* CSS pixels for each unit */
  SurdPoint legend_at;
  double legend_width; /* 0 if there is none */
} Notes;

static void
clear_notes (Notes *notes)
{
  g_clear_object (&notes->text);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Notes, clear_notes)

G_DEFINE_QUARK (SurdExportError, surd_export_error)

static const char *const extensions[] = {
  [SURD_IMAGE_SVG] = ".svg",
  [SURD_IMAGE_PDF] = ".pdf",
  [SURD_IMAGE_PNG] = ".png",
  [SURD_IMAGE_HTML] = ".html",
};

const char *
surd_image_format_get_extension (SurdImageFormat format)
{
  return extensions[format];
}

gboolean
surd_image_format_from_filename (const char *filename, SurdImageFormat *format, GError **error)
{
  const char *extension = strrchr (filename, '.');

  for (guint i = 0; extension != NULL && i < G_N_ELEMENTS (extensions); i++)
    if (g_ascii_strcasecmp (extension, extensions[i]) == 0)
      {
        *format = i;
        return TRUE;
      }

  g_set_error_literal (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_UNKNOWN_FORMAT,
                       _ ("The file’s name must end in .svg, .pdf, .png or .html."));

  return FALSE;
}

/* The surface's units for each CSS pixel. */
static double
get_scale (const SurdExportOptions *options)
{
  if (options->format == SURD_IMAGE_PNG && options->resolution > 0)
    return (double) options->resolution / SURD_CSS_RESOLUTION;

  return options->format == SURD_IMAGE_PDF ? SURD_POINTS_IN_A_PIXEL : 1;
}

SurdPoint
surd_export_count_pixels (const SurdExportOptions *options, SurdBounds extent)
{
  SurdPoint size = { extent.right - extent.left, extent.bottom - extent.top };

  if (options->format != SURD_IMAGE_PNG || options->resolution <= 0)
    return size;

  return (SurdPoint){ ceil (size.x * options->resolution / SURD_CSS_RESOLUTION),
                      ceil (size.y * options->resolution / SURD_CSS_RESOLUTION) };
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

static PangoContext *
create_text_context (void)
{
  PangoContext *context = pango_font_map_create_context (pango_cairo_font_map_get_default ());
  g_autoptr (PangoFontDescription) font = pango_font_description_from_string (NOTES_FONT);
  cairo_font_options_t *options = cairo_font_options_create ();

  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options (context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (context, FALSE);
  pango_context_set_font_description (context, font);

  return context;
}

/* @cr has its origin at the formula's, and is in CSS pixels. */
static void
draw_notes (cairo_t *cr, const Notes *notes)
{
  const SurdExportOptions *options = notes->options;
  SurdCanvas canvas = {
    .cr = cr,
    .text = notes->text,
    .zoom = 1 / notes->weight,
    .pixel_scale = options->format == SURD_IMAGE_PNG ? notes->weight * get_scale (options) : 0,
    .is_dark = options->background.alpha > 0.5F ? !surd_color_is_light (options->background)
                                                : surd_color_is_light (options->color),
    .outlines_text = options->format != SURD_IMAGE_PDF,
  };

  canvas.view = surd_bounds_grow (
      surd_canvas_place (&canvas, canvas.origin, surd_box_get_bounds (notes->formula)), NOTES_ROOM);
  cairo_scale (cr, notes->weight, notes->weight);

  surd_paint_overlays (&canvas, options->overlaid != NULL ? options->overlaid : notes->formula,
                       options->overlays, options->overlaid == NULL);
  if (options->dimension != NULL)
    surd_paint_dimension_line (&canvas, options->dimension, options->dimension_label, canvas.view);
  if (notes->legend_width > 0)
    surd_paint_legend (&canvas, options->overlays, notes->legend_width, notes->legend_at);
}

/* Finds the legend a place under all else, and returns @crop enlarged to hold the notes. */
static SurdBounds
arrange_notes (Notes *notes, SurdBounds crop)
{
  cairo_surface_t *record = cairo_recording_surface_create (CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_t *cr = cairo_create (record);
  double weight = notes->weight;
  SurdPoint corner;
  SurdPoint size;

  draw_notes (cr, notes);
  cairo_destroy (cr);
  cairo_recording_surface_ink_extents (record, &corner.x, &corner.y, &size.x, &size.y);
  cairo_surface_destroy (record);
  surd_bounds_include (&crop, (SurdBounds){ 0, 0, size.x, size.y }, corner);

  if (notes->options->overlays != 0 && !notes->options->omits_legend)
    {
      notes->legend_width = MAX ((crop.right - crop.left) / weight, LEGEND_MIN_WIDTH);
      size = surd_measure_legend (&(SurdCanvas){ .text = notes->text }, notes->options->overlays,
                                  notes->legend_width);
      notes->legend_at = (SurdPoint){ round (((crop.left + crop.right) / weight - size.x) / 2),
                                      round (crop.bottom / weight + LEGEND_GAP) };
      surd_bounds_include (&crop, (SurdBounds){ 0, 0, size.x * weight, size.y * weight },
                           (SurdPoint){ notes->legend_at.x * weight, notes->legend_at.y * weight });
    }

  return surd_bounds_grow (crop, NOTES_MARGIN * weight);
}

static gboolean
check_size (SurdBounds crop, const SurdExportOptions *options, GError **error)
{
  SurdPoint size = surd_export_count_pixels (options, crop);
  gboolean is_png = options->format == SURD_IMAGE_PNG;

  if (MAX (size.x, size.y) <= (is_png ? MAX_PNG_SIDE : MAX_VECTOR_SIDE) &&
      (!is_png || size.x * size.y <= MAX_PNG_AREA))
    return TRUE;

  g_set_error (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_TOO_LARGE,
               _ ("The image would be %1$.0f by %2$.0f pixels, which is too large for this "
                  "format. Use a smaller size."),
               size.x, size.y);

  return FALSE;
}

static double
count_dashes (SurdLineStyle style, double length)
{
  /* A dot and its gap are each at least a pixel long. */
  return style == SURD_LINE_DASHED || style == SURD_LINE_DOTTED ? fabs (length) / 2 : 0;
}

static double
count_shapes (const SurdBox *box)
{
  const SurdDecoration *decoration = box->styled->decoration;
  double count = 0;
  double n_rules[2] = { 0 }; /* horizontal, and vertical */

  for (SurdSide side = 0; decoration != NULL && side < SURD_N_SIDES; side++)
    count += count_dashes (decoration->border[side].style,
                           side == SURD_TOP || side == SURD_BOTTOM
                               ? box->metrics.width
                               : box->metrics.ascent + box->metrics.descent);
  for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
    {
      count += mark->run != NULL
                   ? mark->run->n_glyphs
                   : 1 + count_dashes (mark->line_style, MAX (mark->width, mark->height));
      n_rules[mark->height > mark->width] += mark->kind == SURD_MARK_RULE;
    }

  /* Cairo also keeps the area that is covered, which a table's lines cut up wherever they cross. */
  count += n_rules[0] * n_rules[1];

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    count += count_shapes (surd_box_get_child (box, i));

  return count;
}

static gboolean
check_shapes (const SurdBox *formula, GError **error)
{
  if (count_shapes (formula) <= MAX_SHAPES)
    return TRUE;

  g_set_error_literal (error, SURD_EXPORT_ERROR, SURD_EXPORT_ERROR_TOO_LARGE,
                       _ ("The formula has more than 100,000 glyphs, lines and dashes, which is "
                          "the limit for an image."));

  return FALSE;
}

static cairo_surface_t *
create_surface (SurdImageFormat format, SurdPoint size, GByteArray *file)
{
  cairo_surface_t *surface;

  if (format == SURD_IMAGE_PNG)
    return cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
  if (format == SURD_IMAGE_PDF)
    return cairo_pdf_surface_create_for_stream (surd_append_to_file, file,
                                                size.x * SURD_POINTS_IN_A_PIXEL,
                                                size.y * SURD_POINTS_IN_A_PIXEL);

  surface = cairo_svg_surface_create_for_stream (surd_append_to_file, file, size.x, size.y);
  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);

  return surface;
}

static void
draw (cairo_t *cr, const Notes *notes, SurdBounds crop)
{
  static const SurdPaintFlags flags[] = {
    [SURD_IMAGE_SVG] = 0,
    [SURD_IMAGE_PDF] = SURD_PAINT_AS_TEXT,
    [SURD_IMAGE_PNG] = SURD_PAINT_SNAP,
    [SURD_IMAGE_HTML] = 0,
  };
  const SurdExportOptions *options = notes->options;
  const SurdColor *background = &options->background;

  if (background->alpha > 0)
    {
      cairo_set_source_rgba (cr, background->red, background->green, background->blue,
                             background->alpha);
      cairo_paint (cr);
    }

  surd_paint (cr, notes->formula, (SurdPoint){ -crop.left, -crop.top },
              &(SurdPaintOptions){ options->color, flags[options->format] });
  if (notes->text != NULL)
    {
      cairo_translate (cr, -crop.left, -crop.top);
      draw_notes (cr, notes);
    }
}

static gboolean
arrange (Notes *notes, SurdBounds *crop, GError **error)
{
  const SurdExportOptions *options = notes->options;

  if (!check_shapes (notes->formula, error))
    return FALSE;

  *crop = find_crop (notes->formula);
  if ((options->overlays != 0 || options->dimension != NULL) && check_size (*crop, options, NULL))
    {
      notes->text = create_text_context ();
      notes->weight =
          MAX (1, round (notes->formula->styled->style.font_size / FONT_SIZE_FOR_WEIGHT));
      *crop = arrange_notes (notes, *crop);
    }
  *crop = surd_bounds_grow (*crop, options->margin);

  return check_size (*crop, options, error);
}

gboolean
surd_export_measure (const SurdBox *formula,
                     const SurdExportOptions *options,
                     SurdBounds *extent,
                     GError **error)
{
  g_auto (Notes) notes = { formula, options };

  return arrange (&notes, extent, error);
}

void
surd_export_draw (cairo_t *cr, const SurdBox *formula, const SurdExportOptions *options)
{
  g_auto (Notes) notes = { formula, options };
  SurdBounds crop;

  cairo_save (cr);
  if (arrange (&notes, &crop, NULL))
    draw (cr, &notes, crop);
  cairo_restore (cr);
}

GBytes *
surd_export (const SurdBox *formula, const SurdExportOptions *options, GError **error)
{
  g_autoptr (GByteArray) file = g_byte_array_new ();
  g_auto (Notes) notes = { formula, options };
  gboolean is_png = options->format == SURD_IMAGE_PNG;
  g_autofree char *title = is_png ? NULL : surd_linear_get_alternative (formula, MAX_TITLE_LENGTH);
  cairo_surface_t *surface;
  cairo_status_t status;
  SurdBounds crop;
  cairo_t *cr;

  g_return_val_if_fail (options->format != SURD_IMAGE_HTML, NULL);

  if (!arrange (&notes, &crop, error))
    return NULL;

  surface = create_surface (options->format, surd_export_count_pixels (options, crop), file);
  if (options->format == SURD_IMAGE_PDF)
    cairo_pdf_surface_set_metadata (surface, CAIRO_PDF_METADATA_TITLE, title);
  cr = cairo_create (surface);
  cairo_scale (cr, get_scale (options), get_scale (options));
  draw (cr, &notes, crop);
  status = cairo_status (cr);
  cairo_destroy (cr);

  if (status == CAIRO_STATUS_SUCCESS && is_png)
    status = cairo_surface_write_to_png_stream (surface, surd_append_to_file, file);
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

  if (is_png && options->resolution > 0)
    surd_png_set_resolution (file, options->resolution);
  if (options->format == SURD_IMAGE_SVG)
    surd_svg_prepare_for_page (file, title, (int) crop.bottom);

  return g_byte_array_free_to_bytes (g_steal_pointer (&file));
}
