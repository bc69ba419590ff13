/* TeX to MathML and back, by pandoc. The errors are those of surd-pandoc.h. */

#pragma once

#include "convert/surd-pandoc.h"

/* @tex is one bare formula, which is taken for a display, or several in delimiters or display
 * environments. Macros may be defined before them. The result is a `math` of MathML Core for each.
 * If any part of @tex cannot be converted, none is. */
void surd_from_tex_async (const char *tex,
                          GCancellable *cancellable,
                          GAsyncReadyCallback callback,
                          gpointer user_data);
GStrv surd_from_tex_finish (GAsyncResult *result, GError **error);

/* A sentence on the labels, rules and row spacing in @tex that the result lacks, or NULL. */
char *surd_tex_describe_losses (const char *tex);

typedef struct
{
  char *tex; /* with no delimiters; NULL if pandoc cannot convert the formula */
  gboolean is_display;
} SurdTexFormula;

/* @formulas are as surd-standalone.h writes them. The result has a SurdTexFormula for each. */
void surd_to_tex_async (const char *const *formulas,
                        GCancellable *cancellable,
                        GAsyncReadyCallback callback,
                        gpointer user_data);
GArray *surd_to_tex_finish (GAsyncResult *result, GError **error);
