#include "config.h"

#include "document/surd-passage.h"

#include <glib/gi18n-lib.h>

/* Enough for an entity in each of as many elements as there may be, twice over. */
#define MAX_SEGMENTS (4 * SURD_MAX_ELEMENTS)

SurdPassage
surd_passage_begin (SurdFeed *feed, SurdText *text, SurdRange range)
{
  return (SurdPassage){ feed, text, range, surd_text_peek (text, range), range.start };
}

gssize
surd_passage_find (SurdPassage *passage, const char *closer, gsize from, gboolean *never)
{
  const char *start = surd_passage_at (passage, from);
  const char *near;
  gssize found;

  if (*never)
    return -1;

  near = memmem (start, passage->range.end - from, closer, strlen (closer));
  if (near != NULL)
    return (gssize) from + (near - start);

  /* A search beyond the passage may move it. */
  found = surd_text_find (passage->text, closer, from);
  passage->bytes = surd_text_peek (passage->text, passage->range);
  *never = found < 0;

  return found;
}

void
surd_passage_copy (SurdPassage *passage, gsize place)
{
  if (place > passage->copied)
    surd_feed_add_verbatim (passage->feed, surd_passage_at (passage, passage->copied),
                            (SurdRange){ passage->copied, place });
  passage->copied = place;
}

gsize
surd_passage_substitute (SurdPassage *passage, SurdRange range, const char *markup)
{
  surd_passage_copy (passage, range.start);
  surd_feed_add_markup (passage->feed, markup, range.start);

  return passage->copied = range.end;
}

gboolean
surd_passage_give_up (SurdPassage *passage, gsize place)
{
  SurdFeed *feed = passage->feed;

  if (feed->segments->len < MAX_SEGMENTS)
    return FALSE;

  surd_passage_copy (passage, place);
  passage->copied = passage->range.end;
  feed->is_cut_short = TRUE;

  /* In sound XML, only references make so many segments. */
  surd_damages_give_up (feed->damages, (SurdRange){ place, passage->range.end },
                        feed->damages->len == 0 && !feed->doctype->is_html
                            ? _ ("The document reaches the limit of 4 million entity references "
                                 "here, so the rest is not read.")
                            : _ ("There are too many references or errors before this place, so "
                                 "the rest is not read."));

  return TRUE;
}
