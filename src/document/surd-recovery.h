/* Says in plain words why libxml2 stopped, and finds where it can go on. Private to src/document.
 *
 * libxml2's own recovery closes an element at any end tag and differs from release to release, so
 * the parser is started afresh after each fault. */

#pragma once

#include "document/surd-builder.h"
#include "document/surd-feed.h"

typedef struct
{
  gsize read; /* the end of the last tag or section that was sound, in the feed */
  gsize stop; /* how far libxml2 had got */
  int code;   /* an xmlParserErrors */
} SurdXmlError;

/* Adds any damage to the feed's, gives @builder what can be saved, and returns a later place in the
 * feed. There is no damage if the parser only met the end of an element opened before its start. */
gsize surd_recover (SurdFeed *feed, SurdBuilder *builder, const SurdXmlError *error);

/* Ends the @count innermost open elements at @place in the text, with a damage for each. */
void surd_close_unclosed (SurdFeed *feed, SurdBuilder *builder, guint count, gsize place);
