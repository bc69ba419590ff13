/* MathML Core, "Subscripts and Superscripts" and "Prescripts and Tensor Indices". */

#include "support/reference.h"
#include "support/rule.h"

#define BASE SPACE (base, 50, 40, 10)
#define SUB SPACE (sub, 20, 25, 5)
#define SUP SPACE (sup, 30, 15, 8)
#define MSUB "<msub id='s'>" BASE SUB "</msub>"
#define MSUP "<msup id='s'>" BASE SUP "</msup>"
#define MSUBSUP "<msubsup id='s'>" BASE SUB SUP "</msubsup>"
#define SECOND_PAIR SPACE (sub2, 12, 60, 1) SPACE (sup2, 6, 2, 3)
#define MULTI(scripts) "<mmultiscripts id='s'>" BASE scripts "</mmultiscripts>"

static const Rule rules[] = {
  { "sub/takes-the-standard-shift",
    MSUB,
    { { "sub", X, 50 },
      { "sub", Y, 70 },
      { "s", WIDTH, 50 + 20 + 4 },
      { "s", INTRINSIC_WIDTH, 50 + 20 + 4 },
      { "s", ASCENT, 40 },
      { "s", DESCENT, 70 + 5 } },
    { SET (SUBSCRIPT_SHIFT_DOWN, 70), SET (SPACE_AFTER_SCRIPT, 4) } },
  { "sub/top-stays-low", MSUB, { { "sub", Y, 25 - 3 } }, { SET (SUBSCRIPT_TOP_MAX, 3) } },
  { "sub/drops-with-its-base",
    MSUB,
    { { "sub", Y, 10 + 33 } },
    { SET (SUBSCRIPT_BASELINE_DROP_MIN, 33) } },
  { "sup/takes-the-standard-shift",
    MSUP,
    { { "sup", X, 50 },
      { "sup", Y, -70 },
      { "s", WIDTH, 50 + 30 + 4 },
      { "s", ASCENT, 70 + 15 },
      { "s", DESCENT, 10 } },
    { SET (SUPERSCRIPT_SHIFT_UP, 70), SET (SUPERSCRIPT_SHIFT_UP_CRAMPED, 90),
      SET (SPACE_AFTER_SCRIPT, 4) } },
  { "sup/takes-the-cramped-shift",
    "<mrow style='math-shift: compact'>" MSUP "</mrow>",
    { { "sup", Y, -60 } },
    { SET (SUPERSCRIPT_SHIFT_UP, 70), SET (SUPERSCRIPT_SHIFT_UP_CRAMPED, 60) } },
  { "sup/bottom-stays-high",
    MSUP,
    { { "sup", Y, -(55 + 8) } },
    { SET (SUPERSCRIPT_BOTTOM_MIN, 55) } },
  { "sup/rises-with-its-base",
    MSUP,
    { { "sup", Y, -(40 - 6) } },
    { SET (SUPERSCRIPT_BASELINE_DROP_MAX, 6) } },

  /* Before these are parted, the subscript's top is on the baseline and the superscript's bottom is
     32 above it. */
  { "both/wide-gap-is-left-alone",
    MSUBSUP,
    { { "sub", Y, 25 }, { "sup", Y, -40 }, { "s", WIDTH, 50 + 30 } },
    { SET (SUB_SUPERSCRIPT_GAP_MIN, 30), SET (SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT, 99) } },
  { "both/superscript-rises-first",
    MSUBSUP,
    { { "sub", Y, 25 }, { "sup", Y, -(40 + 10) } },
    { SET (SUB_SUPERSCRIPT_GAP_MIN, 32 + 10), SET (SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT, 99) } },
  { "both/subscript-drops-for-the-rest",
    MSUBSUP,
    { { "sub", Y, 25 + 6 },
      { "sup", Y, -(40 + 4) },
      { "s", ASCENT, 44 + 15 },
      { "s", DESCENT, 31 + 5 } },
    { SET (SUB_SUPERSCRIPT_GAP_MIN, 32 + 10),
      SET (SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT, 32 + 4) } },
  { "right-to-left-scripts-are-on-the-left",
    "<math dir='rtl'>" MSUBSUP "</math>",
    { { "base", X, 4 + 30 }, { "sup", X, 4 }, { "sub", X, 4 + 10 } },
    { SET (SPACE_AFTER_SCRIPT, 4) } },
  { "multi/base-alone",
    MULTI (""),
    { { "s", WIDTH, 50 }, { "s", ASCENT, 40 }, { "s", DESCENT, 10 } },
    { SET (SPACE_AFTER_SCRIPT, 4), SET (SUBSCRIPT_SHIFT_DOWN, 70) } },
  { "multi/one-pair-is-msubsup",
    MULTI (SUB SUP),
    { { "sub", Y, 25 }, { "sup", Y, -40 }, { "s", WIDTH, 50 + 30 + 4 } },
    { SET (SPACE_AFTER_SCRIPT, 4) } },
  { "multi/pairs-share-their-shifts",
    MULTI (SUB SUP SECOND_PAIR),
    { { "sub", Y, 60 },
      { "sub2", Y, 60 },
      { "sup2", Y, -40 },
      { "sub2", X, 50 + 30 + 4 },
      { "sup2", X, 50 + 30 + 4 },
      { "s", DESCENT, 60 + 5 },
      { "s", WIDTH, 50 + 30 + 4 + 12 + 4 } },
    { SET (SPACE_AFTER_SCRIPT, 4) } },
  { "multi/prescripts-align-at-their-ends",
    MULTI ("<mprescripts id='p'/>" SUB SUP SECOND_PAIR),
    { { "sub", X, 4 + 10 },
      { "sup", X, 4 },
      { "sub2", X, 34 + 4 },
      { "sup2", X, 34 + 4 + 6 },
      { "base", X, 34 + 4 + 12 },
      { "p", X, 34 + 4 + 12 },
      { "s", WIDTH, 50 + 50 } },
    { SET (SPACE_AFTER_SCRIPT, 4) } },
};

static void
assert_scripts_at (const char *base, double sub, double sup)
{
  static const char *const elements[] = { "msubsup", "mmultiscripts" };

  for (gsize i = 0; i < G_N_ELEMENTS (elements); i++)
    {
      g_autofree char *markup =
          g_strdup_printf ("<math display='block'><%s id='s'>%s" SUB SUP "</%s></math>",
                           elements[i], base, elements[i]);
      g_autoptr (Formula) formula = formula_new (markup);
      double start = formula_measure (formula, "s", X);

      assert_measure (formula, "sub", X, start + sub);
      assert_measure (formula, "sup", X, start + sup);
      assert_measure (formula, "s", WIDTH,
                      fmax (sub + 20, sup + 30) + CONSTANT (SPACE_AFTER_SCRIPT));
    }
}

static void
test_superscript_clears_a_slanted_base (void)
{
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  assert_scripts_at ("<mi>f</mi>", f.advance, f.advance + f.italic_correction);
}

static void
test_subscript_tucks_under_a_large_operator (void)
{
  ReferenceGlyph integral =
      reference_variant (MATH_FONT, U'∫', HB_DIRECTION_BTT, CONSTANT (DISPLAY_OPERATOR_MIN_HEIGHT));

  assert_scripts_at ("<mo>∫</mo>", integral.advance - integral.italic_correction, integral.advance);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/scripts", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/scripts/superscript-clears-a-slanted-base",
                   test_superscript_clears_a_slanted_base);
  g_test_add_func ("/layout/scripts/subscript-tucks-under-a-large-operator",
                   test_subscript_tucks_under_a_large_operator);

  return g_test_run ();
}
