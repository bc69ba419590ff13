#include "layout/surd-explanation.h"

G_STATIC_ASSERT (SURD_N_CONSTANTS <= 64);

static void
clear_term (gpointer data)
{
  g_free (((SurdStepTerm *) data)->name);
}

static void
free_step (gpointer data)
{
  SurdStep *step = data;

  g_free (step->name);
  g_free (step->text);
  g_array_unref (step->terms);
  g_ptr_array_unref (step->links);
  g_free (step);
}

SurdExplanation *
surd_explanation_new (void)
{
  SurdExplanation *explanation = g_new0 (SurdExplanation, 1);

  explanation->steps = g_ptr_array_new_with_free_func (free_step);

  return explanation;
}

void
surd_explanation_free (SurdExplanation *explanation)
{
  g_ptr_array_unref (explanation->steps);
  g_free (explanation);
}

SurdStep *
surd_explanation_add_step (SurdExplanation *explanation, const char *name, const char *rule)
{
  SurdStep *step = g_new0 (SurdStep, 1);

  step->name = g_strdup (name);
  step->rule = rule;
  step->terms = g_array_new (FALSE, FALSE, sizeof (SurdStepTerm));
  step->links = g_ptr_array_new ();
  g_array_set_clear_func (step->terms, clear_term);
  g_ptr_array_add (explanation->steps, step);

  return step;
}
