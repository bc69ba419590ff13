/* Moves ranges along with the text when it is edited. Private to src/document. */

#pragma once

#include "document/surd-node.h"

typedef struct
{
  SurdRange replaced;
  gsize length; /* of what replaces it */
} SurdShift;

/* What is inserted at either end of a range stays outside it. What is left of a range whose end is
 * deleted touches the edit. */
SurdRange surd_shift_follow (const SurdShift *shift, SurdRange range);

/* Moves every node, and puts in doubt the tags that the edit cuts. */
void surd_shift_tree (const SurdShift *shift, SurdNode *root);
