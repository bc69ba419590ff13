#include "app/editor/surd-view-repairs.h"

#include <gtksourceview/gtksource.h>

#define TAG "redraw"
#define START_MARK "drawn-selection-start"
#define END_MARK "drawn-selection-end"

/* How far from the view lines may still be in its cache. */
#define MARGIN_LINES 100

/* A tag that bears on sizes drops its lines from the cache. */
static void
redraw (GtkTextBuffer *buffer, GtkTextIter start, GtkTextIter end)
{
  if (gtk_text_iter_compare (&start, &end) >= 0)
    return;

  gtk_text_buffer_apply_tag_by_name (buffer, TAG, &start, &end);
  gtk_text_buffer_remove_tag_by_name (buffer, TAG, &start, &end);
}

static GtkTextIter
clamp (GtkTextIter iter, const GtkTextIter *first, const GtkTextIter *last)
{
  return gtk_text_iter_compare (&iter, first) < 0  ? *first
         : gtk_text_iter_compare (&iter, last) > 0 ? *last
                                                   : iter;
}

/* Each line is measured again, so of a long stretch only what is near the view is done. */
static void
redraw_between (GtkTextView *view, GtkTextIter one, GtkTextIter other)
{
  GdkRectangle area;
  GtkTextIter top;
  GtkTextIter bottom;

  gtk_text_iter_order (&one, &other);
  if (gtk_text_iter_get_line (&other) - gtk_text_iter_get_line (&one) > 2 * MARGIN_LINES)
    {
      gtk_text_view_get_visible_rect (view, &area);
      gtk_text_view_get_line_at_y (view, &top, area.y, NULL);
      gtk_text_view_get_line_at_y (view, &bottom, area.y + area.height, NULL);
      gtk_text_iter_backward_lines (&top, MARGIN_LINES);
      gtk_text_iter_forward_lines (&bottom, MARGIN_LINES);
      one = clamp (one, &top, &bottom);
      other = clamp (other, &top, &bottom);
    }
  redraw (gtk_text_view_get_buffer (view), one, other);
}

static GtkTextIter
move_mark (GtkTextBuffer *buffer, const char *name, const GtkTextIter *place)
{
  GtkTextIter former;

  gtk_text_buffer_get_iter_at_mark (buffer, &former, gtk_text_buffer_get_mark (buffer, name));
  gtk_text_buffer_move_mark_by_name (buffer, name, place);
  return former;
}

/* A selection that only grows or shrinks, as in a drag, costs no more than the difference. */
static void
on_selection_changed (GtkTextView *view, GtkTextBuffer *buffer)
{
  GtkTextIter start;
  GtkTextIter end;
  GtkTextIter former_start;
  GtkTextIter former_end;

  gtk_text_buffer_get_selection_bounds (buffer, &start, &end);
  former_start = move_mark (buffer, START_MARK, &start);
  former_end = move_mark (buffer, END_MARK, &end);

  if (gtk_text_iter_compare (&start, &former_end) < 0 &&
      gtk_text_iter_compare (&former_start, &end) < 0)
    {
      redraw_between (view, former_start, start);
      redraw_between (view, former_end, end);
    }
  else
    {
      redraw_between (view, former_start, former_end);
      redraw_between (view, start, end);
    }
}

void
surd_redraw_with_selection (GtkTextView *view)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  GtkTextIter start;

  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_create_tag (buffer, TAG, "rise", 0, NULL);
  gtk_text_buffer_create_mark (buffer, START_MARK, &start, TRUE);
  gtk_text_buffer_create_mark (buffer, END_MARK, &start, TRUE);
  g_signal_connect_object (buffer, "selection-changed", G_CALLBACK (on_selection_changed), view,
                           G_CONNECT_SWAPPED);
}

void
surd_place_menu_beside_pointer (GtkWidget *menu)
{
  gboolean is_rtl = gtk_widget_get_direction (menu) == GTK_TEXT_DIR_RTL;

  gtk_widget_set_valign (menu, GTK_ALIGN_START);
  gtk_popover_set_position (GTK_POPOVER (menu), is_rtl ? GTK_POS_LEFT : GTK_POS_RIGHT);
}

gboolean
surd_is_cursor_in_window (GtkTextView *view)
{
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (GTK_WIDGET (view)));
  graphene_point_t point;
  GdkRectangle cursor;

  gtk_text_view_get_cursor_locations (view, NULL, &cursor, NULL);
  gtk_text_view_buffer_to_window_coords (view, GTK_TEXT_WINDOW_WIDGET, cursor.x, cursor.y,
                                         &cursor.x, &cursor.y);
  return window != NULL &&
         gtk_widget_compute_point (GTK_WIDGET (view), window,
                                   &GRAPHENE_POINT_INIT ((float) cursor.x, (float) cursor.y),
                                   &point) &&
         gtk_widget_contains (window, (double) point.x, (double) point.y);
}

static void
on_scrolled (GtkWidget *list)
{
  GtkWidget *view = gtk_widget_get_parent (list);

  if (gtk_widget_get_mapped (list) && !surd_is_cursor_in_window (GTK_TEXT_VIEW (view)))
    gtk_source_completion_hide (gtk_source_view_get_completion (GTK_SOURCE_VIEW (view)));
}

void
surd_close_list_out_of_window (GtkWidget *list)
{
  GtkScrollable *view = GTK_SCROLLABLE (gtk_widget_get_parent (list));

  g_signal_connect_object (gtk_scrollable_get_hadjustment (view), "value-changed",
                           G_CALLBACK (on_scrolled), list, G_CONNECT_SWAPPED);
  g_signal_connect_object (gtk_scrollable_get_vadjustment (view), "value-changed",
                           G_CALLBACK (on_scrolled), list, G_CONNECT_SWAPPED);
}

static void
on_before_paint (GtkWidget *list)
{
  gtk_widget_queue_resize (gtk_widget_get_parent (list));
}

static void
on_list_mapped (GtkWidget *list)
{
  g_signal_connect_object (gtk_widget_get_frame_clock (list), "before-paint",
                           G_CALLBACK (on_before_paint), list, G_CONNECT_SWAPPED);
}

static void
on_list_unmapped (GtkWidget *list)
{
  g_signal_handlers_disconnect_by_func (gtk_widget_get_frame_clock (list), on_before_paint, list);
}

void
surd_allocate_under_list (GtkWidget *list)
{
  g_signal_connect (list, "map", G_CALLBACK (on_list_mapped), NULL);
  g_signal_connect (list, "unmap", G_CALLBACK (on_list_unmapped), NULL);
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

static void
hold_adjustment (GtkAdjustment *adjustment, GtkTextView *view, gboolean is_held)
{
  if (is_held)
    g_signal_handlers_block_matched (adjustment, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, view);
  else
    {
      g_signal_handlers_unblock_matched (adjustment, G_SIGNAL_MATCH_DATA, 0, 0, NULL, NULL, view);
      g_signal_emit_by_name (adjustment, "value-changed");
    }
}

void
surd_hold_scrolling (GtkTextView *view, gboolean is_held)
{
  /* Vertical first: on hearing of either, the view puts back the vertical offset that it knows. */
  hold_adjustment (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view)), view, is_held);
  hold_adjustment (gtk_scrollable_get_hadjustment (GTK_SCROLLABLE (view)), view, is_held);
}

/* What is inserted within the tag has it already. */
static void
tag_ends (GtkTextBuffer *buffer, GtkTextTag *tag)
{
  GtkTextIter start;
  GtkTextIter end;
  GtkTextIter inner;

  gtk_text_buffer_get_bounds (buffer, &start, &end);
  if (!gtk_text_iter_has_tag (&start, tag))
    {
      inner = start;
      gtk_text_iter_forward_to_tag_toggle (&inner, tag);
      gtk_text_buffer_apply_tag (buffer, tag, &start, &inner);
    }
  if (!gtk_text_iter_ends_tag (&end, tag))
    {
      inner = end;
      gtk_text_iter_backward_to_tag_toggle (&inner, tag);
      gtk_text_buffer_apply_tag (buffer, tag, &inner, &end);
    }
}

void
surd_wrap_without_hyphens (GtkTextBuffer *buffer)
{
  GtkTextTag *tag =
      gtk_text_buffer_create_tag (buffer, "no-hyphens", "insert-hyphens", FALSE, NULL);

  g_signal_connect (buffer, "edited", G_CALLBACK (tag_ends), tag);
  tag_ends (buffer, tag);
}
