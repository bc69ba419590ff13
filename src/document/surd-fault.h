/* One reason why a text is not well-formed XML. */

#pragma once

#include "document/surd-text.h"

typedef enum
{
  SURD_FAULT_OTHER,
  SURD_FAULT_STRAY_LESS_THAN,
  SURD_FAULT_STRAY_AMPERSAND,
  SURD_FAULT_BAD_CHARACTER,
  SURD_FAULT_BAD_TAG,
  SURD_FAULT_UNCLOSED_ELEMENT,
  SURD_FAULT_STRAY_END_TAG,
  SURD_FAULT_WRONG_END_TAG,
  SURD_FAULT_UNCLOSED_SECTION, /* a comment, CDATA section, processing instruction or DOCTYPE */
  SURD_FAULT_UNKNOWN_ENTITY,
  SURD_FAULT_OVER_LIMIT,
} SurdFaultKind;

typedef struct
{
  SurdFaultKind kind;
  SurdRange range; /* what to underline */
  char *message;   /* translated plain text, which may quote the document */
} SurdFault;
