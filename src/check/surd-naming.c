/* unknown-element, unknown-attribute and bad-value. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-guess.h"
#include "check/surd-rules.h"
#include "check/surd-validity.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-content.h"
#include "vocabulary/surd-schema.h"

static void
check_element_name (SurdCheck *check, const SurdNode *node)
{
  guint n_contents;
  const SurdContent *contents = surd_content_get_all (&n_contents);
  SurdGuess guess = { surd_node_get_local_name (node) };
  SurdRange name = surd_markup_get_name (node);
  SurdProblem *problem;

  for (SurdElement element = SURD_ELEMENT_A + 1; element < SURD_N_ELEMENTS; element++)
    surd_guess_consider (&guess, surd_element_get_info (element)->name);
  for (guint i = 0; i < n_contents; i++)
    surd_guess_consider (&guess, contents[i].name);

  if (guess.best == NULL)
    {
      surd_flag (
          check, SURD_CODE_UNKNOWN_ELEMENT, name,
          _ ("MathML has no element <%s>. Its children are drawn in a plain row, and any text "
             "of its own is not drawn."),
          node->name);
      return;
    }

  problem =
      surd_flag (check, SURD_CODE_UNKNOWN_ELEMENT, name,
                 _ ("MathML has no element <%1$s>, so it is drawn as a plain row. Did you mean "
                    "<%2$s>?"),
                 node->name, guess.best);
  if (problem != NULL && surd_markup_is_complete (check->text, node))
    surd_offer_renaming (problem, node, guess.best);
}

static void
flag_attribute_name (SurdCheck *check,
                     const SurdNode *node,
                     const SurdNodeAttribute *attribute,
                     const char *name)
{
  SurdRange range = surd_markup_locate (check->text, node, attribute).name;
  const char *element = surd_node_get_local_name (node);
  SurdGuess guess = { name };
  guint n_rules;
  const SurdAttributeRule *rules = surd_attribute_rules_get (&n_rules);
  SurdProblem *problem;

  for (guint i = 0; i < n_rules && !surd_is_attribute_name (name); i++)
    if (surd_attribute_rule_find (element, rules[i].name) != NULL &&
        surd_node_get_named (node, rules[i].name) == NULL)
      surd_guess_consider (&guess, rules[i].name);

  if (guess.best != NULL)
    problem =
        surd_flag (check, SURD_CODE_UNKNOWN_ATTRIBUTE, range,
                   _ ("<%1$s> has no attribute “%2$s”, so it has no effect. Did you mean “%3$s”?"),
                   element, name, guess.best);
  else
    problem = surd_flag (check, SURD_CODE_UNKNOWN_ATTRIBUTE, range,
                         _ ("<%1$s> has no attribute “%2$s”, so it has no effect."), element, name);

  if (problem != NULL && guess.best != NULL)
    surd_offer_name (problem, range, guess.best);
  if (problem != NULL)
    surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, attribute);
}

static char *
guess_item (const SurdAttributeRule *rule, const char *bad)
{
  static const char *const synonyms[][2] = {
    { "true", "yes on 1" },      { "false", "no off 0" },    { "center", "middle centre" },
    { "block", "display true" }, { "inline", "text false" }, { "normal", "upright roman plain" },
  };
  g_auto (GStrv) keywords = g_strsplit (rule->keywords != NULL ? rule->keywords : "", " ", -1);
  g_autofree char *respelt =
      g_strdelimit (g_strdup (bad), ",", rule->type == SURD_VALUE_KEYWORDS ? ' ' : '.');
  g_autofree char *hashed = g_strconcat ("#", bad, NULL);
  SurdGuess guess = { bad };

  for (guint i = 0; i < G_N_ELEMENTS (synonyms); i++)
    if (surd_words_contain (synonyms[i][1], bad) && surd_is_valid_item (rule, synonyms[i][0]))
      return g_strdup (synonyms[i][0]);

  for (guint i = 0; i < 2; i++)
    {
      const char *candidate = i == 0 ? respelt : hashed;
      g_autofree char *still_bad = surd_find_bad_item (rule, candidate);

      if (still_bad == NULL && *bad != '\0')
        return g_strdup (candidate);
    }

  for (GStrv keyword = keywords; *keyword != NULL; keyword++)
    surd_guess_consider (&guess, *keyword);

  return g_strdup (guess.best);
}

static void
check_value (SurdCheck *check,
             const SurdNode *node,
             const SurdNodeAttribute *attribute,
             const SurdAttributeRule *rule)
{
  g_autofree char *bad =
      rule->type != SURD_VALUE_TEXT ? surd_find_bad_item (rule, attribute->value) : NULL;
  g_autofree char *values = bad != NULL ? surd_describe_values (rule) : NULL;
  g_autofree char *better = NULL;
  SurdProblem *problem;

  if (bad == NULL)
    return;

  problem = surd_flag (
      check, SURD_CODE_BAD_VALUE, surd_markup_get_attribute_range (check->text, node, attribute),
      /* Translators: the last is a sentence that says what is valid. */
      _ ("“%1$s” is not valid for %2$s, so it is ignored. %3$s"), bad, rule->name, values);
  if (problem == NULL)
    return;

  better = guess_item (rule, bad);
  if (better != NULL)
    {
      g_autoptr (GString) value = g_string_new (attribute->value);
      g_autofree char *still_bad = NULL;

      g_string_replace (value, bad, better, 0);
      still_bad = surd_find_bad_item (rule, value->str);
      if (still_bad == NULL)
        surd_patch_set_attribute (
            surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Change it to “%s”"), value->str),
            check->text, node, attribute->name, value->str);
    }
  surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, attribute);
}

void
surd_check_names (SurdCheck *check, const SurdNode *node)
{
  const char *element = surd_node_get_local_name (node);

  if (node->element == SURD_ELEMENT_UNKNOWN && !surd_is_content_name (element))
    {
      check_element_name (check, node);
      return;
    }

  for (guint i = 0; i < node->n_attributes && node->element != SURD_ELEMENT_A; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      const char *name = surd_attribute_get_own_name (node, attribute->name);
      const SurdAttributeRule *rule = surd_attribute_rule_find (element, name);

      if (rule != NULL)
        check_value (check, node, attribute, rule);
      else if (!surd_attribute_is_open_ended (name))
        flag_attribute_name (check, node, attribute, name);
    }
}
