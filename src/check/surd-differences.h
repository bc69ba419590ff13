/* What a reader would see to be different between two profiles' layouts of one formula. Each
 * difference is laid at the element that causes it, and not at those that only move with it. */

#pragma once

#include "layout/surd-layout.h"

typedef enum
{
  SURD_DIFFERENCE_DRAWN, /* something is drawn in one and not in the other */
  SURD_DIFFERENCE_SCHEMA,
  SURD_DIFFERENCE_CHARACTER,
  SURD_DIFFERENCE_SLANT,
  SURD_DIFFERENCE_COLOR,
  SURD_DIFFERENCE_FONT_SIZE,
  SURD_DIFFERENCE_DISPLAY_STYLE,
  SURD_DIFFERENCE_LIMITS,
  SURD_DIFFERENCE_STRETCH,
  SURD_DIFFERENCE_SPACING,
  SURD_DIFFERENCE_ALIGNMENT,
  SURD_DIFFERENCE_POSITION,
  SURD_DIFFERENCE_LINE_BREAK,
  SURD_N_DIFFERENCE_KINDS
} SurdDifferenceKind;

/* The sentences are translated, and are plain text. */
typedef struct
{
  const SurdNode *element; /* valid until the document's next edit */
  SurdDifferenceKind kind;
  char *effect; /* what the reader sees */
  char *cause;  /* NULL in a formula that is too large to search for it */
} SurdDifference;

/* The SurdDifferences in @document's formula at @index, in document order. The layouts are of
 * @document, and their options differ in the profile alone. */
GArray *
surd_find_differences (SurdDocument *document, guint index, SurdLayout *one, SurdLayout *other);

/* A translated word or two. */
const char *surd_difference_kind_get_title (SurdDifferenceKind kind);
