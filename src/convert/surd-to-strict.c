#include "config.h"

#include "convert/surd-to-strict.h"

#include <glib/gi18n-lib.h>

#include "convert/surd-strict.h"
#include "vocabulary/surd-schema.h"

/* Some rules write a part twice, which nesting could turn into exponential growth. No honest
 * expression comes near this many elements for each of its bytes. */
#define MAX_GROWTH 2

typedef struct
{
  SurdStrict strict;
  SurdRange scope;
  SurdPatch *patch;
} Conversion;

SurdStrictTree *
surd_strict_leave (SurdStrict *strict, const SurdNode *node, SurdCode code, const char *message)
{
  if (strict->left != NULL)
    {
      g_autoptr (GString) text = g_string_new (message);
      SurdProblem problem = { code, surd_markup_get_name (node), .owner = node };

      g_string_replace (text, "%s", node->name, 1);
      problem.message = g_ref_string_new_intern (text->str);
      g_array_append_val (strict->left, problem);
    }

  return surd_strict_tree_new (strict->forest, node, NULL);
}

static gboolean
is_expression (const SurdNode *node)
{
  while (node->element == SURD_ELEMENT_SEMANTICS && node->n_children > 0)
    node = node->children[0];

  return surd_find_content (node) != NULL;
}

static gboolean
is_whole (const char *text, const SurdNode *node)
{
  for (guint i = 0; i < node->n_children; i++)
    if (!is_whole (text, node->children[i]))
      return FALSE;

  return surd_markup_is_complete (text, node);
}

static void
convert_expression (Conversion *conversion, const SurdNode *node)
{
  g_autoptr (GPtrArray) forest = surd_strict_forest_new ();
  SurdStrict *strict = &conversion->strict;
  SurdStrictTree *tree;
  guint depth = 0;

  strict->forest = forest;
  for (const SurdNode *host = node->parent; host->parent != NULL; host = host->parent)
    depth++;

  if (is_whole (strict->text, node))
    tree = surd_strict_convert (strict, node);
  else
    tree = surd_strict_leave (
        strict, node, SURD_CODE_NOT_WELL_FORMED,
        _ ("Some tags of this <%s> are missing or come from an entity, so it is not converted."));

  if (depth + tree->height > SURD_MAX_DEPTH ||
      tree->n_elements > MIN (MAX_GROWTH * node->length + 1, SURD_MAX_ELEMENTS))
    surd_strict_leave (strict, node, SURD_CODE_CHILD_COUNT,
                       _ ("The strict form of this <%s> would be too large or too deep to read."));
  else
    surd_patch_graft (conversion->patch, strict->text, node, tree);

  strict->forest = NULL;
}

/* The content half of parallel markup is converted too. Other annotations are not ours. */
static gboolean
may_hold_expressions (const SurdNode *node)
{
  const char *encoding = surd_node_get_attribute (node, SURD_ATTRIBUTE_ENCODING);

  if (node->element == SURD_ELEMENT_ANNOTATION_XML)
    return encoding != NULL &&
           surd_words_contain ("MathML-Content application/mathml-content+xml", encoding);

  return node->element != SURD_ELEMENT_ANNOTATION && !surd_node_is_foreign (node);
}

static void
visit (Conversion *conversion, const SurdNode *node)
{
  SurdRange range = surd_node_get_range (node);

  if (range.end <= conversion->scope.start || range.start >= conversion->scope.end)
    return;

  if (node->parent != NULL && is_expression (node))
    convert_expression (conversion, node);
  else if (may_hold_expressions (node))
    for (guint i = 0; i < node->n_children; i++)
      visit (conversion, node->children[i]);
}

SurdPatch *
surd_convert_to_strict (SurdDocument *document, SurdRange scope, GArray *left)
{
  g_autoptr (GHashTable) identifiers =
      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Conversion conversion = {
    .strict = {
      .root = surd_document_get_root (document),
      .text = surd_text_peek_all (surd_document_get_text (document)),
      .left = left,
      .identifiers = identifiers,
    },
    .scope = scope,
    .patch = surd_patch_new (),
  };

  for (guint i = 0; i < surd_document_get_n_formulas (document); i++)
    visit (&conversion, surd_document_get_formula (document, i));
  g_clear_pointer (&conversion.strict.names, g_hash_table_unref);

  return conversion.patch;
}
