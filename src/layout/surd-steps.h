/* How a schema states its decisions. Private to src/layout.
 *
 * These helpers do the arithmetic, and also write it down when the draft has a recorder. So an
 * explanation cannot disagree with the picture, and without a recorder it costs next to nothing.
 * Names are marked with N_(), and translated when they are recorded. */

#pragma once

#include <glib/gi18n-lib.h>

#include "layout/surd-draft.h"
#include "layout/surd-explanation.h"

#define SURD_MATHML3(number, section) "MathML 3, " number " “" section "”"
#define SURD_OPENTYPE(section) "OpenType MATH, “" section "”"
#define SURD_TEXBOOK(rule) "The TeXbook, " rule
#define SURD_CORE(section) "MathML Core, “" section "”"

struct _SurdRecorder
{
  SurdExplanation *explanation;
  const SurdBox *focus; /* the box that is being explained */
  const SurdBox *box;   /* the box that is being laid out: the focus or an ancestor */
  const char *rule;
  SurdTopic topic;
  const SurdBox *subject; /* the child that the coming steps are about, or NULL */
  SurdStep *last;         /* NULL if the last step was of no interest */
};

/* One candidate for a decision, or one part of a sum. */
typedef struct
{
  double value;
  const char *words; /* all of its name, or the part that is not its constant */
  int constant;
  const char *operation; /* that joins the constant and the words */
  gboolean constant_is_last;
  const SurdBox *box;
} SurdTerm;

static inline SurdTerm
surd_term (const char *words, double value)
{
  return (SurdTerm){ value, words, SURD_NO_CONSTANT };
}

/* A term that comes from another box, which the explanation links to. */
static inline SurdTerm
surd_term_of (const SurdBox *box, const char *words, double value)
{
  return (SurdTerm){ value, words, SURD_NO_CONSTANT, .box = box };
}

/* In pixels at the draft's font size, unless it is a percentage. */
static inline SurdTerm
surd_constant_term (const SurdDraft *draft, SurdConstant constant)
{
  double unit = surd_constant_is_percentage (constant) ? 1 : draft->style->font_size;

  if (draft->recorder != NULL && draft->recorder->box == draft->recorder->focus)
    draft->recorder->explanation->constants_used |= G_GUINT64_CONSTANT (1) << constant;

  return (SurdTerm){ draft->style->constants->values[constant] * unit, NULL, (int) constant };
}

#define surd_constant(draft, name) surd_constant_term (draft, SURD_CONSTANT (name))

/* One constant in compact style, and another in display style. */
#define surd_styled_constant(draft, compact, display)                                              \
  surd_constant_term (draft, (draft)->style->displaystyle ? SURD_CONSTANT (display)                \
                                                          : SURD_CONSTANT (compact))

static inline SurdTerm
surd_term_plus (SurdTerm constant, const char *words, double value)
{
  return (SurdTerm){ constant.value + value, words, constant.constant, " + " };
}

static inline SurdTerm
surd_term_minus (const char *words, double value, SurdTerm constant)
{
  return (SurdTerm){ value - constant.value, words, constant.constant, " − ", TRUE };
}

static inline SurdTerm
surd_term_less (SurdTerm constant, const char *words, double value)
{
  return (SurdTerm){ constant.value - value, words, constant.constant, " − " };
}

static inline SurdTerm
surd_term_times (SurdTerm constant, const char *words, double value)
{
  return (SurdTerm){ constant.value * value, words, constant.constant, " × " };
}

void surd_record_decision (SurdDraft *draft,
                           const char *name,
                           SurdChoice choice,
                           const SurdTerm *terms,
                           guint n_terms,
                           guint best,
                           double value);

static inline double
surd_decide (SurdDraft *draft,
             const char *name,
             SurdChoice choice,
             const SurdTerm *terms,
             guint n_terms)
{
  guint best = 0;
  double value = terms[0].value;

  for (guint i = 1; i < n_terms; i++)
    {
      if (choice == SURD_CHOICE_SUM)
        value += terms[i].value;
      else if (choice == SURD_CHOICE_LARGEST ? terms[i].value > value : terms[i].value < value)
        value = terms[best = i].value;
    }

  if (draft->recorder != NULL)
    surd_record_decision (draft, name, choice, terms, n_terms, best, value);

  return value;
}

#define SURD_TERMS(...)                                                                            \
  (const SurdTerm[]){ __VA_ARGS__ }, sizeof (const SurdTerm[]){ __VA_ARGS__ } / sizeof (SurdTerm)

/* Each of these is one step, whose name is followed by its terms. */
#define surd_largest(draft, name, ...)                                                             \
  surd_decide (draft, name, SURD_CHOICE_LARGEST, SURD_TERMS (__VA_ARGS__))
#define surd_smallest(draft, name, ...)                                                            \
  surd_decide (draft, name, SURD_CHOICE_SMALLEST, SURD_TERMS (__VA_ARGS__))
#define surd_sum(draft, name, ...)                                                                 \
  surd_decide (draft, name, SURD_CHOICE_SUM, SURD_TERMS (__VA_ARGS__))

/* Names the section that the coming steps follow. */
static inline void
surd_follow (SurdDraft *draft, const char *rule)
{
  if (draft->recorder != NULL)
    draft->recorder->rule = rule;
}

/* The coming steps place or size @child, and so explain it as well as the draft's own box. NULL
 * ends that. */
static inline void
surd_about (SurdDraft *draft, const SurdBox *child)
{
  if (draft->recorder != NULL)
    draft->recorder->subject = child;
}

/* Whether a step stated now would be kept; and whether the last one was. */
gboolean surd_is_recording (const SurdDraft *draft);

static inline gboolean
surd_was_recorded (const SurdDraft *draft)
{
  return draft->recorder != NULL && draft->recorder->last != NULL;
}

/* Adds a step with no terms, which the caller may go on to fill. NULL if it is not kept. */
SurdStep *surd_record (SurdDraft *draft, const char *name, SurdUnit unit, double value);

void surd_record_text (SurdDraft *draft, const char *format, ...) G_GNUC_PRINTF (2, 3);

/* Gives the last step a translated sentence. The arguments are evaluated only if it is kept. */
#define surd_say(draft, ...)                                                                       \
  (surd_was_recorded (draft) ? surd_record_text (draft, __VA_ARGS__) : (void) 0)

/* A step that is a sentence alone. */
#define surd_note(draft, name, ...)                                                                \
  (surd_record (draft, name, SURD_UNIT_NONE, 0), surd_say (draft, __VA_ARGS__))

/* A step that tells how Chromium departs from the specification here. */
void surd_depart (SurdDraft *draft, const char *sentence);

/* Lists a constant among the terms of the last step, where that is no choice or sum. */
void surd_cite (SurdDraft *draft, SurdConstant constant);

/* Links the last step to a box that its sentence speaks of. */
void surd_link (SurdDraft *draft, const SurdBox *box);

/* These say where the last step's distance lies: between two depths below the baseline of @box, or
 * two distances from its inline start. @box is NULL for the draft's own. */
void surd_show_height (SurdDraft *draft, const SurdBox *box, double from, double to);
void surd_show_width (SurdDraft *draft, const SurdBox *box, double from, double to);

/* The last step put the baseline of @child this far below the draft's. */
void surd_show_shift (SurdDraft *draft, const SurdBox *child, double y);
