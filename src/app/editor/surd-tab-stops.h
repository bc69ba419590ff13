/* The places that Tab and Shift+Tab move between after a structure is inserted. They last until the
 * last one is reached, the cursor leaves them, Escape is pressed or an edit is undone.
 *
 * GtkSourceSnippet is not used, because it rewrites text: a nested snippet replaces what else was
 * typed in the outer one's stop, and an edit from outside a stop is reverted. */

#pragma once

#include <gtk/gtk.h>

/* To be called once, when @view has its SurdBuffer. */
void surd_tab_stops_attach (GtkTextView *view);

/* For text that has just been inserted at [@start, @end). @bytes are its stops, in order.
 * They join those of a structure that it is nested in. */
void surd_tab_stops_add (GtkTextView *view, gsize start, gsize end, const GArray *bytes);

void surd_tab_stops_clear (GtkTextView *view);

/* To the next stop, or the previous. Returns FALSE if there is none. */
gboolean surd_tab_stops_move (GtkTextView *view, gboolean is_forward);
