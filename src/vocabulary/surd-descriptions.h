/* One line on each element, attribute and character, and whether MathML Core has it. All names
 * are local, and all lines are translated plain text. */

#pragma once

#include <glib.h>

/* NULL if MathML has no such element. */
char *surd_describe_element (const char *element);

/* NULL if the element does not take the attribute. */
const char *surd_describe_attribute (const char *element, const char *attribute);

/* Such as "U+2211 N-ARY SUMMATION". */
char *surd_describe_characters (const char *characters);

gboolean surd_core_has_element (const char *element);
gboolean surd_core_has_attribute (const char *element, const char *attribute);

/* The sentence that says whether Core has something. */
const char *surd_describe_support (gboolean is_in_core);
