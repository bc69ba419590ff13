#include "config.h"

#include "paint/surd-overlay.h"

#include <glib/gi18n-lib.h>

#define OVERHANG 8.0   /* of a lone box's baseline and axis, beyond its sides */
#define PIN_LENGTH 6.0 /* of the arrowhead at a top accent attachment */
#define PART_STAGGER 3.0
#define WASH 0.16

/* Inside a box that is drawn smaller than this, overlays would only be a blot. */
#define SMALLEST_OPENED 4.0

typedef enum
{
  SHAPE_FRAME,
  SHAPE_LINE,
  SHAPE_BAND,
  SHAPE_PIN,
  SHAPE_PARTS,
} Shape;

typedef struct
{
  const SurdCanvas *canvas;
  SurdOverlay overlay;
  gboolean with_descendants;
} Pass;

typedef void (*Tracer) (const Pass *pass, const SurdBox *box, SurdPoint origin);

static void trace_line_box (const Pass *pass, const SurdBox *box, SurdPoint origin);
static void trace_ink_box (const Pass *pass, const SurdBox *box, SurdPoint origin);
static void trace_level (const Pass *pass, const SurdBox *box, SurdPoint origin);
static void trace_correction (const Pass *pass, const SurdBox *box, SurdPoint origin);
static void trace_attachment (const Pass *pass, const SurdBox *box, SurdPoint origin);
static void trace_spacing (const Pass *pass, const SurdBox *box, SurdPoint origin);
static void trace_assemblies (const Pass *pass, const SurdBox *box, SurdPoint origin);

static const struct
{
  const char *name;
  const char *title;
  Tracer trace;
  SurdTint tint;
  Shape shape;
  SurdDash dash;
  SurdHatch hatch;
} kinds[SURD_N_OVERLAYS] = {
  { "line-box", N_ ("Line box"), trace_line_box, { 0x0072b2, 0x4a9fe0 }, SHAPE_FRAME },
  { "ink-box",
    N_ ("Ink box"),
    trace_ink_box,
    { 0xd55e00, 0xff8a3d },
    SHAPE_FRAME,
    SURD_DASH_SHORT },
  { "baseline", N_ ("Baseline"), trace_level, { 0x009e73, 0x2fd0a0 }, SHAPE_LINE },
  { "math-axis",
    N_ ("Math axis"),
    trace_level,
    { 0xb8508b, 0xe79ac5 },
    SHAPE_LINE,
    SURD_DASH_LONG_AND_DOT },
  { "italic-correction",
    N_ ("Italic correction"),
    trace_correction,
    { 0xd48f00, 0xf0b429 },
    SHAPE_BAND,
    .hatch = SURD_HATCH_RISING },
  { "top-accent-attachment",
    N_ ("Top accent attachment"),
    trace_attachment,
    { 0x555555, 0xbbbbbb },
    SHAPE_PIN,
    SURD_DASH_DOT },
  { "operator-spacing",
    N_ ("Operator spacing"),
    trace_spacing,
    { 0x3aa3df, 0x8fd3f8 },
    SHAPE_BAND,
    .hatch = SURD_HATCH_FALLING },
  { "assembly-parts",
    N_ ("Assembly parts and overlaps"),
    trace_assemblies,
    { 0x8f8400, 0xf0e442 },
    SHAPE_PARTS },
};

const char *
surd_overlay_get_name (SurdOverlay overlay)
{
  return kinds[overlay].name;
}

const char *
surd_overlay_get_title (SurdOverlay overlay)
{
  return _ (kinds[overlay].title);
}

SurdOverlaySet
surd_overlay_find (const char *name)
{
  for (SurdOverlay overlay = 0; overlay < SURD_N_OVERLAYS; overlay++)
    if (g_str_equal (name, kinds[overlay].name))
      return SURD_OVERLAY_BIT (overlay);

  return 0;
}

static void
wash (const Pass *pass, SurdBounds area, double alpha)
{
  surd_canvas_set_tint (pass->canvas, kinds[pass->overlay].tint, alpha);
  surd_canvas_fill (pass->canvas, area);
  surd_canvas_set_tint (pass->canvas, kinds[pass->overlay].tint, 1);
}

static void
draw (const Pass *pass, SurdBounds area)
{
  const SurdCanvas *canvas = pass->canvas;
  double x = surd_canvas_snap (canvas, area.left);

  if (kinds[pass->overlay].shape == SHAPE_BAND)
    {
      wash (pass, area, WASH);
      surd_canvas_hatch (canvas, area, kinds[pass->overlay].hatch);
    }
  else if (kinds[pass->overlay].shape == SHAPE_PIN)
    surd_canvas_arrowhead (canvas, (SurdPoint){ x, area.top - PIN_LENGTH },
                           (SurdPoint){ x, area.top });
  surd_canvas_outline (canvas, area, kinds[pass->overlay].dash);
}

/* Draws over the height of @box's ink, between two distances from its inline start. A box with
 * little ink, such as a minus sign, counts as at least as tall as a small letter. */
static void
draw_span (const Pass *pass, const SurdBox *box, SurdPoint origin, double from, double to)
{
  const SurdMetrics *metrics = &box->metrics;
  const SurdStyle *style = &box->styled->style;
  SurdBounds span = { style->rtl ? metrics->width - from : from, -metrics->ink_ascent,
                      style->rtl ? metrics->width - to : to, MAX (metrics->ink_descent, 0) };

  if (from != to)
    span.top = MIN (span.top, -style->font_size / 2);
  draw (pass, surd_canvas_place (pass->canvas, origin, span));
}

static void
draw_frame (const Pass *pass, const SurdBox *box, SurdPoint origin, double ascent, double descent)
{
  draw (pass, surd_canvas_place (pass->canvas, origin,
                                 (SurdBounds){ 0, -ascent, box->metrics.width, descent }));
}

static void
trace_line_box (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  draw_frame (pass, box, origin, box->metrics.ascent, box->metrics.descent);
}

static void
trace_ink_box (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  draw_frame (pass, box, origin, box->metrics.ink_ascent, box->metrics.ink_descent);
}

static void
trace_level (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  const SurdStyle *style = &box->styled->style;
  double overhang = !pass->with_descendants || box->styled->is_root ? OVERHANG : 0;
  double y = origin.y;

  if (pass->overlay == SURD_OVERLAY_MATH_AXIS)
    y -= surd_style_get_constant (style, SURD_CONSTANT (AXIS_HEIGHT)) * pass->canvas->zoom;
  draw (pass, (SurdBounds){ origin.x - overhang, y,
                            origin.x + box->metrics.width * pass->canvas->zoom + overhang, y });
}

/* A large operator's width includes its correction, by which a subscript is drawn back. */
static void
trace_correction (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  double correction = box->metrics.italic_correction;

  if (surd_styled_has_property (box->styled, SURD_OPERATOR_LARGEOP))
    correction = -correction;
  if (correction != 0)
    draw_span (pass, box, origin, box->metrics.width, box->metrics.width + correction);
}

/* Among all boxes, the groups whose attachment is merely their middle are left out. */
static void
trace_attachment (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  double attachment = box->metrics.top_accent_attachment;
  gboolean is_telling = surd_box_get_n_children (box) == 0
                            ? box->marks != NULL && box->metrics.width > 0
                            : attachment != box->metrics.width / 2;

  if (is_telling || !pass->with_descendants)
    draw_span (pass, box, origin, attachment, attachment);
}

static void
draw_spaces (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  const SurdOperator *op = surd_styled_get_operator (box->styled);
  const SurdBox *row = surd_box_get_parent (box);

  if (op == NULL || row == NULL || !row->spaces_operators)
    return;

  /* The row's direction decides which side is which. */
  gboolean is_reversed = row->styled->style.rtl != box->styled->style.rtl;
  double before = is_reversed ? op->rspace : op->lspace;
  double after = is_reversed ? op->lspace : op->rspace;

  if (before != 0)
    draw_span (pass, box, origin, -before, 0);
  if (after != 0)
    draw_span (pass, box, origin, box->metrics.width, box->metrics.width + after);
}

static SurdPoint
locate_child (const Pass *pass, const SurdBox *child, SurdPoint origin)
{
  SurdPoint offset = surd_box_get_offset (child);

  return (SurdPoint){ origin.x + offset.x * pass->canvas->zoom,
                      origin.y + offset.y * pass->canvas->zoom };
}

/* A lone box shows the spaces of the whole embellished operator that it is part of, and those
 * that it puts between its children. */
static void
trace_spacing (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  const SurdStyled *whole = box->styled;

  if (pass->with_descendants)
    {
      draw_spaces (pass, box, origin);
      return;
    }

  while (whole->core != NULL && whole->parent != NULL && !whole->parent->is_root &&
         whole->parent->core == whole->core)
    whole = whole->parent;
  draw_spaces (pass, whole->box, surd_canvas_locate (pass->canvas, whole->box));

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      draw_spaces (pass, child, locate_child (pass, child, origin));
    }
}

/* As long as the part's ink and as broad as the assembly, from the origin of the box's content. */
static SurdBounds
measure_part (const SurdMark *mark, guint index, gboolean is_vertical)
{
  SurdGlyph glyph = surd_run_get_glyph (mark->run, index);
  const SurdGlyphMetrics *ink = surd_face_get_glyph_metrics (glyph.face, glyph.index);
  SurdBounds part = surd_mark_get_bounds (mark);
  double start = mark->at.x + (mark->flipped ? mark->width : 0);
  double step = mark->flipped ? -mark->height : mark->height;

  if (is_vertical)
    {
      part.top = mark->at.y - (glyph.y + ink->ascent) * mark->height;
      part.bottom = mark->at.y - (glyph.y - ink->descent) * mark->height;
    }
  else
    {
      part.left = start + (glyph.x + ink->left) * step;
      part.right = start + (glyph.x + ink->right) * step;
    }

  return part;
}

/* Every other part is broader, so that each can be followed through its overlaps. */
static void
draw_part (const Pass *pass,
           SurdBounds part,
           SurdBounds previous,
           guint index,
           gboolean is_vertical)
{
  SurdBounds overlap = surd_bounds_intersect (part, previous);
  double stagger = index % 2 * PART_STAGGER;
  SurdPoint by = { is_vertical ? stagger : 0, is_vertical ? 0 : stagger };

  if (surd_bounds_meet (part, previous))
    wash (pass, overlap, 3 * WASH);
  draw (pass,
        (SurdBounds){ part.left - by.x, part.top - by.y, part.right + by.x, part.bottom + by.y });
}

static void
trace_assemblies (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  if (!pass->with_descendants && box->styled->core != NULL)
    {
      box = box->styled->core->box;
      origin = surd_canvas_locate (pass->canvas, box);
    }
  origin.x += box->content.x * pass->canvas->zoom;
  origin.y += box->content.y * pass->canvas->zoom;

  for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
    {
      SurdBounds previous = SURD_NO_BOUNDS;

      for (guint i = 0; mark->kind == SURD_MARK_ASSEMBLY && i < mark->run->n_glyphs; i++)
        {
          const SurdGlyph *glyphs = mark->run->glyphs;
          gboolean is_vertical = glyphs[0].y != glyphs[mark->run->n_listed - 1].y;
          SurdBounds part =
              surd_canvas_place (pass->canvas, origin, measure_part (mark, i, is_vertical));

          draw_part (pass, part, previous, i, is_vertical);
          previous = part;
        }
    }
}

static void
visit (const Pass *pass, const SurdBox *box, SurdPoint origin)
{
  const SurdCanvas *canvas = pass->canvas;
  SurdBounds area = surd_canvas_place (canvas, origin, surd_box_get_bounds (box));
  const SurdOperator *op = surd_styled_get_operator (box->styled);
  double reach = box->styled->style.font_size + (op != NULL ? MAX (op->lspace, op->rspace) : 0);

  if (box->is_elided ||
      !surd_bounds_meet (surd_bounds_grow (area, reach * canvas->zoom + OVERHANG), canvas->view))
    return;

  kinds[pass->overlay].trace (pass, box, origin);
  if (MAX (area.right - area.left, area.bottom - area.top) < SMALLEST_OPENED)
    return;

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      visit (pass, child, locate_child (pass, child, origin));
    }
}

void
surd_paint_overlays (const SurdCanvas *canvas,
                     const SurdBox *box,
                     SurdOverlaySet overlays,
                     gboolean with_descendants)
{
  /* Areas go first, and dashed lines after the solid ones that they often lie on. */
  static const SurdOverlay order[SURD_N_OVERLAYS] = {
    SURD_OVERLAY_OPERATOR_SPACING, SURD_OVERLAY_ITALIC_CORRECTION,
    SURD_OVERLAY_LINE_BOX,         SURD_OVERLAY_ASSEMBLY_PARTS,
    SURD_OVERLAY_BASELINE,         SURD_OVERLAY_INK_BOX,
    SURD_OVERLAY_MATH_AXIS,        SURD_OVERLAY_TOP_ACCENT_ATTACHMENT,
  };

  for (guint i = 0; i < SURD_N_OVERLAYS; i++)
    if (overlays & SURD_OVERLAY_BIT (order[i]))
      {
        Pass pass = { canvas, order[i], with_descendants };
        Tracer trace = with_descendants ? visit : kinds[order[i]].trace;

        surd_canvas_set_tint (canvas, kinds[order[i]].tint, 1);
        trace (&pass, box, surd_canvas_locate (canvas, box));
      }
}

void
surd_paint_swatch (const SurdCanvas *canvas, SurdOverlay overlay, SurdPoint top_left)
{
  Pass pass = { canvas, overlay };
  SurdBounds area = { top_left.x + 1, top_left.y + 1, top_left.x + SURD_SWATCH_WIDTH - 2,
                      top_left.y + SURD_SWATCH_HEIGHT - 2 };
  SurdPoint middle = { (area.left + area.right) / 2, (area.top + area.bottom) / 2 };

  surd_canvas_set_tint (canvas, kinds[overlay].tint, 1);
  if (kinds[overlay].shape == SHAPE_LINE)
    area.top = area.bottom = middle.y;
  else if (kinds[overlay].shape == SHAPE_PIN)
    area = (SurdBounds){ middle.x, area.top + PIN_LENGTH, middle.x, area.bottom + 1 };
  else if (kinds[overlay].shape == SHAPE_PARTS)
    {
      SurdBounds second = { middle.x - 2, area.top + PART_STAGGER, area.right,
                            area.bottom - PART_STAGGER };

      area = (SurdBounds){ area.left, second.top, middle.x + 2, second.bottom };
      draw_part (&pass, second, area, 1, FALSE);
    }
  draw (&pass, area);
}
