/* MathML Core, "Radicals <msqrt>, <mroot>". */

#include "config.h"

#include "font/surd-shaper.h"
#include "layout/surd-schemas.h"
#include "layout/surd-stretch.h"

#define SQUARE_ROOT U'√'

static SurdStretchable
find_surd (const SurdDraft *draft)
{
  SurdStretchable surd = surd_draft_find_stretchable (draft, SQUARE_ROOT, SURD_AXIS_BLOCK);

  surd.may_scale = TRUE;
  if (surd.glyph == 0)
    {
      surd.face = surd_font_find_face (draft->style->font, SQUARE_ROOT);
      surd.glyph = surd_shape_character (surd.face, SQUARE_ROOT, draft->style->rtl, &surd.flipped);
      surd.construction = surd_construction_get (surd.face, surd.glyph, SURD_AXIS_BLOCK);
    }

  return surd;
}

/* Draws the surd from @x on, and the overbar. Returns where the base is to stand. */
static double
add_radical (SurdDraft *draft, const SurdPiece *base, double x, double *surd_height)
{
  SurdStretchable stretchable = find_surd (draft);
  SurdTerm thickness = surd_constant (draft, RADICAL_RULE_THICKNESS);
  SurdTerm gap =
      surd_styled_constant (draft, RADICAL_VERTICAL_GAP, RADICAL_DISPLAY_STYLE_VERTICAL_GAP);
  SurdTerm ascender = surd_constant (draft, RADICAL_EXTRA_ASCENDER);
  double widest = surd_draft_get_widest (draft, &stretchable);
  SurdStretchedGlyph surd;
  double ascent;
  double top;

  surd_follow (draft, SURD_CORE ("Radical symbol"));
  surd_sum (draft, N_ ("Gap under the overbar"), gap);
  if (!draft->profile->spaces_as_tex)
    surd_show_height (draft, NULL, -base->ink_ascent, -base->ink_ascent - gap.value);
  surd = surd_draft_stretch (
      draft, &stretchable,
      surd_sum (draft, N_ ("Target size of the surd"),
                surd_term (N_ ("height of the base’s ink"), base->ink_ascent + base->ink_descent),
                gap, thickness));

  if (draft->profile->spaces_as_tex)
    {
      double excess = surd.ascent + surd.descent -
                      (base->ink_ascent + base->ink_descent + gap.value + thickness.value);

      surd_follow (draft, SURD_TEXBOOK ("Appendix G, rule 11"));
      gap = surd_term (NULL, surd_sum (draft, N_ ("Final gap under the overbar"), gap,
                                       surd_term (N_ ("half of what the surd has to spare"),
                                                  MAX (excess, 0) / 2)));
      surd_show_height (draft, NULL, -base->ink_ascent, -base->ink_ascent - gap.value);
    }

  draft->has_own_ink = draft->profile->measures_ink;
  surd_follow (draft, SURD_CORE ("Square root"));
  ascent = surd_largest (draft, N_ ("Ascent of the radical"),
                         surd_term_plus (ascender, N_ ("overbar + gap + base’s ink ascent"),
                                         thickness.value + gap.value + base->ink_ascent),
                         surd_term (N_ ("base’s line ascent"), base->ascent));
  surd_show_height (draft, NULL, 0, -ascent);

  top = ascender.value - ascent;
  *surd_height = surd.ascent + surd.descent;
  surd_draft_add_stretched (draft, &surd, x, top + surd.ascent)->meets_a_rule = TRUE;
  surd_draft_add_rule (draft, x + surd.width, top, base->width, thickness.value);
  surd_draft_enclose (draft, ascent, base->descent);

  draft->metrics.width = x + surd.width + base->width;
  draft->metrics.intrinsic_width = x + widest + base->intrinsic_width;
  if (draft->profile->operators_take_widest_width && widest != surd.width)
    {
      surd_depart (draft, N_ ("Chromium makes room for the widest form of the surd, though the "
                              "base stays next to the one that is drawn."));
      draft->metrics.width += widest - surd.width;
    }

  return x + surd.width;
}

double
surd_draft_add_radical (SurdDraft *draft, const SurdPiece *base)
{
  double surd_height;

  return add_radical (draft, base, 0, &surd_height);
}

void
surd_lay_out_square_root (SurdDraft *draft)
{
  SurdPiece base = surd_draft_lay_out_row (draft);

  surd_draft_place_row (draft, &base, surd_draft_add_radical (draft, &base), 0);
}

void
surd_lay_out_root (SurdDraft *draft)
{
  SurdPiece base = surd_draft_lay_out_argument (draft, 0, SURD_UNCONSTRAINED);
  SurdPiece index = surd_draft_lay_out_argument (draft, 1, SURD_UNCONSTRAINED);
  SurdTerm kern_after = surd_constant (draft, RADICAL_KERN_AFTER_DEGREE);
  SurdTerm raise = surd_constant (draft, RADICAL_DEGREE_BOTTOM_RAISE_PERCENT);
  const SurdMetrics *radical = &draft->metrics;
  double before;
  double after;
  double surd_height;
  SurdTerm height;
  double shift;

  surd_follow (draft, SURD_CORE ("Root with index"));
  surd_about (draft, index.box);
  before =
      surd_largest (draft, N_ ("Kern before the index"),
                    surd_constant (draft, RADICAL_KERN_BEFORE_DEGREE), surd_term (N_ ("zero"), 0));
  surd_show_width (draft, index.box, 0, -before);
  after = surd_largest (draft, N_ ("Kern after the index"), kern_after,
                        surd_term (N_ ("− width of the index"), -index.width));
  surd_show_width (draft, index.box, index.width, index.width + after);

  surd_about (draft, NULL);
  surd_draft_place (draft, &base,
                    add_radical (draft, &base, before + index.width + after, &surd_height), 0);
  draft->metrics.intrinsic_width +=
      MAX (index.intrinsic_width + kern_after.value, 0) - (index.width + after);

  /* The text's line metrics for the whole do not agree with this shift, which is taken as meant. */
  surd_follow (draft, SURD_CORE ("Root with index"));
  surd_about (draft, index.box);
  height =
      surd_term_times (raise, N_ ("height of the radical"), radical->ascent + radical->descent);
  if (draft->profile->index_raised_by_surd_height)
    {
      surd_depart (draft, N_ ("Chromium raises the index by a part of the surd’s height, not of "
                              "the whole radical’s."));
      height = surd_term_times (raise, N_ ("height of the surd"), surd_height);
    }
  shift = surd_sum (draft, N_ ("Index shift"), height,
                    surd_term (N_ ("− descent of the radical"), -radical->descent),
                    surd_term (N_ ("index’s line descent"), index.descent));
  surd_show_shift (draft, index.box, -shift);
  surd_draft_place (draft, &index, before, -shift);
}
