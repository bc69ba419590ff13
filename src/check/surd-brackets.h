/* Brackets and bars, and their pairs in a line of shorthand. Private to src/check. */

#pragma once

#include <glib.h>

#define SURD_OPENING_BRACKETS "([{⟨⌈⌊⟦"
#define SURD_CLOSING_BRACKETS ")]}⟩⌉⌋⟧"

/* A bar counts as one. */
gboolean surd_is_opening_bracket (const char *text);

/* The one that closes that at @open, or NULL if there is none before @end. Any kind closes
 * any other, as in an interval. */
const char *surd_find_closing_bracket (const char *open, const char *end);
