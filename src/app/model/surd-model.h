/* One open document: its buffer, its rendering by the preferences, and the file that it is kept
 * in. "state-changed" is emitted when its name changes, or whether it has unsaved work.
 *
 * A draft is kept for as long as its buffer is marked as modified. */

#pragma once

#include "app/model/surd-drafts.h"
#include "app/model/surd-rendering.h"
#include "app/model/surd-watch.h"

#define SURD_TYPE_MODEL (surd_model_get_type ())
G_DECLARE_FINAL_TYPE (SurdModel, surd_model, SURD, MODEL, GObject)

/* An empty formula with the cursor in it. */
SurdModel *surd_model_new (void);
SurdModel *surd_model_new_named (const char *name);
SurdModel *surd_model_new_example (void);

/* One of the bundled examples, with the cursor in the element whose id is "lesson". @title is
 * static. */
SurdModel *surd_model_new_lesson (const char *name, const char *title, const char *comment);

/* @buffer holds what was read from @file, which was stored in @encoding. @etag is what
 * surd_query_etag() gave before the reading. */
SurdModel *surd_model_new_for_file (SurdBuffer *buffer,
                                    GFile *file,
                                    const SurdEncoding *encoding,
                                    const char *etag);

/* Unsaved work that has no file yet. */
SurdModel *surd_model_new_unsaved (SurdBuffer *buffer, const char *name);

/* The unsaved work in a draft. Returns NULL as surd_drafts_claim() does. */
SurdModel *surd_model_new_from_draft (const char *path, GError **error);

/* Takes the text of @fresh, a model just loaded from the same file, as an undoable edit. */
void surd_model_reload (SurdModel *self, SurdModel *fresh);

/* From now on it is saved as UTF-8. Declarations are made to say so, as one undoable edit. */
void surd_model_convert_to_utf8 (SurdModel *self);

typedef enum
{
  SURD_SAVE_IF_UNCHANGED, /* fail with G_IO_ERROR_WRONG_ETAG if another has written its file */
  SURD_SAVE_ANYWAY,
} SurdSaveMode;

/* On success @file becomes the model's file. On failure the file is as it was. */
void surd_model_save_async (SurdModel *self,
                            GFile *file,
                            SurdSaveMode mode,
                            GAsyncReadyCallback callback,
                            gpointer user_data);
gboolean surd_model_save_finish (SurdModel *self, GAsyncResult *result, GError **error);

/* Whether the rendering follows the preferences, as it does at first. */
void surd_model_follow_settings (SurdModel *self, gboolean follow);

SurdBuffer *surd_model_get_buffer (SurdModel *self);
SurdRendering *surd_model_get_rendering (SurdModel *self);
SurdWatch *surd_model_get_watch (SurdModel *self);
SurdDraftKeeper *surd_model_get_draft_keeper (SurdModel *self);

/* NULL until it has been saved. */
GFile *surd_model_get_file (SurdModel *self);
char *surd_model_dup_name (SurdModel *self);
gboolean surd_model_is_modified (SurdModel *self);

/* Its name, with @extension in place of its own. */
char *surd_model_suggest_name (SurdModel *self, const char *extension);
