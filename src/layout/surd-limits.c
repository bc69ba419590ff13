/* MathML Core, "Underscripts and Overscripts <munder>, <mover>, <munderover>".
 *
 * The text leaves the script's ink out of some shifts, and the base's out of the line metrics, so
 * that a script would overprint its base. Here each gap is between ink and ink, as in browsers.
 * It also swaps stretchStackGapAboveMin and stretchStackGapBelowMin; here they mean what OpenType
 * says. */

#include "config.h"

#include "layout/surd-accent.h"
#include "layout/surd-describe.h"
#include "layout/surd-schemas.h"

typedef struct
{
  SurdPiece base;
  SurdPiece under; /* either may lack a box */
  SurdPiece over;
  double alignment;
  gboolean is_on_letter; /* the overscript is a mark, which takes no room across */
  double skew;           /* from the base's middle to where that mark goes */
} Pieces;

typedef enum
{
  LARGE_OPERATOR,
  STRETCHED_OPERATOR,
  ORDINARY
} BaseKind;

/* An accent is told of its base even if it does not stretch, since it may be flattened. */
static gboolean
is_given_a_width (const SurdDraft *draft, const SurdStyled *child)
{
  return surd_stretches_along (child, SURD_STRETCH_INLINE) ||
         (draft->profile->attaches_accents && child->core != NULL &&
          (child->place & SURD_PLACE_ACCENT));
}

/* "Algorithm for stretching operators along the inline axis". Core lets a base that is stretched
 * from outside fall short of its own scripts, and those fall short of it; MathML 3 does not. */
static void
lay_out_children (SurdDraft *draft, SurdPiece *pieces)
{
  const SurdStyled *styled = draft->styled;
  gboolean covers_all = draft->profile->always_stretches;
  gboolean is_widened = covers_all && draft->constraint.stretch == SURD_STRETCH_INLINE;
  guint first = draft->constraint.stretch != SURD_STRETCH_NONE && !is_widened;
  SurdTerm target =
      is_widened ? surd_term (N_ ("width that the whole is to cover"), draft->constraint.width)
                 : surd_term (N_ ("zero"), 0);
  SurdConstraint constraint = { SURD_STRETCH_INLINE };
  gboolean all_stretch = first == 0 || !covers_all;

  if (first == 1)
    pieces[0] = surd_draft_lay_out_child (draft, 0, draft->constraint);

  for (guint i = first; i < styled->n_children; i++)
    if (!is_given_a_width (draft, styled->children[i]))
      {
        pieces[i] = surd_draft_lay_out_argument (draft, i, SURD_UNCONSTRAINED);
        all_stretch = FALSE;
      }

  for (guint i = covers_all ? 0 : first; i < styled->n_children; i++)
    {
      gboolean is_measured = all_stretch || (covers_all && i == 0 && pieces[0].box == NULL);
      double width = is_measured
                         ? surd_draft_measure_unstretched (draft, i, SURD_STRETCH_INLINE).width
                         : pieces[i].width;

      if (width > target.value)
        target = surd_term_of (styled->children[i]->box,
                               N_ ("width of the widest of the base and its scripts"), width);
    }

  surd_follow (draft, SURD_CORE ("Algorithm for stretching operators along the inline axis"));
  constraint.width = target.value;
  for (guint i = first; i < styled->n_children; i++)
    if (pieces[i].box == NULL)
      {
        if (draft->profile->uses_math_features && (styled->children[i]->place & SURD_PLACE_OVER))
          constraint.is_over_tall_base =
              pieces[0].ink_ascent > surd_constant (draft, FLATTENED_ACCENT_BASE_HEIGHT).value;

        pieces[i] = surd_draft_lay_out_child (draft, i, constraint);
        surd_about (draft, pieces[i].box);
        if (surd_stretches_along (styled->children[i], SURD_STRETCH_INLINE))
          {
            surd_sum (draft, N_ ("Width to cover"), target);
            surd_show_width (draft, target.box, 0, target.value);
          }
      }
}

/* From the base's ink to the underscript's baseline. */
static double
under_shift (SurdDraft *draft, const SurdPiece *under, BaseKind kind)
{
  const char *name = N_ ("Drop below the base");
  const char *ink = N_ ("underscript’s ink ascent");

  if (kind == LARGE_OPERATOR)
    return surd_largest (
        draft, name, surd_constant (draft, LOWER_LIMIT_BASELINE_DROP_MIN),
        surd_term_plus (surd_constant (draft, LOWER_LIMIT_GAP_MIN), ink, under->ink_ascent));

  if (kind == STRETCHED_OPERATOR)
    return surd_largest (draft, name, surd_constant (draft, STRETCH_STACK_BOTTOM_SHIFT_DOWN),
                         surd_term_plus (surd_constant (draft, STRETCH_STACK_GAP_BELOW_MIN), ink,
                                         under->ink_ascent));

  if ((under->box->styled->place & SURD_PLACE_ACCENT) && !draft->profile->attaches_accents)
    return surd_sum (draft, name, surd_term (N_ ("no gap, for an accent"), 0),
                     surd_term (ink, under->ink_ascent));

  return surd_sum (draft, name, surd_constant (draft, UNDERBAR_VERTICAL_GAP),
                   surd_term (ink, under->ink_ascent));
}

/* A font draws its accents at the right height for a base of accentBaseHeight. */
static SurdTerm
clearance_of_accent (SurdDraft *draft, const SurdPiece *accent)
{
  SurdTerm designed =
      surd_term_minus (N_ ("bottom of the accent as the font draws it"), -accent->ink_descent,
                       surd_constant (draft, ACCENT_BASE_HEIGHT));
  SurdTerm usual = surd_constant (draft, OVERBAR_VERTICAL_GAP);

  return designed.value > usual.value / 4 && designed.value < usual.value * 1.5 ? designed : usual;
}

/* From the base's ink to the overscript's baseline. */
static double
over_shift (SurdDraft *draft, const SurdPiece *base, const SurdPiece *over, BaseKind kind)
{
  const char *name = N_ ("Rise above the base");
  const char *ink = N_ ("overscript’s ink descent");
  double gap;

  if (kind == LARGE_OPERATOR)
    return surd_largest (
        draft, name, surd_constant (draft, UPPER_LIMIT_BASELINE_RISE_MIN),
        surd_term_plus (surd_constant (draft, UPPER_LIMIT_GAP_MIN), ink, over->ink_descent));

  if (kind == STRETCHED_OPERATOR)
    return surd_largest (draft, name, surd_constant (draft, STRETCH_STACK_TOP_SHIFT_UP),
                         surd_term_plus (surd_constant (draft, STRETCH_STACK_GAP_ABOVE_MIN), ink,
                                         over->ink_descent));

  if (!(over->box->styled->place & SURD_PLACE_ACCENT))
    return surd_sum (draft, name, surd_constant (draft, OVERBAR_VERTICAL_GAP),
                     surd_term (ink, over->ink_descent));

  if (draft->profile->attaches_accents)
    return surd_sum (
        draft, name, clearance_of_accent (draft, over),
        surd_term (N_ ("what the base lacks of accentBaseHeight"),
                   MAX (surd_constant (draft, ACCENT_BASE_HEIGHT).value - base->ink_ascent, 0)),
        surd_term (ink, over->ink_descent));

  gap = surd_largest (draft, N_ ("Gap under the accent"),
                      surd_term_less (surd_constant (draft, ACCENT_BASE_HEIGHT),
                                      N_ ("base’s line ascent"), base->ascent),
                      surd_term (N_ ("zero"), 0));
  surd_show_height (draft, base->box, -base->ink_ascent, -base->ink_ascent - gap);

  return surd_sum (draft, name, surd_term (N_ ("gap under the accent"), gap),
                   surd_term (ink, over->ink_descent));
}

static void
place_under (SurdDraft *draft, const Pieces *pieces, BaseKind kind, double x)
{
  const SurdPiece *base = &pieces->base;
  const SurdPiece *under = &pieces->under;
  double drop;
  double y;

  surd_follow (draft, SURD_CORE ("Base with underscript"));
  surd_about (draft, under->box);
  drop = under_shift (draft, under, kind);
  surd_show_height (draft, under->box, 0, -drop);
  y = surd_sum (draft, N_ ("Underscript shift"),
                surd_term_of (base->box, N_ ("base’s ink descent"), base->ink_descent),
                surd_term (N_ ("drop below the base"), drop));
  surd_show_shift (draft, under->box, y);
  surd_draft_place (draft, under, x, y);

  surd_about (draft, NULL);
  if (kind == ORDINARY)
    {
      double extra = surd_sum (draft, N_ ("Space under the underscript"),
                               surd_constant (draft, UNDERBAR_EXTRA_DESCENDER));

      surd_show_height (draft, under->box, under->descent, under->descent + extra);
      surd_draft_enclose (draft, base->ascent, y + under->descent + extra);
    }
}

static void
place_over (SurdDraft *draft, const Pieces *pieces, BaseKind kind, double x)
{
  const SurdPiece *base = &pieces->base;
  const SurdPiece *over = &pieces->over;
  double rise;
  double y;

  surd_follow (draft, SURD_CORE ("Base with overscript"));
  surd_about (draft, over->box);
  rise = over_shift (draft, base, over, kind);
  surd_show_height (draft, over->box, 0, rise);
  y = -surd_sum (draft, N_ ("Overscript shift"),
                 surd_term_of (base->box, N_ ("base’s ink ascent"), base->ink_ascent),
                 surd_term (N_ ("rise above the base"), rise));
  surd_show_shift (draft, over->box, y);
  surd_draft_place (draft, over, x, y);

  surd_about (draft, NULL);
  if (kind == ORDINARY)
    {
      double extra = surd_sum (draft, N_ ("Space over the overscript"),
                               surd_constant (draft, OVERBAR_EXTRA_ASCENDER));

      surd_show_height (draft, over->box, -over->ascent, -over->ascent - extra);
      surd_draft_enclose (draft, over->ascent - y + extra, base->descent);
    }
}

/* The inline starts of the three, and the ends of them all, from the middle of the base. */
typedef struct
{
  double base;
  double under;
  double over;
  double start;
  double end;
} Offsets;

/* The inline start of a script. It is centred unless MathML 3's `align` says otherwise. */
static double
align (const Pieces *pieces, double base, double script, double off_center)
{
  if (pieces->alignment == 0.5)
    return off_center - script / 2;

  return -base / 2 + (base - script) * pieces->alignment;
}

static Offsets
center (const Pieces *pieces, double slant, gboolean intrinsic)
{
  double base = intrinsic ? pieces->base.intrinsic_width : pieces->base.width;
  double under = intrinsic ? pieces->under.intrinsic_width : pieces->under.width;
  double over = intrinsic ? pieces->over.intrinsic_width : pieces->over.width;
  double off_center =
      pieces->skew + slant / 2 - (pieces->over.top_accent_attachment - pieces->over.width / 2);
  Offsets offsets = { -base / 2, align (pieces, base, under, -slant / 2),
                      align (pieces, base, over, off_center), -base / 2, base / 2 };

  if (pieces->under.box != NULL)
    {
      offsets.start = MIN (offsets.start, offsets.under);
      offsets.end = MAX (offsets.end, offsets.under + under);
    }
  if (pieces->over.box != NULL && !pieces->is_on_letter)
    {
      offsets.start = MIN (offsets.start, offsets.over);
      offsets.end = MAX (offsets.end, offsets.over + over);
    }

  return offsets;
}

static void
attach_overscript (SurdDraft *draft, SurdPiece *over)
{
  if (over->box == NULL || over->top_accent_attachment == over->width / 2)
    return;

  surd_follow (draft, SURD_CORE ("Base with overscript"));
  surd_about (draft, over->box);
  if (draft->profile->ignores_top_accent_attachment)
    {
      surd_depart (draft,
                   N_ ("Chromium centres the overscript, and ignores its top accent attachment."));
      over->top_accent_attachment = over->width / 2;
      return;
    }

  surd_record (draft, N_ ("Top accent attachment"), SURD_UNIT_PIXELS, over->top_accent_attachment);
  surd_say (
      draft, "%s",
      _ ("This point of the overscript, and not its middle, is what is lined up with the base."));
  surd_show_width (draft, over->box, 0, over->top_accent_attachment);
}

/* A mark on a letter goes at the letter's top accent attachment, and leaves its width and italic
 * correction as they are. */
static void
attach_to_letter (SurdDraft *draft, Pieces *pieces)
{
  SurdPiece *base = &pieces->base;
  double italic_correction =
      base->box->styled->core == NULL ? base->box->metrics.italic_correction : 0;

  pieces->is_on_letter = draft->profile->attaches_accents && pieces->over.box != NULL &&
                         pieces->over.box->styled->core != NULL &&
                         surd_accent_is_on_letter (pieces->over.box->styled) &&
                         pieces->over.width <= base->width + draft->style->font_size / 3;
  if (!pieces->is_on_letter)
    return;

  base->width -= italic_correction;
  base->intrinsic_width -= italic_correction;
  draft->metrics.italic_correction = italic_correction;
  pieces->skew = draft->style->rtl ? base->width / 2 - base->top_accent_attachment
                                   : base->top_accent_attachment - base->width / 2;

  surd_follow (draft, SURD_OPENTYPE ("MathTopAccentAttachment Table"));
  surd_about (draft, pieces->over.box);
  surd_sum (draft, N_ ("Where the accent attaches"),
            surd_term_of (base->box, N_ ("top accent attachment of the base"),
                          base->width / 2 + pieces->skew));
  surd_show_width (draft, base->box, 0, base->width / 2 + pieces->skew);
}

static void
stack (SurdDraft *draft, Pieces *pieces)
{
  const SurdStyled *base = pieces->base.box->styled;
  BaseKind kind = surd_stretches_along (base, SURD_STRETCH_INLINE) ? STRETCHED_OPERATOR : ORDINARY;
  double slant = 0;
  Offsets placed;
  Offsets sized;
  Offsets intrinsic;
  double middle;

  draft->has_own_ink = draft->profile->measures_ink;
  pieces->alignment = surd_draft_get_alignment (draft, SURD_ATTRIBUTE_ALIGN);
  attach_to_letter (draft, pieces);
  attach_overscript (draft, &pieces->over);
  surd_about (draft, NULL);
  surd_follow (draft, SURD_CORE ("Base with underscript and overscript"));

  if (surd_styled_has_property (base, SURD_OPERATOR_LARGEOP))
    {
      kind = LARGE_OPERATOR;
      slant = pieces->base.italic_correction;
    }
  else if (surd_styled_has_property (base, SURD_OPERATOR_MOVABLELIMITS) &&
           draft->profile->spaces_as_tex)
    kind = LARGE_OPERATOR;

  placed = sized = center (pieces, slant, FALSE);
  intrinsic = center (pieces, slant, TRUE);

  if (slant != 0)
    {
      surd_record (draft, N_ ("Italic correction of the base"), SURD_UNIT_PIXELS, slant);
      surd_say (draft, "%s",
                _ ("The limits follow the operator’s slant: the upper moves forwards by half of "
                   "this, and the lower back."));
    }
  if (slant != 0 && draft->profile->scripts_sized_without_italic_correction)
    {
      surd_depart (draft, N_ ("Chromium sizes the box as if the base had no italic correction, yet "
                              "places the scripts with it."));
      sized = center (pieces, 0, FALSE);
      intrinsic = center (pieces, 0, TRUE);
    }

  draft->metrics.width = sized.end - sized.start;
  draft->metrics.intrinsic_width = intrinsic.end - intrinsic.start;
  middle =
      (surd_draft_fit_width (draft, draft->metrics.width) - draft->metrics.width) / 2 - sized.start;

  if (pieces->is_on_letter)
    draft->metrics.top_accent_attachment = middle + pieces->skew;

  surd_draft_place (draft, &pieces->base, middle + placed.base, 0);
  if (pieces->under.box != NULL)
    place_under (draft, pieces, kind, middle + placed.under);
  if (pieces->over.box != NULL)
    place_over (draft, pieces, kind, middle + placed.over);
}

static gboolean
limits_move (SurdDraft *draft)
{
  const SurdStyled *base = draft->styled->children[0];
  gboolean move = !draft->style->displaystyle;

  if (!surd_styled_has_property (base, SURD_OPERATOR_MOVABLELIMITS))
    return FALSE;

  /* This decides where each of the children goes. */
  surd_follow (draft, SURD_CORE ("Children of <munder>, <mover>, <munderover>"));
  if (draft->recorder != NULL &&
      surd_box_get_parent (draft->recorder->focus) == draft->recorder->box)
    surd_about (draft, draft->recorder->focus);

  if (move)
    surd_note (draft, N_ ("Limits moved to the side"), "%s",
               _ ("The operator has movable limits and this is not display style, so they are set "
                  "as a subscript and a superscript."));
  else
    surd_note (draft, N_ ("Limits stay under and over"), "%s",
               _ ("The operator has movable limits, but they move to the side only outside display "
                  "style."));

  if (move && surd_was_recorded (draft))
    {
      surd_describe_displaystyle (draft);
      surd_say (draft, "%s",
                _ ("To keep them under and over it, add displaystyle=\"true\" here, or "
                   "movablelimits=\"false\" to the operator."));
    }
  surd_link (draft, base->core->box);
  surd_about (draft, NULL);

  return move;
}

void
surd_lay_out_limits (SurdDraft *draft)
{
  SurdPiece children[3] = { 0 };

  if (limits_move (draft))
    {
      surd_lay_out_scripts (draft);
      return;
    }

  lay_out_children (draft, children);
  g_assert (children[0].box != NULL);
  if (draft->styled->element == SURD_ELEMENT_MOVER)
    stack (draft, &(Pieces){ .base = children[0], .over = children[1] });
  else
    stack (draft, &(Pieces){ children[0], children[1], children[2] });
}
