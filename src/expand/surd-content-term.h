/* A content element read as an operator with its arguments and qualifiers. Strict markup is read
 * into the same shape as the markup that it comes from (MathML 3, 4.6). Private to src/expand. */

#pragma once

#include "expand/surd-content-node.h"

typedef struct
{
  const SurdNode *name;
  const SurdNode *degree;
} SurdVariable;

/* No part of the source is in two of these fields. */
typedef struct
{
  const SurdNode *node;
  const SurdNode *head;       /* the operator, which a container is itself; NULL if not applied */
  const SurdContent *content; /* NULL for presentation markup and unknown functions */
  SurdNotation notation;
  const char *sign;
  gboolean is_invalid;

  GPtrArray *arguments;
  GArray *variables;
  const SurdNode *lower;
  const SurdNode *upper;
  const SurdNode *condition;
  const SurdNode *domain;
  const SurdNode *degree;
  const SurdNode *base;  /* of a logarithm, or what a moment is about */
  const char *direction; /* the sign of the side that a limit is approached from */
} SurdContentTerm;

void surd_content_term_read (SurdContentTerm *term, const SurdNode *node);
void surd_content_term_clear (SurdContentTerm *term);

static inline const SurdNode *
surd_content_term_get (const SurdContentTerm *term, guint index)
{
  return term->arguments->pdata[index];
}

static inline const SurdVariable *
surd_content_term_get_variable (const SurdContentTerm *term, guint index)
{
  return &g_array_index (term->variables, SurdVariable, index);
}

/* Whether it is an application or container that is drawn in @notation. */
static inline gboolean
surd_content_term_is (const SurdContentTerm *term, SurdNotation notation)
{
  return term->head != NULL && !term->is_invalid && term->notation == notation;
}

/* Whether it has limits, a condition or a domain. */
gboolean surd_content_term_has_bounds (const SurdContentTerm *term);

/* Whether it has any of those, or bound variables. */
gboolean surd_content_term_has_range (const SurdContentTerm *term);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdContentTerm, surd_content_term_clear)
