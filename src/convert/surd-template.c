#include "convert/surd-template.h"

#include <string.h>

#include "document/surd-document.h"
#include "document/surd-markup.h"
#include "document/surd-section.h"

#define ROW_START "<mrow>"
#define ROW_END "</mrow>"

typedef struct
{
  const SurdManner *manner;
  GString *text;
  guint depth; /* of the line in hand */
} Writer;

static void
indent_by (const Writer *writer, guint depth)
{
  for (guint i = 0; i < depth; i++)
    g_string_append (writer->text, writer->manner->unit);
}

static void
start_line (const Writer *writer, guint depth)
{
  if (!writer->manner->takes_lines)
    return;

  g_string_append (writer->text, writer->manner->line_end);
  g_string_append (writer->text, writer->manner->indent);
  indent_by (writer, depth);
}

/* Only lines that start with a tag are moved, so that no text changes. */
static void
write_operand (const Writer *writer, const char *markup, gboolean is_between_tags)
{
  gboolean gets_own_lines = is_between_tags && strpbrk (markup, "\r\n") != NULL;
  guint depth = writer->manner->takes_lines ? writer->depth + gets_own_lines : 0;

  if (gets_own_lines)
    start_line (writer, depth);
  for (const char *c = markup; *c != '\0'; c++)
    {
      const char *next = c + 1 + strspn (c + 1, " \t");

      g_string_append_c (writer->text, *c);
      if ((*c == '\n' || *c == '\r') && *next == '<' && !g_str_has_prefix (next, "</annotation>"))
        indent_by (writer, depth);
    }
  if (gets_own_lines)
    start_line (writer, writer->depth);
}

/* Whether the name in a tag follows the byte @c of @markup. */
static gboolean
opens_name (const char *markup, const char *c)
{
  return (*c == '<' || (*c == '/' && c > markup && c[-1] == '<')) && g_ascii_isalpha (c[1]);
}

void
surd_template_write (const char *template,
                     const SurdManner *manner,
                     const SurdOperand *operand,
                     GString *text,
                     GArray *stops)
{
  g_autofree char *row = g_strdup_printf (ROW_START "$%u" ROW_END, operand->slot);
  Writer writer = { manner, text };
  const char *c = template;

  while (*c != '\0')
    if (*c == '\n')
      {
        writer.depth = strspn (c + 1, "\t");
        start_line (&writer, writer.depth);
        c += 1 + writer.depth;
      }
    else if (operand->is_one_element && c != template && g_str_has_prefix (c, row))
      {
        write_operand (&writer, operand->markup, FALSE);
        c += strlen (row);
      }
    else if (*c == '$' && g_ascii_isdigit (c[1]))
      {
        char *end;

        if (g_ascii_strtoull (c + 1, &end, 10) == operand->slot && operand->markup != NULL)
          write_operand (&writer, operand->markup, g_str_has_prefix (end, "</"));
        else
          g_array_append_val (stops, text->len);
        c = end;
      }
    else if (*c == '$' && (c[1] == 'n' || c[1] == '-'))
      {
        g_string_append (text, c[1] == 'n' ? manner->line_end : "");
        c += strlen ("$n");
      }
    else
      {
        g_string_append_c (text, *c);
        if (opens_name (template, c))
          g_string_append (text, manner->prefix);
        c += g_str_has_prefix (c, "$$") ? 2 : 1;
      }
}

static void
add_verbatim (GString *template, const char *markup, SurdRange range, gboolean takes_prefix)
{
  for (const char *c = markup + range.start; c < markup + range.end; c++)
    {
      if (*c == '$' || *c == '\n')
        g_string_append (template, *c == '$' ? "$$" : "$n");
      else
        g_string_append_c (template, *c);

      if (!takes_prefix && opens_name (markup, c))
        g_string_append (template, "$-");
    }
}

/* White space between elements is set anew, unless it is within a token. */
static void
add_characters (GString *template,
                const char *markup,
                const SurdNode *node,
                SurdRange range,
                guint depth)
{
  gsize length = range.end - range.start;
  gboolean holds_text = surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) &&
                        node->element != SURD_ELEMENT_ANNOTATION_XML;

  if (holds_text || node->n_children == 0 || strspn (markup + range.start, " \t\n") < length ||
      memchr (markup + range.start, '\n', length) == NULL)
    {
      add_verbatim (template, markup, range, TRUE);
      return;
    }

  g_string_append_c (template, '\n');
  for (guint i = 0; i < depth; i++)
    g_string_append_c (template, '\t');
}

/* A comment in @gap is at @depth, and the tag after it at @next_depth. */
static void
add_gap (GString *template,
         const char *markup,
         const SurdNode *node,
         SurdRange gap,
         guint depth,
         guint next_depth)
{
  SurdSection comment;

  for (SurdRange rest = gap; surd_section_next (markup, &rest, &comment); gap = rest)
    {
      add_characters (template, markup, node, (SurdRange){ gap.start, comment.range.start }, depth);
      add_verbatim (template, markup, comment.range, FALSE);
    }
  add_characters (template, markup, node, gap, next_depth);
}

static void
add_element (GString *template, const char *markup, const SurdNode *node, guint depth)
{
  if (surd_node_is_foreign (node))
    {
      add_verbatim (template, markup, surd_node_get_range (node), FALSE);
      return;
    }

  add_verbatim (template, markup, surd_markup_get_start_tag (node), TRUE);
  for (guint i = 0; i < node->n_children; i++)
    {
      add_gap (template, markup, node, surd_markup_get_gap (node, i), depth + 1, depth + 1);
      add_element (template, markup, node->children[i], depth + 1);
    }
  add_gap (template, markup, node, surd_markup_get_gap (node, node->n_children), depth + 1, depth);
  add_verbatim (template, markup, surd_markup_get_end_tag (node), TRUE);
}

/* Without the indentation that parts the content of @math from its own tags. */
static SurdRange
get_inner_gap (const char *formula, const SurdNode *math, guint index)
{
  SurdRange gap = surd_markup_get_gap (math, index);
  SurdRange trimmed = surd_trim_range (formula, gap);

  if (surd_node_get_gap_characters (math, index) != NULL)
    return gap;
  if (index == math->n_children)
    gap.end = trimmed.end;
  if (index == 0)
    gap.start = trimmed.start < trimmed.end ? trimmed.start : gap.end;

  return gap;
}

void
surd_template_add_formula (GString *template, const char *formula, gboolean is_whole)
{
  g_autoptr (SurdDocument) document = surd_document_new (formula, strlen (formula));
  const SurdNode *math = surd_document_get_formula (document, 0);

  if (template->len > 0)
    g_string_append_c (template, '\n');
  if (is_whole)
    {
      add_element (template, formula, math, 0);
      return;
    }

  for (guint i = 0; i <= math->n_children; i++)
    {
      add_gap (template, formula, math, get_inner_gap (formula, math, i), 0, 0);
      if (i < math->n_children)
        add_element (template, formula, math->children[i], 0);
    }
}

void
surd_template_mark_end (GString *template)
{
  for (const char *c = template->str; (c = strchr (c, '$')) != NULL; c += c[1] == '$' ? 2 : 1)
    if (c[1] == '0')
      return;

  g_string_append (template, "$0");
}

guint
surd_template_count_elements (const char *template)
{
  gsize length = strlen (template);
  SurdSection comment;
  guint count = 0;
  int depth = 0;

  for (gsize i = 0; i < length; i++)
    if (surd_section_read (template, (SurdRange){ i, length }, &comment))
      i = comment.range.end - 1;
    else if (g_str_has_prefix (template + i, "</") || g_str_has_prefix (template + i, "/>"))
      depth--;
    else if (template[i] == '<')
      count += depth++ == 0;
  return count;
}

gboolean
surd_template_slot_is_text (const char *template, guint slot)
{
  g_autofree char *before_name = g_strdup_printf ("$%u</", slot);
  const char *found = strstr (template, before_name);
  g_autofree char *name = NULL;

  if (found == NULL)
    return FALSE;

  found += strlen (before_name);
  name = g_strndup (found, strcspn (found, ">"));
  return surd_element_is (surd_element_from_name (name), SURD_ELEMENT_IS_TOKEN);
}
