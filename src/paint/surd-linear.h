/* A formula as one line of plain text, such as "x = (−b ± √(b² − 4ac))/(2a)", for those who cannot
 * see it. The text has symbols and no words of its own, so it suits any language. */

#pragma once

#include "layout/surd-box.h"

/* What is drawn in @box, in at most @max_length characters. One that is cut short ends in an
 * ellipsis. The cost follows @max_length, and not the size of the formula. */
char *surd_linear_from_box (const SurdBox *box, guint max_length);

/* The same, unless the box's element has an `alttext` to give in its place. */
char *surd_linear_get_alternative (const SurdBox *box, guint max_length);
