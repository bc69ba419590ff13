/* Copying a formula as MathML, TeX or an image, and inserting one from TeX. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/transfer/surd-offers.h"
#include "app/transfer/surd-tex-dialog.h"
#include "app/widgets/surd-prompts.h"
#include "convert/surd-tex.h"

void
surd_window_cancel_copying (SurdWindow *self)
{
  g_cancellable_cancel (self->copying);
  g_clear_object (&self->copying);
}

/* NULL, with a word to the user, if there is none. */
static SurdExcerpt *
take_excerpt (SurdWindow *self, gboolean ignores_selection)
{
  SurdBuffer *buffer = surd_window_get_buffer (self);
  g_autoptr (GError) error = NULL;
  SurdExcerpt *excerpt =
      ignores_selection
          ? surd_excerpt_new_for_formula (buffer, surd_buffer_get_current_formula (buffer), &error)
          : surd_excerpt_new_for_selection (buffer, &error);

  surd_window_cancel_copying (self);
  if (excerpt == NULL)
    surd_window_tell (self, error->message);
  return excerpt;
}

static void
copy_markup (SurdWindow *self, gboolean ignores_selection)
{
  g_autoptr (SurdExcerpt) excerpt = take_excerpt (self, ignores_selection);
  g_autoptr (GdkContentProvider) offer = NULL;

  if (excerpt == NULL)
    return;

  offer = surd_excerpt_offer_markup (excerpt);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), offer);
  surd_window_tell (self, excerpt->is_whole ? _ ("Formula copied as MathML")
                                            : _ ("Selection copied as MathML"));
}

void
surd_window_copy_formula (SurdWindow *self)
{
  copy_markup (self, TRUE);
}

void
surd_window_copy_as_mathml (SurdWindow *self)
{
  copy_markup (self, FALSE);
}

void
surd_window_copy_as_image (SurdWindow *self)
{
  g_autoptr (SurdExcerpt) excerpt = take_excerpt (self, FALSE);
  g_autoptr (GdkContentProvider) offer = NULL;
  g_autoptr (GError) error = NULL;

  if (excerpt == NULL)
    return;

  offer = surd_excerpt_offer_images (
      excerpt, surd_model_get_rendering (surd_window_get_model (self)), &error);
  if (offer == NULL)
    {
      surd_show_error (GTK_WINDOW (self), _ ("Could Not Copy as an Image"), error->message);
      return;
    }

  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (self)), offer);
  surd_window_tell (self, excerpt->is_whole ? _ ("Formula copied as an image")
                                            : _ ("Selection copied as an image"));
}

/* Once it is cancelled, the window may be gone. */
static void
on_converted (GObject *source, GAsyncResult *result, gpointer window)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GArray) formulas = surd_to_tex_finish (result, &error);
  const char *tex = formulas != NULL ? g_array_index (formulas, SurdTexFormula, 0).tex : NULL;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  if (tex == NULL)
    {
      surd_show_error (window, _ ("Could Not Copy as TeX"),
                       error != NULL ? error->message
                                     : _ ("Pandoc cannot write this formula as TeX."));
      return;
    }

  gdk_clipboard_set_text (gtk_widget_get_clipboard (window), tex);
  surd_window_tell (window, _ ("Copied as TeX"));
}

void
surd_window_copy_as_tex (SurdWindow *self)
{
  g_autoptr (SurdExcerpt) excerpt = take_excerpt (self, FALSE);

  if (excerpt == NULL)
    return;

  self->copying = g_cancellable_new ();

  /* Whatever is copied while Pandoc works is the user's later wish. */
  g_signal_connect_object (gtk_widget_get_clipboard (GTK_WIDGET (self)), "changed",
                           G_CALLBACK (g_cancellable_cancel), self->copying, G_CONNECT_SWAPPED);
  surd_to_tex_async ((const char *const[]){ excerpt->markup, NULL }, self->copying, on_converted,
                     self);
}

void
surd_window_insert_from_tex (SurdWindow *self)
{
  GtkTextView *view = surd_source_pane_get_view (surd_page_get_source_pane (self->page));
  g_autoptr (GError) error = NULL;

  if (surd_pandoc_check (&error))
    surd_tex_dialog_show (view);
  else
    surd_show_error (GTK_WINDOW (self), _ ("Pandoc Is Not Installed"), error->message);
}
