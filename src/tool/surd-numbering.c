#include "tool/surd-numbering.h"

static void
number (SurdNumbering *numbering, const SurdNode *node)
{
  g_ptr_array_add (numbering->nodes, (gpointer) node);
  g_hash_table_insert (numbering->indices, (gpointer) node,
                       GUINT_TO_POINTER (numbering->nodes->len));
  for (guint i = 0; i < node->n_children; i++)
    number (numbering, node->children[i]);
}

void
surd_numbering_init (SurdNumbering *numbering, const SurdNode *formula)
{
  *numbering = (SurdNumbering){ g_ptr_array_new (), g_hash_table_new (NULL, NULL) };
  number (numbering, formula);
}

void
surd_numbering_clear (SurdNumbering *numbering)
{
  g_clear_pointer (&numbering->nodes, g_ptr_array_unref);
  g_clear_pointer (&numbering->indices, g_hash_table_unref);
}

int
surd_numbering_find (const SurdNumbering *numbering, const SurdNode *node)
{
  return GPOINTER_TO_INT (g_hash_table_lookup (numbering->indices, node)) - 1;
}
