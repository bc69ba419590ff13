#include "config.h"

#include "expand/surd-anonymous.h"

#include <glib/gi18n-lib.h>

static gboolean
belongs (const SurdNode *child, SurdElement wanted, gboolean as_mathml_1)
{
  return child->element == wanted ||
         (as_mathml_1 && wanted == SURD_ELEMENT_MTR && child->element == SURD_ELEMENT_MLABELEDTR);
}

/* CSS 2, "Anonymous table objects": one wrapper takes each run of misplaced children. */
SurdExpansion *
surd_expand_anonymous_table_parts (const SurdNode *node, gboolean as_mathml_1)
{
  SurdElement wanted = node->element == SURD_ELEMENT_MTABLE ? SURD_ELEMENT_MTR : SURD_ELEMENT_MTD;
  SurdExpansion *expansion;
  SurdNode *wrapper = NULL;
  guint n_sound = 0;

  while (n_sound < node->n_children && belongs (node->children[n_sound], wanted, as_mathml_1))
    n_sound++;
  if (n_sound == node->n_children)
    return NULL;

  expansion =
      surd_expansion_new (node, node->element,
                          wanted == SURD_ELEMENT_MTR
                              ? N_ ("Children that are not mtr are put into a row of their own.")
                              : N_ ("Children that are not mtd are put into a cell of their own."));
  for (guint i = 0; i < node->n_children; i++)
    {
      if (belongs (node->children[i], wanted, as_mathml_1))
        wrapper = NULL;
      else if (wrapper == NULL || as_mathml_1)
        wrapper = surd_expansion_add (expansion, expansion->root, wanted, node);
      surd_expansion_adopt (wrapper != NULL ? wrapper : expansion->root, node->children[i]);
    }

  return expansion;
}
