/* Where notes on a formula are drawn: overlays, dimension lines and legends. The context's units
 * are those of the notes, whose lines and letters keep their size however the formula is zoomed. */

#pragma once

#include <pango/pangocairo.h>

#include "layout/surd-box.h"

typedef struct
{
  cairo_t *cr;
  PangoContext *text; /* gives the labels their font */
  SurdBounds view;    /* nothing far outside it is drawn */
  SurdPoint origin;   /* the formula's */
  double zoom;        /* units for each CSS pixel of the formula */
  double pixel_scale; /* device pixels for each unit, or 0 where there is no grid to fit */
  gboolean is_dark;   /* the background */
  gboolean outlines_text;
} SurdCanvas;

typedef enum
{
  SURD_DASH_NONE,
  SURD_DASH_SHORT,
  SURD_DASH_DOT,
  SURD_DASH_LONG_AND_DOT,
} SurdDash;

typedef enum
{
  SURD_HATCH_RISING = -1,
  SURD_HATCH_FALLING = 1,
} SurdHatch;

/* As 0xRRGGBB. */
typedef struct
{
  guint32 on_light;
  guint32 on_dark;
} SurdTint;

void surd_canvas_set_tint (const SurdCanvas *canvas, SurdTint tint, double alpha);

/* Where @box's origin is. */
SurdPoint surd_canvas_locate (const SurdCanvas *canvas, const SurdBox *box);

/* Where @bounds are, which are in CSS pixels from a box's origin at @origin. */
SurdBounds surd_canvas_place (const SurdCanvas *canvas, SurdPoint origin, SurdBounds bounds);

/* The nearest coordinate along which a hairline covers whole pixels. */
double surd_canvas_snap (const SurdCanvas *canvas, double place);

/* Hairlines round @area, or the one line that it is if it has no width or no height. */
void surd_canvas_outline (const SurdCanvas *canvas, SurdBounds area, SurdDash dash);
void surd_canvas_fill (const SurdCanvas *canvas, SurdBounds area);
void surd_canvas_hatch (const SurdCanvas *canvas, SurdBounds area, SurdHatch hatch);

/* An arrowhead that points from @base to @tip. */
void surd_canvas_arrowhead (const SurdCanvas *canvas, SurdPoint base, SurdPoint tip);

/* @text is plain. */
PangoLayout *surd_canvas_lay_out_text (const SurdCanvas *canvas, const char *text);
void surd_canvas_show_text (const SurdCanvas *canvas, PangoLayout *layout, SurdPoint top_left);
