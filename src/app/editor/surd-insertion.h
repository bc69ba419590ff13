/* Makes the edits of convert/surd-insert.h in a view of a SurdBuffer, each as one undo step. Tab
 * and Shift+Tab then move through the slots (surd-tab-stops.h). */

#pragma once

#include <gtk/gtk.h>

#include "document/surd-patch.h"
#include "vocabulary/surd-structures.h"

void surd_insert_structure (GtkTextView *view,
                            const SurdStructure *structure,
                            guint n_rows,
                            guint n_columns);
void surd_insert_template (GtkTextView *view, const char *template);
void surd_insert_formulas (GtkTextView *view, const char *const *formulas);

/* Makes the edit of a structural command. The empty elements that it adds, such as the cells of a
 * new row, are the slots. @selection is in the text as it is afterwards. */
void surd_restructure (GtkTextView *view, const SurdPatch *patch, SurdRange selection);

/* Turns bare text before the cursor, such as "2a", into the tokens that completion offers for it.
 */
void surd_finish_shorthand (GtkTextView *view);
