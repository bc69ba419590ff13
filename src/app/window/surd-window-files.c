/* Choosing where to save. */

#include "app/window/surd-window-private.h"

#include "app/widgets/surd-prompts.h"

void
surd_window_save (SurdWindow *self)
{
  GFile *file = surd_model_get_file (surd_window_get_model (self));

  if (file != NULL)
    surd_window_save_to (self, file);
  else
    surd_window_choose_and_save (self);
}

static void
on_chosen_to_save (GtkWindow *window, GFile *file)
{
  if (file != NULL)
    surd_window_save_to (SURD_WINDOW (window), file);
  else
    surd_window_stay (SURD_WINDOW (window));
}

void
surd_window_choose_and_save (SurdWindow *self)
{
  SurdModel *model = surd_window_get_model (self);
  GFile *file = surd_model_get_file (model);
  g_autofree char *name =
      file != NULL ? surd_model_dup_name (model) : surd_model_suggest_name (model, ".mml");

  surd_choose_file (GTK_WINDOW (self), SURD_CHOOSE_DOCUMENT_TO_SAVE, file, name, on_chosen_to_save);
}
