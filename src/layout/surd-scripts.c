/* MathML Core, "Subscripts and Superscripts" and "Prescripts and Tensor Indices". */

#include "config.h"

#include "layout/surd-nucleus.h"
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

typedef struct
{
  SurdPiece piece;
  SurdNucleus nucleus; /* empty in a profile that does not set scripts by the glyph */
} Base;

/* How far scripts after the base stand from its inline end. */
typedef struct
{
  double sub;
  double sup;
} Kerns;

/* The terms of a shift, of which the last two may not apply. */
typedef struct
{
  SurdTerm terms[4];
  guint n_terms;
} Terms;

static double
largest_of (SurdDraft *draft,
            const char *name,
            Terms terms,
            SurdTerm from_base,
            const Base *base,
            SurdAttribute attribute)
{
  SurdLength least;
  double shift;

  if (!base->nucleus.is_letter)
    terms.terms[terms.n_terms++] = from_base;
  if (draft->style->reads_all_attributes &&
      surd_styled_get_length (draft->styled, attribute, &least))
    terms.terms[terms.n_terms++] = surd_term (surd_attribute_get_name (attribute),
                                              surd_length_resolve (least, terms.terms[0].value));

  shift = surd_decide (draft, name, SURD_CHOICE_LARGEST, terms.terms, terms.n_terms);
  if (base->nucleus.is_letter)
    surd_say (draft, "%s",
              _ ("The base is a letter and no extended shape, so its height does not count, and "
                 "scripts along a line stay level."));

  return shift;
}

static double
subscript_shift (SurdDraft *draft, const Base *base, const SurdPiece *sub)
{
  Terms terms = { { surd_constant (draft, SUBSCRIPT_SHIFT_DOWN),
                    surd_term_minus (N_ ("subscript’s ink ascent"), sub->ink_ascent,
                                     surd_constant (draft, SUBSCRIPT_TOP_MAX)) },
                  2 };

  surd_follow (draft, SURD_CORE ("Base with subscript"));
  surd_about (draft, sub->box);

  return largest_of (draft, N_ ("Subscript shift"), terms,
                     surd_term_plus (surd_constant (draft, SUBSCRIPT_BASELINE_DROP_MIN),
                                     N_ ("base’s ink descent"), base->piece.ink_descent),
                     base, SURD_ATTRIBUTE_SUBSCRIPTSHIFT);
}

static double
superscript_shift (SurdDraft *draft, const Base *base, const SurdPiece *sup)
{
  Terms terms = { { draft->style->cramped ? surd_constant (draft, SUPERSCRIPT_SHIFT_UP_CRAMPED)
                                          : surd_constant (draft, SUPERSCRIPT_SHIFT_UP),
                    surd_term_plus (surd_constant (draft, SUPERSCRIPT_BOTTOM_MIN),
                                    N_ ("superscript’s ink descent"), sup->ink_descent) },
                  2 };

  surd_follow (draft, SURD_CORE ("Base with superscript"));
  surd_about (draft, sup->box);

  return largest_of (draft, N_ ("Superscript shift"), terms,
                     surd_term_minus (N_ ("base’s ink ascent"), base->piece.ink_ascent,
                                      surd_constant (draft, SUPERSCRIPT_BASELINE_DROP_MAX)),
                     base, SURD_ATTRIBUTE_SUPERSCRIPTSHIFT);
}

/* OpenType's kerning of a script whose baseline is @y below the base's: at the two heights where
 * one begins and the other ends, the two cut-ins are added, and the less of the sums is taken. */
static double
cut_in (SurdDraft *draft, const Base *base, const SurdPiece *script, double y, gboolean is_sub)
{
  hb_ot_math_kern_t base_corner = is_sub ? HB_OT_MATH_KERN_BOTTOM_RIGHT : HB_OT_MATH_KERN_TOP_RIGHT;
  hb_ot_math_kern_t script_corner = is_sub ? HB_OT_MATH_KERN_TOP_LEFT : HB_OT_MATH_KERN_BOTTOM_LEFT;
  const double heights[] = { is_sub ? script->ink_ascent - y : -script->ink_descent - y,
                             is_sub ? -base->piece.ink_descent : base->piece.ink_ascent };
  double sums[G_N_ELEMENTS (heights)];
  SurdNucleus first;
  double kern;

  if (script->box == NULL || base->nucleus.glyph == NULL || draft->style->rtl)
    return 0;

  first = surd_find_nucleus (script->box, FALSE);
  for (guint i = 0; i < G_N_ELEMENTS (heights); i++)
    sums[i] = surd_nucleus_get_kern (&base->nucleus, base_corner, heights[i]) +
              surd_nucleus_get_kern (&first, script_corner, heights[i] + y);
  if (sums[0] == 0 && sums[1] == 0)
    return 0;

  surd_follow (draft, SURD_OPENTYPE ("MathKernInfo Table"));
  surd_about (draft, script->box);
  kern = surd_smallest (draft, N_ ("Cut-in kern"),
                        surd_term (N_ ("the two glyphs’ kerns at the script’s edge"), sums[0]),
                        surd_term (N_ ("their kerns at the base’s edge"), sums[1]));
  surd_show_width (draft, script->box, 0, -kern);

  return kern;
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
find_shifts (SurdDraft *draft, const Base *base, Pair *pair)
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
  Base by_glyph = { *base, draft->profile->sets_scripts_by_glyph
                               ? surd_find_nucleus (base->box, TRUE)
                               : (SurdNucleus){ NULL } };
  Kerns sizing;
  double intrinsic = base->intrinsic_width;
  double x = 0;
  double base_x;

  for (guint i = 0; i < n_pairs; i++)
    {
      Shifts own = find_shifts (draft, &by_glyph, &pairs[i]);

      shifts = (Shifts){ MAX (shifts.down, own.down), MAX (shifts.up, own.up) };
    }

  for (guint i = 0; i < n_pairs && draft->recorder != NULL; i++)
    state_final_shifts (draft, &pairs[i], shifts);

  if (n_after == 1)
    {
      kerns.sub += cut_in (draft, &by_glyph, &pairs->sub, shifts.down, TRUE);
      kerns.sup += cut_in (draft, &by_glyph, &pairs->sup, -shifts.up, FALSE);
    }

  sizing = kerns;
  draft->has_own_ink = draft->profile->measures_ink;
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
      surd_follow (draft, SURD_CORE ("Base with subscript"));
      surd_sum (draft, N_ ("Space after the scripts"), surd_constant (draft, SPACE_AFTER_SCRIPT));
      surd_show_width (draft, NULL, x - space, x);
    }

  /* A short subscript must not let what follows run into the base's slant. */
  if (draft->profile->spaces_as_tex && x < base_x + base->width + MAX (kerns.sup, 0))
    {
      intrinsic += base_x + base->width + MAX (kerns.sup, 0) - x;
      x = base_x + base->width + MAX (kerns.sup, 0);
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
    pair.sub = surd_draft_lay_out_argument (draft, 1, SURD_UNCONSTRAINED);
  if (element != SURD_ELEMENT_MSUB && element != SURD_ELEMENT_MUNDER)
    pair.sup =
        surd_draft_lay_out_argument (draft, draft->styled->n_children - 1, SURD_UNCONSTRAINED);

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

      pairs[i].sub = surd_draft_lay_out_argument (draft, first, SURD_UNCONSTRAINED);
      pairs[i].sup = surd_draft_lay_out_argument (draft, first + 1, SURD_UNCONSTRAINED);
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
