#include "check/surd-rules.h"

#include <string.h>

SurdProblem *
surd_flag (SurdCheck *check, SurdCode code, SurdRange range, const char *format, ...)
{
  SurdProblem problem = { code, range, .owner = check->owner };
  g_autofree char *message = NULL;
  va_list arguments;

  if ((check->options.codes & SURD_CODES (code)) == 0)
    return NULL;

  va_start (arguments, format);
  message = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  /* A document that has a problem mostly has it many times. */
  problem.message = g_ref_string_new_intern (message);
  problem.fixes = check->wants_fixes ? surd_fixes_new () : NULL;
  g_array_append_val (check->problems, problem);

  return check->wants_fixes
             ? &g_array_index (check->problems, SurdProblem, check->problems->len - 1)
             : NULL;
}

gboolean
surd_holds_mathml (const SurdNode *node)
{
  return node->element != SURD_ELEMENT_ANNOTATION && node->element != SURD_ELEMENT_ANNOTATION_XML;
}

void
surd_apply_rules (SurdCheck *check, const SurdNode *node)
{
  check->owner = node;
}
