/* A step's distance, drawn as in a technical figure: two extension lines, arrows between them, and
 * a label. The arrows and the label go where the formula has no ink. */

#pragma once

#include "layout/surd-explanation.h"
#include "paint/surd-canvas.h"

/* @label is plain text, or NULL, and stays within @room. Returns where it was put. */
SurdBounds surd_paint_dimension_line (const SurdCanvas *canvas,
                                      const SurdDimension *dimension,
                                      const char *label,
                                      SurdBounds room);
