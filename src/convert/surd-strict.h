/* What the rules of the Strict Content MathML transformation share. Private to src/convert. The
 * names in quotation marks are those of the rewrite rules in MathML 3's chapter 4. */

#pragma once

#include "check/surd-content-roles.h"
#include "check/surd-problem.h"
#include "convert/surd-strict-tree.h"

typedef struct
{
  const SurdNode *root;
  const char *text;
  GPtrArray *forest;
  GArray *left;            /* or NULL */
  GHashTable *identifiers; /* presentation markup to the name made for it */
  GHashTable *names;       /* each in use, to the last number tried after it; NULL until needed */
} SurdStrict;

/* An application or a container, with its parts in strict form. The arrays hold trees. */
typedef struct
{
  SurdStrict *strict;
  const SurdNode *node;
  const SurdNode *head;       /* the operator, or a container itself */
  const SurdContent *content; /* NULL where the operator has no rules of its own */
  const char *spent;          /* those of the head's attributes that the result expresses */
  SurdQualifiers qualifiers;
  gboolean is_multiset;

  GPtrArray *bvars;
  GPtrArray *variables;
  GPtrArray *orders; /* each variable's degree, or NULL */
  GPtrArray *conditions;
  GPtrArray *domains;
  GPtrArray *arguments;
  SurdStrictTree *lowlimit;
  SurdStrictTree *uplimit;
  SurdStrictTree *degree;
  SurdStrictTree *logbase;
  SurdStrictTree *momentabout;
} SurdStrictParts;

SurdStrictTree *surd_strict_convert (SurdStrict *strict, const SurdNode *node);

/* Lists @node with @message, in which %s is its name, and returns a copy of it. */
SurdStrictTree *
surd_strict_leave (SurdStrict *strict, const SurdNode *node, SurdCode code, const char *message);

/* NULL if no rule covers these parts. */
SurdStrictTree *surd_strict_apply_rules (SurdStrictParts *parts);

/* cn, ci, csymbol, cs, cbytes and share. */
SurdStrictTree *surd_strict_convert_token (SurdStrict *strict, const SurdNode *node);

/* The symbol that the element @node stands for, with its attributes. */
SurdStrictTree *surd_strict_convert_operator (SurdStrict *strict,
                                              const SurdNode *node,
                                              const char *cd,
                                              const char *symbol,
                                              const char *spent);

/* Whether @node has attributes that are not common to all strict elements, nor among @spent. */
gboolean surd_strict_has_extras (const SurdNode *node, const char *spent);

/* "attributes": gives @tree those of @node, but for the @spent ones. */
SurdStrictTree *surd_strict_carry (SurdStrict *strict,
                                   SurdStrictTree *tree,
                                   const SurdNode *node,
                                   const char *spent);

/* New markup, with the prefix of @origin. */
SurdStrictTree *
surd_strict_token (SurdStrict *strict, const SurdNode *origin, const char *name, const char *text);
SurdStrictTree *
surd_strict_symbol (SurdStrict *strict, const SurdNode *origin, const char *cd, const char *symbol);
SurdStrictTree *
surd_strict_integer (SurdStrict *strict, const SurdNode *origin, const char *digits);
SurdStrictTree *surd_strict_annotate (SurdStrict *strict,
                                      const SurdNode *origin,
                                      SurdStrictTree *tree,
                                      const char *encoding,
                                      SurdStrictTree *annotation);

/* An `apply` of the symbol, to which the arguments are still to be added. */
SurdStrictTree *
surd_strict_call (SurdStrict *strict, const SurdNode *origin, const char *cd, const char *symbol);
