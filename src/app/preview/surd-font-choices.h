/* Fills a GtkDropDown or an AdwComboRow with the choices of the formulas' font, and binds it to
 * the setting. */

#pragma once

#include <gtk/gtk.h>

/* @chooser is hidden where no math font is installed. */
void surd_offer_math_families (GtkWidget *chooser);

void surd_offer_font_sizes (GtkWidget *chooser);
