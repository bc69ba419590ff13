/* Exporting and printing. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/export/surd-export-dialog.h"
#include "app/export/surd-exporter.h"
#include "app/export/surd-print.h"
#include "app/model/surd-writer.h"
#include "app/widgets/surd-prompts.h"

/* It holds the window, which may be closed meanwhile, and keeps the process alive until the file is
 * whole. */
typedef struct
{
  SurdWindow *window;
  const char *news;
} Writing;

static void
show_export_error (GtkWindow *window, const char *reason)
{
  surd_show_error (window, _ ("Could Not Export"), reason);
}

static gboolean
check_formula (GtkWindow *window, SurdModel *model)
{
  if (surd_rendering_get_n_formulas (surd_model_get_rendering (model)) > 0)
    return TRUE;

  show_export_error (window, _ ("The document has no formula."));
  return FALSE;
}

static void
on_written (GObject *file, GAsyncResult *result, gpointer data)
{
  g_autofree Writing *writing = data;
  g_autoptr (SurdWindow) self = writing->window;
  g_autoptr (GError) error = NULL;
  gboolean is_written = surd_write_bytes_finish (result, &error);
  gboolean is_open = gtk_window_get_application (GTK_WINDOW (self)) != NULL;

  if (is_open && is_written)
    surd_window_tell (self, writing->news);
  else if (is_open)
    show_export_error (GTK_WINDOW (self), error->message);
  g_application_release (g_application_get_default ());
}

void
surd_window_export (GtkWindow *window, SurdModel *model, GFile *file)
{
  g_autofree char *name = g_file_get_parse_name (file);
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = NULL;
  SurdImageFormat format;
  Writing *writing;

  if (!check_formula (window, model))
    return;
  if (surd_model_get_file (model) != NULL && g_file_equal (file, surd_model_get_file (model)))
    {
      show_export_error (window, _ ("That file is the document itself. Choose another name."));
      return;
    }
  if (!surd_image_format_from_filename (name, &format, &error) ||
      (bytes = surd_exporter_run (model, format, remarks, &error)) == NULL)
    {
      show_export_error (window, error->message);
      return;
    }

  writing = g_new (Writing, 1);
  writing->window = g_object_ref (SURD_WINDOW (window));
  writing->news = format != SURD_IMAGE_HTML ? _ ("Image exported")
                  : remarks->len == 0       ? _ ("Page exported")
                                            : _ ("Page exported, but not all could be converted");
  g_application_hold (g_application_get_default ());
  surd_write_bytes_async (file, bytes, on_written, writing);
}

void
surd_window_choose_and_export (SurdWindow *self)
{
  if (check_formula (GTK_WINDOW (self), surd_window_get_model (self)))
    surd_export_dialog_show (GTK_WINDOW (self), surd_window_get_model (self), surd_window_export);
}

void
surd_window_print (SurdWindow *self)
{
  g_autoptr (GtkWindow) window = g_object_ref (GTK_WINDOW (self));
  g_autoptr (GtkPrintOperation) operation = surd_print_operation_new (surd_window_get_model (self));
  g_autoptr (GError) error = NULL;

  if (operation != NULL)
    gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, window, &error);

  if ((operation == NULL || error != NULL) && gtk_window_get_application (window) != NULL)
    surd_show_error (window, _ ("Could Not Print"),
                     error != NULL ? error->message : _ ("The document has no formula."));
}
