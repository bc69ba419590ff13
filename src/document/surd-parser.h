/* Reads a feed with libxml2. Private to src/document. */

#pragma once

#include "document/surd-feed.h"
#include "document/surd-tree.h"

/* Parses @feed as the content of @parent, which ends at @end, in the namespaces in force there.
 * Returns a node that holds what was read, as surd_builder_finish() does. Faults are added to the
 * feed's damages; without @recover, reading stops at the first. */
SurdNode *
surd_parse (SurdFeed *feed, SurdTree *tree, SurdNode *parent, gsize end, gboolean recover);

/* Appends the declarations in force within @node, the innermost first, as attributes of a tag. */
void surd_append_namespaces (GString *tag, const SurdNode *node);

/* The number of elements that @node is or is within. */
guint surd_count_levels (const SurdNode *node);
