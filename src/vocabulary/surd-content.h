/* The elements and symbols of Content MathML: what each means, takes and looks like, after
 * MathML 3, chapter 4. */

#pragma once

#include <glib.h>

/* The qualifiers are in the order of their elements' names in surd_qualifier_from_name(). */
typedef enum
{
  SURD_QUALIFIER_BVAR = 1 << 0,
  SURD_QUALIFIER_LOWLIMIT = 1 << 1,
  SURD_QUALIFIER_UPLIMIT = 1 << 2,
  SURD_QUALIFIER_INTERVAL = 1 << 3, /* also a container; a qualifier only before an argument */
  SURD_QUALIFIER_CONDITION = 1 << 4,
  SURD_QUALIFIER_DOMAIN = 1 << 5,
  SURD_QUALIFIER_DEGREE = 1 << 6,
  SURD_QUALIFIER_LOGBASE = 1 << 7,
  SURD_QUALIFIER_MOMENTABOUT = 1 << 8,
} SurdQualifiers;

/* The order counts: what is no operator comes before the constants, and the notations that draw
 * their own qualifiers come from the derivative on. */
typedef enum
{
  SURD_NOTATION_NUMBER,
  SURD_NOTATION_IDENTIFIER,
  SURD_NOTATION_STRING,
  SURD_NOTATION_APPLICATION,
  SURD_NOTATION_ERROR,
  SURD_NOTATION_SHARE,
  SURD_NOTATION_NOTHING,
  SURD_NOTATION_WRAPPER, /* draws what it holds */
  SURD_NOTATION_CONSTANT,

  SURD_NOTATION_INFIX,
  SURD_NOTATION_PLUS,
  SURD_NOTATION_MINUS,
  SURD_NOTATION_TIMES,
  SURD_NOTATION_TENDS,
  SURD_NOTATION_PREFIX,
  SURD_NOTATION_POSTFIX,
  SURD_NOTATION_FUNCTION, /* sin x */
  SURD_NOTATION_CALL,     /* gcd(a, b) */
  SURD_NOTATION_FENCES,
  SURD_NOTATION_SUPERSCRIPT,
  SURD_NOTATION_OVERBAR,
  SURD_NOTATION_FRACTION,
  SURD_NOTATION_QUOTIENT,
  SURD_NOTATION_POWER,
  SURD_NOTATION_EXPONENTIAL,
  SURD_NOTATION_ROOT,
  SURD_NOTATION_SELECTOR,
  SURD_NOTATION_MOMENT,
  SURD_NOTATION_CARTESIAN,
  SURD_NOTATION_POLAR,
  SURD_NOTATION_BASED,
  SURD_NOTATION_SCIENTIFIC,

  SURD_NOTATION_DERIVATIVE,
  SURD_NOTATION_PARTIAL,
  SURD_NOTATION_INTEGRAL,
  SURD_NOTATION_LARGE,
  SURD_NOTATION_LIMIT,
  SURD_NOTATION_QUANTIFIER,
  SURD_NOTATION_LAMBDA,

  SURD_NOTATION_COLLECTION,
  SURD_NOTATION_INTERVAL,
  SURD_NOTATION_VECTOR,
  SURD_NOTATION_MATRIX,
  SURD_NOTATION_PIECEWISE,
  SURD_N_NOTATIONS
} SurdNotation;

/* From the loosest to the tightest. */
typedef enum
{
  SURD_PRECEDENCE_NONE,
  SURD_PRECEDENCE_BINDER,
  SURD_PRECEDENCE_IMPLICATION,
  SURD_PRECEDENCE_OR,
  SURD_PRECEDENCE_AND,
  SURD_PRECEDENCE_RELATION,
  SURD_PRECEDENCE_NOT,
  SURD_PRECEDENCE_SET,
  SURD_PRECEDENCE_SUM,
  SURD_PRECEDENCE_MODULO,
  SURD_PRECEDENCE_LARGE,
  SURD_PRECEDENCE_PRODUCT,
  SURD_PRECEDENCE_FUNCTION,
  SURD_PRECEDENCE_FRACTION,
  SURD_PRECEDENCE_POWER,
  SURD_PRECEDENCE_ATOM,
} SurdPrecedence;

#define SURD_ANY_NUMBER G_MAXUINT

typedef struct
{
  const char *name; /* of the element, or of the one that a further symbol is a case of, or "" */
  const char *cd;   /* NULL, as the symbol is, for an element that stands for no symbol */
  const char *symbol;

  /* As in MathML 3's schema, such as "nary-arith"; else "token", "structure" or "qualifier". */
  const char *class_name;
  guint min_arguments;
  guint max_arguments;
  SurdQualifiers qualifiers;

  SurdNotation notation;
  const char *sign; /* for fences, the opening character and then the closing one */
  SurdPrecedence precedence;
  gboolean is_associative;
  const char *large_sign; /* of an n-ary operator that ranges over a domain, if it has one */
} SurdContent;

/* All the elements. */
const SurdContent *surd_content_get_all (guint *n_elements);

/* These give NULL for what is not known. A symbol gives its element's row if it has one, and else a
 * row of its own, as `unary_minus` and `defint` do. */
const SurdContent *surd_content_find (const char *local_name);
const SurdContent *surd_content_find_symbol (const char *cd, const char *symbol);

/* The element's, or the symbol's if it is a case of no element. */
const char *surd_content_get_name (const SurdContent *content);

/* Whether the element holds its arguments, as `set` does, and is not applied to them. */
gboolean surd_content_is_container (const SurdContent *content);

/* Whether the element never has content, as an operator or a constant. */
gboolean surd_content_is_empty (const SurdContent *content);

/* 0 if the element is no qualifier. */
SurdQualifiers surd_qualifier_from_name (const char *local_name);
