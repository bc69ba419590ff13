/* Says what the name under the pointer is, in a view of a SurdBuffer. */

#pragma once

#include <gtksourceview/gtksource.h>

#define SURD_TYPE_HOVER (surd_hover_get_type ())
G_DECLARE_FINAL_TYPE (SurdHover, surd_hover, SURD, HOVER, GObject)

/* The view owns the provider. */
void surd_hover_attach (GtkSourceView *view);
