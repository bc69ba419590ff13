/* MathML Core, "Layout of <mtext>", which serves every token. */

#include "config.h"

#include "layout/surd-describe.h"
#include "layout/surd-schemas.h"
#include "layout/surd-spelling.h"

/* Core gives one to a single glyph only. TeX gives a word that of its last letter. */
static double
italic_correction_of (const SurdDraft *draft, const SurdRun *run)
{
  const SurdGlyph *last = &run->glyphs[run->n_glyphs - 1];
  const SurdGlyphMetrics *metrics = surd_face_get_glyph_metrics (last->face, last->index);

  if (!draft->profile->spaces_as_tex)
    return run->metrics.italic_correction;
  if (draft->style->rtl || draft->styled->element == SURD_ELEMENT_MTEXT ||
      draft->styled->element == SURD_ELEMENT_MN)
    return 0;

  /* A text face lists none, so it is what the ink overhangs. */
  return surd_face_has_math_table (last->face) &&
                 !(surd_face_get_synthesis (last->face) & SURD_SYNTHESIS_ITALIC)
             ? metrics->italic_correction
             : MAX (metrics->right - metrics->advance, 0);
}

static void
take_glyph_metrics (SurdDraft *draft, const SurdRun *run)
{
  double size = draft->style->font_size;
  double italic_correction = italic_correction_of (draft, run) * size;
  SurdMetrics *metrics = &draft->metrics;

  if (run->n_glyphs == 1)
    metrics->top_accent_attachment = run->metrics.top_accent_attachment * size;

  if (italic_correction != 0 && draft->profile->text_has_no_italic_correction)
    surd_depart (
        draft,
        N_ ("Chromium gives text no italic correction, though the font has one for this glyph."));
  else if (italic_correction != 0)
    {
      metrics->italic_correction = italic_correction;
      surd_record (draft, N_ ("Italic correction"), SURD_UNIT_PIXELS, italic_correction);
      surd_say (draft, "%s", _ ("The font gives this for how far the glyph leans out of its box."));
      surd_show_width (draft, NULL, metrics->width, metrics->width + italic_correction);
    }
}

static void
take_upright_ink (SurdDraft *draft, SurdShapeFlags flags)
{
  g_autoptr (SurdRun) upright = surd_shape (draft->style->font, draft->styled->text, flags);
  SurdMetrics *metrics = &draft->metrics;

  surd_depart (draft,
               N_ ("Chromium draws the italic letter, but measures the ink of the upright one."));
  metrics->ascent = metrics->ink_ascent = upright->metrics.ascent * draft->style->font_size;
  metrics->descent = metrics->ink_descent = upright->metrics.descent * draft->style->font_size;
}

static gboolean
needs_flipping (const SurdDraft *draft, const SurdRun *run)
{
  gunichar character = draft->style->rtl ? surd_styled_get_character (draft->styled) : 0;
  gboolean flipped = FALSE;

  if (character != 0 && run->n_glyphs == 1)
    surd_shape_character (run->glyphs[0].face, character, TRUE, &flipped);

  return flipped;
}

void
surd_lay_out_token (SurdDraft *draft)
{
  g_autoptr (SurdRun) run = NULL;
  SurdSpelling spelling;

  surd_spell (draft, &spelling);
  run = surd_shape (draft->style->font, spelling.text, spelling.flags);
  if (surd_is_recording (draft))
    surd_describe_text (draft, &spelling, run);
  g_free (spelling.allocated);

  surd_follow (draft, SURD_CORE ("Layout of <mtext>"));
  draft->has_own_ink = TRUE;
  draft->metrics.width = run->metrics.advance * draft->style->font_size;
  if (run->n_glyphs > 0)
    {
      surd_draft_add_run (draft, run, 0, 0)->flipped = needs_flipping (draft, run);
      take_glyph_metrics (draft, run);
    }

  if (spelling.is_automatically_italic && draft->profile->italic_has_upright_ink)
    take_upright_ink (draft, spelling.flags);
}
