#include "document/surd-ids.h"

#define XML_ID "xml:id"

const char *
surd_node_get_id (const SurdNode *node)
{
  const char *id = surd_node_get_attribute (node, SURD_ATTRIBUTE_ID);

  return id != NULL ? id : surd_node_get_named (node, XML_ID);
}

static void
collect (const SurdNode *node, GHashTable *ids, GPtrArray *repeats)
{
  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      gboolean is_id = attribute->attribute == SURD_ATTRIBUTE_ID;
      const SurdNode *first;

      if (!is_id && (attribute->attribute != SURD_ATTRIBUTE_UNKNOWN ||
                     !g_str_equal (attribute->name, XML_ID)))
        continue;

      first = g_hash_table_lookup (ids, attribute->value);
      if (first == NULL)
        g_hash_table_insert (ids, attribute->value, (gpointer) node);
      else if (first != node && repeats != NULL &&
               attribute->value == surd_node_get_attribute (node, SURD_ATTRIBUTE_ID))
        g_ptr_array_add (repeats, (gpointer) node);
    }

  for (guint i = 0; i < node->n_children; i++)
    collect (node->children[i], ids, repeats);
}

GHashTable *
surd_ids_collect (const SurdNode *root, GPtrArray *repeats)
{
  GHashTable *ids = g_hash_table_new (g_str_hash, g_str_equal);

  collect (root, ids, repeats);

  return ids;
}

const SurdNode *
surd_ids_find (GHashTable *ids, const char *reference)
{
  return g_hash_table_lookup (ids, reference + (reference[0] == '#'));
}
