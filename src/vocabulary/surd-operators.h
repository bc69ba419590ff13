/* The operator dictionary of MathML Core, with the priorities of MathML 4. */

#pragma once

#include <glib.h>

typedef enum
{
  SURD_FORM_INFIX,
  SURD_FORM_PREFIX,
  SURD_FORM_POSTFIX,
} SurdForm;

typedef enum
{
  SURD_OPERATOR_STRETCHY = 1 << 0,
  SURD_OPERATOR_SYMMETRIC = 1 << 1,
  SURD_OPERATOR_LARGEOP = 1 << 2,
  SURD_OPERATOR_MOVABLELIMITS = 1 << 3,
  SURD_OPERATOR_FENCE = 1 << 4,
  SURD_OPERATOR_SEPARATOR = 1 << 5,
} SurdOperatorFlags;

typedef struct
{
  gunichar characters[2]; /* the second is 0 in most */
  SurdForm form;
  guint8 lspace; /* in eighteenths of an em */
  guint8 rspace;
  guint16 priority; /* higher binds tighter */
  SurdOperatorFlags flags;
} SurdOperatorEntry;

/* The entry for exactly this text and form, or NULL. */
const SurdOperatorEntry *surd_operator_lookup (const char *text, SurdForm form);

/* Such as "−" for "-"; for most, @text itself. */
const char *surd_operator_get_typeset_form (const char *text);

/* Whether the character's intrinsic stretch axis is inline, as an arrow's is. */
gboolean surd_character_stretches_inline (gunichar character);

/* "infix", "prefix" or "postfix". */
const char *surd_form_get_name (SurdForm form);
