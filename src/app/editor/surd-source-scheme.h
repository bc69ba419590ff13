/* The colors of source text: Adwaita's, with the changes in data/styles. */

#pragma once

#include <gtksourceview/gtksource.h>

/* From now on @buffer has the scheme for the style in force, light or dark. */
void surd_source_scheme_follow_style (GtkSourceBuffer *buffer);
