/* Labels for text whose length is not known, and which may be absent. */

#pragma once

#include <gtk/gtk.h>

/* It wraps, within a word if it must, and so never widens its pane. @text may be NULL. */
GtkWidget *surd_paragraph_new (const char *text);

/* Hides @label if @text is NULL or empty. */
void surd_label_set_or_hide (GtkLabel *label, const char *text);
