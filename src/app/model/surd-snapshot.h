/* All that is needed to bring an unsaved document back, and the format of the draft that holds it,
 * which src/README.md describes. */

#pragma once

#include <gio/gio.h>

#include "document/surd-encoding.h"

typedef struct
{
  char *text;
  char *name;
  char *uri;  /* NULL if it has no file */
  char *etag; /* the file's, when it was last read or written; NULL if that is not known */
  SurdEncoding encoding;
  int cursor; /* in characters */
} SurdSnapshot;

void surd_snapshot_free (SurdSnapshot *snapshot);

GBytes *surd_snapshot_serialize (const SurdSnapshot *snapshot);

/* @draft has a NUL after its @length bytes. Fails with G_IO_ERROR_NOT_SUPPORTED for a later
 * version, and with G_IO_ERROR_INVALID_DATA for damage. */
SurdSnapshot *surd_snapshot_parse (const char *draft, gsize length, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdSnapshot, surd_snapshot_free)
