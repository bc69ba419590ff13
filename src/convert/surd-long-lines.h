/* Breaks the very long lines of minified XML or HTML, without changing what it shows. */

#pragma once

#include <glib.h>

/* In bytes. A text view lays out a whole line for each key, which beyond this can be felt. */
#define SURD_LONG_LINE 20000

gboolean surd_has_long_line (const char *text);

/* Only adds @line_end, and only to long lines. It goes between two tags where white space means
 * nothing. In running text it goes before a tag's ">" instead. Tokens, preformatted text, scripts,
 * comments, CDATA sections and attribute values are left whole, so a long line may remain. */
char *surd_break_long_lines (const char *text, const char *line_end);
