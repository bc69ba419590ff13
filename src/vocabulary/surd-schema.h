/* Which attributes each element takes and what their values may be, in any of MathML 2, 3, 4 and
 * Core. */

#pragma once

#include <glib.h>

typedef enum
{
  SURD_VALUE_KEYWORDS, /* nothing but its keywords */
  SURD_VALUE_TEXT,
  SURD_VALUE_LENGTH,
  SURD_VALUE_PADDING, /* a length that may be an increment, or in units of the content's size */
  SURD_VALUE_COLOR,
  SURD_VALUE_NUMBER,
  SURD_VALUE_INTEGER,
  SURD_VALUE_COUNT, /* an integer that is not negative */
  SURD_VALUE_CHARACTER,
} SurdValueType;

typedef struct
{
  const char *name;
  const char *elements; /* words: names, or ALL, PRESENTATION, TOKEN, CONTENT or STYLE */
  const char *keywords; /* words that it may be, or NULL */
  SurdValueType type;   /* of what else it may be */
  gboolean is_list;     /* of such values, with spaces between */
} SurdAttributeRule;

/* The rules in the order of their names. A name has several where elements differ in its values. */
const SurdAttributeRule *surd_attribute_rules_get (guint *n_rules);

/* NULL if the element does not take the attribute. Both are local names. */
const SurdAttributeRule *surd_attribute_rule_find (const char *element, const char *attribute);

/* Whether any element takes it. */
gboolean surd_is_attribute_name (const char *attribute);

/* Whether it is an element of Content MathML. */
gboolean surd_is_content_name (const char *local_name);

/* Whether @word is among the @words, which have a space between each two. */
gboolean surd_words_contain (const char *words, const char *word);
