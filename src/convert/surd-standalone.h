/* A formula, or a part of one, as a document of its own that any program can read.
 *
 * The result is well-formed XML with no declaration, even from an HTML page: a `math` element in
 * MathML's namespace, with no prefix on any element, no entity but XML's own, and each namespace
 * that it uses declared. It keeps the source's line breaks. Where the source is ill-formed, it has
 * what the tree has. */

#pragma once

#include "document/surd-document.h"

/* @node is one of the document's formulas, or any element within one. Comments are left out. */
char *surd_standalone_from_node (SurdDocument *document, const SurdNode *node);

/* The same for the children from @first to the one before @end. Rows and cells get a table. */
char *
surd_standalone_from_run (SurdDocument *document, const SurdNode *parent, guint first, guint end);

/* If @text is one well-formed `math`, with at most a prolog and comments round it: that formula,
 * with the comments within it. Else NULL. */
char *surd_read_lone_formula (const char *text);
