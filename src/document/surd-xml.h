/* Gives a passage of XML to the feed, mending faults in its lexical form. Private to
 * src/document. */

#pragma once

#include "document/surd-passage.h"

/* Returns the end of the passage; or, if a comment or the like begins within it and ends after it,
 * the place where that ends, and then the feed is of no use. */
gsize surd_feed_xml (SurdPassage *passage);
