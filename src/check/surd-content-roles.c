#include "check/surd-content-roles.h"

#include "vocabulary/surd-schema.h"

gboolean
surd_node_is_among (const SurdNode *node, const char *names)
{
  return node->parent != NULL && surd_words_contain (names, surd_node_get_local_name (node)) &&
         !surd_node_is_foreign (node);
}

gboolean
surd_node_is_application (const SurdNode *node)
{
  return surd_node_is_among (node, "apply bind reln");
}

const SurdContent *
surd_content_find_operator (const SurdNode *node)
{
  const SurdContent *content = surd_find_content (node);
  const SurdNode *head;

  if (!surd_node_is_application (node) || node->n_children == 0)
    return content != NULL && surd_content_is_container (content) ? content : NULL;

  head = node->children[0];
  if (head->n_children > 0)
    return NULL;

  if (surd_node_is_among (head, "csymbol") && head->text != NULL)
    {
      g_autofree char *symbol = g_strstrip (g_strdup (head->text));
      const char *cd = surd_node_get_named (head, "cd");

      return cd != NULL ? surd_content_find_symbol (cd, symbol) : NULL;
    }

  content = surd_find_content (head);

  return content != NULL && content->cd != NULL ? content : NULL;
}

/* MathML 3, 4.3.3.1, has an interval qualify only after a bvar. MathML 2 also gives one to an
 * integral, a sum or a product of a function. */
SurdQualifiers
surd_content_get_qualifier (const SurdNode *node, guint index)
{
  const SurdNode *child = node->children[index];
  SurdQualifiers qualifier = surd_find_content (child) != NULL
                                 ? surd_qualifier_from_name (surd_node_get_local_name (child))
                                 : 0;

  if (qualifier != SURD_QUALIFIER_INTERVAL)
    return qualifier;
  if (index == 0 || index + 1 == node->n_children)
    return 0;

  return surd_node_is_among (node->children[index - 1], "bvar") ||
                 (index == 1 && surd_node_is_application (node) &&
                  surd_node_is_among (node->children[0], "int sum product"))
             ? qualifier
             : 0;
}
