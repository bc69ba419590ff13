#include "style/surd-peek.h"

#include "style/surd-choice.h"
#include "style/surd-operator.h"
#include "style/surd-values.h"
#include "vocabulary/surd-accents.h"

/* The one child of a row that is not plainly space, or NULL. */
static const SurdNode *
find_sole_child (const SurdNode *row, const SurdDefaults *defaults)
{
  const SurdNode *sole = NULL;

  if (!surd_is_grouping (row->element))
    return NULL;
  if (row->element == SURD_ELEMENT_SEMANTICS || row->element == SURD_ELEMENT_MACTION)
    return row->n_children > 0 ? row->children[surd_choose_child (row, defaults)] : NULL;

  for (guint i = 0; i < row->n_children; i++)
    {
      const SurdNode *child = row->children[i];

      if (child->element == SURD_ELEMENT_MSPACE ||
          (child->element == SURD_ELEMENT_MTEXT && row->n_children > 1))
        continue;
      if (sole != NULL)
        return NULL;
      sole = child;
    }

  return sole;
}

gboolean
surd_peek_is_accent (const SurdNode *script, const SurdDefaults *defaults)
{
  g_autofree char *text = NULL;
  gboolean is_accent;

  while (script != NULL && script->element != SURD_ELEMENT_MO)
    {
      gboolean embellishes_first = surd_element_is (script->element, SURD_ELEMENT_IS_SCRIPTED) ||
                                   script->element == SURD_ELEMENT_MFRAC;

      if (script->element == SURD_ELEMENT_MSTYLE)
        defaults = surd_defaults_extend (defaults, script);
      script = embellishes_first && script->n_children > 0 ? script->children[0]
                                                           : find_sole_child (script, defaults);
    }

  if (script == NULL || script->text == NULL)
    return FALSE;
  if (surd_parse_boolean (surd_node_get_attribute (script, SURD_ATTRIBUTE_ACCENT), &is_accent) ||
      surd_parse_boolean (surd_defaults_lookup (defaults, SURD_ELEMENT_MO, SURD_ATTRIBUTE_ACCENT),
                          &is_accent))
    return is_accent;

  text = g_strstrip (g_strdup (script->text));

  return g_utf8_strlen (text, -1) == 1 && surd_character_is_accent (g_utf8_get_char (text));
}

gboolean
surd_peek_is_lone_token (const SurdNode *node)
{
  while (node != NULL && !surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN))
    node = find_sole_child (node, NULL);

  return node != NULL;
}
