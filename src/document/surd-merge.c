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
  guint32 shift = stand_in->own_offset - surd_node_get_offset (nodes[0]); /* modular */

  parent->n_children += hole->n_nodes - 1;
  parent->children = g_renew (SurdNode *, parent->children, parent->n_children);
  memmove (parent->children + index + hole->n_nodes, parent->children + index + 1,
           n_after * sizeof (gpointer));

  for (guint i = 0; i < hole->n_nodes; i++)
    {
      parent->children[index + i] = nodes[i];
      nodes[i]->own_offset = surd_node_get_offset (nodes[i]) + shift;
      nodes[i]->lags = FALSE;
      nodes[i]->parent = parent;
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

  node->own_offset = fresh->own_offset;
  node->lags = FALSE;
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

      if (old->parent != node || surd_node_get_offset (old) < fresh->own_offset)
        continue;
      if (surd_node_get_offset (old) > fresh->own_offset)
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

/* So many children at each end of a node, which an edit has left as they were. */
typedef struct
{
  guint first;
  guint last;
} Ends;

/* Takes out of the merge the holes that begin and end the node's children, as they did before. The
 * text after a node is part of it, so the first hole leaves one node in, and the last hole is only
 * taken where that text is the same. */
static Ends
set_ends_aside (SurdTree *tree, const SurdNode *node, SurdNode *holder, GArray *holes)
{
  SurdHole *head;
  SurdHole *tail;
  Ends ends = { 0 };

  if (holes->len == 0 || holder->n_children == 0)
    return ends;

  head = &g_array_index (holes, SurdHole, 0);
  tail = &g_array_index (holes, SurdHole, holes->len - 1);

  /* One that lags comes after the edit. */
  if (head->parent == node && head->first == 0 && head->stand_in == holder->children[0] &&
      !node->children[head->n_nodes - 1]->lags)
    {
      ends.first = head->first = head->n_nodes - 1;
      head->n_nodes = 1;
      head->stand_in->own_offset = surd_node_get_offset (node->children[head->first]);
      if (head == tail)
        return ends;
    }

  if (tail->parent == node && tail->first + tail->n_nodes == node->n_children &&
      tail->stand_in == holder->children[holder->n_children - 1] &&
      g_strcmp0 (tail->stand_in->tail, node->children[node->n_children - 1]->tail) == 0)
    {
      ends.last = tail->n_nodes;
      holder->n_children--;
      surd_tree_free_node (tree, g_steal_pointer (&tail->stand_in));
    }

  return ends;
}

/* @revision is the node's from before the change. */
static void
note_change (const SurdTree *tree, SurdNode *node, guint32 revision, Ends ends, gboolean is_spliced)
{
  if (ends.first != node->changed_child || ends.last != node->n_settled_last ||
      is_spliced != node->is_spliced)
    node->settled_revision = revision;

  node->changed_child = ends.first;
  node->n_settled_last = ends.last;
  node->is_spliced = is_spliced;
  node->revision = tree->revision;
}

/* Notes how the node's children differ from the @n_old that it had, given that the @ends do not. */
static void
note_children (const SurdTree *tree,
               SurdNode *node,
               guint32 revision,
               SurdNode *const *old,
               guint n_old,
               Ends ends)
{
  SurdNode *const *now = node->children;
  guint n_now = node->n_children;
  guint n_shared = MIN (n_old, n_now);

  while (ends.first + ends.last < n_shared && old[ends.first] == now[ends.first] &&
         now[ends.first]->revision != tree->revision)
    ends.first++;
  while (ends.first + ends.last < n_shared &&
         old[n_old - ends.last - 1] == now[n_now - ends.last - 1] &&
         now[n_now - ends.last - 1]->revision != tree->revision)
    ends.last++;

  note_change (tree, node, revision, ends,
               n_old != n_now || ends.first + ends.last + 1 != n_now ||
                   old[ends.first] != now[ends.first]);
}

static inline SurdNode **
copy_nodes (SurdNode **to, SurdNode *const *from, guint first, guint n_nodes)
{
  if (n_nodes > 0)
    memcpy (to, from + first, n_nodes * sizeof (gpointer));

  return to;
}

/* Merges @holder with the children between the @ends. */
static void
merge_between (SurdTree *tree, SurdNode *node, SurdNode *holder, Ends ends, gboolean has_holes)
{
  g_autofree SurdNode **old = node->children;
  g_autofree SurdNode **between = NULL;
  guint n_old = node->n_children;
  guint n_between = n_old - ends.first - ends.last;
  guint32 revision = node->revision;
  guint32 settled_revision = node->settled_revision;
  gboolean same_text = g_strcmp0 (node->text, holder->text) == 0;

  node->children = copy_nodes (g_new (SurdNode *, n_between), old, ends.first, n_between);
  node->n_children = n_between;
  merge_content (tree, node, holder, has_holes);
  between = node->children;
  n_between = node->n_children;

  node->n_children += ends.first + ends.last;
  node->children = g_new (SurdNode *, node->n_children);
  if (node->n_children > 0)
    {
      copy_nodes (node->children, old, 0, ends.first);
      copy_nodes (node->children + ends.first, between, 0, n_between);
      copy_nodes (node->children + ends.first + n_between, old, n_old - ends.last, ends.last);
    }

  if (node->revision != revision && same_text)
    {
      node->settled_revision = settled_revision;
      note_children (tree, node, revision, old, n_old, ends);
    }
}

void
surd_merge (SurdTree *tree, SurdNode *node, SurdNode *holder, GArray *holes)
{
  Ends ends = set_ends_aside (tree, node, holder, holes);

  for (guint i = 0; i < holes->len; i++)
    if (g_array_index (holes, SurdHole, i).stand_in != NULL)
      graft (tree, &g_array_index (holes, SurdHole, i));

  merge_between (tree, node, holder, ends, holes->len > 0);

  for (; node->revision == tree->revision && node->parent != NULL; node = node->parent)
    {
      guint index = surd_node_get_index (node);

      note_change (tree, node->parent, node->parent->revision,
                   (Ends){ index, node->parent->n_children - index - 1 }, FALSE);
    }
}
