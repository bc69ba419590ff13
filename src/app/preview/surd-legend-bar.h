/* The legend of the overlays that are on. It hides itself while none is. */

#pragma once

#include <gtk/gtk.h>

#define SURD_TYPE_LEGEND_BAR (surd_legend_bar_get_type ())
G_DECLARE_FINAL_TYPE (SurdLegendBar, surd_legend_bar, SURD, LEGEND_BAR, GtkWidget)
