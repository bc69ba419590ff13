/* The thin spaces that TeX puts round the name of a function, as in "2 sin x". MathML writes that
 * with an invisible operator, which has no space of its own. Private to src/layout. */

#pragma once

#include "style/surd-styled.h"

/* The space before the child of @row at @index, in pixels. */
double surd_function_space_before (const SurdStyled *row, guint index);
