/* Draws a run of glyphs in the current source. Private to src/paint. */

#pragma once

#include "layout/surd-box.h"

/* @mark's baseline starts at @at. Glyphs wholly outside @clip are skipped. */
void surd_paint_glyphs (cairo_t *cr,
                        const SurdMark *mark,
                        SurdPoint at,
                        SurdBounds clip,
                        gboolean as_text);
