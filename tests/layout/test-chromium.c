/* Each of Chromium's departures, beside what MathML Core says of the same markup. */

#include "support/reference.h"

static void
assert_departs (const char *markup, Measure measure, double in_core, double in_chromium)
{
  g_autoptr (Formula) core = formula_new (markup);
  g_autoptr (Formula) chromium =
      formula_new_with (markup, (FormulaOptions){ .profile = "chromium" });

  g_assert_cmpfloat (fabs (in_core - in_chromium), >, 0.01);
  assert_measure (core, "t", measure, in_core);
  assert_measure (chromium, "t", measure, in_chromium);
}

static void
test_text_has_no_italic_correction (void)
{
  assert_departs ("<mi id='t'>f</mi>", ITALIC_CORRECTION,
                  reference_glyph (MATH_FONT, U'𝑓').italic_correction, 0);
}

static void
test_operators_take_their_widest_width (void)
{
  assert_departs ("<mo id='t'>(</mo><mn/>", WIDTH, reference_glyph (MATH_FONT, '(').advance,
                  reference_widest (MATH_FONT, '('));
  assert_departs ("<msqrt id='t'><mn/></msqrt>", WIDTH, reference_glyph (MATH_FONT, U'√').advance,
                  reference_widest (MATH_FONT, U'√'));
}

static void
test_inline_operators_keep_their_width (void)
{
  assert_departs ("<mover>" SPACE (a, 900, 0, 0) "<mo id='t' scriptlevel='0'>→</mo></mover>", WIDTH,
                  900, reference_glyph (MATH_FONT, U'→').advance);
}

static void
test_italic_has_upright_ink (void)
{
  assert_departs ("<mi id='t'>f</mi>", INK_DESCENT, reference_glyph (MATH_FONT, U'𝑓').descent,
                  reference_glyph (MATH_FONT, 'f').descent);
}

static void
test_rows_include_their_baseline (void)
{
  assert_departs ("<mrow id='t'><mo>=</mo></mrow>", DESCENT,
                  reference_glyph (MATH_FONT, '=').descent, 0);
}

static void
test_solidus_has_medium_space (void)
{
  assert_departs ("<mn/><mo id='t'>/</mo><mn/>", LSPACE, 0, EM * 4 / 18);
  assert_departs ("<mn/><mo id='t'>/</mo><mn/>", RSPACE, 0, EM * 4 / 18);
}

static void
test_top_accent_attachment_is_ignored (void)
{
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  assert_departs ("<mover accent='true'>" SPACE (a, 200, 0, 0) "<mi id='t'>f</mi></mover>", X,
                  100 - f.top_accent_attachment, 100 - f.advance / 2);
}

static void
test_scripts_are_sized_without_italic_correction (void)
{
  ReferenceGlyph integral =
      reference_variant (MATH_FONT, U'∫', HB_DIRECTION_BTT, CONSTANT (DISPLAY_OPERATOR_MIN_HEIGHT));
  double width = integral.advance + 200 + CONSTANT (SPACE_AFTER_SCRIPT);

  assert_departs ("<msub id='t' displaystyle='true'><mo>∫</mo>" SPACE (a, 200, 0, 0) "</msub>",
                  WIDTH, width - integral.italic_correction, width);
}

static void
test_form_comes_from_own_siblings (void)
{
  assert_departs ("<mspace/><mo id='t'>-</mo><mn/>", FORM, SURD_FORM_PREFIX, SURD_FORM_INFIX);
  assert_departs ("<mn/><msub><mo id='t'>-</mo><mn/></msub><mn/>", FORM, SURD_FORM_INFIX,
                  SURD_FORM_PREFIX);
}

static void
test_ink_is_the_margin_box (void)
{
  double ink = 200 + CONSTANT (SUBSCRIPT_BASELINE_DROP_MIN);

  assert_departs ("<msub><mspace depth='200px' style='margin-bottom: 9px'/><mn id='t'/></msub>", Y,
                  ink, ink + 9);
}

static void
test_scripts_are_enclosed_on_their_own_side (void)
{
  /* The subscript's top stays at subscriptTopMax, above a base that has no height. */
  assert_departs ("<msub id='t'><mspace/>" SPACE (a, 0, 200, 0) "</msub>", ASCENT,
                  CONSTANT (SUBSCRIPT_TOP_MAX), 0);
}

static void
test_index_is_raised_by_the_height_of_the_surd (void)
{
  ReferenceGlyph surd = reference_glyph (MATH_FONT, U'√');
  double height = surd.ascent + surd.descent;
  double descent = height - CONSTANT (RADICAL_VERTICAL_GAP) - CONSTANT (RADICAL_RULE_THICKNESS);
  double raise = CONSTANT (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT);

  assert_departs ("<mroot><mspace/><mspace id='t'/></mroot>", Y,
                  descent - raise * (height + CONSTANT (RADICAL_EXTRA_ASCENDER)),
                  descent - raise * height);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/chromium/text-has-no-italic-correction",
                   test_text_has_no_italic_correction);
  g_test_add_func ("/layout/chromium/operators-take-their-widest-width",
                   test_operators_take_their_widest_width);
  g_test_add_func ("/layout/chromium/inline-operators-keep-their-width",
                   test_inline_operators_keep_their_width);
  g_test_add_func ("/layout/chromium/italic-has-upright-ink", test_italic_has_upright_ink);
  g_test_add_func ("/layout/chromium/rows-include-their-baseline",
                   test_rows_include_their_baseline);
  g_test_add_func ("/layout/chromium/solidus-has-medium-space", test_solidus_has_medium_space);
  g_test_add_func ("/layout/chromium/top-accent-attachment-is-ignored",
                   test_top_accent_attachment_is_ignored);
  g_test_add_func ("/layout/chromium/scripts-are-sized-without-italic-correction",
                   test_scripts_are_sized_without_italic_correction);
  g_test_add_func ("/layout/chromium/form-comes-from-own-siblings",
                   test_form_comes_from_own_siblings);
  g_test_add_func ("/layout/chromium/ink-is-the-margin-box", test_ink_is_the_margin_box);
  g_test_add_func ("/layout/chromium/scripts-are-enclosed-on-their-own-side",
                   test_scripts_are_enclosed_on_their_own_side);
  g_test_add_func ("/layout/chromium/index-is-raised-by-the-height-of-the-surd",
                   test_index_is_raised_by_the_height_of_the_surd);

  return g_test_run ();
}
