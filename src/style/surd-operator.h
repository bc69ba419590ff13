/* Embellished operators, their forms and their properties: MathML Core, "Embellished operators" and
 * "Dictionary-based attributes". */

#pragma once

#include "style/surd-place.h"
#include "style/surd-profile.h"
#include "vocabulary/surd-attributes.h"
#include "vocabulary/surd-elements.h"
#include "vocabulary/surd-operators.h"

typedef enum
{
  SURD_FORM_FROM_NOTHING, /* not yet decided */
  SURD_FORM_FROM_ATTRIBUTE,
  SURD_FORM_FROM_ROW, /* first or last of several */
  SURD_FORM_FROM_SCRIPT,
  SURD_FORM_FROM_DEFAULT,
  SURD_FORM_FROM_SIBLINGS, /* as in Chromium */
} SurdFormReason;

/* What gives an operator its spacing where its attributes do not. */
typedef enum
{
  SURD_SPACING_FROM_DICTIONARY,
  SURD_SPACING_AS_SOLIDUS, /* Chromium's rule for "/" */
  SURD_SPACING_AS_WORD,
  SURD_SPACING_IN_SCRIPT,
} SurdSpacing;

/* The properties of an `mo`, which hold for every embellished operator that it is the core of. */
typedef struct
{
  SurdForm form;
  SurdOperatorFlags flags;
  gboolean stretches_inline;
  double lspace; /* in pixels */
  double rspace;

  SurdPlaceFlags role; /* whether the outermost is an underscript, an overscript or an accent */
  SurdSpacing spacing;
  SurdFormReason form_reason;
  SurdForm form_by_the_text; /* what MathML Core would make it */

  const SurdOperatorEntry *entry; /* NULL if the dictionary lacks it; may be for another form */
} SurdOperator;

/* The boolean properties, each with the attribute that overrides the dictionary. */
typedef struct
{
  SurdOperatorFlags flag;
  SurdAttribute attribute;
} SurdOperatorProperty;

#define SURD_N_OPERATOR_PROPERTIES 6
extern const SurdOperatorProperty surd_operator_properties[SURD_N_OPERATOR_PROPERTIES];

struct _SurdStyled;

/* Decides, from its children, whether @styled is space-like or an embellished operator, and settles
 * the form of each child that is an outermost embellished operator. @changed_child is the only
 * child that has changed, and not in being space-like; or else SURD_ANY_CHILD. */
void surd_classify (struct _SurdStyled *styled, guint changed_child, const SurdProfile *profile);

/* The same for a row or table whose children from @first to before @end have taken the place of
 * others. */
void
surd_classify_spliced (struct _SurdStyled *row, guint first, guint end, const SurdProfile *profile);

/* Settles the form of a formula that is an embellished operator as a whole. */
void surd_classify_root (struct _SurdStyled *root, const SurdProfile *profile);

/* Whether an element is space-like or embellished when its children are: Core's grouping elements
 * and `mpadded`. */
gboolean surd_is_grouping (SurdElement element);

/* The one child that is an embellished operator, if all the others are space-like; else NULL. */
struct _SurdStyled *surd_find_sole_operator (const struct _SurdStyled *row);
