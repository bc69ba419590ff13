/* The lines of a text: their ends and their indentation. A function that is given a @place reads
 * only what is near it. */

#pragma once

#include "document/surd-text.h"

/* How many there are of each kind. */
typedef struct
{
  gsize n_lf;
  gsize n_crlf;
  gsize n_cr;
} SurdLineEnds;

/* Adds those of @text, which is not cut within a CR LF. */
void surd_line_ends_count (SurdLineEnds *counts, const char *text, gsize length);

/* The commonest, which new lines take; or "\n" if there is none. Static. */
const char *surd_line_ends_get_usual (const SurdLineEnds *counts);
const char *surd_find_line_end (const char *text);

/* Whether only spaces and tabs stand before @place on its line, or after it. */
gboolean surd_text_starts_line (const SurdText *text, gsize place);
gboolean surd_text_ends_line (const SurdText *text, gsize place);

gboolean surd_text_is_on_one_line (const SurdText *text, SurdRange range);

/* That of the line that @place is on, as far as @place. */
SurdRange surd_text_get_indentation (const SurdText *text, gsize place);

/* One level of indentation: the nearest step inwards from one line of tags to the next, or else two
 * spaces. With @may_be_empty, a child that is level with its parent counts as such a step. */
char *surd_dup_indent_unit (const char *text, gsize length, gsize place, gboolean may_be_empty);
char *surd_text_dup_indent_unit (SurdText *text, gsize place, gboolean may_be_empty);
