/* What the XML parser is given to read, and the way back from there to the text. Private to
 * src/document.
 *
 * The feed is stretches of the text with a short stand-in for each run of elements between them
 * that need not be parsed again. Entities are expanded and the prolog is left out here, so libxml2
 * never meets a DTD, and a file cannot make it load or expand anything. */

#pragma once

#include "document/surd-damage.h"
#include "document/surd-doctype.h"
#include "document/surd-node.h"

/* The feed ends with this tag, which closes the element that the parser is first given. Anywhere
 * else it is a fault that ends all the open elements. */
#define SURD_LAST_TAG "</_>"

/* A run of siblings that an edit has not touched. */
typedef struct
{
  SurdNode *parent;
  guint first;
  guint n_nodes;
  SurdRange range;
  SurdNode *stand_in; /* where the parser met it */
} SurdHole;

/* A part of the feed with one origin. */
typedef struct
{
  gsize fed;         /* where it starts in the feed */
  gsize source;      /* and in the text */
  gboolean verbatim; /* else all of it comes from the one place */
  SurdHole *hole;
} SurdSegment;

typedef struct
{
  GString *bytes;
  GArray *segments;
  guint last_found; /* the parser goes through them in order */
  const SurdDoctype *doctype;
  GArray *damages;
  gsize expansion_budget;
  gboolean is_cut_short; /* so an end tag that is not in it may yet be in the text */
} SurdFeed;

/* Faults are added to @damages, by those who fill the feed and by the parser. */
void surd_feed_init (SurdFeed *feed, const SurdDoctype *doctype, GArray *damages);
void surd_feed_clear (SurdFeed *feed);

/* @bytes are those that the text has at @source. */
void surd_feed_add_verbatim (SurdFeed *feed, const char *bytes, SurdRange source);

void surd_feed_add_hole (SurdFeed *feed, SurdHole *hole);

/* Adds markup that is not in the text, at the place @source. */
void surd_feed_add_markup (SurdFeed *feed, const char *markup, gsize source);

const SurdSegment *surd_feed_find_segment (SurdFeed *feed, gsize fed);

/* The part of the text that a part of the feed came from. */
SurdRange surd_feed_map (SurdFeed *feed, SurdRange fed);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdFeed, surd_feed_clear)
