#include "paint/surd-canvas.h"

#include <math.h>

#define HATCH_PITCH 5.0
#define ARROWHEAD_SPREAD 0.4 /* half its width, for each unit of its length */

/* How far beyond the view shapes are cut, since a box may reach beyond Cairo's coordinates. */
#define BEYOND 4.0

static const struct
{
  int n_lengths;
  double lengths[4];
  double period;
} dashes[] = {
  [SURD_DASH_NONE] = { 0, { 0 }, 1 },
  [SURD_DASH_SHORT] = { 2, { 4, 4 }, 8 },
  [SURD_DASH_DOT] = { 2, { 1, 2 }, 3 },
  [SURD_DASH_LONG_AND_DOT] = { 4, { 8, 2, 2, 2 }, 14 },
};

void
surd_canvas_set_tint (const SurdCanvas *canvas, SurdTint tint, double alpha)
{
  guint32 rgb = canvas->is_dark ? tint.on_dark : tint.on_light;

  cairo_set_source_rgba (canvas->cr, (rgb >> 16) / 255.0, (rgb >> 8 & 0xff) / 255.0,
                         (rgb & 0xff) / 255.0, alpha);
}

SurdPoint
surd_canvas_locate (const SurdCanvas *canvas, const SurdBox *box)
{
  SurdPoint position = surd_box_get_position (box);

  return (SurdPoint){ canvas->origin.x + position.x * canvas->zoom,
                      canvas->origin.y + position.y * canvas->zoom };
}

SurdBounds
surd_canvas_place (const SurdCanvas *canvas, SurdPoint origin, SurdBounds bounds)
{
  return (SurdBounds){ origin.x + MIN (bounds.left, bounds.right) * canvas->zoom,
                       origin.y + MIN (bounds.top, bounds.bottom) * canvas->zoom,
                       origin.x + MAX (bounds.left, bounds.right) * canvas->zoom,
                       origin.y + MAX (bounds.top, bounds.bottom) * canvas->zoom };
}

double
surd_canvas_snap (const SurdCanvas *canvas, double place)
{
  double scale = canvas->pixel_scale;

  return scale > 0 ? floor ((place - 0.5) * scale + 0.5) / scale + 0.5 : place;
}

static SurdBounds
cut (const SurdCanvas *canvas, SurdBounds area)
{
  area = surd_bounds_intersect (area, surd_bounds_grow (canvas->view, BEYOND));

  return (SurdBounds){ surd_canvas_snap (canvas, area.left), surd_canvas_snap (canvas, area.top),
                       surd_canvas_snap (canvas, area.right),
                       surd_canvas_snap (canvas, area.bottom) };
}

/* Dashes keep step with the formula's origin, so that lines which coincide stay dashed. */
static void
stroke (const SurdCanvas *canvas, SurdPoint from, SurdPoint to, SurdDash dash)
{
  double start =
      from.y == to.y ? from.x - round (canvas->origin.x) : from.y - round (canvas->origin.y);
  double period = dashes[dash].period;

  cairo_set_dash (canvas->cr, dashes[dash].lengths, dashes[dash].n_lengths,
                  start - floor (start / period) * period);
  cairo_move_to (canvas->cr, from.x, from.y);
  cairo_line_to (canvas->cr, to.x, to.y);
  cairo_stroke (canvas->cr);
}

void
surd_canvas_outline (const SurdCanvas *canvas, SurdBounds area, SurdDash dash)
{
  SurdBounds at = cut (canvas, area);
  const double rows[] = { at.top, at.bottom };
  const double columns[] = { at.left, at.right };

  if (!surd_bounds_meet (area, canvas->view))
    return;

  cairo_set_line_width (canvas->cr, 1);
  for (int i = 0; at.right > at.left && i <= (at.bottom > at.top); i++)
    stroke (canvas, (SurdPoint){ at.left - 0.5, rows[i] }, (SurdPoint){ at.right + 0.5, rows[i] },
            dash);
  for (int i = 0; at.bottom > at.top && i <= (at.right > at.left); i++)
    stroke (canvas, (SurdPoint){ columns[i], at.top - 0.5 },
            (SurdPoint){ columns[i], at.bottom + 0.5 }, dash);
  cairo_set_dash (canvas->cr, NULL, 0, 0);
}

void
surd_canvas_fill (const SurdCanvas *canvas, SurdBounds area)
{
  SurdBounds at = surd_bounds_grow (cut (canvas, area), 0.5);

  if (!surd_bounds_meet (area, canvas->view))
    return;

  cairo_rectangle (canvas->cr, at.left, at.top, at.right - at.left, at.bottom - at.top);
  cairo_fill (canvas->cr);
}

void
surd_canvas_hatch (const SurdCanvas *canvas, SurdBounds area, SurdHatch hatch)
{
  SurdBounds at = cut (canvas, area);
  double width = at.right - at.left;
  double height = at.bottom - at.top;
  double base = hatch == SURD_HATCH_FALLING ? at.top : at.bottom;

  if (!surd_bounds_meet (area, canvas->view))
    return;

  /* Each line is x - y = offset, from the corner at the base, and is cut at the area's sides. */
  for (int i = 1; i * HATCH_PITCH < width + height; i++)
    {
      double offset = i * HATCH_PITCH - height;
      double from = MAX (offset, 0);
      double to = MIN (offset + height, width);

      cairo_move_to (canvas->cr, at.left + from, base + (int) hatch * (from - offset));
      cairo_line_to (canvas->cr, at.left + to, base + (int) hatch * (to - offset));
    }
  cairo_set_line_width (canvas->cr, 1);
  cairo_stroke (canvas->cr);
}

void
surd_canvas_arrowhead (const SurdCanvas *canvas, SurdPoint base, SurdPoint tip)
{
  SurdPoint side = { (tip.y - base.y) * ARROWHEAD_SPREAD, (base.x - tip.x) * ARROWHEAD_SPREAD };

  if (!surd_bounds_meet ((SurdBounds){ tip.x, tip.y, tip.x, tip.y }, canvas->view))
    return;

  cairo_move_to (canvas->cr, tip.x, tip.y);
  cairo_line_to (canvas->cr, base.x + side.x, base.y + side.y);
  cairo_line_to (canvas->cr, base.x - side.x, base.y - side.y);
  cairo_fill (canvas->cr);
}

PangoLayout *
surd_canvas_lay_out_text (const SurdCanvas *canvas, const char *text)
{
  PangoLayout *layout = pango_layout_new (canvas->text);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();

  pango_attr_list_insert (attributes, pango_attr_scale_new (PANGO_SCALE_SMALL));
  pango_layout_set_attributes (layout, attributes);
  pango_layout_set_text (layout, text, -1);

  return layout;
}

void
surd_canvas_show_text (const SurdCanvas *canvas, PangoLayout *layout, SurdPoint top_left)
{
  cairo_move_to (canvas->cr, round (top_left.x), round (top_left.y));
  if (canvas->outlines_text)
    pango_cairo_layout_path (canvas->cr, layout);
  else
    pango_cairo_show_layout (canvas->cr, layout);
  cairo_fill (canvas->cr);
}
