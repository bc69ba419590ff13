#include "document/surd-node.h"

#include <string.h>

const char *
surd_node_get_local_name (const SurdNode *node)
{
  const char *colon = strchr (node->name, ':');

  return colon != NULL ? colon + 1 : node->name;
}

const SurdNodeAttribute *
surd_node_find_named (const SurdNode *node, const char *name)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (g_str_equal (node->attributes[i].name, name))
      return &node->attributes[i];

  return NULL;
}

const char *
surd_node_get_named (const SurdNode *node, const char *name)
{
  const SurdNodeAttribute *attribute = surd_node_find_named (node, name);

  return attribute != NULL ? attribute->value : NULL;
}

const SurdNode *
surd_node_get_source (const SurdNode *node)
{
  return node->generated ? node->parent : node;
}

SurdRange
surd_node_get_range (const SurdNode *node)
{
  const SurdNode *source = surd_node_get_source (node);
  gsize start = surd_node_get_offset (source);

  for (const SurdNode *ancestor = source->parent; ancestor != NULL; ancestor = ancestor->parent)
    start += surd_node_get_offset (ancestor);

  return (SurdRange){ start, start + source->length };
}

SurdRange
surd_node_get_content_range (const SurdNode *node)
{
  SurdRange range = surd_node_get_range (node);

  return (SurdRange){ range.start + node->start_tag_length, range.end - node->end_tag_length };
}

guint
surd_node_count_children_before (const SurdNode *node, gsize offset)
{
  guint low = 0;
  guint high = node->n_children;

  while (low < high)
    {
      guint middle = (low + high) / 2;

      if (surd_node_get_end_offset (node->children[middle]) < offset)
        low = middle + 1;
      else
        high = middle;
    }

  return low;
}

guint
surd_node_get_index (const SurdNode *node)
{
  guint index = surd_node_count_children_before (node->parent, surd_node_get_offset (node));

  while (node->parent->children[index] != node)
    index++;

  return index;
}

const SurdNode *
surd_node_get_root (const SurdNode *node)
{
  while (node->parent != NULL)
    node = node->parent;

  return node;
}

const SurdNode *
surd_node_get_outermost (const SurdNode *node)
{
  while (node->parent->parent != NULL)
    node = node->parent;

  return node;
}

const SurdNode *
surd_node_find_math (const SurdNode *node)
{
  const SurdNode *math = NULL;

  for (; node != NULL; node = node->parent)
    if (node->element == SURD_ELEMENT_MATH)
      math = node;

  return math;
}

/* Formulas pasted into a host document often fall into the host's namespace by mistake, so only a
 * change of namespace marks foreign markup. Namespaces are interned. */
gboolean
surd_node_is_foreign (const SurdNode *node)
{
  return node->namespace_uri != NULL && !node->generated && node->element != SURD_ELEMENT_MATH &&
         node->namespace_uri != node->parent->namespace_uri &&
         !g_str_equal (node->namespace_uri, SURD_MATHML_NAMESPACE);
}

const char *
surd_node_find_namespace (const SurdNode *node, const char *qualified_name)
{
  g_autofree char *declaration =
      g_strdup_printf ("xmlns:%.*s", (int) strcspn (qualified_name, ":"), qualified_name);
  const char *uri = NULL;

  for (; node != NULL && uri == NULL; node = node->parent)
    uri = surd_node_get_named (node, declaration);

  return uri;
}

gboolean
surd_node_attribute_is_xmlns (const SurdNodeAttribute *attribute)
{
  return g_str_equal (attribute->name, "xmlns") || g_str_has_prefix (attribute->name, "xmlns:");
}

void
surd_node_append_text (const SurdNode *node, GString *string)
{
  if (node->text != NULL)
    g_string_append (string, node->text);

  for (guint i = 0; i < node->n_children; i++)
    {
      surd_node_append_text (node->children[i], string);
      if (node->children[i]->tail != NULL)
        g_string_append (string, node->children[i]->tail);
    }
}

char *
surd_node_dup_trimmed_text (const SurdNode *node)
{
  GString *text = g_string_new (NULL);

  surd_node_append_text (node, text);

  return g_strstrip (g_string_free (text, FALSE));
}

const char *
surd_node_get_gap_characters (const SurdNode *node, guint index)
{
  const char *characters = index == 0 ? node->text : node->children[index - 1]->tail;

  return characters != NULL && !g_str_equal (characters, " ") ? characters : NULL;
}
