/* Applies a rule to each element of some markup, until it has no more to change. */

#pragma once

#include "document/surd-markup.h"

/* Adds edits within @node's own range, if any. @text is all the markup. */
typedef void SurdRewritingRule (SurdPatch *patch, const char *text, const SurdNode *node);

/* NULL if @markup is ill-formed. An element is not visited in a turn that edits one round it. */
char *surd_rewrite_elements (const char *markup, SurdRewritingRule *rule);
