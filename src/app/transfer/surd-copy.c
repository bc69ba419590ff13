#include "app/transfer/surd-copy.h"

#include "app/transfer/surd-offers.h"

static gboolean
copy_selected_formula (GtkTextView *view, const char *signal)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  g_autoptr (SurdExcerpt) excerpt =
      surd_selection_is_formula (buffer) ? surd_excerpt_new_for_selection (buffer, NULL) : NULL;
  g_autoptr (GdkContentProvider) offer = NULL;

  if (excerpt == NULL)
    return FALSE;

  offer = surd_excerpt_offer_markup (excerpt);
  gdk_clipboard_set_content (gtk_widget_get_clipboard (GTK_WIDGET (view)), offer);
  g_signal_stop_emission_by_name (view, signal);
  return TRUE;
}

static void
on_copy (GtkTextView *view)
{
  if (gtk_text_buffer_get_has_selection (gtk_text_view_get_buffer (view)))
    copy_selected_formula (view, "copy-clipboard");
  else
    gtk_widget_activate_action (GTK_WIDGET (view), "win.copy-formula", NULL);
}

static void
on_cut (GtkTextView *view)
{
  if (copy_selected_formula (view, "cut-clipboard"))
    gtk_text_buffer_delete_selection (gtk_text_view_get_buffer (view), TRUE,
                                      gtk_text_view_get_editable (view));
}

void
surd_copy_formulas_from (GtkTextView *view)
{
  g_signal_connect (view, "copy-clipboard", G_CALLBACK (on_copy), NULL);
  g_signal_connect (view, "cut-clipboard", G_CALLBACK (on_cut), NULL);
}
