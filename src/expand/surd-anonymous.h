/* The rows and cells that CSS makes up where a table's markup leaves them out. */

#pragma once

#include "expand/surd-expansion.h"

/* For an `mtable` or an `mtr`. NULL if its children are all of the right kind. */
SurdExpansion *surd_expand_anonymous_table_parts (const SurdNode *node);
