/* not-well-formed and unknown-entity: the parser's faults, with fixes.
 *
 * What an author meant cannot be told from broken markup by any one rule, so each likely repair is
 * tried on the formula, and those that leave fewer faults are offered, the best first. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-guess.h"
#include "check/surd-rules.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-entities.h"

/* The bytes that the trials for one document may parse. */
#define TRIAL_BUDGET ((gssize) 32 * 1024 * 1024)

typedef struct
{
  const char *text;
  SurdProblem *problem;
  SurdRange excerpt;      /* the formula, or the whole text */
  const char *prologue;   /* that makes the excerpt read in the document's language */
  SurdDocument *document; /* the excerpt's own, which has no stale nodes */
  guint fewest_faults;
  gssize *budget;
} Trials;

static SurdDocument *
read_excerpt (Trials *trials, const SurdPatch *patch)
{
  g_autofree char *patched = surd_patch_apply (patch, trials->text, trials->excerpt);
  g_autofree char *text = g_strconcat (trials->prologue, patched, NULL);

  *trials->budget -= (gssize) strlen (text);

  return surd_document_new (text, strlen (text));
}

/* From a place in the excerpt's document to one in the text. */
static SurdRange
in_text (const Trials *trials, SurdRange range)
{
  gsize shift = trials->excerpt.start - strlen (trials->prologue);

  return (SurdRange){ range.start + shift, range.end + shift };
}

static const SurdNode *
find_node (const Trials *trials, gsize place)
{
  return surd_document_find_node (trials->document,
                                  place - trials->excerpt.start + strlen (trials->prologue));
}

static void
try_patch (Trials *trials, const SurdPatch *patch, const char *title)
{
  GPtrArray *fixes = trials->problem->fixes;
  g_autoptr (SurdDocument) result = NULL;
  guint n_faults;

  if (patch->len == 0 || surd_patch_get_extent (patch).end > trials->excerpt.end)
    return;

  result = read_excerpt (trials, patch);
  n_faults = surd_document_get_n_faults (result);
  if (n_faults >= surd_document_get_n_faults (trials->document))
    return;

  surd_patch_merge (surd_problem_add_fix (trials->problem, SURD_FIX_IS_GUESS, "%s", title), patch);
  if (n_faults < trials->fewest_faults)
    g_ptr_array_insert (fixes, 0, g_ptr_array_steal_index (fixes, fixes->len - 1));
  trials->fewest_faults = MIN (trials->fewest_faults, n_faults);
}

static void
try_edit (Trials *trials, SurdRange range, const char *text, const char *title)
{
  g_autoptr (SurdPatch) patch = surd_patch_new ();

  surd_patch_replace (patch, range, text);
  try_patch (trials, patch, title);
}

static void
try_insertion (Trials *trials, gsize place, const char *text)
{
  g_autofree char *title = g_strdup_printf (_ ("Add “%s”"), text);

  try_edit (trials, (SurdRange){ place, place }, text, title);
}

static void
try_closing (Trials *trials, SurdRange start_tag)
{
  const SurdNode *node = find_node (trials, start_tag.start + 1);
  guint n_arguments = surd_element_get_info (node->element)->n_arguments;
  g_autofree char *end_tag = g_strdup_printf ("</%s>", node->name);
  SurdRange content = surd_node_get_content_range (node);

  if (node->parent == NULL)
    return;

  if (surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN))
    content = surd_markup_get_gap (node, 0);
  else if (n_arguments > 0 && node->n_children > n_arguments)
    content = surd_markup_get_run (node, 0, n_arguments);

  if (surd_element_is (node->element, SURD_ELEMENT_IS_EMPTY))
    try_insertion (trials, start_tag.end - 1, "/");
  else
    try_insertion (trials, surd_trim_range (trials->text, in_text (trials, content)).end, end_tag);

  /* <mi>x<mi> */
  for (guint i = 0; i < node->n_children; i++)
    if (g_str_equal (node->children[i]->name, node->name) && node->children[i]->end_tag_length == 0)
      try_insertion (trials, in_text (trials, surd_markup_get_name (node->children[i])).start, "/");
}

static void
try_other_end_tag (Trials *trials, SurdRange tag)
{
  const SurdNode *node = find_node (trials, tag.start + 1);
  g_autofree char *end_tag = g_strdup_printf ("</%s>", node->name);
  g_autofree char *title = g_strdup_printf (_ ("Change it to “%s”"), end_tag);

  if (node->parent != NULL)
    try_edit (trials, tag, end_tag, title);
  try_edit (trials, tag, "", _ ("Delete the end tag"));
}

static void
try_mending_attributes (Trials *trials, SurdRange range)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (SurdPatch) patch = surd_patch_new ();
  SurdTagAttribute attribute;
  SurdTag tag;

  if (!surd_tag_begin (&tag, trials->text + range.start, trials->excerpt.end - range.start))
    return;

  while (surd_tag_next (&tag, &attribute))
    {
      g_autofree char *value = g_strndup (tag.bytes + attribute.value.start,
                                          attribute.value.end - attribute.value.start);
      g_autoptr (GString) quoted = g_string_new (value);
      SurdRange whole = surd_range_shift (attribute.whole, range.start);

      g_string_replace (quoted, "<", "&lt;", 0);
      if (attribute.quote == '\0')
        g_string_append_c (g_string_prepend_c (quoted, '"'), '"');

      if (!g_hash_table_add (seen, g_strndup (tag.bytes + attribute.name.start,
                                              attribute.name.end - attribute.name.start)) ||
          attribute.whole.end == attribute.name.end)
        {
          surd_patch_replace (patch, whole, "");
          continue;
        }

      if (attribute.whole.start == attribute.name.start)
        surd_patch_insert (patch, whole.start, " ");
      if (!g_str_equal (quoted->str, value))
        surd_patch_replace (patch, surd_range_shift (attribute.value, range.start), quoted->str);
    }

  try_patch (trials, patch, _ ("Write the attributes as XML requires"));
}

static void
try_mending_tag (Trials *trials, SurdRange range)
{
  SurdRange sign = { range.start, range.start + 1 };
  const SurdNode *round = find_node (trials, sign.end);
  gboolean is_finished = trials->text[range.end - 1] == '>';
  SurdTag tag;

  if (surd_element_is (round->element, SURD_ELEMENT_IS_TOKEN) && !is_finished)
    try_edit (trials, sign, "&lt;", _ ("Write “&lt;” for the sign"));

  if (is_finished)
    try_insertion (trials, range.end - (trials->text[range.end - 2] == '/' ? 2 : 1), "\"");
  else
    try_insertion (trials, surd_trim_range (trials->text, range).end, ">");

  if (surd_tag_begin (&tag, trials->text + range.start, range.end - range.start) && !is_finished)
    try_insertion (trials, range.start + tag.name.end, ">");
  try_mending_attributes (trials, range);
}

static void
try_closing_comment (Trials *trials, SurdRange opener)
{
  gsize end = opener.end;

  while (end < trials->excerpt.end && strchr ("<\r\n", trials->text[end]) == NULL)
    end++;
  try_insertion (trials, end, "-->");
}

static void
try_repairs (SurdCheck *check, SurdProblem *problem, const SurdFault *fault, gssize *budget)
{
  const SurdNode *math =
      surd_node_find_math (surd_document_find_node (check->document, fault->range.start));
  g_autoptr (SurdPatch) none = surd_patch_new ();
  Trials trials = {
    check->text,     problem, surd_node_get_range (check->owner), "", .fewest_faults = G_MAXUINT,
    .budget = budget
  };

  if (math != NULL && math->end_tag_length > 0 && surd_node_get_range (math).end > fault->range.end)
    {
      trials.excerpt = surd_node_get_range (math);
      trials.prologue = surd_document_is_html (check->document) ? "<p>" : "";
    }
  trials.document = read_excerpt (&trials, none);

  if (fault->kind == SURD_FAULT_UNCLOSED_ELEMENT)
    try_closing (&trials, fault->range);
  else if (fault->kind == SURD_FAULT_WRONG_END_TAG || fault->kind == SURD_FAULT_STRAY_END_TAG)
    try_other_end_tag (&trials, fault->range);
  else if (fault->kind == SURD_FAULT_BAD_TAG)
    try_mending_tag (&trials, fault->range);
  else if (fault->kind == SURD_FAULT_UNCLOSED_SECTION)
    try_closing_comment (&trials, fault->range);
  else if (fault->kind == SURD_FAULT_BAD_CHARACTER && fault->range.end == fault->range.start + 1)
    try_edit (&trials, fault->range, "", _ ("Delete the character"));

  surd_document_free (trials.document);
}

static void
fix_ampersand (SurdCheck *check, SurdProblem *problem)
{
  gsize length = surd_node_get_range (check->owner).end;
  gsize start = problem->range.end;
  gsize end = start;
  g_autofree char *name = NULL;

  while (end < length && g_ascii_isalnum (check->text[end]))
    end++;
  name = g_strndup (check->text + start, end - start);

  if (surd_entity_lookup (name) != NULL)
    surd_patch_insert (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Add “%s”"), ";"), end,
                       ";");
  surd_patch_replace (
      surd_problem_add_fix (problem, problem->fixes->len > 0 ? SURD_FIX_IS_GUESS : SURD_FIX_IS_SAFE,
                            _ ("Write “&amp;” for the sign")),
      problem->range, "&amp;");
}

static void
flag_unknown_entity (SurdCheck *check, const SurdFault *fault)
{
  SurdRange range = { fault->range.start + strlen ("&"), fault->range.end - strlen (";") };
  g_autofree char *name =
      g_strndup (check->text + range.start, MAX (range.end, range.start) - range.start);
  SurdGuess guess = { name };
  guint n_entities;
  const SurdEntity *entities = surd_entities_get (&n_entities);
  SurdProblem *problem;

  for (guint i = 0; i < n_entities; i++)
    surd_guess_consider (&guess, entities[i].name);

  if (guess.best == NULL)
    {
      surd_flag (check, SURD_CODE_UNKNOWN_ENTITY, fault->range, "%s", fault->message);
      return;
    }

  problem = surd_flag (check, SURD_CODE_UNKNOWN_ENTITY, fault->range,
                       _ ("There is no entity “&%1$s;”, so no character can be shown. Did you mean "
                          "“&%2$s;”?"),
                       name, guess.best);
  if (problem != NULL)
    surd_offer_name (problem, range, guess.best);
}

void
surd_check_faults (SurdCheck *check, const SurdNode *root)
{
  gssize budget = TRIAL_BUDGET;

  for (guint i = 0; i < surd_document_get_n_faults (check->document); i++)
    {
      const SurdFault *fault = surd_document_get_fault (check->document, i);
      SurdProblem *problem;

      if (fault->kind == SURD_FAULT_UNKNOWN_ENTITY)
        {
          flag_unknown_entity (check, fault);
          continue;
        }

      problem = surd_flag (check, SURD_CODE_NOT_WELL_FORMED, fault->range, "%s", fault->message);
      if (problem == NULL || fault->range.end <= fault->range.start)
        continue;

      if (fault->kind == SURD_FAULT_STRAY_LESS_THAN)
        surd_patch_replace (
            surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Write “&lt;” for the sign")),
            fault->range, "&lt;");
      else if (fault->kind == SURD_FAULT_STRAY_AMPERSAND)
        fix_ampersand (check, problem);
      else if (budget > 0)
        try_repairs (check, problem, fault, &budget);
    }
}
