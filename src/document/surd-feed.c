#include "document/surd-feed.h"

/* What the entities that a document declares may add to it, in bytes. */
#define MAX_EXPANSION ((gsize) 16 * 1024 * 1024)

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
surd_feed_add_verbatim (SurdFeed *feed, const char *bytes, SurdRange source)
{
  begin_segment (feed, source.start, TRUE, NULL);
  g_string_append_len (feed->bytes, bytes, (gssize) (source.end - source.start));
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
