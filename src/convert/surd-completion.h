/* What may be written at a cursor, in a text that need not be well-formed. */

#pragma once

#include "document/surd-document.h"
#include "vocabulary/surd-structures.h"

#define SURD_OFFER_MATRIX_SIZE 2

/* Exactly one of the text, the template and the structure is set. */
typedef struct
{
  char *label;
  const char *name;  /* of a symbol or structure, translated; or NULL */
  char *glyph;       /* or NULL */
  char *description; /* or NULL */
  gboolean is_outside_core;

  char *text;
  int cursor;        /* where it goes, in characters from the end of the text */
  gboolean leads_on; /* to more offers there */

  char *template; /* as surd-structures.h describes */
  const SurdStructure *structure;
} SurdOffer;

typedef struct
{
  GPtrArray *offers; /* the best first; it may be empty */
  SurdRange range;   /* what an offer replaces */

  /* The template for any shorthand at the start of the range, which goes in before a template or a
   * structure. */
  char *lead;

  gboolean is_shorthand; /* the offers are readings of it */
} SurdCompletion;

/* The markup round the formulas is another language's, so little is offered there unless the user
 * has asked for it. */
SurdCompletion *surd_complete (SurdDocument *document, gsize cursor, gboolean is_asked_for);
void surd_completion_free (SurdCompletion *completion);

/* What it writes, with any slots left empty. */
char *surd_offer_dup_markup (const SurdOffer *offer);

/* The offer that stands for one of an earlier completion, or NULL. */
const SurdOffer *surd_completion_renew (const SurdCompletion *completion, const SurdOffer *earlier);

/* A line on the element, attribute or reference whose name has the character at @byte, or NULL. */
char *surd_describe_place (SurdDocument *document, gsize byte);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdCompletion, surd_completion_free)
