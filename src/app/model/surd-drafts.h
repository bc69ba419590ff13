/* Drafts: copies of unsaved work in the user's state folder, which outlive a kill or a power cut.
 *
 * A keeper looks after one document's draft, and locks it against other instances. It emits
 * "error-changed" when drafts cease to be written, and when they are written again. */

#pragma once

#include "app/model/surd-snapshot.h"

#define SURD_TYPE_DRAFT_KEEPER (surd_draft_keeper_get_type ())
G_DECLARE_FINAL_TYPE (SurdDraftKeeper, surd_draft_keeper, SURD, DRAFT_KEEPER, GObject)

typedef SurdSnapshot *(*SurdSnapshotFunc) (gpointer document);

SurdDraftKeeper *surd_draft_keeper_new (void);

/* The document has changed, so @take is to be called soon. It costs no more than a timer. */
void surd_draft_keeper_schedule (SurdDraftKeeper *self, SurdSnapshotFunc take, gpointer document);

/* The work has been saved or discarded. Removes the draft, and forgets the document. */
void surd_draft_keeper_clear (SurdDraftKeeper *self);

/* Why the last draft was not written, or NULL. */
const GError *surd_draft_keeper_get_error (SurdDraftKeeper *self);

/* Returns when all that was scheduled or cleared has reached the disk. */
void surd_drafts_flush (void);

/* The paths of all drafts, oldest first. */
GStrv surd_drafts_list (void);

/* Takes over a draft that has lost its keeper. Returns NULL with no error if it still has one.
 * A draft that cannot be read is left as it is. */
SurdDraftKeeper *surd_drafts_claim (const char *path, SurdSnapshot **snapshot, GError **error);
