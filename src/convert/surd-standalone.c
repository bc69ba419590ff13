#include "convert/surd-standalone.h"

#include <string.h>

#include "document/surd-lines.h"
#include "document/surd-markup.h"
#include "document/surd-section.h"

#define XLINK_NAMESPACE "http://www.w3.org/1999/xlink"

typedef struct
{
  SurdText *source;
  GString *markup;
  gsize margin; /* the indentation that the source has and the result should not */
  gboolean keeps_comments;
} Writer;

static void write_element (Writer *writer, const SurdNode *node, const char *outer_namespace);

/* Outside a value, white space and quotation marks can stand for themselves. */
static void
write_characters (Writer *writer, const char *characters)
{
  while (characters != NULL && *characters != '\0')
    {
      gsize n_others = strcspn (characters, "\t\n\"");
      gsize n_plain = strspn (characters + n_others, "\t\n\"");
      g_autofree char *others = g_strndup (characters, n_others);

      surd_markup_append_characters (writer->markup, others);
      g_string_append_len (writer->markup, characters + n_others, n_plain);
      characters += n_others + n_plain;
    }
}

/* The blanks between the start of a line and @place. FALSE if more than blanks stand there. */
static gboolean
find_indentation (const Writer *writer, gsize place, SurdRange *indentation)
{
  if (!surd_text_starts_line (writer->source, place))
    return FALSE;

  *indentation = surd_text_get_indentation (writer->source, place);

  return TRUE;
}

/* The tree has one space for any white space, so a line break and its indentation are read from the
 * source. Returns FALSE, and writes nothing, unless @place starts a line. */
static gboolean
write_line_break (Writer *writer, gsize place)
{
  SurdRange indentation;

  if (!find_indentation (writer, place, &indentation))
    return FALSE;

  g_string_append_c (writer->markup, '\n');
  for (gsize byte = indentation.start + writer->margin; byte < indentation.end; byte++)
    g_string_append_c (writer->markup, surd_text_get_byte (writer->source, byte));

  return TRUE;
}

static void
write_space_before (Writer *writer, gsize place)
{
  if (!write_line_break (writer, place) &&
      g_ascii_isspace (surd_text_get_byte (writer->source, place - 1)))
    g_string_append_c (writer->markup, ' ');
}

static gboolean
next_comment (const Writer *writer, SurdRange *rest, SurdRange *comment)
{
  SurdSection section;

  while (writer->keeps_comments &&
         surd_section_next (surd_text_peek_all (writer->source), rest, &section))
    if (section.kind == SURD_SECTION_COMMENT)
      {
        *comment = section.range;
        return TRUE;
      }

  return FALSE;
}

/* With line feeds for its line ends, as the parser gives all other text. */
static void
write_comment (Writer *writer, SurdRange comment)
{
  for (gsize place = comment.start; place < comment.end; place++)
    {
      char byte = surd_text_get_byte (writer->source, place);

      if (byte != '\r' || surd_text_get_byte (writer->source, place + 1) != '\n')
        g_string_append_c (writer->markup, byte == '\r' ? '\n' : byte);
    }
}

/* The tree does not say where in its @characters a comment was, so unless they are mere indentation
 * it goes before or after them all. Returns FALSE, and writes nothing, if @gap has no comment. */
static gboolean
write_with_comments (Writer *writer, SurdRange gap, const char *characters, gboolean is_indentation)
{
  SurdRange rest = gap;
  SurdRange comment;
  gboolean is_first;

  if (!next_comment (writer, &rest, &comment))
    return FALSE;

  is_first = comment.start == gap.start;
  if (!is_indentation && !is_first)
    write_characters (writer, characters);

  do
    {
      if (is_indentation)
        write_space_before (writer, comment.start);
      write_comment (writer, comment);
    }
  while (next_comment (writer, &rest, &comment));

  if (is_indentation)
    write_space_before (writer, gap.end);
  else if (is_first)
    write_characters (writer, characters);

  return TRUE;
}

/* What comes before the child @index, or after them all. */
static void
write_gap (Writer *writer, const SurdNode *node, guint index)
{
  const char *characters = index == 0 ? node->text : node->children[index - 1]->tail;
  gboolean is_indentation =
      g_strcmp0 (characters, " ") == 0 && node->n_children > 0 && !node->stale;
  SurdRange gap = surd_markup_get_gap (node, index);

  if (!write_with_comments (writer, gap, characters, is_indentation) &&
      !(is_indentation && write_line_break (writer, gap.end)))
    write_characters (writer, characters);
}

/* These are about all of a formula, and would be false of a part. */
static gboolean
describes_whole (const char *name)
{
  return g_str_equal (name, "id") || g_str_equal (name, "xml:id") || g_str_has_prefix (name, "alt");
}

/* Each prefix is declared where it is used. One that the source never declares has no meaning. */
static void
write_attributes (Writer *writer, const SurdNode *node, gboolean is_whole)
{
  g_autoptr (GPtrArray) declared = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      const char *colon = strchr (attribute->name, ':');

      if (surd_node_attribute_is_xmlns (attribute) ||
          (!is_whole && describes_whole (attribute->name)))
        continue;

      if (colon != NULL && !g_str_has_prefix (attribute->name, "xml:"))
        {
          g_autofree char *declaration =
              g_strdup_printf ("xmlns:%.*s", (int) (colon - attribute->name), attribute->name);
          const char *uri = surd_node_find_namespace (node, attribute->name);

          if (uri == NULL && g_str_has_prefix (attribute->name, "xlink:"))
            uri = XLINK_NAMESPACE;
          if (uri == NULL || *uri == '\0')
            continue;
          if (!g_ptr_array_find_with_equal_func (declared, declaration, g_str_equal, NULL))
            {
              surd_markup_append_attribute (writer->markup, declaration, uri);
              g_ptr_array_add (declared, g_steal_pointer (&declaration));
            }
        }

      surd_markup_append_attribute (writer->markup, attribute->name, attribute->value);
    }
}

static const char *
choose_namespace (const SurdNode *node, const char *outer_namespace)
{
  if (surd_node_is_foreign (node))
    return node->namespace_uri;
  if (node->element != SURD_ELEMENT_MATH && node->namespace_uri == node->parent->namespace_uri)
    return outer_namespace;

  return SURD_MATHML_NAMESPACE;
}

static void
write_element (Writer *writer, const SurdNode *node, const char *outer_namespace)
{
  const char *namespace = choose_namespace (node, outer_namespace);
  const char *name = surd_node_get_local_name (node);
  SurdRange content = surd_node_get_content_range (node);
  SurdRange comment;

  g_string_append_printf (writer->markup, "<%s", name);
  if (g_strcmp0 (namespace, outer_namespace) != 0)
    surd_markup_append_attribute (writer->markup, "xmlns", namespace);
  write_attributes (writer, node, TRUE);

  if (node->n_children == 0 && node->text == NULL && !next_comment (writer, &content, &comment))
    {
      g_string_append (writer->markup, "/>");
      return;
    }

  g_string_append_c (writer->markup, '>');
  for (guint i = 0; i < node->n_children; i++)
    {
      write_gap (writer, node, i);
      write_element (writer, node->children[i], namespace);
    }
  write_gap (writer, node, node->n_children);
  g_string_append_printf (writer->markup, "</%s>", name);
}

/* Writes the start or end tags of those ancestors that the children of @parent need. */
static void
write_containers (Writer *writer, const SurdNode *parent, gboolean is_start)
{
  gboolean is_row = surd_element_is_table_row (parent->element);
  gboolean is_token = surd_element_is (parent->element, SURD_ELEMENT_IS_TOKEN) &&
                      parent->element != SURD_ELEMENT_ANNOTATION_XML;

  if (!is_row && !is_token && parent->element != SURD_ELEMENT_MTABLE)
    return;

  if (is_start && is_row)
    write_containers (writer, parent->parent, is_start);

  g_string_append_printf (writer->markup, is_start ? "<%s" : "</%s",
                          is_row ? "mtr" : surd_node_get_local_name (parent));
  if (is_start)
    write_attributes (writer, parent, FALSE);
  g_string_append_c (writer->markup, '>');

  if (!is_start && is_row)
    write_containers (writer, parent->parent, is_start);
}

static Writer
begin_writing (SurdDocument *document, const SurdNode *first)
{
  Writer writer = { surd_document_get_text (document), g_string_new (NULL) };
  SurdRange margin;

  if (first != NULL && !first->stale &&
      find_indentation (&writer, surd_node_get_range (first).start, &margin))
    writer.margin = margin.end - margin.start;

  return writer;
}

char *
surd_standalone_from_run (SurdDocument *document, const SurdNode *parent, guint first, guint end)
{
  Writer writer = begin_writing (document, first < end ? parent->children[first] : NULL);
  const SurdNode *math = surd_node_find_math (parent);

  g_string_append (writer.markup, "<math xmlns=\"" SURD_MATHML_NAMESPACE "\"");
  if (math != NULL)
    write_attributes (&writer, math, FALSE);
  g_string_append_c (writer.markup, '>');

  write_containers (&writer, parent, TRUE);
  for (guint i = first; i < end; i++)
    {
      if (i > first)
        write_gap (&writer, parent, i);
      write_element (&writer, parent->children[i], SURD_MATHML_NAMESPACE);
    }
  write_containers (&writer, parent, FALSE);
  g_string_append (writer.markup, "</math>");

  return g_string_free (writer.markup, FALSE);
}

static char *
write_formula (SurdDocument *document, const SurdNode *math, gboolean keeps_comments)
{
  Writer writer = begin_writing (document, math);

  writer.keeps_comments = keeps_comments;
  write_element (&writer, math, NULL);

  return g_string_free (writer.markup, FALSE);
}

char *
surd_standalone_from_node (SurdDocument *document, const SurdNode *node)
{
  guint index;

  if (node->parent == NULL)
    return surd_standalone_from_run (document, node, 0, node->n_children);
  if (node->element == SURD_ELEMENT_MATH)
    return write_formula (document, node, FALSE);

  index = surd_node_get_index (node);

  return surd_standalone_from_run (document, node->parent, index, index + 1);
}

char *
surd_read_lone_formula (const char *text)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  const SurdNode *root = surd_document_get_root (document);

  if (surd_document_get_n_faults (document) > 0 || surd_document_is_html (document) ||
      root->n_children != 1 || root->children[0]->element != SURD_ELEMENT_MATH ||
      surd_node_get_gap_characters (root, 0) != NULL ||
      surd_node_get_gap_characters (root, 1) != NULL)
    return NULL;

  return write_formula (document, root->children[0], TRUE);
}
