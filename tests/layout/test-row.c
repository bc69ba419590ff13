/* MathML Core, "Layout of <mrow>", and all else that is laid out as a row. */

#include "support/reference.h"
#include "support/rule.h"

#define A SPACE (a, 10, 20, 5)
#define B SPACE (b, 30, 8, 15)
#define GAP "<mspace/>"
#define SPACED "<mo id='o' lspace='3px' rspace='7px'></mo>"

static const Rule rules[] = {
  { "aligns-baselines",
    A B,
    { { "b", X, 10 },
      { "a", Y, 0 },
      { "b", Y, 0 },
      { "math", WIDTH, 40 },
      { "math", INTRINSIC_WIDTH, 40 },
      { "math", ASCENT, 20 },
      { "math", DESCENT, 15 },
      { "math", INK_ASCENT, 20 },
      { "math", INK_DESCENT, 15 } } },
  { "empty-has-no-size",
    "<mrow id='r'/>",
    { { "r", WIDTH, 0 }, { "r", ASCENT, 0 }, { "r", DESCENT, 0 } } },
  { "spaces-operators",
    A SPACED B,
    { { "o", X, 10 + 3 }, { "b", X, 10 + 3 + 7 }, { "math", INTRINSIC_WIDTH, 50 } } },
  { "embellished-row-is-spaced-from-outside",
    "<mrow id='r'>" A SPACED "</mrow>" B,
    { { "r", X, 3 }, { "r", WIDTH, 10 }, { "b", X, 3 + 10 + 7 } } },
  { "math-spaces-a-lone-operator", SPACED, { { "o", X, 3 }, { "math", WIDTH, 3 + 7 } } },
  { "right-to-left-starts-at-the-right",
    "<math dir='RTL'>" A SPACED B "</math>",
    { { "b", X, 0 }, { "o", X, 30 + 7 }, { "a", X, 30 + 7 + 3 } } },
  { "direction-can-be-reset",
    "<math dir='rtl'><mrow style='direction: ltr'>" A B "</mrow></math>",
    { { "a", X, 0 }, { "b", X, 10 } } },
  { "error-has-a-border",
    "<merror id='e'>" A "</merror>",
    { { "e", WIDTH, 12 }, { "e", ASCENT, 21 }, { "e", DESCENT, 6 }, { "a", X, 1 } } },
  { "action-shows-its-first-child",
    "<maction selection='2'>" A B "</maction>",
    { { "b", SHOWN, FALSE }, { "math", WIDTH, 10 } } },
  { "semantics-shows-its-first-child",
    "<semantics>" A "<annotation id='n'>x</annotation></semantics>",
    { { "n", SHOWN, FALSE }, { "math", WIDTH, 10 } } },
  { "stray-text-is-not-drawn", "<mrow>one" A "two</mrow>", { { "math", WIDTH, 10 } } },
  { "any-prefix-will-do",
    "<math xmlns:m='http://www.w3.org/1998/Math/MathML'><m:mspace id='a' width='9px'/></math>",
    { { "a", WIDTH, 9 } } },
};

static void
assert_is_a_row (const char *element, const char *more_children)
{
  g_autofree char *markup = g_strdup_printf ("<%s id='r' style='padding: 0'>" A B "%s</%s>",
                                             element, more_children, element);
  g_autoptr (Formula) formula = formula_new (markup);

  g_test_message ("%s", markup);
  assert_measure (formula, "b", X, 10);
  assert_measure (formula, "b", Y, 0);
  assert_measure (formula, "r", WIDTH, 40);
  g_assert_null (formula_find (formula, "r")->marks);
}

static void
test_grouping_and_unknown_elements (void)
{
  static const char *const elements[] = { "mrow", "mstyle",  "mphantom", "mprescripts",
                                          "a",    "mfenced", "menclose", "unheard-of" };

  for (gsize i = 0; i < G_N_ELEMENTS (elements); i++)
    assert_is_a_row (elements[i], "");
}

static void
test_wrong_child_counts (void)
{
  static const char *const pairs[] = { "mfrac", "mroot", "msub", "msup", "munder", "mover" };
  static const char *const triples[] = { "msubsup", "munderover", "mmultiscripts" };

  for (gsize i = 0; i < G_N_ELEMENTS (pairs); i++)
    assert_is_a_row (pairs[i], GAP);
  for (gsize i = 0; i < G_N_ELEMENTS (triples); i++)
    {
      assert_is_a_row (triples[i], "");
      assert_is_a_row (triples[i], GAP GAP);
    }
  assert_is_a_row ("mmultiscripts", GAP "<mprescripts/>" GAP);
  assert_is_a_row ("mmultiscripts", GAP "<mprescripts/><mprescripts/>" GAP);
}

static void
test_italic_correction_ends_a_slanted_run (void)
{
  g_autoptr (Formula) formula = formula_new ("<mi>f</mi><mi id='second'>f</mi>" A);
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  g_assert_cmpfloat (f.italic_correction, >, 0);
  assert_measure (formula, "second", X, f.advance);
  assert_measure (formula, "a", X, 2 * f.advance + f.italic_correction);
  assert_measure (formula, "math", ITALIC_CORRECTION, 0);
}

static void
test_takes_the_last_italic_correction (void)
{
  g_autoptr (Formula) formula = formula_new (A "<mi>f</mi>");
  ReferenceGlyph f = reference_glyph (MATH_FONT, U'𝑓');

  assert_measure (formula, "math", WIDTH, 10 + f.advance + f.italic_correction);
  assert_measure (formula, "math", ITALIC_CORRECTION, f.italic_correction);
}

static void
test_operators_are_not_slanted (void)
{
  g_autoptr (Formula) formula = formula_new ("<mo lspace='0px' rspace='0px'>∫</mo>" A);

  assert_measure (formula, "a", X, reference_glyph (MATH_FONT, U'∫').advance);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/row", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/row/grouping-and-unknown-elements", test_grouping_and_unknown_elements);
  g_test_add_func ("/layout/row/wrong-child-counts", test_wrong_child_counts);
  g_test_add_func ("/layout/row/italic-correction-ends-a-slanted-run",
                   test_italic_correction_ends_a_slanted_run);
  g_test_add_func ("/layout/row/takes-the-last-italic-correction",
                   test_takes_the_last_italic_correction);
  g_test_add_func ("/layout/row/operators-are-not-slanted", test_operators_are_not_slanted);

  return g_test_run ();
}
