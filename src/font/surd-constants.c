#include "font/surd-constants.h"

/* What a fallback is a multiple of. */
typedef enum
{
  EM,
  RULE,
  X_HEIGHT,
  SUBSCRIPT_OFFSET,
  SUPERSCRIPT_OFFSET,
  N_UNITS
} Unit;

/* The fallbacks are those of MathML Core, "Layout constants". It has none for the constants that it
 * does not use, which are given values in the same spirit. */
static const struct
{
  const char *name;
  double fallback;
  Unit unit;
  double customary; /* in ems, where the fallback is 0: about what TeX uses */
} facts[SURD_N_CONSTANTS] = {
  [SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN)] = { "scriptPercentScaleDown", 0.71 },
  [SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN)] = { "scriptScriptPercentScaleDown", 0.5041 },
  [SURD_CONSTANT (DELIMITED_SUB_FORMULA_MIN_HEIGHT)] = { "delimitedSubFormulaMinHeight",
                                                         .customary = 1.3 },
  [SURD_CONSTANT (DISPLAY_OPERATOR_MIN_HEIGHT)] = { "displayOperatorMinHeight", .customary = 1.3 },
  [SURD_CONSTANT (MATH_LEADING)] = { "mathLeading", .customary = 0.15 },
  [SURD_CONSTANT (AXIS_HEIGHT)] = { "axisHeight", 0.5, X_HEIGHT },
  [SURD_CONSTANT (ACCENT_BASE_HEIGHT)] = { "accentBaseHeight", 1, X_HEIGHT },
  [SURD_CONSTANT (FLATTENED_ACCENT_BASE_HEIGHT)] = { "flattenedAccentBaseHeight", 1.5, X_HEIGHT },
  [SURD_CONSTANT (SUBSCRIPT_SHIFT_DOWN)] = { "subscriptShiftDown", 1, SUBSCRIPT_OFFSET },
  [SURD_CONSTANT (SUBSCRIPT_TOP_MAX)] = { "subscriptTopMax", 0.8, X_HEIGHT },
  [SURD_CONSTANT (SUBSCRIPT_BASELINE_DROP_MIN)] = { "subscriptBaselineDropMin", .customary = 0.1 },
  [SURD_CONSTANT (SUPERSCRIPT_SHIFT_UP)] = { "superscriptShiftUp", 1, SUPERSCRIPT_OFFSET },
  [SURD_CONSTANT (SUPERSCRIPT_SHIFT_UP_CRAMPED)] = { "superscriptShiftUpCramped",
                                                     .customary = 0.3 },
  [SURD_CONSTANT (SUPERSCRIPT_BOTTOM_MIN)] = { "superscriptBottomMin", 0.25, X_HEIGHT },
  [SURD_CONSTANT (SUPERSCRIPT_BASELINE_DROP_MAX)] = { "superscriptBaselineDropMax",
                                                      .customary = 0.25 },
  [SURD_CONSTANT (SUB_SUPERSCRIPT_GAP_MIN)] = { "subSuperscriptGapMin", 4, RULE },
  [SURD_CONSTANT (SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT)] = { "superscriptBottomMaxWithSubscript",
                                                              0.8, X_HEIGHT },
  [SURD_CONSTANT (SPACE_AFTER_SCRIPT)] = { "spaceAfterScript", 1 / 24.0 },
  [SURD_CONSTANT (UPPER_LIMIT_GAP_MIN)] = { "upperLimitGapMin", .customary = 0.15 },
  [SURD_CONSTANT (UPPER_LIMIT_BASELINE_RISE_MIN)] = { "upperLimitBaselineRiseMin",
                                                      .customary = 0.2 },
  [SURD_CONSTANT (LOWER_LIMIT_GAP_MIN)] = { "lowerLimitGapMin", .customary = 0.15 },
  [SURD_CONSTANT (LOWER_LIMIT_BASELINE_DROP_MIN)] = { "lowerLimitBaselineDropMin",
                                                      .customary = 0.6 },
  [SURD_CONSTANT (STACK_TOP_SHIFT_UP)] = { "stackTopShiftUp", .customary = 0.45 },
  [SURD_CONSTANT (STACK_TOP_DISPLAY_STYLE_SHIFT_UP)] = { "stackTopDisplayStyleShiftUp",
                                                         .customary = 0.7 },
  [SURD_CONSTANT (STACK_BOTTOM_SHIFT_DOWN)] = { "stackBottomShiftDown", .customary = 0.35 },
  [SURD_CONSTANT (STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN)] = { "stackBottomDisplayStyleShiftDown",
                                                              .customary = 0.7 },
  [SURD_CONSTANT (STACK_GAP_MIN)] = { "stackGapMin", 3, RULE },
  [SURD_CONSTANT (STACK_DISPLAY_STYLE_GAP_MIN)] = { "stackDisplayStyleGapMin", 7, RULE },
  [SURD_CONSTANT (STRETCH_STACK_TOP_SHIFT_UP)] = { "stretchStackTopShiftUp", .customary = 0.1 },
  [SURD_CONSTANT (STRETCH_STACK_BOTTOM_SHIFT_DOWN)] = { "stretchStackBottomShiftDown",
                                                        .customary = 0.6 },
  [SURD_CONSTANT (STRETCH_STACK_GAP_ABOVE_MIN)] = { "stretchStackGapAboveMin", .customary = 0.15 },
  [SURD_CONSTANT (STRETCH_STACK_GAP_BELOW_MIN)] = { "stretchStackGapBelowMin", .customary = 0.15 },
  [SURD_CONSTANT (FRACTION_NUMERATOR_SHIFT_UP)] = { "fractionNumeratorShiftUp", .customary = 0.4 },
  [SURD_CONSTANT (
      FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP)] = { "fractionNumeratorDisplayStyleShiftUp",
                                                      .customary = 0.7 },
  [SURD_CONSTANT (FRACTION_DENOMINATOR_SHIFT_DOWN)] = { "fractionDenominatorShiftDown",
                                                        .customary = 0.35 },
  [SURD_CONSTANT (FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN)] = { "fractionDenominatorDisplaySt"
                                                                      "yleShiftDown",
                                                                      .customary = 0.7 },
  [SURD_CONSTANT (FRACTION_NUMERATOR_GAP_MIN)] = { "fractionNumeratorGapMin", 1, RULE },
  [SURD_CONSTANT (FRACTION_NUM_DISPLAY_STYLE_GAP_MIN)] = { "fractionNumDisplayStyleGapMin", 3,
                                                           RULE },
  [SURD_CONSTANT (FRACTION_RULE_THICKNESS)] = { "fractionRuleThickness", 1, RULE },
  [SURD_CONSTANT (FRACTION_DENOMINATOR_GAP_MIN)] = { "fractionDenominatorGapMin", 1, RULE },
  [SURD_CONSTANT (FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN)] = { "fractionDenomDisplayStyleGapMin", 3,
                                                             RULE },
  [SURD_CONSTANT (SKEWED_FRACTION_HORIZONTAL_GAP)] = { "skewedFractionHorizontalGap", 0.35 },
  [SURD_CONSTANT (SKEWED_FRACTION_VERTICAL_GAP)] = { "skewedFractionVerticalGap", 2, RULE },
  [SURD_CONSTANT (OVERBAR_VERTICAL_GAP)] = { "overbarVerticalGap", 3, RULE },
  [SURD_CONSTANT (OVERBAR_RULE_THICKNESS)] = { "overbarRuleThickness", 1, RULE },
  [SURD_CONSTANT (OVERBAR_EXTRA_ASCENDER)] = { "overbarExtraAscender", 1, RULE },
  [SURD_CONSTANT (UNDERBAR_VERTICAL_GAP)] = { "underbarVerticalGap", 3, RULE },
  [SURD_CONSTANT (UNDERBAR_RULE_THICKNESS)] = { "underbarRuleThickness", 1, RULE },
  [SURD_CONSTANT (UNDERBAR_EXTRA_DESCENDER)] = { "underbarExtraDescender", 1, RULE },
  [SURD_CONSTANT (RADICAL_VERTICAL_GAP)] = { "radicalVerticalGap", 1.25, RULE },
  [SURD_CONSTANT (RADICAL_DISPLAY_STYLE_VERTICAL_GAP)] = { "radicalDisplayStyleVerticalGap", 0.25,
                                                           X_HEIGHT },
  [SURD_CONSTANT (RADICAL_RULE_THICKNESS)] = { "radicalRuleThickness", 1, RULE },
  [SURD_CONSTANT (RADICAL_EXTRA_ASCENDER)] = { "radicalExtraAscender", 1, RULE },
  [SURD_CONSTANT (RADICAL_KERN_BEFORE_DEGREE)] = { "radicalKernBeforeDegree", 5 / 18.0 },
  [SURD_CONSTANT (RADICAL_KERN_AFTER_DEGREE)] = { "radicalKernAfterDegree", -10 / 18.0 },
  [SURD_CONSTANT (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT)] = { "radicalDegreeBottomRaisePercent",
                                                            0.6 },
};

static double
metric (hb_font_t *font, hb_ot_metrics_tag_t tag)
{
  hb_position_t value = 0;

  hb_ot_metrics_get_position (font, tag, &value);

  return value / (double) hb_face_get_upem (hb_font_get_face (font));
}

void
surd_constants_init (SurdConstants *constants, hb_font_t *font, double x_height)
{
  hb_face_t *face = hb_font_get_face (font);
  const double units[N_UNITS] = {
    [EM] = 1,
    [RULE] = metric (font, HB_OT_METRICS_TAG_UNDERLINE_SIZE),
    [X_HEIGHT] = x_height,
    [SUBSCRIPT_OFFSET] = metric (font, HB_OT_METRICS_TAG_SUBSCRIPT_EM_Y_OFFSET),
    [SUPERSCRIPT_OFFSET] = metric (font, HB_OT_METRICS_TAG_SUPERSCRIPT_EM_Y_OFFSET),
  };

  for (SurdConstant c = 0; c < SURD_N_CONSTANTS; c++)
    {
      double value = hb_ot_math_get_constant (font, c);
      gboolean is_scale = c == SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN) ||
                          c == SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN);

      if (!hb_ot_math_has_data (face) || (is_scale && value <= 0))
        constants->values[c] = facts[c].fallback * units[facts[c].unit];
      else
        constants->values[c] =
            value / (surd_constant_is_percentage (c) ? 100 : hb_face_get_upem (face));
    }

  /* The one fallback that is a sum. */
  if (!hb_ot_math_has_data (face))
    constants->values[SURD_CONSTANT (RADICAL_DISPLAY_STYLE_VERTICAL_GAP)] += units[RULE];
}

void
surd_constants_fill_gaps (SurdConstants *constants)
{
  for (SurdConstant c = 0; c < SURD_N_CONSTANTS; c++)
    if (facts[c].fallback == 0)
      constants->values[c] = facts[c].customary;
}

const char *
surd_constant_get_name (SurdConstant constant)
{
  return facts[constant].name;
}
