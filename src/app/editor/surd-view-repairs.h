/* Ways round the faults of GTK 4.8's text view and GtkSourceView 5.6. None adds a feature. */

#pragma once

#include <gtk/gtk.h>

/* When a selection of several lines comes or goes, the view can go on drawing some of them from its
 * cache. @view shows a SurdBuffer. */
void surd_redraw_with_selection (GtkTextView *view);

/* Below or above the pointer, a menu is cut short where there is no room. Beside it, it slides. */
void surd_place_menu_beside_pointer (GtkWidget *menu);

/* The completion list cannot be placed at a cursor that is off the screen. */
gboolean surd_is_cursor_in_window (GtkTextView *view);

/* It would follow the cursor there as the view scrolls. @list is the view's completion popover. */
void surd_close_list_out_of_window (GtkWidget *list);

/* As it changes, @list asks for the view to be allocated. GTK loses such requests after one that is
 * made in the middle of an allocation, and the view goes blank. A resize is never lost, so each
 * frame begins with one while the list shows. */
void surd_allocate_under_list (GtkWidget *list);

/* To be held while the view in @scroller is drawn. It highlights and measures lines even then, and
 * may scroll; a scrollbar that heard of that would lose its allocation just before its own turn to
 * be drawn. It hears in the next frame instead. */
void surd_hold_scrollbars (GtkScrolledWindow *scroller, gboolean is_held);

/* To be held while the scrolled window round @view is unmapped, which makes an animated scroll jump
 * to its end. If the view answered that with a scroll of its own, GTK would stop the animation
 * twice. It hears on release instead. */
void surd_hold_scrolling (GtkTextView *view, gboolean is_held);

/* The view shows a hyphen where it breaks a word, which in markup reads as a part of the text.
 * @buffer is a SurdBuffer that no view shows yet. */
void surd_wrap_without_hyphens (GtkTextBuffer *buffer);
