/* Lines and curves that a box draws: strikes, enclosures and the like. Lengths are in pixels, with
 * y downwards. */

#pragma once

#include <cairo.h>

#include "layout/surd-box.h"

typedef enum
{
  SURD_PATH_MOVE,
  SURD_PATH_LINE,
  SURD_PATH_CURVE,
  SURD_PATH_CLOSE
} SurdPathVerb;

typedef struct
{
  SurdPathVerb verb;
  SurdPoint points[3]; /* a curve has two control points and then its end; a line or move has one */
} SurdPathStep;

struct _SurdPath
{
  GArray *steps;
  double line_width;      /* 0 to fill it */
  SurdBounds bounds;      /* of the points */
  cairo_surface_t *image; /* owned; it is stretched over the bounds and fills the path */
  gboolean fits_grid;     /* it has level or upright lines, which are to cover whole pixels */
};

SurdPath *surd_path_new (double line_width);
void surd_path_free (SurdPath *path);

void surd_path_move_to (SurdPath *path, double x, double y);
void surd_path_line_to (SurdPath *path, double x, double y);
void surd_path_curve_to (SurdPath *path,
                         SurdPoint first_control,
                         SurdPoint second_control,
                         SurdPoint end);
void surd_path_close (SurdPath *path);

void surd_path_shift (SurdPath *path, double x);

/* Reflects it within a box of this width. */
void surd_path_mirror (SurdPath *path, double width);
