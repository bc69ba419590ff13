#include "style/surd-reading.h"

#include <string.h>

#include "expand/surd-anonymous.h"
#include "expand/surd-fenced.h"
#include "expand/surd-glyphs.h"
#include "expand/surd-notation.h"
#include "style/surd-choice.h"
#include "style/surd-peek.h"
#include "vocabulary/surd-unicode.h"

/* In bytes. A token is never broken, so a longer one would be miles wide. */
#define MAX_TOKEN_SIZE 10000

SurdElement
surd_find_element_drawn (const SurdStyled *styled, const SurdProfile *profile)
{
  const SurdNode *node = styled->node;

  /* Markup of another language shows its text, as an annotation does. */
  if (styled->place & SURD_PLACE_FOREIGN)
    return SURD_ELEMENT_ANNOTATION;
  if (node->parent == NULL)
    return SURD_ELEMENT_MATH;

  /* As the first child of `semantics`, this is drawn, and so is any MathML within it. */
  if (node->element == SURD_ELEMENT_ANNOTATION_XML && node->n_children > 0)
    return SURD_ELEMENT_MROW;

  if (surd_element_is (node->element,
                       SURD_ELEMENT_IN_CORE |
                           (profile->has_all_presentation ? SURD_ELEMENT_IS_PRESENTATION : 0)))
    return node->element;

  return profile->draws_content ? surd_find_plain_token (node) : SURD_ELEMENT_UNKNOWN;
}

static SurdExpansion *
expand (const SurdStyled *styled, const SurdProfile *profile, SurdShares *shares)
{
  if (styled->element == SURD_ELEMENT_UNKNOWN && profile->draws_content)
    return surd_expand_content (styled->node, shares);
  if (styled->element == SURD_ELEMENT_MATH && profile->draws_content)
    return surd_expand_statement_list (styled->node);
  if (styled->node->n_children > 0 && profile->has_all_presentation &&
      surd_element_is (styled->element, SURD_ELEMENT_IS_TOKEN))
    return surd_expand_glyphs (styled->node);
  if (styled->element == SURD_ELEMENT_MFENCED)
    return surd_expand_fenced (
        styled->node,
        (SurdFences){ surd_styled_get_attribute (styled, SURD_ATTRIBUTE_OPEN),
                      surd_styled_get_attribute (styled, SURD_ATTRIBUTE_CLOSE),
                      surd_styled_get_attribute (styled, SURD_ATTRIBUTE_SEPARATORS) });
  if (styled->element == SURD_ELEMENT_MTABLE || surd_element_is_table_row (styled->element))
    return surd_expand_anonymous_table_parts (styled->node, profile->has_all_presentation);

  return NULL;
}

/* Trims white space, leaves one space for each run of it within, and cuts an endless text short. */
static void
collapse (GString *text)
{
  gsize length = 0;

  for (const char *p = text->str + strspn (text->str, SURD_WHITE_SPACE); *p != '\0';)
    {
      gsize n_spaces = strspn (p, SURD_WHITE_SPACE);

      p += n_spaces;
      if (n_spaces == 0)
        text->str[length++] = *p++;
      else if (*p != '\0')
        text->str[length++] = ' ';
    }

  g_string_truncate (text, length);
  if (length > MAX_TOKEN_SIZE)
    g_string_append (
        g_string_truncate (text, g_utf8_prev_char (text->str + MAX_TOKEN_SIZE + 1) - text->str),
        "…");
}

static void
read_text (SurdStyled *token, const SurdProfile *profile)
{
  const SurdNode *node = token->node;
  GString *text;
  gsize length;

  token->text = node->text != NULL ? node->text : "";
  token->text_is_exact = TRUE;
  if (node->n_children == 0 && strpbrk (token->text, SURD_WHITE_SPACE) == NULL &&
      strlen (token->text) <= MAX_TOKEN_SIZE)
    return;

  text = g_string_new (NULL);
  surd_node_append_text (node, text);
  length = text->len;
  collapse (text);

  token->text_is_exact = (profile->trims_token_text && token->expansion == NULL) ||
                         (node->n_children == 0 && text->len == length);
  token->text = g_strdup (text->str);
  token->owns_text = TRUE;
  g_string_free (text, TRUE);
}

static void
read_alternative_text (SurdStyled *glyph)
{
  GString *text = g_string_new (surd_node_get_attribute (glyph->node, SURD_ATTRIBUTE_ALT));

  collapse (text);
  glyph->text = g_string_free (text, FALSE);
  glyph->text_is_exact = glyph->owns_text = TRUE;
}

void
surd_styled_clear_reading (SurdStyled *styled)
{
  if (styled->owns_text)
    g_free ((char *) styled->text);
  styled->owns_text = FALSE;
  styled->text = NULL;
  g_clear_pointer (&styled->expansion, surd_expansion_free);
}

void
surd_styled_read (SurdStyled *styled, const SurdProfile *profile, SurdShares *shares)
{
  surd_styled_clear_reading (styled);

  styled->expansion = expand (styled, profile, shares);
  if (styled->expansion != NULL)
    styled->element = styled->expansion->root->element;

  if (surd_element_is (styled->element, SURD_ELEMENT_IS_TOKEN))
    read_text (styled, profile);
  else if (styled->element == SURD_ELEMENT_MGLYPH)
    read_alternative_text (styled);
}

gboolean
surd_children_bear_on_places (const SurdStyled *styled)
{
  return styled->element == SURD_ELEMENT_MUNDER || styled->element == SURD_ELEMENT_MOVER ||
         styled->element == SURD_ELEMENT_MUNDEROVER;
}

static gboolean
is_accent (const SurdStyled *styled,
           const SurdProfile *profile,
           SurdAttribute attribute,
           const SurdNode *script)
{
  gboolean value = FALSE;

  if (!surd_parse_boolean (surd_styled_get_attribute (styled, attribute), &value) &&
      profile->attaches_accents)
    return surd_peek_is_accent (script, styled->style.defaults);

  return value;
}

SurdParent
surd_describe_parent (const SurdStyled *styled, const SurdProfile *profile)
{
  const SurdNode *markup = styled->expansion != NULL ? styled->expansion->root : styled->node;
  SurdParent parent = { styled->element, .first_prescript = G_MAXUINT,
                        .stacked = styled->place & SURD_PLACE_STACKED };
  SurdNode *const *children = markup->children;

  if (profile->has_all_presentation)
    parent.chosen_child = surd_choose_child (markup, styled->style.defaults);

  if (styled->element == SURD_ELEMENT_MMULTISCRIPTS)
    for (guint i = markup->n_children; i-- > 0;)
      if (children[i]->element == SURD_ELEMENT_MPRESCRIPTS)
        parent.first_prescript = i + 1;

  if (surd_children_bear_on_places (styled) && markup->n_children > 1)
    {
      parent.accentunder = styled->element != SURD_ELEMENT_MOVER &&
                           is_accent (styled, profile, SURD_ATTRIBUTE_ACCENTUNDER, children[1]);
      parent.accent =
          styled->element != SURD_ELEMENT_MUNDER &&
          is_accent (styled, profile, SURD_ATTRIBUTE_ACCENT, children[markup->n_children - 1]);
      parent.has_dotless_base =
          parent.accent && profile->uses_math_features && surd_peek_is_lone_token (children[0]);
    }

  return parent;
}
