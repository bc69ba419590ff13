/* How an expression looks from outside, which is what decides the parentheses and signs round it.
 * Private to src/expand. */

#pragma once

#include "expand/surd-content-term.h"
#include "expand/surd-links.h"

typedef enum
{
  SURD_START_OTHER,
  SURD_START_MINUS,
  SURD_START_DIGIT,
  SURD_START_FRACTION,
  SURD_START_NAME, /* of a function such as sin */
} SurdStart;

typedef struct
{
  SurdPrecedence precedence;
  const SurdContent *content; /* its operator, if it has one */
  SurdStart start;
  gboolean is_token;
  gboolean is_word; /* an identifier of several letters, or a power or product with one */
} SurdShape;

SurdShape surd_find_shape (SurdShares *shares, const SurdNode *node);

/* Whether a function such as sin takes this argument without parentheses. */
gboolean surd_shape_follows_name (SurdShape shape);

/* Whether it is a minus sign and then the rest: −3, −x or −2x, but not −2 + x. */
gboolean surd_is_negation (const SurdNode *node);

/* Whether the exponent goes on the function's name, as in sin² x. Only a natural number does, since
 * sin⁻¹ means the inverse. */
gboolean surd_is_power_of_function (const SurdContentTerm *term);
