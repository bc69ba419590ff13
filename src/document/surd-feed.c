#include "config.h"

#include "document/surd-feed.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "vocabulary/surd-entities.h"

/* What the entities that a document declares may add to it, in bytes. */
#define MAX_EXPANSION ((gsize) 16 * 1024 * 1024)
#define MAX_ENTITY_DEPTH 16
#define MAX_ENTITY_NAME 128

/* Text in which markup has no meaning. */
typedef struct
{
  const char *opener;
  const char *closer;
  const char *message;
} Section;

enum
{
  COMMENT,
  CDATA,
  INSTRUCTION,
  N_SECTIONS
};

static const Section sections[N_SECTIONS] = {
  /* A comment ends at the first two hyphens, rightly or wrongly. */
  { "<!--", "--",
    N_ ("This comment is never closed. End it with “-->”, and keep “--” out of it.") },
  { "<![CDATA[", "]]>", N_ ("This CDATA section is never closed. End it with “]]>”.") },
  { "<?", "?>", N_ ("This processing instruction is never closed. End it with “?>”.") },
};

/* One stretch of the text on its way into the feed. */
typedef struct
{
  SurdFeed *feed;
  SurdText *text;
  SurdRange range;
  const char *bytes; /* those of the range */
  gsize copied;      /* the place in the text up to which all is in the feed */
  gboolean never_closed[N_SECTIONS];
} Stretch;

void
surd_feed_init (SurdFeed *feed, const SurdDoctype *doctype, GArray *damages)
{
  *feed = (SurdFeed){
    .bytes = g_string_sized_new (256),
    .segments = g_array_sized_new (FALSE, FALSE, sizeof (SurdSegment), 8),
    .doctype = doctype,
    .damages = damages,
    .expansion_budget = MAX_EXPANSION,
  };
}

void
surd_feed_clear (SurdFeed *feed)
{
  g_string_free (feed->bytes, TRUE);
  g_array_unref (feed->segments);
}

static void
begin_segment (SurdFeed *feed, gsize source, gboolean verbatim, SurdHole *hole)
{
  SurdSegment segment = { feed->bytes->len, source, verbatim, hole };

  g_array_append_val (feed->segments, segment);
}

void
surd_feed_add_hole (SurdFeed *feed, SurdHole *hole)
{
  begin_segment (feed, hole->range.start, FALSE, hole);
  g_string_append (feed->bytes, "<_/>");
}

void
surd_feed_add_markup (SurdFeed *feed, const char *markup, gsize source)
{
  begin_segment (feed, source, FALSE, NULL);
  g_string_append (feed->bytes, markup);
}

static inline const char *
at (const Stretch *stretch, gsize place)
{
  return stretch->bytes + (place - stretch->range.start);
}

static gboolean
looking_at (const Stretch *stretch, gsize place, const char *prefix)
{
  gsize length = strlen (prefix);

  return place + length <= stretch->range.end && memcmp (at (stretch, place), prefix, length) == 0;
}

static void
copy_up_to (Stretch *stretch, gsize place)
{
  if (place == stretch->copied)
    return;

  begin_segment (stretch->feed, stretch->copied, TRUE, NULL);
  g_string_append_len (stretch->feed->bytes, at (stretch, stretch->copied),
                       (gssize) (place - stretch->copied));
  stretch->copied = place;
}

/* Returns the end of @range. */
static gsize
substitute (Stretch *stretch, SurdRange range, const char *markup)
{
  copy_up_to (stretch, range.start);
  surd_feed_add_markup (stretch->feed, markup, range.start);

  return stretch->copied = range.end;
}

/* Copies the name out of the reference at @start, and returns the reference's length or 0. */
static gsize
read_entity_name (const char *start, const char *end, char name[MAX_ENTITY_NAME])
{
  gsize length = 0;

  for (const char *p = start + 1; p < end && length < MAX_ENTITY_NAME; p++)
    {
      name[length] = '\0';
      if (*p == ';' && length > 0)
        return length + 2;
      if (!surd_is_name_byte (*p))
        break;
      name[length++] = *p;
    }

  return 0;
}

static gboolean expand_entity (SurdFeed *feed, const char *name, guint depth);

static gboolean
expand_declared_entity (SurdFeed *feed, const char *text, guint depth)
{
  gsize length = strlen (text);
  gboolean has_markup = strchr (text, '<') != NULL;

  if (depth >= MAX_ENTITY_DEPTH || length >= feed->expansion_budget)
    return FALSE;
  feed->expansion_budget -= length + 1;

  for (const char *p = text; *p != '\0';)
    {
      char name[MAX_ENTITY_NAME];
      gsize reference = *p == '&' ? read_entity_name (p, text + length, name) : 0;

      if (reference > 0 && !expand_entity (feed, name, depth + 1))
        return FALSE;

      if (reference > 0)
        p += reference;
      else if ((*p == '"' || *p == '\'') && !has_markup)
        g_string_append_printf (feed->bytes, "&#%d;", *p++); /* it may land in an attribute */
      else
        g_string_append_c (feed->bytes, *p++);
    }

  return TRUE;
}

/* An unknown entity is shown as it is written. Fails only where the expansion is too large. */
static gboolean
expand_entity (SurdFeed *feed, const char *name, guint depth)
{
  const char *declared = g_hash_table_lookup (feed->doctype->entities, name);
  const SurdEntity *entity;

  if (declared != NULL)
    return expand_declared_entity (feed, declared, depth);

  entity = surd_entity_lookup (name);
  if (entity == NULL)
    g_string_append_printf (feed->bytes, "&amp;%s;", name);
  else
    for (const char *p = entity->text; *p != '\0'; p = g_utf8_next_char (p))
      g_string_append_printf (feed->bytes, "&#%u;", g_utf8_get_char (p));

  return TRUE;
}

/* Each of the next three takes what starts at @place, and returns where to go on from. */

static gsize
take_reference (Stretch *stretch, gsize place)
{
  SurdFeed *feed = stretch->feed;
  char name[MAX_ENTITY_NAME];
  gsize length;
  gsize fed;
  SurdRange range;

  if (looking_at (stretch, place, "&#"))
    return place + 2;

  length = read_entity_name (at (stretch, place), at (stretch, stretch->range.end), name);
  range = (SurdRange){ place, place + MAX (length, 1) };
  if (length == 0)
    {
      surd_damages_add (
          feed->damages, range, SURD_FAULT_STRAY_AMPERSAND, range, "%s",
          _ ("“&” begins an entity, which ends with “;”. For the sign itself, write “&amp;”."));
      return substitute (stretch, range, "&amp;");
    }

  if (!feed->doctype->has_external_part && surd_entity_lookup (name) == NULL &&
      !g_hash_table_contains (feed->doctype->entities, name))
    surd_damages_add (
        feed->damages, range, SURD_FAULT_UNKNOWN_ENTITY, range,
        _ ("There is no entity “&%s;”. Check its spelling, or type the character itself."), name);

  substitute (stretch, range, "");
  fed = feed->bytes->len;
  if (!expand_entity (feed, name, 0))
    {
      g_string_truncate (feed->bytes, fed);
      surd_damages_add (feed->damages, range, SURD_FAULT_OVER_LIMIT, range,
                        _ ("The entity “&%s;” refers to itself, or makes the document’s entities "
                           "expand to more than 16 MB."),
                        name);
    }

  return range.end;
}

static gboolean
is_xml_declaration (const Stretch *stretch, gsize place, gsize end)
{
  return end > place + strlen ("<?xml") && looking_at (stretch, place, "<?xml") &&
         g_ascii_isspace (*at (stretch, place + strlen ("<?xml")));
}

/* Where the section that is open at @from ends, or -1 if it does not. */
static gssize
find_section_end (Stretch *stretch, gsize from, guint kind)
{
  const char *closer = sections[kind].closer;
  const char *near;
  gssize found;
  gsize end;

  if (stretch->never_closed[kind])
    return -1;

  near = memmem (at (stretch, from), stretch->range.end - from, closer, strlen (closer));
  found = near != NULL ? (gssize) from + (near - at (stretch, from))
                       : surd_text_find (stretch->text, closer, from);
  stretch->never_closed[kind] = found < 0;
  if (found < 0)
    return -1;

  end = found + strlen (closer);
  if (kind != COMMENT)
    return (gssize) end;

  if (end < surd_text_get_length (stretch->text) &&
      *surd_text_peek (stretch->text, (SurdRange){ end, end + 1 }) == '>')
    return (gssize) end + 1;

  return -1;
}

static gsize
take_section (Stretch *stretch, gsize place, guint kind)
{
  const Section *section = &sections[kind];
  SurdRange opener = { place, place + strlen (section->opener) };
  gssize end = find_section_end (stretch, opener.end, kind);

  /* A search beyond the stretch may have moved it. */
  stretch->bytes = surd_text_peek (stretch->text, stretch->range);

  if (end < 0)
    {
      surd_damages_add (stretch->feed->damages, opener, SURD_FAULT_UNCLOSED_SECTION, opener, "%s",
                        _ (section->message));
      return substitute (stretch, opener, "");
    }

  /* The text is UTF-8 by now, whatever a declaration says and wherever it stands. */
  if ((gsize) end <= stretch->range.end && is_xml_declaration (stretch, place, end))
    return substitute (stretch, (SurdRange){ place, end }, "");

  return end;
}

static gsize
take_markup (Stretch *stretch, gsize place)
{
  SurdRange doctype = stretch->feed->doctype->range;
  SurdRange sign = { place, place + 1 };
  char next = (char) (sign.end < stretch->range.end ? *at (stretch, sign.end) : '\0');

  if (g_ascii_isalpha (next) || next == '/' || next == '_' || (next & 0x80) != 0)
    return sign.end;

  if (place == doctype.start && doctype.end > place)
    return doctype.end <= stretch->range.end ? substitute (stretch, doctype, "") : doctype.end;

  for (guint i = 0; i < N_SECTIONS; i++)
    if (looking_at (stretch, place, sections[i].opener))
      return take_section (stretch, place, i);

  if (next == '!')
    return sign.end;

  surd_damages_add (
      stretch->feed->damages, sign, SURD_FAULT_STRAY_LESS_THAN, sign, "%s",
      _ ("“<” begins a tag, and needs a name after it. For the sign itself, write “&lt;”."));
  return substitute (stretch, sign, "&lt;");
}

/* The bytes before the first reference, or the first "<" that does not plainly begin a tag. */
static gsize
count_ordinary (const char *bytes, gsize length)
{
  for (gsize i = 0; i + 1 < length; i++)
    {
      gboolean begins_tag = (bytes[i + 1] == '/') | ((guchar) (bytes[i + 1] - 'a') < 26);

      /* One branch that is seldom taken, since tags are too frequent and irregular to predict. */
      if ((bytes[i] == '&') | ((bytes[i] == '<') & !begins_tag))
        return i;
    }

  return length - (bytes[length - 1] == '<' || bytes[length - 1] == '&');
}

gsize
surd_feed_add_text (SurdFeed *feed, SurdText *text, SurdRange range)
{
  Stretch stretch = { feed, text, range, surd_text_peek (text, range), range.start };
  gsize place = range.start;

  while (place < range.end)
    {
      place += count_ordinary (at (&stretch, place), range.end - place);
      if (place < range.end)
        place = *at (&stretch, place) == '<' ? take_markup (&stretch, place)
                                             : take_reference (&stretch, place);
    }
  copy_up_to (&stretch, range.end);

  return place;
}

const SurdSegment *
surd_feed_find_segment (SurdFeed *feed, gsize fed)
{
  const SurdSegment *segments = &g_array_index (feed->segments, SurdSegment, 0);
  guint i = feed->last_found;

  while (i > 0 && segments[i].fed > fed)
    i--;
  while (i + 1 < feed->segments->len && segments[i + 1].fed <= fed)
    i++;
  feed->last_found = i;

  return &segments[i];
}

static gsize
map_within (const SurdSegment *segment, gsize fed)
{
  return segment->source + (segment->verbatim ? fed - segment->fed : 0);
}

SurdRange
surd_feed_map (SurdFeed *feed, SurdRange fed)
{
  gsize start = map_within (surd_feed_find_segment (feed, fed.start), fed.start);

  if (fed.end <= fed.start)
    return (SurdRange){ start, start };

  return (SurdRange){ start, map_within (surd_feed_find_segment (feed, fed.end - 1), fed.end) };
}
