/* A file of edits, one JSON object on each line: {"at": byte, "delete": bytes, "insert": text}. */

#pragma once

#include "layout/surd-layout.h"

typedef struct _SurdEdits SurdEdits;

/* Reports it and returns NULL if the file cannot be read or a line is not an edit. */
SurdEdits *surd_edits_read (const char *path);
void surd_edits_free (SurdEdits *edits);

guint surd_edits_get_count (const SurdEdits *edits);

/* Makes one edit as a keystroke would, and lays out every formula. Reports it and returns FALSE if
 * the edit does not fit the text. */
gboolean
surd_edits_apply (const SurdEdits *edits, guint index, SurdDocument *document, SurdLayout *layout);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdEdits, surd_edits_free)
