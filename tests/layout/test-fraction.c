/* MathML Core, "Fractions <mfrac>". */

#include "support/reference.h"
#include "support/rule.h"

#define FRACTION(attributes)                                                                       \
  "<mfrac id='f' " attributes ">" SPACE (n, 40, 10, 20) SPACE (d, 100, 30, 5) "</mfrac>"
#define DISPLAY "displaystyle='true'"
#define STACK "linethickness='0' "

static const Rule rules[] = {
  { "centres-inside-its-padding",
    FRACTION (""),
    { { "f", WIDTH, 1 + 100 + 1 },
      { "f", INTRINSIC_WIDTH, 1 + 100 + 1 },
      { "n", X, 1 + 30 },
      { "d", X, 1 } },
    { SET (FRACTION_RULE_THICKNESS, 4) } },
  { "centres-in-a-css-width",
    FRACTION ("style='width: 200px'"),
    { { "n", X, 1 + 80 }, { "d", X, 1 + 50 } },
    { SET (FRACTION_RULE_THICKNESS, 4) } },
  { "takes-the-standard-shifts",
    FRACTION (""),
    { { "n", Y, -70 }, { "d", Y, 80 }, { "f", ASCENT, 70 + 10 }, { "f", DESCENT, 80 + 5 } },
    { SET (FRACTION_RULE_THICKNESS, 4), SET (FRACTION_NUMERATOR_SHIFT_UP, 70),
      SET (FRACTION_DENOMINATOR_SHIFT_DOWN, 80) } },
  { "takes-the-display-shifts",
    FRACTION (DISPLAY),
    { { "n", Y, -70 }, { "d", Y, 80 } },
    { SET (FRACTION_RULE_THICKNESS, 4), SET (FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP, 70),
      SET (FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN, 80) } },
  { "keeps-gaps-from-the-bar",
    FRACTION (""),
    { { "n", Y, -(25 + 2 + 7 + 20) }, { "d", Y, 2 + 9 + 30 - 25 } },
    { SET (FRACTION_RULE_THICKNESS, 4), SET (AXIS_HEIGHT, 25), SET (FRACTION_NUMERATOR_GAP_MIN, 7),
      SET (FRACTION_DENOMINATOR_GAP_MIN, 9) } },
  { "keeps-the-display-gaps",
    FRACTION (DISPLAY),
    { { "n", Y, -(2 + 7 + 20) }, { "d", Y, 2 + 9 + 30 } },
    { SET (FRACTION_RULE_THICKNESS, 4), SET (FRACTION_NUM_DISPLAY_STYLE_GAP_MIN, 7),
      SET (FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN, 9) } },
  { "descent-is-never-negative",
    FRACTION (""),
    { { "f", DESCENT, 0 } },
    { SET (FRACTION_RULE_THICKNESS, 4), SET (AXIS_HEIGHT, 200),
      SET (FRACTION_DENOMINATOR_SHIFT_DOWN, -200) } },
  { "thickness/is-a-length", FRACTION ("linethickness='0.1em'"), { { "n", Y, -(5 + 20) } } },
  { "thickness/percentage-is-of-the-default",
    FRACTION ("linethickness='300%'"),
    { { "n", Y, -(6 + 20) } },
    { SET (FRACTION_RULE_THICKNESS, 4) } },
  { "thickness/invalid-is-the-default",
    FRACTION ("linethickness='thick'"),
    { { "n", Y, -(2 + 20) } },
    { SET (FRACTION_RULE_THICKNESS, 4) } },
  { "thickness/negative-makes-a-stack",
    FRACTION ("linethickness='-1px'"),
    { { "n", Y, -70 } },
    { SET (STACK_TOP_SHIFT_UP, 70) } },
  { "stack/takes-the-standard-shifts",
    FRACTION (STACK),
    { { "n", Y, -70 },
      { "d", Y, 80 },
      { "f", ASCENT, 70 + 10 },
      { "f", DESCENT, 80 + 5 },
      { "n", X, 1 + 30 } },
    { SET (STACK_TOP_SHIFT_UP, 70), SET (STACK_BOTTOM_SHIFT_DOWN, 80) } },
  { "stack/takes-the-display-shifts",
    FRACTION (STACK DISPLAY),
    { { "n", Y, -70 }, { "d", Y, 80 } },
    { SET (STACK_TOP_DISPLAY_STYLE_SHIFT_UP, 70),
      SET (STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN, 80) } },
  { "stack/shares-a-missing-gap",
    FRACTION (STACK),
    { { "n", Y, -(20 + 8) }, { "d", Y, 30 + 8 } },
    { SET (STACK_TOP_SHIFT_UP, 20), SET (STACK_BOTTOM_SHIFT_DOWN, 30), SET (STACK_GAP_MIN, 16) } },
  { "stack/keeps-the-display-gap",
    FRACTION (STACK DISPLAY),
    { { "n", Y, -(16 + 20 + 30) / 2.0 }, { "d", Y, (16 + 20 + 30) / 2.0 } },
    { SET (STACK_DISPLAY_STYLE_GAP_MIN, 16) } },
};

static void
test_bar_is_on_the_axis (void)
{
  g_autoptr (Formula) formula = formula_new (FRACTION ("style='width: 200px'"));
  const SurdMark *bar = formula_find_mark (formula, "f", SURD_MARK_RULE);
  SurdPoint content = formula_find (formula, "f")->content;

  assert_near (bar->height, CONSTANT (FRACTION_RULE_THICKNESS));
  assert_near (content.y + bar->at.y + bar->height / 2, -CONSTANT (AXIS_HEIGHT));
  assert_near (content.x + bar->at.x, 1);
  assert_near (bar->width, 200);
}

static void
test_stack_has_no_bar (void)
{
  g_autoptr (Formula) formula = formula_new (FRACTION (STACK));

  g_assert_null (formula_find_mark (formula, "f", SURD_MARK_RULE));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/fraction", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/fraction/bar-is-on-the-axis", test_bar_is_on_the_axis);
  g_test_add_func ("/layout/fraction/stack-has-no-bar", test_stack_has_no_bar);

  return g_test_run ();
}
