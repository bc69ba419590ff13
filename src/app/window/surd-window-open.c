/* Opening files, one after another, so that their tabs and any questions come in order. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-file-names.h"
#include "app/transfer/surd-offers.h"
#include "app/widgets/surd-prompts.h"
#include "app/window/surd-recent.h"

#define REMARK_SECONDS 5

static void load (SurdWindow *self);

static char *
dup_name (SurdWindow *self)
{
  return surd_file_dup_name (g_queue_peek_head (&self->files_to_open));
}

static void
open_first (SurdWindow *self)
{
  GFile *file;

  while ((file = g_queue_peek_head (&self->files_to_open)) != NULL &&
         surd_window_go_to_file (self, file))
    g_object_unref (g_queue_pop_head (&self->files_to_open));
  if (file == NULL)
    return;

  self->loader = surd_loader_new (file);
  load (self);
}

static void
open_next (SurdWindow *self)
{
  g_clear_object (&self->loader);
  g_object_unref (g_queue_pop_head (&self->files_to_open));
  open_first (self);
}

static void
on_answered (SurdWindow *self, const char *response)
{
  if (self->loader == NULL)
    return;

  if (g_str_equal (response, "break"))
    {
      surd_loader_break_lines (self->loader);
      load (self);
    }
  else if (g_str_equal (response, "insist"))
    {
      surd_loader_insist (self->loader);
      load (self);
    }
  else
    {
      open_next (self);
    }
}

static void
explain_failure (SurdWindow *self, const GError *error)
{
  GtkWindow *window = GTK_WINDOW (self);
  g_autofree char *name = dup_name (self);
  g_autofree char *heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);
  AdwMessageDialog *dialog;

  if (g_error_matches (error, SURD_LOADER_ERROR, SURD_LOADER_ERROR_LONG_LINE))
    {
      g_autofree char *question = g_strdup_printf (_ ("Break the Long Lines of “%s”?"), name);

      dialog = surd_ask_to_break_lines (window, question, _ ("_Open as It Is"));
    }
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    {
      surd_recent_remove (g_queue_peek_head (&self->files_to_open));
      dialog = surd_show_error (window, heading,
                                _ ("There is no such file. It may have been moved or deleted."));
    }
  else
    {
      dialog = surd_show_error (window, heading, error->message);
      if (error->domain == SURD_LOADER_ERROR)
        adw_message_dialog_add_response (dialog, "insist", _ ("_Open Anyway"));
    }
  g_signal_connect_object (dialog, "response", G_CALLBACK (on_answered), self, G_CONNECT_SWAPPED);
}

static void
note_typing (SurdWindow *self)
{
  self->was_typed_in = TRUE;
}

/* Whoever is typing keeps their tab, so that no key goes to the wrong document. */
static void
show_opened (SurdWindow *self, SurdModel *model)
{
  AdwTabPage *busy_tab = NULL;
  g_autofree char *name = dup_name (self);
  g_autofree char *no_mathml = g_strdup_printf (_ ("“%s” has no MathML"), name);

  if (self->was_typed_in && surd_model_is_modified (surd_window_get_model (self)))
    busy_tab = adw_tab_view_get_selected_page (self->tabs);
  surd_window_show_model (self, model);
  if (busy_tab != NULL)
    adw_tab_view_set_selected_page (self->tabs, busy_tab);

  if (surd_loader_get_remark (self->loader) != NULL)
    surd_window_announce (self, surd_loader_get_remark (self->loader), REMARK_SECONDS);
  if (surd_document_get_n_formulas (surd_buffer_get_document (surd_model_get_buffer (model))) == 0)
    surd_window_announce (self, no_mathml, REMARK_SECONDS);
}

static void
on_loaded (GObject *loader, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (SurdModel) model = surd_loader_load_finish (SURD_LOADER (loader), result, &error);
  SurdWindow *self = user_data;

  /* The window may be gone. */
  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED) &&
      g_cancellable_is_cancelled (g_task_get_cancellable (G_TASK (result))))
    return;

  surd_loading_bar_stop (self->loading_bar);
  if (model == NULL)
    {
      explain_failure (self, error);
      return;
    }

  surd_recent_add (g_queue_peek_head (&self->files_to_open));

  /* A draft, or another window, may have brought the file meanwhile. */
  if (!surd_window_go_to_file (self, g_queue_peek_head (&self->files_to_open)))
    show_opened (self, model);
  open_next (self);
}

static void
load (SurdWindow *self)
{
  g_autofree char *name = dup_name (self);

  self->was_typed_in = FALSE;
  g_signal_group_set_target (self->typing_signals, surd_window_get_buffer (self));
  surd_loading_bar_start (self->loading_bar, self->loader, name);
  surd_loader_load_async (self->loader, on_loaded, self);
}

void
surd_window_open (SurdWindow *self, GFile *file)
{
  g_queue_push_tail (&self->files_to_open, g_object_ref (file));
  if (self->loader == NULL)
    open_first (self);
}

void
surd_window_cancel_opening (SurdWindow *self)
{
  if (self->loader == NULL)
    return;

  surd_loader_cancel (self->loader);
  surd_loading_bar_stop (self->loading_bar);
  g_clear_object (&self->loader);
  g_queue_clear_full (&self->files_to_open, g_object_unref);
}

static void
on_chosen_to_open (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    surd_window_open (SURD_WINDOW (window), file);
}

void
surd_window_choose_and_open (SurdWindow *self)
{
  surd_choose_file (GTK_WINDOW (self), SURD_CHOOSE_DOCUMENT_TO_OPEN,
                    surd_model_get_file (surd_window_get_model (self)), NULL, on_chosen_to_open);
}

static void
open_recent (GSimpleAction *action, GVariant *uri, gpointer window)
{
  g_autoptr (GFile) file = g_file_new_for_uri (g_variant_get_string (uri, NULL));

  surd_window_open (window, file);
}

static gboolean
on_drop (SurdWindow *self, const GValue *files)
{
  g_autoptr (GSList) list = gdk_file_list_get_files (g_value_get_boxed (files));

  for (const GSList *link = list; link != NULL; link = link->next)
    surd_window_open (self, link->data);
  return TRUE;
}

/* A formula that is dragged from a preview is also a file, but not one to open. */
static gboolean
on_drop_offered (GtkDropTarget *target, GdkDrop *drop)
{
  GdkContentFormats *formats = gdk_drop_get_formats (drop);

  return (gdk_drop_get_actions (drop) & GDK_ACTION_COPY) != 0 &&
         gdk_content_formats_match (gtk_drop_target_get_formats (target), formats) &&
         !gdk_content_formats_contain_mime_type (formats, SURD_MEDIA_TYPE_SOURCE);
}

void
surd_window_init_opening (SurdWindow *self)
{
  GtkDropTarget *target = gtk_drop_target_new (GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);

  /* Before the source pane, which would insert the files' names. */
  gtk_event_controller_set_propagation_phase (GTK_EVENT_CONTROLLER (target), GTK_PHASE_CAPTURE);
  g_signal_connect (target, "accept", G_CALLBACK (on_drop_offered), NULL);
  g_signal_connect_swapped (target, "drop", G_CALLBACK (on_drop), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (target));

  g_action_map_add_action_entries (G_ACTION_MAP (self),
                                   &(GActionEntry){ "open-recent", open_recent, "s" }, 1, self);
  self->typing_signals = g_signal_group_new (SURD_TYPE_BUFFER);
  g_signal_group_connect_swapped (self->typing_signals, "edited", G_CALLBACK (note_typing), self);
  surd_recent_keep_menu (self->recent_menu);
}
