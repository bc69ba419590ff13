/* The window that lists the keyboard shortcuts. */

#pragma once

#include <adwaita.h>

/* A command's keys are those that @application has for its action, and its row is named after that
 * action. */
GtkWindow *surd_shortcuts_window_new (GtkApplication *application);
