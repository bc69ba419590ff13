/* The commands that convert formulas, and their account of what could not be converted. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-rewrite.h"
#include "app/widgets/surd-labels.h"
#include "app/widgets/surd-prompts.h"
#include "convert/surd-from-content.h"
#include "convert/surd-to-core.h"

#define MAX_LISTED 50
#define MAX_UNSCROLLED 2

/* In pixels. */
#define LIST_WIDTH 380
#define LIST_HEIGHT 160

typedef struct
{
  SurdPage *page;
  SurdConversion *conversion;
  gboolean is_of_selection;
} Request;

/* Each message once, at the first line that has it. Messages are interned. */
static char *
list_what_is_left (const SurdMending *result)
{
  g_autoptr (GHashTable) counts = g_hash_table_new (NULL, NULL);
  SurdText *text = surd_document_get_text (result->document);
  GString *list = g_string_new (NULL);
  guint n_listed = 0;

  for (guint i = 0; i < result->left->len; i++)
    {
      gpointer message = (gpointer) g_array_index (result->left, SurdProblem, i).message;

      g_hash_table_insert (
          counts, message,
          GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (counts, message)) + 1));
    }

  for (guint i = 0; i < result->left->len && n_listed < MAX_LISTED; i++)
    {
      const SurdProblem *problem = &g_array_index (result->left, SurdProblem, i);
      guint count = GPOINTER_TO_UINT (g_hash_table_lookup (counts, problem->message));
      guint line;

      if (!g_hash_table_remove (counts, problem->message))
        continue;

      line = surd_text_locate_byte (text, problem->range.start).line;
      if (n_listed++ > 0)
        g_string_append (list, "\n\n");
      if (count == 1)
        /* Translators: a line of the source text, and what could not be converted there. */
        g_string_append_printf (list, _ ("Line %1$u: %2$s"), line, problem->message);
      else
        g_string_append_printf (list,
                                ngettext ("Line %1$u and %2$'u other place: %3$s",
                                          "Line %1$u and %2$'u other places: %3$s", count - 1),
                                line, count - 1, problem->message);
    }

  if (g_hash_table_size (counts) > 0)
    g_string_append_printf (list, "\n\n%s", _ ("The rest are in the Problems list."));
  return g_string_free (list, FALSE);
}

static char *
describe_success (const Request *request, guint n)
{
  SurdConversion *conversion = request->conversion;

  if (request->is_of_selection)
    return g_strdup (_ ("Converted the selection only"));
  if (conversion == surd_convert_text_to_strict)
    return g_strdup (_ ("Converted to Strict Content MathML"));
  if (conversion == surd_convert_text_to_presentation)
    return g_strdup (_ ("Converted to Presentation MathML"));

  return g_strdup_printf (ngettext ("Converted %'u construct to MathML Core",
                                    "Converted %'u constructs to MathML Core", n),
                          n);
}

static GtkWidget *
make_list (const char *text, guint n_entries)
{
  GtkWidget *list = surd_paragraph_new (text);

  gtk_label_set_yalign (GTK_LABEL (list), 0);
  if (n_entries > MAX_UNSCROLLED)
    list = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", list, "hscrollbar-policy",
                         GTK_POLICY_NEVER, "min-content-height", LIST_HEIGHT, NULL);
  gtk_widget_set_size_request (list, LIST_WIDTH, -1);
  return list;
}

static void
report_conversion (SurdWindow *self, const Request *request, const SurdMending *result)
{
  guint n_left = result->left->len;
  g_autofree char *done = describe_success (request, result->n_fixes);
  g_autofree char *body = NULL;
  g_autofree char *list = NULL;

  if (n_left == 0)
    {
      surd_window_tell (self, result->n_fixes > 0 ? done
                              : request->is_of_selection
                                  ? _ ("There is nothing to convert in the selection")
                                  : _ ("There is nothing to convert"));
      return;
    }

  body = g_strdup_printf (
      ngettext ("%'u construct could not be converted, and is left as it was.",
                "%'u constructs could not be converted, and are left as they were.", n_left),
      n_left);
  list = list_what_is_left (result);
  adw_message_dialog_set_extra_child (
      surd_show_error (GTK_WINDOW (self), result->n_fixes > 0 ? done : _ ("Nothing Was Converted"),
                       body),
      make_list (list, n_left));
}

static void
on_converted (GObject *source, GAsyncResult *result, gpointer data)
{
  g_autofree Request *request = data;
  g_autoptr (SurdPage) page = request->page;
  g_autoptr (SurdRewrite) rewrite = surd_rewrite_finish (result);
  GtkRoot *window = gtk_widget_get_root (GTK_WIDGET (page));

  gtk_widget_set_cursor (GTK_WIDGET (page), NULL);
  if (!SURD_IS_WINDOW (window) || SURD_WINDOW (window)->page == NULL)
    return;

  if (surd_rewrite_apply (rewrite, surd_model_get_buffer (surd_page_get_model (page))))
    report_conversion (SURD_WINDOW (window), request, rewrite->result);
  else
    surd_window_tell (SURD_WINDOW (window), _ ("Not converted, since the text changed meanwhile"));
}

static void
convert (SurdWindow *self, SurdConversion *conversion)
{
  SurdBuffer *buffer = surd_window_get_buffer (self);
  SurdRange selected = surd_buffer_get_selected_range (buffer);
  Request request = { g_object_ref (self->page), conversion, selected.start < selected.end };

  gtk_widget_set_cursor_from_name (GTK_WIDGET (self->page), "progress");
  surd_rewrite_convert_async (buffer, conversion,
                              request.is_of_selection ? selected : SURD_WHOLE_TEXT, on_converted,
                              g_memdup2 (&request, sizeof request));
}

void
surd_window_convert_to_core (SurdWindow *self)
{
  convert (self, surd_convert_to_core);
}

void
surd_window_convert_to_presentation (SurdWindow *self)
{
  convert (self, surd_convert_text_to_presentation);
}

void
surd_window_convert_to_strict (SurdWindow *self)
{
  convert (self, surd_convert_text_to_strict);
}
