/* What the text and attributes of a `cn` say: MathML 3, 4.2.1. Private to src/expand. */

#pragma once

#include "expand/surd-content-node.h"

typedef struct
{
  SurdNotation notation; /* NUMBER, CONSTANT, FRACTION, CARTESIAN, POLAR or SCIENTIFIC */
  char *parts[2];        /* without their minus signs; the second may be NULL */
  gboolean is_negative[2];
  const char *base;    /* NULL for ten */
  gboolean has_markup; /* then it is drawn as its children are */
  gboolean is_invalid;
} SurdNumber;

void surd_number_read (SurdNumber *number, const SurdNode *cn);
void surd_number_clear (SurdNumber *number);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdNumber, surd_number_clear)
