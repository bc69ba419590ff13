/* This reads tags without a parser, since the text may be HTML, a fragment, or ill-formed. */

#include "convert/surd-long-lines.h"

#include <string.h>

#include "convert/surd-white-space.h"
#include "document/surd-node.h"
#include "document/surd-section.h"
#include "document/surd-tag.h"

/* In bytes. A break within a tag is harder to read, so it waits longer. */
#define WIDTH_BETWEEN_TAGS 60
#define WIDTH_WITHIN_TAG 400

#define XML_SPACE "xml:space"

#define MAX_NAME 24 /* longer than any that matters here */

typedef struct
{
  char name[MAX_NAME]; /* local, and in lower case */
  SurdSpace space;
} Element;

typedef struct
{
  const char *start;
  const char *closer; /* its ">" or "/>"; NULL if no break may come before that */
  const char *end;
  char name[MAX_NAME];
  gboolean is_end_tag;
  gboolean is_empty;
  gboolean is_raw;
  gboolean preserves_space;
} Tag;

typedef struct
{
  GString *result;
  const char *line_end;
  const char *copied;     /* the result has the text up to here */
  const char *line_start; /* in the result's lines */
  const char *line_stop;  /* of the text's own line */
  gboolean line_is_long;
  GArray *open; /* of Element */
} Breaker;

/* Of HTML, JATS, DocBook and Elsevier's articles. */
static const char *const block_names[] = {
  "abstract", "bib-reference", "blockquote", "body",  "caption", "chapter", "dd",    "div", "dl",
  "dt",       "figure",        "h1",         "h2",    "h3",      "h4",      "h5",    "h6",  "head",
  "li",       "list-item",     "listitem",   "ol",    "p",       "para",    "ref",   "row", "sec",
  "section",  "section-title", "table",      "tbody", "td",      "th",      "thead", "tr",  "ul",
  NULL,
};

gboolean
surd_has_long_line (const char *text)
{
  for (gsize length; *text != '\0'; text += length + strspn (text + length, "\r\n"))
    {
      length = strcspn (text, "\r\n");
      if (length > SURD_LONG_LINE)
        return TRUE;
    }
  return FALSE;
}

static void
read_name (const SurdTag *written, char name[MAX_NAME])
{
  gsize length = 0;

  for (gsize i = written->name.start; i < written->name.end; i++)
    if (written->bytes[i] == ':')
      length = 0;
    else if (length + 1 < MAX_NAME)
      name[length++] = g_ascii_tolower (written->bytes[i]);
  name[length] = '\0';
}

/* Returns whether a whole tag stands at @start. Either way, reading goes on at its end. */
static gboolean
read_tag (const char *start, gsize available, Tag *tag)
{
  SurdTagAttribute attribute;
  gsize bare_value_end = 0;
  SurdTag written;

  *tag = (Tag){ .start = start, .end = start + 1 };
  if (!surd_tag_begin (&written, start, available))
    return FALSE;

  read_name (&written, tag->name);
  while (surd_tag_next (&written, &attribute))
    {
      tag->preserves_space |=
          strncmp (start + attribute.name.start, XML_SPACE, strlen (XML_SPACE)) == 0;
      if (attribute.quote == '\0' && attribute.whole.end > attribute.name.end)
        bare_value_end = attribute.value.end;
    }

  tag->end = start + written.length;
  tag->is_end_tag = written.is_end;
  tag->is_empty = written.is_empty;
  tag->closer = tag->end - strlen (tag->is_empty ? "/>" : ">");

  /* In <mspace width=1em/> a browser takes the slash for a part of the value, and Surd does not. */
  if (tag->is_empty && tag->closer == start + bare_value_end)
    tag->closer = NULL;

  /* In XML a `title` holds markup, and a prefix makes it another vocabulary's element. */
  tag->is_raw = !tag->is_end_tag && !tag->is_empty && surd_tag_is_raw (&written) &&
                !g_str_equal (tag->name, "title") &&
                written.name.end - written.name.start == strlen (tag->name);

  return written.is_finished;
}

/* Where tags may stand again after @tag, in a text that ends at @end. */
static const char *
find_next_markup (const Tag *tag, const char *end)
{
  gsize length;

  if (!tag->is_raw)
    return tag->end;

  length = surd_measure_raw_element (tag->start, end - tag->start);
  return length > 0 ? tag->start + length : end;
}

static SurdSpace
get_space (const Breaker *breaker)
{
  const GArray *open = breaker->open;

  return open->len > 0 ? g_array_index (open, Element, open->len - 1).space : SURD_SPACE_HOST;
}

/* As in HTML, an end tag also closes what was left open within its element. */
static void
follow_nesting (Breaker *breaker, const Tag *tag)
{
  GArray *open = breaker->open;

  if (tag->is_end_tag)
    {
      for (guint i = open->len; i > 0 && open->len - i < SURD_MAX_DEPTH; i--)
        if (g_str_equal (g_array_index (open, Element, i - 1).name, tag->name))
          {
            g_array_set_size (open, i - 1);
            break;
          }
    }
  else if (!tag->is_empty)
    {
      Element element = { .space = tag->preserves_space
                                       ? SURD_SPACE_VERBATIM
                                       : surd_space_within (tag->name, get_space (breaker)) };

      g_strlcpy (element.name, tag->name, MAX_NAME);
      g_array_append_val (open, element);
    }
}

/* Breaks at @place if that is in a long line, and at least @width from the last break. */
static void
offer_break (Breaker *breaker, const char *place, gssize width)
{
  while (breaker->line_stop < place)
    {
      breaker->line_start = breaker->line_stop + strspn (breaker->line_stop, "\r\n");
      breaker->line_stop = breaker->line_start + strcspn (breaker->line_start, "\r\n");
      breaker->line_is_long = breaker->line_stop - breaker->line_start > SURD_LONG_LINE;
    }
  if (!breaker->line_is_long || place - breaker->line_start < width)
    return;

  g_string_append_len (breaker->result, breaker->copied, place - breaker->copied);
  g_string_append (breaker->result, breaker->line_end);
  breaker->copied = breaker->line_start = place;
}

static void
offer_breaks (Breaker *breaker, const Tag *previous, const Tag *tag)
{
  SurdSpace space = get_space (breaker);

  if (space == SURD_SPACE_VERBATIM)
    return;

  if (previous->end == tag->start && !tag->is_end_tag)
    {
      if (space == SURD_SPACE_MATH)
        offer_break (breaker, tag->start, WIDTH_BETWEEN_TAGS);
      else if (space == SURD_SPACE_HOST && g_strv_contains (block_names, tag->name))
        offer_break (breaker, tag->start, 1);
    }
  if (tag->closer != NULL)
    offer_break (breaker, tag->closer, WIDTH_WITHIN_TAG);
}

char *
surd_break_long_lines (const char *text, const char *line_end)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (Element));
  Breaker breaker = { g_string_new (NULL), line_end, text, text, text, FALSE, open };
  Tag previous = { NULL };
  gsize length = strlen (text);

  for (SurdRange rest = { 0, length }; (rest.start += strcspn (text + rest.start, "<")) < length;)
    {
      const char *start = text + rest.start;
      SurdSection section;
      Tag tag;

      if (surd_section_read (text, rest, &section))
        rest.start = section.range.end;
      else if (surd_is_doctype (text, rest))
        surd_skip_doctype (text, &rest);
      else if (!read_tag (start, length - rest.start, &tag))
        rest.start = tag.end - text;
      else
        {
          offer_breaks (&breaker, &previous, &tag);
          follow_nesting (&breaker, &tag);
          previous = tag;
          rest.start = find_next_markup (&tag, text + length) - text;
        }
    }
  return g_string_free (g_string_append (breaker.result, breaker.copied), FALSE);
}
