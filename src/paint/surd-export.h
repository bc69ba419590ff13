/* A formula as an image file, cropped to its box, its ink and any notes on it. */

#pragma once

#include "layout/surd-explanation.h"
#include "paint/surd-overlay.h"

#define SURD_EXPORT_ERROR (surd_export_error_quark ())

#define SURD_CSS_RESOLUTION 96
#define SURD_POINTS_IN_A_PIXEL 0.75

/* The settings' schema has the same limits. */
#define SURD_MIN_RESOLUTION 72
#define SURD_MAX_RESOLUTION 2400
#define SURD_MAX_MARGIN 1000

typedef enum
{
  SURD_EXPORT_ERROR_UNKNOWN_FORMAT,
  SURD_EXPORT_ERROR_TOO_LARGE,
  SURD_EXPORT_ERROR_FAILED,
} SurdExportError;

typedef enum
{
  SURD_IMAGE_SVG,
  SURD_IMAGE_PDF,
  SURD_IMAGE_PNG,
  SURD_IMAGE_HTML, /* which can be measured and drawn here, but is made by surd_make_web_page() */
} SurdImageFormat;

typedef struct
{
  SurdImageFormat format;
  SurdColor color;
  SurdColor background;
  int margin;     /* in CSS pixels, on each side */
  int resolution; /* of a PNG, in pixels an inch. With 0 it has CSS's, and does not say so. */

  SurdOverlaySet overlays;
  const SurdBox *overlaid; /* the one box that has them, or NULL for all */
  gboolean omits_legend;
  const SurdDimension *dimension; /* or NULL */
  const char *dimension_label;
} SurdExportOptions;

GQuark surd_export_error_quark (void);

/* By the name's extension. */
gboolean
surd_image_format_from_filename (const char *filename, SurdImageFormat *format, GError **error);

/* With its dot. */
const char *surd_image_format_get_extension (SurdImageFormat format);

/* The image's extent round the formula's origin, in whole CSS pixels. Fails if it is too large. */
gboolean surd_export_measure (const SurdBox *formula,
                              const SurdExportOptions *options,
                              SurdBounds *extent,
                              GError **error);

/* The width and height in the image's own pixels, which only in a PNG are not CSS's. */
SurdPoint surd_export_count_pixels (const SurdExportOptions *options, SurdBounds extent);

/* Draws the image in CSS pixels, with its corner at the origin and its background all over the
 * clip. Draws nothing if it is too large. */
void surd_export_draw (cairo_t *cr, const SurdBox *formula, const SurdExportOptions *options);

/* An SVG or a PDF has the formula's text alternative for its title. */
GBytes *surd_export (const SurdBox *formula, const SurdExportOptions *options, GError **error);
