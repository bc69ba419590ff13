/* Makes plain text into tokens. Private to src/check and src/convert. */

#pragma once

#include "document/surd-node.h"

/* The length of the name of a function, such as "sinh", at the start of @text; or 0. */
gsize surd_measure_function_name (const char *text);

/* The end of the token that @text begins with, whose element is stored in @name. */
const char *surd_skip_token (const char *text, const char **name);

/* Markup for @text as numbers, names and operators, or as prose. With @as_one, several are put in
 * an `mrow`. */
char *surd_tokenize (const SurdNode *beside, const char *text, gboolean as_one);
