#include "expand/surd-links.h"

#include "document/surd-ids.h"

/* In elements, with every share within written out. */
#define MAX_SHARE_SIZE 2000
#define MAX_SHARE_HEIGHT 100
#define MAX_TOTAL_SIZE 100000

/* Deeper than this, a chain of shares is not followed. */
#define MAX_WALK_DEPTH (4 * SURD_MAX_DEPTH)

typedef struct
{
  const SurdNode *target;
  SurdShareFault fault;
  guint size;
  guint height;
} Extent;

struct _SurdShares
{
  GHashTable *by_id;
  GHashTable *extents; /* of shares, their targets and all within those */
  guint32 revision;
  guint n_answers;
};

gboolean
surd_is_share (const SurdNode *node)
{
  return node->element == SURD_ELEMENT_UNKNOWN &&
         g_str_equal (surd_node_get_local_name (node), "share") && !surd_node_is_foreign (node);
}

SurdShares *
surd_shares_new (void)
{
  return g_new0 (SurdShares, 1);
}

void
surd_shares_free (SurdShares *shares)
{
  g_clear_pointer (&shares->extents, g_hash_table_unref);
  g_free (shares);
}

static void
gather (const SurdNode *node, GPtrArray *found)
{
  if (surd_is_share (node))
    g_ptr_array_add (found, (gpointer) node);
  for (guint i = 0; i < node->n_children; i++)
    gather (node->children[i], found);
}

/* The specification's text says `src` in some places and `href` in others. */
const SurdNodeAttribute *
surd_share_find_source (const SurdNode *share)
{
  const SurdNodeAttribute *source = NULL;

  for (guint i = 0; i < share->n_attributes; i++)
    if (share->attributes[i].attribute == SURD_ATTRIBUTE_SRC ||
        (share->attributes[i].attribute == SURD_ATTRIBUTE_HREF && source == NULL))
      source = &share->attributes[i];

  return source;
}

static const SurdNode *
find_target (const SurdShares *shares, const SurdNode *share)
{
  const SurdNodeAttribute *source = surd_share_find_source (share);

  return source != NULL ? surd_ids_find (shares->by_id, source->value) : NULL;
}

/* An element counts as cyclic while it is being measured, which is what a way back to it finds. */
static Extent *
measure (SurdShares *shares, const SurdNode *node, guint depth)
{
  Extent *stored = g_hash_table_lookup (shares->extents, node);
  Extent extent = { NULL, SURD_SHARE_SOUND, 1, 1 };
  guint n_parts = node->n_children;

  if (stored != NULL)
    return stored;

  stored = g_new0 (Extent, 1);
  stored->fault = SURD_SHARE_CYCLIC;
  g_hash_table_insert (shares->extents, (gpointer) node, stored);
  if (surd_is_share (node))
    {
      extent.target = find_target (shares, node);
      extent.fault = extent.target != NULL ? SURD_SHARE_SOUND : SURD_SHARE_DANGLING;
      n_parts = 1;
    }
  if (depth > MAX_WALK_DEPTH)
    extent.fault = SURD_SHARE_TOO_LARGE;

  for (guint i = 0; i < n_parts && extent.fault == SURD_SHARE_SOUND; i++)
    {
      const Extent *part =
          measure (shares, extent.target != NULL ? extent.target : node->children[i], depth + 1);

      extent.size += part->size;
      extent.height = MAX (extent.height, part->height + 1);
      if (part->fault == SURD_SHARE_CYCLIC || part->fault == SURD_SHARE_TOO_LARGE)
        extent.fault = part->fault;
      else if (extent.size > MAX_SHARE_SIZE || extent.height > MAX_SHARE_HEIGHT)
        extent.fault = SURD_SHARE_TOO_LARGE;
    }
  *stored = extent;

  return stored;
}

static void
survey (SurdShares *shares, const SurdNode *root)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  gsize total = 0;

  g_clear_pointer (&shares->extents, g_hash_table_unref);
  shares->extents = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  shares->by_id = surd_ids_collect (root, NULL);
  shares->revision = root->revision;
  gather (root, found);

  for (guint i = 0; i < found->len; i++)
    {
      Extent *extent = measure (shares, found->pdata[i], 0);

      if (extent->fault != SURD_SHARE_SOUND)
        continue;
      total += extent->size;
      if (total > MAX_TOTAL_SIZE)
        extent->fault = SURD_SHARE_TOO_LARGE;
    }

  g_clear_pointer (&shares->by_id, g_hash_table_unref);
}

gboolean
surd_shares_are_current (const SurdShares *shares, const SurdNode *node)
{
  return shares->extents != NULL && shares->revision == surd_node_get_root (node)->revision;
}

const SurdNode *
surd_shares_resolve (SurdShares *shares, const SurdNode *share, SurdShareFault *fault)
{
  static const Extent dangling = { NULL, SURD_SHARE_DANGLING };
  const Extent *extent;

  if (!surd_shares_are_current (shares, share))
    survey (shares, surd_node_get_root (share));

  shares->n_answers++;
  extent = g_hash_table_lookup (shares->extents, share);
  if (extent == NULL)
    extent = &dangling;
  if (fault != NULL)
    *fault = extent->fault;

  return extent->fault == SURD_SHARE_SOUND ? extent->target : NULL;
}

guint
surd_shares_count_answers (const SurdShares *shares)
{
  return shares->n_answers;
}

static const SurdNode *
search_partner (const SurdNode *within, const SurdNode *node, const char *id, const char *xref)
{
  const SurdNode *found = NULL;

  if (within != node && ((xref != NULL && g_strcmp0 (surd_node_get_id (within), xref) == 0) ||
                         (id != NULL && g_strcmp0 (surd_node_get_named (within, "xref"), id) == 0)))
    return within;

  for (guint i = 0; i < within->n_children && found == NULL; i++)
    found = search_partner (within->children[i], node, id, xref);

  return found;
}

const SurdNode *
surd_find_xref_partner (const SurdNode *node)
{
  const char *xref = surd_node_get_named (node, "xref");
  const char *id = xref == NULL ? surd_node_get_id (node) : NULL;
  const SurdNode *semantics = NULL;

  if (id == NULL && xref == NULL)
    return NULL;

  for (const SurdNode *ancestor = node; ancestor != NULL; ancestor = ancestor->parent)
    if (ancestor->element == SURD_ELEMENT_SEMANTICS)
      semantics = ancestor;

  return semantics != NULL ? search_partner (semantics, node, id, xref) : NULL;
}
