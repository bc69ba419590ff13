/* A small picture of a structure or a symbol, laid out when it is drawn, in the widget's color and
 * the preferred math font. Slots show as placeholders, except in markup that is given. */

#pragma once

#include <gtk/gtk.h>

#include "vocabulary/surd-structures.h"
#include "vocabulary/surd-symbols.h"

#define SURD_TYPE_SAMPLE (surd_sample_get_type ())
G_DECLARE_FINAL_TYPE (SurdSample, surd_sample, SURD, SAMPLE, GtkWidget)

/* What is too large for this size is scaled down. */
GtkWidget *surd_sample_new (int width, int height);

/* @content is that of a `math`, and @font_size is in pixels. */
void surd_sample_show_markup (SurdSample *self, const char *content, double font_size);
void surd_sample_show_structure (SurdSample *self, const SurdStructure *structure);
void surd_sample_show_symbol (SurdSample *self, const SurdSymbol *symbol);
