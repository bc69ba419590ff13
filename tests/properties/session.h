/* A document being edited, with a layout in every profile, held to the law of incremental layout:
 * whenever the text is well-formed, the nodes and boxes are those of a fresh start. */

#pragma once

#include "layout/surd-layout.h"

typedef struct
{
  GString *text;
  SurdDocument *document;
  SurdLayout *layouts[SURD_N_PROFILES];
  GString *log; /* the first text and the edits, as `surd-tool boxes --edits` reads them */
  double width; /* that the layouts break lines to, or 0 */
  guint n_edits;
  guint n_well_formed;
} Session;

Session *session_new (const char *text);
void session_free (Session *session);

/* Makes the edit and checks the law, printing the log if it fails. */
void session_edit (Session *session, gsize at, gsize n_deleted, const char *inserted);

/* Checks that @other, a text with the same elements, has the same boxes in every profile. */
void session_compare_with (Session *session, const char *other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Session, session_free)
