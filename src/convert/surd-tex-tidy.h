/* Makes pandoc's MathML what an author would have written. Private to src/convert. */

#pragma once

#include <glib.h>

/* Formatted MathML Core, or NULL if @math is ill-formed. */
char *surd_tidy_pandoc_markup (const char *math);
