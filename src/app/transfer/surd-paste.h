/* Paste in a view of a SurdBuffer. It prefers a flavor of MathML to text, takes only the content of
 * a `math` into a formula, and asks before it adds a very long line. */

#pragma once

#include <gtk/gtk.h>

void surd_guard_pasting (GtkTextView *view);
