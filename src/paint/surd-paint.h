/* Draws boxes with Cairo. */

#pragma once

#include <cairo.h>

#include "layout/surd-box.h"
#include "style/surd-color.h"

typedef enum
{
  SURD_PAINT_SNAP = 1 << 0,      /* for pixels: fit rules and baselines to the device's grid */
  SURD_PAINT_AS_TEXT = 1 << 1,   /* for PDF: glyphs from embedded fonts, not outlines */
  SURD_PAINT_DIM_STALE = 1 << 2, /* fade the elements whose text is now ill-formed */
} SurdPaintFlags;

typedef struct
{
  SurdColor color; /* of whatever the markup gives no colour */
  SurdPaintFlags flags;

  /* With SURD_PAINT_SNAP, the pixels that one unit of Cairo's device space will cover, if the
   * surface does not know (as GTK's recording surfaces do not). 0 stands for 1. */
  double pixel_scale;
} SurdPaintOptions;

/* Draws @box with its origin at @origin in user space. What lies outside the clip is skipped at
 * little cost. Cairo's coordinates end near eight million pixels, so scroll a large formula with
 * @origin and not with the matrix. */
void
surd_paint (cairo_t *cr, const SurdBox *box, SurdPoint origin, const SurdPaintOptions *options);
