#include "document/surd-merge.h"

#include <string.h>

#define SWAP(type, a, b)                                                                           \
  G_STMT_START                                                                                     \
  {                                                                                                \
    type swapped = (a);                                                                            \
    (a) = (b);                                                                                     \
    (b) = swapped;                                                                                 \
  }                                                                                                \
  G_STMT_END

static void
mark_changed (const SurdTree *tree, SurdNode *node)
{
  node->revision = node->settled_revision = tree->revision;
}

static void
take_characters (SurdTree *tree, SurdNode *node, char **field, char **fresh)
{
  if (g_strcmp0 (*field, *fresh) != 0)
    {
      SWAP (char *, *field, *fresh);
      mark_changed (tree, node);
    }
}

/* Moves the nodes of @hole from their old parent to the stand-in's, and to its place there. */
static void
graft (SurdTree *tree, const SurdHole *hole)
{
  SurdNode *stand_in = hole->stand_in;
  SurdNode *parent = stand_in->parent;
  SurdNode **nodes = hole->parent->children + hole->first;
  SurdNode *last = nodes[hole->n_nodes - 1];
  guint index = surd_node_get_index (stand_in);
  guint n_after = parent->n_children - index - 1;
  guint32 shift = stand_in->offset - nodes[0]->offset; /* modular, so it may be negative */

  parent->n_children += hole->n_nodes - 1;
  parent->children = g_renew (SurdNode *, parent->children, parent->n_children);
  memmove (parent->children + index + hole->n_nodes, parent->children + index + 1,
           n_after * sizeof (gpointer));

  for (guint i = 0; i < hole->n_nodes; i++)
    {
      parent->children[index + i] = nodes[i];
      nodes[i]->parent = parent;
      nodes[i]->offset += shift;
      nodes[i]->grafted = TRUE;
    }

  take_characters (tree, last, &last->tail, &stand_in->tail);
  surd_tree_free_node (tree, stand_in);
}

static gboolean
same_attributes (const SurdNode *a, const SurdNode *b)
{
  if (a->n_attributes != b->n_attributes)
    return FALSE;

  for (guint i = 0; i < a->n_attributes; i++)
    if (a->attributes[i].name != b->attributes[i].name ||
        !g_str_equal (a->attributes[i].value, b->attributes[i].value))
      return FALSE;

  return TRUE;
}

static void merge_content (SurdTree *tree, SurdNode *node, SurdNode *fresh, gboolean has_holes);

static void
merge_element (SurdTree *tree, SurdNode *node, SurdNode *fresh, gboolean has_holes)
{
  if (node->namespace_uri != fresh->namespace_uri || !same_attributes (node, fresh))
    {
      SWAP (SurdNodeAttribute *, node->attributes, fresh->attributes);
      SWAP (guint32, node->n_attributes, fresh->n_attributes);
      node->namespace_uri = fresh->namespace_uri;
      mark_changed (tree, node);
    }

  node->length = fresh->length;
  node->start_tag_length = fresh->start_tag_length;
  node->end_tag_length = fresh->end_tag_length;
  take_characters (tree, node, &node->tail, &fresh->tail);
  merge_content (tree, node, fresh, has_holes);
}

/* The old child, from *@next on, that has the name and place of @fresh; or NULL. Old children have
 * been moved with the text, and those in holes belong to another parent by now. */
static SurdNode *
find_counterpart (const SurdNode *node, guint *next, const SurdNode *fresh)
{
  for (; *next < node->n_children; ++*next)
    {
      SurdNode *old = node->children[*next];

      if (old->parent != node || old->offset < fresh->offset)
        continue;
      if (old->offset > fresh->offset)
        break;
      if (old->name == fresh->name)
        return node->children[(*next)++];
    }

  return NULL;
}

static void
forget_grafts (SurdNode *fresh)
{
  for (guint i = 0; i < fresh->n_children; i++)
    {
      if (fresh->children[i]->grafted)
        fresh->children[i]->grafted = FALSE;
      else
        forget_grafts (fresh->children[i]);
    }
}

/* Frees @fresh, and with it the old children that are no longer wanted. */
static void
merge_content (SurdTree *tree, SurdNode *node, SurdNode *fresh, gboolean has_holes)
{
  gboolean changed = node->n_children != fresh->n_children;
  guint next = 0;

  for (guint i = 0; i < fresh->n_children; i++)
    {
      SurdNode *child = fresh->children[i];
      SurdNode *old = child->grafted ? NULL : find_counterpart (node, &next, child);

      if (old != NULL)
        {
          merge_element (tree, old, child, has_holes);
          child = fresh->children[i] = old;
          child->parent = fresh;
        }
      else if (!child->grafted && has_holes)
        forget_grafts (child);

      changed = changed || child != node->children[i] || child->revision == tree->revision;
    }

  for (guint i = 0; i < node->n_children; i++)
    if (node->children[i]->parent == node)
      surd_tree_free_node (tree, node->children[i]);

  SWAP (SurdNode **, node->children, fresh->children);
  node->n_children = fresh->n_children;
  fresh->n_children = 0;
  for (guint i = 0; i < node->n_children; i++)
    {
      node->children[i]->parent = node;
      node->children[i]->grafted = FALSE;
    }

  if (changed)
    mark_changed (tree, node);
  take_characters (tree, node, &node->text, &fresh->text);
  surd_tree_free_node (tree, fresh);
}

void
surd_merge (SurdTree *tree, SurdNode *node, SurdNode *holder, GArray *holes)
{
  for (guint i = 0; i < holes->len; i++)
    if (g_array_index (holes, SurdHole, i).stand_in != NULL)
      graft (tree, &g_array_index (holes, SurdHole, i));

  merge_content (tree, node, holder, holes->len > 0);

  for (; node->revision == tree->revision && node->parent != NULL; node = node->parent)
    {
      SurdNode *parent = node->parent;
      guint index = surd_node_get_index (node);

      if (index != parent->changed_child)
        parent->settled_revision = parent->revision;
      parent->changed_child = index;
      parent->revision = tree->revision;
    }
}
