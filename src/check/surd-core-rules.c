/* Which rule looks at each element and attribute that MathML Core dropped, and the attributes that
 * `mstyle` and `math` no longer pass on. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-core.h"
#include "expand/surd-content-node.h"

#define ON(name) ((guint64) 1 << SURD_ELEMENT_##name)
#define TOKENS (ON (MI) | ON (MN) | ON (MO) | ON (MS) | ON (MTEXT))
#define TABLE_PARTS (ON (MTABLE) | ON (MTR) | ON (MLABELEDTR) | ON (MTD))
#define LIMITS (ON (MUNDER) | ON (MOVER) | ON (MUNDEROVER))
#define STYLES (ON (MSTYLE) | ON (MATH))
#define SCRIPTS (ON (MSUB) | ON (MSUP) | ON (MSUBSUP) | ON (MMULTISCRIPTS))
#define ANY G_MAXUINT64

G_STATIC_ASSERT (SURD_N_ELEMENTS <= 64);

static gboolean
is_among (const SurdNode *node, guint64 elements)
{
  return (elements >> node->element & 1) != 0;
}

static void
check_script_shift (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  SurdWrittenLength least;

  if (surd_core_parse_length (attribute->value, &least) && least.number > 0)
    surd_core_flag_attribute (
        check, node, attribute,
        _ ("Browsers ignore %s, so the script stands where the font puts it."), attribute->name);
}

static gboolean
holds_any (const SurdNode *node, guint64 elements)
{
  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    if (is_among (node->children[i], elements) || holds_any (node->children[i], elements))
      return TRUE;

  return FALSE;
}

static void
check_script_size (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  if (surd_parse_keyword (attribute->value, SURD_WORDS ("8pt", "0.71", ".71", "0.7")) < 0 &&
      (holds_any (node, SCRIPTS | LIMITS | ON (MFRAC) | ON (MROOT)) ||
       surd_node_get_attribute (node, SURD_ATTRIBUTE_SCRIPTLEVEL) != NULL))
    surd_core_flag_attribute (
        check, node, attribute,
        _ ("Browsers ignore %s, so scripts have the size that the font gives them."),
        attribute->name);
}

/* The elements that take an attribute, and its rule. With no rule, the attribute is Core's own or
 * is a part of the element's rule, and only inheriting it is a problem. */
typedef struct
{
  guint64 elements;
  SurdAttributeCheck *rule;
} Use;

#define MAX_USES 3

static const Use uses[SURD_N_ATTRIBUTES][MAX_USES] = {
  [SURD_ATTRIBUTE_ACCENT] = { { ON (MOVER) | ON (MUNDEROVER) } },
  [SURD_ATTRIBUTE_ACCENTUNDER] = { { ON (MUNDER) | ON (MUNDEROVER) } },
  [SURD_ATTRIBUTE_ALIGN] = { { LIMITS, surd_core_check_part_alignment },
                             { ON (MTABLE), surd_core_check_table_size } },
  [SURD_ATTRIBUTE_BEVELLED] = { { ON (MFRAC), surd_core_check_bevelled } },
  [SURD_ATTRIBUTE_CLOSE] = { { ON (MFENCED) } },
  [SURD_ATTRIBUTE_COLUMNALIGN] = { { TABLE_PARTS, surd_core_check_cell_alignment } },
  [SURD_ATTRIBUTE_COLUMNLINES] = { { ON (MTABLE), surd_core_check_table_gaps } },
  [SURD_ATTRIBUTE_COLUMNSPACING] = { { ON (MTABLE), surd_core_check_table_gaps } },
  [SURD_ATTRIBUTE_COLUMNWIDTH] = { { ON (MTABLE), surd_core_check_table_size } },
  [SURD_ATTRIBUTE_DENOMALIGN] = { { ON (MFRAC), surd_core_check_part_alignment } },
  [SURD_ATTRIBUTE_DEPTH] = { { ON (MSPACE), surd_core_check_length },
                             { ON (MPADDED), surd_core_check_padding } },
  [SURD_ATTRIBUTE_EQUALCOLUMNS] = { { ON (MTABLE), surd_core_check_table_size } },
  [SURD_ATTRIBUTE_EQUALROWS] = { { ON (MTABLE), surd_core_check_table_size } },
  [SURD_ATTRIBUTE_FORM] = { { ON (MO) } },
  [SURD_ATTRIBUTE_FRAME] = { { ON (MTABLE), surd_core_check_table_gaps } },
  [SURD_ATTRIBUTE_FRAMESPACING] = { { ON (MTABLE) } },
  [SURD_ATTRIBUTE_HEIGHT] = { { ON (MSPACE), surd_core_check_length },
                              { ON (MPADDED), surd_core_check_padding } },
  [SURD_ATTRIBUTE_HREF] = { { ~ON (A), surd_core_check_link } },
  [SURD_ATTRIBUTE_INDENTALIGN] = { { ON (MO) | ON (MSPACE) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_INDENTALIGNFIRST] = { { ON (MO) | ON (MSPACE) | STYLES,
                                          surd_core_check_indent } },
  [SURD_ATTRIBUTE_INDENTALIGNLAST] = { { ON (MO) | ON (MSPACE) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_INDENTSHIFT] = { { ON (MO) | ON (MSPACE) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_INDENTSHIFTFIRST] = { { ON (MO) | ON (MSPACE) | STYLES,
                                          surd_core_check_indent } },
  [SURD_ATTRIBUTE_INDENTSHIFTLAST] = { { ON (MO) | ON (MSPACE) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_INDENTTARGET] = { { ON (MO) | ON (MSPACE) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_LARGEOP] = { { ON (MO) } },
  [SURD_ATTRIBUTE_LINEBREAK] = { { ON (MO) | ON (MSPACE), surd_core_check_linebreak } },
  [SURD_ATTRIBUTE_LINEBREAKMULTCHAR] = { { ON (MO) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_LINEBREAKSTYLE] = { { ON (MO) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_LINELEADING] = { { ON (MO) | STYLES, surd_core_check_indent } },
  [SURD_ATTRIBUTE_LINETHICKNESS] = { { ON (MFRAC), surd_core_check_length } },
  [SURD_ATTRIBUTE_LQUOTE] = { { ON (MS) } },
  [SURD_ATTRIBUTE_LSPACE] = { { ON (MO), surd_core_check_length },
                              { ON (MPADDED), surd_core_check_padding } },
  [SURD_ATTRIBUTE_MATHSIZE] = { { ANY, surd_core_check_length } },
  [SURD_ATTRIBUTE_MATHVARIANT] = { { TOKENS | STYLES, surd_core_check_variant } },
  [SURD_ATTRIBUTE_MAXSIZE] = { { ON (MO), surd_core_check_length } },
  [SURD_ATTRIBUTE_MINSIZE] = { { ON (MO), surd_core_check_length } },
  [SURD_ATTRIBUTE_MOVABLELIMITS] = { { ON (MO) } },
  [SURD_ATTRIBUTE_NOTATION] = { { ON (MENCLOSE) } },
  [SURD_ATTRIBUTE_NUMALIGN] = { { ON (MFRAC), surd_core_check_part_alignment } },
  [SURD_ATTRIBUTE_OPEN] = { { ON (MFENCED) } },
  [SURD_ATTRIBUTE_ROWALIGN] = { { TABLE_PARTS, surd_core_check_cell_alignment } },
  [SURD_ATTRIBUTE_ROWLINES] = { { ON (MTABLE), surd_core_check_table_gaps } },
  [SURD_ATTRIBUTE_ROWSPACING] = { { ON (MTABLE), surd_core_check_table_gaps } },
  [SURD_ATTRIBUTE_RQUOTE] = { { ON (MS) } },
  [SURD_ATTRIBUTE_RSPACE] = { { ON (MO), surd_core_check_length } },
  [SURD_ATTRIBUTE_SCRIPTMINSIZE] = { { STYLES, check_script_size } },
  [SURD_ATTRIBUTE_SCRIPTSIZEMULTIPLIER] = { { STYLES, check_script_size } },
  [SURD_ATTRIBUTE_SEPARATORS] = { { ON (MFENCED) } },
  [SURD_ATTRIBUTE_STRETCHY] = { { ON (MO) } },
  [SURD_ATTRIBUTE_SUBSCRIPTSHIFT] = { { SCRIPTS & ~ON (MSUP), check_script_shift } },
  [SURD_ATTRIBUTE_SUPERSCRIPTSHIFT] = { { SCRIPTS & ~ON (MSUB), check_script_shift } },
  [SURD_ATTRIBUTE_SYMMETRIC] = { { ON (MO) } },
  [SURD_ATTRIBUTE_VOFFSET] = { { ON (MPADDED), surd_core_check_padding } },
  [SURD_ATTRIBUTE_WIDTH] = { { ON (MSPACE), surd_core_check_length },
                             { ON (MPADDED), surd_core_check_padding },
                             { ON (MTABLE), surd_core_check_table_size } },
};

static const Use *
find_use (const SurdNode *node, SurdAttribute attribute)
{
  for (guint i = 0; i < MAX_USES; i++)
    if (is_among (node, uses[attribute][i].elements))
      return &uses[attribute][i];

  return NULL;
}

/* Adds the elements within @node that take the attribute from @defaults. */
static void
find_heirs (const SurdNode *node,
            const SurdDefaults *defaults,
            SurdAttribute attribute,
            GPtrArray *heirs)
{
  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    {
      const SurdNode *child = node->children[i];
      gboolean has_own = surd_node_get_attribute (child, attribute) != NULL;

      if (surd_node_is_foreign (child) || (has_own && is_among (child, STYLES)))
        continue;
      if (!has_own && find_use (child, attribute) != NULL &&
          surd_defaults_lookup (defaults, child->element, attribute) != NULL)
        g_ptr_array_add (heirs, (gpointer) child);
      find_heirs (child, defaults, attribute, heirs);
    }
}

static void
check_inherited (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  g_autoptr (GPtrArray) heirs = g_ptr_array_new ();
  const char *name = surd_attribute_get_name (attribute->attribute);
  const SurdNode *first;
  SurdProblem *problem;
  SurdPatch *patch;

  if (uses[attribute->attribute][0].elements != 0)
    find_heirs (node, surd_defaults_extend (NULL, node), attribute->attribute, heirs);
  if (heirs->len == 0)
    return;

  first = heirs->pdata[0];
  problem = surd_core_flag_attribute (
      check, node, attribute,
      /* Translators: an attribute, the element that has it, and an element within. */
      _ ("Browsers do not pass %1$s down from %2$s, so each %3$s within is drawn without it."),
      name, surd_node_get_local_name (node), surd_node_get_local_name (first));
  patch = surd_core_offer (check, problem, node, _ ("Move it to the elements that use it"));
  if (patch == NULL)
    return;

  surd_patch_remove_attribute (patch, check->text, node, attribute);
  for (guint i = 0; i < heirs->len; i++)
    surd_patch_set_attribute (patch, check->text, heirs->pdata[i], name, attribute->value);
}

/* OpenOffice wrote `math:stretchy`. */
static void
check_prefixed (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  const char *name = surd_attribute_get_name (attribute->attribute);
  SurdProblem *problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("Browsers ignore %1$s, because the attributes of MathML have no prefix. Write %2$s."),
      attribute->name, name);
  SurdPatch *patch;

  if (surd_node_find_named (node, name) != NULL)
    return;

  patch = surd_core_offer (check, problem, node, _ ("Remove the prefix"));
  if (patch != NULL)
    surd_patch_replace (patch, surd_markup_locate (check->text, node, attribute).name, name);
}

static void
check_attribute (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  const Use *use = find_use (node, attribute->attribute);

  if (attribute->attribute == SURD_ATTRIBUTE_UNKNOWN)
    return;

  if (attribute->attribute != SURD_ATTRIBUTE_HREF && strchr (attribute->name, ':') != NULL)
    check_prefixed (check, node, attribute);
  else if (use != NULL && use->rule != NULL)
    use->rule (check, node, attribute);
  else if (is_among (node, STYLES))
    check_inherited (check, node, attribute);
}

static void
check_alignment_mark (SurdCheck *check, const SurdNode *node)
{
  SurdProblem *problem = surd_core_flag_element (
      check, node,
      _ ("Browsers ignore %s, so the rows do not line up here. Give each part a cell of its own."),
      surd_node_get_local_name (node));

  if (problem != NULL && surd_markup_is_complete (check->text, node) && node->n_children == 0 &&
      surd_element_get_info (node->parent->element)->n_arguments == 0)
    surd_patch_replace (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Remove it")),
                        surd_node_get_range (node), "");
}

static void
check_elementary (SurdCheck *check, const SurdNode *node)
{
  surd_core_flag_element (check, node,
                          _ ("Browsers have no %s, so its rows run together on one line, without "
                             "their rules. Set it as a table or an image."),
                          surd_node_get_local_name (node));
}

static void
check_content (SurdCheck *check, const SurdNode *node)
{
  if (surd_find_content (node) != NULL)
    surd_core_flag_element (check, node,
                            _ ("%s is Content MathML, which browsers do not draw. Put presentation "
                               "markup first in a semantics element, and this in an annotation."),
                            surd_node_get_local_name (node));
}

static SurdRule *const element_rules[SURD_N_ELEMENTS] = {
  [SURD_ELEMENT_UNKNOWN] = check_content,
  [SURD_ELEMENT_MACTION] = surd_core_check_action,
  [SURD_ELEMENT_MALIGNGROUP] = check_alignment_mark,
  [SURD_ELEMENT_MALIGNMARK] = check_alignment_mark,
  [SURD_ELEMENT_MENCLOSE] = surd_core_check_enclosure,
  [SURD_ELEMENT_MFENCED] = surd_core_check_fenced,
  [SURD_ELEMENT_MGLYPH] = surd_core_check_glyph,
  [SURD_ELEMENT_MLONGDIV] = check_elementary,
  [SURD_ELEMENT_MOVER] = surd_core_check_accents,
  [SURD_ELEMENT_MS] = surd_core_check_string,
  [SURD_ELEMENT_MSTACK] = check_elementary,
  [SURD_ELEMENT_MTABLE] = surd_core_check_labels,
  [SURD_ELEMENT_MUNDER] = surd_core_check_accents,
  [SURD_ELEMENT_MUNDEROVER] = surd_core_check_accents,
  [SURD_ELEMENT_NONE] = surd_core_check_none,
};

/* What is reported as a whole has nothing reported or rewritten within it. */
static gboolean
is_within_reported (const SurdNode *node)
{
  for (node = node->parent; node != NULL && node->element != SURD_ELEMENT_MATH; node = node->parent)
    if (is_among (node, ON (MSTACK) | ON (MLONGDIV)) || surd_find_content (node) != NULL)
      return TRUE;

  return FALSE;
}

void
surd_check_core (SurdCheck *check, const SurdNode *node)
{
  SurdRule *rule = element_rules[node->element];

  if ((rule == NULL && node->n_attributes == 0) || is_within_reported (node))
    return;

  if (rule != NULL)
    rule (check, node);
  for (guint i = 0; node->element != SURD_ELEMENT_UNKNOWN && i < node->n_attributes; i++)
    check_attribute (check, node, &node->attributes[i]);
}
