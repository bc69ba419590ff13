#include "config.h"

#include "tool/surd-numbering.h"

#include <glib/gi18n.h>

#include "tool/surd-report.h"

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

const SurdBox *
surd_numbering_find_box (const SurdNumbering *numbering, SurdLayout *layout, int index)
{
  const SurdNode *node =
      index >= 0 && (guint) index < numbering->nodes->len ? numbering->nodes->pdata[index] : NULL;
  const SurdBox *box = node != NULL ? surd_layout_find_box (layout, node) : NULL;

  if (node == NULL)
    surd_complain (_ ("There is no box %1$d. They are numbered from 0 to %2$u."), index,
                   numbering->nodes->len - 1);
  else if (box == NULL)
    surd_complain (_ ("Element %1$d, %2$s, is not drawn, so it has no box."), index,
                   surd_node_get_local_name (node));

  return box;
}
