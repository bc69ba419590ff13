/* The searchable list of structures and symbols. What is chosen goes into a source view. */

#pragma once

#include <gtk/gtk.h>

#define SURD_TYPE_PALETTE_POPOVER (surd_palette_popover_get_type ())
G_DECLARE_FINAL_TYPE (SurdPalettePopover, surd_palette_popover, SURD, PALETTE_POPOVER, GtkPopover)

/* @view must outlive it. */
GtkWidget *surd_palette_popover_new (GtkTextView *view);
