/* MathML Core, "Fractions <mfrac>". */

#include "config.h"

#include "layout/surd-schemas.h"

/* Of the numerator's baseline upwards, and the denominator's downwards. */
typedef struct
{
  double up;
  double down;
} Shifts;

SurdTerm
surd_bar_thickness (const SurdDraft *draft, SurdAttribute attribute, const char *words)
{
  SurdTerm thickness = surd_constant (draft, FRACTION_RULE_THICKNESS);
  int named = surd_parse_keyword (surd_styled_get_full_attribute (draft->styled, attribute),
                                  (const char *const[]){ "thin", "medium", "thick", NULL });
  SurdLength length = { 0.5 * (1 << MAX (named, 0)), TRUE };

  if (named >= 0 || surd_styled_get_length (draft->styled, attribute, &length))
    thickness = surd_term (words, MAX (surd_length_resolve (length, thickness.value), 0));

  return thickness;
}

static double
line_thickness (SurdDraft *draft)
{
  return surd_sum (
      draft, N_ ("Thickness of the bar"),
      surd_bar_thickness (draft, SURD_ATTRIBUTE_LINETHICKNESS, N_ ("the linethickness attribute")));
}

static Shifts
shifts_round_bar (SurdDraft *draft,
                  const SurdPiece *numerator,
                  const SurdPiece *denominator,
                  double thickness)
{
  double top = surd_constant (draft, AXIS_HEIGHT).value + thickness / 2;
  SurdTerm gap_above =
      surd_styled_constant (draft, FRACTION_NUMERATOR_GAP_MIN, FRACTION_NUM_DISPLAY_STYLE_GAP_MIN);
  SurdTerm gap_below = surd_styled_constant (draft, FRACTION_DENOMINATOR_GAP_MIN,
                                             FRACTION_DENOM_DISPLAY_STYLE_GAP_MIN);
  Shifts shifts;

  surd_show_height (draft, NULL, -top, thickness - top);
  surd_follow (draft, SURD_CORE ("Fraction with nonzero line thickness"));
  surd_sum (draft, N_ ("Height of the bar’s middle"), surd_constant (draft, AXIS_HEIGHT));
  surd_show_height (draft, NULL, 0, thickness / 2 - top);

  surd_about (draft, numerator->box);
  shifts.up =
      surd_largest (draft, N_ ("Numerator shift"),
                    surd_styled_constant (draft, FRACTION_NUMERATOR_SHIFT_UP,
                                          FRACTION_NUMERATOR_DISPLAY_STYLE_SHIFT_UP),
                    surd_term_plus (gap_above, N_ ("top of the bar + numerator’s ink descent"),
                                    top + numerator->ink_descent));
  surd_show_shift (draft, numerator->box, -shifts.up);

  surd_about (draft, denominator->box);
  shifts.down =
      surd_largest (draft, N_ ("Denominator shift"),
                    surd_styled_constant (draft, FRACTION_DENOMINATOR_SHIFT_DOWN,
                                          FRACTION_DENOMINATOR_DISPLAY_STYLE_SHIFT_DOWN),
                    surd_term_plus (gap_below, N_ ("denominator’s ink ascent − bottom of the bar"),
                                    denominator->ink_ascent - (top - thickness)));
  surd_show_shift (draft, denominator->box, shifts.down);

  return shifts;
}

static Shifts
shifts_in_stack (SurdDraft *draft, const SurdPiece *numerator, const SurdPiece *denominator)
{
  SurdTerm up = surd_styled_constant (draft, STACK_TOP_SHIFT_UP, STACK_TOP_DISPLAY_STYLE_SHIFT_UP);
  SurdTerm down =
      surd_styled_constant (draft, STACK_BOTTOM_SHIFT_DOWN, STACK_BOTTOM_DISPLAY_STYLE_SHIFT_DOWN);
  double natural = (up.value - numerator->ink_descent) + (down.value - denominator->ink_ascent);
  SurdTerm share;
  Shifts shifts;
  double gap;

  surd_follow (draft, SURD_CORE ("Fraction with zero line thickness"));
  gap = surd_largest (draft, N_ ("Gap between the two parts"),
                      surd_term (N_ ("gap at the usual shifts"), natural),
                      surd_styled_constant (draft, STACK_GAP_MIN, STACK_DISPLAY_STYLE_GAP_MIN));
  surd_show_height (draft, numerator->box, numerator->ink_descent, numerator->ink_descent + gap);
  share = surd_term (N_ ("half of what the gap lacked"), (gap - natural) / 2);

  surd_about (draft, numerator->box);
  shifts.up = surd_sum (draft, N_ ("Numerator shift"), up, share);
  surd_show_shift (draft, numerator->box, -shifts.up);

  surd_about (draft, denominator->box);
  shifts.down = surd_sum (draft, N_ ("Denominator shift"), down, share);
  surd_show_shift (draft, denominator->box, shifts.down);

  return shifts;
}

void
surd_lay_out_fraction (SurdDraft *draft)
{
  SurdPiece numerator = surd_draft_lay_out_argument (draft, 0, draft->constraint);
  SurdPiece denominator = surd_draft_lay_out_argument (draft, 1, SURD_UNCONSTRAINED);
  double width = surd_draft_fit_width (draft, MAX (MAX (numerator.width, denominator.width), 0));
  double thickness;
  Shifts shifts;

  draft->has_own_ink = draft->profile->measures_ink;
  if (surd_value_is (surd_styled_get_full_attribute (draft->styled, SURD_ATTRIBUTE_BEVELLED),
                     "true"))
    {
      surd_lay_out_bevelled (draft, &numerator, &denominator);
      return;
    }

  surd_follow (draft, SURD_CORE ("Fractions <mfrac>"));
  thickness = line_thickness (draft);
  shifts = thickness > 0 ? shifts_round_bar (draft, &numerator, &denominator, thickness)
                         : shifts_in_stack (draft, &numerator, &denominator);

  surd_draft_place (draft, &numerator,
                    (width - numerator.width) *
                        surd_draft_get_alignment (draft, SURD_ATTRIBUTE_NUMALIGN),
                    -shifts.up);
  surd_draft_place (draft, &denominator,
                    (width - denominator.width) *
                        surd_draft_get_alignment (draft, SURD_ATTRIBUTE_DENOMALIGN),
                    shifts.down);
  if (thickness > 0)
    surd_draft_add_rule (draft, 0, -surd_constant (draft, AXIS_HEIGHT).value - thickness / 2, width,
                         thickness);

  draft->metrics.descent = MAX (draft->metrics.descent, 0);
  draft->metrics.width = width;
  draft->metrics.intrinsic_width = MAX (numerator.intrinsic_width, denominator.intrinsic_width);
}
