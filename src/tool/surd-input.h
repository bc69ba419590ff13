/* A file named on the command line, as a document. */

#pragma once

#include "document/surd-document.h"
#include "document/surd-encoding.h"
#include "layout/surd-layout.h"
#include "tool/surd-tool.h"

typedef struct
{
  char *name;   /* as given, made valid UTF-8 */
  char *folder; /* NULL for standard input */
  char *text;   /* as it was read */
  SurdEncoding encoding;
  SurdDocument *document; /* NULL if the file cannot be read */
  char *error;            /* the first that was reported, or NULL */
  SurdStatus status;
} SurdInput;

/* The whole of a file, or of standard input for "-", but for what is past the limit on size. */
GBytes *surd_read_file (const char *path, GError **error);

/* Reports it if the file cannot be read. */
SurdInput *surd_input_open (const char *path);
void surd_input_free (SurdInput *input);

/* A layout of the document, with the images in its folder. */
SurdLayout *surd_input_new_layout (const SurdInput *input, SurdLayoutOptions options);

/* Reports where the document is ill-formed, or that it has no formula. */
void surd_input_report_faults (SurdInput *input);

/* Whether the document has a formula at @index. Reports it if it has others but not that. */
gboolean surd_input_check_formula (SurdInput *input, int index);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdInput, surd_input_free)
