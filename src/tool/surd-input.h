/* A file named on the command line, as a document. */

#pragma once

#include "check/surd-problem.h"
#include "document/surd-document.h"
#include "document/surd-encoding.h"
#include "layout/surd-layout.h"
#include "tool/surd-report.h"

typedef struct
{
  char *name; /* as given, made valid UTF-8 */
  const char *path;
  char *folder; /* NULL for standard input */
  char *text;   /* as it was read */
  SurdEncoding encoding;
  SurdDocument *document; /* NULL if the file cannot be read */
  char *error;            /* the first that was reported, or NULL */
  SurdStatus status;
} SurdInput;

/* The whole of a file, or of standard input for "-", but for what is past the limit on size. */
GBytes *surd_read_file (const char *path, GError **error);

/* Reports it if the file cannot be read. @path must outlive the input. */
SurdInput *surd_input_open (const char *path);
void surd_input_free (SurdInput *input);

/* A layout of the document, with the images in its folder. */
SurdLayout *surd_input_new_layout (const SurdInput *input, SurdLayoutOptions options);

/* Report an error of the whole file, and one of bad input at a place in it. */
void surd_input_report_error (SurdInput *input, const char *text, SurdStatus status);
void surd_input_report_at (SurdInput *input, gsize byte, const char *text);

/* Reports where the document is ill-formed, or that it has no formula. */
void surd_input_report_faults (SurdInput *input);

/* @document is the input's, or what has been made of it. */
void surd_input_report_problem (const SurdInput *input,
                                SurdDocument *document,
                                const SurdProblem *problem);

/* Writes @text in the input's encoding: to standard output, or atomically in place of the file if
 * it differs. Characters that the encoding lacks become references. Reports any failure. */
void surd_input_write (SurdInput *input, const char *text, gboolean in_place);

/* Whether the document has a formula at @index. Reports it if it has others but not that. */
gboolean surd_input_check_formula (SurdInput *input, int index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdInput, surd_input_free)
