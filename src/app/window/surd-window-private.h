/* What the files of SurdWindow share. */

#pragma once

#include "app/window/surd-window.h"

struct _SurdWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  GtkBox *profile_switch;
  AdwToastOverlay *toasts;
  GMenu *lessons_menu;
  SurdPage *page; /* NULL once the window has closed */

  /* While unsaved work is being asked about or saved: what is to take the document's place, or
   * NULL if the window is to close. */
  gboolean is_leaving;
  SurdModel *successor;
};

SurdModel *surd_window_get_model (SurdWindow *self);
void surd_window_set_model (SurdWindow *self, SurdModel *model);

/* surd-window-actions.c */
void surd_window_add_actions (SurdWindow *self);

/* surd-window-lessons.c */
void surd_window_add_lessons (SurdWindow *self);

/* surd-window-files.c */

/* Shows @successor, or closes if it is NULL, once any unsaved work is saved or given up. */
void surd_window_leave_document (SurdWindow *self, SurdModel *successor);
void surd_window_choose_and_open (SurdWindow *self);
void surd_window_save (SurdWindow *self);
void surd_window_choose_and_save (SurdWindow *self);
void surd_window_choose_and_export (SurdWindow *self);
