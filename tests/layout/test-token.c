/* MathML Core, "Token Elements" and "The math-auto transform". */

#include "support/reference.h"

static void
assert_draws (const char *markup, const char *profile, const gunichar *characters)
{
  g_autoptr (Formula) formula = formula_new_with (markup, (FormulaOptions){ .profile = profile });
  const SurdRun *run = formula_nth (formula, 1)->marks->run;
  guint n = 0;

  g_test_message ("%s", markup);
  for (; characters[n] != 0 && n < run->n_glyphs; n++)
    g_assert_cmpuint (run->glyphs[n].index, ==, reference_glyph (MATH_FONT, characters[n]).index);
  g_assert_cmpuint (characters[n], ==, 0);
  g_assert_cmpuint (run->n_glyphs, ==, n);
}

static void
test_single_glyph_has_the_metrics_of_the_font (void)
{
  static const char *const fonts[] = { MATH_FONT, "TeX Gyre Pagella Math" };

  for (gsize i = 0; i < G_N_ELEMENTS (fonts); i++)
    {
      g_autoptr (Formula) formula =
          formula_new_with ("<mi id='t'>f</mi>", (FormulaOptions){ .font = fonts[i] });
      ReferenceGlyph f = reference_glyph (fonts[i], U'𝑓');

      assert_measure (formula, "t", WIDTH, f.advance);
      assert_measure (formula, "t", INTRINSIC_WIDTH, f.advance);
      assert_measure (formula, "t", ASCENT, f.ascent);
      assert_measure (formula, "t", DESCENT, f.descent);
      assert_measure (formula, "t", INK_ASCENT, f.ascent);
      assert_measure (formula, "t", INK_DESCENT, f.descent);
      assert_measure (formula, "t", ITALIC_CORRECTION, f.italic_correction);
      assert_measure (formula, "t", TOP_ACCENT_ATTACHMENT, f.top_accent_attachment);
    }
}

static void
test_several_glyphs_have_no_correction (void)
{
  g_autoptr (Formula) formula = formula_new ("<mi id='t'>𝑔𝑓</mi>");
  ReferenceGlyph g = reference_glyph (MATH_FONT, U'𝑔');
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  assert_measure (formula, "t", WIDTH, g.advance + f.advance);
  assert_measure (formula, "t", ASCENT, fmax (g.ascent, f.ascent));
  assert_measure (formula, "t", ITALIC_CORRECTION, 0);
  assert_measure (formula, "t", TOP_ACCENT_ATTACHMENT, (g.advance + f.advance) / 2);
}

static void
test_metrics_are_unhinted (void)
{
  g_autoptr (Formula) formula =
      formula_new_with ("<mn id='t'>7</mn>", (FormulaOptions){ .size = 7 });

  assert_measure (formula, "t", WIDTH, reference_glyph (MATH_FONT, '7').advance * 7 / EM);
  assert_measure (formula, "t", ASCENT, reference_glyph (MATH_FONT, '7').ascent * 7 / EM);
}

static void
test_lone_letters_are_italic (void)
{
  assert_draws ("<mi>x</mi>", "core", U"𝑥");
  assert_draws ("<mi>h</mi>", "core", U"ℎ");
  assert_draws ("<mi>&alpha;</mi>", "core", U"𝛼");
  assert_draws ("<mi mathvariant='bold'>x</mi>", "core", U"𝑥");
}

static void
test_other_text_is_upright (void)
{
  assert_draws ("<mi>cos</mi>", "core", U"cos");
  assert_draws ("<mi>∞</mi>", "core", U"∞");
  assert_draws ("<mi mathvariant='NORMAL'>x</mi>", "core", U"x");
  assert_draws ("<mn>x</mn>", "core", U"x");
  assert_draws ("<mo>x</mo>", "core", U"x");
  assert_draws ("<mtext>x</mtext>", "core", U"x");
  assert_draws ("<ms lquote='['>x</ms>", "core", U"x");
}

static void
test_text_transform_changes_the_characters (void)
{
  assert_draws ("<mi style='text-transform: none'>x</mi>", "core", U"x");
  assert_draws ("<mn style='text-transform: math-auto'>x</mn>", "core", U"𝑥");
  assert_draws ("<mtext style='text-transform: uppercase'>ab</mtext>", "core", U"AB");
  assert_draws ("<mtext style='text-transform: lowercase'>AB</mtext>", "core", U"ab");
  assert_draws ("<mtext style='text-transform: capitalize'>ab cd</mtext>", "core", U"Ab Cd");
}

static void
test_white_space_collapses (void)
{
  assert_draws ("<mtext>\n a \t b </mtext>", "core", U"a b");
}

static void
test_white_space_defeats_italics_unless_trimmed (void)
{
  assert_draws ("<mi> x </mi>", "core", U"x");
  assert_draws ("<mi> x </mi>", "full", U"𝑥");
}

static void
test_invisible_operators_take_no_room (void)
{
  g_autoptr (Formula) formula = formula_new ("<mn/><mo>&InvisibleTimes;</mo><mo>&af;</mo><mn/>");

  assert_measure (formula, "math", WIDTH, 0);
  assert_measure (formula, "math", ASCENT, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/token/single-glyph-has-the-metrics-of-the-font",
                   test_single_glyph_has_the_metrics_of_the_font);
  g_test_add_func ("/layout/token/several-glyphs-have-no-correction",
                   test_several_glyphs_have_no_correction);
  g_test_add_func ("/layout/token/metrics-are-unhinted", test_metrics_are_unhinted);
  g_test_add_func ("/layout/token/lone-letters-are-italic", test_lone_letters_are_italic);
  g_test_add_func ("/layout/token/other-text-is-upright", test_other_text_is_upright);
  g_test_add_func ("/layout/token/text-transform-changes-the-characters",
                   test_text_transform_changes_the_characters);
  g_test_add_func ("/layout/token/white-space-collapses", test_white_space_collapses);
  g_test_add_func ("/layout/token/white-space-defeats-italics-unless-trimmed",
                   test_white_space_defeats_italics_unless_trimmed);
  g_test_add_func ("/layout/token/invisible-operators-take-no-room",
                   test_invisible_operators_take_no_room);

  return g_test_run ();
}
