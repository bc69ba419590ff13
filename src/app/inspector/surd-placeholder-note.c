#include "app/inspector/surd-placeholder-note.h"

#include <glib/gi18n.h>

#define TYPING_PAUSE 250 /* in milliseconds */

struct _SurdPlaceholderNote
{
  AdwBin parent_instance;

  SurdRendering *rendering;
  guint source;
};

G_DEFINE_FINAL_TYPE (SurdPlaceholderNote, surd_placeholder_note, ADW_TYPE_BIN)

static void
update (gpointer data)
{
  SurdPlaceholderNote *self = data;

  self->source = 0;
  gtk_widget_set_visible (adw_bin_get_child (ADW_BIN (self)),
                          surd_rendering_has_placeholders (self->rendering));
}

static void
update_after_pause (SurdPlaceholderNote *self)
{
  g_clear_handle_id (&self->source, g_source_remove);
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->source = g_timeout_add_once (TYPING_PAUSE, update, self);
}

static void
surd_placeholder_note_dispose (GObject *object)
{
  g_clear_handle_id (&SURD_PLACEHOLDER_NOTE (object)->source, g_source_remove);
  g_clear_object (&SURD_PLACEHOLDER_NOTE (object)->rendering);

  G_OBJECT_CLASS (surd_placeholder_note_parent_class)->dispose (object);
}

static void
surd_placeholder_note_class_init (SurdPlaceholderNoteClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_placeholder_note_dispose;
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "placeholdernote");
}

static void
surd_placeholder_note_init (SurdPlaceholderNote *self)
{
  GtkWidget *label = g_object_new (
      GTK_TYPE_LABEL, "label",
      _ ("Sizes include placeholders for empty slots, which browsers and exports leave out."),
      "wrap", TRUE, "xalign", 0.0, "visible", FALSE, NULL);

  gtk_widget_add_css_class (label, "caption");
  adw_bin_set_child (ADW_BIN (self), label);
}

void
surd_placeholder_note_set_rendering (SurdPlaceholderNote *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);
  g_signal_connect_object (rendering, "changed", G_CALLBACK (update_after_pause), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_after (self, "map", G_CALLBACK (update_after_pause), NULL);
}
