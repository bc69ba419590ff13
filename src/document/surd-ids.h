/* Finds a document's elements by their `id` or `xml:id`. */

#pragma once

#include "document/surd-node.h"

/* Its `id`, or else its `xml:id`, or NULL. */
const char *surd_node_get_id (const SurdNode *node);

/* Maps each id within @root to the first element that has it, until the next edit. An element whose
 * `id` is taken is added to @repeats, unless that is NULL. */
GHashTable *surd_ids_collect (const SurdNode *root, GPtrArray *repeats);

/* The element that @reference names, with or without a "#"; or NULL. */
const SurdNode *surd_ids_find (GHashTable *ids, const char *reference);
