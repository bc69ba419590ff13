/* What the files of SurdWindow share. */

#pragma once

#include "app/window/surd-loading-bar.h"
#include "app/window/surd-window.h"

struct _SurdWindow
{
  AdwApplicationWindow parent_instance;

  AdwWindowTitle *title;
  GtkBox *profile_switch;
  AdwToastOverlay *toasts;
  GMenu *lessons_menu;
  GMenu *recent_menu;
  GMenu *structure_section;
  AdwTabView *tabs;
  SurdLoadingBar *loading_bar;

  SurdPage *page;              /* of the selected tab; NULL once the window has closed */
  GSignalGroup *model_signals; /* of that page's model */
  GBindingGroup *history;      /* from that page's buffer to Undo and Redo */
  AdwTabPage *closing_tab;     /* whose unsaved work is being asked about, or saved */
  gboolean is_closing;         /* the other tabs are to follow it */

  GQueue files_to_open;
  SurdLoader *loader;           /* of the first of them */
  GSignalGroup *typing_signals; /* of the buffer that was shown when loading began */
  gboolean was_typed_in;

  AdwToast *answer;      /* to the last command, until it is dismissed */
  GCancellable *copying; /* of the last Copy as TeX, or NULL */
};

SurdModel *surd_window_get_model (SurdWindow *self);
SurdBuffer *surd_window_get_buffer (SurdWindow *self);

/* Toasts, in plain text. What is told answers a command, and so shows at once, in place of the last
 * answer. What is announced waits its turn, and is shown for all of its time. */
void surd_window_tell (SurdWindow *self, const char *sentence);
void surd_window_announce (SurdWindow *self, const char *sentence, guint seconds);

/* surd-window-actions.c */
void surd_window_add_actions (SurdWindow *self);

/* surd-window-find.c */
void surd_window_find (SurdWindow *self);
void surd_window_find_next (SurdWindow *self);
void surd_window_find_previous (SurdWindow *self);
void surd_window_replace (SurdWindow *self);
void surd_window_go_to_line (SurdWindow *self);

/* surd-window-lessons.c */
void surd_window_add_lessons (SurdWindow *self);

/* surd-window-problems.c */
void surd_window_go_to_next_problem (SurdWindow *self);
void surd_window_go_to_previous_problem (SurdWindow *self);
void surd_window_fix_problem (SurdWindow *self);
void surd_window_explain_problem (SurdWindow *self);

/* surd-window-convert.c */
void surd_window_convert_to_core (SurdWindow *self);
void surd_window_convert_to_presentation (SurdWindow *self);
void surd_window_convert_to_strict (SurdWindow *self);

/* surd-window-structure.c */
void surd_window_add_structure_actions (SurdWindow *self);

/* In the context menu of a new page's source. */
void surd_window_offer_structure (SurdWindow *self, SurdPage *page);

/* surd-window-transfer.c */
void surd_window_copy_formula (SurdWindow *self);
void surd_window_copy_as_mathml (SurdWindow *self);
void surd_window_copy_as_tex (SurdWindow *self);
void surd_window_copy_as_image (SurdWindow *self);
void surd_window_cancel_copying (SurdWindow *self);
void surd_window_insert_from_tex (SurdWindow *self);

/* surd-window-tabs.c */
void surd_window_init_tabs (SurdWindow *self);
void surd_window_clear_tabs (SurdWindow *self);
void surd_window_add_tab (SurdWindow *self, SurdModel *model);

/* A tab with an empty formula, under a name that no other tab has. */
void surd_window_begin_formula (SurdWindow *self, gboolean replaces_untouched);

/* Selects its tab. Returns FALSE if it has none in this window. */
gboolean surd_window_go_to_model (SurdWindow *self, SurdModel *model);

/* Returns whether the file has a tab, in any window. */
gboolean surd_window_go_to_file (SurdWindow *self, GFile *file);

/* These close once each piece of unsaved work is saved or given up. Whoever saves calls
 * go_on_closing() when that is done, and stay() if it fails or is cancelled. */
void surd_window_close (SurdWindow *self);
void surd_window_close_tab (SurdWindow *self);
void surd_window_go_on_closing (SurdWindow *self, SurdModel *model);
void surd_window_stay (SurdWindow *self);

/* surd-window-open.c */
void surd_window_init_opening (SurdWindow *self);
void surd_window_cancel_opening (SurdWindow *self);
void surd_window_choose_and_open (SurdWindow *self);

/* surd-window-save.c */
void surd_window_save (SurdWindow *self);
void surd_window_choose_and_save (SurdWindow *self);

/* surd-window-export.c */
void surd_window_choose_and_export (SurdWindow *self);
void surd_window_print (SurdWindow *self);

/* By the settings, in the format that the file's extension names. It ends later, and tells the
 * user how. */
void surd_window_export (GtkWindow *window, SurdModel *model, GFile *file);
