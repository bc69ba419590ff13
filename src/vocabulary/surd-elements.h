/* The elements of MathML, and what is known of each. */

#pragma once

#include <glib.h>

typedef enum
{
  SURD_ELEMENT_UNKNOWN,
  SURD_ELEMENT_A,
  SURD_ELEMENT_ANNOTATION,
  SURD_ELEMENT_ANNOTATION_XML,
  SURD_ELEMENT_MACTION,
  SURD_ELEMENT_MALIGNGROUP,
  SURD_ELEMENT_MALIGNMARK,
  SURD_ELEMENT_MATH,
  SURD_ELEMENT_MENCLOSE,
  SURD_ELEMENT_MERROR,
  SURD_ELEMENT_MFENCED,
  SURD_ELEMENT_MFRAC,
  SURD_ELEMENT_MGLYPH,
  SURD_ELEMENT_MI,
  SURD_ELEMENT_MLABELEDTR,
  SURD_ELEMENT_MLONGDIV,
  SURD_ELEMENT_MMULTISCRIPTS,
  SURD_ELEMENT_MN,
  SURD_ELEMENT_MO,
  SURD_ELEMENT_MOVER,
  SURD_ELEMENT_MPADDED,
  SURD_ELEMENT_MPHANTOM,
  SURD_ELEMENT_MPRESCRIPTS,
  SURD_ELEMENT_MROOT,
  SURD_ELEMENT_MROW,
  SURD_ELEMENT_MS,
  SURD_ELEMENT_MSCARRIES,
  SURD_ELEMENT_MSCARRY,
  SURD_ELEMENT_MSGROUP,
  SURD_ELEMENT_MSLINE,
  SURD_ELEMENT_MSPACE,
  SURD_ELEMENT_MSQRT,
  SURD_ELEMENT_MSROW,
  SURD_ELEMENT_MSTACK,
  SURD_ELEMENT_MSTYLE,
  SURD_ELEMENT_MSUB,
  SURD_ELEMENT_MSUBSUP,
  SURD_ELEMENT_MSUP,
  SURD_ELEMENT_MTABLE,
  SURD_ELEMENT_MTD,
  SURD_ELEMENT_MTEXT,
  SURD_ELEMENT_MTR,
  SURD_ELEMENT_MUNDER,
  SURD_ELEMENT_MUNDEROVER,
  SURD_ELEMENT_NONE,
  SURD_ELEMENT_SEMANTICS,
  SURD_N_ELEMENTS
} SurdElement;

typedef enum
{
  SURD_ELEMENT_IN_CORE = 1 << 0,
  SURD_ELEMENT_IS_TOKEN = 1 << 1,        /* draws its text */
  SURD_ELEMENT_IS_GROUPING = 1 << 2,     /* MathML Core's "grouping elements" */
  SURD_ELEMENT_IS_SCRIPTED = 1 << 3,     /* MathML Core's "scripted elements" */
  SURD_ELEMENT_INFERS_ROW = 1 << 4,      /* it is not grouping, but its children make one row */
  SURD_ELEMENT_IS_PRESENTATION = 1 << 5, /* of MathML 3's chapter 3, and not in Core */
  SURD_ELEMENT_IS_EMPTY = 1 << 6,
} SurdElementFlags;

typedef struct
{
  const char *name;
  SurdElementFlags flags;
  guint n_arguments; /* the children that it requires, or 0 where the number is free */
} SurdElementInfo;

SurdElement surd_element_from_name (const char *local_name);

extern const SurdElementInfo surd_elements[SURD_N_ELEMENTS];

static inline const SurdElementInfo *
surd_element_get_info (SurdElement element)
{
  return &surd_elements[element];
}

static inline gboolean
surd_element_is_table_row (SurdElement element)
{
  return element == SURD_ELEMENT_MTR || element == SURD_ELEMENT_MLABELEDTR;
}

static inline gboolean
surd_element_is (SurdElement element, SurdElementFlags any_of)
{
  return (surd_element_get_info (element)->flags & any_of) != 0;
}
