/* Saving, and the ways out of a save that fails. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-prompts.h"

/* It keeps the process alive until the file is whole. The window may be closed meanwhile. */
typedef struct
{
  SurdWindow *window;
  SurdModel *model;
  GFile *file;
} Attempt;

static Attempt *
attempt_new (SurdWindow *window, SurdModel *model, GFile *file)
{
  Attempt attempt = { g_object_ref (window), g_object_ref (model), g_object_ref (file) };

  g_application_hold (g_application_get_default ());
  return g_memdup2 (&attempt, sizeof attempt);
}

static void
attempt_free (gpointer data, GClosure *closure)
{
  g_autofree Attempt *attempt = data;

  g_object_unref (attempt->window);
  g_object_unref (attempt->model);
  g_object_unref (attempt->file);
  g_application_release (g_application_get_default ());
}

static void save (SurdWindow *self, SurdModel *model, GFile *file, SurdSaveMode mode);

static void
on_way_out_chosen (GtkWindow *dialog, const char *response, const Attempt *attempt)
{
  SurdWindow *self = attempt->window;

  if (g_str_equal (response, "overwrite"))
    {
      save (self, attempt->model, attempt->file, SURD_SAVE_ANYWAY);
    }
  else if (g_str_equal (response, "convert"))
    {
      surd_model_convert_to_utf8 (attempt->model);
      save (self, attempt->model, attempt->file, SURD_SAVE_IF_UNCHANGED);
    }
  else if (g_str_equal (response, "save-as") && surd_window_go_to_model (self, attempt->model))
    {
      surd_window_choose_and_save (self);
    }
  else
    {
      surd_window_stay (self);
    }
}

static void
offer_ways_out (const Attempt *attempt, const GError *error)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG (adw_message_dialog_new (GTK_WINDOW (attempt->window), NULL, NULL));
  g_autofree char *name = surd_model_dup_name (attempt->model);

  adw_message_dialog_add_response (dialog, "close", _ ("_Cancel"));
  if (g_error_matches (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_UNREPRESENTABLE))
    {
      adw_message_dialog_set_heading (dialog, _ ("Save as UTF-8?"));
      adw_message_dialog_format_body (
          dialog,
          /* Translators: %s is a sentence that says what failed. */
          _ ("%s\n\nUTF-8 has every character. If the text declares its encoding, that will be "
             "changed to match."),
          error->message);
      adw_message_dialog_add_response (dialog, "convert", _ ("Save as _UTF-8"));
      adw_message_dialog_set_response_appearance (dialog, "convert", ADW_RESPONSE_SUGGESTED);
      adw_message_dialog_set_default_response (dialog, "convert");
    }
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    {
      adw_message_dialog_set_heading (dialog, _ ("Overwrite Changed File?"));
      adw_message_dialog_format_body (
          dialog,
          _ ("Another program has changed “%s”. If you overwrite it, those changes will be lost."),
          name);
      adw_message_dialog_add_responses (dialog, "save-as", _ ("Save _As…"), "overwrite",
                                        _ ("_Overwrite"), NULL);
      adw_message_dialog_set_response_appearance (dialog, "overwrite", ADW_RESPONSE_DESTRUCTIVE);
      adw_message_dialog_set_default_response (dialog, "close");
    }
  else
    {
      adw_message_dialog_set_heading (dialog, _ ("Could Not Save"));
      adw_message_dialog_format_body (
          /* Translators: %s is a sentence that says what failed. */
          dialog, _ ("%s\n\nYour text is still in the window, and you can save it elsewhere."),
          error->message);
      adw_message_dialog_add_response (dialog, "save-as", _ ("Save _As…"));
      adw_message_dialog_set_response_appearance (dialog, "save-as", ADW_RESPONSE_SUGGESTED);
      adw_message_dialog_set_default_response (dialog, "save-as");
    }

  g_signal_connect_data (dialog, "response", G_CALLBACK (on_way_out_chosen),
                         attempt_new (attempt->window, attempt->model, attempt->file), attempt_free,
                         0);
  gtk_window_present (GTK_WINDOW (dialog));
}

static void
on_saved (GObject *model, GAsyncResult *result, gpointer data)
{
  Attempt *attempt = data;
  g_autoptr (GError) error = NULL;
  gboolean is_saved = surd_model_save_finish (attempt->model, result, &error);
  gboolean is_open = gtk_window_get_application (GTK_WINDOW (attempt->window)) != NULL;

  if (is_open && is_saved)
    {
      surd_window_go_on_closing (attempt->window, attempt->model);
    }
  else if (is_open)
    {
      surd_window_go_to_model (attempt->window, attempt->model);
      offer_ways_out (attempt, error);
    }
  attempt_free (attempt, NULL);
}

static void
save (SurdWindow *self, SurdModel *model, GFile *file, SurdSaveMode mode)
{
  surd_model_save_async (model, file, mode, on_saved, attempt_new (self, model, file));
}

void
surd_window_save_to (SurdWindow *self, GFile *file)
{
  save (self, surd_window_get_model (self), file, SURD_SAVE_IF_UNCHANGED);
}

void
surd_window_save (SurdWindow *self)
{
  GFile *file = surd_model_get_file (surd_window_get_model (self));

  if (file != NULL)
    surd_window_save_to (self, file);
  else
    surd_window_choose_and_save (self);
}

static void
on_chosen_to_save (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    surd_window_save_to (SURD_WINDOW (window), file);
  else
    surd_window_stay (SURD_WINDOW (window));
}

void
surd_window_choose_and_save (SurdWindow *self)
{
  SurdModel *model = surd_window_get_model (self);
  GFile *file = surd_model_get_file (model);
  g_autofree char *name =
      file != NULL ? surd_model_dup_name (model) : surd_model_suggest_name (model, ".mml");

  surd_choose_file (GTK_WINDOW (self), SURD_CHOOSE_DOCUMENT_TO_SAVE, file, name, on_chosen_to_save);
}
