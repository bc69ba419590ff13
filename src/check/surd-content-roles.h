/* The part that an element plays in a content expression. Private to src/check and src/convert.
 *
 * This reads the markup as the specification has it, in order to judge or rewrite it. src/expand
 * reads it more freely, since it has to draw whatever an author is likely to have meant. */

#pragma once

#include "expand/surd-content-node.h"

/* Whether it is a MathML element with one of these local @names, which have spaces between. */
gboolean surd_node_is_among (const SurdNode *node, const char *names);

/* Whether its first child is applied to the others. */
gboolean surd_node_is_application (const SurdNode *node);

/* What an application applies, be it an element or a symbol, or else what a container makes. NULL
 * if that is not known. */
const SurdContent *surd_content_find_operator (const SurdNode *node);

/* The qualifier that the child @index is, or 0. */
SurdQualifiers surd_content_get_qualifier (const SurdNode *node, guint index);
