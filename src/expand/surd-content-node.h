/* What one element of content markup is, as far as that shows without reading its arguments. */

#pragma once

#include "document/surd-node.h"
#include "vocabulary/surd-content.h"

/* The row of the element itself, or NULL if it is not content markup. */
const SurdContent *surd_find_content (const SurdNode *node);

gboolean surd_is_content_named (const SurdNode *node, const char *name);

/* The row of the operator or constant that @node is, as an element or a `csymbol`; or NULL. */
const SurdContent *surd_find_operator (const SurdNode *node);

/* The operator of an application, or the container that @node is; or NULL. */
const SurdContent *surd_peek_operator (const SurdNode *node);

/* What is within any qualifiers, `fn` and `semantics`. */
const SurdNode *surd_unwrap (const SurdNode *node);

gboolean surd_are_same_identifier (const SurdNode *a, const SurdNode *b);

/* The value of a small natural number, else -1. */
int surd_read_count (const SurdNode *node);
