#include "document/surd-shift.h"

static inline gsize
after_edit (const SurdShift *shift, gsize place)
{
  return place - shift->replaced.end + shift->replaced.start + shift->length;
}

static inline gboolean
cuts (const SurdShift *shift, gsize start, gsize end)
{
  return shift->replaced.start < end && start < shift->replaced.end;
}

SurdRange
surd_shift_follow (const SurdShift *shift, SurdRange range)
{
  SurdRange edit = shift->replaced;
  gsize start =
      range.start >= edit.end ? after_edit (shift, range.start) : MIN (range.start, edit.start);
  gsize end = range.end > edit.end ? after_edit (shift, range.end) : MIN (range.end, edit.start);

  return (SurdRange){ start, MAX (start, end) };
}

/* Makes the children from @index on lag, and none before. That takes a step for each child between
 * this edit and the last. */
static void
lag_from (SurdNode *node, guint index)
{
  for (guint i = index; i < node->n_children && !node->children[i]->lags; i++)
    {
      node->children[i]->own_offset -= node->children_lag;
      node->children[i]->lags = TRUE;
    }

  for (guint i = index; i > 0 && node->children[i - 1]->lags; i--)
    {
      node->children[i - 1]->own_offset += node->children_lag;
      node->children[i - 1]->lags = FALSE;
    }
}

/* @node began at @old_start, and now spans @range. */
static void
shift_children (const SurdShift *shift, SurdNode *node, gsize old_start, SurdRange range)
{
  guint first =
      surd_node_count_children_before (node, MAX (shift->replaced.start, old_start) - old_start);
  guint end = first;

  while (end < node->n_children &&
         old_start + surd_node_get_offset (node->children[end]) <= shift->replaced.end)
    end++;
  lag_from (node, end);
  node->children_lag += after_edit (shift, old_start) - range.start;

  for (guint i = first; i < end; i++)
    {
      SurdNode *child = node->children[i];
      gsize start = old_start + child->own_offset;
      SurdRange before = { start, start + child->length };
      SurdRange after = surd_shift_follow (shift, before);

      after = (SurdRange){ MIN (after.start, range.end), MIN (after.end, range.end) };
      child->own_offset = after.start - range.start;
      child->length = after.end - after.start;
      if (!cuts (shift, before.start, before.end))
        continue;

      if (cuts (shift, before.start, before.start + child->start_tag_length) ||
          cuts (shift, before.end - child->end_tag_length, before.end))
        child->end_tag_length = 0;
      child->start_tag_length = MIN (child->start_tag_length, child->length);
      shift_children (shift, child, before.start, after);
    }
}

void
surd_shift_tree (const SurdShift *shift, SurdNode *root)
{
  root->length = after_edit (shift, root->length);
  shift_children (shift, root, 0, (SurdRange){ 0, root->length });
}
