/* Ids and the references to them: duplicate-id, dangling-reference and runaway-share. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-rules.h"
#include "document/surd-ids.h"
#include "document/surd-markup.h"
#include "expand/surd-links.h"

/* Whether it is in a formula, and has text of its own that it is true to. */
static gboolean
is_reportable (const SurdNode *node)
{
  gboolean is = node->length > 0 && surd_node_find_math (node) != NULL;

  for (; is && node != NULL; node = node->parent)
    is = !node->stale;

  return is;
}

void
surd_check_ids (SurdCheck *check, const SurdNode *root)
{
  g_autoptr (GHashTable) last_numbers = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) repeats = g_ptr_array_new ();
  g_autoptr (GHashTable) ids = surd_ids_collect (root, repeats);

  for (guint i = 0; i < repeats->len; i++)
    {
      const SurdNode *node = repeats->pdata[i];
      const SurdNodeAttribute *id = surd_markup_find_attribute (node, SURD_ATTRIBUTE_ID);
      guint number = MAX (GPOINTER_TO_UINT (g_hash_table_lookup (last_numbers, id->value)), 1);
      g_autofree char *unique = NULL;
      SurdProblem *problem;

      if (!is_reportable (node))
        continue;

      problem = surd_flag (
          check, SURD_CODE_DUPLICATE_ID, surd_markup_get_attribute_range (check->text, node, id),
          _ ("An earlier element has the id “%s” too, so links and references lead there and never "
             "here."),
          id->value);
      if (problem == NULL)
        continue;

      do
        {
          g_free (unique);
          unique = g_strdup_printf ("%s-%u", id->value, ++number);
        }
      while (g_hash_table_contains (ids, unique));
      g_hash_table_insert (last_numbers, id->value, GUINT_TO_POINTER (number));

      surd_patch_set_attribute (
          surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Change it to “%s”"), unique),
          check->text, node, id->name, unique);
      surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, id);
    }
}

typedef struct
{
  SurdCheck *check;
  GPtrArray *xrefs;  /* the elements that have one */
  GPtrArray *shares; /* in the order of the text */
} Links;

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
check_shares (const Links *links)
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
  g_autoptr (GHashTable) ids = NULL;
  g_autoptr (GPtrArray) xrefs = g_ptr_array_new ();
  g_autoptr (GPtrArray) shares = g_ptr_array_new ();
  Links links = { check, xrefs, shares };

  /* What is meant may be in the part that cannot be read. */
  if (surd_document_get_n_faults (check->document) > 0)
    return;

  for (guint i = 0; i < surd_document_get_n_formulas (check->document); i++)
    collect_links (&links, surd_document_get_formula (check->document, i));
  if (xrefs->len + shares->len == 0)
    return;

  check_shares (&links);
  ids = surd_ids_collect (root, NULL);
  for (guint i = 0; i < xrefs->len; i++)
    {
      const SurdNode *node = xrefs->pdata[i];
      const SurdNodeAttribute *xref = surd_node_find_named (node, "xref");
      SurdProblem *problem;

      g_assert (xref != NULL);
      if (surd_ids_find (ids, xref->value) != NULL)
        continue;

      problem = flag_dangling (&links, node, xref);
      if (problem != NULL)
        surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, xref);
    }
}
