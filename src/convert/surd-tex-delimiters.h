/* Finds where formulas begin and end in TeX as people write and copy it. What they mean is
 * pandoc's business. Private to src/convert. */

#pragma once

#include <glib.h>

/* A LaTeX document of the macro definitions in @tex and of its formulas, each a paragraph. @tex is
 * one bare formula, or any number in $…$, $$…$$, \(…\), \[…\] or a display environment. Any other
 * text is an error, since pandoc would pass it over. */
char *surd_tex_delimit (const char *tex, guint *n_formulas, GError **error);
