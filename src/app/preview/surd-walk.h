/* Moves from a box to its relatives. Boxes with no element of their own are passed through. */

#pragma once

#include "layout/surd-box.h"

typedef enum
{
  SURD_WALK_TO_PARENT,
  SURD_WALK_TO_CHILD, /* the first */
  SURD_WALK_LEFT,     /* to the previous sibling, or the next where the parent runs right to left */
  SURD_WALK_RIGHT,
} SurdWalk;

/* NULL if there is no such box. */
const SurdBox *surd_walk (const SurdBox *box, SurdWalk walk);
