/* Finds the problems in a document, and after an edit looks again only where that reaches. */

#pragma once

#include "check/surd-problem.h"
#include "document/surd-document.h"
#include "font/surd-font.h"

typedef struct
{
  SurdCodes codes; /* those to look for */
  SurdFont *font;  /* NULL leaves out the problems of fonts */

  /* Also finds what is sound MathML Core, but is drawn otherwise than in the full profile. */
  gboolean wants_same_look;
} SurdCheckOptions;

/* All the problems, with their fixes, in the order of the text. */
GArray *surd_check (SurdDocument *document, const SurdCheckOptions *options);

typedef struct _SurdChecker SurdChecker;

/* @document must outlive the checker. */
SurdChecker *surd_checker_new (SurdDocument *document, const SurdCheckOptions *options);
void surd_checker_free (SurdChecker *checker);

/* The same as surd_check() gives, but without fixes. Their owners die at the next edit. */
GArray *surd_checker_run (SurdChecker *checker);

/* The SurdFix of a problem from the last run, with no edit since. */
GPtrArray *surd_checker_find_fixes (SurdChecker *checker, const SurdProblem *problem);

/* How many elements the last run applied the rules to. The problems are the same however many that
 * is, so only this lets a test hold an edit to being checked locally. */
guint surd_checker_get_n_examined (const SurdChecker *checker);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdChecker, surd_checker_free)
