/* What the preview tells a screen reader. Its name holds the current formula, and its description
 * the selected box, so that a move from box to box does not read the whole formula again. */

#include "app/preview/surd-preview-private.h"

#include <glib/gi18n.h>

#include "paint/surd-linear.h"

#define TYPING_PAUSE 150 /* in milliseconds */
#define MAX_LENGTH 500   /* in characters */

static char *
dup_name (SurdPreview *self)
{
  const SurdBox *formula = surd_rendering_get_current_formula (self->rendering);
  g_autofree char *text =
      formula != NULL ? surd_linear_get_alternative (formula, MAX_LENGTH) : g_strdup ("");

  if (*text == '\0')
    return g_strdup (_ ("Formula preview"));
  if (self->follows)
    /* Translators: for screen readers. %s is a formula as text, such as x² + 1. */
    return g_strdup_printf (_ ("Formula in the second profile: %s"), text);
  /* Translators: for screen readers. %s is a formula as text, such as x² + 1. */
  return g_strdup_printf (_ ("Formula preview: %s"), text);
}

static char *
dup_description (SurdPreview *self)
{
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);
  g_autofree char *text = box != NULL ? surd_linear_from_box (box, MAX_LENGTH) : NULL;

  if (box == NULL)
    return g_strdup (_ ("No box is selected"));
  if (*text == '\0')
    /* Translators: for screen readers. %s is an element's name, such as mrow. */
    return g_strdup_printf (_ ("Selected %s, with no text"), surd_box_get_element (box)->name);
  /* Translators: for screen readers. An element's name and its text, such as mfrac and 1/2. */
  return g_strdup_printf (_ ("Selected %s: %s"), surd_box_get_element (box)->name, text);
}

/* GTK announces even a value that is the same. */
static void
tell (SurdPreview *self, GtkAccessibleProperty property, char **told, const char *text)
{
  if (g_strcmp0 (*told, text) == 0)
    return;

  g_free (*told);
  *told = g_strdup (text);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), property, text, -1);
}

static gboolean
on_paused (gpointer data)
{
  SurdPreview *self = data;
  g_autofree char *name = dup_name (self);
  g_autofree char *description = dup_description (self);

  self->text_source = 0;
  tell (self, GTK_ACCESSIBLE_PROPERTY_LABEL, &self->name, name);
  tell (self, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, &self->description, description);
  return G_SOURCE_REMOVE;
}

void
surd_preview_queue_text (SurdPreview *self)
{
  g_clear_handle_id (&self->text_source, g_source_remove);
  if (self->rendering != NULL && gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->text_source =
        g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, TYPING_PAUSE, on_paused, self, NULL);
}

void
surd_preview_init_text (SurdPreview *self)
{
  tell (self, GTK_ACCESSIBLE_PROPERTY_LABEL, &self->name, _ ("Formula preview"));
  g_signal_connect_after (self, "map", G_CALLBACK (surd_preview_queue_text), NULL);
  g_signal_connect_after (self, "unmap", G_CALLBACK (surd_preview_queue_text), NULL);
}

void
surd_preview_clear_text (SurdPreview *self)
{
  g_clear_handle_id (&self->text_source, g_source_remove);
  g_clear_pointer (&self->name, g_free);
  g_clear_pointer (&self->description, g_free);
}
