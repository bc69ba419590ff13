/* Where a number, a name or an operator ends in plain text. Private to src/check and src/convert.
 */

#pragma once

#include <glib.h>

/* The length of the name of a function, such as "sinh", at the start of @text; or 0. */
gsize surd_measure_function_name (const char *text);

/* The end of the token that @text begins with, whose element is stored in @name. */
const char *surd_skip_token (const char *text, const char **name);
