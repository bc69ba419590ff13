/* Indents formulas. Only white space that means nothing is changed: that between the children of
 * MathML elements which hold no text. */

#pragma once

#include "document/surd-document.h"
#include "document/surd-patch.h"

/* Empty if there is nothing to change, and NULL if the document is ill-formed. */
SurdPatch *surd_format (SurdDocument *document, const char *line_end);

/* The same for a text, with its own kind of line end. NULL if it is ill-formed. */
char *surd_format_text (const char *text);
