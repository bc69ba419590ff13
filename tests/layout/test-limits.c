/* MathML Core, "Underscripts and Overscripts". Where the text leaves a script's ink out of its
 * shift, these tests put it in. */

#include "support/reference.h"
#include "support/rule.h"

#define BASE SPACE (base, 50, 40, 10)
#define SCRIPTS SPACE (under, 80, 25, 5) SPACE (over, 30, 15, 8)
#define LIMITS(attributes, base) "<munderover id='s' " attributes ">" base SCRIPTS "</munderover>"

/* An embellished operator of the same size as BASE. */
#define OPERATOR(attributes, text)                                                                 \
  "<mpadded id='base' width='50px' height='40px' depth='10px'><mo lspace='0px' "                   \
  "rspace='0px' " attributes ">" text "</mo></mpadded>"
#define LARGE OPERATOR ("largeop='true'", "")
#define ARROW OPERATOR ("", "→")
#define MOVABLE OPERATOR ("movablelimits='true'", "")

static const Rule rules[] = {
  { "centres-its-children",
    LIMITS ("", BASE),
    { { "s", WIDTH, 80 },
      { "s", INTRINSIC_WIDTH, 80 },
      { "base", X, 15 },
      { "under", X, 0 },
      { "over", X, 25 } } },
  { "centres-in-a-css-width",
    LIMITS ("style='width: 100px'", BASE),
    { { "base", X, 25 }, { "under", X, 10 } } },
  { "under-keeps-the-bar-gap",
    "<munder id='s'>" BASE SPACE (under, 80, 25, 5) "</munder>",
    { { "under", Y, 10 + 3 + 25 }, { "s", DESCENT, 38 + 5 + 2 }, { "s", ASCENT, 40 } },
    { SET (UNDERBAR_VERTICAL_GAP, 3), SET (UNDERBAR_EXTRA_DESCENDER, 2),
      SET (OVERBAR_EXTRA_ASCENDER, 9) } },
  { "over-keeps-the-bar-gap",
    "<mover id='s'>" BASE SPACE (over, 30, 15, 8) "</mover>",
    { { "over", Y, -(40 + 3 + 8) }, { "s", ASCENT, 51 + 15 + 2 }, { "s", DESCENT, 10 } },
    { SET (OVERBAR_VERTICAL_GAP, 3), SET (OVERBAR_EXTRA_ASCENDER, 2),
      SET (UNDERBAR_EXTRA_DESCENDER, 9) } },
  { "accents-have-no-gap",
    LIMITS ("accent='TRUE' accentunder='true'", BASE),
    { { "under", Y, 10 + 25 }, { "over", Y, -(40 + 8) } },
    { SET (UNDERBAR_VERTICAL_GAP, 3), SET (OVERBAR_VERTICAL_GAP, 3),
      SET (ACCENT_BASE_HEIGHT, 30) } },
  { "accent-stays-above-the-base-height",
    LIMITS ("accent='true'", BASE),
    { { "over", Y, -(70 + 8) } },
    { SET (ACCENT_BASE_HEIGHT, 70) } },
  { "large/keeps-the-gaps",
    LIMITS ("", LARGE),
    { { "under", Y, 10 + 3 + 25 },
      { "over", Y, -(40 + 4 + 8) },
      { "s", ASCENT, 52 + 15 },
      { "s", DESCENT, 38 + 5 } },
    { SET (LOWER_LIMIT_GAP_MIN, 3), SET (UPPER_LIMIT_GAP_MIN, 4), SET (OVERBAR_EXTRA_ASCENDER, 9),
      SET (UNDERBAR_EXTRA_DESCENDER, 9) } },
  { "large/keeps-the-baseline-distances",
    LIMITS ("", LARGE),
    { { "under", Y, 10 + 60 }, { "over", Y, -(40 + 70) } },
    { SET (LOWER_LIMIT_BASELINE_DROP_MIN, 60), SET (UPPER_LIMIT_BASELINE_RISE_MIN, 70) } },

  /* The text swaps these two constants; OpenType, which defines them, does not. */
  { "stretchy/keeps-the-gaps",
    LIMITS ("", ARROW),
    { { "under", Y, 10 + 3 + 25 }, { "over", Y, -(40 + 4 + 8) } },
    { SET (STRETCH_STACK_GAP_BELOW_MIN, 3), SET (STRETCH_STACK_GAP_ABOVE_MIN, 4) } },
  { "stretchy/takes-the-standard-shifts",
    LIMITS ("", ARROW),
    { { "under", Y, 10 + 60 }, { "over", Y, -(40 + 70) } },
    { SET (STRETCH_STACK_BOTTOM_SHIFT_DOWN, 60), SET (STRETCH_STACK_TOP_SHIFT_UP, 70) } },
  { "movable/become-scripts-inline",
    LIMITS ("", MOVABLE),
    { { "under", X, 50 }, { "over", X, 50 }, { "under", Y, 25 }, { "over", Y, -40 } } },
  { "movable/lone-overscript-is-a-superscript",
    "<mover>" MOVABLE SPACE (over, 30, 15, 8) "</mover>",
    { { "over", X, 50 }, { "over", Y, -40 } } },
  { "movable/stay-in-display-style",
    LIMITS ("displaystyle='true'", MOVABLE),
    { { "under", X, 0 }, { "over", X, 25 } } },
};

static void
test_follow_the_slant_of_a_large_operator (void)
{
  g_autoptr (Formula) formula =
      formula_new (LIMITS ("displaystyle='true'", "<mo id='base'>∫</mo>"));
  ReferenceGlyph integral =
      reference_variant (MATH_FONT, U'∫', HB_DIRECTION_BTT, CONSTANT (DISPLAY_OPERATOR_MIN_HEIGHT));
  double middle = formula_measure (formula, "base", X) + integral.advance / 2;

  assert_measure (formula, "under", X, middle - 40 - integral.italic_correction / 2);
  assert_measure (formula, "over", X, middle - 15 + integral.italic_correction / 2);
}

static void
test_overscript_hangs_from_its_attachment (void)
{
  g_autoptr (Formula) formula =
      formula_new ("<mover accent='true'>" SPACE (base, 200, 40, 0) "<mi id='over'>f</mi></mover>");

  assert_measure (formula, "over", X,
                  100 - reference_glyph (MATH_FONT, U'𝑓').top_accent_attachment);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/limits", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/limits/follow-the-slant-of-a-large-operator",
                   test_follow_the_slant_of_a_large_operator);
  g_test_add_func ("/layout/limits/overscript-hangs-from-its-attachment",
                   test_overscript_hangs_from_its_attachment);

  return g_test_run ();
}
