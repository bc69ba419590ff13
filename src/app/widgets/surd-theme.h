/* How formulas and their marks are drawn in the style in force, light or dark. */

#pragma once

#include <gtk/gtk.h>

#include "paint/surd-canvas.h"

typedef struct
{
  SurdColor ink;
  SurdColor selection;
  SurdColor flash;
  SurdColor difference;
} SurdTheme;

const SurdTheme *surd_theme_get (void);

/* A canvas over the whole of @widget, in its font. */
SurdCanvas surd_canvas_for_widget (GtkWidget *widget, cairo_t *cr);

/* Has @widget drawn again whenever the style changes. */
void surd_redraw_with_theme (gpointer widget);
