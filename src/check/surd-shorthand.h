/* Mathematics as it is typed on a line, such as "e^(i\pi)+1=0", read as markup. It has scripts,
 * brackets, and the TeX names of the palette's symbols and structures. Private to src/check and
 * src/convert. */

#pragma once

#include <glib.h>

typedef enum
{
  SURD_SHORTHAND_AS_ONE = 1 << 0,         /* several elements are put in an `mrow` */
  SURD_SHORTHAND_AFTER_OPERATOR = 1 << 1, /* so a sign that it begins with is a prefix */
} SurdShorthandFlags;

/* A template, as surd-structures.h describes, with a slot for whatever is still to come. NULL if
 * @text has an unknown name, or is too long or deep to be shorthand. */
char *surd_shorthand_read (const char *text, SurdShorthandFlags flags);

/* Whether a bracket is still open at its end. */
gboolean surd_shorthand_is_open (const char *text);
