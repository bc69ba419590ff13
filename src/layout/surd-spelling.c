#include "config.h"

#include "layout/surd-spelling.h"

#include "layout/surd-describe.h"
#include "style/surd-variant.h"

/* What stands in for an alphabet where Unicode has no such character. */
static const SurdShapeFlags stand_ins[] = {
  [SURD_VARIANT_BOLD] = SURD_SHAPE_BOLD,
  [SURD_VARIANT_ITALIC] = SURD_SHAPE_ITALIC,
  [SURD_VARIANT_BOLD_ITALIC] = SURD_SHAPE_BOLD | SURD_SHAPE_ITALIC,
  [SURD_VARIANT_BOLD_FRAKTUR] = SURD_SHAPE_BOLD,
  [SURD_VARIANT_BOLD_SCRIPT] = SURD_SHAPE_BOLD,
  [SURD_VARIANT_SANS_SERIF] = SURD_SHAPE_SANS_SERIF,
  [SURD_VARIANT_BOLD_SANS_SERIF] = SURD_SHAPE_SANS_SERIF | SURD_SHAPE_BOLD,
  [SURD_VARIANT_SANS_SERIF_ITALIC] = SURD_SHAPE_SANS_SERIF | SURD_SHAPE_ITALIC,
  [SURD_VARIANT_SANS_SERIF_BOLD_ITALIC] =
      SURD_SHAPE_SANS_SERIF | SURD_SHAPE_BOLD | SURD_SHAPE_ITALIC,
  [SURD_VARIANT_MONOSPACE] = SURD_SHAPE_MONOSPACE,
  [SURD_VARIANT_STRETCHED] = 0,
};

static void
respell (SurdSpelling *spelling, char *text)
{
  g_free (spelling->allocated);
  spelling->text = spelling->allocated = text;
}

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

static void
change_case (SurdSpelling *spelling, SurdTextTransform transform)
{
  if (transform == SURD_TRANSFORM_UPPERCASE)
    respell (spelling, g_utf8_strup (spelling->text, -1));
  else if (transform == SURD_TRANSFORM_LOWERCASE)
    respell (spelling, g_utf8_strdown (spelling->text, -1));
  else if (transform == SURD_TRANSFORM_CAPITALIZE)
    respell (spelling, capitalize (spelling->text));
}

static void
substitute (SurdSpelling *spelling, const SurdStyled *token)
{
  const char *text = spelling->text;

  if (token->element == SURD_ELEMENT_MN && text[0] == '-')
    respell (spelling, g_strconcat ("−", text + 1, NULL));
  else if (token->element == SURD_ELEMENT_MO ||
           (token->element == SURD_ELEMENT_MI && !g_ascii_isalpha (text[0])))
    spelling->text = surd_operator_get_typeset_form (text);
}

static void
quote (SurdSpelling *spelling, const SurdStyled *ms)
{
  const char *left = surd_styled_get_attribute (ms, SURD_ATTRIBUTE_LQUOTE);
  const char *right = surd_styled_get_attribute (ms, SURD_ATTRIBUTE_RQUOTE);

  respell (spelling, g_strconcat (left != NULL ? left : "\"", spelling->text,
                                  right != NULL ? right : "\"", NULL));
}

static int
find_variant (const SurdStyled *token)
{
  if (!token->style.reads_all_attributes ||
      (token->node->n_attributes == 0 && token->style.defaults == NULL))
    return SURD_NO_VARIANT;

  return surd_find_variant (token->node, token->style.defaults,
                            token->element == SURD_ELEMENT_MI &&
                                surd_styled_get_character (token) != 0);
}

gboolean
surd_token_is_bold (const SurdStyled *token)
{
  int variant = find_variant (token);

  return variant != SURD_NO_VARIANT && (stand_ins[variant] & SURD_SHAPE_BOLD);
}

/* A font with no math alphabets has its own bold and italic, which match it better than those of
 * another font. */
static gunichar
apply_variant (const SurdDraft *draft, SurdVariant variant, gunichar character)
{
  gunichar styled = surd_variant_apply (variant, character);

  if (variant <= SURD_VARIANT_BOLD_ITALIC && draft->profile->reads_all_attributes &&
      !surd_face_has_math_table (surd_font_get_face (draft->style->font)))
    return character;

  return styled;
}

static void
set_in_variant (SurdDraft *draft, SurdSpelling *spelling, SurdVariant variant)
{
  GString *text = g_string_new (NULL);
  gboolean is_whole = TRUE;

  for (const char *p = spelling->text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar styled = apply_variant (draft, variant, g_utf8_get_char (p));

      g_string_append_unichar (text, styled);
      is_whole &= surd_character_is_styled (styled);
    }

  respell (spelling, g_string_free (text, FALSE));
  spelling->flags |= is_whole ? 0 : stand_ins[variant];

  surd_follow (draft,
               SURD_MATHML3 ("3.2.2", "Mathematics style attributes common to token elements"));
  /* Translators: the style of a letter, as mathvariant gives it. */
  surd_note (draft, N_ ("Variant"),
             _ ("Its own attributes, or those of an enclosing mstyle, give it the variant “%s”."),
             surd_variant_names[variant]);
  if (!is_whole && stand_ins[variant] != 0)
    surd_say (draft, "%s",
              _ ("What the font has no such mathematical character for is set in a text face of "
                 "that style."));
}

static void
italicize (SurdDraft *draft, SurdSpelling *spelling, gunichar character)
{
  gunichar italic = apply_variant (draft, SURD_VARIANT_ITALIC, character);

  if (italic != character)
    {
      spelling->one_character[g_unichar_to_utf8 (italic, spelling->one_character)] = '\0';
      spelling->text = spelling->one_character;
      spelling->is_automatically_italic = TRUE;
    }
  else if (draft->profile->reads_all_attributes && g_unichar_isalpha (character) &&
           !surd_character_is_styled (character) &&
           (g_unichar_islower (character) || g_unichar_isupper (character)))
    spelling->flags |= SURD_SHAPE_ITALIC;
}

void
surd_spell (SurdDraft *draft, SurdSpelling *spelling)
{
  const SurdStyled *token = draft->styled;
  const SurdStyle *style = draft->style;
  int variant = find_variant (token);

  *spelling = (SurdSpelling){ token->text, style->rtl ? SURD_SHAPE_RTL : 0 };
  change_case (spelling, style->text_transform);
  if (draft->profile->substitutes_characters)
    substitute (spelling, token);

  if (variant != SURD_NO_VARIANT)
    set_in_variant (draft, spelling, variant);
  else if (style->text_transform == SURD_TRANSFORM_MATH_AUTO &&
           surd_styled_get_character (token) != 0)
    italicize (draft, spelling, surd_styled_get_character (token));
  if (variant == SURD_NO_VARIANT && surd_is_recording (draft))
    surd_describe_italics (draft);

  if (token->element == SURD_ELEMENT_MS && style->reads_all_attributes)
    quote (spelling, token);

  if (draft->profile->uses_math_features)
    spelling->flags |=
        (style->math_depth == 1 ? SURD_SHAPE_SCRIPT : 0) |
        (style->math_depth > 1 ? SURD_SHAPE_SCRIPT_SCRIPT : 0) |
        (style->dotless && spelling->text[0] != '\0' && *g_utf8_next_char (spelling->text) == '\0'
             ? SURD_SHAPE_DOTLESS
             : 0);
}
