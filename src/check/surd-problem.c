#include "config.h"

#include "check/surd-problem.h"

#include <glib/gi18n-lib.h>

#define ERROR SURD_SEVERITY_ERROR
#define WARNING SURD_SEVERITY_WARNING
#define HINT SURD_SEVERITY_HINT

static const SurdCodeInfo codes[SURD_N_CODES] = {
  [SURD_CODE_NOT_WELL_FORMED] = { "not-well-formed", ERROR, N_ ("Broken markup") },
  [SURD_CODE_CHILD_COUNT] = { "child-count", ERROR, N_ ("Wrong number of children") },
  [SURD_CODE_MISPLACED_ELEMENT] = { "misplaced-element", ERROR, N_ ("Misplaced element") },
  [SURD_CODE_BARE_TEXT] = { "bare-text", ERROR, N_ ("Text outside a token") },
  [SURD_CODE_BAD_VALUE] = { "bad-value", ERROR, N_ ("Invalid value") },
  [SURD_CODE_DUPLICATE_ID] = { "duplicate-id", ERROR, N_ ("Repeated id") },
  [SURD_CODE_UNKNOWN_ELEMENT] = { "unknown-element", ERROR, N_ ("Unknown element") },
  [SURD_CODE_UNKNOWN_ATTRIBUTE] = { "unknown-attribute", ERROR, N_ ("Unknown attribute") },
  [SURD_CODE_UNKNOWN_ENTITY] = { "unknown-entity", ERROR, N_ ("Unknown entity") },
  [SURD_CODE_DANGLING_REFERENCE] = { "dangling-reference", ERROR, N_ ("Reference to nothing") },
  /* Translators: “share” is the name of an element. */
  [SURD_CODE_RUNAWAY_SHARE] = { "runaway-share", ERROR, N_ ("Cyclic or multiplying share") },
  [SURD_CODE_NOT_IN_CORE] = { "not-in-core", WARNING, N_ ("Not in MathML Core") },
  [SURD_CODE_DEPRECATED] = { "deprecated", WARNING, N_ ("Deprecated markup") },
  [SURD_CODE_MISSING_NAMESPACE] = { "missing-namespace", WARNING, N_ ("Missing namespace") },
  [SURD_CODE_NAMED_ENTITY] = { "named-entity", WARNING, N_ ("Entity with no DTD") },
  [SURD_CODE_TOKEN_WHITESPACE] = { "token-whitespace", WARNING,
                                   N_ ("Spaces round a token’s text") },
  [SURD_CODE_HIDDEN_CHILDREN] = { "hidden-children", WARNING, N_ ("Children that are not drawn") },
  [SURD_CODE_ESCAPED_MARKUP] = { "escaped-markup", WARNING, N_ ("Escaped markup") },
  [SURD_CODE_MISSING_GLYPH] = { "missing-glyph", WARNING, N_ ("Character with no glyph") },
  [SURD_CODE_NO_MATH_TABLE] = { "no-math-table", WARNING, N_ ("Not a math font") },
  [SURD_CODE_PREFIXED] = { "prefixed", HINT, N_ ("Namespace prefix") },
  [SURD_CODE_LOOK_ALIKE] = { "look-alike", HINT, N_ ("Look-alike character") },
  [SURD_CODE_COMBINING_ACCENT] = { "combining-accent", HINT, N_ ("Combining accent") },
  [SURD_CODE_SPLIT_NUMBER] = { "split-number", HINT, N_ ("Number in pieces") },
  [SURD_CODE_SPLIT_NAME] = { "split-name", HINT, N_ ("Name in pieces") },
  [SURD_CODE_WRONG_TOKEN] = { "wrong-token", HINT, N_ ("Wrong kind of token") },
  [SURD_CODE_OPERATOR_FORM] = { "operator-form", HINT, N_ ("Sign spaced as an operation") },
  [SURD_CODE_FENCE_GROUPING] = { "fence-grouping", HINT, N_ ("Brackets of the wrong size") },
  [SURD_CODE_ACCENT_CHARACTER] = { "accent-character", HINT, N_ ("Accent that will not stretch") },
  [SURD_CODE_FIXED_STYLE] = { "fixed-style", HINT, N_ ("Fixed colour, size or font") },
};

const SurdCodeInfo *
surd_code_get_info (SurdCode code)
{
  return &codes[code];
}

gboolean
surd_code_from_name (const char *name, SurdCode *code)
{
  for (*code = 0; *code < SURD_N_CODES; (*code)++)
    if (g_str_equal (codes[*code].name, name))
      return TRUE;

  return FALSE;
}

const char *
surd_severity_get_name (SurdSeverity severity)
{
  static const char *const names[] = { "error", "warning", "hint" };

  return names[severity];
}

static void
clear_problem (gpointer data)
{
  SurdProblem *problem = data;

  g_ref_string_release ((char *) problem->message);
  g_clear_pointer (&problem->fixes, g_ptr_array_unref);
}

GArray *
surd_problems_new (void)
{
  GArray *problems = g_array_new (FALSE, FALSE, sizeof (SurdProblem));

  g_array_set_clear_func (problems, clear_problem);

  return problems;
}

static void
free_fix (gpointer data)
{
  SurdFix *fix = data;

  g_free (fix->title);
  g_array_unref (fix->patch);
  g_free (fix);
}

GPtrArray *
surd_fixes_new (void)
{
  return g_ptr_array_new_with_free_func (free_fix);
}

SurdPatch *
surd_problem_add_fix (SurdProblem *problem, SurdCertainty certainty, const char *format, ...)
{
  SurdFix *fix = g_new (SurdFix, 1);
  va_list arguments;

  va_start (arguments, format);
  *fix = (SurdFix){ g_strdup_vprintf (format, arguments), certainty, surd_patch_new () };
  va_end (arguments);
  g_ptr_array_add (problem->fixes, fix);

  return fix->patch;
}
