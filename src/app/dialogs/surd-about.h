/* The About window. */

#pragma once

#include <adwaita.h>

GtkWindow *surd_about_window_new (void);
