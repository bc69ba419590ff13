/* What the preview draws besides the formulas. The context's units are the widget's pixels. */

#pragma once

#include "app/preview/surd-sheet.h"
#include "style/surd-color.h"

typedef struct
{
  SurdColor ink;
  SurdColor selection;
  SurdColor flash;
} SurdPalette;

/* For the style in force, light or dark. */
const SurdPalette *surd_palette_get (void);

void surd_mark_selection (cairo_t *cr, const SurdSheet *sheet);

/* The boxes that the last edit laid out. @strength is from 0 to 1. */
void surd_mark_laid_out (cairo_t *cr, const SurdSheet *sheet, double strength);

/* The line number of each formula in view, and the rules between them. */
void surd_mark_strips (cairo_t *cr, const SurdSheet *sheet, PangoContext *context);
