/* A fraction with a slash: MathML 3's `bevelled`, and OpenType's "skewed fraction". */

#include "config.h"

#include "layout/surd-schemas.h"
#include "layout/surd-stretch.h"

/* Parts taller than this many ems would make a tower if one stood wholly above the other. */
#define TALLEST_SKEWED 1.05

static double
ink_height (const SurdPiece *piece)
{
  return piece->ink_ascent + piece->ink_descent;
}

void
surd_lay_out_bevelled (SurdDraft *draft, const SurdPiece *numerator, const SurdPiece *denominator)
{
  SurdStretchable stretchable = surd_draft_find_stretchable (draft, '/', SURD_AXIS_BLOCK);
  gboolean is_skewed = MAX (ink_height (numerator), ink_height (denominator)) <=
                       TALLEST_SKEWED * draft->style->font_size;
  SurdTerm axis = surd_constant (draft, AXIS_HEIGHT);
  SurdTerm half_gap =
      surd_term_times (surd_constant (draft, SKEWED_FRACTION_VERTICAL_GAP), "½", 0.5);
  SurdStretchedGlyph slash;
  double up;
  double down;
  double top;
  double bottom;
  double gap;
  double x;

  surd_follow (draft, SURD_MATHML3 ("3.3.2", "Fractions <mfrac>"));
  surd_about (draft, numerator->box);
  up = is_skewed ? surd_sum (draft, N_ ("Numerator shift"), axis, half_gap,
                             surd_term (N_ ("numerator’s ink descent"), numerator->ink_descent))
                 : surd_sum (draft, N_ ("Numerator shift"), axis);
  surd_show_shift (draft, numerator->box, -up);

  surd_about (draft, denominator->box);
  down = is_skewed ? surd_sum (draft, N_ ("Denominator shift"),
                               surd_term_minus (N_ ("denominator’s ink ascent"),
                                                denominator->ink_ascent, axis),
                               half_gap)
                   : surd_sum (draft, N_ ("Denominator shift"), axis);
  surd_show_shift (draft, denominator->box, down);

  surd_about (draft, NULL);
  top = MIN (-up - numerator->ink_ascent, down - denominator->ink_ascent);
  bottom = MAX (-up + numerator->ink_descent, down + denominator->ink_descent);
  stretchable.may_scale = TRUE;
  stretchable.flipped = draft->style->rtl;
  slash = surd_draft_stretch (draft, &stretchable, (bottom - top) * (is_skewed ? 0.8 : 1));

  /* Skewed parts lie in opposite corners, so the slash can pass through a narrow gap between. */
  surd_follow (draft, SURD_OPENTYPE ("MathConstants Table"));
  gap = surd_sum (draft, N_ ("Gap between the two parts"),
                  is_skewed ? surd_constant (draft, SKEWED_FRACTION_HORIZONTAL_GAP)
                            : surd_term (N_ ("width of the slash"), slash.width));
  surd_show_width (draft, numerator->box, numerator->width, numerator->width + gap);

  x = MAX (numerator->width, (slash.width - gap) / 2);
  surd_draft_place (draft, numerator, x - numerator->width, -up);
  surd_draft_place (draft, denominator, x + gap, down);
  draft->metrics.width = x + gap + MAX (denominator->width, (slash.width - gap) / 2);
  surd_draft_add_stretched (draft, &slash, x + (gap - slash.width) / 2,
                            (is_skewed ? -axis.value : (top + bottom) / 2) +
                                (slash.ascent - slash.descent) / 2);
}
