/* The bar above the source for finding and replacing text. It searches only while it is shown. */

#pragma once

#include <adwaita.h>

#include "app/model/surd-buffer.h"

#define SURD_TYPE_FIND_BAR (surd_find_bar_get_type ())
G_DECLARE_FINAL_TYPE (SurdFindBar, surd_find_bar, SURD, FIND_BAR, AdwBin)

/* To be called once. @view shows a SurdBuffer, and lives as long as the bar. */
void surd_find_bar_set_view (SurdFindBar *self, GtkTextView *view);

/* Shows the bar and gives it the focus. A short selection becomes the text to find. */
void surd_find_bar_open (SurdFindBar *self, gboolean replaces);

/* These go round the ends of the text. */
void surd_find_bar_go_to_next (SurdFindBar *self);
void surd_find_bar_go_to_previous (SurdFindBar *self);
