/* The presentation markup that content markup is drawn as: MathML 3, chapter 4. An element's
 * expansion depends on its own subtree alone, and on the targets of any `share` there. */

#pragma once

#include "expand/surd-expansion.h"
#include "expand/surd-links.h"

gboolean surd_node_is_content (const SurdNode *node);

/* `mi` or `mn` for a content token that is drawn as that with no expansion, as most are. Else the
 * unknown element. */
SurdElement surd_find_plain_token (const SurdNode *node);

/* An `mrow`, for any other content element. NULL if @node is not content markup. */
SurdExpansion *surd_expand_content (const SurdNode *node, SurdShares *shares);

/* Whether @node is a `math` of several applications and nothing else, as a CellML component's
 * equations are. Side by side they would read as one. */
gboolean surd_is_statement_list (const SurdNode *node);

/* The same `math`, with a row of a table for each. NULL if it is no such list. */
SurdExpansion *surd_expand_statement_list (const SurdNode *node);
