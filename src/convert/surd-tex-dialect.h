/* Rewrites a formula in the MathML that pandoc reads without loss. Private to src/convert.
 *
 * Where pandoc would drop a notation, the name of its TeX command goes through in a number, whose
 * text pandoc copies. */

#pragma once

#include <glib.h>

/* @formula is as surd-standalone.h writes it. NULL if it is ill-formed. */
char *surd_tex_dialect_write (const char *formula);

/* Makes commands of the names in what pandoc wrote. */
char *surd_tex_dialect_finish (const char *tex);
