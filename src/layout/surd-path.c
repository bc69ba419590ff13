#include "layout/surd-path.h"

SurdPath *
surd_path_new (double line_width)
{
  SurdPath *path = g_new (SurdPath, 1);

  *path =
      (SurdPath){ g_array_new (FALSE, FALSE, sizeof (SurdPathStep)), line_width, SURD_NO_BOUNDS };

  return path;
}

void
surd_path_free (SurdPath *path)
{
  g_clear_pointer (&path->image, cairo_surface_destroy);
  g_array_unref (path->steps);
  g_free (path);
}

static void
add_step (SurdPath *path, SurdPathStep step, guint n_points)
{
  for (guint i = 0; i < n_points; i++)
    surd_bounds_include (&path->bounds, (SurdBounds){ 0 }, step.points[i]);
  g_array_append_val (path->steps, step);
}

void
surd_path_move_to (SurdPath *path, double x, double y)
{
  add_step (path, (SurdPathStep){ SURD_PATH_MOVE, { { x, y } } }, 1);
}

void
surd_path_line_to (SurdPath *path, double x, double y)
{
  add_step (path, (SurdPathStep){ SURD_PATH_LINE, { { x, y } } }, 1);
}

void
surd_path_curve_to (SurdPath *path,
                    SurdPoint first_control,
                    SurdPoint second_control,
                    SurdPoint end)
{
  add_step (path, (SurdPathStep){ SURD_PATH_CURVE, { first_control, second_control, end } }, 3);
}

void
surd_path_close (SurdPath *path)
{
  add_step (path, (SurdPathStep){ SURD_PATH_CLOSE }, 0);
}

static void
transform (SurdPath *path, double scale, double shift)
{
  double left = path->bounds.left * scale + shift;
  double right = path->bounds.right * scale + shift;

  for (guint i = 0; i < path->steps->len; i++)
    {
      SurdPathStep *step = &g_array_index (path->steps, SurdPathStep, i);

      for (guint p = 0; p < G_N_ELEMENTS (step->points); p++)
        step->points[p].x = step->points[p].x * scale + shift;
    }

  path->bounds.left = scale > 0 ? left : right;
  path->bounds.right = scale > 0 ? right : left;
}

void
surd_path_shift (SurdPath *path, double x)
{
  transform (path, 1, x);
}

void
surd_path_mirror (SurdPath *path, double width)
{
  transform (path, -1, width);
}
