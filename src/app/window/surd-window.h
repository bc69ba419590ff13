/* A window, which has a tab for each document and carries out the commands on their files. */

#pragma once

#include "app/window/surd-page.h"

#define SURD_TYPE_WINDOW (surd_window_get_type ())
G_DECLARE_FINAL_TYPE (SurdWindow, surd_window, SURD, WINDOW, AdwApplicationWindow)

/* The application owns the window. */
SurdWindow *surd_window_new (GtkApplication *application, SurdModel *model);

/* In a new tab, which replaces the selected one if that is an untouched blank or example. */
void surd_window_show_model (SurdWindow *self, SurdModel *model);

/* Gives a tab to each draft that no running editor holds, and tells the user. */
void surd_window_restore_drafts (SurdWindow *self);

/* Each of these ends later, and tells the user if it fails. A file that is already open is only
 * shown. */
void surd_window_open (SurdWindow *self, GFile *file);
void surd_window_save_to (SurdWindow *self, GFile *file);
