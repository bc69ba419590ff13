/* Puts mathematics into a view of a SurdBuffer, at the cursor, as one undoable edit.
 *
 * It takes the prefix and the indentation that are in use there, and stands where an element may:
 * after the token or tag that the cursor is in, and in a new `math` outside any formula. Tab and
 * Shift+Tab then move through its slots (surd-tab-stops.h). */

#pragma once

#include <gtk/gtk.h>

#include "vocabulary/surd-structures.h"

/* Wraps the selection. The size is that of a matrix, and other structures ignore it. */
void surd_insert_structure (GtkTextView *view,
                            const SurdStructure *structure,
                            guint n_rows,
                            guint n_columns);

/* Replaces the selection with an expression. @template is as surd-structures.h describes, and need
 * have no slot. */
void surd_insert_template (GtkTextView *view, const char *template);

/* Turns bare text before the cursor, such as "2a", into the tokens that completion offers for it.
 */
void surd_finish_shorthand (GtkTextView *view);
