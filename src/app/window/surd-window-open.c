/* Opening files, one after another, so that their tabs and any questions come in order. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-loader.h"
#include "app/window/surd-dialogs.h"

static void open_next (SurdWindow *self);

static void
on_loaded (GObject *file, GAsyncResult *result, gpointer window)
{
  g_autoptr (SurdWindow) self = window;
  g_autoptr (GError) error = NULL;
  g_autoptr (SurdModel) model = surd_model_load_finish (result, &error);

  if (gtk_window_get_application (window) == NULL)
    return;

  if (model != NULL)
    {
      surd_window_show_model (self, model);
    }
  else
    {
      g_autofree char *path = g_file_get_parse_name (G_FILE (file));
      g_autofree char *name = g_path_get_basename (path);
      g_autofree char *heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);

      surd_show_error (GTK_WINDOW (self), heading, error->message);
    }
  g_object_unref (g_queue_pop_head (&self->files_to_open));
  open_next (self);
}

static void
open_next (SurdWindow *self)
{
  GFile *file;

  while ((file = g_queue_peek_head (&self->files_to_open)) != NULL &&
         surd_window_go_to_file (self, file))
    g_object_unref (g_queue_pop_head (&self->files_to_open));
  if (file != NULL)
    surd_model_load_async (file, on_loaded, g_object_ref (self));
}

void
surd_window_open (SurdWindow *self, GFile *file)
{
  g_queue_push_tail (&self->files_to_open, g_object_ref (file));
  if (self->files_to_open.length == 1)
    open_next (self);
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
