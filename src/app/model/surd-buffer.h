/* A text buffer that keeps a SurdDocument in step with itself, and owns the one selection.
 *
 * "edited" is emitted once for each action of the user that changed the text, and
 * "selection-changed" after it and whenever the cursor moves. Nodes die at each edit.
 * "replaced" is emitted within an action for each deletion and insertion, with the SurdRange that
 * went and the number of bytes that came. Its handlers may not read the buffer.
 *
 * Line ends that are typed, pasted or otherwise inserted become the text's own kind. */

#pragma once

#include <gtksourceview/gtksource.h>

#include "document/surd-document.h"
#include "document/surd-patch.h"

#define SURD_TYPE_BUFFER (surd_buffer_get_type ())
G_DECLARE_FINAL_TYPE (SurdBuffer, surd_buffer, SURD, BUFFER, GtkSourceBuffer)

/* @text is valid UTF-8. */
SurdBuffer *surd_buffer_new (const char *text);

/* Makes the text exactly @text, as one undoable edit of the part that differs. */
void surd_buffer_replace_text (SurdBuffer *self, const char *text);

/* As one undoable edit, which keeps the line ends of @text. */
void surd_buffer_replace (SurdBuffer *self, SurdRange range, const char *text, gsize length);

/* Whether the edit in hand is one of those, or an undo or a redo. */
gboolean surd_buffer_is_rewriting (SurdBuffer *self);

/* As one undoable edit. */
void surd_buffer_apply_patch (SurdBuffer *self, const SurdPatch *patch);

/* The same. @selection is in the text as it is afterwards. */
void surd_buffer_apply_and_select (SurdBuffer *self, const SurdPatch *patch, SurdRange selection);

char *surd_buffer_dup_text (SurdBuffer *self);

/* The text's commonest: LF, CR LF or CR. */
const char *surd_buffer_get_line_end (SurdBuffer *self);

/* The same in steps, for a text that is already parsed. The buffer takes @document, which is of all
 * the text that was filled in, and is of no other use until then. */
SurdBuffer *surd_buffer_new_unfilled (void);
void surd_buffer_fill (SurdBuffer *self, const char *text, gsize length);
void surd_buffer_finish_filling (SurdBuffer *self, SurdDocument *document);

SurdDocument *surd_buffer_get_document (SurdBuffer *self);

SurdRange surd_buffer_get_selected_range (SurdBuffer *self);

/* Without its line end. Lines count from 0. */
SurdRange surd_buffer_get_line_range (SurdBuffer *self, int line);

/* The innermost element round @range, or the document's root. */
const SurdNode *surd_buffer_find_node (SurdBuffer *self, SurdRange range);

/* The innermost element round the cursor or the selected text, or the document's root. */
const SurdNode *surd_buffer_get_selected_node (SurdBuffer *self);

/* The index of the formula that has the cursor, else of the one before it, else of the first.
 * -1 if there is none. */
int surd_buffer_get_current_formula (SurdBuffer *self);

/* Selects the element's markup, and emits "picked" so that views can bring it into sight. */
void surd_buffer_select_node (SurdBuffer *self, const SurdNode *node);
void surd_buffer_select_range (SurdBuffer *self, SurdRange range);

/* Without "picked". */
void surd_buffer_place_cursor (SurdBuffer *self, gsize byte);

void surd_buffer_get_iter_at_byte (SurdBuffer *self, GtkTextIter *iter, gsize byte);
gsize surd_buffer_get_byte_at_iter (SurdBuffer *self, const GtkTextIter *iter);
void
surd_buffer_get_iters (SurdBuffer *self, SurdRange range, GtkTextIter *start, GtkTextIter *end);
SurdRange
surd_buffer_get_range (SurdBuffer *self, const GtkTextIter *start, const GtkTextIter *end);

void surd_buffer_apply_tag (SurdBuffer *self, GtkTextTag *tag, SurdRange range);

/* Takes it off the whole text. */
void surd_buffer_clear_tag (SurdBuffer *self, GtkTextTag *tag);
