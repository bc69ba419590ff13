/* Draws the formulas of a rendering, as far as they are in view, and follows the selection.
 *
 * It is a GtkScrollable. Its property "zoom" can be read, and "flash-boxes" makes it flash what
 * each edit lays out. "activate" is emitted when the user asks to edit the selected box.
 * "decorate" is emitted with the cairo_t and the SurdSheet, for drawing more over the formulas. */

#pragma once

#include "app/model/surd-rendering.h"

#define SURD_TYPE_PREVIEW (surd_preview_get_type ())
G_DECLARE_FINAL_TYPE (SurdPreview, surd_preview, SURD, PREVIEW, GtkWidget)

/* To be called once. */
void surd_preview_set_rendering (SurdPreview *self, SurdRendering *rendering);

/* Makes @follower, which shows the same buffer, share the zoom and the scroll position. Neither
 * then breaks lines to fit. NULL ends that, and must come before either is destroyed. */
void surd_preview_set_follower (SurdPreview *self, SurdPreview *follower);

double surd_preview_get_zoom (SurdPreview *self);

/* To the next larger or smaller step, about the middle of the view. */
void surd_preview_zoom_in (SurdPreview *self);
void surd_preview_zoom_out (SurdPreview *self);

/* Lets the zoom follow the sizes of the formula and the view, as it does at first. */
void surd_preview_zoom_to_fit (SurdPreview *self);

/* Where a box of the current formula is in the widget. */
SurdBounds surd_preview_get_box_area (SurdPreview *self, const SurdBox *box);
