/* The indices by which the command line names a formula's elements: from 0, in document order. */

#pragma once

#include "layout/surd-layout.h"

typedef struct
{
  GPtrArray *nodes;
  GHashTable *indices;
} SurdNumbering;

void surd_numbering_init (SurdNumbering *numbering, const SurdNode *formula);
void surd_numbering_clear (SurdNumbering *numbering);

/* -1 for a node outside the formula. */
int surd_numbering_find (const SurdNumbering *numbering, const SurdNode *node);

/* Complains and returns NULL if there is no such element, or it is not drawn. */
const SurdBox *
surd_numbering_find_box (const SurdNumbering *numbering, SurdLayout *layout, int index);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdNumbering, surd_numbering_clear)
