/* Takes a content expression apart, for the rules to put together again. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "convert/surd-strict.h"
#include "vocabulary/surd-schema.h"

static gboolean
has_bare_text (const SurdNode *node)
{
  for (guint i = 0; i <= node->n_children; i++)
    if (surd_node_get_gap_characters (node, i) != NULL)
      return TRUE;

  return FALSE;
}

/* One that is left where an expression belongs must not be moved to where it would qualify. */
static gboolean
is_qualifier (const SurdNode *node)
{
  const SurdContent *content = surd_find_content (node);

  return content != NULL && g_str_equal (content->class_name, "qualifier");
}

/* What a qualifier or an `fn` holds; NULL unless that is one expression. */
static SurdStrictTree *
unwrap (SurdStrict *strict, const SurdNode *node)
{
  if (node->n_children != 1 || has_bare_text (node) || is_qualifier (node->children[0]))
    return NULL;

  return surd_strict_carry (strict, surd_strict_convert (strict, node->children[0]), node, "");
}

/* Returns FALSE unless it holds one variable and at most one degree. */
static gboolean
read_bvar (SurdStrictParts *parts, const SurdNode *bvar)
{
  SurdStrict *strict = parts->strict;
  SurdStrictTree *tree = surd_strict_tree_new (strict->forest, bvar, "bvar");
  SurdStrictTree *variable = NULL;
  SurdStrictTree *order = NULL;

  for (guint i = 0; i < bvar->n_children; i++)
    if (surd_node_is_among (bvar->children[i], "degree"))
      order = unwrap (strict, bvar->children[i]);
    else if (!is_qualifier (bvar->children[i]))
      variable = surd_strict_convert (strict, bvar->children[i]);
  if (variable == NULL || bvar->n_children != (order != NULL ? 2 : 1) || has_bare_text (bvar))
    return FALSE;

  /* A bvar cannot be annotated, but its variable can. */
  if (surd_strict_has_extras (bvar, ""))
    surd_strict_tree_add (tree, surd_strict_carry (strict, variable, bvar, ""));
  else
    surd_strict_carry (strict, surd_strict_tree_add (tree, variable), bvar, "");

  g_ptr_array_add (parts->bvars, tree);
  g_ptr_array_add (parts->variables, variable);
  g_ptr_array_add (parts->orders, order);

  return TRUE;
}

/* A closed one is a pair of limits, and any other is a set like the rest. */
static void
read_interval (SurdStrictParts *parts, const SurdNode *interval)
{
  const char *closure = surd_node_get_named (interval, "closure");

  if (interval->n_children != 2 || interval->n_attributes > (g_strcmp0 (closure, "closed") == 0) ||
      has_bare_text (interval) || is_qualifier (interval->children[0]) ||
      is_qualifier (interval->children[1]) || parts->lowlimit != NULL || parts->uplimit != NULL)
    {
      g_ptr_array_add (parts->domains, surd_strict_convert (parts->strict, interval));
      return;
    }

  parts->lowlimit = surd_strict_convert (parts->strict, interval->children[0]);
  parts->uplimit = surd_strict_convert (parts->strict, interval->children[1]);
}

static gboolean
read_qualifier (SurdStrictParts *parts, const SurdNode *node, SurdQualifiers qualifier)
{
  SurdStrictTree **slot = qualifier == SURD_QUALIFIER_LOWLIMIT      ? &parts->lowlimit
                          : qualifier == SURD_QUALIFIER_UPLIMIT     ? &parts->uplimit
                          : qualifier == SURD_QUALIFIER_DEGREE      ? &parts->degree
                          : qualifier == SURD_QUALIFIER_LOGBASE     ? &parts->logbase
                          : qualifier == SURD_QUALIFIER_MOMENTABOUT ? &parts->momentabout
                                                                    : NULL;
  SurdStrictTree *tree;

  parts->qualifiers |= qualifier;
  if (qualifier == SURD_QUALIFIER_BVAR)
    return read_bvar (parts, node);
  if (qualifier == SURD_QUALIFIER_INTERVAL)
    {
      read_interval (parts, node);
      return TRUE;
    }

  tree = unwrap (parts->strict, node);
  if (tree == NULL || (slot != NULL && *slot != NULL))
    return FALSE;

  if (slot != NULL)
    *slot = tree;
  else
    g_ptr_array_add (qualifier == SURD_QUALIFIER_DOMAIN ? parts->domains : parts->conditions, tree);

  return TRUE;
}

static gboolean
has_type (const SurdNode *node, const char *type)
{
  return g_strcmp0 (surd_node_get_named (node, "type"), type) == 0;
}

static void
identify_operator (SurdStrictParts *parts)
{
  const SurdContent *content = surd_content_find_operator (parts->node);
  SurdQualifiers strict_ones = surd_node_is_among (parts->node, "bind") ? SURD_QUALIFIER_BVAR : 0;

  /* A symbol has its element's rules only where it is given that element's qualifiers. */
  if (surd_node_is_among (parts->head, "csymbol"))
    {
      if (content != NULL && content == surd_content_find (content->name) &&
          (parts->qualifiers & ~strict_ones) != 0)
        parts->content = content;
      parts->is_multiset = g_strcmp0 (surd_node_get_named (parts->head, "cd"), "multiset1") == 0;
      parts->spent = "cd";
      return;
    }

  parts->content = content;
  if (content == NULL || !g_str_equal (content->cd, "set1"))
    return;

  parts->is_multiset = has_type (parts->head, "multiset");
  if (parts->is_multiset || has_type (parts->head, "set") || has_type (parts->head, "normal"))
    parts->spent = "type";
  for (guint i = 0; i < parts->node->n_children; i++)
    parts->is_multiset |= has_type (parts->node->children[i], "multiset");
}

static SurdStrictTree *
convert_compound (SurdStrict *strict, const SurdNode *node)
{
  g_autoptr (GPtrArray) bvars = g_ptr_array_new ();
  g_autoptr (GPtrArray) variables = g_ptr_array_new ();
  g_autoptr (GPtrArray) orders = g_ptr_array_new ();
  g_autoptr (GPtrArray) conditions = g_ptr_array_new ();
  g_autoptr (GPtrArray) domains = g_ptr_array_new ();
  g_autoptr (GPtrArray) arguments = g_ptr_array_new ();
  gboolean has_head = surd_node_is_application (node);
  SurdStrictParts parts = {
    .strict = strict,
    .node = node,
    .head = has_head ? node->children[0] : node,
    .spent = "",
    .bvars = bvars,
    .variables = variables,
    .orders = orders,
    .conditions = conditions,
    .domains = domains,
    .arguments = arguments,
  };
  SurdStrictTree *tree = NULL;
  gboolean is_sound = !is_qualifier (parts.head);

  for (guint i = has_head; i < node->n_children && is_sound; i++)
    if (surd_content_get_qualifier (node, i) != 0)
      is_sound = read_qualifier (&parts, node->children[i], surd_content_get_qualifier (node, i));
    else
      g_ptr_array_add (arguments, surd_strict_convert (strict, node->children[i]));

  identify_operator (&parts);
  if (is_sound && (parts.content == NULL || surd_node_is_among (parts.head, "csymbol") ||
                   !has_bare_text (parts.head)))
    tree = surd_strict_apply_rules (&parts);
  if (tree == NULL)
    return surd_strict_leave (strict, node, SURD_CODE_MISPLACED_ELEMENT,
                              _ ("No rule gives a strict form to <%s> with these qualifiers and "
                                 "arguments."));

  return surd_strict_carry (strict, tree, node, has_head ? "" : parts.spent);
}

/* `semantics` and `cerror` are strict, if the expressions in them are. */
static SurdStrictTree *
convert_within (SurdStrict *strict, const SurdNode *node)
{
  SurdStrictTree *tree =
      surd_strict_tree_new (strict->forest, node, surd_node_get_local_name (node));
  gboolean is_semantics = node->element == SURD_ELEMENT_SEMANTICS;

  for (guint i = 0; i < node->n_attributes && is_semantics; i++)
    if (surd_words_contain ("cd name", node->attributes[i].name))
      surd_strict_tree_set (tree, node->attributes[i].name, node->attributes[i].value);

  for (guint i = 0; i < node->n_children; i++)
    surd_strict_tree_add (tree, is_semantics && i > 0
                                    ? surd_strict_tree_new (strict->forest, node->children[i], NULL)
                                    : surd_strict_convert (strict, node->children[i]));

  return surd_strict_carry (strict, tree, node, is_semantics ? "cd name" : "");
}

SurdStrictTree *
surd_strict_convert (SurdStrict *strict, const SurdNode *node)
{
  const SurdContent *content = surd_find_content (node);
  SurdStrictTree *tree = NULL;

  if (content == NULL && !surd_node_is_among (node, "semantics"))
    return surd_strict_leave (strict, node, SURD_CODE_MISPLACED_ELEMENT,
                              _ ("<%s> is not content markup, so it has no strict form."));
  if (surd_node_is_among (node, "declare"))
    return surd_strict_leave (
        strict, node, SURD_CODE_DEPRECATED,
        _ ("<%s> has no strict form. Write what it declares where the name is used."));
  if (surd_node_is_among (node, "cn ci csymbol") ||
      (node->n_children == 0 && surd_node_is_among (node, "cs cbytes share")))
    return surd_strict_convert_token (strict, node);
  if (has_bare_text (node))
    return surd_strict_leave (strict, node, SURD_CODE_BARE_TEXT,
                              _ ("<%s> has text outside any token, so it has no strict form."));

  if (content == NULL || surd_node_is_among (node, "cerror"))
    tree = convert_within (strict, node);
  else if (surd_node_is_among (node, "fn"))
    tree = unwrap (strict, node);
  else if (surd_content_is_container (content) ||
           (surd_node_is_application (node) && node->n_children > 0))
    tree = convert_compound (strict, node);
  else if (content->cd != NULL && node->n_children == 0)
    tree = surd_strict_convert_operator (strict, node, content->cd, content->symbol, "");

  return tree != NULL ? tree
                      : surd_strict_leave (strict, node, SURD_CODE_MISPLACED_ELEMENT,
                                           _ ("<%s> has no strict form in this place, or with "
                                              "these children."));
}
