#include "config.h"

#include "layout/surd-steps.h"

/* A long row or table has more steps than anyone reads. Each child still shows its own. */
#define MAX_STEPS_ABOUT_CHILDREN 60

/* What is decided for a child holds too for each embellished operator within it that has the same
 * core, and for the cells of a row. */
static gboolean
concerns (const SurdBox *subject, const SurdBox *focus)
{
  const SurdStyled *core = focus->styled->core;

  if (subject == focus)
    return TRUE;
  if (core != NULL)
    return subject->styled->core == core && subject->styled->n_boxes > focus->styled->n_boxes;

  return surd_element_is_table_row (subject->styled->element) &&
         surd_box_get_parent (focus) == subject;
}

gboolean
surd_is_recording (const SurdDraft *draft)
{
  const SurdRecorder *recorder = draft->recorder;

  if (recorder == NULL)
    return FALSE;
  if (recorder->box == recorder->focus)
    return recorder->subject == NULL ||
           recorder->explanation->steps->len < MAX_STEPS_ABOUT_CHILDREN;

  return recorder->subject != NULL && concerns (recorder->subject, recorder->focus);
}

SurdStep *
surd_record (SurdDraft *draft, const char *name, SurdUnit unit, double value)
{
  SurdRecorder *recorder = draft->recorder;
  SurdStep *step;

  if (recorder == NULL)
    return NULL;
  if (!surd_is_recording (draft))
    return recorder->last = NULL;

  step = recorder->last =
      surd_explanation_add_step (recorder->explanation, _ (name), recorder->rule);
  step->unit = unit;
  step->topic = g_strcmp0 (recorder->rule, SURD_CORE ("Layout of <mrow>")) == 0 ? SURD_TOPIC_ROW
                                                                                : recorder->topic;
  step->value = value;
  step->subject = recorder->box == recorder->focus ? recorder->subject : NULL;
  surd_link (draft, recorder->box == recorder->focus ? recorder->subject : recorder->box);

  return step;
}

static char *
name_term (const SurdTerm *term)
{
  const char *constant =
      term->constant != SURD_NO_CONSTANT ? surd_constant_get_name (term->constant) : NULL;

  if (constant == NULL || term->words == NULL)
    return g_strdup (constant != NULL ? constant : _ (term->words));

  if (term->constant_is_last)
    return g_strconcat (_ (term->words), term->operation, constant, NULL);

  return g_strconcat (constant, term->operation, _ (term->words), NULL);
}

static void
add_term (SurdDraft *draft, const SurdTerm *term, gboolean chosen)
{
  SurdStepTerm recorded = { name_term (term), term->value, chosen, term->constant,
                            .box = term->box };

  if (term->constant != SURD_NO_CONSTANT)
    {
      recorded.constant_value = surd_constant_term (draft, term->constant).value;
      recorded.is_percentage = term->words == NULL && surd_constant_is_percentage (term->constant);
      draft->recorder->explanation->constants_used |= G_GUINT64_CONSTANT (1) << term->constant;
    }
  g_array_append_val (draft->recorder->last->terms, recorded);
}

void
surd_record_decision (SurdDraft *draft,
                      const char *name,
                      SurdChoice choice,
                      const SurdTerm *terms,
                      guint n_terms,
                      guint best,
                      double value)
{
  SurdStep *step = surd_record (draft, name, SURD_UNIT_PIXELS, value);

  if (step == NULL)
    return;

  step->choice = n_terms > 1 ? choice : SURD_CHOICE_NONE;
  for (guint i = 0; i < n_terms; i++)
    add_term (draft, &terms[i], choice == SURD_CHOICE_SUM || i == best);
}

void
surd_cite (SurdDraft *draft, SurdConstant constant)
{
  SurdTerm term = surd_constant_term (draft, constant);

  if (surd_was_recorded (draft))
    add_term (draft, &term, TRUE);
}

void
surd_record_text (SurdDraft *draft, const char *format, ...)
{
  SurdStep *step = draft->recorder->last;
  g_autofree char *before = step->text;
  g_autofree char *sentence = NULL;
  va_list arguments;

  va_start (arguments, format);
  sentence = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  step->text =
      before != NULL ? g_strjoin (" ", before, sentence, NULL) : g_steal_pointer (&sentence);
}

void
surd_depart (SurdDraft *draft, const char *sentence)
{
  surd_note (draft, N_ ("Chromium’s departure"), "%s", _ (sentence));
  if (surd_was_recorded (draft))
    draft->recorder->last->topic = SURD_TOPIC_DEPARTURE;
}

void
surd_link (SurdDraft *draft, const SurdBox *box)
{
  if (surd_was_recorded (draft) && box != NULL && box != draft->recorder->focus &&
      !g_ptr_array_find (draft->recorder->last->links, box, NULL))
    g_ptr_array_add (draft->recorder->last->links, (gpointer) box);
}

void
surd_show_height (SurdDraft *draft, const SurdBox *box, double from, double to)
{
  if (surd_was_recorded (draft))
    draft->recorder->last->dimension =
        (SurdDimension){ box != NULL ? box : draft->recorder->box, FALSE, from, to };
}

void
surd_show_width (SurdDraft *draft, const SurdBox *box, double from, double to)
{
  SurdDimension *dimension;
  double start;

  if (!surd_was_recorded (draft))
    return;

  /* The boxes of a draft that is being explained are already in their final state. */
  dimension = &draft->recorder->last->dimension;
  dimension->box = box != NULL ? box : draft->recorder->box;
  dimension->is_horizontal = TRUE;
  start = draft->style->rtl ? dimension->box->metrics.width : 0;
  dimension->from = draft->style->rtl ? start - from : from;
  dimension->to = draft->style->rtl ? start - to : to;
}

void
surd_show_shift (SurdDraft *draft, const SurdBox *child, double y)
{
  if (surd_was_recorded (draft))
    draft->recorder->last->dimension = (SurdDimension){ child, FALSE, 0, -y, TRUE };
}
