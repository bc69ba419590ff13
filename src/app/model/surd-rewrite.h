/* A change to a buffer's text that has been worked out, and can be looked at before it is made. */

#pragma once

#include "app/model/surd-buffer.h"
#include "check/surd-mending.h"

/* One stretch of text that differs. */
typedef struct
{
  SurdRange before;
  SurdRange after;
} SurdChange;

typedef struct
{
  guint32 revision; /* of the document that it applies to */
  char *before;
  SurdMending *result;
  GArray *changes; /* SurdChange, in the order of the text: all the result's patches in one */
} SurdRewrite;

SurdRewrite *surd_rewrite_new_for_fix (SurdBuffer *buffer, const SurdFix *fix);
void surd_rewrite_free (SurdRewrite *rewrite);

/* These work on a copy of the text, in a thread unless they need the font. */
void surd_rewrite_fix_all_async (SurdBuffer *buffer,
                                 SurdCode code,
                                 SurdFont *font,
                                 GCancellable *cancellable,
                                 GAsyncReadyCallback callback,
                                 gpointer user_data);
void surd_rewrite_convert_async (SurdBuffer *buffer,
                                 SurdConversion *conversion,
                                 SurdRange scope,
                                 GAsyncReadyCallback callback,
                                 gpointer user_data);

/* NULL if it was cancelled. */
SurdRewrite *surd_rewrite_finish (GAsyncResult *result);

/* Where a place is afterwards. One within a change goes to its start. */
gsize surd_rewrite_follow (const SurdRewrite *rewrite, gsize byte);

/* As one undoable edit. Returns FALSE, and does nothing, if the text has changed meanwhile. */
gboolean surd_rewrite_apply (const SurdRewrite *rewrite, SurdBuffer *buffer);

static inline const SurdChange *
surd_rewrite_get_change (const SurdRewrite *rewrite, guint index)
{
  return &g_array_index (rewrite->changes, SurdChange, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdRewrite, surd_rewrite_free)
