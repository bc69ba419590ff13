#include "expand/surd-expansion.h"

static void
free_generated (gpointer data)
{
  SurdNode *node = data;

  for (guint i = 0; i < node->n_attributes; i++)
    g_free (node->attributes[i].value);
  g_free (node->attributes);
  g_free (node->children);
  g_free (node->text);
  g_free (node);
}

static SurdNode *
generate (SurdExpansion *expansion, SurdElement element, const SurdNode *source)
{
  SurdNode *node = g_new (SurdNode, 1);

  *node = (SurdNode){
    .parent = (SurdNode *) surd_node_get_source (source),
    .name = surd_element_get_info (element)->name,
    .element = element,
    .generated = TRUE,
  };
  g_ptr_array_add (expansion->nodes, node);

  return node;
}

SurdExpansion *
surd_expansion_new (const SurdNode *source, SurdElement element, const char *reason)
{
  SurdExpansion *expansion = g_new (SurdExpansion, 1);

  expansion->nodes = g_ptr_array_new_with_free_func (free_generated);
  expansion->root = generate (expansion, element, source);
  expansion->reason = reason;

  return expansion;
}

void
surd_expansion_free (SurdExpansion *expansion)
{
  g_ptr_array_unref (expansion->nodes);
  g_free (expansion);
}

SurdNode *
surd_expansion_add (SurdExpansion *expansion,
                    SurdNode *parent,
                    SurdElement element,
                    const SurdNode *source)
{
  SurdNode *node = generate (expansion, element, source);

  surd_expansion_adopt (parent, node);

  return node;
}

void
surd_expansion_adopt (SurdNode *parent, const SurdNode *child)
{
  guint n = parent->n_children;

  /* The room doubles each time that the count reaches a power of two. */
  if ((n & (n - 1)) == 0)
    parent->children = g_renew (SurdNode *, parent->children, (gsize) MAX (n, 1) * 2);
  parent->children[parent->n_children++] = (SurdNode *) child;
}

void
surd_expansion_set_attribute (SurdNode *generated, SurdAttribute attribute, const char *value)
{
  generated->attributes =
      g_renew (SurdNodeAttribute, generated->attributes, generated->n_attributes + 1);
  generated->attributes[generated->n_attributes++] =
      (SurdNodeAttribute){ attribute, surd_attribute_get_name (attribute), g_strdup (value) };
}
