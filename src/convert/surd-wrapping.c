/* Putting an element round others, and taking one away. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-content-roles.h"
#include "check/surd-words.h"
#include "convert/surd-restructure-private.h"
#include "convert/surd-white-space.h"
#include "document/surd-markup.h"

/* The children [first, end). */
typedef struct
{
  const SurdNode *parent;
  guint first;
  guint end;
} Run;

/* Whether it has a meaning only as a child of its parent. */
static gboolean
is_part (const SurdNode *node)
{
  return surd_node_is_among (node, "annotation annotation-xml matrixrow mlabeledtr mprescripts "
                                   "mscarries mscarry msgroup msline msrow mtd mtr none otherwise "
                                   "piece sep");
}

static gboolean
holds_row (const SurdNode *node)
{
  return surd_is_row (node) || surd_node_is_among (node, "annotation-xml msrow");
}

/* Whether @n_new children may take the place of @n_old: they may where their number is free, or is
 * wrong and comes closer. */
static gboolean
may_exchange (const SurdNode *parent, guint n_old, guint n_new)
{
  guint wanted = surd_element_get_info (parent->element)->n_arguments;
  guint count = parent->n_children - n_old + n_new;

  return n_old == n_new || holds_row (parent) ||
         (wanted > 0 && (n_new < n_old ? count >= wanted : count <= wanted));
}

static void
shift_gap (SurdPatch *patch, const char *text, SurdRange gap, const char *step, gboolean inwards)
{
  gsize length = strlen (step);

  for (gsize line = gap.start + 1; line <= gap.end && length > 0; line++)
    {
      gsize start = line;

      if (text[line - 1] != '\n')
        continue;

      while (start < gap.end && (text[start] == ' ' || text[start] == '\t'))
        start++;
      if (start < gap.end && text[start] != '<' && text[start] != '&')
        continue;

      if (inwards)
        surd_patch_insert (patch, line, "%s", step);
      else if (start - line >= length && memcmp (text + line, step, length) == 0)
        surd_patch_replace (patch, (SurdRange){ line, line + length }, "");
    }
}

/* Moves the lines of markup within @range of @node's content by a step. Text keeps its own. */
static void
shift_lines (SurdPatch *patch,
             const char *text,
             const SurdNode *node,
             SurdRange range,
             const char *step,
             gboolean inwards)
{
  for (guint i = 0; i <= node->n_children; i++)
    {
      SurdRange gap = surd_markup_get_gap (node, i);
      const SurdNode *child = i < node->n_children ? node->children[i] : NULL;

      shift_gap (patch, text, (SurdRange){ MAX (gap.start, range.start), MIN (gap.end, range.end) },
                 step, inwards);
      if (child != NULL && gap.end >= range.start && gap.end < range.end &&
          (child->element == SURD_ELEMENT_ANNOTATION_XML ||
           surd_space_within (surd_node_get_local_name (child), SURD_SPACE_MATH) ==
               SURD_SPACE_MATH) &&
          surd_node_get_named (child, "xml:space") == NULL && !surd_node_is_foreign (child))
        shift_lines (patch, text, child, range, step, inwards);
    }
}

static Run
run_of (const SurdNode *node)
{
  guint index = surd_node_get_index (node);

  return (Run){ node->parent, index, index + 1 };
}

static Run
find_run (const SurdTarget *target)
{
  const SurdNode *node = target->node;
  Run run = { node, 0, node->n_children };

  if (surd_target_is_content (target))
    {
      gsize start = surd_node_get_range (node).start;

      run.end = run.first = surd_node_count_children_before (node, target->range.start - start + 1);
      while (run.end < node->n_children &&
             surd_node_get_range (node->children[run.end]).start < target->range.end)
        run.end++;
      return run;
    }

  return node == target->formula || (is_part (node) && holds_row (node)) ? run : run_of (node);
}

static gboolean
may_wrap (Run run)
{
  for (guint i = run.first; i < run.end; i++)
    if (is_part (run.parent->children[i]) || run.parent->children[i]->length == 0)
      return FALSE;

  return may_exchange (run.parent, run.end - run.first, 1);
}

static gboolean
is_content_container (const SurdNode *node)
{
  return surd_find_content (node) != NULL && !surd_node_is_among (node, "ci cn csymbol");
}

SurdOutcome
surd_wrap (SurdDocument *document, SurdRange selection, const char *name, const char *attributes)
{
  SurdTarget target = { NULL };
  const char *refusal = surd_target_find_editable (&target, document, selection);
  g_autofree char *margin = NULL;
  g_autofree char *step = NULL;
  const SurdNode *first;
  const SurdNode *model;
  SurdPatch *patch;
  SurdRange range;
  Run run;

  if (refusal != NULL)
    return surd_refuse ("%s", refusal);

  run = find_run (&target);
  if (run.first == run.end)
    return surd_refuse (_ ("There is no element here to wrap"));
  while (run.parent != target.formula && !may_wrap (run) && !is_content_container (run.parent))
    run = run_of (run.parent);
  if (is_content_container (run.parent) || !may_wrap (run))
    return surd_refuse (_ ("<%s> cannot stand here"), name);

  patch = surd_patch_new ();
  first = run.parent->children[run.first];
  range = surd_markup_get_run (run.parent, run.first, run.end);

  /* What stands on one line stays on it. */
  margin = memchr (target.text + range.start, '\n', range.end - range.start) != NULL
               ? surd_markup_dup_margin (target.text, first)
               : g_strdup ("");
  step = *margin != '\0' ? surd_markup_dup_indent_step (target.text, run.parent) : g_strdup ("");

  /* A prefix that the child itself declares would not reach the wrapper. */
  model = run.parent->parent == NULL && first->namespace_uri == NULL ? first : run.parent;
  surd_patch_insert (patch, range.start, "<%.*s%s%s>%s%s", surd_markup_get_prefix_length (model),
                     model->name, name, attributes, margin, step);
  shift_lines (patch, target.text, run.parent, range, step, TRUE);
  surd_patch_insert (patch, range.end, "%s</%.*s%s>", margin, surd_markup_get_prefix_length (model),
                     model->name, name);

  return (SurdOutcome){ patch, surd_patch_follow (patch, range) };
}

static gboolean
declares_namespace (const SurdNode *node)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (surd_node_attribute_is_xmlns (&node->attributes[i]) &&
        (g_str_has_prefix (node->attributes[i].name, "xmlns:") ||
         node->namespace_uri != node->parent->namespace_uri))
      return TRUE;

  return FALSE;
}

static gboolean
holds_parts (const SurdNode *node)
{
  for (guint i = 0; i < node->n_children; i++)
    if (is_part (node->children[i]))
      return TRUE;

  return FALSE;
}

static SurdOutcome
turn_into_row (const char *text, const SurdNode *node)
{
  SurdPatch *patch = surd_patch_new ();

  surd_patch_rename (patch, node, "mrow");
  for (guint i = 0; i < node->n_attributes; i++)
    surd_patch_remove_attribute (patch, text, node, &node->attributes[i]);

  return (SurdOutcome){ patch, surd_patch_follow (patch, surd_node_get_range (node)) };
}

static SurdOutcome
remove_tags (const char *text, const SurdNode *node)
{
  SurdRange whole = surd_node_get_range (node);
  SurdRange kept = surd_trim_range (text, surd_node_get_content_range (node));
  g_autofree char *step = surd_markup_dup_indent_step (text, node);
  SurdPatch *patch = surd_patch_new ();

  surd_patch_replace (patch, (SurdRange){ whole.start, kept.start }, "");
  shift_lines (patch, text, node, kept, step, FALSE);
  surd_patch_replace (patch, (SurdRange){ kept.end, whole.end }, "");

  return (SurdOutcome){ patch, surd_patch_follow (patch, whole) };
}

static gboolean
is_leaf (const SurdNode *node)
{
  return surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN | SURD_ELEMENT_IS_EMPTY) ||
         (node->element == SURD_ELEMENT_UNKNOWN && node->n_children == 0);
}

SurdOutcome
surd_unwrap_selection (SurdDocument *document, SurdRange selection)
{
  SurdTarget target = { NULL };
  const char *refusal = surd_target_find_editable (&target, document, selection);
  const SurdNode *node = target.node;

  if (refusal != NULL)
    return surd_refuse ("%s", refusal);

  if (node != target.formula && is_leaf (node))
    node = node->parent;

  if (node == target.formula || !surd_markup_is_complete (target.text, node))
    return surd_refuse (_ ("There is no element here to unwrap"));
  if (is_part (node) || holds_parts (node) || declares_namespace (node) ||
      is_content_container (node))
    return surd_refuse (_ ("What is in <%s> cannot stand without it"), node->name);
  if (may_exchange (node->parent, 1, node->n_children))
    return remove_tags (target.text, node);
  if (node->element == SURD_ELEMENT_MROW || is_content_container (node->parent))
    return surd_refuse (_ ("<%1$s> needs this <%2$s> as one child"), node->parent->name,
                        node->name);

  return turn_into_row (target.text, node);
}
