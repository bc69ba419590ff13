#include "style/surd-choice.h"

#include "style/surd-values.h"

SurdAction
surd_node_get_action (const SurdNode *node)
{
  static const char *const types[] = { "toggle", "statusline", "tooltip", NULL };

  if (node->element != SURD_ELEMENT_MACTION)
    return SURD_ACTION_NONE;

  return SURD_ACTION_TOGGLE +
         surd_parse_keyword (surd_node_get_attribute (node, SURD_ATTRIBUTE_ACTIONTYPE), types);
}

static gboolean
is_drawable (const SurdNode *node)
{
  if (node->element == SURD_ELEMENT_ANNOTATION_XML || node->element == SURD_ELEMENT_MATH)
    return node->n_children > 0 && is_drawable (node->children[0]);

  return node->element != SURD_ELEMENT_UNKNOWN && node->element != SURD_ELEMENT_ANNOTATION &&
         !surd_node_is_foreign (node);
}

static guint
choose_in_semantics (const SurdNode *node)
{
  for (guint i = 0; i < node->n_children; i++)
    if ((i == 0 || node->children[i]->element == SURD_ELEMENT_ANNOTATION_XML) &&
        is_drawable (node->children[i]))
      return i;

  return 0;
}

static guint
choose_in_action (const SurdNode *node, const SurdDefaults *defaults)
{
  const char *value = surd_node_get_attribute (node, SURD_ATTRIBUTE_SELECTION);
  SurdAction action = surd_node_get_action (node);
  int selection = 1;

  /* The second child of these is a message. */
  if (action == SURD_ACTION_STATUSLINE || action == SURD_ACTION_TOOLTIP)
    return 0;

  if (value == NULL)
    value = surd_defaults_lookup (defaults, SURD_ELEMENT_MACTION, SURD_ATTRIBUTE_SELECTION);
  surd_parse_integer (value, &selection);

  return selection >= 1 && (guint) selection <= node->n_children ? selection - 1 : 0;
}

guint
surd_choose_child (const SurdNode *node, const SurdDefaults *defaults)
{
  if (node->element == SURD_ELEMENT_SEMANTICS)
    return choose_in_semantics (node);

  return node->element == SURD_ELEMENT_MACTION ? choose_in_action (node, defaults) : 0;
}
