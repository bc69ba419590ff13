/* An element as a profile sees it: its style, the children that are drawn, and whether it is an
 * embellished operator. This is what layout takes in. */

#pragma once

#include "document/surd-node.h"
#include "style/surd-style.h"
#include "vocabulary/surd-operators.h"

/* The properties of an `mo`, which hold for every embellished operator that it is the core of. */
typedef struct
{
  SurdForm form;
  SurdOperatorFlags flags;
  gboolean stretches_inline;
  double lspace; /* in pixels */
  double rspace;
} SurdOperator;

typedef struct _SurdStyled SurdStyled;

struct _SurdStyled
{
  const SurdNode *node;
  SurdStyle style;
  SurdStyled *core; /* the core operator, if this is an embellished operator */
  guint n_boxes;    /* in this subtree */
  guint space_like : 1;
};

/* NULL unless it is an embellished operator. */
const SurdOperator *surd_styled_get_operator (const SurdStyled *styled);
