/* Makes plain text into tokens, for a fix. Private to src/check. */

#pragma once

#include "document/surd-node.h"

/* Markup for @text as shorthand (surd-shorthand.h), or else as prose. With @as_one, several are put
 * in an `mrow`. */
char *surd_tokenize (const SurdNode *beside, const char *text, gboolean as_one);
