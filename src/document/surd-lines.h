/* The lines of a text and their indentation. Each function reads only what is near @place. */

#pragma once

#include "document/surd-text.h"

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
