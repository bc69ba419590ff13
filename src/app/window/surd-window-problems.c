/* The commands that go to problems, fix them and explain them. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/problems/surd-fix-dialog.h"
#include "app/window/surd-help.h"

static void
step (SurdWindow *self, gboolean forwards)
{
  if (!surd_diagnosis_step (surd_page_get_diagnosis (self->page), forwards))
    surd_window_tell (self, _ ("There are no problems"));
}

void
surd_window_go_to_next_problem (SurdWindow *self)
{
  step (self, TRUE);
}

void
surd_window_go_to_previous_problem (SurdWindow *self)
{
  step (self, FALSE);
}

/* With no problem at the cursor, the next one is meant. */
void
surd_window_fix_problem (SurdWindow *self)
{
  SurdDiagnosis *diagnosis = surd_page_get_diagnosis (self->page);
  g_autoptr (GPtrArray) fixes = NULL;
  const SurdProblem *problem;

  if (surd_diagnosis_find_problem (diagnosis) == NULL)
    step (self, TRUE);

  problem = surd_diagnosis_find_fixes (diagnosis, &fixes);
  if (problem != NULL && fixes->len == 0)
    surd_window_tell (self, _ ("This problem has no automatic fix"));
  else if (problem != NULL)
    surd_fix_dialog_show (GTK_WINDOW (self), diagnosis, problem, fixes);
}

void
surd_window_explain_problem (SurdWindow *self)
{
  const SurdProblem *problem = surd_diagnosis_find_problem (surd_page_get_diagnosis (self->page));

  if (problem == NULL)
    surd_window_tell (self, _ ("There is no problem at the cursor"));
  else
    surd_help_show_code (GTK_WINDOW (self), problem->code);
}
