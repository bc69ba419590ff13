/* Why a box has the size and place that it has: the decisions that layout made for it, in the
 * order that it made them. All text is translated. The boxes are valid until the next edit. */

#pragma once

#include "layout/surd-box.h"

#define SURD_NO_CONSTANT (-1)

typedef enum
{
  SURD_UNIT_NONE, /* the step is a statement, and its value means nothing */
  SURD_UNIT_PIXELS,
  SURD_UNIT_FONT_SIZE, /* pixels, which it would be no help to give in ems */
  SURD_UNIT_NUMBER,
} SurdUnit;

/* For grouping a long explanation. */
typedef enum
{
  SURD_TOPIC_DEPARTURE, /* Chromium's, from the specification */
  SURD_TOPIC_LAYOUT,
  SURD_TOPIC_ROW, /* the space round a child, which most boxes have */
  SURD_TOPIC_OPERATOR,
  SURD_TOPIC_STYLE,
  SURD_N_TOPICS
} SurdTopic;

/* How a step's value follows from its terms. */
typedef enum
{
  SURD_CHOICE_NONE,
  SURD_CHOICE_LARGEST,
  SURD_CHOICE_SMALLEST,
  SURD_CHOICE_SUM,
} SurdChoice;

typedef struct
{
  char *name; /* has the OpenType name of its constant in it, if it uses one */
  double value;
  gboolean chosen;
  int constant;           /* a SurdConstant, or SURD_NO_CONSTANT */
  double constant_value;  /* in pixels, or for a percentage a fraction of 1 */
  gboolean is_percentage; /* the term's own value is a fraction of 1, not a length */
  const SurdBox *box;     /* the other box that it comes from, or NULL */
} SurdStepTerm;

/* Where a step's distance lies in the picture. */
typedef struct
{
  const SurdBox *box; /* NULL if it lies nowhere */
  gboolean is_horizontal;
  double from; /* from that box's origin, rightwards or downwards */
  double to;
  gboolean is_shift; /* it runs from that box's baseline to its parent's */
} SurdDimension;

typedef struct
{
  char *name;
  double value;
  SurdUnit unit;
  char *text;       /* a sentence or two in plain words, or NULL */
  const char *rule; /* the specification and its section; not translated */
  SurdChoice choice;
  GArray *terms;    /* SurdStepTerm */
  GPtrArray *links; /* the other boxes that the text speaks of */
  SurdDimension dimension;
  SurdTopic topic;
  const SurdBox *subject; /* the child that it is about, where the box itself decided it; or NULL */
} SurdStep;

typedef struct
{
  GPtrArray *steps;
  guint64
      constants_used; /* a bit for each SurdConstant that the steps or the box's own layout use */
  gboolean uses_fallbacks; /* its font has no MATH table, so the constants are Core's fallbacks */
} SurdExplanation;

SurdExplanation *surd_explanation_new (void);
void surd_explanation_free (SurdExplanation *explanation);

/* Appends a step with no terms or links. */
SurdStep *
surd_explanation_add_step (SurdExplanation *explanation, const char *name, const char *rule);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdExplanation, surd_explanation_free)
