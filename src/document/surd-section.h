/* The parts of a text in which markup has no meaning: comments, CDATA sections and processing
 * instructions, and the DOCTYPE. */

#pragma once

#include "document/surd-text.h"

#define SURD_DOCTYPE_OPENER "<!DOCTYPE"

typedef enum
{
  SURD_SECTION_COMMENT,
  SURD_SECTION_CDATA,
  SURD_SECTION_INSTRUCTION,
  SURD_N_SECTION_KINDS
} SurdSectionKind;

typedef struct
{
  const char *opener;
  const char *closer;
} SurdSectionDelimiters;

extern const SurdSectionDelimiters surd_section_delimiters[SURD_N_SECTION_KINDS];

typedef struct
{
  SurdSectionKind kind;
  SurdRange range;    /* with its delimiters */
  gboolean is_closed; /* else it takes in all that there is to read */
} SurdSection;

/* These read only the part @range of @text, and return FALSE if no section begins at its start.
 * The first does not look for the end. */
gboolean surd_section_identify (const char *text, SurdRange range, SurdSectionKind *kind);
gboolean surd_section_read (const char *text, SurdRange range, SurdSection *section);

/* Finds the first section in @rest, and moves the start of @rest past it. */
gboolean surd_section_next (const char *text, SurdRange *rest, SurdSection *section);

/* Whether a DOCTYPE, in any case, begins at the start of @range. */
gboolean surd_is_doctype (const char *text, SurdRange range);

/* Moves the start of @rest past the DOCTYPE there, and returns whether that has its ">". It gives
 * up at the first element, so that a half-typed one does not cost a scan of the text. */
gboolean surd_skip_doctype (const char *text, SurdRange *rest);
