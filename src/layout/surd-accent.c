#include "config.h"

#include "layout/surd-accent.h"

#include "font/surd-shaper.h"
#include "layout/surd-describe.h"
#include "vocabulary/surd-accents.h"

gboolean
surd_accent_is_on_letter (const SurdStyled *script)
{
  const SurdMark *mark = script->core != NULL ? script->core->box->marks : NULL;

  return (script->place & SURD_PLACE_ACCENT) && (mark == NULL || mark->kind == SURD_MARK_TEXT);
}

static void
draw_bar (SurdDraft *draft, gboolean is_over)
{
  double thickness;

  surd_follow (draft, SURD_OPENTYPE ("MathConstants Table"));
  thickness = surd_sum (draft, N_ ("Thickness of the bar"),
                        is_over ? surd_constant (draft, OVERBAR_RULE_THICKNESS)
                                : surd_constant (draft, UNDERBAR_RULE_THICKNESS));
  surd_say (draft, "%s",
            _ ("A stretched bar is drawn as a rule, exactly as wide as what it covers."));
  surd_show_height (draft, NULL, 0, -thickness);

  draft->metrics.width = draft->constraint.width;
  surd_draft_add_rule (draft, 0, -thickness, draft->metrics.width, thickness);
}

/* A combining mark has no advance, and hangs to the left of its origin. */
static void
draw_glyph (SurdDraft *draft, SurdStretchedGlyph *glyph)
{
  const SurdGlyphMetrics *ink = &glyph->run->metrics;
  double size = draft->style->font_size;
  double attachment = ink->top_accent_attachment;
  double start = glyph->flipped ? ink->advance - ink->right : ink->left;

  draft->metrics.width = (ink->right - ink->left) * size;
  if (ink->advance == 0 && ink->left < attachment && attachment < ink->right)
    draft->metrics.top_accent_attachment =
        (draft->style->rtl ? ink->right - attachment : attachment - ink->left) * size;

  surd_draft_add_stretched (
      draft, glyph,
      draft->style->rtl ? (ink->advance - start - (ink->right - ink->left)) * -size : -start * size,
      0);
}

static void
flatten (SurdDraft *draft, SurdStretchedGlyph *glyph, gunichar character)
{
  char text[8] = "";
  g_autoptr (SurdRun) flat = NULL;

  g_unichar_to_utf8 (character, text);
  flat = surd_shape (draft->style->font, text, SURD_SHAPE_FLATTENED);
  if (flat->n_glyphs != 1 || flat->glyphs[0].index == glyph->run->glyphs[0].index)
    return;

  surd_follow (draft, SURD_OPENTYPE ("OpenType Layout Tags for Math"));
  /* Translators: said of an accent. */
  surd_note (draft, N_ ("Flattened"), "%s",
             _ ("Its base is taller than this constant, so the font’s flac feature gives a flatter "
                "accent."));
  surd_cite (draft, SURD_CONSTANT (FLATTENED_ACCENT_BASE_HEIGHT));
  surd_run_unref (glyph->run);
  glyph->run = g_steal_pointer (&flat);
}

/* 0 if it is drawn as any other operator. */
static gunichar
choose_character (const SurdStyled *mo, const SurdAccent *accent, gboolean stretches)
{
  gunichar written = surd_styled_get_character (mo);
  gunichar equivalent = accent == NULL                   ? 0
                        : mo->op->role & SURD_PLACE_OVER ? accent->over
                                                         : accent->under;

  /* An arrow that is no accent is a full-sized one. */
  if (!(mo->op->role & SURD_PLACE_ACCENT) &&
      (!stretches || (written >= U'←' && surd_character_stretches_inline (written) &&
                      g_unichar_type (written) == G_UNICODE_MATH_SYMBOL)) &&
      !g_unichar_ismark (written))
    return 0;
  if (equivalent != 0)
    return equivalent;

  return g_unichar_ismark (written) ? written : 0;
}

gboolean
surd_lay_out_accent (SurdDraft *draft)
{
  const SurdStyled *mo = draft->styled;
  const SurdAccent *accent = surd_accent_lookup (surd_styled_get_character (mo));
  gboolean stretches = draft->constraint.stretch == SURD_STRETCH_INLINE &&
                       draft->constraint.width > 0 &&
                       surd_styled_has_property (mo, SURD_OPERATOR_STRETCHY);
  gunichar character = choose_character (mo, accent, stretches);
  SurdStretchable stretchable;
  SurdStretchedGlyph glyph;

  draft->has_own_ink = TRUE;
  if (accent != NULL && accent->is_bar && stretches)
    {
      draw_bar (draft, (mo->op->role & SURD_PLACE_OVER) != 0);
      return TRUE;
    }

  stretchable = character != 0 ? surd_draft_find_stretchable (draft, character, SURD_AXIS_INLINE)
                               : (SurdStretchable){ 0 };
  if (stretchable.glyph == 0)
    return FALSE;

  surd_follow (draft, SURD_CORE ("Combining Character Equivalences"));
  if (surd_is_recording (draft))
    surd_describe_character (draft, surd_styled_get_character (mo), character);

  /* As in TeX, a hat is the widest that does not overhang. A brace must cover its base. */
  stretchable.stays_within = g_unichar_ismark (character);
  stretchable.may_scale = stretches;
  glyph = surd_draft_stretch (draft, &stretchable, stretches ? draft->constraint.width : 0);
  if (draft->constraint.is_over_tall_base && draft->profile->uses_math_features &&
      glyph.run->glyphs[0].index == stretchable.glyph)
    flatten (draft, &glyph, character);
  draw_glyph (draft, &glyph);

  return TRUE;
}
