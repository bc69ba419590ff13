/* The part that an element plays in a content expression. Private to src/check and src/convert. */

#pragma once

#include "document/surd-node.h"
#include "vocabulary/surd-content.h"

/* NULL unless it is an element of Content MathML. */
const SurdContent *surd_content_of (const SurdNode *node);

/* Whether it is a MathML element with one of these local @names, which have spaces between. */
gboolean surd_node_is_among (const SurdNode *node, const char *names);

/* Whether its first child is applied to the others. */
gboolean surd_node_is_application (const SurdNode *node);

/* What an application applies, be it an element or a symbol, or else what a container makes. NULL
 * if that is not known. */
const SurdContent *surd_content_find_operator (const SurdNode *node);

/* The qualifier that the child @index is, or 0. */
SurdQualifiers surd_content_get_qualifier (const SurdNode *node, guint index);

/* The characters before the child @index, or after them all. NULL if they are white space. */
const char *surd_node_get_gap_characters (const SurdNode *node, guint index);
