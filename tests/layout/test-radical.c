/* MathML Core, "Radicals <msqrt>, <mroot>". */

#include "support/reference.h"
#include "support/rule.h"

#define BASE SPACE (base, 50, 800, 200)
#define ROOT(index) "<mroot id='r'>" BASE index "</mroot>"

/* A base so tall needs an assembly, which comes out at just the size that is asked for. */
static const Rule rules[] = {
  { "overbar-keeps-the-gap",
    "<msqrt id='r'>" BASE "</msqrt>",
    { { "r", ASCENT, 800 + 7 + 4 + 3 }, { "r", DESCENT, 200 }, { "base", Y, 0 } },
    { SET (RADICAL_VERTICAL_GAP, 7), SET (RADICAL_RULE_THICKNESS, 4),
      SET (RADICAL_EXTRA_ASCENDER, 3), SET (RADICAL_DISPLAY_STYLE_VERTICAL_GAP, 20) } },
  { "overbar-keeps-the-display-gap",
    "<msqrt id='r' displaystyle='true'>" BASE "</msqrt>",
    { { "r", ASCENT, 800 + 20 } },
    { SET (RADICAL_VERTICAL_GAP, 7), SET (RADICAL_DISPLAY_STYLE_VERTICAL_GAP, 20) } },
  { "index/is-raised-by-a-share-of-the-height",
    ROOT (SPACE (i, 30, 20, 5)),
    { { "i", Y, 200 - 600 - 5 }, { "i", X, 9 }, { "r", ASCENT, 800 }, { "r", DESCENT, 200 } },
    { SET (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT, 60), SET (RADICAL_KERN_BEFORE_DEGREE, 9) } },
  { "index/can-be-the-top",
    ROOT (SPACE (i, 30, 700, 5)),
    { { "r", ASCENT, 405 + 700 }, { "r", DESCENT, 200 } },
    { SET (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT, 60) } },
  { "index/kern-before-is-never-negative",
    ROOT (SPACE (i, 30, 20, 5)),
    { { "i", X, 0 } },
    { SET (RADICAL_KERN_BEFORE_DEGREE, -9) } },
};

static ReferenceGlyph
surd_for (double ink_height)
{
  return reference_variant (MATH_FONT, U'√', HB_DIRECTION_BTT,
                            ink_height + CONSTANT (RADICAL_VERTICAL_GAP) +
                                CONSTANT (RADICAL_RULE_THICKNESS));
}

static void
test_surd_covers_its_row (void)
{
  g_autoptr (Formula) formula =
      formula_new ("<msqrt id='r'>" SPACE (a, 50, 100, 0) SPACE (b, 20, 0, 30) "</msqrt>");
  const SurdMark *overbar = formula_find_mark (formula, "r", SURD_MARK_RULE);
  ReferenceGlyph surd = surd_for (130);
  double top = 100 + CONSTANT (RADICAL_VERTICAL_GAP) + CONSTANT (RADICAL_RULE_THICKNESS);

  assert_measure (formula, "a", X, surd.advance);
  assert_measure (formula, "b", X, surd.advance + 50);
  assert_measure (formula, "r", WIDTH, surd.advance + 70);
  assert_measure (formula, "r", INTRINSIC_WIDTH, reference_widest (MATH_FONT, U'√') + 70);
  assert_measure (formula, "r", DESCENT, surd.ascent + surd.descent - top);
  assert_near (overbar->at.x, surd.advance);
  assert_near (overbar->at.y, -top);
  assert_near (overbar->width, 70);
  assert_near (overbar->height, CONSTANT (RADICAL_RULE_THICKNESS));
  assert_near (formula_find_mark (formula, "r", SURD_MARK_TEXT)->at.y, surd.ascent - top);
}

static void
test_index_overlaps_the_surd_by_at_most_its_width (void)
{
  g_autoptr (Formula) wide =
      formula_new ("<mroot id='r'>" SPACE (a, 50, 100, 30) SPACE (i, 90, 0, 0) "</mroot>");
  g_autoptr (Formula) narrow =
      formula_new ("<mroot>" SPACE (a, 50, 100, 30) SPACE (i, 5, 0, 0) "</mroot>");
  double start = CONSTANT (RADICAL_KERN_BEFORE_DEGREE) + surd_for (130).advance;

  assert_measure (wide, "a", X, start + 90 + CONSTANT (RADICAL_KERN_AFTER_DEGREE));
  assert_measure (wide, "r", WIDTH, start + 90 + CONSTANT (RADICAL_KERN_AFTER_DEGREE) + 50);
  assert_measure (narrow, "a", X, start);
}

static void
test_right_to_left_surd_is_mirrored (void)
{
  g_autoptr (Formula) formula =
      formula_new ("<msqrt id='r' dir='rtl'>" SPACE (a, 50, 100, 30) "</msqrt>");

  assert_measure (formula, "a", X, 0);
  assert_measure (formula, "r", WIDTH, 50 + surd_for (130).advance);
  assert_near (formula_find_mark (formula, "r", SURD_MARK_RULE)->at.x, 0);
  g_assert_true (formula_find_mark (formula, "r", SURD_MARK_TEXT)->flipped);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  rules_add ("/layout/radical", rules, G_N_ELEMENTS (rules));
  g_test_add_func ("/layout/radical/surd-covers-its-row", test_surd_covers_its_row);
  g_test_add_func ("/layout/radical/index-overlaps-the-surd-by-at-most-its-width",
                   test_index_overlaps_the_surd_by_at_most_its_width);
  g_test_add_func ("/layout/radical/right-to-left-surd-is-mirrored",
                   test_right_to_left_surd_is_mirrored);

  return g_test_run ();
}
