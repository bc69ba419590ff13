/* The key to a set of overlays, in as many lines as it takes. */

#pragma once

#include "paint/surd-overlay.h"

/* The width and height that the legend takes within @width, which one long entry may exceed. Only
 * the canvas's text context is used. */
SurdPoint surd_measure_legend (const SurdCanvas *canvas, SurdOverlaySet overlays, double width);

void surd_paint_legend (const SurdCanvas *canvas,
                        SurdOverlaySet overlays,
                        double width,
                        SurdPoint top_left);
