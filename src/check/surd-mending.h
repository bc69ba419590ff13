/* Applies the fixes of many problems at once. */

#pragma once

#include "check/surd-checker.h"

typedef struct
{
  SurdCheckOptions check;
  gboolean only_safe; /* else the first fix of each problem, whatever it is */
  SurdRange scope;    /* the problems that are mended lie within this */
} SurdMendingOptions;

#define SURD_WHOLE_TEXT ((SurdRange){ 0, G_MAXUINT32 })

typedef struct
{
  /* Fixes that touch the same text take turns, so each SurdPatch is to the text that the one before
   * it leaves. */
  GPtrArray *patches;
  guint n_fixes;
  char *text;             /* after them all */
  SurdDocument *document; /* of that text */
  GArray *left;           /* SurdProblem: those in the scope of that document that remain */
} SurdMending;

SurdMending *surd_mend (const char *text, const SurdMendingOptions *options);

/* The result of just this patch, with nothing left. */
SurdMending *surd_mending_new_for_patch (const char *text, SurdPatch *patch);

/* Rewrites the part @scope of @text in another kind of markup. */
typedef SurdMending *SurdConversion (const char *text, SurdRange scope);

void surd_mending_free (SurdMending *mending);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdMending, surd_mending_free)
