/* One passage of the text on its way into the feed, copied as it is but for what is substituted.
 * Private to src/document. */

#pragma once

#include <string.h>

#include "document/surd-feed.h"
#include "document/surd-section.h"

typedef struct
{
  SurdFeed *feed;
  SurdText *text;
  SurdRange range;
  const char *bytes; /* those of the range */
  gsize copied;      /* the place in the text up to which all is in the feed */

  /* So that many openers with no closer do not each search the rest of the text. */
  gboolean never_closed[SURD_N_SECTION_KINDS];
  gboolean raw_text_never_ends;
} SurdPassage;

SurdPassage surd_passage_begin (SurdFeed *feed, SurdText *text, SurdRange range);

static inline const char *
surd_passage_at (const SurdPassage *passage, gsize place)
{
  return passage->bytes + (place - passage->range.start);
}

static inline gboolean
surd_passage_has (const SurdPassage *passage, gsize place, const char *prefix)
{
  gsize length = strlen (prefix);

  return place + length <= passage->range.end &&
         memcmp (surd_passage_at (passage, place), prefix, length) == 0;
}

/* Whether a section begins at @place, and of what @kind. */
static inline gboolean
surd_passage_has_section (const SurdPassage *passage, gsize place, SurdSectionKind *kind)
{
  return surd_section_identify (surd_passage_at (passage, place),
                                (SurdRange){ 0, passage->range.end - place }, kind);
}

/* Where the static string @closer next stands, within the passage or after it, or -1. */
gssize surd_passage_find (SurdPassage *passage, const char *closer, gsize from, gboolean *never);

/* Gives the feed all that it lacks before @place. */
void surd_passage_copy (SurdPassage *passage, gsize place);

/* Gives the feed @markup in place of @range, and returns the end of @range. */
gsize surd_passage_substitute (SurdPassage *passage, SurdRange range, const char *markup);

/* If the feed has grown as large as it may, leaves out the rest of the passage as a fault. */
gboolean surd_passage_give_up (SurdPassage *passage, gsize place);
