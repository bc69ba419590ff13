/* The reading and rewriting that the rules for MathML Core have in common. */

#include "check/surd-core.h"
#include "style/surd-declarations.h"

const SurdDefaults *
surd_core_get_defaults (const SurdNode *node)
{
  const SurdNode *parent = node->parent;

  if (parent == NULL)
    return NULL;
  if (parent->element == SURD_ELEMENT_MSTYLE || parent->element == SURD_ELEMENT_MATH)
    return surd_defaults_extend (surd_core_get_defaults (parent), parent);

  return surd_core_get_defaults (parent);
}

const char *
surd_core_get_value (const SurdNode *node, SurdAttribute attribute)
{
  const char *own = surd_node_get_attribute (node, attribute);

  return own != NULL
             ? own
             : surd_defaults_lookup (surd_core_get_defaults (node), node->element, attribute);
}

gboolean
surd_core_is_rtl (const SurdNode *node)
{
  for (; node != NULL; node = node->parent)
    {
      const char *direction = surd_node_get_attribute (node, SURD_ATTRIBUTE_DIR);

      if (direction != NULL || node->element == SURD_ELEMENT_MATH)
        return surd_value_is (direction, "rtl");
    }

  return FALSE;
}

GStrv
surd_core_split (const char *value)
{
  return surd_split_value (value != NULL ? value : "");
}

static gboolean
is_rewritable (const char *text, const SurdNode *node)
{
  if (!surd_markup_is_complete (text, node))
    return FALSE;

  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    if (!surd_node_is_foreign (node->children[i]) && !is_rewritable (text, node->children[i]))
      return FALSE;

  return TRUE;
}

SurdPatch *
surd_core_offer (SurdCheck *check, SurdProblem *problem, const SurdNode *node, const char *title)
{
  if (problem == NULL || !is_rewritable (check->text, node))
    return NULL;

  return surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, "%s", title);
}

void
surd_css_add (GString *css, const char *format, ...)
{
  va_list arguments;

  if (css->len > 0)
    g_string_append (css, "; ");

  va_start (arguments, format);
  g_string_append_vprintf (css, format, arguments);
  va_end (arguments);
}

/* To Chromium a cell's content is a block, which only the prefixed values move. */
void
surd_css_add_text_align (GString *css, const char *side)
{
  surd_css_add (css, "text-align: %s", side);
  surd_css_add (css, "text-align: -webkit-%s", side);
}

static char *
join_css (const SurdNode *node, const char *css)
{
  const char *own = surd_node_get_attribute (node, SURD_ATTRIBUTE_STYLE);

  return own != NULL && *own != '\0' ? g_strconcat (css, "; ", own, NULL) : g_strdup (css);
}

void
surd_core_add_css (SurdCheck *check, SurdPatch *patch, const SurdNode *node, const char *css)
{
  g_autofree char *all = join_css (node, css);

  if (*css != '\0')
    surd_patch_set_attribute (patch, check->text, node, "style", all);
}

void
surd_core_remove (SurdCheck *check, SurdPatch *patch, const SurdNode *node, SurdAttribute attribute)
{
  const SurdNodeAttribute *found = surd_markup_find_attribute (node, attribute);

  if (found != NULL)
    surd_patch_remove_attribute (patch, check->text, node, found);
}

void
surd_core_recast (SurdCheck *check,
                  SurdPatch *patch,
                  const SurdNode *node,
                  const char *local_name,
                  const SurdAttribute *dropped,
                  const char *css)
{
  g_autoptr (SurdPatch) within = surd_patch_new ();
  SurdRange tag = surd_markup_get_start_tag (node);
  g_autofree char *new_tag = NULL;

  surd_patch_replace (within, surd_markup_get_local_name (node), local_name);
  for (; *dropped != SURD_ATTRIBUTE_UNKNOWN; dropped++)
    surd_core_remove (check, within, node, *dropped);
  surd_core_add_css (check, within, node, css);

  new_tag = surd_patch_apply (within, check->text, tag);
  surd_patch_replace (patch, tag, new_tag);
  surd_patch_rename_end_tag (patch, node, local_name);
}
