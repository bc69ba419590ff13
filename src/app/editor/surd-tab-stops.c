#include "app/editor/surd-tab-stops.h"

#include "app/model/surd-buffer.h"

#define KEY "surd-tab-stops"

/* The buffer owns the marks. What is typed at a stop goes before it. */
typedef struct
{
  GtkTextMark *start; /* NULL while there are no stops */
  GPtrArray *marks;   /* in the order of the text */
} Stops;

static Stops *
get_stops (GtkTextView *view)
{
  return g_object_get_data (G_OBJECT (view), KEY);
}

static void
free_stops (Stops *stops)
{
  g_ptr_array_unref (stops->marks);
  g_free (stops);
}

static int
get_offset (GtkTextMark *mark)
{
  GtkTextIter iter;

  gtk_text_buffer_get_iter_at_mark (gtk_text_mark_get_buffer (mark), &iter, mark);
  return gtk_text_iter_get_offset (&iter);
}

static int
get_cursor (GtkTextView *view)
{
  return get_offset (gtk_text_buffer_get_insert (gtk_text_view_get_buffer (view)));
}

/* The index of the first stop at or after @offset. */
static guint
find_stop (const Stops *stops, int offset)
{
  guint index = 0;

  while (index < stops->marks->len && get_offset (stops->marks->pdata[index]) < offset)
    index++;
  return index;
}

/* Those from @first to @last, inclusive. */
static void
remove_stops (GtkTextView *view, int first, int last)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  Stops *stops = get_stops (view);
  guint index = find_stop (stops, first);

  while (index < stops->marks->len && get_offset (stops->marks->pdata[index]) <= last)
    gtk_text_buffer_delete_mark (buffer, g_ptr_array_remove_index (stops->marks, index));
  if (stops->marks->len == 0 && stops->start != NULL)
    gtk_text_buffer_delete_mark (buffer, g_steal_pointer (&stops->start));
}

void
surd_tab_stops_clear (GtkTextView *view)
{
  remove_stops (view, 0, G_MAXINT);
}

static void
on_selection_changed (GtkTextView *view)
{
  const Stops *stops = get_stops (view);

  if (stops->start != NULL && (get_cursor (view) < get_offset (stops->start) ||
                               find_stop (stops, get_cursor (view)) == stops->marks->len))
    surd_tab_stops_clear (view);
}

static void
on_delete_range (GtkTextView *view, const GtkTextIter *start, const GtkTextIter *end)
{
  remove_stops (view, gtk_text_iter_get_offset (start) + 1, gtk_text_iter_get_offset (end) - 1);
}

static gboolean
on_key_pressed (GtkTextView *view, guint key, guint code, GdkModifierType modifiers)
{
  if (modifiers & gtk_accelerator_get_default_mod_mask () & ~GDK_SHIFT_MASK)
    return GDK_EVENT_PROPAGATE;

  if (key == GDK_KEY_Escape)
    surd_tab_stops_clear (view);
  if (get_stops (view)->start == NULL ||
      (key != GDK_KEY_Tab && key != GDK_KEY_KP_Tab && key != GDK_KEY_ISO_Left_Tab))
    return GDK_EVENT_PROPAGATE;

  surd_tab_stops_move (view, (modifiers & GDK_SHIFT_MASK) == 0);
  return GDK_EVENT_STOP;
}

void
surd_tab_stops_attach (GtkTextView *view)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  GtkEventController *keys = gtk_event_controller_key_new ();
  Stops *stops = g_new0 (Stops, 1);

  stops->marks = g_ptr_array_new ();
  g_object_set_data_full (G_OBJECT (view), KEY, stops, (GDestroyNotify) free_stops);

  g_signal_connect_object (buffer, "selection-changed", G_CALLBACK (on_selection_changed), view,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "delete-range", G_CALLBACK (on_delete_range), view,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "undo", G_CALLBACK (surd_tab_stops_clear), view,
                           G_CONNECT_SWAPPED);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), view);
  gtk_widget_add_controller (GTK_WIDGET (view), keys);
}

void
surd_tab_stops_add (GtkTextView *view, gsize start, gsize end, const GArray *bytes)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  Stops *stops = get_stops (view);
  GtkTextIter first;
  GtkTextIter iter;
  guint index;

  surd_buffer_get_iter_at_byte (SURD_BUFFER (buffer), &first, start);
  surd_buffer_get_iter_at_byte (SURD_BUFFER (buffer), &iter, end);
  remove_stops (view, gtk_text_iter_get_offset (&first), gtk_text_iter_get_offset (&iter));

  if (stops->start == NULL)
    stops->start = gtk_text_buffer_create_mark (buffer, NULL, &first, TRUE);
  else if (get_offset (stops->start) > gtk_text_iter_get_offset (&first))
    gtk_text_buffer_move_mark (buffer, stops->start, &first);

  index = find_stop (stops, gtk_text_iter_get_offset (&first));
  for (guint i = 0; i < bytes->len; i++)
    {
      surd_buffer_get_iter_at_byte (SURD_BUFFER (buffer), &iter, g_array_index (bytes, gsize, i));
      g_ptr_array_insert (stops->marks, (int) (index + i),
                          gtk_text_buffer_create_mark (buffer, NULL, &iter, FALSE));
    }

  /* What has no slot, and is in none, leaves nowhere to go. */
  if (stops->marks->len == 1)
    surd_tab_stops_clear (view);
}

gboolean
surd_tab_stops_move (GtkTextView *view, gboolean is_forward)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  const Stops *stops = get_stops (view);
  guint index = is_forward ? find_stop (stops, get_cursor (view) + 1)
                           : find_stop (stops, get_cursor (view)) - 1;
  GtkTextIter iter;

  if (index >= stops->marks->len)
    {
      if (is_forward)
        surd_tab_stops_clear (view);
      return FALSE;
    }

  gtk_text_buffer_get_iter_at_mark (buffer, &iter, stops->marks->pdata[index]);
  if (index + 1 == stops->marks->len)
    surd_tab_stops_clear (view);
  gtk_text_buffer_place_cursor (buffer, &iter);
  gtk_text_view_scroll_mark_onscreen (view, gtk_text_buffer_get_insert (buffer));
  return TRUE;
}
