#include "check/surd-words.h"

#include "vocabulary/surd-operators.h"

SurdWord
surd_word_of (const SurdNode *node)
{
  SurdWord word = { node };
  const char *text = node->text;

  if (text == NULL || node->n_children > 0 || node->end_tag_length == 0 || node->stale ||
      !surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN))
    return word;

  while (g_ascii_isspace (*text))
    text++;
  if (g_strlcpy (word.text, text, sizeof word.text) >= sizeof word.text)
    word.text[0] = '\0';
  g_strchomp (word.text);

  if (word.text[0] != '\0' && *g_utf8_next_char (word.text) == '\0')
    word.character = g_utf8_get_char (word.text);

  return word;
}

SurdWord
surd_word_at (const SurdNode *parent, guint index)
{
  return index < parent->n_children ? surd_word_of (parent->children[index]) : (SurdWord){ 0 };
}

gboolean
surd_is_row (const SurdNode *node)
{
  if (node->element == SURD_ELEMENT_UNKNOWN)
    return node->parent == NULL;

  return node->element == SURD_ELEMENT_MPADDED ||
         (surd_element_is (node->element, SURD_ELEMENT_IS_GROUPING | SURD_ELEMENT_INFERS_ROW) &&
          node->element != SURD_ELEMENT_SEMANTICS && node->element != SURD_ELEMENT_MACTION);
}

const SurdNode *
surd_find_base (const SurdNode *node)
{
  while (surd_element_is (node->element, SURD_ELEMENT_IS_SCRIPTED) && node->n_children > 0)
    node = node->children[0];

  return node;
}

gboolean
surd_operator_awaits_operand (const char *text)
{
  const SurdOperatorEntry *infix = surd_operator_lookup (text, SURD_FORM_INFIX);
  const SurdOperatorEntry *prefix = surd_operator_lookup (text, SURD_FORM_PREFIX);

  if (surd_operator_lookup (text, SURD_FORM_POSTFIX) != NULL ||
      (g_utf8_strlen (text, -1) == 1 &&
       surd_character_is_in (g_utf8_get_char (text), "⋯…⋮⋱⋰.+-−∗*↑↓")))
    return FALSE;

  return (infix != NULL && infix->rspace >= 3) ||
         (prefix != NULL && (prefix->flags & SURD_OPERATOR_FENCE) != 0);
}
