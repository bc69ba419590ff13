#include "config.h"

#include "document/surd-reparse.h"

#include <glib/gi18n-lib.h>

#include "document/surd-html.h"
#include "document/surd-merge.h"
#include "document/surd-parser.h"
#include "document/surd-xml.h"

typedef struct
{
  const SurdRange *next; /* the first dirty range that the walk has not passed */
  const SurdRange *end;
  GArray *holes;
} Walk;

static int
compare_ranges (gconstpointer a, gconstpointer b)
{
  gsize x = ((const SurdRange *) a)->start;
  gsize y = ((const SurdRange *) b)->start;

  return (x > y) - (x < y);
}

/* Elements that come from an entity have no length, and are read again with the reference. */
static void
add_hole (Walk *walk, SurdNode *parent, gsize start, guint first, guint end)
{
  SurdNode **children = parent->children;
  SurdHole hole;

  while (first < end && children[first]->length == 0)
    first++;
  while (first < end && children[end - 1]->length == 0)
    end--;
  if (first == end)
    return;

  hole = (SurdHole){ parent,
                     first,
                     end - first,
                     { start + surd_node_get_offset (children[first]),
                       start + surd_node_get_end_offset (children[end - 1]) } };
  g_array_append_val (walk->holes, hole);
}

/* An element that only meets a dirty range is untouched, unless the edit may have cut its tags. */
static inline gsize
margin_of (const SurdNode *node)
{
  return node->end_tag_length == 0;
}

/* The number of children that are clear of @place and before it. */
static guint
count_clear_before (const SurdNode *node, gsize start, gsize place)
{
  guint count = surd_node_count_children_before (node, MAX (place, start) - start);
  const SurdNode *next = count < node->n_children ? node->children[count] : NULL;

  return count +
         (next != NULL && start + surd_node_get_end_offset (next) + margin_of (next) <= place);
}

static void
find_holes (Walk *walk, SurdNode *node, gsize start)
{
  for (guint i = 0; i < node->n_children;)
    {
      gsize child_start = start + surd_node_get_offset (node->children[i]);
      guint touched;

      while (walk->next < walk->end &&
             walk->next->end + margin_of (node->children[i]) <= child_start)
        walk->next++;
      touched = walk->next < walk->end ? count_clear_before (node, start, walk->next->start)
                                       : node->n_children;

      if (touched > i)
        {
          add_hole (walk, node, start, i, touched);
          i = touched;
        }
      else
        find_holes (walk, node->children[i++], child_start);
    }
}

/* Fills the feed with the content of @node. If it cannot, because a comment or the like runs on
 * into a hole or out of the content, or because a hole would not read the same where it is now,
 * returns the range that must be read too. */
static gboolean
fill_feed (SurdFeed *feed, SurdText *text, const SurdNode *node, GArray *holes, SurdRange *also)
{
  SurdRange content = surd_node_get_content_range (node);
  gboolean is_html = feed->doctype->is_html;
  SurdHtmlState state = surd_html_state_within (node);
  gsize place = content.start;

  for (guint i = 0; i <= holes->len; i++)
    {
      SurdHole *hole = i < holes->len ? &g_array_index (holes, SurdHole, i) : NULL;
      SurdRange range = { place, hole != NULL ? hole->range.start : content.end };
      SurdPassage passage = surd_passage_begin (feed, text, range);

      also->start = range.end;
      also->end = is_html ? surd_feed_html (&passage, &state) : surd_feed_xml (&passage);
      if (also->end > range.end)
        return FALSE;
      surd_passage_copy (&passage, range.end);

      if (hole != NULL && is_html && !surd_html_enter_hole (&passage, &state, hole))
        {
          *also = hole->range;
          return FALSE;
        }

      if (hole != NULL)
        {
          surd_feed_add_hole (feed, hole);
          place = hole->range.end;
        }
    }

  return TRUE;
}

static gboolean
fits_in_levels (SurdNode *const *nodes, guint n_nodes, guint levels)
{
  for (guint i = 0; i < n_nodes; i++)
    if (levels == 0 || !fits_in_levels (nodes[i]->children, nodes[i]->n_children, levels - 1))
      return FALSE;

  return TRUE;
}

static gboolean
same_namespaces (const SurdNode *a, const SurdNode *b)
{
  g_autoptr (GString) within_a = g_string_new (NULL);
  g_autoptr (GString) within_b = g_string_new (NULL);

  surd_append_namespaces (within_a, a);
  surd_append_namespaces (within_b, b);

  return g_string_equal (within_a, within_b);
}

/* Whether the hole's text would parse the same where its stand-in was met. */
static gboolean
hole_holds (const SurdHole *hole, const SurdNode *holder)
{
  const SurdNode *parent = hole->stand_in != NULL ? hole->stand_in->parent : NULL;
  guint levels;

  if (parent == NULL || (parent == holder && hole->parent == holder->parent))
    return TRUE;

  levels = surd_count_levels (parent);
  if (levels > surd_count_levels (hole->parent) &&
      !fits_in_levels (hole->parent->children + hole->first, hole->n_nodes,
                       SURD_MAX_DEPTH - levels))
    return FALSE;

  return same_namespaces (parent, hole->parent);
}

/* Returns FALSE if it has instead added to @dirty, and is to be called again. */
static gboolean
try_reparse (SurdSource *source, SurdNode *node, GArray *dirty, gboolean recover, GArray *damages)
{
  g_autoptr (GArray) holes = g_array_new (FALSE, FALSE, sizeof (SurdHole));
  g_auto (SurdFeed) feed = { 0 };
  SurdRange content = surd_node_get_content_range (node);
  const SurdRange *ranges = &g_array_index (dirty, SurdRange, 0);
  guint n_dirty = dirty->len;
  gboolean accepted;
  SurdNode *holder;
  SurdRange also;

  g_array_sort (dirty, compare_ranges);
  find_holes (&(Walk){ ranges, ranges + n_dirty, holes }, node,
              content.start - node->start_tag_length);

  surd_feed_init (&feed, &source->doctype, damages);
  if (!fill_feed (&feed, source->text, node, holes, &also))
    {
      if (also.end <= content.end)
        g_array_append_val (dirty, also);
      else
        surd_damages_add (
            damages, ranges[0], SURD_FAULT_UNCLOSED_SECTION, ranges[0],
            _ ("The comment or section that begins here takes in the end tag of <%s>."),
            node->name);
      return dirty->len == n_dirty;
    }

  source->bytes_parsed += feed.bytes->len;
  holder = surd_parse (&feed, &source->tree, node, content.end, recover);
  accepted = recover || damages->len == 0;

  for (guint i = 0; accepted && i < holes->len; i++)
    if (!hole_holds (&g_array_index (holes, SurdHole, i), holder))
      g_array_append_val (dirty, g_array_index (holes, SurdHole, i).range);

  if (accepted && dirty->len == n_dirty)
    surd_merge (&source->tree, node, holder, holes);
  else
    surd_tree_free_node (&source->tree, holder);

  return dirty->len == n_dirty;
}

GArray *
surd_reparse (SurdSource *source, SurdNode *node, GArray *dirty, gboolean recover)
{
  GArray *damages = surd_damages_new ();

  while (!try_reparse (source, node, dirty, recover, damages))
    g_array_set_size (damages, 0);

  return damages;
}
