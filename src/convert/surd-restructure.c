/* What a selection stands for, and the commands that only move it. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "convert/surd-restructure-private.h"
#include "document/surd-markup.h"

void
surd_outcome_clear (SurdOutcome *outcome)
{
  g_clear_pointer (&outcome->patch, g_array_unref);
  g_clear_pointer (&outcome->refusal, g_free);
}

SurdOutcome
surd_refuse (const char *format, ...)
{
  SurdOutcome outcome = { NULL };
  va_list arguments;

  va_start (arguments, format);
  outcome.refusal = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  return outcome;
}

static const char *
find_target (SurdTarget *target, SurdDocument *document, SurdRange selection)
{
  const SurdNode *root = surd_document_get_root (document);
  int formula;

  *target = (SurdTarget){ .node = root };
  if (root->n_children == 0)
    return _ ("The selection is not in a formula");

  target->text = surd_text_peek_all (surd_document_get_text (document));
  target->range = surd_trim_range (target->text, selection);
  target->node = surd_document_find_enclosing (document, target->range);

  formula = surd_document_find_formula (document, target->node);
  if (formula < 0)
    return _ ("The selection is not in a formula");

  target->formula = surd_document_get_formula (document, formula);
  for (const SurdNode *node = target->node; node != target->formula; node = node->parent)
    if (surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) &&
        node->element != SURD_ELEMENT_ANNOTATION_XML)
      target->node = node;

  return NULL;
}

const char *
surd_target_find_editable (SurdTarget *target, SurdDocument *document, SurdRange selection)
{
  const char *refusal = find_target (target, document, selection);
  gboolean is_sound;
  SurdRange formula;

  if (refusal != NULL)
    return refusal;

  formula = surd_node_get_range (target->formula);
  is_sound = target->node->parent == NULL || surd_markup_is_complete (target->text, target->node);
  for (guint i = 0; i < surd_document_get_n_faults (document); i++)
    {
      SurdRange fault = surd_document_get_fault (document, i)->range;

      is_sound &= fault.end < formula.start || fault.start > formula.end;
    }

  return is_sound ? NULL : _ ("The formula is not well-formed. Fix that first.");
}

gboolean
surd_target_is_content (const SurdTarget *target)
{
  SurdRange content = surd_node_get_content_range (target->node);

  return target->range.start < target->range.end && content.start <= target->range.start &&
         target->range.end <= content.end && target->node->n_children > 0 &&
         (!surd_element_is (target->node->element, SURD_ELEMENT_IS_TOKEN) ||
          target->node->element == SURD_ELEMENT_ANNOTATION_XML);
}

SurdOutcome
surd_select_parent (SurdDocument *document, SurdRange selection)
{
  SurdTarget target = { NULL };
  const char *refusal = find_target (&target, document, selection);
  const SurdNode *parent;

  if (refusal != NULL)
    return surd_refuse ("%s", refusal);

  parent = target.node == target.formula || surd_target_is_content (&target) ? target.node
                                                                             : target.node->parent;
  if (parent->length == target.range.end - target.range.start && parent == target.node)
    return surd_refuse (_ ("The whole formula is selected"));

  return (SurdOutcome){ surd_patch_new (), surd_node_get_range (parent) };
}

SurdOutcome
surd_select_child (SurdDocument *document, SurdRange selection)
{
  SurdTarget target = { NULL };
  const char *refusal = find_target (&target, document, selection);

  if (refusal != NULL)
    return surd_refuse ("%s", refusal);
  if (target.node->n_children == 0)
    return surd_refuse (_ ("<%s> holds no elements"), target.node->name);

  return (SurdOutcome){ surd_patch_new (), surd_node_get_range (target.node->children[0]) };
}
