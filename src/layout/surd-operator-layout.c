/* MathML Core, "Layout of operators". */

#include "config.h"

#include "layout/surd-accent.h"
#include "layout/surd-describe.h"
#include "layout/surd-schemas.h"
#include "layout/surd-stretch.h"

#define RULE SURD_CORE ("Layout of operators")

/* In ems. */
#define SHORTFALL 0.1
#define LARGEST_READY_SIZE 3.1

/* How far a stretched operator is to reach above and below the baseline. */
typedef struct
{
  double ascent;
  double descent;
} Span;

static Span
make_symmetric (SurdDraft *draft, Span span)
{
  SurdTerm axis = surd_constant (draft, AXIS_HEIGHT);
  double half = surd_largest (draft, N_ ("Reach from the math axis"),
                              surd_term_minus (N_ ("ascent to cover"), span.ascent, axis),
                              surd_term_plus (axis, N_ ("descent to cover"), span.descent));

  surd_say (
      draft, "%s",
      _ ("The operator is symmetric, so it reaches equally far above and below the math axis."));
  surd_show_height (draft, NULL, -axis.value,
                    span.ascent - axis.value >= half ? -axis.value - half : half - axis.value);

  return (Span){ half + axis.value, half - axis.value };
}

static Span
apply_size_limits (SurdDraft *draft, Span span, double glyph_height)
{
  const SurdStyled *mo = draft->styled;
  double axis = surd_constant (draft, AXIS_HEIGHT).value;
  double wanted = span.ascent + span.descent;
  SurdLength minsize = { 1, TRUE };
  SurdLength maxsize;
  gboolean has_minsize = surd_styled_get_length (mo, SURD_ATTRIBUTE_MINSIZE, &minsize);
  double least = MAX (surd_length_resolve (minsize, glyph_height), 0);
  double size = surd_largest (
      draft, N_ ("Target size"), surd_term (N_ ("height that it is to have"), wanted),
      surd_term (has_minsize ? "minsize" : N_ ("height of the ordinary glyph"), least));

  if (surd_styled_get_length (mo, SURD_ATTRIBUTE_MAXSIZE, &maxsize))
    size = surd_smallest (
        draft, N_ ("Target size within maxsize"), surd_term (N_ ("target size"), size),
        surd_term ("maxsize", MAX (surd_length_resolve (maxsize, glyph_height), least)));

  if (wanted <= 0)
    span.ascent = size / 2 + axis;
  else if (size != wanted)
    span.ascent = MAX (0, (span.ascent - axis) * size / wanted + axis);
  span.descent = size - span.ascent;
  surd_show_height (draft, NULL, -span.ascent, span.descent);

  return span;
}

/* Draws a form of the operator, moved down by @shift. */
static void
draw (SurdDraft *draft, SurdStretchedGlyph *glyph, double shift)
{
  draft->has_own_ink = TRUE;
  draft->metrics.width = glyph->width;
  draft->metrics.italic_correction = glyph->italic_correction;
  surd_draft_add_stretched (draft, glyph, 0, shift);
}

static double
center_on (SurdDraft *draft, const SurdStretchedGlyph *glyph, SurdTerm center)
{
  surd_follow (draft, RULE);

  return surd_sum (
      draft, N_ ("Shift down to centre it"),
      surd_term_minus (N_ ("middle of the glyph"), (glyph->ascent - glyph->descent) / 2, center));
}

/* Brackets round a short expression stay as they are, and a large operator that also stretches is
 * never smaller than one that does not. */
static Span
adjust_to_custom (SurdDraft *draft, Span span)
{
  const SurdStyled *mo = draft->styled;
  double height = span.ascent + span.descent;
  double axis = surd_constant (draft, AXIS_HEIGHT).value;

  if (surd_styled_has_property (mo, SURD_OPERATOR_LARGEOP) && draft->style->displaystyle)
    {
      height = surd_largest (draft, N_ ("Least size of a large operator"),
                             surd_term (N_ ("height to cover"), height),
                             surd_constant (draft, DISPLAY_OPERATOR_MIN_HEIGHT));
      return (Span){ height / 2 + axis, height / 2 - axis };
    }

  if (!surd_styled_has_property (mo, SURD_OPERATOR_FENCE))
    return span;

  /* An inline fraction is about as high as a letter with scripts, but reaches lower. */
  if (height < surd_constant (draft, DELIMITED_SUB_FORMULA_MIN_HEIGHT).value &&
      draft->constraint.descent <
          surd_style_get_constant (draft->style, SURD_CONSTANT (FRACTION_DENOMINATOR_SHIFT_DOWN)) *
              0.95)
    {
      surd_follow (draft, SURD_OPENTYPE ("MathConstants Table"));
      surd_note (draft, N_ ("Too short to stretch for"), "%s",
                 _ ("What it encloses is lower than this constant, so a bracket keeps its ordinary "
                    "size."));
      surd_cite (draft, SURD_CONSTANT (DELIMITED_SUB_FORMULA_MIN_HEIGHT));
      surd_follow (draft, RULE);
      return (Span){ axis, -axis };
    }

  if (height < LARGEST_READY_SIZE * draft->style->font_size)
    {
      double shortfall = SHORTFALL * draft->style->font_size;

      surd_follow (draft, SURD_TEXBOOK ("Appendix G, rule 19"));
      surd_sum (draft, N_ ("Allowed shortfall"), surd_term (N_ ("a tenth of an em"), shortfall));
      surd_say (draft, "%s",
                _ ("A bracket may be a little short, rather than go up to a size that is much too "
                   "large."));
      surd_follow (draft, RULE);
      return (Span){ span.ascent - shortfall / 2, span.descent - shortfall / 2 };
    }

  return span;
}

static void
stretch_in_block_axis (SurdDraft *draft, const SurdStretchable *stretchable)
{
  const SurdGlyphMetrics *base =
      surd_face_get_glyph_metrics (stretchable->face, stretchable->glyph);
  Span span = { draft->constraint.ascent, draft->constraint.descent };
  SurdStretchedGlyph glyph;

  if (surd_styled_has_property (draft->styled, SURD_OPERATOR_SYMMETRIC))
    span = make_symmetric (draft, span);
  if (draft->profile->spaces_as_tex)
    span = adjust_to_custom (draft, span);
  span = apply_size_limits (draft, span, (base->ascent + base->descent) * draft->style->font_size);

  glyph = surd_draft_stretch (draft, stretchable, span.ascent + span.descent);
  draw (draft, &glyph, (glyph.ascent - glyph.descent - span.ascent + span.descent) / 2);
}

static void
enlarge (SurdDraft *draft, const SurdStretchable *stretchable)
{
  double target =
      surd_sum (draft, N_ ("Target size"), surd_constant (draft, DISPLAY_OPERATOR_MIN_HEIGHT));
  SurdStretchedGlyph glyph;
  double shift = 0;

  surd_say (draft, "%s", _ ("A large operator grows in display style."));
  glyph = surd_draft_stretch (draft, stretchable, target);
  if (surd_styled_has_property (draft->styled, SURD_OPERATOR_SYMMETRIC))
    shift = center_on (draft, &glyph, surd_constant (draft, AXIS_HEIGHT));
  draw (draft, &glyph, shift);
}

static void
lay_out_in_block_axis (SurdDraft *draft, const SurdStretchable *stretchable, gboolean is_stretchy)
{
  gboolean is_large =
      surd_styled_has_property (draft->styled, SURD_OPERATOR_LARGEOP) && draft->style->displaystyle;
  gboolean has_height = draft->constraint.stretch == SURD_STRETCH_BLOCK;

  if (!is_stretchy || (is_large && !has_height && draft->profile->spaces_as_tex))
    enlarge (draft, stretchable);
  else if (has_height ||
           (draft->constraint.stretch == SURD_STRETCH_NONE &&
            surd_styled_get_full_attribute (draft->styled, SURD_ATTRIBUTE_MINSIZE) != NULL))
    stretch_in_block_axis (draft, stretchable);
  else
    {
      surd_note (draft, N_ ("Not stretched"), "%s",
                 _ ("It stretches vertically, but only the children of a row are given a height to "
                    "cover."));
      surd_lay_out_token (draft);
    }

  draft->metrics.intrinsic_width = surd_draft_get_widest (draft, stretchable);
  if (draft->profile->operators_take_widest_width &&
      draft->metrics.width != draft->metrics.intrinsic_width)
    {
      surd_follow (draft, RULE);
      surd_depart (draft, N_ ("Chromium gives the operator the width of its widest variant or "
                              "part, whichever one is drawn."));
      draft->metrics.width = draft->metrics.intrinsic_width;
    }
}

/* In MathML 3, minsize and maxsize hold for either axis. */
static double
limit_width (SurdDraft *draft, double unstretched)
{
  double width = draft->constraint.stretch == SURD_STRETCH_INLINE ? draft->constraint.width : 0;
  SurdLength limit;

  if (surd_styled_get_length (draft->styled, SURD_ATTRIBUTE_MAXSIZE, &limit))
    width = surd_smallest (draft, N_ ("Target size within maxsize"),
                           surd_term (N_ ("width to cover"), width),
                           surd_term ("maxsize", surd_length_resolve (limit, unstretched)));
  if (surd_styled_get_length (draft->styled, SURD_ATTRIBUTE_MINSIZE, &limit))
    width = surd_largest (draft, N_ ("Target size"), surd_term (N_ ("width to cover"), width),
                          surd_term ("minsize", surd_length_resolve (limit, unstretched)));

  return width;
}

static void
lay_out_in_inline_axis (SurdDraft *draft, const SurdStretchable *stretchable)
{
  double unstretched =
      surd_face_get_glyph_metrics (stretchable->face, stretchable->glyph)->advance *
      draft->style->font_size;
  SurdStretchedGlyph glyph;

  if (draft->constraint.stretch != SURD_STRETCH_INLINE &&
      surd_styled_get_full_attribute (draft->styled, SURD_ATTRIBUTE_MINSIZE) == NULL)
    {
      surd_note (draft, N_ ("Not stretched"), "%s",
                 _ ("It stretches sideways, but only the children of munder, mover and munderover "
                    "are given a width to cover."));
      surd_lay_out_token (draft);
      return;
    }

  glyph = surd_draft_stretch (draft, stretchable,
                              draft->style->reads_all_attributes ? limit_width (draft, unstretched)
                                                                 : draft->constraint.width);
  draw (draft, &glyph, 0);
  draft->metrics.intrinsic_width = unstretched;

  if (draft->profile->operators_keep_unstretched_width && glyph.width != unstretched)
    {
      surd_follow (draft, RULE);
      surd_depart (draft, N_ ("Chromium keeps the box at the width of the ordinary glyph, and "
                              "draws the stretched one centred on it."));
      draft->metrics.width = unstretched;
      draft->marks->at.x = (unstretched - glyph.width) / 2;
    }
}

/* Fonts have large sizes of the second of each pair alone. */
static gunichar
n_ary_form (gunichar character)
{
  static const gunichar pairs[][2] = {
    { U'∧', U'⋀' }, { U'∨', U'⋁' }, { U'∩', U'⋂' }, { U'∪', U'⋃' }, { U'⊎', U'⨄' },
    { U'⊓', U'⨅' }, { U'⊔', U'⨆' }, { U'⊕', U'⨁' }, { U'⊗', U'⨂' }, { U'⊙', U'⨀' },
    { U'×', U'⨉' }, { U'Π', U'∏' }, { U'Σ', U'∑' },
  };

  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (pairs[i][0] == character)
      return pairs[i][1];

  return character;
}

static gboolean
is_meant_to_stretch (const SurdStyled *mo)
{
  return mo->op->stretches_inline ||
         (mo->op->entry != NULL &&
          (mo->op->entry->flags & (SURD_OPERATOR_STRETCHY | SURD_OPERATOR_FENCE)));
}

void
surd_lay_out_operator (SurdDraft *draft)
{
  const SurdStyled *mo = draft->styled;
  gunichar character = surd_styled_get_character (mo);
  gboolean is_stretchy = surd_styled_has_property (mo, SURD_OPERATOR_STRETCHY);
  gboolean is_large =
      surd_styled_has_property (mo, SURD_OPERATOR_LARGEOP) && draft->style->displaystyle;
  SurdAxis axis =
      surd_stretches_along (mo, SURD_STRETCH_INLINE) ? SURD_AXIS_INLINE : SURD_AXIS_BLOCK;
  SurdStretchable stretchable = { 0 };

  if (mo->op->role != 0 && draft->profile->attaches_accents && surd_lay_out_accent (draft))
    return;

  surd_follow (draft, RULE);
  if (character != 0 && (is_stretchy || is_large))
    stretchable = surd_draft_find_stretchable (
        draft,
        is_large && draft->profile->substitutes_characters ? n_ary_form (character) : character,
        axis);

  /* An integral has few sizes, and the next is too large for a little more height. */
  stretchable.stays_within = draft->profile->spaces_as_tex && !is_large && mo->op->entry != NULL &&
                             (mo->op->entry->flags & SURD_OPERATOR_LARGEOP);

  /* Distorting a bracket or an arrow does no harm, but a sum or a plus sign would be a freak. */
  stretchable.may_scale = draft->profile->always_stretches && stretchable.glyph != 0 &&
                          is_stretchy && !surd_styled_has_property (mo, SURD_OPERATOR_LARGEOP) &&
                          (stretchable.construction != NULL || is_meant_to_stretch (mo));

  if (stretchable.construction == NULL && !stretchable.may_scale)
    {
      if (surd_is_recording (draft))
        surd_describe_unstretched (draft, &stretchable);
      surd_lay_out_token (draft);
    }
  else if (axis == SURD_AXIS_INLINE)
    lay_out_in_inline_axis (draft, &stretchable);
  else
    lay_out_in_block_axis (draft, &stretchable, is_stretchy);
}
