/* MathML 3, section 3.6.2. The working is one stack, and the divisor and the result each another,
 * unless the result stands over the dividend and shares its columns. A style names left and right
 * as they are on the page, in either direction of writing. */

#include "config.h"

#include <math.h>

#include "font/surd-shaper.h"
#include "layout/surd-schemas.h"
#include "layout/surd-stack.h"

#define RULE SURD_MATHML3 ("3.6.2", "Long Division <mlongdiv>")

/* In ems: between digits and a line or sign beside them, and the bulge of the bracket. */
#define GAP 0.25
#define BULGE 0.25

enum
{
  DIVISOR,
  RESULT,
  DIVIDEND
};

typedef struct _Notation Notation;

typedef struct
{
  SurdDraft *draft;
  const Notation *notation;
  SurdStack working;
  SurdStack divisor;
  SurdStack result; /* empty if the result is part of the working */
  double bar;       /* the top of the bar under such a result */
  double baseline;  /* of the dividend */
  double gap;
  double thickness;
} Division;

typedef enum
{
  TO_DIVISOR,
  TO_RESULT,
  TO_BOTTOM
} Reach;

struct _Notation
{
  const char *name;
  void (*draw) (Division *division);
  gboolean result_is_on_top;
  gboolean divisor_is_left;
  Reach reach;          /* of the upright line */
  const char *signs[2]; /* by the divisor, and before the result */
};

/* Of the first row of digits from row @from on, or of where it would be. */
static double
first_baseline (const SurdStack *stack, guint from)
{
  for (guint r = from; r < stack->rows->len; r++)
    if (surd_stack_get_row (stack, r)->kind == SURD_STACK_DIGITS)
      return surd_stack_get_row (stack, r)->y;

  return stack->height + (from > 0 ? stack->zero.width / 2 : 0) + stack->zero.ascent;
}

/* The top of a stack that stands level with the dividend. */
static double
level_top (const Division *division, const SurdStack *stack)
{
  return division->baseline - first_baseline (stack, 0);
}

static double
level_bottom (const Division *division, const SurdStack *stack)
{
  return fmax (level_top (division, stack) + stack->height, division->baseline);
}

/* The sides of the rows of the working that start above @depth. Those below may pass under what
 * stands beside the dividend, as a minus sign does. */
static SurdBounds
working_above (const Division *division, double depth)
{
  const SurdStack *working = &division->working;
  SurdBounds bounds = SURD_NO_BOUNDS;

  for (guint r = 0; r < working->rows->len; r++)
    {
      const SurdStackRow *row = surd_stack_get_row (working, r);

      if (row->length > 0 && row->y - row->ascent < depth)
        surd_bounds_include (&bounds, surd_stack_get_row_bounds (working, row), (SurdPoint){ 0 });
    }

  return bounds.left <= bounds.right ? bounds : (SurdBounds){ .right = working->width };
}

static void
add_rule (const Division *division, double left, double top, double right, double bottom)
{
  SurdDraft *draft = division->draft;

  surd_draft_add_rule (draft, left, top, right - left, bottom - top);
  draft->metrics.width = fmax (draft->metrics.width, right);
}

/* Places the working so that @left, a point in it, is at least @room from the left edge. Returns
 * how far it is moved. */
static double
place_working (const Division *division, double left, double room)
{
  double x = fmax (room - left, 0);

  surd_stack_place (&division->working, (SurdPoint){ x, 0 });

  return x;
}

static void
place_level (const Division *division, const SurdStack *stack, double x)
{
  surd_stack_place (stack, (SurdPoint){ x, level_top (division, stack) });
}

/* A parenthesis that hangs from the left end of the bar, thick in the middle, thin at the tips. */
static SurdPath *
draw_bracket (double x, double top, double bottom, double bulge, double thickness)
{
  SurdPath *path = surd_path_new (0);
  double quarter = (bottom - top) / 4;
  double outer = x + bulge * 4 / 3;
  double inner = outer - 2 * thickness;

  surd_path_move_to (path, x + thickness, top);
  surd_path_curve_to (path, (SurdPoint){ outer, top + quarter },
                      (SurdPoint){ outer, bottom - quarter },
                      (SurdPoint){ x + thickness / 2, bottom });
  surd_path_line_to (path, x, bottom - thickness / 2);
  surd_path_curve_to (path, (SurdPoint){ inner, bottom - quarter },
                      (SurdPoint){ inner, top + quarter }, (SurdPoint){ x, top + thickness });
  surd_path_line_to (path, x, top);
  surd_path_close (path);

  return path;
}

static void
draw_bracketed (Division *division)
{
  double gap = division->gap;
  double bulge = BULGE * division->draft->style->font_size;
  double bottom = level_bottom (division, &division->divisor) + gap;
  SurdBounds sides = working_above (division, bottom - gap / 2);
  double room = division->divisor.width + gap / 2 + bulge + gap / 2;
  double x = place_working (division, sides.left, room);
  double bracket = x + sides.left - gap / 2 - bulge;

  place_level (division, &division->divisor, x + sides.left - room);
  surd_draft_add_path (division->draft,
                       draw_bracket (bracket, division->bar, bottom, bulge, division->thickness));
  add_rule (division, bracket, division->bar, x + sides.right + gap / 2,
            division->bar + division->thickness);
}

/* An upright line parts the dividend from the divisor, which is underlined. The result is under
 * that, or over a bar that meets the upright line. */
static void
draw_ruled (Division *division)
{
  const Notation *notation = division->notation;
  gboolean is_left = notation->divisor_is_left;
  double gap = division->gap;
  double thickness = division->thickness;
  double width = fmax (division->divisor.width, division->result.width) + 2 * gap;
  double underline = level_bottom (division, &division->divisor) + gap;
  double result_top = underline + thickness + gap;
  double result_bottom = result_top + division->result.height + gap / 2;
  double top = notation->result_is_on_top
                   ? division->bar
                   : fmin (level_top (division, &division->divisor), 0) - gap / 2;
  const double bottoms[] = { underline + thickness, result_bottom,
                             fmax (result_bottom, division->working.height + gap / 2) };
  SurdBounds sides = notation->result_is_on_top ? working_above (division, underline + gap / 2)
                                                : (SurdBounds){ .right = division->working.width };
  double x = place_working (division, sides.left, is_left ? width + thickness + gap : 0);
  double upright = is_left ? x + sides.left - gap - thickness : x + sides.right + gap;
  double start = is_left ? upright - width : upright + thickness;

  place_level (division, &division->divisor,
               is_left ? upright - gap - division->divisor.width : start + gap);
  add_rule (division, upright, top, upright + thickness, bottoms[notation->reach]);
  add_rule (division, fmin (start, upright), underline, fmax (start + width, upright + thickness),
            underline + thickness);

  if (notation->result_is_on_top)
    add_rule (division, fmin (upright, x + sides.left), top,
              fmax (upright + thickness, x + sides.right), top + thickness);
  else
    surd_stack_place (
        &division->result,
        (SurdPoint){ is_left ? upright - gap - division->result.width : start + gap, result_top });
}

/* All on the dividend's line, with signs between. */
static void
draw_in_line (Division *division)
{
  SurdDraft *draft = division->draft;
  const Notation *notation = division->notation;
  g_autoptr (SurdRun) first = surd_shape (draft->style->font, notation->signs[0], 0);
  g_autoptr (SurdRun) second = surd_shape (draft->style->font, notation->signs[1], 0);
  double gap = notation->divisor_is_left ? division->gap / 2 : division->gap;
  double room =
      division->divisor.width + 2 * gap + first->metrics.advance * draft->style->font_size;
  SurdBounds sides =
      working_above (division, gap / 2 + fmax (level_bottom (division, &division->divisor),
                                               level_bottom (division, &division->result)));
  double x = place_working (division, sides.left, notation->divisor_is_left ? room : 0);
  double end = x + sides.right;

  if (notation->divisor_is_left)
    {
      double start = x + sides.left - room;

      place_level (division, &division->divisor, start);
      surd_draft_add_run (draft, first, start + division->divisor.width + gap, division->baseline);
    }
  else
    {
      surd_draft_add_run (draft, first, end + gap, division->baseline);
      end += room;
      place_level (division, &division->divisor, end - division->divisor.width);
    }

  end += gap + surd_draft_add_run (draft, second, end + gap, division->baseline)->width;
  place_level (division, &division->result, end + gap);
}

static const Notation notations[] = {
  { "lefttop", draw_bracketed, .result_is_on_top = TRUE, .divisor_is_left = TRUE },
  { "stackedrightright", draw_ruled, .reach = TO_BOTTOM },
  { "mediumstackedrightright", draw_ruled, .reach = TO_RESULT },
  { "shortstackedrightright", draw_ruled, .reach = TO_DIVISOR },
  { "righttop", draw_ruled, .result_is_on_top = TRUE },
  { "left/\\right", draw_in_line, .divisor_is_left = TRUE, .signs = { "/", "\\" } },
  { "left)(right", draw_in_line, .divisor_is_left = TRUE, .signs = { ")", "(" } },
  { ":right=right", draw_in_line, .signs = { ":", "=" } },
  { "stackedleftleft", draw_ruled, .divisor_is_left = TRUE, .reach = TO_BOTTOM },
  { "stackedleftlinetop", draw_ruled, .result_is_on_top = TRUE, .divisor_is_left = TRUE },
};

static const Notation *
find_notation (const SurdStyled *styled)
{
  const char *name = surd_styled_get_attribute (styled, SURD_ATTRIBUTE_LONGDIVSTYLE);

  for (guint i = 0; i < G_N_ELEMENTS (notations); i++)
    if (surd_value_is (name, notations[i].name))
      return &notations[i];

  return &notations[0];
}

static void
arrange_apart (SurdStack *stack, SurdDraft *draft, guint child)
{
  surd_stack_init (stack, draft, child);
  surd_stack_read (stack, child + 1);
  surd_stack_arrange (stack);
}

static void
arrange_working (Division *division)
{
  SurdStack *working = &division->working;
  gboolean has_bar = division->notation->result_is_on_top;
  SurdStackRow bar = { SURD_STACK_LINE, .descent = division->thickness };
  guint n_result_rows;

  surd_stack_init (working, division->draft, has_bar ? RESULT : DIVIDEND);
  surd_stack_read (working, DIVIDEND);
  n_result_rows = working->rows->len;
  if (has_bar)
    g_array_append_val (working->rows, bar);
  surd_stack_read (working, G_MAXUINT);
  surd_stack_arrange (working);

  division->bar = has_bar ? surd_stack_get_row (working, n_result_rows)->y : 0;
  division->baseline = first_baseline (working, n_result_rows + has_bar);
}

void
surd_lay_out_long_division (SurdDraft *draft)
{
  Division division = { draft, find_notation (draft->styled),
                        .gap = GAP * draft->style->font_size };

  surd_follow (draft, RULE);
  surd_note (draft, N_ ("Notation"),
             _ ("The first child is the divisor, and the second the result. They are placed in "
                "the style “%s”."),
             division.notation->name);
  if (draft->styled->n_children <= DIVIDEND)
    surd_note (draft, N_ ("Wrong number of children"), "%s",
               _ ("mlongdiv takes a divisor, a result and a dividend. What it lacks is left "
                  "blank."));
  division.thickness = surd_sum (draft, N_ ("Thickness of the lines"),
                                 surd_constant (draft, FRACTION_RULE_THICKNESS));

  arrange_apart (&division.divisor, draft, DIVISOR);
  if (!division.notation->result_is_on_top)
    arrange_apart (&division.result, draft, RESULT);
  arrange_working (&division);
  division.notation->draw (&division);
  surd_stack_align (&division.working);

  surd_stack_clear (&division.working);
  surd_stack_clear (&division.divisor);
  surd_stack_clear (&division.result);
}
