/* What the parser must know before libxml2 has read that far, from a quick look at the tags of a
 * feed. Private to src/document. */

#pragma once

#include "document/surd-feed.h"

/* Whether the feed has more start tags than SURD_MAX_ELEMENTS; if so, @first_over is the first of
 * those that are too many. */
gboolean surd_has_too_many_elements (const SurdFeed *feed, SurdRange *first_over);

/* Blanks out the attributes of each tag past SURD_MAX_ATTRIBUTES_IN_TAG, and adds a damage for it.
 * libxml2 compares every pair of them before it tells of the tag. */
void surd_trim_crowded_tags (SurdFeed *feed);

/* The set of the places where a `math` starts that no end tag closes. */
GHashTable *surd_find_unclosed_formulas (const SurdFeed *feed);

/* The end of the element that starts at @start. One that is not closed ends with the formula round
 * it, which is at the next `math` if @formula_is_unclosed. */
gsize surd_find_element_end (const SurdFeed *feed, gsize start, gboolean formula_is_unclosed);
