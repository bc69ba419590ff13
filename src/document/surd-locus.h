/* What is at a place in a text that need not be well-formed. The tree says which element the place
 * is in, and the text near the place says the rest, so the cost does not grow with the document. */

#pragma once

#include "document/surd-document.h"

/* A place is between two bytes, as a cursor is: "|" in the examples. */
typedef enum
{
  SURD_LOCUS_TEXT,            /* <mi>x|</mi>, and just outside any markup */
  SURD_LOCUS_START_NAME,      /* <|, <m|i> */
  SURD_LOCUS_IN_TAG,          /* <mi |>, <mi a="b"|>, <mi/|>, </mi |> */
  SURD_LOCUS_ATTRIBUTE_NAME,  /* <mi a|>, <mi |a="b"> */
  SURD_LOCUS_ATTRIBUTE_VALUE, /* <mi a="|">, <mi a=|> */
  SURD_LOCUS_END_NAME,        /* </|, </m|i> */
  SURD_LOCUS_REFERENCE,       /* &|, &al|pha; in text or in a value */
  SURD_LOCUS_SECTION,         /* a comment, CDATA, instruction, DOCTYPE, or a script in HTML */
} SurdLocusKind;

/* A range that does not apply is { 0, 0 }. Names are as written, with any prefix. */
typedef struct
{
  SurdLocusKind kind;

  /* The name that the place touches, a reference from its "&" to any ";", or else the run of
   * characters between white space and markup. It may be empty. */
  SurdRange word;

  SurdRange tag; /* one that has no ">" ends at the next "<" */
  SurdRange name;
  gboolean is_end;
  gboolean is_finished; /* the tag has its ">" */
  gboolean is_empty;    /* and a "/" before that */

  SurdRange attribute; /* its name */
  SurdRange value;     /* within any quotes */
  char quote;          /* 0 where there is none */
  gboolean value_is_closed;

  /* The name in the start tag of the innermost open element. That is the parent of a start tag,
   * and what an end tag ought to close. */
  SurdRange open;

  /* The innermost element round the place whose tags are sound, or the root. It is the open one
   * unless the text in it is ill-formed or is HTML. Dies at the next edit. */
  const SurdNode *container;
} SurdLocus;

SurdLocus surd_locus_find (SurdDocument *document, gsize byte);

/* Finds the name in the other tag of the element, where @locus is in a tag that has one. */
gboolean surd_locus_find_partner (SurdDocument *document, const SurdLocus *locus, SurdRange *name);

/* Whether an end tag is missing for the start tag that @locus is in, finished or not. Elsewhere,
 * whether one is for the open element. */
gboolean surd_locus_lacks_end_tag (SurdDocument *document, const SurdLocus *locus);
