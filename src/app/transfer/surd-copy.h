/* Cut and Copy in a view of a SurdBuffer. A stretch of text goes exactly as it is. With a whole
 * formula selected, or for Copy nothing, the formula goes in its flavors. */

#pragma once

#include <gtk/gtk.h>

void surd_copy_formulas_from (GtkTextView *view);
