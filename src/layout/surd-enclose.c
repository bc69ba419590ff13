/* MathML 3, 3.3.9 "Enclose Expression Inside Notation <menclose>", with the measures of the MathML
 * in HTML5 implementation note. Each notation is drawn as if it were the only one, and all but the
 * radical are the same in both directions of writing. */

#include "config.h"

#include <math.h>

#include "layout/surd-schemas.h"
#include "vocabulary/surd-unicode.h"

#define SECTION SURD_MATHML3 ("3.3.9", "Enclose Expression Inside Notation <menclose>")

/* In rule thicknesses. */
#define GAP 3
#define CORNER_RADIUS 6
#define ARROWHEAD_LENGTH 7
#define ARROWHEAD_HALF_WIDTH 2.75

/* A quarter of a unit circle is nearly the Bézier curve with handles this long. */
#define QUARTER_HANDLE 0.5523

typedef enum
{
  TOP = 1 << SURD_TOP,
  RIGHT = 1 << SURD_RIGHT,
  BOTTOM = 1 << SURD_BOTTOM,
  LEFT = 1 << SURD_LEFT,
  BOX = TOP | RIGHT | BOTTOM | LEFT,
} Sides;

typedef struct
{
  SurdDraft *draft;
  SurdBounds ink; /* of the content */
  double rule;    /* the thickness of lines */
} Enclosure;

typedef struct _Notation Notation;

struct _Notation
{
  const char *name;
  void (*draw) (const Enclosure *enclosure, const Notation *notation);
  SurdPoint heading; /* of a line through the middle: the side or corner where it ends */
  guint n_arrowheads;
  Sides sides;
};

static SurdBounds
grow (SurdBounds bounds, double x, double y)
{
  return (SurdBounds){ bounds.left - x, bounds.top - y, bounds.right + x, bounds.bottom + y };
}

/* Where (−1, −1) is the top left corner of @bounds, and (1, 1) the bottom right. */
static SurdPoint
point_of (SurdBounds bounds, double x, double y)
{
  return (SurdPoint){ (bounds.left * (1 - x) + bounds.right * (1 + x)) / 2,
                      (bounds.top * (1 - y) + bounds.bottom * (1 + y)) / 2 };
}

static SurdPoint
towards (SurdPoint from, SurdPoint to, double part)
{
  return (SurdPoint){ from.x + (to.x - from.x) * part, from.y + (to.y - from.y) * part };
}

static SurdPath *
start_path (const Enclosure *enclosure, SurdPoint start, gboolean fits_grid)
{
  SurdPath *path = surd_path_new (enclosure->rule);

  path->fits_grid = fits_grid;
  surd_path_move_to (path, start.x, start.y);

  return path;
}

static void
add_path (const Enclosure *enclosure, SurdPath *path)
{
  /* This undoes the draft's own mirroring. */
  if (enclosure->draft->style->rtl)
    surd_path_mirror (path, enclosure->ink.left + enclosure->ink.right);
  surd_draft_add_path (enclosure->draft, path);
}

/* The middle of the lines of a box. */
static SurdBounds
find_frame (const Enclosure *enclosure)
{
  SurdDraft *draft = enclosure->draft;
  SurdBounds ink = enclosure->ink;
  double beside = GAP * enclosure->rule;
  double above;
  double below;

  above =
      surd_sum (draft, N_ ("Gap above the content"), surd_constant (draft, OVERBAR_VERTICAL_GAP));
  surd_show_height (draft, NULL, ink.top, ink.top - above);
  below =
      surd_sum (draft, N_ ("Gap below the content"), surd_constant (draft, UNDERBAR_VERTICAL_GAP));
  surd_show_height (draft, NULL, ink.bottom, ink.bottom + below);

  return grow (
      (SurdBounds){ ink.left - beside, ink.top - above, ink.right + beside, ink.bottom + below },
      enclosure->rule / 2, enclosure->rule / 2);
}

/* Neighbouring sides are one line, so that they meet in a clean corner. */
static void
draw_sides (const Enclosure *enclosure, const Notation *notation)
{
  SurdBounds frame = find_frame (enclosure);
  const SurdPoint starts[SURD_N_SIDES] = {
    [SURD_TOP] = { frame.left, frame.top },
    [SURD_RIGHT] = { frame.right, frame.top },
    [SURD_BOTTOM] = { frame.right, frame.bottom },
    [SURD_LEFT] = { frame.left, frame.bottom },
  };
  SurdPath *path = surd_path_new (enclosure->rule);
  guint after_gap = 0;

  for (guint side = 0; side < SURD_N_SIDES; side++)
    if (!(notation->sides & (1 << side)))
      after_gap = side + 1;

  for (guint i = after_gap; i < after_gap + SURD_N_SIDES; i++)
    {
      SurdPoint start = starts[i % SURD_N_SIDES];
      SurdPoint end = starts[(i + 1) % SURD_N_SIDES];

      if (!(notation->sides & (1 << i % SURD_N_SIDES)))
        continue;
      if (i == after_gap || !(notation->sides & (1 << (i - 1) % SURD_N_SIDES)))
        surd_path_move_to (path, start.x, start.y);
      surd_path_line_to (path, end.x, end.y);
    }

  if (notation->sides == BOX)
    surd_path_close (path);
  path->fits_grid = TRUE;
  add_path (enclosure, path);
}

/* A rectangle whose corners are quarters of an ellipse. */
static void
add_rounded (const Enclosure *enclosure, SurdBounds frame, SurdPoint radius, gboolean fits_grid)
{
  static const SurdPoint corners[] = { { 1, -1 }, { 1, 1 }, { -1, 1 }, { -1, -1 } };
  SurdPath *path =
      start_path (enclosure, (SurdPoint){ frame.left + radius.x, frame.top }, fits_grid);

  for (guint i = 0; i < G_N_ELEMENTS (corners); i++)
    {
      SurdPoint corner = point_of (frame, corners[i].x, corners[i].y);
      SurdPoint level = { corner.x - corners[i].x * radius.x, corner.y };
      SurdPoint upright = { corner.x, corner.y - corners[i].y * radius.y };
      SurdPoint from = i % 2 == 0 ? level : upright;
      SurdPoint to = i % 2 == 0 ? upright : level;

      surd_path_line_to (path, from.x, from.y);
      surd_path_curve_to (path, towards (from, corner, QUARTER_HANDLE),
                          towards (to, corner, QUARTER_HANDLE), to);
    }

  surd_path_close (path);
  add_path (enclosure, path);
}

static void
draw_rounded_box (const Enclosure *enclosure, const Notation *notation)
{
  SurdBounds frame = find_frame (enclosure);
  double radius = fmin (CORNER_RADIUS * enclosure->rule,
                        fmin (frame.right - frame.left, frame.bottom - frame.top) / 2);

  add_rounded (enclosure, frame, (SurdPoint){ radius, radius }, TRUE);
}

/* The least ellipse through the corners of the ink, and a little more so as not to touch them. */
static void
draw_circle (const Enclosure *enclosure, const Notation *notation)
{
  SurdBounds ink = grow (enclosure->ink, enclosure->rule, enclosure->rule);
  SurdPoint half = { (ink.right - ink.left) / 2, (ink.bottom - ink.top) / 2 };

  add_rounded (enclosure, grow (ink, half.x * (G_SQRT2 - 1), half.y * (G_SQRT2 - 1)),
               (SurdPoint){ half.x * G_SQRT2, half.y * G_SQRT2 }, FALSE);
}

static void
draw_long_division (const Enclosure *enclosure, const Notation *notation)
{
  SurdBounds frame = find_frame (enclosure);
  double height = frame.bottom - frame.top;
  double bulge = fmin (height / 4, enclosure->draft->style->font_size / 3);
  double left = frame.left - bulge;
  double handle = left + bulge * 4 / 3; /* a curve goes ¾ of the way to its control points */
  SurdPath *path = start_path (enclosure, (SurdPoint){ frame.right, frame.top }, TRUE);

  surd_path_line_to (path, left, frame.top);
  surd_path_curve_to (path, (SurdPoint){ handle, frame.top + height / 4 },
                      (SurdPoint){ handle, frame.bottom - height / 4 },
                      (SurdPoint){ left, frame.bottom });
  add_path (enclosure, path);
}

/* The slanted side rises by 2 in 1. */
static void
draw_phasor_angle (const Enclosure *enclosure, const Notation *notation)
{
  SurdBounds frame = find_frame (enclosure);
  SurdPath *path = start_path (enclosure, (SurdPoint){ enclosure->ink.left, frame.top }, TRUE);

  surd_path_line_to (path, enclosure->ink.left - (frame.bottom - frame.top) / 2, frame.bottom);
  surd_path_line_to (path, frame.right, frame.bottom);
  add_path (enclosure, path);
}

/* Its base is at @end, and it points away from @start. */
static void
add_arrowhead (const Enclosure *enclosure, SurdPoint start, SurdPoint end)
{
  double angle = atan2 (end.y - start.y, end.x - start.x);
  SurdPoint unit = { cos (angle) * enclosure->rule, sin (angle) * enclosure->rule };
  SurdPoint base = { end.x - unit.x, end.y - unit.y };
  SurdPath *path = surd_path_new (0);

  surd_path_move_to (path, base.x + unit.x * ARROWHEAD_LENGTH, base.y + unit.y * ARROWHEAD_LENGTH);
  surd_path_line_to (path, base.x - unit.y * ARROWHEAD_HALF_WIDTH,
                     base.y + unit.x * ARROWHEAD_HALF_WIDTH);
  surd_path_line_to (path, base.x + unit.y * ARROWHEAD_HALF_WIDTH,
                     base.y - unit.x * ARROWHEAD_HALF_WIDTH);
  surd_path_close (path);
  add_path (enclosure, path);
}

static void
draw_strike (const Enclosure *enclosure, const Notation *notation)
{
  SurdPoint heading = notation->heading;
  double overshoot = notation->n_arrowheads > 0 ? GAP * enclosure->rule : 0;
  SurdBounds frame = grow (enclosure->ink, overshoot, overshoot);
  SurdPoint start = point_of (frame, -heading.x, -heading.y);
  SurdPoint end = point_of (frame, heading.x, heading.y);
  SurdPath *path =
      start_path (enclosure, start, notation->n_arrowheads == 0 && heading.x * heading.y == 0);

  surd_path_line_to (path, end.x, end.y);
  add_path (enclosure, path);
  if (notation->n_arrowheads > 0)
    add_arrowhead (enclosure, start, end);
  if (notation->n_arrowheads > 1)
    add_arrowhead (enclosure, end, start);
}

/* The radical is first, since it moves the content. */
static const Notation notations[] = {
  { "radical" },
  { "actuarial", .sides = TOP | RIGHT },
  { "bottom", .sides = BOTTOM },
  { "box", .sides = BOX },
  { "left", .sides = LEFT },
  { "madruwb", .sides = RIGHT | BOTTOM },
  { "right", .sides = RIGHT },
  { "top", .sides = TOP },
  { "circle", draw_circle },
  { "longdiv", draw_long_division },
  { "phasorangle", draw_phasor_angle },
  { "roundedbox", draw_rounded_box },
  { "downdiagonalstrike", draw_strike, .heading = { 1, 1 } },
  { "horizontalstrike", draw_strike, .heading = { 1, 0 } },
  { "updiagonalstrike", draw_strike, .heading = { 1, -1 } },
  { "verticalstrike", draw_strike, .heading = { 0, 1 } },
  { "downarrow", draw_strike, .heading = { 0, 1 }, 1 },
  { "leftarrow", draw_strike, .heading = { -1, 0 }, 1 },
  { "northeastarrow", draw_strike, .heading = { 1, -1 }, 1 },
  { "northwestarrow", draw_strike, .heading = { -1, -1 }, 1 },
  { "rightarrow", draw_strike, .heading = { 1, 0 }, 1 },
  { "southeastarrow", draw_strike, .heading = { 1, 1 }, 1 },
  { "southwestarrow", draw_strike, .heading = { -1, 1 }, 1 },
  { "uparrow", draw_strike, .heading = { 0, -1 }, 1 },
  { "updiagonalarrow", draw_strike, .heading = { 1, -1 }, 1 },
  { "leftrightarrow", draw_strike, .heading = { 1, 0 }, 2 },
  { "northeastsouthwestarrow", draw_strike, .heading = { 1, -1 }, 2 },
  { "northwestsoutheastarrow", draw_strike, .heading = { 1, 1 }, 2 },
  { "updownarrow", draw_strike, .heading = { 0, 1 }, 2 },
};

#define RADICAL 1U

G_STATIC_ASSERT (G_N_ELEMENTS (notations) <= 32);

/* A bit for each row of the table. */
static guint32
read_notations (SurdDraft *draft)
{
  const char *value = surd_styled_get_attribute (draft->styled, SURD_ATTRIBUTE_NOTATION);
  g_auto (GStrv) words = g_strsplit_set (value != NULL ? value : "longdiv", SURD_WHITE_SPACE, -1);
  guint32 wanted = 0;

  for (char **word = words; *word != NULL; word++)
    {
      guint i = 0;

      while (i < G_N_ELEMENTS (notations) && !surd_value_is (*word, notations[i].name))
        i++;
      if (i < G_N_ELEMENTS (notations))
        wanted |= 1U << i;
      else if (**word != '\0')
        surd_note (draft, N_ ("Unknown notation"),
                   _ ("There is no notation “%s”, so it is ignored."), *word);
    }

  return wanted;
}

/* Makes the box hold the content and its notations, with a rule's thickness to spare round those
 * that stand clear of the content. */
static void
enclose_marks (const Enclosure *enclosure, const SurdPiece *content)
{
  SurdDraft *draft = enclosure->draft;
  SurdBounds ink = enclosure->ink;
  SurdBounds near = grow (ink, enclosure->rule, enclosure->rule);
  SurdBounds all = { 0, ink.top, ink.right, ink.bottom };

  for (const SurdMark *mark = draft->marks; mark != NULL; mark = mark->next)
    if (mark->path != NULL)
      {
        SurdBounds drawn = surd_mark_get_bounds (mark);
        SurdBounds spaced = grow (drawn, enclosure->rule, enclosure->rule);

        surd_bounds_include (
            &all,
            (SurdBounds){ drawn.left < near.left ? spaced.left : ink.left,
                          drawn.top < near.top ? spaced.top : ink.top,
                          drawn.right > near.right ? spaced.right : ink.right,
                          drawn.bottom > near.bottom ? spaced.bottom : ink.bottom },
            (SurdPoint){ 0, 0 });
      }

  for (SurdMark *mark = draft->marks; mark != NULL; mark = mark->next)
    {
      mark->at.x -= all.left;
      if (mark->path != NULL)
        surd_path_shift (mark->path, -all.left);
    }

  surd_draft_place_row (draft, content, ink.left - all.left, 0);
  surd_draft_enclose (draft, -all.top, all.bottom);
  draft->metrics.width =
      surd_sum (draft, N_ ("Width of the enclosure"),
                surd_term (N_ ("room before the content"), ink.left - all.left),
                surd_term (N_ ("width of the content"), content->width),
                surd_term (N_ ("room after the content"), all.right - ink.right));
  surd_show_width (draft, NULL, 0, draft->metrics.width);
  draft->metrics.intrinsic_width = draft->metrics.width + content->intrinsic_width - content->width;
}

void
surd_lay_out_enclosure (SurdDraft *draft)
{
  SurdPiece content = surd_draft_lay_out_row (draft);
  Enclosure enclosure = { draft };
  Notation lines = { 0 };
  guint32 wanted;
  double x;

  surd_follow (draft, SECTION);
  wanted = read_notations (draft);
  enclosure.rule = surd_sum (draft, N_ ("Thickness of the notation"),
                             surd_constant (draft, OVERBAR_RULE_THICKNESS));
  x = wanted & RADICAL ? surd_draft_add_radical (draft, &content) : 0;
  enclosure.ink = (SurdBounds){ x, -content.ink_ascent, x + content.width, content.ink_descent };

  /* A path with no thickness would be filled. */
  surd_follow (draft, SECTION);
  for (guint i = 0; i < G_N_ELEMENTS (notations) && enclosure.rule > 0; i++)
    if (wanted & (1U << i))
      {
        lines.sides |= notations[i].sides;
        if (notations[i].draw != NULL)
          notations[i].draw (&enclosure, &notations[i]);
      }
  if (lines.sides != 0)
    draw_sides (&enclosure, &lines);

  draft->has_own_ink = TRUE;
  enclose_marks (&enclosure, &content);
}
