/* Shows what surd-completion.h offers in a view of a SurdBuffer, and writes the offer accepted. */

#pragma once

#include <gtksourceview/gtksource.h>

#define SURD_TYPE_COMPLETER (surd_completer_get_type ())
G_DECLARE_FINAL_TYPE (SurdCompleter, surd_completer, SURD, COMPLETER, GObject)

/* The view owns the completer. */
void surd_completer_attach (GtkSourceView *view);
