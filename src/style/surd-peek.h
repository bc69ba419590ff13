/* What an element's children will turn out to be, where their style depends on that and so it must
 * be read from the markup beforehand. */

#pragma once

#include "style/surd-defaults.h"

/* Whether @script is an embellished operator whose core is an accent: MathML 3, section 3.4.5.2. */
gboolean surd_peek_is_accent (const SurdNode *script, const SurdDefaults *defaults);

/* Whether it is a token, perhaps within rows that hold nothing else. */
gboolean surd_peek_is_lone_token (const SurdNode *node);
