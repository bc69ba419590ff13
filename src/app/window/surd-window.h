/* A window, which shows one page and carries out the commands on its file. */

#pragma once

#include "app/window/surd-page.h"

#define SURD_TYPE_WINDOW (surd_window_get_type ())
G_DECLARE_FINAL_TYPE (SurdWindow, surd_window, SURD, WINDOW, AdwApplicationWindow)

/* The application owns the window. */
SurdWindow *surd_window_new (GtkApplication *application, SurdModel *model);

SurdPage *surd_window_get_page (SurdWindow *self);

/* Each of these ends later, and tells the user if it fails. Opening asks before it drops unsaved
 * work. The image is of the current formula, in the format that the file's extension names. */
void surd_window_open (SurdWindow *self, GFile *file);
void surd_window_save_to (SurdWindow *self, GFile *file);
void surd_window_export_to (SurdWindow *self, GFile *file);
