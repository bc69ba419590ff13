/* MathML Core, "Layout of <mtext>", which serves every token. */

#include "config.h"

#include "font/surd-shaper.h"
#include "layout/surd-describe.h"
#include "layout/surd-schemas.h"
#include "vocabulary/surd-alphabets.h"

static char *
capitalize (const char *text)
{
  GString *result = g_string_new (NULL);
  gboolean starts_word = TRUE;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);

      g_string_append_unichar (result, starts_word ? g_unichar_totitle (character) : character);
      starts_word = g_unichar_isspace (character);
    }

  return g_string_free (result, FALSE);
}

/* NULL where the text stays as it is. */
static char *
change_case (const char *text, SurdTextTransform transform)
{
  switch (transform)
    {
    case SURD_TRANSFORM_UPPERCASE:
      return g_utf8_strup (text, -1);
    case SURD_TRANSFORM_LOWERCASE:
      return g_utf8_strdown (text, -1);
    case SURD_TRANSFORM_CAPITALIZE:
      return capitalize (text);
    default:
      return NULL;
    }
}

static SurdRun *
shape (const SurdDraft *draft, const char *text)
{
  return surd_shape (draft->style->font, text, draft->style->rtl ? SURD_SHAPE_RTL : 0);
}

static void
take_glyph_metrics (SurdDraft *draft, const SurdRun *run)
{
  double size = draft->style->font_size;
  SurdMetrics *metrics = &draft->metrics;

  metrics->width = run->metrics.advance * size;
  if (run->n_glyphs != 1)
    return;

  metrics->top_accent_attachment = run->metrics.top_accent_attachment * size;
  if (run->metrics.italic_correction != 0 && draft->profile->text_has_no_italic_correction)
    surd_depart (
        draft,
        N_ ("Chromium gives text no italic correction, though the font has one for this glyph."));
  else if (run->metrics.italic_correction != 0)
    {
      metrics->italic_correction = run->metrics.italic_correction * size;
      surd_record (draft, N_ ("Italic correction"), SURD_UNIT_PIXELS, metrics->italic_correction);
      surd_say (draft, "%s", _ ("The font gives this for how far the glyph leans out of its box."));
      surd_show_width (draft, NULL, metrics->width, metrics->width + metrics->italic_correction);
    }
}

static void
take_upright_ink (SurdDraft *draft)
{
  g_autoptr (SurdRun) upright = shape (draft, draft->styled->text);
  SurdMetrics *metrics = &draft->metrics;

  surd_depart (draft,
               N_ ("Chromium draws the italic letter, but measures the ink of the upright one."));
  metrics->ascent = metrics->ink_ascent = upright->metrics.ascent * draft->style->font_size;
  metrics->descent = metrics->ink_descent = upright->metrics.descent * draft->style->font_size;
}

void
surd_lay_out_token (SurdDraft *draft)
{
  const SurdStyled *token = draft->styled;
  gunichar character = surd_styled_get_character (token);
  gunichar italic = draft->style->text_transform == SURD_TRANSFORM_MATH_AUTO
                        ? surd_variant_apply (SURD_VARIANT_ITALIC, character)
                        : character;
  g_autofree char *recased = change_case (token->text, draft->style->text_transform);
  const char *text = recased != NULL ? recased : token->text;
  g_autoptr (SurdRun) run = NULL;
  char italic_text[8] = "";
  gboolean flipped = FALSE;

  if (italic != character)
    {
      g_unichar_to_utf8 (italic, italic_text);
      text = italic_text;
    }

  run = shape (draft, text);
  if (draft->style->rtl && character != 0 && run->n_glyphs == 1)
    surd_shape_character (run->glyphs[0].face, character, TRUE, &flipped);

  surd_follow (draft, SURD_CORE ("Layout of <mtext>"));
  if (surd_is_recording (draft))
    surd_describe_text (draft, text, run);

  surd_follow (draft, SURD_CORE ("Layout of <mtext>"));
  draft->has_own_ink = TRUE;
  if (run->n_glyphs > 0)
    surd_draft_add_run (draft, run, 0, 0)->flipped = flipped;
  take_glyph_metrics (draft, run);

  if (italic != character && draft->profile->italic_has_upright_ink)
    take_upright_ink (draft);
}
