#include "app/transfer/surd-paste.h"

#include <glib/gi18n.h>

#include "app/editor/surd-insertion.h"
#include "app/transfer/surd-offers.h"
#include "app/widgets/surd-prompts.h"
#include "convert/surd-flavors.h"
#include "convert/surd-long-lines.h"
#include "convert/surd-standalone.h"

/* In the order of preference. The generic flavor has all that the specific ones do. */
static const char *const media_types[] = {
  SURD_MEDIA_TYPE_SOURCE,  SURD_MEDIA_TYPE_MATHML, SURD_MEDIA_TYPE_PRESENTATION,
  SURD_MEDIA_TYPE_CONTENT, "text/mathml",
};

/* Whether a `math` cannot stand at the selection, for there is one round it. */
static gboolean
is_in_formula (SurdBuffer *buffer)
{
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  const SurdNode *node = surd_buffer_find_node (buffer, selection);
  const SurdNode *math = surd_node_find_math (node);

  if (math == NULL)
    return node->parent != NULL &&
           surd_document_find_formula (surd_buffer_get_document (buffer), node) >= 0;

  return selection.start > surd_node_get_range (math).start &&
         selection.end < surd_node_get_range (math).end;
}

static void
paste (GtkTextView *view, const char *text)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  gboolean editable = gtk_text_view_get_editable (view);
  g_autofree char *formula = surd_read_lone_formula (text);

  /* A prolog can stand only at the start of a document. */
  if (formula != NULL && editable &&
      (is_in_formula (SURD_BUFFER (buffer)) ||
       ((g_str_has_prefix (text, "<?xml") || g_str_has_prefix (text, "<!DOCTYPE")) &&
        surd_buffer_get_selected_range (SURD_BUFFER (buffer)).start > 0)))
    {
      surd_insert_formulas (view, (const char *const[]){ formula, NULL });
      return;
    }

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
paste_with_care (GtkTextView *view, const char *text)
{
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (view));
  AdwMessageDialog *dialog;

  if (window == NULL)
    return;

  if (!surd_has_long_line (text))
    {
      paste (view, text);
      return;
    }

  dialog = surd_ask_to_break_lines (GTK_WINDOW (window), _ ("Break the Pasted Text’s Long Lines?"),
                                    _ ("_Paste as It Is"));
  g_object_set_data_full (G_OBJECT (dialog), "text", g_strdup (text), g_free);
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answered), view, 0);
}

static void
on_text_read (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GtkTextView) view = user_data;
  g_autofree char *read = gdk_clipboard_read_text_finish (GDK_CLIPBOARD (clipboard), result, NULL);
  g_autofree char *text = read != NULL ? g_utf8_make_valid (read, -1) : NULL;

  if (text != NULL)
    paste_with_care (view, text);
}

static void
read_text (GtkTextView *view)
{
  gdk_clipboard_read_text_async (gtk_widget_get_clipboard (GTK_WIDGET (view)), NULL, on_text_read,
                                 g_object_ref (view));
}

/* Another program's formula is rid of its prolog, prefixes and entities. If it is ill-formed it
 * goes in as it is, where the problems can be seen. */
static void
on_flavor_read (GObject *memory, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GtkTextView) view = user_data;
  gboolean is_read = g_output_stream_splice_finish (G_OUTPUT_STREAM (memory), result, NULL) > 0;
  g_autoptr (GBytes) bytes =
      is_read ? g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory)) : NULL;
  g_autofree char *text = bytes != NULL ? surd_flavor_decode (bytes) : NULL;
  g_autofree char *formula = NULL;

  if (text == NULL)
    {
      read_text (view);
      return;
    }

  if (g_object_get_data (memory, "is-source") == NULL)
    formula = surd_read_lone_formula (text);
  paste_with_care (view, formula != NULL ? formula : text);
}

static void
on_flavor_opened (GObject *clipboard, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GtkTextView) view = user_data;
  const char *media_type = NULL;
  g_autoptr (GInputStream) stream =
      gdk_clipboard_read_finish (GDK_CLIPBOARD (clipboard), result, &media_type, NULL);
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();

  if (stream == NULL)
    {
      read_text (view);
      return;
    }

  g_object_set_data (G_OBJECT (memory), "is-source",
                     GINT_TO_POINTER (g_str_equal (media_type, SURD_MEDIA_TYPE_SOURCE)));
  g_output_stream_splice_async (
      memory, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_SOURCE | G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET,
      G_PRIORITY_DEFAULT, NULL, on_flavor_read, g_steal_pointer (&view));
}

/* GDK would go by the other program's order of preference, so it is asked for one type. */
static void
on_paste (GtkTextView *view)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard (GTK_WIDGET (view));

  g_signal_stop_emission_by_name (view, "paste-clipboard");
  for (guint i = 0; i < G_N_ELEMENTS (media_types); i++)
    if (gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (clipboard),
                                               media_types[i]))
      {
        gdk_clipboard_read_async (clipboard, (const char *[]){ media_types[i], NULL },
                                  G_PRIORITY_DEFAULT, NULL, on_flavor_opened, g_object_ref (view));
        return;
      }
  read_text (view);
}

void
surd_guard_pasting (GtkTextView *view)
{
  g_signal_connect (view, "paste-clipboard", G_CALLBACK (on_paste), NULL);
}
