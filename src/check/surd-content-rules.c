/* What the elements of Content MathML may hold: child-count, misplaced-element and bare-text. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-content-roles.h"
#include "check/surd-rules.h"
#include "document/surd-markup.h"

#define REPEATABLE (SURD_QUALIFIER_BVAR | SURD_QUALIFIER_CONDITION | SURD_QUALIFIER_DOMAIN)

/* The elements, other than qualifiers, that belong in just one other. */
static const struct
{
  const char *names;
  const char *parent;
} homes[] = {
  { "piece otherwise", "piecewise" },
  { "sep", "cn" },
  { "declare", "math" },
};

static gboolean
is_token (const SurdContent *content)
{
  return g_str_equal (content->class_name, "token");
}

static void
offer_token (SurdCheck *check, SurdProblem *problem, const SurdNode *node, SurdRange range)
{
  g_autofree char *written = g_strndup (check->text + range.start, range.end - range.start);
  const char *name = strspn (written, "+-.0123456789") == strlen (written) &&
                             strpbrk (written, "0123456789") != NULL
                         ? "cn"
                         : "ci";

  if (strpbrk (written, "< \t\r\n") == NULL)
    surd_patch_wrap (
        surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Put it in a <%s>"), name), node,
        range, name);
}

/* Returns whether there is any. */
static gboolean
check_text (SurdCheck *check, const SurdNode *node, const SurdContent *content)
{
  gboolean has_text = FALSE;

  for (guint i = 0; i <= node->n_children; i++)
    if (surd_node_get_gap_characters (node, i) != NULL)
      {
        SurdRange range = surd_trim_range (check->text, surd_markup_get_gap (node, i));
        SurdProblem *problem = surd_flag (
            check, SURD_CODE_BARE_TEXT, range,
            _ ("Text directly in <%s> means nothing. A name has to be in <ci>, and a number in "
               "<cn>."),
            node->name);

        if (problem != NULL && !surd_content_is_empty (content))
          offer_token (check, problem, node, range);
        has_text = TRUE;
      }

  return has_text;
}

static void
check_count (SurdCheck *check,
             const SurdNode *node,
             const char *name,
             guint n,
             guint min,
             guint max)
{
  SurdRange range = surd_markup_get_name (node);

  if (min == max && n != min)
    surd_flag (check, SURD_CODE_CHILD_COUNT, range,
               ngettext ("“%1$s” takes %2$u argument and has %3$u.",
                         "“%1$s” takes %2$u arguments and has %3$u.", min),
               name, min, n);
  else if (n < min)
    surd_flag (check, SURD_CODE_CHILD_COUNT, range,
               ngettext ("“%1$s” takes at least %2$u argument and has %3$u.",
                         "“%1$s” takes at least %2$u arguments and has %3$u.", min),
               name, min, n);
  else if (n > max)
    surd_flag (check, SURD_CODE_CHILD_COUNT, range,
               ngettext ("“%1$s” takes at most %2$u argument and has %3$u.",
                         "“%1$s” takes at most %2$u arguments and has %3$u.", max),
               name, max, n);
}

static void
check_arguments (SurdCheck *check, const SurdNode *node, const SurdContent *content)
{
  const SurdContent *applied = surd_content_find_operator (node);
  gboolean has_head = surd_node_is_application (node) && node->n_children > 0;
  const SurdNode *head = has_head ? node->children[0] : node;
  gboolean is_symbol = surd_node_is_among (head, "csymbol");
  SurdQualifiers qualifiers = 0;
  guint n = 0;

  for (guint i = has_head; i < node->n_children; i++)
    {
      qualifiers |= surd_content_get_qualifier (node, i);
      n += surd_content_get_qualifier (node, i) == 0;
    }

  /* An empty container may be the operator of an application. */
  if (applied == content && node->n_children == 0 && surd_node_is_application (node->parent))
    return;

  /* A definition of the author's may take anything, and a symbol takes as arguments what its
   * element takes as qualifiers or as its direction. */
  if (has_head &&
      (applied == NULL || surd_node_get_named (head, "definitionURL") != NULL ||
       (is_symbol && (applied->qualifiers != 0 || applied->notation == SURD_NOTATION_TENDS))))
    return;

  /* In MathML 2, a quantifier may have its condition alone. */
  content = has_head ? applied : content;
  if (n == 0 && (qualifiers & SURD_QUALIFIER_CONDITION) != 0 &&
      g_str_equal (content->class_name, "quantifier"))
    return;

  check_count (check, head, is_symbol ? content->symbol : content->name, n, content->min_arguments,
               content->max_arguments);
}

/* Any function can be restricted to a domain, and one that is not known may take anything. */
static SurdQualifiers
find_qualifiers (const SurdNode *node, const SurdContent *content, const char **taker)
{
  const SurdContent *applied = surd_content_find_operator (node);

  *taker = node->name;
  if (!surd_node_is_application (node))
    return content != NULL && !surd_content_is_empty (content) ? content->qualifiers : 0;
  if (applied == NULL || surd_node_is_among (node->children[0], "csymbol") ||
      surd_node_get_named (node->children[0], "definitionURL") != NULL)
    return ~(SurdQualifiers) 0;

  *taker = node->children[0]->name;

  return applied->qualifiers | SURD_QUALIFIER_DOMAIN;
}

static void
check_qualifiers (SurdCheck *check, const SurdNode *node, const SurdContent *content)
{
  const char *taker;
  SurdQualifiers taken = find_qualifiers (node, content, &taker);
  SurdQualifiers seen = 0;

  for (guint i = 0; i < node->n_children; i++)
    {
      SurdQualifiers qualifier = surd_content_get_qualifier (node, i);
      const SurdNode *child = node->children[i];

      if (qualifier == 0 || qualifier == SURD_QUALIFIER_INTERVAL)
        continue;

      if (i == 0 && surd_node_is_application (node))
        surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
                   _ ("The operator comes first in <%1$s>. Move <%2$s> after it."), node->name,
                   child->name);
      else if ((qualifier & taken) == 0)
        surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
                   _ ("<%1$s> takes no <%2$s>, so this qualifies nothing."), taker, child->name);
      else if ((qualifier & seen & ~REPEATABLE) != 0)
        surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
                   _ ("<%1$s> takes only one <%2$s>."), taker, child->name);
      seen |= qualifier;
    }
}

static void
check_place (SurdCheck *check, const SurdNode *node, const SurdContent *content, guint index)
{
  const SurdNode *child = node->children[index];
  const SurdContent *applied;

  if (surd_find_content (child) == NULL ||
      (surd_content_get_qualifier (node, index) & ~SURD_QUALIFIER_INTERVAL) != 0)
    return;

  for (guint i = 0; i < G_N_ELEMENTS (homes); i++)
    if (surd_node_is_among (child, homes[i].names))
      {
        applied = surd_content_find_operator (node);
        if (!surd_node_is_among (node, homes[i].parent) &&
            (applied == NULL || !g_str_equal (applied->name, homes[i].parent)) &&
            !(index == 0 && child->n_children == 0 && surd_node_is_application (node)))
          surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
                     _ ("<%1$s> belongs in <%2$s>, and means nothing in <%3$s>."), child->name,
                     homes[i].parent, node->name);
        return;
      }

  if (content != NULL && is_token (content))
    surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
               _ ("<%1$s> holds text or presentation markup, so <%2$s> means nothing in it."),
               node->name, child->name);
  else if (surd_node_is_among (node, "piecewise"))
    surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
               _ ("<%1$s> holds only <piece> and <otherwise>. Put <%2$s> in one of them."),
               node->name, child->name);
  else if (surd_node_is_among (node, "bvar") && !surd_node_is_among (child, "ci csymbol"))
    surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (child),
               _ ("Only a variable can be bound, so <%1$s> needs a <ci> in place of <%2$s>."),
               node->name, child->name);
}

void
surd_check_content (SurdCheck *check, const SurdNode *node)
{
  const SurdContent *content = surd_find_content (node);

  /* One that is unknown is likelier to be misspelt than to have the wrong children. */
  if ((content == NULL && node->element == SURD_ELEMENT_UNKNOWN) || !surd_holds_mathml (node))
    return;

  check_qualifiers (check, node, content);
  for (guint i = 0; i < node->n_children; i++)
    check_place (check, node, content, i);

  /* Bare text is likely to be the argument that is missing. */
  if (content == NULL || is_token (content) || check_text (check, node, content))
    return;

  if (!surd_content_is_empty (content))
    check_arguments (check, node, content);
  else if (node->n_children > 0)
    surd_flag (check, SURD_CODE_CHILD_COUNT, surd_markup_get_name (node),
               _ ("<%s> takes no children. Arguments follow their operator, in an <apply>."),
               node->name);
}
