/* MathML Core, "Layout constants". */

#include "support/reference.h"

static const SurdConstants *
constants_of (const char *family)
{
  return surd_face_get_constants (surd_font_get_face (surd_font_open (family, NULL)));
}

static void
test_come_from_the_math_table (void)
{
  for (SurdConstant c = 0; c < SURD_N_CONSTANTS; c++)
    assert_near (constants_of (MATH_FONT)->values[c] * (surd_constant_is_percentage (c) ? 1 : EM),
                 reference_constant (MATH_FONT, c));
}

static void
test_fall_back_without_a_math_table (void)
{
  double rule = reference_metric (PLAIN_FONT, HB_OT_METRICS_TAG_UNDERLINE_SIZE);

  /* This font states no x-height, so CSS takes that of its letter. */
  double ex = reference_glyph (PLAIN_FONT, 'x').ascent;
  const double expected[SURD_N_CONSTANTS] = {
    [SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN)] = 0.71 * EM,
    [SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN)] = 0.5041 * EM,
    [SURD_CONSTANT (AXIS_HEIGHT)] = ex / 2,
    [SURD_CONSTANT (ACCENT_BASE_HEIGHT)] = ex,
    [SURD_CONSTANT (SUBSCRIPT_SHIFT_DOWN)] =
        reference_metric (PLAIN_FONT, HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_OFFSET),
    [SURD_CONSTANT (SUBSCRIPT_TOP_MAX)] = ex * 4 / 5,
    [SURD_CONSTANT (SUPERSCRIPT_SHIFT_UP)] =
        reference_metric (PLAIN_FONT, HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_OFFSET),
    [SURD_CONSTANT (SUPERSCRIPT_BOTTOM_MIN)] = ex / 4,
    [SURD_CONSTANT (SUB_SUPERSCRIPT_GAP_MIN)] = 4 * rule,
    [SURD_CONSTANT (SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT)] = ex * 4 / 5,
    [SURD_CONSTANT (SPACE_AFTER_SCRIPT)] = EM / 24,
    [SURD_CONSTANT (STACK_GAP_MIN)] = 3 * rule,
    [SURD_CONSTANT (STACK_DISPLAY_STYLE_GAP_MIN)] = 7 * rule,
    [SURD_CONSTANT (FRACTION_NUMERATOR_GAP_MIN)] = rule,
    [SURD_CONSTANT (FRACTION_NUM_DISPLAY_STYLE_GAP_MIN)] = 3 * rule,
    [SURD_CONSTANT (FRACTION_RULE_THICKNESS)] = rule,
    [SURD_CONSTANT (FRACTION_DENOMINATOR_GAP_MIN)] = rule,
    [SURD_CONSTANT (FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN)] = 3 * rule,
    [SURD_CONSTANT (OVERBAR_VERTICAL_GAP)] = 3 * rule,
    [SURD_CONSTANT (OVERBAR_EXTRA_ASCENDER)] = rule,
    [SURD_CONSTANT (UNDERBAR_VERTICAL_GAP)] = 3 * rule,
    [SURD_CONSTANT (UNDERBAR_EXTRA_DESCENDER)] = rule,
    [SURD_CONSTANT (RADICAL_VERTICAL_GAP)] = 1.25 * rule,
    [SURD_CONSTANT (RADICAL_DISPLAY_STYLE_VERTICAL_GAP)] = rule + ex / 4,
    [SURD_CONSTANT (RADICAL_RULE_THICKNESS)] = rule,
    [SURD_CONSTANT (RADICAL_EXTRA_ASCENDER)] = rule,
    [SURD_CONSTANT (RADICAL_KERN_BEFORE_DEGREE)] = EM * 5 / 18,
    [SURD_CONSTANT (RADICAL_KERN_AFTER_DEGREE)] = -EM * 10 / 18,
    [SURD_CONSTANT (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT)] = 0.6 * EM,

    /* Core does not use these. */
    [SURD_CONSTANT (FLATTENED_ACCENT_BASE_HEIGHT)] = (double) NAN,
    [SURD_CONSTANT (SKEWED_FRACTION_HORIZONTAL_GAP)] = (double) NAN,
    [SURD_CONSTANT (SKEWED_FRACTION_VERTICAL_GAP)] = (double) NAN,
    [SURD_CONSTANT (OVERBAR_RULE_THICKNESS)] = (double) NAN,
    [SURD_CONSTANT (UNDERBAR_RULE_THICKNESS)] = (double) NAN,
  };

  g_assert_false (hb_ot_math_has_data (hb_font_get_face (reference_font (PLAIN_FONT))));
  for (SurdConstant c = 0; c < SURD_N_CONSTANTS; c++)
    if (!isnan (expected[c]))
      {
        g_test_message ("%s", surd_constant_get_name (c));
        assert_near (constants_of (PLAIN_FONT)->values[c] * EM, expected[c]);
      }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/font/constants/come-from-the-math-table", test_come_from_the_math_table);
  g_test_add_func ("/font/constants/fall-back-without-a-math-table",
                   test_fall_back_without_a_math_table);

  return g_test_run ();
}
