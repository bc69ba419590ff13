/* The inspector's words for elements and operators. All are plain text. */

#pragma once

#include "style/surd-styled.h"

const char *surd_wording_for_name (const SurdNode *element);

/* The name, then the start of a token's text with its invisible characters spelled out. */
char *surd_wording_for_element (const SurdNode *element);

/* The text of a core operator, with its code point if it is one character. */
char *surd_wording_for_core (const SurdNode *core);

char *surd_wording_for_properties (SurdOperatorFlags flags);
