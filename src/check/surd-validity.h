/* Whether an attribute's value is one that its rule allows. */

#pragma once

#include "document/surd-node.h"
#include "vocabulary/surd-schema.h"

/* Whether @text is valid as the whole value, or as one item of a list. */
gboolean surd_is_valid_item (const SurdAttributeRule *rule, const char *text);

/* The part of @value that is not valid, or NULL. */
char *surd_find_bad_item (const SurdAttributeRule *rule, const char *value);

/* A translated sentence on what is valid. Not for a rule that takes any text. */
char *surd_describe_values (const SurdAttributeRule *rule);

/* @name without its prefix, if that is the element's own. */
const char *surd_attribute_get_own_name (const SurdNode *node, const char *name);

/* Whether it is of another vocabulary, or one that the web allows on any element. */
gboolean surd_attribute_is_open_ended (const char *name);
