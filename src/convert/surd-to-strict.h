/* The Strict Content MathML transformation: MathML 3, 4.6. */

#pragma once

#include "check/surd-problem.h"
#include "document/surd-document.h"

/* Rewrites each outermost content expression that meets @scope, and leaves all other bytes alone.
 * What has no strict form stays as it is, and is added to @left, if that is given, as a
 * SurdProblem. */
SurdPatch *surd_convert_to_strict (SurdDocument *document, SurdRange scope, GArray *left);
