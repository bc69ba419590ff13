/* The bar under the source: the button that opens the palette, and the commonest structures. */

#pragma once

#include <gtk/gtk.h>

#define SURD_TYPE_PALETTE_BAR (surd_palette_bar_get_type ())
G_DECLARE_FINAL_TYPE (SurdPaletteBar, surd_palette_bar, SURD, PALETTE_BAR, GtkBox)

/* To be called once. @view must outlive the bar. */
void surd_palette_bar_set_view (SurdPaletteBar *self, GtkTextView *view);

void surd_palette_bar_open (SurdPaletteBar *self);
