/* What an element's place in its parent does to its style: the rules of MathML Core's user agent
 * stylesheet that select children. */

#pragma once

#include "vocabulary/surd-elements.h"

typedef enum
{
  SURD_PLACE_COMPACT = 1 << 0,  /* math-style: compact */
  SURD_PLACE_CRAMPED = 1 << 1,  /* math-shift: compact */
  SURD_PLACE_FRACTION = 1 << 2, /* math-depth: auto-add */
  SURD_PLACE_SCRIPT = 1 << 3,   /* math-depth: add(1) */
  SURD_PLACE_INDEX = 1 << 4,    /* math-depth: add(2) */
  SURD_PLACE_ACCENT = 1 << 5,   /* font-size: inherit */
  SURD_PLACE_HIDDEN = 1 << 6,   /* display: none */
  SURD_PLACE_FOREIGN = 1 << 7,  /* not MathML, so no rule for an element's name applies */
  SURD_PLACE_IN_GRID = 1 << 8,  /* a row of a table or a cell of a row, which the parent resizes */
  SURD_PLACE_UNDER = 1 << 9,
  SURD_PLACE_OVER = 1 << 10,
  SURD_PLACE_DOTLESS = 1 << 11, /* a lone token under an accent */

  /* Two bits tell what it stands as in a stack of elementary math. */
  SURD_PLACE_STACK_ROW = 1 << 12,
  SURD_PLACE_STACK_DIGIT = 1 << 13,
  SURD_PLACE_STACK_CARRY = SURD_PLACE_STACK_ROW | SURD_PLACE_STACK_DIGIT,
  SURD_PLACE_STACKED = SURD_PLACE_STACK_CARRY, /* the mask */
} SurdPlaceFlags;

/* What the rules ask of a parent. */
typedef struct
{
  SurdElement element;
  gboolean accent;
  gboolean accentunder;
  gboolean has_dotless_base;
  guint first_prescript;  /* the index after that of the first `mprescripts`, or G_MAXUINT */
  guint chosen_child;     /* of `semantics` or `maction` */
  SurdPlaceFlags stacked; /* those bits of its own place */
} SurdParent;

/* @index counts the parent's child elements, hidden ones too. */
SurdPlaceFlags surd_place_in (const SurdParent *parent, guint index);
