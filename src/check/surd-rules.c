#include "config.h"

#include "check/surd-rules.h"

#include <glib/gi18n-lib.h>

#include "document/surd-markup.h"

typedef enum
{
  DOCUMENT = 1 << 0,
  ELEMENT = 1 << 1,
  SOUND_ELEMENT = 1 << 2, /* it and its children have all their tags */
  CHILDREN = 1 << 3,      /* the same, or the root of a fragment */
  TEXT = 1 << 4,          /* a sound token that holds characters and nothing else */
} Occasion;

static const struct
{
  SurdRule *apply;
  Occasion occasion;
  SurdCodes codes; /* all that it can report */
} rules[] = {
  { surd_check_faults, DOCUMENT, SURD_ONLY (NOT_WELL_FORMED) | SURD_ONLY (UNKNOWN_ENTITY) },
  { surd_check_escapes, DOCUMENT, SURD_ONLY (ESCAPED_MARKUP) },
  { surd_check_ids, DOCUMENT, SURD_ONLY (DUPLICATE_ID) },
  { surd_check_links, DOCUMENT, SURD_ONLY (DANGLING_REFERENCE) | SURD_ONLY (RUNAWAY_SHARE) },
  { surd_check_font, DOCUMENT, SURD_ONLY (NO_MATH_TABLE) },
  { surd_check_names, ELEMENT,
    SURD_ONLY (UNKNOWN_ELEMENT) | SURD_ONLY (UNKNOWN_ATTRIBUTE) | SURD_ONLY (BAD_VALUE) },
  { surd_check_formula, ELEMENT, SURD_ONLY (MISSING_NAMESPACE) | SURD_ONLY (PREFIXED) },
  { surd_check_entities, ELEMENT, SURD_ONLY (NAMED_ENTITY) },
  { surd_check_fixed_style, ELEMENT, SURD_ONLY (FIXED_STYLE) },
  { surd_check_core, ELEMENT, SURD_ONLY (NOT_IN_CORE) },
  { surd_check_deprecated, ELEMENT, SURD_ONLY (DEPRECATED) },
  { surd_check_structure, SOUND_ELEMENT,
    SURD_ONLY (CHILD_COUNT) | SURD_ONLY (MISPLACED_ELEMENT) | SURD_ONLY (BARE_TEXT) |
        SURD_ONLY (HIDDEN_CHILDREN) },
  { surd_check_content, SOUND_ELEMENT,
    SURD_ONLY (CHILD_COUNT) | SURD_ONLY (MISPLACED_ELEMENT) | SURD_ONLY (BARE_TEXT) },
  { surd_check_token_space, TEXT, SURD_ONLY (TOKEN_WHITESPACE) },
  { surd_check_glyphs, TEXT, SURD_ONLY (MISSING_GLYPH) },
  { surd_check_characters, CHILDREN,
    SURD_ONLY (LOOK_ALIKE) | SURD_ONLY (COMBINING_ACCENT) | SURD_ONLY (ACCENT_CHARACTER) |
        SURD_ONLY (WRONG_TOKEN) },
  { surd_check_sequence, CHILDREN,
    SURD_ONLY (SPLIT_NUMBER) | SURD_ONLY (SPLIT_NAME) | SURD_ONLY (OPERATOR_FORM) },
  { surd_check_fences, CHILDREN, SURD_ONLY (FENCE_GROUPING) },
};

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
surd_offer_name (SurdProblem *problem, SurdRange range, const char *name)
{
  surd_patch_replace (
      surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Change it to “%s”"), name), range,
      name);
}

void
surd_offer_renaming (SurdProblem *problem, const SurdNode *node, const char *local_name)
{
  surd_patch_rename (
      surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Change it to “%s”"), local_name), node,
      local_name);
}

void
surd_offer_removal (SurdCheck *check,
                    SurdProblem *problem,
                    SurdCertainty certainty,
                    const SurdNode *node,
                    const SurdNodeAttribute *attribute)
{
  surd_patch_remove_attribute (
      surd_problem_add_fix (problem, certainty, _ ("Remove the attribute")), check->text, node,
      attribute);
}

/* Where a tag is missing, what the children are is only the parser's guess. */
static gboolean
is_sound (const SurdCheck *check, const SurdNode *node)
{
  for (guint i = 0; i < node->n_children; i++)
    if (!surd_markup_is_complete (check->text, node->children[i]))
      return FALSE;

  return node->parent == NULL || surd_markup_is_complete (check->text, node);
}

static Occasion
find_occasions (const SurdCheck *check, const SurdNode *node)
{
  gboolean is_plain_token = surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) &&
                            node->text != NULL && node->n_children == 0;

  if (node->parent == NULL)
    {
      gboolean is_fragment = surd_document_find_formula (check->document, node) >= 0;

      return DOCUMENT | (is_fragment && is_sound (check, node) ? CHILDREN : 0);
    }

  if (!is_sound (check, node))
    return ELEMENT;
  if (!surd_holds_mathml (node))
    return ELEMENT | SOUND_ELEMENT;

  return ELEMENT | SOUND_ELEMENT | CHILDREN | (is_plain_token ? TEXT : 0);
}

void
surd_apply_rules (SurdCheck *check, const SurdNode *node)
{
  Occasion occasions = find_occasions (check, node);

  check->owner = node;
  for (guint i = 0; i < G_N_ELEMENTS (rules); i++)
    if ((rules[i].occasion & occasions) != 0 && (rules[i].codes & check->options.codes) != 0)
      rules[i].apply (check, node);
}
