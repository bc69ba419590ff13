#include "convert/surd-to-presentation.h"

#include <string.h>

#include "document/surd-markup.h"
#include "expand/surd-notation.h"
#include "style/surd-choice.h"

#define ALIGN_LEFT " style=\"text-align: left; text-align: -webkit-left\""

typedef struct
{
  SurdPatch *patch;
  SurdRange scope;
  SurdShares *shares;
  char *prefix; /* of the expression being converted, with its colon */
  GString *markup;
} Conversion;

static void write_node (Conversion *conversion, const SurdNode *node);

/* An id stays with the original, and so does whatever needs a namespace to be declared. */
static void
write_attributes (Conversion *conversion, const SurdNode *node)
{
  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      g_autofree char *value = g_markup_escape_text (attribute->value, -1);

      if (attribute->attribute == SURD_ATTRIBUTE_ID ||
          attribute->attribute == SURD_ATTRIBUTE_UNKNOWN || strchr (attribute->name, ':') != NULL)
        continue;
      if (node->generated && node->element == SURD_ELEMENT_MTD &&
          attribute->attribute == SURD_ATTRIBUTE_COLUMNALIGN && node->n_attributes == 1 &&
          g_str_equal (value, "left"))
        g_string_append (conversion->markup, ALIGN_LEFT);
      else
        g_string_append_printf (conversion->markup, " %s=\"%s\"", attribute->name, value);
    }
}

/* Writes @element with the attributes of @node and the children or text of @body. */
static void
write_element (Conversion *conversion,
               SurdElement element,
               const SurdNode *node,
               const SurdNode *body)
{
  const char *name = surd_element_get_info (element)->name;
  gboolean is_token = surd_element_is (element, SURD_ELEMENT_IS_TOKEN);

  g_string_append_printf (conversion->markup, "<%s%s", conversion->prefix, name);
  write_attributes (conversion, node);
  g_string_append_c (conversion->markup, '>');

  if (is_token && (body->n_children == 0 || surd_node_is_foreign (body)))
    {
      g_autofree char *text = surd_node_dup_trimmed_text (body);

      surd_markup_append_characters (conversion->markup, text);
    }
  else
    {
      surd_markup_append_characters (conversion->markup, is_token ? body->text : NULL);
      for (guint i = 0; i < body->n_children; i++)
        {
          write_node (conversion, body->children[i]);
          surd_markup_append_characters (conversion->markup,
                                         is_token ? body->children[i]->tail : NULL);
        }
    }

  g_string_append_printf (conversion->markup, "</%s%s>", conversion->prefix, name);
}

static void
write_row (Conversion *conversion, const SurdNode *node, const SurdNode *row)
{
  if (row->n_children == 1 &&
      (node->n_attributes == 0 || node->element == SURD_ELEMENT_ANNOTATION_XML))
    write_node (conversion, row->children[0]);
  else
    write_element (conversion, SURD_ELEMENT_MROW,
                   node->element == SURD_ELEMENT_ANNOTATION_XML ? &(SurdNode){ 0 } : node, row);
}

static void
write_node (Conversion *conversion, const SurdNode *node)
{
  SurdElement token =
      surd_node_is_foreign (node) ? SURD_ELEMENT_MTEXT : surd_find_plain_token (node);
  g_autoptr (SurdExpansion) expansion = NULL;

  if (token != SURD_ELEMENT_UNKNOWN)
    {
      write_element (conversion, token, node, node);
      return;
    }

  expansion = surd_expand_content (node, conversion->shares);
  if (expansion != NULL)
    write_row (conversion, node, expansion->root);
  else if (node->element == SURD_ELEMENT_SEMANTICS && node->n_children > 0)
    write_node (conversion, node->children[surd_choose_child (node, NULL)]);
  else if (node->element == SURD_ELEMENT_UNKNOWN || node->element == SURD_ELEMENT_MROW ||
           node->element == SURD_ELEMENT_ANNOTATION_XML || node->element == SURD_ELEMENT_MATH)
    write_row (conversion, node, node);
  else
    write_element (conversion, node->element, node, node);
}

/* A prefix or namespace that the expression declares itself is not in force round it, so the new
 * elements are named as its parent is. The first child of a `semantics` needs no new one. */
static void
convert_expression (Conversion *conversion, const SurdNode *node)
{
  const SurdNode *parent = node->parent;
  gboolean is_annotated = parent->element == SURD_ELEMENT_SEMANTICS;
  g_autofree char *prefix = surd_markup_dup_prefix (parent);
  g_autoptr (GString) markup = g_string_new (NULL);
  SurdRange range = surd_node_get_range (node);

  conversion->prefix = prefix;
  conversion->markup = markup;
  if (!is_annotated)
    g_string_append_printf (markup, "<%ssemantics>", prefix);
  write_node (conversion, is_annotated ? parent : node);

  surd_patch_insert (conversion->patch, range.start,
                     "%s<%sannotation-xml encoding=\"MathML-Content\">", markup->str, prefix);
  surd_patch_insert (conversion->patch, range.end, "</%sannotation-xml>", prefix);
  if (!is_annotated)
    surd_patch_insert (conversion->patch, range.end, "</%ssemantics>", prefix);
}

/* The table that surd_expand_statement_list() draws, as the markup before child @index of @math,
 * or after the last. */
static void
insert_table_markup (Conversion *conversion, const SurdNode *math, guint index)
{
  g_autofree char *prefix = surd_markup_dup_prefix (math);
  gsize end = surd_node_get_range (math->children[index > 0 ? index - 1 : 0]).end;
  gsize start;

  if (index > 0)
    surd_patch_insert (conversion->patch, end, "</%smtd></%smtr>", prefix, prefix);
  if (index == math->n_children)
    {
      surd_patch_insert (conversion->patch, end, "</%smtable>", prefix);
      return;
    }

  start = surd_node_get_range (math->children[index]).start;
  if (index == 0)
    surd_patch_insert (conversion->patch, start, "<%smtable displaystyle=\"true\">", prefix);
  surd_patch_insert (conversion->patch, start, "<%smtr><%smtd" ALIGN_LEFT ">", prefix, prefix);
}

/* What comes from an entity has no place in the text to put markup round. */
static gboolean
may_convert (const Conversion *conversion, const SurdNode *node)
{
  SurdRange range = surd_node_get_range (node);

  return range.end >= conversion->scope.start && range.start <= conversion->scope.end &&
         !node->stale && node->length > 0;
}

static void
convert_within (Conversion *conversion, const SurdNode *node)
{
  gboolean is_list = surd_is_statement_list (node) && may_convert (conversion, node);
  guint n_drawn =
      node->element == SURD_ELEMENT_SEMANTICS ? MIN (node->n_children, 1) : node->n_children;

  for (guint i = 0; is_list && i < n_drawn; i++)
    is_list = node->children[i]->length > 0;

  for (guint i = 0; i < n_drawn; i++)
    {
      const SurdNode *child = node->children[i];

      if (is_list)
        insert_table_markup (conversion, node, i);
      if (!may_convert (conversion, child) || surd_node_is_foreign (child) ||
          surd_element_is (child->element, SURD_ELEMENT_IS_TOKEN))
        continue;
      if (surd_node_is_content (child))
        convert_expression (conversion, child);
      else
        convert_within (conversion, child);
    }
  if (is_list)
    insert_table_markup (conversion, node, n_drawn);
}

SurdPatch *
surd_convert_to_presentation (SurdDocument *document, SurdRange scope)
{
  g_autoptr (SurdShares) shares = surd_shares_new ();
  Conversion conversion = { surd_patch_new (), scope, shares };

  for (guint i = 0; i < surd_document_get_n_formulas (document); i++)
    convert_within (&conversion, surd_document_get_formula (document, i));

  return conversion.patch;
}
