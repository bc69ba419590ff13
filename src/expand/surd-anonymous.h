/* The rows and cells that are made up where a table's markup leaves them out. */

#pragma once

#include "expand/surd-expansion.h"

/* For an `mtable` or a row. NULL if its children are all of the right kind. With @as_mathml_1, each
 * of the others has a row or cell to itself, and `mlabeledtr` is a row. */
SurdExpansion *surd_expand_anonymous_table_parts (const SurdNode *node, gboolean as_mathml_1);
