#include "paint/surd-dimension-line.h"

#include <math.h>

#define ARROW 7.0
#define TAIL 14.0 /* of arrows that point inwards at a distance too short to hold them */
#define SHORTEST_HOLDING (2 * ARROW + 4)
#define STANDOFF 10.0 /* of the arrows from the box */
#define CLEARANCE 4.0
#define LABEL_PADDING ((SurdPoint){ 6, 2 })
#define LABEL_MAX_WIDTH 320.0

/* Free places are sought at this pitch, this many times in each direction. */
#define PITCH 6.0
#define N_LINE_TRIES 12
#define N_LABEL_TRIES 60

static const SurdTint line_tint = { 0x6929c4, 0xd0b0ff };
static const SurdTint text_tint = { 0xffffff, 0x1c0f30 };

/* Worked out as if the distance were vertical; turn() makes it so, and makes it real again. */
typedef struct
{
  const SurdCanvas *canvas;
  const SurdBox *formula;
  gboolean is_horizontal;
  SurdBounds view;
  SurdBounds span; /* as broad as the box, and as long as the distance */
  double tail;
  double x; /* of the arrows */
} Figure;

static SurdBounds
turn (const Figure *figure, SurdBounds b)
{
  return figure->is_horizontal ? (SurdBounds){ b.top, b.left, b.bottom, b.right } : b;
}

static SurdPoint
turn_point (const Figure *figure, double x, double y)
{
  return figure->is_horizontal ? (SurdPoint){ y, x } : (SurdPoint){ x, y };
}

static gboolean
has_ink (const SurdCanvas *canvas, const SurdBox *box, SurdPoint origin, SurdBounds area)
{
  SurdPoint content = { origin.x + box->content.x * canvas->zoom,
                        origin.y + box->content.y * canvas->zoom };

  if (box->is_elided ||
      !surd_bounds_meet (surd_canvas_place (canvas, origin, surd_box_get_bounds (box)), area))
    return FALSE;

  for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
    if (surd_bounds_meet (surd_canvas_place (canvas, content, surd_mark_get_bounds (mark)), area))
      return TRUE;

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      if (has_ink (canvas, child,
                   (SurdPoint){ content.x + child->offset.x * canvas->zoom,
                                content.y + child->offset.y * canvas->zoom },
                   area))
        return TRUE;
    }

  return FALSE;
}

static gboolean
is_blank (const Figure *figure, SurdBounds area)
{
  return !has_ink (figure->canvas, figure->formula, figure->canvas->origin, turn (figure, area));
}

static SurdBounds
get_shaft (const Figure *figure, double x)
{
  return (SurdBounds){ x, figure->span.top - figure->tail, x, figure->span.bottom + figure->tail };
}

/* The nearest free place beside the box; failing that, the nearest in view. */
static double
place_arrows (const Figure *figure)
{
  double least = figure->view.left + STANDOFF;
  double most = figure->view.right - STANDOFF;

  for (int i = 0; i < 2 * N_LINE_TRIES; i++)
    {
      double away = STANDOFF + floor (i / 2.0) * PITCH;
      double x = i % 2 == 0 ? figure->span.right + away : figure->span.left - away;
      SurdBounds shaft = get_shaft (figure, x);

      /* The ends may touch the ink that they measure from. */
      shaft = (SurdBounds){ x - CLEARANCE, shaft.top + 2, x + CLEARANCE, shaft.bottom - 2 };
      if (x >= least && x <= most && is_blank (figure, shaft))
        return x;
    }

  return MAX (least, MIN (figure->span.right + STANDOFF, most));
}

static SurdBounds
get_extension_line (const Figure *figure, double y)
{
  return (SurdBounds){ MIN (figure->span.left, figure->x - CLEARANCE), y,
                       MAX (figure->span.right, figure->x + CLEARANCE), y };
}

static void
draw_lines (const Figure *figure)
{
  const SurdCanvas *canvas = figure->canvas;
  const double ends[] = { figure->span.top, figure->span.bottom };
  double x = surd_canvas_snap (canvas, figure->x);

  surd_canvas_set_tint (canvas, line_tint, 0.12);
  surd_canvas_fill (canvas, turn (figure, figure->span));

  surd_canvas_set_tint (canvas, line_tint, 1);
  surd_canvas_outline (canvas, turn (figure, get_shaft (figure, x)), SURD_DASH_NONE);
  for (int i = 0; i < 2; i++)
    {
      double y = surd_canvas_snap (canvas, ends[i]);
      double back = (i == 0) == (figure->tail == 0) ? ARROW : -ARROW;

      surd_canvas_outline (canvas, turn (figure, get_extension_line (figure, y)), SURD_DASH_NONE);
      surd_canvas_arrowhead (canvas, turn_point (figure, x, y + back), turn_point (figure, x, y));
    }
}

static SurdBounds
fit_in_view (const Figure *figure, SurdPoint middle, SurdPoint size)
{
  SurdBounds view = surd_bounds_grow (figure->view, -2);
  double left = round (MAX (view.left, MIN (middle.x - size.x / 2, view.right - size.x)));
  double top = round (MAX (view.top, MIN (middle.y - size.y / 2, view.bottom - size.y)));

  return (SurdBounds){ left, top, left + size.x, top + size.y };
}

static gboolean
suits_label (const Figure *figure, SurdBounds place)
{
  SurdBounds room = surd_bounds_grow (place, CLEARANCE);

  return !surd_bounds_meet (room, get_shaft (figure, figure->x)) &&
         !surd_bounds_meet (place, get_extension_line (figure, figure->span.top)) &&
         !surd_bounds_meet (place, get_extension_line (figure, figure->span.bottom)) &&
         is_blank (figure, room);
}

/* Tries ever further from @anchor: away from the box, past either end, and then aslant. */
static SurdBounds
place_label (const Figure *figure, SurdPoint anchor, SurdPoint size)
{
  static const SurdPoint ways[] = { { 1, 0 }, { 0, -1 }, { 0, 1 }, { 1, -1 }, { 1, 1 }, { -1, 0 } };
  double outwards = figure->x < figure->span.left ? -1 : 1;
  SurdPoint first = { size.x / 2 + 2 * CLEARANCE, size.y / 2 + 2 * CLEARANCE };

  for (int i = 0; i < N_LABEL_TRIES; i++)
    for (gsize way = 0; way < G_N_ELEMENTS (ways); way++)
      {
        SurdPoint middle = { anchor.x + ways[way].x * outwards * (first.x + i * PITCH),
                             anchor.y + ways[way].y * (first.y + i * PITCH) };
        SurdBounds place = fit_in_view (figure, middle, size);

        if (suits_label (figure, place))
          return place;
      }

  return fit_in_view (figure, (SurdPoint){ anchor.x + outwards * first.x, anchor.y }, size);
}

/* A dotted line from the arrows to a label that could not stand next to them. */
static void
draw_leader (const Figure *figure, SurdPoint anchor, SurdBounds place)
{
  double x = CLAMP (anchor.x, place.left + CLEARANCE, place.right - CLEARANCE);
  double y = CLAMP (anchor.y, place.top + CLEARANCE, place.bottom - CLEARANCE);
  const SurdBounds legs[] = {
    { anchor.x, MIN (anchor.y, y), anchor.x, MAX (anchor.y, y) },
    { MIN (anchor.x, x), y, MAX (anchor.x, x), y },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (legs); i++)
    surd_canvas_outline (figure->canvas, turn (figure, legs[i]), SURD_DASH_DOT);
}

/* The label has a plate of its own, so it can be read even where the view has no room. */
static SurdBounds
draw_label (const Figure *figure, const char *label)
{
  const SurdCanvas *canvas = figure->canvas;
  g_autoptr (PangoLayout) text = surd_canvas_lay_out_text (canvas, label);
  SurdBounds view = turn (figure, figure->view);
  double room = view.right - view.left - 2 * (LABEL_PADDING.x + CLEARANCE);
  SurdBounds seen = surd_bounds_intersect (figure->span, figure->view);
  SurdPoint anchor = { figure->x, (seen.top + seen.bottom) / 2 };
  PangoRectangle extents;
  SurdBounds place;

  pango_layout_set_wrap (text, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_width (text, (int) CLAMP (room, 1, LABEL_MAX_WIDTH) * PANGO_SCALE);
  pango_layout_get_pixel_extents (text, NULL, &extents);

  place = place_label (figure, anchor,
                       turn_point (figure, extents.width + 2 * LABEL_PADDING.x,
                                   extents.height + 2 * LABEL_PADDING.y));
  draw_leader (figure, anchor, place);

  place = turn (figure, place);
  surd_canvas_fill (canvas, surd_bounds_grow (place, -0.5));
  surd_canvas_set_tint (canvas, text_tint, 1);
  surd_canvas_show_text (
      canvas, text,
      (SurdPoint){ place.left + LABEL_PADDING.x - extents.x, place.top + LABEL_PADDING.y });

  return place;
}

SurdBounds
surd_paint_dimension_line (const SurdCanvas *canvas,
                           const SurdDimension *dimension,
                           const char *label,
                           SurdBounds room)
{
  const SurdMetrics *metrics = &dimension->box->metrics;
  Figure figure = { canvas, dimension->box, dimension->is_horizontal };
  SurdBounds span = { 0, dimension->from, metrics->width, dimension->to };

  if (dimension->is_horizontal)
    span =
        (SurdBounds){ dimension->from, -metrics->ink_ascent, dimension->to, metrics->ink_descent };
  while (surd_box_get_parent (figure.formula) != NULL)
    figure.formula = surd_box_get_parent (figure.formula);

  figure.view = turn (&figure, room);
  figure.span =
      turn (&figure, surd_canvas_place (canvas, surd_canvas_locate (canvas, dimension->box), span));
  figure.tail = figure.span.bottom - figure.span.top < SHORTEST_HOLDING ? TAIL : 0;
  figure.x = place_arrows (&figure);

  draw_lines (&figure);

  return label != NULL ? draw_label (&figure, label) : SURD_NO_BOUNDS;
}
