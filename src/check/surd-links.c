/* References between elements: dangling-reference and runaway-share. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-markup.h"
#include "check/surd-rules.h"
#include "expand/surd-links.h"

typedef struct
{
  SurdCheck *check;
  GHashTable *ids;   /* the first element with each */
  GPtrArray *xrefs;  /* the elements that have one */
  GPtrArray *shares; /* in the order of the text */
} Links;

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

  if (node->start_tag_length > 0 && surd_is_share (node))
    g_ptr_array_add (links->shares, (gpointer) node);
  if (node->start_tag_length > 0 && surd_node_find_named (node, "xref") != NULL &&
      !surd_node_is_foreign (node))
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

/* Reports just those that layout draws as errors. */
static void
check_shares (Links *links)
{
  g_autoptr (SurdShares) shares = surd_shares_new ();
  const SurdNode *overgrown = NULL; /* the last formula that was said to be */

  for (guint i = 0; i < links->shares->len; i++)
    {
      const SurdNode *share = links->shares->pdata[i];
      const SurdNodeAttribute *source = surd_share_find_source (share);
      SurdRange name = surd_markup_get_name (share);
      SurdShareFault fault;

      surd_shares_resolve (shares, share, &fault);
      if (source == NULL)
        surd_flag (links->check, SURD_CODE_DANGLING_REFERENCE, name,
                   _ ("<%s> needs a src that names the expression it stands for, such as “#a”."),
                   share->name);
      else if (fault == SURD_SHARE_DANGLING && source->value[0] == '#')
        flag_dangling (links, share, source);
      else if (fault == SURD_SHARE_CYCLIC)
        surd_flag (links->check, SURD_CODE_RUNAWAY_SHARE, name,
                   _ ("“%s” leads round in a circle, so the expression would have no end."),
                   source->value);
      else if (fault == SURD_SHARE_TOO_LARGE &&
               (overgrown == NULL || surd_node_find_math (share) != overgrown))
        {
          overgrown = surd_node_find_math (share);
          surd_flag (links->check, SURD_CODE_RUNAWAY_SHARE, name,
                     _ ("Shares multiply here, so the expression is too large to be written out. "
                        "Give the repeated part a name instead."));
        }
    }
}

void
surd_check_links (SurdCheck *check, const SurdNode *root)
{
  g_autoptr (GHashTable) ids = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) xrefs = g_ptr_array_new ();
  g_autoptr (GPtrArray) shares = g_ptr_array_new ();
  Links links = { check, ids, xrefs, shares };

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
      const SurdNodeAttribute *xref = surd_node_find_named (node, "xref");
      SurdProblem *problem;

      g_assert (xref != NULL);
      if (find_target (&links, xref->value) != NULL)
        continue;

      problem = flag_dangling (&links, node, xref);
      if (problem != NULL)
        surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, xref);
    }
}
