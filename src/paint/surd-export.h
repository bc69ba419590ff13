/* A formula as an image file, cropped to its box, its ink and any notes on it. */

#pragma once

#include "layout/surd-explanation.h"
#include "paint/surd-overlay.h"
#include "paint/surd-paint.h"

#define SURD_EXPORT_ERROR (surd_export_error_quark ())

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
} SurdImageFormat;

typedef struct
{
  SurdImageFormat format;
  SurdColor color;
  SurdColor background;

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

GBytes *surd_export (const SurdBox *formula, const SurdExportOptions *options, GError **error);
