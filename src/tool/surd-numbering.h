/* The indices by which the command line names a formula's elements: from 0, in document order. */

#pragma once

#include "document/surd-node.h"

typedef struct
{
  GPtrArray *nodes;
  GHashTable *indices;
} SurdNumbering;

void surd_numbering_init (SurdNumbering *numbering, const SurdNode *formula);
void surd_numbering_clear (SurdNumbering *numbering);

/* -1 for a node outside the formula. */
int surd_numbering_find (const SurdNumbering *numbering, const SurdNode *node);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdNumbering, surd_numbering_clear)
