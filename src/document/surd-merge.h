/* Brings a tree up to date with a newly parsed one, keeping the nodes that come out the same.
 * Private to src/document. */

#pragma once

#include "document/surd-feed.h"
#include "document/surd-tree.h"

/* Gives @node the content of @holder, with the nodes of each hole in place of its stand-in, and
 * frees the rest of @holder. All that changes takes the tree's revision, and so do its ancestors.
 */
void surd_merge (SurdTree *tree, SurdNode *node, SurdNode *holder, GArray *holes);
