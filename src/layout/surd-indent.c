/* MathML 3, section 3.2.5.2.3, "Indentation attributes". */

#include "config.h"

#include <math.h>

#include "layout/surd-flow.h"

typedef enum
{
  LEFT,
  CENTER,
  RIGHT,
  AUTO,
  ID,
} Alignment;

static void
add_targets (SurdFlow *flow,
             const SurdBox *box,
             const SurdFlowItem *item,
             double x,
             gboolean descends)
{
  const char *id = surd_styled_get_own_attribute (box->styled, SURD_ATTRIBUTE_ID);

  if (id != NULL && !g_hash_table_contains (flow->targets, id))
    {
      SurdFlowItem target = { item->box, x, (guint) (item - surd_flow_item (flow, 0)) + 1 };

      g_hash_table_insert (flow->targets, (gpointer) id, g_memdup2 (&target, sizeof target));
    }

  for (guint i = 0; descends && i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      add_targets (flow, child, item,
                   x + surd_box_get_inline_offset (child, flow->draft->style->rtl), TRUE);
    }
}

/* The element with this id, as its x and the index after the item that holds it; or NULL. */
static const SurdFlowItem *
find_target (SurdFlow *flow, const char *id)
{
  if (flow->targets == NULL)
    {
      flow->targets = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
      for (guint i = 0; i < flow->items->len; i++)
        {
          const SurdFlowItem *item = surd_flow_item (flow, i);

          add_targets (flow, item->box, item, item->x, item->end == i + 1);
        }
    }

  return g_hash_table_lookup (flow->targets, id);
}

static int
get_alignment (const SurdStyled *styled, SurdAttribute attribute)
{
  const char *value = surd_styled_get_attribute (styled, attribute);

  return value != NULL
             ? surd_parse_keyword (
                   value, (const char *const[]){ "left", "center", "right", "auto", "id", NULL })
             : -1;
}

SurdIndent
surd_flow_read_indent (SurdFlow *flow,
                       const SurdStyled *styled,
                       guint item,
                       SurdLinePlace place,
                       SurdIndent automatic)
{
  static const struct
  {
    SurdAttribute align;
    SurdAttribute shift;
  } attributes[] = {
    [SURD_LINE_FIRST] = { SURD_ATTRIBUTE_INDENTALIGNFIRST, SURD_ATTRIBUTE_INDENTSHIFTFIRST },
    [SURD_LINE_MIDDLE] = { SURD_ATTRIBUTE_INDENTALIGN, SURD_ATTRIBUTE_INDENTSHIFT },
    [SURD_LINE_LAST] = { SURD_ATTRIBUTE_INDENTALIGNLAST, SURD_ATTRIBUTE_INDENTSHIFTLAST },
  };
  SurdIndent indent = automatic;
  SurdLength shift;
  int alignment;

  if (styled->style.defaults == NULL && styled->node->n_attributes == 0)
    return automatic;

  alignment = get_alignment (styled, attributes[place].align);
  if (alignment < 0)
    alignment = get_alignment (styled, SURD_ATTRIBUTE_INDENTALIGN);

  if (alignment >= LEFT && alignment <= RIGHT)
    indent = (SurdIndent){ (flow->draft->style->rtl ? RIGHT - alignment : alignment) / 2.0,
                           .reason = N_ ("The indentalign attributes place the line.") };
  else if (alignment == ID)
    {
      const char *id = surd_styled_get_attribute (styled, SURD_ATTRIBUTE_INDENTTARGET);
      const SurdFlowItem *target = id != NULL ? find_target (flow, id) : NULL;

      if (target != NULL && target->end <= item)
        indent =
            (SurdIndent){ .target = target,
                          .reason = N_ ("It stands under the element that indenttarget names.") };
    }

  if (surd_styled_get_length (styled, attributes[place].shift, &shift) ||
      surd_styled_get_length (styled, SURD_ATTRIBUTE_INDENTSHIFT, &shift))
    indent.shift += surd_length_resolve (shift, isfinite (flow->limit) ? flow->limit : 0);

  return indent;
}
