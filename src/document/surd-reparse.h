/* Parses again the parts of a text that edits have touched. Private to src/document.
 *
 * Only the dirty ranges and the tags of the elements that touch them go to the parser. Each run of
 * other siblings is a hole, whose nodes are moved into the new tree as they are. So changing the
 * attribute of a large table, or putting an mrow round it, parses a few tags. */

#pragma once

#include "document/surd-damage.h"
#include "document/surd-doctype.h"
#include "document/surd-tree.h"

typedef struct
{
  SurdText *text;
  SurdDoctype doctype;
  SurdTree tree;
  gsize bytes_parsed;
} SurdSource;

/* Parses the content of @node, where @dirty (SurdRange, which this sorts and may add to) is all
 * that is to be read anew, and returns the damage that it finds. The tree is changed only if there
 * is none, or with @recover, which is for the root alone. */
GArray *surd_reparse (SurdSource *source, SurdNode *node, GArray *dirty, gboolean recover);
