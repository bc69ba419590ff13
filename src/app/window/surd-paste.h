/* Pasting, with an offer to break a very long line before the view has to lay it out. */

#pragma once

#include <gtk/gtk.h>

void surd_guard_pasting (GtkTextView *view);
