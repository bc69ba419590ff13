#include "expand/surd-content-node.h"

#include <string.h>

#define MAX_COUNT 9999

const SurdContent *
surd_find_content (const SurdNode *node)
{
  if (node->element != SURD_ELEMENT_UNKNOWN || node->parent == NULL || surd_node_is_foreign (node))
    return NULL;

  return surd_content_find (surd_node_get_local_name (node));
}

gboolean
surd_is_content_named (const SurdNode *node, const char *name)
{
  const SurdContent *content = surd_find_content (node);

  return content != NULL && g_str_equal (content->name, name);
}

const SurdNode *
surd_unwrap (const SurdNode *node)
{
  while (node->n_children > 0)
    {
      const SurdContent *content = surd_find_content (node);

      if (node->element != SURD_ELEMENT_SEMANTICS &&
          (content == NULL || content->notation != SURD_NOTATION_WRAPPER || node->n_children > 1))
        break;
      node = node->children[0];
    }

  return node;
}

int
surd_read_count (const SurdNode *node)
{
  g_autofree char *text = NULL;
  guint64 count;

  node = surd_unwrap (node);
  if (!surd_is_content_named (node, "cn") || node->n_children > 0 ||
      surd_node_get_named (node, "base") != NULL)
    return -1;

  text = surd_node_dup_trimmed_text (node);

  return g_ascii_string_to_unsigned (text, 10, 0, MAX_COUNT, &count, NULL) ? (int) count : -1;
}

gboolean
surd_are_same_identifier (const SurdNode *a, const SurdNode *b)
{
  g_autofree char *first = surd_node_dup_trimmed_text (surd_unwrap (a));
  g_autofree char *second = surd_node_dup_trimmed_text (surd_unwrap (b));

  return surd_is_content_named (surd_unwrap (b), "ci") && g_str_equal (first, second);
}

/* MathML 3, 4.2.3.2: a definitionURL may end in a dictionary, "#" and a name. */
static const SurdContent *
find_symbol (const SurdNode *csymbol)
{
  const char *cd = surd_node_get_named (csymbol, "cd");
  const char *url = surd_node_get_named (csymbol, "definitionURL");
  const char *last = url != NULL ? strrchr (url, '/') : NULL;
  g_autofree char *name = NULL;
  char *hash;

  if (cd != NULL)
    {
      name = surd_node_dup_trimmed_text (csymbol);
      return surd_content_find_symbol (cd, name);
    }

  name = g_strdup (last != NULL ? last + 1 : "");
  hash = strchr (name, '#');
  if (hash == NULL)
    return NULL;
  *hash = '\0';

  return surd_content_find_symbol (name, hash + 1);
}

const SurdContent *
surd_find_operator (const SurdNode *node)
{
  const SurdContent *content;

  node = surd_unwrap (node);
  content = surd_find_content (node);
  if (content == NULL || node->n_children > 0)
    return NULL;
  if (g_str_equal (content->name, "csymbol"))
    return find_symbol (node);

  return content->notation >= SURD_NOTATION_CONSTANT ? content : NULL;
}

const SurdContent *
surd_peek_operator (const SurdNode *node)
{
  const SurdContent *content;

  node = surd_unwrap (node);
  content = surd_find_content (node);
  if (content == NULL || node->n_children == 0)
    return NULL;
  if (content->notation == SURD_NOTATION_APPLICATION)
    return surd_find_operator (node->children[0]);

  return surd_content_is_container (content) ? content : NULL;
}
