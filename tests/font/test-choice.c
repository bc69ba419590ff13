/* Which font draws a character, and how it is shaped. */

#include <fontconfig/fontconfig.h>
#include <unistd.h>

#include "support/folder.h"
#include "support/reference.h"

static const SurdRun *
run_of (const Formula *formula, const char *id)
{
  return formula_find_mark (formula, id, SURD_MARK_TEXT)->run;
}

static void
test_default_is_latin_modern_math (void)
{
  g_assert_cmpstr (surd_face_get_family (surd_font_get_face (surd_font_get_default (NULL))), ==,
                   MATH_FONT);
}

static void
test_only_math_fonts_are_listed (void)
{
  g_auto (GStrv) families = surd_font_list_math_families ();

  g_assert_true (g_strv_contains ((const char *const *) families, MATH_FONT));
  g_assert_false (g_strv_contains ((const char *const *) families, PLAIN_FONT));
}

static void
test_missing_font_is_an_error (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (surd_font_open ("No Such Family", &error));
  g_assert_error (error, SURD_FONT_ERROR, SURD_FONT_ERROR_NOT_FOUND);
}

static void
test_without_math_fonts_draws_and_names_a_package (void)
{
  /* The engine keeps what it learns of the installed fonts for as long as the process. */
  if (!g_test_subprocess ())
    {
      g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_INHERIT_STDERR);
      g_test_trap_assert_passed ();
      return;
    }

  g_autofree char *file = reference_find_file (PLAIN_FONT);
  FcConfig *config = FcConfigCreate ();

  g_assert_true (FcConfigAppFontAddFile (config, (const FcChar8 *) file));
  g_assert_true (FcConfigSetCurrent (config));
  FcConfigDestroy (config);

  SurdFace *face = surd_font_get_face (surd_font_get_default (NULL));
  g_autofree char *advice = surd_font_get_advice (surd_font_get_default (NULL));
  g_autoptr (Formula) formula = formula_new_with (
      "<msqrt><mn id='t'>2</mn></msqrt>", (FormulaOptions){ .font = surd_face_get_family (face) });

  g_assert_nonnull (strstr (advice, "fonts-lmodern"));
  assert_measure (formula, "t", WIDTH, reference_glyph (PLAIN_FONT, '2').advance);
  g_assert_cmpfloat (formula_measure (formula, "t", X), >, 0);
}

static void
test_missing_characters_come_from_another_font (void)
{
  g_autoptr (Formula) formula = formula_new ("<mtext id='t'>aЖb</mtext>");
  const SurdGlyph *glyphs = run_of (formula, "t")->glyphs;

  g_assert_cmpstr (surd_face_get_family (glyphs[0].face), ==, MATH_FONT);
  g_assert_cmpstr (surd_face_get_family (glyphs[1].face), !=, MATH_FONT);
  g_assert_cmpuint (glyphs[1].index, !=, 0);
  g_assert_cmpstr (surd_face_get_family (glyphs[2].face), ==, MATH_FONT);
}

static void
test_css_family_brings_its_constants (void)
{
  g_autoptr (Formula) formula = formula_new ("<msub style='font-family: Absent, \"TeX Gyre Pagella "
                                             "Math\"'><mn id='t'>2</mn><mn id='s'/></msub>");

  assert_measure (formula, "t", ASCENT, reference_glyph ("TeX Gyre Pagella Math", '2').ascent);
  assert_measure (
      formula, "s", FONT_SIZE,
      EM * reference_constant ("TeX Gyre Pagella Math", SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN)));
}

static void
test_css_weight_and_slant_are_synthesized_if_absent (void)
{
  g_autoptr (Formula) formula =
      formula_new ("<mrow style='font-weight: 700'><mn id='bold'>2</mn><mn id='italic' "
                   "style='font-weight: normal; font-style: italic'>2</mn></mrow>");
  g_autoptr (Formula) real = formula_new_with ("<mn id='bold' style='font-weight: bold'>2</mn>",
                                               (FormulaOptions){ .font = TEXT_FONT });

  g_assert_cmpint (surd_face_get_synthesis (run_of (formula, "bold")->glyphs[0].face), ==,
                   SURD_SYNTHESIS_BOLD);
  g_assert_cmpint (surd_face_get_synthesis (run_of (formula, "italic")->glyphs[0].face), ==,
                   SURD_SYNTHESIS_ITALIC);
  g_assert_cmpint (surd_face_get_synthesis (run_of (real, "bold")->glyphs[0].face), ==,
                   SURD_SYNTHESIS_NONE);
  g_assert_cmpfloat (formula_measure (real, "bold", WIDTH), >,
                     reference_glyph (TEXT_FONT, '2').advance);
}

static void
test_font_outlives_its_file (void)
{
  static const char markup[] = "<math><mo mathvariant='bold'>(</mo></math>";
  g_autofree char *installed = reference_find_file (MATH_FONT);
  g_autofree char *path = g_build_filename (get_folder (), "font.otf", NULL);
  g_autoptr (SurdDocument) document = surd_document_new (markup, strlen (markup));
  g_autoptr (SurdLayout) layout = NULL;
  SurdLayoutOptions options = { surd_profile_find ("full"), .font_size = EM };

  g_assert_no_errno (symlink (installed, path));
  options.font = surd_font_open (path, NULL);
  g_assert_no_errno (unlink (path));

  layout = surd_layout_new (document, &options);
  assert_near (surd_layout_get_formula (layout, 0)->metrics.width,
               reference_glyph (MATH_FONT, '(').advance);
}

static void
test_arabic_is_joined_from_right_to_left (void)
{
  /* Seen, yeh, noon; and from the left, their final, medial and initial presentation forms. */
  g_autoptr (Formula) formula = formula_new_with ("<mtext id='t'>\u0633\u064a\u0646</mtext>",
                                                  (FormulaOptions){ .font = TEXT_FONT });
  static const gunichar forms[] = { 0xfee6, 0xfef4, 0xfeb3 };
  const SurdRun *run = run_of (formula, "t");

  g_assert_cmpuint (run->n_glyphs, ==, G_N_ELEMENTS (forms));
  for (gsize i = 0; i < G_N_ELEMENTS (forms); i++)
    g_assert_cmpuint (run->glyphs[i].index, ==, reference_glyph (TEXT_FONT, forms[i]).index);
}

static void
test_arabic_is_joined_in_a_fallback_font (void)
{
  g_autoptr (Formula) formula = formula_new ("<mtext id='t'>\u0633\u0633\u0633</mtext>");
  const SurdRun *run = run_of (formula, "t");

  g_assert_cmpuint (run->glyphs[0].index, !=, 0);
  g_assert_cmpuint (run->glyphs[0].index, !=, run->glyphs[run->n_glyphs - 1].index);
}

static void
test_right_to_left_mirrors_brackets_but_not_numbers (void)
{
  g_autoptr (Formula) formula =
      formula_new ("<math dir='rtl'><mn id='n'>12</mn><mo id='o'>&lt;</mo></math>");

  g_assert_cmpuint (run_of (formula, "n")->glyphs[0].index, ==,
                    reference_glyph (MATH_FONT, '1').index);
  g_assert_cmpuint (run_of (formula, "o")->glyphs[0].index, ==,
                    reference_glyph (MATH_FONT, '>').index);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/font/choice/default-is-latin-modern-math", test_default_is_latin_modern_math);
  g_test_add_func ("/font/choice/only-math-fonts-are-listed", test_only_math_fonts_are_listed);
  g_test_add_func ("/font/choice/missing-font-is-an-error", test_missing_font_is_an_error);
  g_test_add_func ("/font/choice/without-math-fonts-draws-and-names-a-package",
                   test_without_math_fonts_draws_and_names_a_package);
  g_test_add_func ("/font/choice/missing-characters-come-from-another-font",
                   test_missing_characters_come_from_another_font);
  g_test_add_func ("/font/choice/css-family-brings-its-constants",
                   test_css_family_brings_its_constants);
  g_test_add_func ("/font/choice/css-weight-and-slant-are-synthesized-if-absent",
                   test_css_weight_and_slant_are_synthesized_if_absent);
  g_test_add_func ("/font/choice/font-outlives-its-file", test_font_outlives_its_file);
  g_test_add_func ("/font/choice/arabic-is-joined-from-right-to-left",
                   test_arabic_is_joined_from_right_to_left);
  g_test_add_func ("/font/choice/arabic-is-joined-in-a-fallback-font",
                   test_arabic_is_joined_in_a_fallback_font);
  g_test_add_func ("/font/choice/right-to-left-mirrors-brackets-but-not-numbers",
                   test_right_to_left_mirrors_brackets_but_not_numbers);

  return g_test_run ();
}
