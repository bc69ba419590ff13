/* This reads tags without a parser, since the text may be HTML, a fragment, or ill-formed. */

#include "convert/surd-long-lines.h"

#include <string.h>

#include "convert/surd-white-space.h"
#include "document/surd-node.h"

/* In bytes. A break within a tag is harder to read, so it waits longer. */
#define WIDTH_BETWEEN_TAGS 60
#define WIDTH_WITHIN_TAG 400

#define MAX_NAME 24 /* longer than any that matters here */

typedef struct
{
  char name[MAX_NAME]; /* local, and in lower case */
  SurdSpace space;
} Element;

typedef struct
{
  const char *start;
  const char *closer; /* its ">" or "/>" */
  const char *end;
  char name[MAX_NAME];
  gboolean is_end_tag;
  gboolean is_empty;
  gboolean ends_in_value; /* an unquoted one, which owns a final "/" */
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

static const char *const raw_names[] = { "script", "style", "textarea", "xmp", NULL };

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

const char *
surd_find_line_end (const char *text)
{
  text += strcspn (text, "\r\n");
  if (text[0] != '\r')
    return "\n";
  return text[1] == '\n' ? "\r\n" : "\r";
}

/* To the end of the text if there is no @needle. This does not measure the rest of the text, as
 * some versions of strstr() do. */
static const char *
skip_past (const char *p, const char *needle)
{
  gsize length = strlen (needle);

  while (*p != '\0' && (*p != *needle || g_ascii_strncasecmp (p, needle, length) != 0))
    p++;
  return *p != '\0' ? p + length : p;
}

static const char *
skip_quoted (const char *p)
{
  return skip_past (p + 1, *p == '"' ? "\"" : "'");
}

/* A comment, CDATA section, processing instruction or DOCTYPE. */
static const char *
skip_section (const char *p)
{
  gboolean in_subset = FALSE;

  if (p[1] == '?')
    return skip_past (p, "?>");
  if (strncmp (p, "<!--", 4) == 0)
    return skip_past (p + 4, "-->");
  if (strncmp (p, "<![CDATA[", 9) == 0)
    return skip_past (p, "]]>");

  while (*p != '\0' && (*p != '>' || in_subset))
    {
      in_subset = *p == '[' || (in_subset && *p != ']');
      if (*p == '"' || *p == '\'')
        p = skip_quoted (p);
      else
        p = strncmp (p, "<!--", 4) == 0 ? skip_past (p + 4, "-->") : p + 1;
    }
  return p;
}

/* Returns whether a whole tag stands at @start. Either way, reading goes on at its end. */
static gboolean
read_tag (const char *start, Tag *tag)
{
  const char *p = start + 1 + (start[1] == '/');
  gsize length = 0;

  *tag = (Tag){ .start = start, .end = p, .is_end_tag = start[1] == '/' };
  if (!g_ascii_isalpha (*p) && *p != '_' && (guchar) *p < 0x80)
    return FALSE;

  for (; *p != '\0' && *p != '>' && *p != '/' && *p != '<' && !g_ascii_isspace (*p); p++)
    if (*p == ':')
      length = 0;
    else if (length + 1 < MAX_NAME)
      tag->name[length++] = g_ascii_tolower (*p);
  tag->name[length] = '\0';

  while (*p != '\0' && *p != '>' && *p != '<')
    {
      tag->preserves_space |= *p == 'x' && strncmp (p, "xml:space", 9) == 0;
      tag->ends_in_value = FALSE;
      if (*p++ != '=')
        continue;

      p += strspn (p, " \t\r\n");
      tag->ends_in_value = *p != '"' && *p != '\'';
      p = tag->ends_in_value ? p + strcspn (p, "> \t\r\n") : skip_quoted (p);
    }

  tag->is_empty = p[-1] == '/' && !tag->ends_in_value;
  tag->closer = p - tag->is_empty;
  tag->end = p + (*p == '>');
  return *p == '>';
}

/* Up to the end tag. With a prefix, it is another vocabulary's element of the same name. */
static const char *
skip_raw_text (const Tag *tag)
{
  g_autofree char *end_tag = g_strconcat ("</", tag->name, NULL);
  const char *p;

  if (g_ascii_strncasecmp (tag->start + 1, tag->name, strlen (tag->name)) != 0)
    return tag->end;

  p = skip_past (tag->end, end_tag);
  return *p != '\0' ? p - strlen (end_tag) : p;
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
  offer_break (breaker, tag->closer, WIDTH_WITHIN_TAG);
}

char *
surd_break_long_lines (const char *text, const char *line_end)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (Element));
  Breaker breaker = { g_string_new (NULL), line_end, text, text, text, FALSE, open };
  Tag previous = { NULL };
  Tag tag;

  for (const char *p = strchr (text, '<'); p != NULL; p = strchr (p, '<'))
    {
      if (p[1] == '!' || p[1] == '?')
        {
          p = skip_section (p);
          continue;
        }

      if (read_tag (p, &tag))
        {
          offer_breaks (&breaker, &previous, &tag);
          follow_nesting (&breaker, &tag);
          previous = tag;
        }
      p = tag.end;

      if (!tag.is_end_tag && !tag.is_empty && g_strv_contains (raw_names, tag.name))
        p = skip_raw_text (&tag);
    }
  return g_string_free (g_string_append (breaker.result, breaker.copied), FALSE);
}
