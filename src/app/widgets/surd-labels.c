#include "app/widgets/surd-labels.h"

GtkWidget *
surd_paragraph_new (const char *text)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text != NULL ? text : "", "wrap", TRUE, "wrap-mode",
                       PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
}

void
surd_label_set_or_hide (GtkLabel *label, const char *text)
{
  gtk_label_set_label (label, text != NULL ? text : "");
  gtk_widget_set_visible (GTK_WIDGET (label), text != NULL && *text != '\0');
}
