/* Choosing where to save, and exporting. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/window/surd-dialogs.h"
#include "paint/surd-export.h"

/* Work in the background holds the window, which may be closed meanwhile, and keeps the process
 * alive until a file is whole. */
static gpointer
begin_work (SurdWindow *self)
{
  g_application_hold (g_application_get_default ());
  return g_object_ref (self);
}

/* Returns the window if it is still open. */
static SurdWindow *
end_work (gpointer window)
{
  gboolean is_open = gtk_window_get_application (window) != NULL;

  g_application_release (g_application_get_default ());
  g_object_unref (window);
  return is_open ? window : NULL;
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

/* The document's name, with @extension in place of its own. */
static char *
suggest_name (SurdModel *model, const char *extension)
{
  g_autofree char *name = surd_model_dup_name (model);
  char *dot = strrchr (name, '.');

  if (dot != NULL && dot != name)
    *dot = '\0';
  return g_strconcat (name, extension, NULL);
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
  g_autofree char *name = file != NULL ? surd_model_dup_name (model) : suggest_name (model, ".mml");

  surd_choose_file (GTK_WINDOW (self), SURD_CHOOSE_DOCUMENT_TO_SAVE, file, name, on_chosen_to_save);
}

static void
show_export_error (SurdWindow *self, const char *reason)
{
  surd_show_error (GTK_WINDOW (self), _ ("Could Not Export"), reason);
}

/* NULL, with a word to the user, if there is none. */
static const SurdBox *
find_formula_to_export (SurdWindow *self)
{
  const SurdBox *formula =
      surd_rendering_get_current_formula (surd_model_get_rendering (surd_window_get_model (self)));

  if (formula == NULL)
    show_export_error (self, _ ("The document has no formula."));
  return formula;
}

static void
on_exported (GObject *file, GAsyncResult *result, gpointer window)
{
  g_autoptr (GError) error = NULL;
  gboolean written = g_file_replace_contents_finish (G_FILE (file), result, NULL, &error);
  SurdWindow *self = end_work (window);

  if (self != NULL && written)
    adw_toast_overlay_add_toast (self->toasts, adw_toast_new (_ ("Image exported")));
  else if (self != NULL)
    show_export_error (self, error->message);
}

/* Those of the preview; if it has none, the usual ones on all boxes. */
static void
include_overlays (SurdWindow *self, SurdExportOptions *options)
{
  options->overlays = surd_settings_get_overlays ();
  if (options->overlays == 0)
    options->overlays = SURD_USUAL_OVERLAYS;
  else if (!g_settings_get_boolean (surd_settings_get (), "overlay-all-boxes"))
    options->overlaid =
        surd_rendering_get_selected_box (surd_model_get_rendering (surd_window_get_model (self)));
}

void
surd_window_export_to (SurdWindow *self, GFile *file)
{
  const SurdBox *formula = find_formula_to_export (self);
  SurdExportOptions options = { .color = { 0, 0, 0, 1 } };
  g_autofree char *name = g_file_get_parse_name (file);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) image = NULL;

  if (formula == NULL)
    return;

  if (g_settings_get_boolean (surd_settings_get (), "export-overlays"))
    include_overlays (self, &options);
  if (surd_image_format_from_filename (name, &options.format, &error))
    image = surd_export (formula, &options, &error);

  if (image != NULL)
    g_file_replace_contents_bytes_async (file, image, NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                         on_exported, begin_work (self));
  else
    show_export_error (self, error->message);
}

static void
on_chosen_to_export (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    surd_window_export_to (SURD_WINDOW (window), file);
}

void
surd_window_choose_and_export (SurdWindow *self)
{
  SurdModel *model = surd_window_get_model (self);
  g_autofree char *name = suggest_name (model, ".svg");

  if (find_formula_to_export (self) != NULL)
    surd_choose_file (GTK_WINDOW (self), SURD_CHOOSE_IMAGE_TO_SAVE, surd_model_get_file (model),
                      name, on_chosen_to_export);
}
