#include "app/window/surd-paste.h"

#include <glib/gi18n.h>

#include "app/window/surd-dialogs.h"
#include "convert/surd-long-lines.h"

static void
paste (GtkTextView *view, const char *text)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  gboolean editable = gtk_text_view_get_editable (view);

  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_delete_selection (buffer, TRUE, editable);
  gtk_text_buffer_insert_interactive_at_cursor (buffer, text, -1, editable);
  gtk_text_buffer_end_user_action (buffer);
  gtk_text_view_scroll_mark_onscreen (view, gtk_text_buffer_get_insert (buffer));
}

/* The buffer gives what is inserted its own line ends. */
static void
on_answered (GObject *dialog, const char *response, GtkTextView *view)
{
  const char *text = g_object_get_data (dialog, "text");
  g_autofree char *broken = NULL;

  if (g_str_equal (response, "break"))
    broken = surd_break_long_lines (text, "\n");
  if (!g_str_equal (response, "cancel"))
    paste (view, broken != NULL ? broken : text);
}

static void
on_text_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GtkTextView) view = user_data;
  g_autofree char *read = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (view));
  g_autofree char *text = read != NULL ? g_utf8_make_valid (read, -1) : NULL;
  AdwMessageDialog *dialog;

  if (text == NULL || window == NULL)
    return;

  if (!surd_has_long_line (text))
    {
      paste (view, text);
      return;
    }

  dialog = surd_ask_to_break_lines (GTK_WINDOW (window), _ ("Break the Pasted Text’s Long Lines?"),
                                    _ ("_Paste as It Is"));
  g_object_set_data_full (G_OBJECT (dialog), "text", g_steal_pointer (&text), g_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answered), view, 0);
}

static void
on_paste (GtkTextView *view)
{
  g_signal_stop_emission_by_name (view, "paste-clipboard");
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (view)), NULL, on_text_read,
                                 g_object_ref (view));
}

void
surd_guard_pasting (GtkTextView *view)
{
  g_signal_connect (view, "paste-clipboard", G_CALLBACK (on_paste), NULL);
}
