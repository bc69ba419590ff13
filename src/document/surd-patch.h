/* Edits to one text that do not overlap, all placed in the text as it is before any of them. */

#pragma once

#include "document/surd-text.h"

typedef struct
{
  SurdRange range;
  char *text; /* what takes its place */
} SurdEdit;

/* An array of SurdEdit, in the order of the text. */
typedef GArray SurdPatch;

SurdPatch *surd_patch_new (void);

/* Insertions at one place come out in the order in which they are added. */
void surd_patch_replace (SurdPatch *patch, SurdRange range, const char *text);
void surd_patch_insert (SurdPatch *patch, gsize place, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

static inline const SurdEdit *
surd_patch_get (const SurdPatch *patch, guint index)
{
  return &g_array_index (patch, SurdEdit, index);
}

/* Adds all the edits of @other; or none, if one of them overlaps or meets one of @patch. */
gboolean surd_patch_merge (SurdPatch *patch, const SurdPatch *other);

/* From the start of the first edit to the end of the last. */
SurdRange surd_patch_get_extent (const SurdPatch *patch);

/* Where @range is afterwards. What is inserted at its ends becomes a part of it. */
SurdRange surd_patch_follow (const SurdPatch *patch, SurdRange range);

/* What the part @range of @text becomes. All the edits are within @range. */
char *surd_patch_apply (const SurdPatch *patch, const char *text, SurdRange range);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdPatch, g_array_unref)
