/* Formatting twice must change nothing. So no choice here goes by white space that is itself
 * replaced, but for two that are kept: an empty line, and a comment that ends its line. */

#include "convert/surd-format.h"

#include <string.h>

#include "convert/surd-white-space.h"
#include "document/surd-lines.h"
#include "document/surd-markup.h"
#include "document/surd-section.h"
#include "expand/surd-content-node.h"

/* In characters, with the indentation within the formula. */
#define WIDTH 80
#define STEP "  "

/* Deeper levels are not indented further, which bounds the growth of the text. */
#define MAX_LEVEL 40

typedef struct
{
  const char *text;
  const char *line_end;
  SurdRange margin; /* the indentation of the line that the formula starts on */
  SurdPatch *patch;
  GString *scratch;
} Formatter;

static gsize
skip_space (const Formatter *self, SurdRange range)
{
  while (range.start < range.end && g_ascii_isspace (self->text[range.start]))
    range.start++;

  return range.start;
}

static gsize
count_line_ends (const Formatter *self, SurdRange range)
{
  SurdLineEnds counts = { 0 };

  surd_line_ends_count (&counts, self->text + range.start, range.end - range.start);

  return counts.n_lf + counts.n_crlf + counts.n_cr;
}

/* Past the comment, processing instruction or reference that @range starts with, if it does. */
static gsize
skip_item (const Formatter *self, SurdRange range)
{
  const char *start = self->text + range.start;
  const char *semicolon = *start == '&' ? memchr (start, ';', range.end - range.start) : NULL;
  SurdSection section;

  if (semicolon != NULL)
    return semicolon + 1 - self->text;
  if (surd_section_read (self->text, range, &section) && section.is_closed &&
      section.kind != SURD_SECTION_CDATA)
    return section.range.end;

  return range.start;
}

static gboolean
has_characters (const Formatter *self, SurdRange gap)
{
  while ((gap.start = skip_space (self, gap)) < gap.end)
    {
      gsize end = skip_item (self, gap);

      if (end == gap.start)
        return TRUE;
      gap.start = end;
    }

  return FALSE;
}

static void
set_space (Formatter *self, SurdRange space, const char *wanted)
{
  gsize length = space.end - space.start;

  if (length != strlen (wanted) || memcmp (self->text + space.start, wanted, length) != 0)
    surd_patch_replace (self->patch, space, wanted);
}

static void
break_line (Formatter *self, SurdRange space, guint level, gboolean keeps_empty_line)
{
  const char *margin = self->text + self->margin.start;
  gsize length = self->margin.end - self->margin.start;

  g_string_assign (self->scratch, self->line_end);
  if (keeps_empty_line && count_line_ends (self, space) > 1)
    g_string_append (self->scratch, self->line_end);

  g_string_append_len (self->scratch, margin, (gssize) length);
  for (guint i = 0; i < MIN (level, MAX_LEVEL); i++)
    g_string_append (self->scratch, length > 0 && *margin == '\t' ? "\t" : STEP);

  set_space (self, space, self->scratch->str);
}

/* Gives a line at @level to each thing in @gap, and starts the one for the tag after it. */
static void
format_gap (Formatter *self, SurdRange gap, guint level, gboolean is_first, gboolean is_last)
{
  SurdRange space = { gap.start, skip_space (self, gap) };

  if (has_characters (self, gap))
    return;

  while (space.end < gap.end)
    {
      gsize end = skip_item (self, (SurdRange){ space.end, gap.end });
      SurdRange next = { end, skip_space (self, (SurdRange){ end, gap.end }) };

      if (self->text[space.end] != '&' && count_line_ends (self, space) == 0 &&
          count_line_ends (self, next) > 0)
        set_space (self, space, " ");
      else
        break_line (self, space, level, !is_first);

      is_first = FALSE;
      space = next;
    }

  break_line (self, space, level - is_last, !is_first && !is_last);
}

static gboolean
preserves_space (const SurdNode *node)
{
  return g_strcmp0 (surd_node_get_named (node, "xml:space"), "preserve") == 0;
}

/* Where an `annotation-xml` is drawn at all, Core draws its text. */
static gboolean
is_hidden_mathml (const SurdNode *node)
{
  if (node->element != SURD_ELEMENT_ANNOTATION_XML ||
      node->parent->element != SURD_ELEMENT_SEMANTICS || node->parent->children[0] == node ||
      surd_node_get_attribute (node, SURD_ATTRIBUTE_STYLE) != NULL)
    return FALSE;

  for (guint i = 0; i <= node->n_children; i++)
    if (surd_node_get_gap_characters (node, i) != NULL ||
        (i < node->n_children && node->children[i]->element == SURD_ELEMENT_UNKNOWN &&
         surd_find_content (node->children[i]) == NULL))
      return FALSE;

  return node->n_children > 0;
}

static gboolean
may_format (const Formatter *self, const SurdNode *node)
{
  return node->end_tag_length > 0 && surd_markup_is_complete (self->text, node) &&
         !surd_node_is_foreign (node) && !preserves_space (node) &&
         (surd_space_within (surd_node_get_local_name (node), SURD_SPACE_MATH) == SURD_SPACE_MATH ||
          is_hidden_mathml (node));
}

static gboolean
take_room (const Formatter *self, SurdRange range, gssize *room)
{
  *room -= g_utf8_strlen (self->text + range.start, (gssize) (range.end - range.start));

  return *room >= 0 && count_line_ends (self, range) == 0;
}

/* Whether it holds only tokens and empty elements, or is a cell round one such element, and takes
 * no more than @room characters without the white space between them. */
static gboolean
fits_on_line (const Formatter *self, const SurdNode *node, gssize *room)
{
  SurdRange range = surd_node_get_range (node);
  gboolean may_nest = node->element == SURD_ELEMENT_MTD && node->n_children == 1;

  if (!may_format (self, node))
    return range.start < range.end && take_room (self, range, room);

  for (guint i = 0; i <= node->n_children; i++)
    {
      SurdRange gap = surd_markup_get_gap (node, i);
      const SurdNode *child = i < node->n_children ? node->children[i] : NULL;

      if (skip_space (self, gap) < gap.end ||
          (child != NULL && ((child->n_children > 0 && !may_nest && may_format (self, child)) ||
                             !fits_on_line (self, child, room))))
        return FALSE;
    }

  return take_room (self, surd_markup_get_start_tag (node), room) &&
         take_room (self, surd_markup_get_end_tag (node), room);
}

static void
join_lines (Formatter *self, const SurdNode *node)
{
  if (!may_format (self, node))
    return;

  for (guint i = 0; i <= node->n_children; i++)
    {
      set_space (self, surd_markup_get_gap (node, i), "");
      if (i < node->n_children)
        join_lines (self, node->children[i]);
    }
}

static void format_element (Formatter *self, const SurdNode *node, guint level);

/* The elements that an entity stands for take no room in the text. What lies round the outermost
 * elements of a fragment is its prolog, and stays. */
static void
format_children (Formatter *self, const SurdNode *node, guint level)
{
  SurdRange gap = surd_node_get_content_range (node);
  gboolean is_fragment = node->parent == NULL;
  gboolean is_first = TRUE;

  for (guint i = 0; i < node->n_children; i++)
    {
      SurdRange range = surd_node_get_range (node->children[i]);

      if (range.start == range.end)
        continue;

      if (!is_fragment || !is_first)
        format_gap (self, (SurdRange){ gap.start, range.start }, level, is_first, FALSE);
      format_element (self, node->children[i], level);
      gap.start = range.end;
      is_first = FALSE;
    }

  if (!is_fragment)
    format_gap (self, gap, level, is_first, TRUE);
}

static void
format_element (Formatter *self, const SurdNode *node, guint level)
{
  gssize room = WIDTH - (gssize) (level * strlen (STEP));
  SurdRange content = surd_node_get_content_range (node);

  if (!may_format (self, node))
    return;

  if (skip_space (self, content) == content.end ||
      (node->element != SURD_ELEMENT_SEMANTICS && fits_on_line (self, node, &room)))
    join_lines (self, node);
  else
    format_children (self, node, level + 1);
}

/* A formula that starts on the line where the one before it ends, at @earliest, has its margin. */
static void
find_margin (Formatter *self, gsize earliest, gsize place)
{
  gsize start = place;

  while (start > earliest && self->text[start - 1] != '\n' && self->text[start - 1] != '\r')
    start--;
  if (start > earliest || earliest == 0)
    self->margin = (SurdRange){ start, skip_space (self, (SurdRange){ start, place }) };
}

static gboolean
is_in_preserved_space (const SurdNode *node)
{
  while (node != NULL && !preserves_space (node))
    node = node->parent;

  return node != NULL;
}

SurdPatch *
surd_format (SurdDocument *document, const char *line_end)
{
  const SurdNode *root = surd_document_get_root (document);
  g_autoptr (GString) scratch = g_string_new (NULL);
  Formatter self = { .line_end = line_end, .scratch = scratch };
  gsize previous_end = 0;

  if (surd_document_get_n_faults (document) > 0)
    return NULL;

  self.text = surd_text_peek_all (surd_document_get_text (document));
  self.patch = surd_patch_new ();

  for (guint i = 0; i < surd_document_get_n_formulas (document); i++)
    {
      const SurdNode *formula = surd_document_get_formula (document, i);
      SurdRange range = surd_node_get_range (formula);

      find_margin (&self, previous_end, range.start);
      previous_end = range.end;

      /* A short formula in running text may keep to its line. */
      if (formula == root)
        format_children (&self, root, 0);
      else if (formula->n_children == 0 || is_in_preserved_space (formula))
        continue;
      else if (formula->parent != root || surd_document_is_html (document))
        format_element (&self, formula, 0);
      else if (may_format (&self, formula))
        format_children (&self, formula, 1);
    }

  return self.patch;
}

char *
surd_format_text (const char *text)
{
  gsize length = strlen (text);
  g_autoptr (SurdDocument) document = surd_document_new (text, length);
  g_autoptr (SurdPatch) patch = surd_format (document, surd_find_line_end (text));

  return patch != NULL ? surd_patch_apply (patch, text, (SurdRange){ 0, length }) : NULL;
}
