/* Whether a formula is recognized as MathML: missing-namespace and prefixed. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-schema.h"

static char *
name_declaration (const SurdNode *node)
{
  int n = surd_markup_get_prefix_length (node);

  return n > 0 ? g_strdup_printf ("xmlns:%.*s", n - 1, node->name) : g_strdup ("xmlns");
}

static void
check_namespace (SurdCheck *check, const SurdNode *math)
{
  g_autofree char *declaration = name_declaration (math);

  /* No entity has an empty name, so this asks whether there is an external DTD. */
  gboolean dtd_may_declare =
      surd_markup_get_prefix_length (math) > 0 && surd_document_may_declare (check->document, "");
  SurdProblem *problem;

  if (surd_document_is_html (check->document) ||
      g_strcmp0 (math->namespace_uri, SURD_MATHML_NAMESPACE) == 0 ||
      (math->namespace_uri == NULL && dtd_may_declare))
    return;

  problem =
      surd_flag (check, SURD_CODE_MISSING_NAMESPACE, surd_markup_get_name (math),
                 _ ("This formula is not in MathML’s namespace. In XML, such as an EPUB book, "
                    "a reader sees its characters in a plain line."));
  if (problem != NULL)
    surd_patch_set_attribute (
        surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Declare the namespace")), check->text,
        math, declaration, SURD_MATHML_NAMESPACE);
}

/* Returns FALSE if an element relies on the default namespace that is to be replaced. */
static gboolean
drop_prefix (SurdPatch *patch, const char *text, const SurdNode *node, const SurdNode *math)
{
  g_autofree char *declaration = name_declaration (math);
  gsize n = surd_markup_get_prefix_length (math);
  SurdRange prefix = { surd_markup_get_name (node).start, surd_markup_get_name (node).start + n };
  gboolean has_prefix = strncmp (node->name, math->name, n) == 0;
  gboolean declares_default = FALSE;

  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      gsize start = surd_markup_locate (text, node, attribute).name.start;
      gboolean is_default = g_str_equal (attribute->name, "xmlns");

      declares_default |= is_default;
      if (g_str_equal (attribute->name, declaration) || (is_default && has_prefix && node != math))
        surd_patch_remove_attribute (patch, text, node, attribute);
      else if (strncmp (attribute->name, math->name, n) == 0)
        surd_patch_replace (patch, (SurdRange){ start, start + n }, "");
    }

  if (!surd_markup_is_complete (text, node))
    return FALSE;
  if (!has_prefix && surd_markup_get_prefix_length (node) == 0)
    return declares_default || g_strcmp0 (node->namespace_uri, SURD_MATHML_NAMESPACE) == 0;

  if (has_prefix)
    surd_patch_replace (patch, prefix, "");
  for (guint i = 0; i < node->n_children; i++)
    if (!drop_prefix (patch, text, node->children[i], math))
      return FALSE;
  if (has_prefix && node->end_tag_length > 0)
    surd_patch_replace (patch, surd_range_shift (prefix, node->length - node->end_tag_length + 1),
                        "");

  return TRUE;
}

static void
check_prefix (SurdCheck *check, const SurdNode *math)
{
  g_autoptr (SurdPatch) patch = NULL;
  const SurdNode *outermost = surd_node_get_outermost (math);
  SurdProblem *problem;

  /* The DTDs of JATS, DAISY and their kind require a prefix, and no browser reads such a file. */
  if (surd_markup_get_prefix_length (math) == 0 ||
      (outermost != math &&
       !surd_words_contain ("html body div p span", surd_node_get_local_name (outermost))))
    return;

  problem = surd_flag (check, SURD_CODE_PREFIXED, surd_markup_get_name (math),
                       _ ("HTML knows no prefixes. In a web page <%s> is an unknown element, and a "
                          "reader sees its characters in a plain line."),
                       math->name);
  if (problem == NULL)
    return;

  patch = surd_patch_new ();
  if (!drop_prefix (patch, check->text, math, math))
    return;
  surd_patch_set_attribute (patch, check->text, math, "xmlns", SURD_MATHML_NAMESPACE);
  surd_patch_merge (surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Remove the prefixes")),
                    patch);
}

void
surd_check_formula (SurdCheck *check, const SurdNode *node)
{
  if (node->element != SURD_ELEMENT_MATH || surd_node_find_math (node) != node ||
      !surd_markup_is_complete (check->text, node))
    return;

  check_namespace (check, node);
  check_prefix (check, node);
}
