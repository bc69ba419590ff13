/* A content element read as an operator with its arguments and qualifiers. Strict markup is read
 * into the same shape as the markup that it comes from (MathML 3, 4.6). Private to src/expand. */

#pragma once

#include "expand/surd-links.h"
#include "vocabulary/surd-content.h"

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
} SurdTerm;

void surd_term_read (SurdTerm *term, const SurdNode *node);
void surd_term_clear (SurdTerm *term);

static inline const SurdNode *
surd_term_get (const SurdTerm *term, guint index)
{
  return term->arguments->pdata[index];
}

static inline const SurdVariable *
surd_term_get_variable (const SurdTerm *term, guint index)
{
  return &g_array_index (term->variables, SurdVariable, index);
}

/* Whether it is an application or container that is drawn in @notation. */
static inline gboolean
surd_term_is (const SurdTerm *term, SurdNotation notation)
{
  return term->head != NULL && !term->is_invalid && term->notation == notation;
}

/* Whether it has bound variables or a domain, in any form. */
gboolean surd_term_has_range (const SurdTerm *term);

/* The row of the element itself, or NULL if it is not content markup. */
const SurdContent *surd_find_content (const SurdNode *node);

/* The row of the operator or constant that @node is, as an element or a `csymbol`; or NULL. */
const SurdContent *surd_find_operator (const SurdNode *node);

/* What is within any qualifiers, `fn` and `semantics`. */
const SurdNode *surd_unwrap (const SurdNode *node);

/* The characters within @node, trimmed. */
char *surd_dup_trimmed_text (const SurdNode *node);

gboolean surd_are_same_identifier (const SurdNode *a, const SurdNode *b);

/* The value of a small natural number, else -1. */
int surd_read_count (const SurdNode *node);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdTerm, surd_term_clear)
