#include "expand/surd-expansion.h"

#include <string.h>

static void
free_generated (gpointer data)
{
  SurdNode *node = data;

  for (guint i = 0; i < node->n_attributes; i++)
    g_free (node->attributes[i].value);
  g_free (node->attributes);
  g_free (node->children);
  g_free (node->text);
  g_free (node->tail);
  g_free (node);
}

static SurdNode *
generate (SurdExpansion *expansion, SurdElement element, const SurdNode *source)
{
  SurdNode *node = g_new (SurdNode, 1);

  *node = (SurdNode){
    .parent = (SurdNode *) surd_node_get_source (source),
    .name = surd_element_get_info (element)->name,
    .id = expansion->nodes->len,
    .element = element,
    .generated = TRUE,
  };
  g_ptr_array_add (expansion->nodes, node);

  return node;
}

SurdExpansion *
surd_expansion_new (const SurdNode *source, SurdElement element, const char *reason)
{
  SurdExpansion *expansion = g_new0 (SurdExpansion, 1);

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

SurdNode *
surd_expansion_add_like (SurdExpansion *expansion, SurdNode *parent, const SurdNode *model)
{
  SurdNode *node = surd_expansion_add (expansion, parent, model->element, parent);

  node->name = model->name;
  node->text = g_strdup (model->text);
  node->tail = g_strdup (model->tail);
  node->attributes = g_new (SurdNodeAttribute, model->n_attributes);
  for (guint i = 0; i < model->n_attributes; i++)
    {
      SurdNodeAttribute attribute = model->attributes[i];

      if (attribute.attribute == SURD_ATTRIBUTE_ID)
        continue;
      attribute.value = g_strdup (attribute.value);
      node->attributes[node->n_attributes++] = attribute;
    }

  return node;
}

void
surd_expansion_explain_parentheses (SurdExpansion *expansion, const char *reason)
{
  for (guint i = 0; i < SURD_MAX_PARENTHESIS_REASONS; i++)
    if (expansion->parentheses[i] == NULL || expansion->parentheses[i] == reason)
      {
        expansion->parentheses[i] = reason;
        return;
      }
}

static gboolean
nodes_equal (const SurdExpansion *before, const SurdNode *old, const SurdNode *node)
{
  if (old->parent != node->parent || old->name != node->name ||
      old->n_children != node->n_children || old->n_attributes != node->n_attributes ||
      g_strcmp0 (old->text, node->text) != 0 || g_strcmp0 (old->tail, node->tail) != 0)
    return FALSE;

  for (guint i = 0; i < node->n_attributes; i++)
    if (old->attributes[i].name != node->attributes[i].name ||
        !g_str_equal (old->attributes[i].value, node->attributes[i].value))
      return FALSE;

  for (guint i = 0; i < node->n_children; i++)
    {
      const SurdNode *child = node->children[i];

      if (old->children[i] != (child->generated ? before->nodes->pdata[child->id] : child))
        return FALSE;
    }

  return TRUE;
}

gboolean
surd_expansion_equal (const SurdExpansion *before, const SurdExpansion *after)
{
  gboolean equal =
      before->nodes->len == after->nodes->len && before->reason == after->reason &&
      before->follows_shares == after->follows_shares &&
      memcmp (before->parentheses, after->parentheses, sizeof before->parentheses) == 0;

  for (guint i = 0; equal && i < after->nodes->len; i++)
    equal = nodes_equal (before, before->nodes->pdata[i], after->nodes->pdata[i]);

  return equal;
}
