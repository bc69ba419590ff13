#include "config.h"

#include "expand/surd-glyphs.h"

#include <glib/gi18n-lib.h>

#define NO_BREAK_SPACE "\u00A0"

/* Empties @text. White space beside a glyph is within the token, so it must survive trimming. */
static void
add_run (SurdExpansion *expansion, const SurdNode *token, GString *text, gboolean is_last)
{
  const char *variant = surd_node_get_attribute (token, SURD_ATTRIBUTE_MATHVARIANT);
  gboolean space_before = expansion->root->n_children > 0 && g_ascii_isspace (text->str[0]);
  gboolean space_after = !is_last && text->len > 0 && g_ascii_isspace (text->str[text->len - 1]);
  const char *words = g_strstrip (text->str);

  if (*words != '\0' || (space_before && space_after))
    {
      SurdNode *run = surd_expansion_add (expansion, expansion->root, SURD_ELEMENT_MTEXT, token);

      run->text = g_strconcat (space_before ? NO_BREAK_SPACE : "", words,
                               space_after && *words != '\0' ? NO_BREAK_SPACE : "", NULL);
      if (variant != NULL)
        surd_expansion_set_attribute (run, SURD_ATTRIBUTE_MATHVARIANT, variant);
    }

  g_string_truncate (text, 0);
}

SurdExpansion *
surd_expand_glyphs (const SurdNode *token)
{
  g_autoptr (GString) text = NULL;
  SurdExpansion *expansion;
  guint first = 0;

  while (first < token->n_children && token->children[first]->element != SURD_ELEMENT_MGLYPH)
    first++;
  if (first == token->n_children)
    return NULL;

  expansion = surd_expansion_new (
      token, token->element, N_ ("The token’s glyphs and the text between them are set in a row."));
  text = g_string_new (token->text);
  for (guint i = 0; i < token->n_children; i++)
    {
      const SurdNode *child = token->children[i];

      if (child->element == SURD_ELEMENT_MGLYPH)
        {
          add_run (expansion, token, text, FALSE);
          surd_expansion_adopt (expansion->root, child);
        }
      else
        surd_node_append_text (child, text);
      g_string_append (text, child->tail != NULL ? child->tail : "");
    }
  add_run (expansion, token, text, TRUE);

  return expansion;
}
