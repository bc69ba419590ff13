/* Something amiss in a document, and the ways to mend it. */

#pragma once

#include "document/surd-node.h"
#include "document/surd-patch.h"

typedef enum
{
  SURD_SEVERITY_ERROR,
  SURD_SEVERITY_WARNING,
  SURD_SEVERITY_HINT,
} SurdSeverity;

typedef enum
{
  SURD_CODE_NOT_WELL_FORMED,
  SURD_CODE_CHILD_COUNT,
  SURD_CODE_MISPLACED_ELEMENT,
  SURD_CODE_BARE_TEXT,
  SURD_CODE_BAD_VALUE,
  SURD_CODE_DUPLICATE_ID,
  SURD_CODE_UNKNOWN_ELEMENT,
  SURD_CODE_UNKNOWN_ATTRIBUTE,
  SURD_CODE_UNKNOWN_ENTITY,
  SURD_CODE_DANGLING_REFERENCE,
  SURD_CODE_RUNAWAY_SHARE,

  SURD_CODE_NOT_IN_CORE,
  SURD_CODE_DEPRECATED,
  SURD_CODE_MISSING_NAMESPACE,
  SURD_CODE_NAMED_ENTITY,
  SURD_CODE_TOKEN_WHITESPACE,
  SURD_CODE_HIDDEN_CHILDREN,
  SURD_CODE_ESCAPED_MARKUP,
  SURD_CODE_MISSING_GLYPH,
  SURD_CODE_NO_MATH_TABLE,

  SURD_CODE_PREFIXED,
  SURD_CODE_LOOK_ALIKE,
  SURD_CODE_COMBINING_ACCENT,
  SURD_CODE_SPLIT_NUMBER,
  SURD_CODE_SPLIT_NAME,
  SURD_CODE_WRONG_TOKEN,
  SURD_CODE_OPERATOR_FORM,
  SURD_CODE_FENCE_GROUPING,
  SURD_CODE_ACCENT_CHARACTER,
  SURD_CODE_FIXED_STYLE,
  SURD_N_CODES
} SurdCode;

/* A set of codes. */
typedef guint64 SurdCodes;
#define SURD_CODES(code) ((SurdCodes) 1 << (code))
#define SURD_ONLY(name) SURD_CODES (SURD_CODE_##name)
#define SURD_ALL_CODES (SURD_CODES (SURD_N_CODES) - 1)

typedef struct
{
  const char *name; /* which users' scripts and settings hold, so it never changes */
  SurdSeverity severity;
  const char *title; /* untranslated */
} SurdCodeInfo;

const SurdCodeInfo *surd_code_get_info (SurdCode code);
gboolean surd_code_from_name (const char *name, SurdCode *code);

/* "error", "warning" or "hint". */
const char *surd_severity_get_name (SurdSeverity severity);

typedef enum
{
  SURD_FIX_IS_SAFE,  /* it cannot change what the formula means */
  SURD_FIX_IS_GUESS, /* the author has to agree */
} SurdCertainty;

typedef struct
{
  char *title; /* translated plain text */
  SurdCertainty certainty;
  SurdPatch *patch;
} SurdFix;

typedef struct
{
  SurdCode code;
  SurdRange range;
  const char *message;   /* translated plain text, which may quote the document */
  const SurdNode *owner; /* the element whose check found it, or the root */
  GPtrArray *fixes;      /* SurdFix, the likeliest first; NULL where they were not asked for */
} SurdProblem;

/* An array that owns its SurdProblem: their fixes, and a GRefString reference to each message. */
GArray *surd_problems_new (void);

/* Returns the fix's patch, to be filled. */
SurdPatch *
surd_problem_add_fix (SurdProblem *problem, SurdCertainty certainty, const char *format, ...)
    G_GNUC_PRINTF (3, 4);

/* An array that owns its SurdFix. */
GPtrArray *surd_fixes_new (void);
