/* A formula as an image file, cropped to its box and its ink. */

#pragma once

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
} SurdExportOptions;

GQuark surd_export_error_quark (void);

/* By the name's extension. */
gboolean
surd_image_format_from_filename (const char *filename, SurdImageFormat *format, GError **error);

GBytes *surd_export (const SurdBox *formula, const SurdExportOptions *options, GError **error);
