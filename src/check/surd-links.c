/* References between elements: dangling-reference and runaway-share. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-markup.h"
#include "check/surd-rules.h"

/* Sharing may make a formula this large, or this many times as large as it is written. */
#define FREE_ELEMENTS 20000
#define FREE_GROWTH 100

/* An element of a formula on its way through the search, which follows children and shares. */
typedef struct
{
  const SurdNode *node;
  guint next;
  guint size; /* in elements, with shares written out */
} Step;

typedef struct
{
  SurdCheck *check;
  GHashTable *ids;    /* the first element with each */
  GPtrArray *xrefs;   /* the elements that have one */
  GPtrArray *shares;  /* in the order of the text */
  GHashTable *sizes;  /* of the elements that the search has reached; 0 until it leaves them */
  GHashTable *cyclic; /* the shares that close a cycle */
} Links;

static const SurdNodeAttribute *
find_xref (const SurdNode *node)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (g_str_equal (node->attributes[i].name, "xref"))
      return &node->attributes[i];

  return NULL;
}

static gboolean
is_share (const SurdNode *node)
{
  return node->element == SURD_ELEMENT_UNKNOWN &&
         g_str_equal (surd_node_get_local_name (node), "share") && !surd_node_is_foreign (node);
}

/* MathML 3's first edition called it href. */
static const SurdNodeAttribute *
find_source (const SurdNode *share)
{
  const SurdNodeAttribute *source = surd_markup_find_attribute (share, SURD_ATTRIBUTE_SRC);

  return source != NULL ? source : surd_markup_find_attribute (share, SURD_ATTRIBUTE_HREF);
}

static const SurdNode *
find_target (const Links *links, const char *reference)
{
  return g_hash_table_lookup (links->ids, reference + (reference[0] == '#'));
}

static void
collect_links (Links *links, const SurdNode *node)
{
  if (node->stale)
    return;

  if (node->start_tag_length > 0 && is_share (node))
    g_ptr_array_add (links->shares, (gpointer) node);
  if (node->start_tag_length > 0 && find_xref (node) != NULL && !surd_node_is_foreign (node))
    g_ptr_array_add (links->xrefs, (gpointer) node);

  for (guint i = 0; i < node->n_children; i++)
    collect_links (links, node->children[i]);
}

static void
collect_targets (Links *links, const SurdNode *node)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if ((node->attributes[i].attribute == SURD_ATTRIBUTE_ID ||
         g_str_equal (node->attributes[i].name, "xml:id")) &&
        !g_hash_table_contains (links->ids, node->attributes[i].value))
      g_hash_table_insert (links->ids, node->attributes[i].value, (gpointer) node);

  for (guint i = 0; i < node->n_children; i++)
    collect_targets (links, node->children[i]);
}

static SurdProblem *
flag_dangling (const Links *links, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  return surd_flag (links->check, SURD_CODE_DANGLING_REFERENCE,
                    surd_markup_get_attribute_range (links->check->text, node, attribute),
                    _ ("No element has the id “%s”, so this reference leads nowhere."),
                    attribute->value + (attribute->value[0] == '#'));
}

/* The next element that @step leads to, or NULL. */
static const SurdNode *
advance (const Links *links, Step *step)
{
  const SurdNodeAttribute *source;
  guint index = step->next++;

  if (!is_share (step->node))
    return index < step->node->n_children && surd_holds_mathml (step->node)
               ? step->node->children[index]
               : NULL;

  source = find_source (step->node);

  return index == 0 && source != NULL ? find_target (links, source->value) : NULL;
}

/* The size of @start with its shares written out. Each element is entered once in all, and a chain
 * of shares may be as long as the document, so the stack is not the machine's. */
static guint
measure (Links *links, const SurdNode *start)
{
  g_autoptr (GArray) stack = g_array_new (FALSE, FALSE, sizeof (Step));
  g_autoptr (GPtrArray) open_shares = g_ptr_array_new ();
  const SurdNode *node = start;

  for (;;)
    {
      gpointer size = NULL;
      Step *top;

      if (node == NULL)
        {
          top = &g_array_index (stack, Step, stack->len - 1);
          size = GUINT_TO_POINTER (top->size);
          g_hash_table_insert (links->sizes, (gpointer) top->node, size);
          if (is_share (top->node))
            g_ptr_array_set_size (open_shares, (int) open_shares->len - 1);
          g_array_set_size (stack, stack->len - 1);
        }
      else if (!g_hash_table_lookup_extended (links->sizes, node, NULL, &size))
        {
          g_hash_table_insert (links->sizes, (gpointer) node, NULL);
          g_array_append_vals (stack, &(Step){ node, 0, 1 }, 1);
          if (is_share (node))
            g_ptr_array_add (open_shares, (gpointer) node);
        }
      else if (size == NULL)
        g_hash_table_add (links->cyclic, open_shares->pdata[open_shares->len - 1]);

      if (stack->len == 0)
        return GPOINTER_TO_UINT (size);

      top = &g_array_index (stack, Step, stack->len - 1);
      top->size = MIN (top->size + GPOINTER_TO_UINT (size), G_MAXUINT / 2);
      node = advance (links, top);
    }
}

static void
check_shares (Links *links)
{
  guint limit =
      MAX (FREE_ELEMENTS, MIN (FREE_GROWTH * surd_document_get_n_elements (links->check->document),
                               SURD_MAX_ELEMENTS));
  const SurdNode *formula = NULL;
  guint total = 0;

  for (guint i = 0; i < links->shares->len; i++)
    measure (links, links->shares->pdata[i]);

  for (guint i = 0; i < links->shares->len; i++)
    {
      const SurdNode *share = links->shares->pdata[i];
      const SurdNodeAttribute *source = find_source (share);
      SurdRange name = surd_markup_get_name (share);

      if (surd_node_find_math (share) != formula)
        total = 0;
      formula = surd_node_find_math (share);

      if (source == NULL)
        surd_flag (links->check, SURD_CODE_DANGLING_REFERENCE, name,
                   _ ("<%s> needs a src that names the expression it stands for, such as “#a”."),
                   share->name);
      else if (source->value[0] == '#' && find_target (links, source->value) == NULL)
        flag_dangling (links, share, source);
      else if (g_hash_table_contains (links->cyclic, share))
        surd_flag (links->check, SURD_CODE_RUNAWAY_SHARE, name,
                   _ ("“%s” leads back to this <share>, so the expression would have no end."),
                   source->value);
      else if (total <= limit)
        {
          total += measure (links, share);
          if (total > limit)
            surd_flag (links->check, SURD_CODE_RUNAWAY_SHARE, name,
                       _ ("Shares multiply here: written out, the formula would have more than %u "
                          "elements. Give the repeated part a name instead."),
                       limit);
        }
    }
}

void
surd_check_links (SurdCheck *check, const SurdNode *root)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) xrefs = g_ptr_array_new ();
  g_autoptr (GPtrArray) shares = g_ptr_array_new ();
  g_autoptr (GHashTable) sizes = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) cyclic = g_hash_table_new (NULL, NULL);
  Links links = { check, ids, xrefs, shares, sizes, cyclic };

  /* What is meant may be in the part that cannot be read. */
  if (surd_document_get_n_faults (check->document) > 0)
    return;

  for (guint i = 0; i < surd_document_get_n_formulas (check->document); i++)
    collect_links (&links, surd_document_get_formula (check->document, i));
  if (xrefs->len + shares->len == 0)
    return;

  collect_targets (&links, root);
  check_shares (&links);
  for (guint i = 0; i < xrefs->len; i++)
    {
      const SurdNode *node = xrefs->pdata[i];
      const SurdNodeAttribute *xref = find_xref (node);
      SurdProblem *problem;

      g_assert (xref != NULL);
      if (find_target (&links, xref->value) != NULL)
        continue;

      problem = flag_dangling (&links, node, xref);
      if (problem != NULL)
        surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, xref);
    }
}
