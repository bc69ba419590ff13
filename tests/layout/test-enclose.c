/* MathML 3, 3.3.9 "Enclose Expression Inside Notation <menclose>". */

#include "support/rule.h"

#define ENCLOSE(attributes) "<menclose id='e' " attributes ">" SPACE (c, 50, 30, 10) "</menclose>"
#define IN_FULL                                                                                    \
  { SET (OVERBAR_RULE_THICKNESS, 2), SET (OVERBAR_VERTICAL_GAP, 7),                                \
    SET (UNDERBAR_VERTICAL_GAP, 9) },                                                              \
      "full"

/* A gap of three rules, the line, and one rule to spare. */
#define SIDE (5 * 2)

static const Rule rules[] = {
  { "box",
    ENCLOSE ("notation='box'"),
    { { "c", X, SIDE },
      { "e", WIDTH, 50 + 2 * SIDE },
      { "e", ASCENT, 30 + 7 + 2 + 2 },
      { "e", INK_DESCENT, 10 + 9 + 2 } },
    IN_FULL },
  { "notations-overlap",
    ENCLOSE ("notation=' left box  roundedbox box'"),
    { { "e", WIDTH, 50 + 2 * SIDE } },
    IN_FULL },
  { "left-takes-room-on-one-side",
    ENCLOSE ("notation='left'"),
    { { "c", X, SIDE }, { "e", WIDTH, 50 + SIDE } },
    IN_FULL },
  { "left-stays-left-in-right-to-left",
    ENCLOSE ("notation='left' dir='rtl'"),
    { { "c", X, SIDE }, { "e", WIDTH, 50 + SIDE } },
    IN_FULL },
  { "strikes-take-no-width",
    ENCLOSE ("notation='horizontalstrike updiagonalstrike'"),
    { { "c", X, 0 }, { "e", WIDTH, 50 } },
    IN_FULL },
  { "circle-clears-the-corners",
    ENCLOSE ("notation='circle'"),
    { { "e", WIDTH, (50 + 2 * 2) * G_SQRT2 + 3 * 2 } },
    IN_FULL },
  { "long-division-by-default", ENCLOSE (""), { { "e", INK_ASCENT, 30 + 7 + 2 } }, IN_FULL },
  { "unknown-is-ignored",
    ENCLOSE ("notation='wavy'"),
    { { "e", WIDTH, 50 }, { "e", ASCENT, 30 } },
    IN_FULL },
  { "core-has-none", ENCLOSE ("notation='box'"), { { "e", WIDTH, 50 } } },
};

static void
test_radical_is_a_square_root (void)
{
  g_autoptr (Formula) formula = formula_new_with (
      ENCLOSE ("notation='radical'") "<msqrt id='r'>" SPACE (b, 50, 30, 10) "</msqrt>",
      (FormulaOptions){ "full" });

  assert_measure (formula, "e", WIDTH, formula_measure (formula, "r", WIDTH));
  assert_measure (formula, "e", ASCENT, formula_measure (formula, "r", ASCENT));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/enclose", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/enclose/radical-is-a-square-root", test_radical_is_a_square_root);

  return g_test_run ();
}
