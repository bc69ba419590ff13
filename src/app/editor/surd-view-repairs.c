#include "app/editor/surd-view-repairs.h"

#define END_MARK "former-selection-end"

/* A tag that bears on sizes drops a line from the cache. */
static void
redraw_line_before (GtkTextBuffer *buffer, GtkTextTag *tag, const GtkTextIter *end)
{
  GtkTextIter start = *end;

  gtk_text_iter_backward_char (&start);
  gtk_text_buffer_apply_tag (buffer, tag, &start, end);
  gtk_text_buffer_remove_tag (buffer, tag, &start, end);
}

static void
on_selection_changed (GtkTextBuffer *buffer, GtkTextTag *tag)
{
  GtkTextMark *former_end = gtk_text_buffer_get_mark (buffer, END_MARK);
  GtkTextIter end;

  if (former_end != NULL)
    {
      gtk_text_buffer_get_iter_at_mark (buffer, &end, former_end);
      gtk_text_buffer_delete_mark (buffer, former_end);
      redraw_line_before (buffer, tag, &end);
    }
  if (gtk_text_buffer_get_selection_bounds (buffer, NULL, &end))
    {
      gtk_text_buffer_create_mark (buffer, END_MARK, &end, TRUE);
      redraw_line_before (buffer, tag, &end);
    }
}

void
surd_redraw_selection_ends (SurdBuffer *buffer)
{
  g_signal_connect (buffer, "selection-changed", G_CALLBACK (on_selection_changed),
                    gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (buffer), NULL, "rise", 0, NULL));
}

void
surd_place_menu_beside_pointer (GtkWidget *menu)
{
  gboolean is_rtl = gtk_widget_get_direction (menu) == GTK_TEXT_DIR_RTL;

  gtk_widget_set_valign (menu, GTK_ALIGN_START);
  gtk_popover_set_position (GTK_POPOVER (menu), is_rtl ? GTK_POS_LEFT : GTK_POS_RIGHT);
}

static gboolean
tell_scrollbar (GtkWidget *scrollbar, GdkFrameClock *clock, gpointer user_data)
{
  g_signal_emit_by_name (gtk_scrollbar_get_adjustment (GTK_SCROLLBAR (scrollbar)), "changed");
  return G_SOURCE_REMOVE;
}

static void
tell_scrollbar_later (GtkWidget *scrollbar)
{
  gtk_widget_add_tick_callback (scrollbar, tell_scrollbar, NULL, NULL);
}

static void
hold_scrollbar (GtkWidget *scrollbar, gboolean is_held)
{
  GtkAdjustment *adjustment = gtk_scrollbar_get_adjustment (GTK_SCROLLBAR (scrollbar));
  GtkWidget *range = gtk_widget_get_first_child (scrollbar);

  if (is_held)
    {
      g_signal_handlers_block_matched (adjustment, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, range);
      g_signal_connect_swapped (adjustment, "notify", G_CALLBACK (tell_scrollbar_later), scrollbar);
    }
  else
    {
      g_signal_handlers_disconnect_by_func (adjustment, tell_scrollbar_later, scrollbar);
      g_signal_handlers_unblock_matched (adjustment, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, range);
    }
}

void
surd_hold_scrollbars (GtkScrolledWindow *scroller, gboolean is_held)
{
  hold_scrollbar (gtk_scrolled_window_get_hscrollbar (scroller), is_held);
  hold_scrollbar (gtk_scrolled_window_get_vscrollbar (scroller), is_held);
}
