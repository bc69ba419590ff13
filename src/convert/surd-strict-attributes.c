/* New strict markup, and what becomes of attributes in it. */

#include <string.h>

#include "convert/surd-strict.h"
#include "vocabulary/surd-schema.h"

#define CONTENT "MathML-Content"

SurdStrictTree *
surd_strict_token (SurdStrict *strict, const SurdNode *origin, const char *name, const char *text)
{
  SurdStrictTree *token = surd_strict_tree_new (strict->forest, origin, name);

  token->text = surd_markup_escape (text);

  return token;
}

SurdStrictTree *
surd_strict_symbol (SurdStrict *strict, const SurdNode *origin, const char *cd, const char *symbol)
{
  SurdStrictTree *token = surd_strict_token (strict, origin, "csymbol", symbol);

  if (cd != NULL)
    surd_strict_tree_set (token, "cd", cd);

  return token;
}

SurdStrictTree *
surd_strict_integer (SurdStrict *strict, const SurdNode *origin, const char *digits)
{
  SurdStrictTree *token = surd_strict_token (strict, origin, "cn", digits);

  surd_strict_tree_set (token, "type", "integer");

  return token;
}

SurdStrictTree *
surd_strict_call (SurdStrict *strict, const SurdNode *origin, const char *cd, const char *symbol)
{
  return surd_strict_tree_add (surd_strict_tree_new (strict->forest, origin, "apply"),
                               surd_strict_symbol (strict, origin, cd, symbol));
}

static SurdStrictTree *
wrap (SurdStrict *strict, const SurdNode *origin, const char *name, SurdStrictTree *tree)
{
  return surd_strict_tree_add (surd_strict_tree_new (strict->forest, origin, name), tree);
}

SurdStrictTree *
surd_strict_annotate (SurdStrict *strict,
                      const SurdNode *origin,
                      SurdStrictTree *tree,
                      const char *encoding,
                      SurdStrictTree *annotation)
{
  annotation = wrap (strict, origin, "annotation-xml", annotation);
  surd_strict_tree_set (annotation, "encoding", encoding);

  return surd_strict_tree_add (wrap (strict, origin, "semantics", tree), annotation);
}

static gboolean
is_common (const SurdNodeAttribute *attribute)
{
  return surd_node_attribute_is_xmlns (attribute) ||
         surd_words_contain ("id xref xml:id", attribute->name);
}

gboolean
surd_strict_has_extras (const SurdNode *node, const char *spent)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (!is_common (&node->attributes[i]) && !surd_words_contain (spent, node->attributes[i].name))
      return TRUE;

  return FALSE;
}

static const char *
find_namespace (const SurdNode *node, const char *name)
{
  const char *uri = surd_node_find_namespace (node, name);

  if (uri != NULL)
    return uri;

  return g_str_has_prefix (name, "xml:") ? "http://www.w3.org/XML/1998/namespace" : "";
}

static SurdStrictTree *
describe_foreign (SurdStrict *strict, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  const char *colon = strchr (attribute->name, ':');
  g_autofree char *prefix = g_strndup (attribute->name, colon - attribute->name);
  const char *strings[] = { find_namespace (node, attribute->name), prefix, colon + 1,
                            attribute->value };
  SurdStrictTree *call = surd_strict_call (strict, node, "mathmlattr", "foreign_attribute");

  for (guint i = 0; i < G_N_ELEMENTS (strings); i++)
    surd_strict_tree_add (call, surd_strict_token (strict, node, "cs", strings[i]));

  return call;
}

/* "ci type annotation", "csymbol type annotation" and "attributes". */
static SurdStrictTree *
make_annotation (SurdStrict *strict, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  gboolean is_type =
      g_str_equal (attribute->name, "type") && surd_node_is_among (node, "ci csymbol cn");
  gboolean is_foreign = strchr (attribute->name, ':') != NULL;
  SurdStrictTree *annotation;

  if (is_type)
    annotation = wrap (strict, node, "annotation-xml",
                       surd_strict_token (strict, node, "ci", attribute->value));
  else if (is_foreign)
    annotation = wrap (strict, node, "annotation-xml", describe_foreign (strict, node, attribute));
  else
    annotation = surd_strict_token (strict, node, "annotation", attribute->value);

  surd_strict_tree_set (annotation, "cd", is_type ? "mathmltypes" : "mathmlattr");
  surd_strict_tree_set (annotation, "name", is_foreign ? "foreign" : attribute->name);
  surd_strict_tree_set (annotation, "encoding", is_type || is_foreign ? CONTENT : "text/plain");

  return annotation;
}

SurdStrictTree *
surd_strict_carry (SurdStrict *strict,
                   SurdStrictTree *tree,
                   const SurdNode *node,
                   const char *spent)
{
  gboolean is_own = tree->origin == node && tree->name != NULL;
  gboolean needs_place = FALSE;

  for (guint i = 0; i < node->n_attributes; i++)
    needs_place |= is_common (&node->attributes[i]);

  if (surd_strict_has_extras (node, spent) || (needs_place && !is_own))
    tree = wrap (strict, node, "semantics", tree);
  else if (is_own && tree->text == NULL)
    tree->keeps_tags = g_str_equal (tree->name, surd_node_get_local_name (node));

  /* The outermost element takes the id, so that a share of it has the annotations too. */
  for (guint i = 0; i < node->n_attributes; i++)
    if (is_common (&node->attributes[i]))
      surd_strict_tree_set (tree, node->attributes[i].name, node->attributes[i].value);
    else if (!surd_words_contain (spent, node->attributes[i].name))
      surd_strict_tree_add (tree, make_annotation (strict, node, &node->attributes[i]));

  return tree;
}

/* MathML 3, 4.2.3.2. A `cd` cannot name another base than OpenMath's, so other addresses stay. */
static GMatchInfo *
match_definition (const SurdNode *node)
{
  const char *address = surd_node_get_named (node, "definitionURL");
  g_autoptr (GRegex) pattern = NULL;
  g_autoptr (GMatchInfo) match = NULL;

  if (address == NULL || strstr (address, "openmath.org") == NULL)
    return NULL;

  pattern = g_regex_new ("^https?://(?:www\\.)?openmath\\.org/cd/(\\w+)(?:\\.\\w+)?#([\\w.-]+)$", 0,
                         0, NULL);

  return g_regex_match (pattern, address, 0, &match) ? g_steal_pointer (&match) : NULL;
}

SurdStrictTree *
surd_strict_convert_operator (SurdStrict *strict,
                              const SurdNode *node,
                              const char *cd,
                              const char *symbol,
                              const char *spent)
{
  g_autoptr (GMatchInfo) match = surd_node_get_named (node, "cd") ? NULL : match_definition (node);
  SurdStrictTree *tree;

  if (match != NULL)
    {
      g_autofree char *its_cd = g_match_info_fetch (match, 1);
      g_autofree char *its_symbol = g_match_info_fetch (match, 2);

      return surd_strict_carry (strict, surd_strict_symbol (strict, node, its_cd, its_symbol), node,
                                "definitionURL encoding");
    }

  if (!surd_node_is_among (node, "tendsto"))
    return surd_strict_carry (strict, surd_strict_symbol (strict, node, cd, symbol), node, spent);

  /* "tendsto": outside a limit it has no formal meaning. */
  tree = surd_strict_tree_new (strict->forest, node, "tendsto");
  if (surd_node_get_named (node, "type") != NULL)
    surd_strict_tree_set (tree, "type", surd_node_get_named (node, "type"));
  tree = surd_strict_annotate (strict, node, surd_strict_token (strict, node, "ci", "tendsto"),
                               CONTENT, tree);

  return surd_strict_carry (strict, tree, node, "type");
}
