/* Formulas as pixels. */

#pragma once

#include "paint/surd-export.h"
#include "paint/surd-paint.h"
#include "support/formula.h"

typedef cairo_surface_t Picture;

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Picture, cairo_surface_destroy)

/* The formula's origin in picture_paint(), which leaves it plenty of room. */
#define ORIGIN_X 150
#define ORIGIN_Y 450

/* In black on nothing, fitted to the pixel grid. */
Picture *picture_paint (const Formula *formula);

/* As 0xAARRGGBB. */
guint32 picture_get_pixel (Picture *picture, int x, int y);

/* The total of all pixels' opacities, each from 0 to 1. */
double picture_sum_ink (Picture *picture);

/* In how many separate pieces the pixels are that have at least this opacity, from 1 to 255. */
guint picture_count_pieces (Picture *picture, guint opacity);
