/* What the start of a text says about all of it: whether it is XML or HTML, and the entities that
 * its DOCTYPE declares. Nothing external is ever read. Private to src/document. */

#pragma once

#include "document/surd-text.h"

typedef struct
{
  SurdRange range;            /* empty if there is none that can be read */
  gsize scanned;              /* an edit after this byte cannot change the DOCTYPE */
  GHashTable *entities;       /* name to replacement text, or NULL */
  gboolean has_external_part; /* so an unknown entity may be declared out of sight */
  gboolean is_html;
} SurdDoctype;

/* Reads the DOCTYPE of @text into @doctype, which is zeroed or holds that of an earlier text.
 * Returns whether any markup may now mean something else. While a DOCTYPE is there but cannot be
 * read, the entities stay as they were. */
gboolean surd_doctype_update (SurdDoctype *doctype, SurdText *text);

void surd_doctype_clear (SurdDoctype *doctype);
