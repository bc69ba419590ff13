/* MathML Core, "Subscripts and Superscripts" and "Prescripts and Tensor Indices". */

#include "config.h"

#include "layout/surd-schemas.h"

/* Of the subscripts' baseline downwards, and the superscripts' upwards. */
typedef struct
{
  double down;
  double up;
} Shifts;

/* A subscript and a superscript, either of which may lack a box. */
typedef struct
{
  SurdPiece sub;
  SurdPiece sup;
  Shifts alone; /* what each would have by itself */
} Pair;

/* How far scripts after the base stand from its inline end. */
typedef struct
{
  double sub;
  double sup;
} Kerns;

static double
subscript_shift (SurdDraft *draft, const SurdPiece *base, const SurdPiece *sub)
{
  surd_follow (draft, SURD_CORE ("Base with subscript"));
  surd_about (draft, sub->box);

  return surd_largest (draft, N_ ("Subscript shift"), surd_constant (draft, SUBSCRIPT_SHIFT_DOWN),
                       surd_term_minus (N_ ("subscript’s ink ascent"), sub->ink_ascent,
                                        surd_constant (draft, SUBSCRIPT_TOP_MAX)),
                       surd_term_plus (surd_constant (draft, SUBSCRIPT_BASELINE_DROP_MIN),
                                       N_ ("base’s ink descent"), base->ink_descent));
}

static double
superscript_shift (SurdDraft *draft, const SurdPiece *base, const SurdPiece *sup)
{
  surd_follow (draft, SURD_CORE ("Base with superscript"));
  surd_about (draft, sup->box);

  return surd_largest (draft, N_ ("Superscript shift"),
                       draft->style->cramped ? surd_constant (draft, SUPERSCRIPT_SHIFT_UP_CRAMPED)
                                             : surd_constant (draft, SUPERSCRIPT_SHIFT_UP),
                       surd_term_plus (surd_constant (draft, SUPERSCRIPT_BOTTOM_MIN),
                                       N_ ("superscript’s ink descent"), sup->ink_descent),
                       surd_term_minus (N_ ("base’s ink ascent"), base->ink_ascent,
                                        surd_constant (draft, SUPERSCRIPT_BASELINE_DROP_MAX)));
}

/* Where the two would come too close, the superscript rises as far as it may, and the subscript
 * sinks by the rest. */
static Shifts
keep_apart (SurdDraft *draft, const Pair *pair, Shifts shifts)
{
  double bottom = shifts.up - pair->sup.ink_descent;
  double natural = bottom + shifts.down - pair->sub.ink_ascent;
  SurdTerm room = surd_term_less (surd_constant (draft, SUPERSCRIPT_BOTTOM_MAX_WITH_SUBSCRIPT),
                                  N_ ("bottom of the superscript"), bottom);
  double lacking;
  double rise = 0;

  surd_follow (draft, SURD_CORE ("Base with subscript and superscript"));
  surd_about (draft, NULL);
  lacking = surd_largest (draft, N_ ("Gap between the scripts"),
                          surd_term (N_ ("gap at those shifts"), natural),
                          surd_constant (draft, SUB_SUPERSCRIPT_GAP_MIN)) -
            natural;
  surd_show_height (draft, pair->sup.box, pair->sup.ink_descent,
                    pair->sup.ink_descent + natural + lacking);
  if (lacking <= 0)
    return shifts;

  surd_about (draft, pair->sup.box);
  if (room.value > 0)
    {
      rise = surd_smallest (draft, N_ ("Further rise of the superscript"),
                            surd_term (N_ ("what the gap lacked"), lacking), room);
      surd_show_height (draft, pair->sup.box, 0, rise);
    }

  surd_about (draft, pair->sub.box);
  if (lacking > rise)
    {
      surd_sum (draft, N_ ("Further drop of the subscript"),
                surd_term (N_ ("what the gap still lacked"), lacking - rise));
      surd_show_height (draft, pair->sub.box, 0, rise - lacking);
    }

  return (Shifts){ shifts.down + lacking - rise, shifts.up + rise };
}

/* The last step gave a script its shift, unless another script has since moved it. */
static void
show_shift (SurdDraft *draft, const SurdPiece *script, double y)
{
  if (surd_was_recorded (draft) && script->box->offset.y == y)
    surd_show_shift (draft, script->box, y);
  else
    surd_show_height (draft, NULL, 0, y);
}

static Shifts
find_shifts (SurdDraft *draft, const SurdPiece *base, Pair *pair)
{
  Shifts shifts = { -G_MAXDOUBLE, -G_MAXDOUBLE };

  if (pair->sub.box != NULL)
    {
      shifts.down = subscript_shift (draft, base, &pair->sub);
      show_shift (draft, &pair->sub, shifts.down);
    }
  if (pair->sup.box != NULL)
    {
      shifts.up = superscript_shift (draft, base, &pair->sup);
      show_shift (draft, &pair->sup, -shifts.up);
    }

  pair->alone = shifts;

  return pair->sub.box != NULL && pair->sup.box != NULL ? keep_apart (draft, pair, shifts) : shifts;
}

/* A large operator's advance covers its slant, and a letter's does not. The text has the signs the
 * other way round for the width of `mmultiscripts`, which is a slip. */
static Kerns
find_kerns (SurdDraft *draft, const SurdPiece *base, const Pair *first)
{
  gboolean is_large = surd_styled_has_property (base->box->styled, SURD_OPERATOR_LARGEOP);
  const SurdPiece *moved = is_large ? &first->sub : &first->sup;
  double kern = is_large ? -base->italic_correction : base->italic_correction;

  if (kern != 0 && moved->box != NULL)
    {
      surd_follow (draft, is_large ? SURD_CORE ("Base with subscript")
                                   : SURD_CORE ("Base with superscript"));
      surd_about (draft, moved->box);
      surd_record (draft, N_ ("Italic correction of the base"), SURD_UNIT_PIXELS,
                   base->italic_correction);
      surd_say (
          draft, "%s",
          is_large ? _ ("The subscript is tucked in by this much under the large operator’s slant.")
                   : _ ("The superscript moves out by this much to clear the base’s slant."));
      surd_show_width (draft, moved->box, 0, -kern);
    }

  return is_large ? (Kerns){ kern, 0 } : (Kerns){ 0, kern };
}

static void
place_pair (SurdDraft *draft, const Pair *pair, double sub_x, double sup_x, Shifts shifts)
{
  const SurdPiece *scripts[] = { &pair->sub, &pair->sup };
  const SurdPoint places[] = { { sub_x, shifts.down }, { sup_x, -shifts.up } };

  for (guint i = 0; i < G_N_ELEMENTS (scripts); i++)
    if (scripts[i]->box != NULL)
      surd_draft_place (draft, scripts[i], places[i].x, places[i].y);
}

/* From the inline end of what comes before, to the end of the pair. */
static double
reach_of (const Pair *pair, Kerns kerns, gboolean intrinsic)
{
  double sub = kerns.sub + (intrinsic ? pair->sub.intrinsic_width : pair->sub.width);
  double sup = kerns.sup + (intrinsic ? pair->sup.intrinsic_width : pair->sup.width);

  return MAX (pair->sub.box != NULL ? sub : sup, pair->sup.box != NULL ? sup : sub);
}

static void
state_final_shifts (SurdDraft *draft, const Pair *pair, Shifts shifts)
{
  const SurdPiece *scripts[] = { &pair->sub, &pair->sup };
  const char *const names[] = { N_ ("Final subscript shift"), N_ ("Final superscript shift") };
  const double final[] = { shifts.down, shifts.up };
  const double first[] = { pair->alone.down, pair->alone.up };

  for (guint i = 0; i < G_N_ELEMENTS (scripts); i++)
    if (scripts[i]->box != NULL && final[i] != first[i])
      {
        surd_about (draft, scripts[i]->box);
        surd_sum (draft, names[i], surd_term (N_ ("shift by itself"), first[i]),
                  surd_term (N_ ("what the other scripts call for"), final[i] - first[i]));
        surd_show_shift (draft, scripts[i]->box, i == 0 ? final[i] : -final[i]);
      }
}

static void
enclose_on_own_side (SurdDraft *draft,
                     const SurdPiece *base,
                     const Pair *pairs,
                     guint n_pairs,
                     Shifts shifts)
{
  double ascent = MAX (base->ascent, 0);
  double descent = MAX (base->descent, 0);

  for (guint i = 0; i < n_pairs; i++)
    {
      if (pairs[i].sup.box != NULL)
        ascent = MAX (ascent, pairs[i].sup.ascent + shifts.up);
      if (pairs[i].sub.box != NULL)
        descent = MAX (descent, pairs[i].sub.descent + shifts.down);
    }

  if (ascent != draft->metrics.ascent || descent != draft->metrics.descent)
    surd_depart (draft,
                 N_ ("Chromium takes the ascent from the base and the superscripts alone, and the "
                     "descent from the base and the subscripts, and lets neither go below zero."));
  draft->metrics.ascent = ascent;
  draft->metrics.descent = descent;
}

/* @pairs has those after the base first. Returns the inline offset of the base. */
static double
attach (SurdDraft *draft, const SurdPiece *base, Pair *pairs, guint n_after, guint n_pairs)
{
  double space = surd_constant (draft, SPACE_AFTER_SCRIPT).value;
  Shifts shifts = { -G_MAXDOUBLE, -G_MAXDOUBLE };
  Kerns kerns = n_after > 0 ? find_kerns (draft, base, pairs) : (Kerns){ 0 };
  Kerns sizing = kerns;
  double intrinsic = base->intrinsic_width;
  double x = 0;
  double base_x;

  for (guint i = 0; i < n_pairs; i++)
    {
      Shifts own = find_shifts (draft, base, &pairs[i]);

      shifts = (Shifts){ MAX (shifts.down, own.down), MAX (shifts.up, own.up) };
    }

  for (guint i = 0; i < n_pairs && draft->recorder != NULL; i++)
    state_final_shifts (draft, &pairs[i], shifts);

  surd_about (draft, NULL);
  if (draft->profile->scripts_sized_without_italic_correction && (kerns.sub != 0 || kerns.sup != 0))
    {
      surd_depart (draft, N_ ("Chromium sizes the box as if the base had no italic correction, yet "
                              "places the scripts with it."));
      sizing = (Kerns){ 0 };
    }

  for (guint i = n_after; i < n_pairs; i++)
    {
      x += space + reach_of (&pairs[i], (Kerns){ 0 }, FALSE);
      intrinsic += space + reach_of (&pairs[i], (Kerns){ 0 }, TRUE);
      place_pair (draft, &pairs[i], x - pairs[i].sub.width, x - pairs[i].sup.width, shifts);
    }

  surd_draft_place (draft, base, base_x = x, 0);
  x += base->width;

  for (guint i = 0; i < n_after; i++)
    {
      Kerns last = i + 1 == n_after ? sizing : (Kerns){ 0 };

      place_pair (draft, &pairs[i], x + kerns.sub, x + kerns.sup, shifts);
      x += reach_of (&pairs[i], last, FALSE) + space;
      intrinsic += reach_of (&pairs[i], last, TRUE) + space;
    }

  if (n_after > 0)
    {
      surd_sum (draft, N_ ("Space after the scripts"), surd_constant (draft, SPACE_AFTER_SCRIPT));
      surd_show_width (draft, NULL, x - space, x);
    }

  draft->metrics.width = x;
  draft->metrics.intrinsic_width = intrinsic;
  if (draft->profile->scripts_enclosed_on_own_side)
    enclose_on_own_side (draft, base, pairs, n_pairs, shifts);

  return base_x;
}

/* This serves limits that have moved to the side too. */
void
surd_lay_out_scripts (SurdDraft *draft)
{
  SurdElement element = draft->styled->element;
  SurdPiece base = surd_draft_lay_out_child (draft, 0, draft->constraint);
  Pair pair = { 0 };

  if (element != SURD_ELEMENT_MSUP && element != SURD_ELEMENT_MOVER)
    pair.sub = surd_draft_lay_out_child (draft, 1, SURD_UNCONSTRAINED);
  if (element != SURD_ELEMENT_MSUB && element != SURD_ELEMENT_MUNDER)
    pair.sup = surd_draft_lay_out_child (draft, draft->styled->n_children - 1, SURD_UNCONSTRAINED);

  attach (draft, &base, &pair, 1, 1);
}

/* The index of the first `mprescripts`, or the number of children. */
static guint
find_prescripts (const SurdStyled *styled, guint from)
{
  while (from < styled->n_children && styled->children[from]->element != SURD_ELEMENT_MPRESCRIPTS)
    from++;

  return from;
}

gboolean
surd_multiscripts_are_valid (const SurdStyled *styled)
{
  guint marker = find_prescripts (styled, 0);

  if (marker % 2 == 0)
    return FALSE;

  return marker == styled->n_children ||
         (styled->n_children % 2 == 0 &&
          find_prescripts (styled, marker + 1) == styled->n_children);
}

void
surd_lay_out_multiscripts (SurdDraft *draft)
{
  guint n_children = draft->styled->n_children;
  guint marker = find_prescripts (draft->styled, 0);
  guint n_pairs = (n_children - 1) / 2;
  g_autofree Pair *pairs = g_new0 (Pair, n_pairs + 1);
  SurdPiece base = surd_draft_lay_out_child (draft, 0, draft->constraint);
  double base_x;

  for (guint i = 0; i < n_pairs; i++)
    {
      guint first = 2 * i + 1 + (2 * i + 1 >= marker);

      pairs[i].sub = surd_draft_lay_out_child (draft, first, SURD_UNCONSTRAINED);
      pairs[i].sup = surd_draft_lay_out_child (draft, first + 1, SURD_UNCONSTRAINED);
    }

  surd_follow (draft, SURD_CORE ("Base with prescripts and postscripts"));
  base_x = attach (draft, &base, pairs, marker / 2, n_pairs);

  if (marker < n_children)
    {
      SurdPiece prescripts = surd_draft_lay_out_child (draft, marker, SURD_UNCONSTRAINED);
      SurdMetrics without = draft->metrics;

      surd_draft_place (draft, &prescripts, base_x, 0);
      draft->metrics = without;
    }
}
