/* Forced line breaks as the rows of a table, and the attributes that guide other breaks. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-core.h"

static gboolean
is_forced_break (const SurdNode *node)
{
  return (node->element == SURD_ELEMENT_MO || node->element == SURD_ELEMENT_MSPACE) &&
         surd_parse_keyword (surd_node_get_attribute (node, SURD_ATTRIBUTE_LINEBREAK),
                             SURD_WORDS ("newline", "indentingnewline")) >= 0;
}

static gboolean
holds_forced_break (const SurdNode *node)
{
  for (guint i = 0; surd_holds_mathml (node) && i < node->n_children; i++)
    if (holds_forced_break (node->children[i]))
      return TRUE;

  return is_forced_break (node);
}

/* Whether nothing stands beside the row, so that a table in it can take the place of its lines. */
static gboolean
is_whole_line (const SurdNode *row)
{
  const SurdNode *parent = row->parent;

  if (row->element != SURD_ELEMENT_MROW && row->element != SURD_ELEMENT_MSTYLE &&
      row->element != SURD_ELEMENT_SEMANTICS)
    return row->element == SURD_ELEMENT_MATH || row->element == SURD_ELEMENT_MPADDED ||
           surd_element_is (row->element, SURD_ELEMENT_INFERS_ROW);
  if (parent->element == SURD_ELEMENT_SEMANTICS || parent->n_children == 1)
    return parent->parent == NULL || is_whole_line (parent);

  return surd_element_get_info (parent->element)->n_arguments > 0;
}

static const char *
get_indent_value (const SurdNode *node, SurdAttribute particular, SurdAttribute general)
{
  const char *value = surd_core_get_value (node, particular);

  return value == NULL || g_str_has_prefix (value, "indent") ? surd_core_get_value (node, general)
                                                             : value;
}

/* The tags that begin a line, which the attributes of @node place. */
static char *
begin_line (const SurdNode *node, SurdAttribute align, SurdAttribute shift, gboolean is_first)
{
  static const char *const sides[] = { "left", "center", "right", NULL };
  int side = surd_parse_keyword (get_indent_value (node, align, SURD_ATTRIBUTE_INDENTALIGN), sides);
  int n = surd_markup_get_prefix_length (node->parent);
  g_autoptr (GString) css = g_string_new (is_first ? "padding: 0" : "padding: 0.5ex 0 0");
  SurdWrittenLength length;

  surd_css_add_text_align (css, side >= 0 ? sides[side] : sides[surd_core_is_rtl (node) ? 2 : 0]);
  if (surd_core_parse_length (get_indent_value (node, shift, SURD_ATTRIBUTE_INDENTSHIFT),
                              &length) &&
      length.number > 0 && !surd_core_is_relative (length))
    {
      g_autofree char *value = surd_core_format_length (length);

      surd_css_add (css, "padding-inline-start: %s", value);
    }

  return g_strdup_printf ("<%.*smtr><%.*smtd style=\"%s\">", n, node->parent->name, n,
                          node->parent->name, css->str);
}

static void
break_at (SurdCheck *check, SurdPatch *patch, const SurdNode *node, gboolean is_last)
{
  const char *style = surd_core_get_value (node, SURD_ATTRIBUTE_LINEBREAKSTYLE);
  SurdRange range = surd_node_get_range (node);
  gboolean is_operator = node->element == SURD_ELEMENT_MO;
  int n = surd_markup_get_prefix_length (node->parent);
  const char *name = node->parent->name;
  g_autofree char *line =
      begin_line (node, is_last ? SURD_ATTRIBUTE_INDENTALIGNLAST : SURD_ATTRIBUTE_INDENTALIGN,
                  is_last ? SURD_ATTRIBUTE_INDENTSHIFTLAST : SURD_ATTRIBUTE_INDENTSHIFT, FALSE);
  g_autofree char *repeated = NULL;
  gboolean is_after;

  if (style == NULL || surd_value_is (style, "infixlinebreakstyle"))
    style = g_strcmp0 (node->text, ",") == 0 || g_strcmp0 (node->text, ";") == 0
                ? "after"
                : surd_core_get_value (node, SURD_ATTRIBUTE_INFIXLINEBREAKSTYLE);
  is_after = !is_operator || surd_parse_keyword (style, SURD_WORDS ("after", "duplicate")) >= 0;
  if (is_operator && surd_value_is (style, "duplicate") && node->text != NULL)
    repeated = surd_markup_make_token (node, "mo", " form=\"infix\"", node->text);

  /* At the end of a row an operator would no longer be taken for an infix one. */
  surd_core_remove (check, patch, node, SURD_ATTRIBUTE_LINEBREAK);
  if (is_operator && surd_core_get_value (node, SURD_ATTRIBUTE_FORM) == NULL)
    surd_patch_set_attribute (patch, check->text, node, "form", "infix");
  surd_patch_insert (patch, is_after ? range.end : range.start, "</%.*smtd></%.*smtr>%s%s", n, name,
                     n, name, line, repeated != NULL ? repeated : "");
}

static void
convert_breaks (SurdCheck *check, SurdPatch *patch, const SurdNode *row)
{
  SurdRange run = surd_markup_get_run (row, 0, row->n_children);
  g_autofree char *line = begin_line (row->children[0], SURD_ATTRIBUTE_INDENTALIGNFIRST,
                                      SURD_ATTRIBUTE_INDENTSHIFTFIRST, TRUE);
  int n = surd_markup_get_prefix_length (row);
  guint last = row->n_children - 1;

  while (!is_forced_break (row->children[last]))
    last--;

  surd_patch_insert (patch, run.start, "<%.*smtable style=\"math-style: inherit\">%s", n, row->name,
                     line);
  for (guint i = 0; i <= last; i++)
    if (is_forced_break (row->children[i]))
      break_at (check, patch, row->children[i], i == last);
  surd_patch_insert (patch, run.end, "</%.*smtd></%.*smtr></%.*smtable>", n, row->name, n,
                     row->name, n, row->name);
}

static void
offer_removal (SurdCheck *check,
               SurdProblem *problem,
               const SurdNode *node,
               const SurdNodeAttribute *attribute)
{
  if (problem != NULL && surd_markup_is_complete (check->text, node))
    surd_offer_removal (check, problem, SURD_FIX_IS_SAFE, node, attribute);
}

void
surd_core_check_linebreak (SurdCheck *check,
                           const SurdNode *node,
                           const SurdNodeAttribute *attribute)
{
  const SurdNode *row = node->parent;
  SurdProblem *problem;
  SurdPatch *patch;

  if (surd_value_is (attribute->value, "goodbreak"))
    offer_removal (
        check,
        surd_core_flag_attribute (check, node, attribute,
                                  _ ("MathML Core has no linebreak, so a browser lets a "
                                     "long formula overflow and does not break it here.")),
        node, attribute);
  if (!is_forced_break (node))
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("MathML Core has no linebreak, so a browser runs on without starting a new line."));
  if (problem != NULL && row->parent != NULL && row->element != SURD_ELEMENT_SEMANTICS &&
      is_whole_line (row) &&
      (patch = surd_core_offer (check, problem, row, _ ("Set the lines as a table"))) != NULL)
    convert_breaks (check, patch, row);
}

/* Those of a forced break wait until that has been converted, since it reads them. */
void
surd_core_check_indent (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  SurdProblem *problem;

  if (surd_parse_keyword (attribute->value, SURD_WORDS ("auto", "0", "before", "indentalign",
                                                        "indentshift", "infixlinebreakstyle")) >= 0)
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("Browsers do not break or indent the lines of a formula, so %s has no effect in them."),
      attribute->name);
  if (problem != NULL && !holds_forced_break (node))
    offer_removal (check, problem, node, attribute);
}
