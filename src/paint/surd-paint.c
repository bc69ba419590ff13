#include "paint/surd-paint.h"

#include <math.h>

#include "layout/surd-path.h"
#include "paint/surd-glyph-paint.h"

#define STALE_OPACITY 0.35F

/* Room round the clip, in pixels, for snapping and antialiasing. */
#define CLIP_SLACK 2

/* Cairo's fixed-point arithmetic fails on an image that is shrunk much further. */
#define LEAST_IMAGE_SCALE 1e-3

typedef struct
{
  cairo_t *cr;
  const SurdPaintOptions *options;
  SurdBounds clip;
  SurdPoint grid_scale;  /* pixels for each unit of user space; 0 where nothing snaps */
  SurdPoint grid_origin; /* where user space's origin is, in pixels */
} Painter;

/* What a box takes from its parent. */
typedef struct
{
  SurdColor color;
  gboolean color_is_given; /* by the markup */
  gboolean hidden;
  float opacity;
} Pen;

static double
snap (double place, double scale, double origin, double (*to_whole) (double))
{
  return scale > 0 ? (to_whole (place * scale + origin) - origin) / scale : place;
}

static double
snap_y (const Painter *painter, double y)
{
  return snap (y, painter->grid_scale.y, painter->grid_origin.y, round);
}

static double
snap_x (const Painter *painter, double x)
{
  return snap (x, painter->grid_scale.x, painter->grid_origin.x, round);
}

/* A line is never rounded away. */
static double
snap_thickness (double thickness, double scale)
{
  return scale > 0 && thickness > 0 ? fmax (round (thickness * scale), 1) / scale : thickness;
}

static void
set_color (const Painter *painter, SurdColor color, const Pen *pen)
{
  cairo_set_source_rgba (painter->cr, color.red, color.green, color.blue,
                         color.alpha * pen->opacity);
}

static void
fill (const Painter *painter, SurdBounds bounds)
{
  SurdBounds seen = surd_bounds_intersect (bounds, painter->clip);

  if (seen.left < seen.right && seen.top < seen.bottom)
    {
      cairo_rectangle (painter->cr, seen.left, seen.top, seen.right - seen.left,
                       seen.bottom - seen.top);
      cairo_fill (painter->cr);
    }
}

/* Fills a long, thin rectangle in a style. */
static void
fill_line (const Painter *painter, SurdBounds line, gboolean is_horizontal, SurdLineStyle style)
{
  double thickness = is_horizontal ? line.bottom - line.top : line.right - line.left;
  double dash = MAX (thickness, 1) * (style == SURD_LINE_DASHED ? 3 : 1);
  double start = is_horizontal ? line.left : line.top;
  double end = is_horizontal ? MIN (line.right, painter->clip.right)
                             : MIN (line.bottom, painter->clip.bottom);
  double first = MAX (
      0, floor (((is_horizontal ? painter->clip.left : painter->clip.top) - start) / (2 * dash)));

  if (style == SURD_LINE_DOUBLE && thickness >= 3)
    {
      double inset = thickness * 2 / 3;

      fill (painter, (SurdBounds){ line.left, line.top, line.right - (is_horizontal ? 0 : inset),
                                   line.bottom - (is_horizontal ? inset : 0) });
      fill (painter,
            (SurdBounds){ line.left + (is_horizontal ? 0 : inset),
                          line.top + (is_horizontal ? inset : 0), line.right, line.bottom });
    }
  else if (style == SURD_LINE_DASHED || style == SURD_LINE_DOTTED)
    for (gint64 i = (gint64) first; start + 2 * dash * (double) i < end; i++)
      {
        double from = start + 2 * dash * (double) i;
        double to = MIN (from + dash, end);

        fill (painter, is_horizontal ? (SurdBounds){ from, line.top, to, line.bottom }
                                     : (SurdBounds){ line.left, from, line.right, to });
      }
  else
    fill (painter, line);
}

static void
paint_decoration (const Painter *painter, const SurdBox *box, SurdPoint origin, const Pen *pen)
{
  const SurdDecoration *decoration = box->styled->decoration;
  SurdBounds outer = {
    snap_x (painter, origin.x),
    snap_y (painter, origin.y - box->metrics.ascent),
    snap_x (painter, origin.x + box->metrics.width),
    snap_y (painter, origin.y + box->metrics.descent),
  };
  double width[SURD_N_SIDES];

  if (decoration->background.alpha > 0)
    {
      set_color (painter, decoration->background, pen);
      fill (painter, outer);
    }

  for (SurdSide side = 0; side < SURD_N_SIDES; side++)
    width[side] = snap_thickness (decoration->border[side].width, painter->grid_scale.y);

  for (SurdSide side = 0; side < SURD_N_SIDES; side++)
    {
      const SurdBorder *border = &decoration->border[side];
      const SurdBounds lines[SURD_N_SIDES] = {
        [SURD_TOP] = { outer.left, outer.top, outer.right, outer.top + width[SURD_TOP] },
        [SURD_RIGHT] = { outer.right - width[SURD_RIGHT], outer.top + width[SURD_TOP], outer.right,
                         outer.bottom - width[SURD_BOTTOM] },
        [SURD_BOTTOM] = { outer.left, outer.bottom - width[SURD_BOTTOM], outer.right,
                          outer.bottom },
        [SURD_LEFT] = { outer.left, outer.top + width[SURD_TOP], outer.left + width[SURD_LEFT],
                        outer.bottom - width[SURD_BOTTOM] },
      };

      if (border->width > 0)
        {
          set_color (painter, border->has_color ? border->color : pen->color, pen);
          fill_line (painter, lines[side], side == SURD_TOP || side == SURD_BOTTOM, border->style);
        }
    }
}

/* A line's thickness is rounded, and its ends go outwards, so that an overbar never parts from its
 * surd. */
static void
paint_rule (const Painter *painter, const SurdMark *rule, SurdPoint at)
{
  const SurdPoint *scale = &painter->grid_scale;
  const SurdPoint *origin = &painter->grid_origin;
  gboolean is_horizontal = rule->width >= rule->height;
  SurdBounds line = { snap_x (painter, at.x), snap_y (painter, at.y) };

  if (is_horizontal)
    line = (SurdBounds){ snap (at.x, scale->x, origin->x, floor), line.top,
                         snap (at.x + rule->width, scale->x, origin->x, ceil),
                         line.top + snap_thickness (rule->height, scale->y) };
  else
    line = (SurdBounds){ line.left, line.top, line.left + snap_thickness (rule->width, scale->x),
                         snap_y (painter, at.y + rule->height) };

  fill_line (painter, line, is_horizontal, rule->line_style);
}

/* Fills the current path. */
static void
fill_with_image (cairo_t *cr, const SurdPath *path, SurdPoint origin, const Pen *pen)
{
  SurdBounds bounds = path->bounds;
  double x_scale = (bounds.right - bounds.left) / cairo_image_surface_get_width (path->image);
  double y_scale = (bounds.bottom - bounds.top) / cairo_image_surface_get_height (path->image);

  cairo_save (cr);
  cairo_clip (cr);
  if (fmin (x_scale, y_scale) > LEAST_IMAGE_SCALE)
    {
      cairo_translate (cr, origin.x + bounds.left, origin.y + bounds.top);
      cairo_scale (cr, x_scale, y_scale);
      cairo_set_source_surface (cr, path->image, 0, 0);
      cairo_pattern_set_extend (cairo_get_source (cr), CAIRO_EXTEND_PAD);
      cairo_paint_with_alpha (cr, pen->opacity);
    }
  cairo_restore (cr);
}

static void
paint_path (const Painter *painter, const SurdPath *path, SurdPoint origin, const Pen *pen)
{
  cairo_t *cr = painter->cr;
  double thickness = snap_thickness (path->line_width, painter->grid_scale.y);

  for (guint i = 0; i < path->steps->len; i++)
    {
      const SurdPathStep *step = &g_array_index (path->steps, SurdPathStep, i);
      SurdPoint p[G_N_ELEMENTS (step->points)];

      for (guint n = 0; n < G_N_ELEMENTS (p); n++)
        {
          p[n] = (SurdPoint){ origin.x + step->points[n].x, origin.y + step->points[n].y };
          if (path->fits_grid)
            p[n] = (SurdPoint){ snap_x (painter, p[n].x - thickness / 2) + thickness / 2,
                                snap_y (painter, p[n].y - thickness / 2) + thickness / 2 };
        }

      if (step->verb == SURD_PATH_MOVE)
        cairo_move_to (cr, p[0].x, p[0].y);
      else if (step->verb == SURD_PATH_LINE)
        cairo_line_to (cr, p[0].x, p[0].y);
      else if (step->verb == SURD_PATH_CURVE)
        cairo_curve_to (cr, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y);
      else
        cairo_close_path (cr);
    }

  cairo_set_line_width (cr, thickness);
  cairo_set_line_join (cr, path->fits_grid ? CAIRO_LINE_JOIN_MITER : CAIRO_LINE_JOIN_ROUND);
  if (path->image != NULL)
    fill_with_image (cr, path, origin, pen);
  else if (path->line_width > 0)
    cairo_stroke (cr);
  else
    cairo_fill (cr);
}

/* Its dashes are fitted so that each side starts and ends with one. */
static void
paint_placeholder (const Painter *painter, const SurdMark *mark, SurdPoint at, const Pen *pen)
{
  const double strength = 0.6;
  const double thickness = snap_thickness (mark->height / 24, painter->grid_scale.y);
  const double left = snap_x (painter, at.x) + thickness / 2;
  const double top = snap_y (painter, at.y) + thickness / 2;
  const double right = snap_x (painter, at.x + mark->width) - thickness / 2;
  const double bottom = snap_y (painter, at.y + mark->height) - thickness / 2;
  const SurdPoint corners[] = {
    { left, top }, { right, top }, { right, bottom }, { left, bottom }
  };
  cairo_t *cr = painter->cr;

  cairo_save (cr);
  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      SurdPoint from = corners[i];
      SurdPoint to = corners[(i + 1) % G_N_ELEMENTS (corners)];
      double length = hypot (to.x - from.x, to.y - from.y);
      double n_gaps = CLAMP (round (length / (6 * thickness)), 1, 3);

      for (guint dash = 0; dash <= n_gaps; dash++)
        {
          double start = fmax (dash - 0.3, 0) / n_gaps;
          double end = fmin (dash + 0.3, n_gaps) / n_gaps;

          cairo_move_to (cr, from.x + (to.x - from.x) * start, from.y + (to.y - from.y) * start);
          cairo_line_to (cr, from.x + (to.x - from.x) * end, from.y + (to.y - from.y) * end);
        }
    }
  set_color (painter, pen->color, &(Pen){ .opacity = pen->opacity * (float) strength });
  cairo_set_line_width (cr, thickness);
  cairo_stroke (cr);
  cairo_restore (cr);
}

static void
paint_mark (const Painter *painter, const SurdMark *mark, SurdPoint content, const Pen *pen)
{
  SurdPoint at = { content.x + mark->at.x, content.y + mark->at.y };

  if (mark->kind == SURD_MARK_RULE)
    paint_rule (painter, mark, at);
  else if (mark->kind == SURD_MARK_PLACEHOLDER)
    paint_placeholder (painter, mark, at, pen);
  else if (mark->kind == SURD_MARK_PATH)
    paint_path (painter, mark->path, content, pen);
  else
    {
      double fitted = mark->meets_a_rule ? at.y - mark->run->metrics.ascent * mark->height : at.y;

      at.y += snap_y (painter, fitted) - fitted;
      surd_paint_glyphs (painter->cr, mark, at, painter->clip,
                         painter->options->flags & SURD_PAINT_AS_TEXT);
    }
}

static Pen
take_pen (const Painter *painter, const SurdBox *box, Pen pen)
{
  const SurdDecoration *decoration = box->styled->decoration;

  if ((painter->options->flags & SURD_PAINT_DIM_STALE) && box->styled->node->stale)
    pen.opacity = STALE_OPACITY;
  if (decoration == NULL)
    return pen;

  if (decoration->visibility != SURD_VISIBILITY_INHERITED)
    pen.hidden = decoration->visibility == SURD_VISIBILITY_HIDDEN;

  /* Markup that sets a pale background counts on dark text, which a dark theme does not give. */
  if (decoration->has_color)
    {
      pen.color = decoration->color;
      pen.color_is_given = TRUE;
    }
  else if (!pen.color_is_given && decoration->background.alpha > 0.5F &&
           surd_color_is_light (painter->options->color))
    pen.color = surd_color_is_light (decoration->background) ? (SurdColor){ 0, 0, 0, 1 }
                                                             : painter->options->color;

  return pen;
}

/* Saves the context first. */
static void
clip_at_ellipsis (const Painter *painter, const SurdBox *box, SurdPoint origin)
{
  SurdBounds bounds = surd_box_get_bounds (box);
  const SurdMark *ellipsis = box->marks;

  if (box->styled->style.rtl)
    bounds.left = box->content.x + ellipsis->at.x + ellipsis->width;
  else
    bounds.right = box->content.x + ellipsis->at.x;

  cairo_save (painter->cr);
  cairo_rectangle (painter->cr, origin.x + bounds.left, origin.y + bounds.top - CLIP_SLACK,
                   bounds.right - bounds.left, bounds.bottom - bounds.top + 2 * CLIP_SLACK);
  cairo_clip (painter->cr);
}

static void
paint_box (const Painter *painter, const SurdBox *box, SurdPoint origin, Pen pen)
{
  SurdBounds bounds = surd_box_get_bounds (box);
  SurdPoint content = { origin.x + box->content.x, origin.y + box->content.y };

  if (box->is_elided || origin.x + bounds.right < painter->clip.left ||
      origin.x + bounds.left > painter->clip.right ||
      origin.y + bounds.bottom < painter->clip.top || origin.y + bounds.top > painter->clip.bottom)
    return;

  pen = take_pen (painter, box, pen);
  if (!pen.hidden && box->styled->decoration != NULL)
    paint_decoration (painter, box, origin, &pen);

  if (box->is_truncated)
    clip_at_ellipsis (painter, box, origin);
  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      paint_box (painter, child,
                 (SurdPoint){ content.x + child->offset.x, content.y + child->offset.y }, pen);
    }

  if (box->is_truncated)
    cairo_restore (painter->cr);

  if (!pen.hidden && box->marks != NULL)
    {
      set_color (painter, pen.color, &pen);
      for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
        paint_mark (painter, mark, content, &pen);
    }
}

void
surd_paint (cairo_t *cr, const SurdBox *box, SurdPoint origin, const SurdPaintOptions *options)
{
  Painter painter = { cr, options };
  double pixel_scale = options->pixel_scale > 0 ? options->pixel_scale : 1;
  cairo_matrix_t matrix;
  double slack;

  cairo_get_matrix (cr, &matrix);
  if ((options->flags & SURD_PAINT_SNAP) && matrix.xy == 0 && matrix.yx == 0 && matrix.xx > 0 &&
      matrix.yy > 0)
    {
      painter.grid_scale = (SurdPoint){ matrix.xx * pixel_scale, matrix.yy * pixel_scale };
      painter.grid_origin = (SurdPoint){ matrix.x0 * pixel_scale, matrix.y0 * pixel_scale };
    }

  slack = CLIP_SLACK / hypot (matrix.xx, matrix.yx);
  cairo_clip_extents (cr, &painter.clip.left, &painter.clip.top, &painter.clip.right,
                      &painter.clip.bottom);
  painter.clip = surd_bounds_grow (painter.clip, slack);

  cairo_save (cr);
  cairo_new_path (cr);
  cairo_set_fill_rule (cr, CAIRO_FILL_RULE_WINDING);
  paint_box (&painter, box, origin, (Pen){ .color = options->color, .opacity = 1 });
  cairo_restore (cr);
}
