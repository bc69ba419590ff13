/* These tags are not read with surd-tag.h, which goes by HTML's rules. The limits that protect
 * libxml2 hold only if they are read as it reads them: there a "<" ends a tag even within a value.
 * And no more of an attribute is needed than its closing quotation mark. */

#include "config.h"

#include "document/surd-lookahead.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document/surd-section.h"
#include "document/surd-tag.h"

#define SHORTEST_TAG (sizeof "<a>" - 1)
#define SHORTEST_ATTRIBUTE (sizeof " a=''" - 1)

typedef enum
{
  TAG_START,
  TAG_END,
  TAG_EMPTY,
} TagKind;

typedef struct
{
  SurdRange range;
  TagKind kind;
  gboolean is_math;
} Tag;

/* Returns the next quotation mark that closes a value, or else the "<" or ">" that ends the tag. */
static const char *
skip_attribute (const char *p)
{
  p += strcspn (p, "<>\"'");

  return *p == '"' || *p == '\'' ? p + 1 + strcspn (p + 1, *p == '"' ? "\"<" : "'<") : p;
}

static const char *
skip_attributes (const char *p, guint most)
{
  for (; most > 0; most--, p++)
    {
      p = skip_attribute (p);
      if (*p != '"' && *p != '\'')
        break;
    }

  return p;
}

/* Past the section that the "<" at @p begins, or else past that sign. */
static const char *
skip_section (const SurdFeed *feed, const char *p)
{
  const char *bytes = feed->bytes->str;
  SurdSection section;

  return surd_section_read (bytes, (SurdRange){ p - bytes, feed->bytes->len }, &section)
             ? bytes + section.range.end
             : p + 1;
}

/* Moves @tag on to the next one. The feed's last tag is not among them. */
static gboolean
next_tag (const SurdFeed *feed, Tag *tag)
{
  const char *bytes = feed->bytes->str;
  const char *start = strchrnul (bytes + tag->range.end, '<');
  const char *name;
  const char *end;

  while (*start != '\0' && (start[1] == '!' || start[1] == '?'))
    start = strchrnul (skip_section (feed, start), '<');
  if (start - bytes + strlen (SURD_LAST_TAG) >= feed->bytes->len)
    return FALSE;

  for (name = end = start + (start[1] == '/' ? 2 : 1); surd_is_name_byte (*end); end++)
    name = *end == ':' ? end + 1 : name;
  tag->is_math = end - name == 4 && memcmp (name, "math", 4) == 0;

  end = *end == '>' ? end : skip_attributes (end, G_MAXUINT);
  tag->kind = start[1] == '/' ? TAG_END : *end == '>' && end[-1] != '/' ? TAG_START : TAG_EMPTY;
  tag->range = (SurdRange){ start - bytes, end - bytes + (*end == '>') };

  return TRUE;
}

gboolean
surd_has_too_many_elements (const SurdFeed *feed, SurdRange *first_over)
{
  guint count = 0;
  Tag tag = { 0 };

  if (feed->bytes->len <= SURD_MAX_ELEMENTS * SHORTEST_TAG)
    return FALSE;

  while (count <= SURD_MAX_ELEMENTS && next_tag (feed, &tag))
    count += tag.kind != TAG_END;
  *first_over = tag.range;

  return count > SURD_MAX_ELEMENTS;
}

static void
trim_tag (SurdFeed *feed, gsize start)
{
  char *bytes = feed->bytes->str;
  gsize cut = skip_attributes (bytes + start + 1, SURD_MAX_ATTRIBUTES_IN_TAG) - bytes;
  gsize end = skip_attributes (bytes + cut, G_MAXUINT) - bytes;
  SurdRange tag;

  if (strchr ("\"'", *skip_attribute (bytes + cut)) == NULL || strchr ("!?", bytes[start + 1]))
    return;

  tag = surd_feed_map (feed, (SurdRange){ start, end });
  surd_damages_add (feed->damages, tag, SURD_FAULT_OVER_LIMIT, tag,
                    ngettext ("This tag has more than %d attribute, which is the limit.",
                              "This tag has more than %d attributes, which is the limit.",
                              SURD_MAX_ATTRIBUTES_IN_TAG),
                    SURD_MAX_ATTRIBUTES_IN_TAG);
  memset (bytes + cut, ' ', end - cut - (bytes[end - 1] == '/'));
}

void
surd_trim_crowded_tags (SurdFeed *feed)
{
  /* A crowded tag covers one of these blocks, so most of the feed need not be looked at. */
  const gsize block = SURD_MAX_ATTRIBUTES_IN_TAG * SHORTEST_ATTRIBUTE / 2;
  const char *bytes = feed->bytes->str;

  for (gsize place = 0; place + block < feed->bytes->len; place += block)
    if (memchr (bytes + place, '<', block) == NULL)
      {
        const char *start = memrchr (bytes, '<', place);

        if (start != NULL)
          trim_tag (feed, start - bytes);
        place = strchrnul (bytes + place, '<') - bytes - block;
      }
}

GHashTable *
surd_find_unclosed_formulas (const SurdFeed *feed)
{
  g_autoptr (GPtrArray) open = g_ptr_array_new ();
  GHashTable *unclosed = g_hash_table_new (NULL, NULL);

  for (Tag tag = { 0 }; next_tag (feed, &tag);)
    if (tag.is_math && tag.kind == TAG_START)
      g_ptr_array_add (open, GSIZE_TO_POINTER (tag.range.start));
    else if (tag.is_math && tag.kind == TAG_END && open->len > 0)
      g_ptr_array_remove_index (open, open->len - 1);

  for (guint i = 0; i < open->len; i++)
    g_hash_table_add (unclosed, open->pdata[i]);

  return unclosed;
}

gsize
surd_find_element_end (const SurdFeed *feed, gsize start, gboolean formula_is_unclosed)
{
  int n_open = 0;
  int n_formulas = 0;

  for (Tag tag = { { start, start } }; next_tag (feed, &tag);)
    {
      int step = (tag.kind == TAG_START) - (tag.kind == TAG_END);

      n_open += step;
      n_formulas += tag.is_math ? step : 0;
      if (tag.is_math && tag.range.start > start && (n_formulas < 0 || formula_is_unclosed))
        return tag.range.start;
      if (n_open <= 0)
        return tag.range.end;
    }

  return feed->bytes->len - strlen (SURD_LAST_TAG);
}
