/* What the preview draws besides the formulas. The context's units are the widget's pixels. */

#pragma once

#include "app/preview/surd-sheet.h"
#include "paint/surd-overlay.h"

/* @is_faint leaves out the outline, which would be taken for one of the overlays. */
void surd_mark_selection (cairo_t *cr, const SurdSheet *sheet, gboolean is_faint);

/* A box of the formula at @index that looks otherwise in another profile. */
void surd_mark_difference (cairo_t *cr, const SurdSheet *sheet, guint index, const SurdBox *box);

/* The outline of the box at a point of the view. */
void surd_mark_pointed_at (cairo_t *cr, const SurdSheet *sheet, SurdPoint pointer);

/* On the selected box, or on all that are in view. */
void surd_mark_overlays (SurdCanvas canvas,
                         const SurdSheet *sheet,
                         SurdOverlaySet overlays,
                         gboolean on_all_boxes);

/* The dimension line of the step that the rendering shows, if any. */
void surd_mark_step (SurdCanvas canvas, const SurdSheet *sheet);

/* The boxes that the last edit laid out. @strength is from 0 to 1. */
void surd_mark_laid_out (cairo_t *cr, const SurdSheet *sheet, double strength);

/* The line number of each formula in view, and the rules between them. */
void surd_mark_strips (cairo_t *cr, const SurdSheet *sheet, PangoContext *context);
