/* Watches a file for a version other than the one that a document was read from or written as.
 * "changed" is emitted for each such version, and when the state changes. */

#pragma once

#include <gio/gio.h>

typedef enum
{
  SURD_DISK_SAME,
  SURD_DISK_CHANGED,
  SURD_DISK_DELETED,
} SurdDiskState;

#define SURD_TYPE_WATCH (surd_watch_get_type ())
G_DECLARE_FINAL_TYPE (SurdWatch, surd_watch, SURD, WATCH, GObject)

SurdWatch *surd_watch_new (void);

/* @etag is that of the document's version of @file, or NULL if the file system has none. */
void surd_watch_set_version (SurdWatch *self, GFile *file, const char *etag);
const char *surd_watch_get_etag (SurdWatch *self);

/* Nothing is reported while the document itself writes the file. */
void surd_watch_set_paused (SurdWatch *self, gboolean is_paused);

/* Looks at the file soon. Not every file system announces its changes. */
void surd_watch_check (SurdWatch *self);

SurdDiskState surd_watch_get_state (SurdWatch *self);

/* Blocks. NULL if there is no file, or it has no etag. */
char *surd_query_etag (GFile *file);
