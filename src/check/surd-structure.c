/* What each element may hold: child-count, misplaced-element, bare-text and hidden-children. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "check/surd-tokenize.h"
#include "check/surd-words.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-schema.h"

/* The elements that belong in certain others, and what to put round one that has strayed. */
static const struct
{
  const char *parents;
  const char *wrappers[2]; /* the outer first */
} homes[SURD_N_ELEMENTS] = {
  [SURD_ELEMENT_ANNOTATION] = { "semantics" },
  [SURD_ELEMENT_ANNOTATION_XML] = { "semantics" },
  [SURD_ELEMENT_MLABELEDTR] = { "mtable", { "mtable" } },
  [SURD_ELEMENT_MPRESCRIPTS] = { "mmultiscripts" },
  [SURD_ELEMENT_MSCARRIES] = { "mstack mlongdiv msgroup mstyle", { "mstack" } },
  [SURD_ELEMENT_MSCARRY] = { "mscarries mstyle" },
  [SURD_ELEMENT_MSGROUP] = { "mstack mlongdiv msgroup mstyle", { "mstack" } },
  [SURD_ELEMENT_MSLINE] = { "mstack mlongdiv msgroup mstyle", { "mstack" } },
  [SURD_ELEMENT_MSROW] = { "mstack mlongdiv msgroup mstyle", { "mstack" } },
  [SURD_ELEMENT_MTD] = { "mtr mlabeledtr", { "mtable", "mtr" } },
  [SURD_ELEMENT_MTR] = { "mtable", { "mtable" } },
  [SURD_ELEMENT_NONE] = { "mmultiscripts msrow mscarries mscarry mlongdiv mstack mstyle" },
};

/* Returns how many runs of it there are. */
static guint
check_bare_text (SurdCheck *check, const SurdNode *node)
{
  guint n_arguments = surd_element_get_info (node->element)->n_arguments;
  guint count = 0;

  for (guint i = 0; i <= node->n_children; i++)
    {
      const char *characters = surd_node_get_gap_characters (node, i);
      g_autofree char *markup = NULL;
      SurdProblem *problem;
      SurdRange range;

      if (characters == NULL)
        continue;

      count++;
      range = surd_trim_range (check->text, surd_markup_get_gap (node, i));
      problem =
          surd_flag (check, SURD_CODE_BARE_TEXT, range,
                     _ ("Text directly in <%s> is not drawn. It has to be in a token, such as "
                        "<mi>, <mn>, <mo> or <mtext>."),
                     node->name);

      /* A comment in it would be lost. */
      if (problem == NULL ||
          memchr (check->text + range.start, '<', range.end - range.start) != NULL)
        continue;

      markup = surd_tokenize (node, characters,
                              !surd_is_row (node) && node->n_children + 1 >= n_arguments);
      if (!surd_element_is (node->element, SURD_ELEMENT_IS_EMPTY))
        surd_patch_replace (
            surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Put it in tokens")), range,
            markup);
      surd_patch_replace (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Delete the text")),
                          range, "");
    }

  return count;
}

static void
offer_group (SurdProblem *problem, const SurdNode *node, guint first, guint end, const char *title)
{
  surd_patch_wrap (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, "%s", title), node,
                   surd_markup_get_run (node, first, end), "mrow");
}

static void
add_blank (SurdPatch *patch, const SurdNode *node, guint index)
{
  surd_patch_insert (patch, surd_markup_get_gap (node, index).start, "<%.*smrow/>",
                     surd_markup_get_prefix_length (node), node->name);
}

static void
offer_blanks (SurdProblem *problem, const SurdNode *node, guint count)
{
  SurdPatch *patch;

  if (node->end_tag_length == 0)
    return;

  patch =
      surd_problem_add_fix (problem, SURD_FIX_IS_GUESS,
                            ngettext ("Add %u empty child", "Add %u empty children", count), count);
  while (count-- > 0)
    add_blank (patch, node, node->n_children);
}

static void
check_arguments (SurdCheck *check, const SurdNode *node, guint wanted)
{
  static const char *const kin[][2] = {
    { "msub", "msubsup" },
    { "msup", "msubsup" },
    { "munder", "munderover" },
    { "mover", "munderover" },
  };
  guint n = node->n_children;
  SurdProblem *problem;

  if (n == wanted)
    return;

  problem = surd_flag (
      check, SURD_CODE_CHILD_COUNT, surd_markup_get_name (node),
      ngettext ("<%1$s> needs %2$u child and has %3$u. A browser draws them in a plain row, or "
                "shows an error.",
                "<%1$s> needs %2$u children and has %3$u. A browser draws them in a plain row, "
                "or shows an error.",
                wanted),
      node->name, wanted, n);
  if (problem == NULL)
    return;

  if (n > wanted)
    {
      offer_group (problem, node, 0, n - wanted + 1, _ ("Group the first children in an <mrow>"));
      offer_group (problem, node, wanted - 1, n, _ ("Group the last children in an <mrow>"));
    }
  else
    offer_blanks (problem, node, wanted - n);

  for (guint i = 0; i < G_N_ELEMENTS (kin) && n + wanted == 5; i++)
    if (n >= 2 && g_str_equal (surd_node_get_local_name (node), kin[i][wanted - 2]))
      surd_offer_renaming (problem, node, kin[i][n - 2]);
}

static void
check_script_pairs (SurdCheck *check, const SurdNode *node)
{
  guint divider = 0;
  gboolean lacks_postscript;
  gboolean lacks_prescript;
  SurdProblem *problem;
  SurdPatch *patch;

  while (divider < node->n_children && node->children[divider]->element != SURD_ELEMENT_MPRESCRIPTS)
    divider++;
  for (guint i = divider + 1; i < node->n_children; i++)
    if (node->children[i]->element == SURD_ELEMENT_MPRESCRIPTS)
      surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (node->children[i]),
                 _ ("There can be only one <mprescripts>. A browser draws all the scripts in a "
                    "plain row."));

  lacks_postscript = divider % 2 == 0;
  lacks_prescript = divider < node->n_children && (node->n_children - divider) % 2 == 0;
  if (!lacks_postscript && !lacks_prescript)
    return;

  problem =
      surd_flag (check, SURD_CODE_CHILD_COUNT, surd_markup_get_name (node),
                 _ ("<%s> needs a base, and then scripts in pairs. A browser draws these in a "
                    "plain row, or shows an error."),
                 node->name);
  if (problem == NULL || node->end_tag_length == 0)
    return;

  patch = surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Fill in with empty scripts"));
  if (lacks_postscript)
    add_blank (patch, node, divider);
  if (lacks_prescript)
    add_blank (patch, node, node->n_children);
}

static void
check_count (SurdCheck *check, const SurdNode *node)
{
  guint wanted = surd_element_get_info (node->element)->n_arguments;
  guint least = node->element == SURD_ELEMENT_MLONGDIV
                    ? 3
                    : node->element == SURD_ELEMENT_MLABELEDTR ||
                          node->element == SURD_ELEMENT_MACTION ||
                          node->element == SURD_ELEMENT_SEMANTICS;

  if (wanted > 0)
    check_arguments (check, node, wanted);
  else if (node->element == SURD_ELEMENT_MMULTISCRIPTS)
    check_script_pairs (check, node);
  else if (node->n_children < least)
    surd_flag (check, SURD_CODE_CHILD_COUNT, surd_markup_get_name (node),
               ngettext ("<%1$s> needs at least %2$u child, so a part of it is blank.",
                         "<%1$s> needs at least %2$u children, so a part of it is blank.", least),
               node->name, least);
  else if (node->n_children > 0 && surd_element_is (node->element, SURD_ELEMENT_IS_EMPTY))
    surd_flag (check, SURD_CODE_CHILD_COUNT, surd_markup_get_name (node),
               _ ("<%s> takes no children, and these may not be drawn. Move them after it."),
               node->name);
}

static void
offer_wrappers (SurdProblem *problem,
                const SurdNode *node,
                SurdRange range,
                const char *const *wrappers)
{
  int n = surd_markup_get_prefix_length (node);
  SurdPatch *patch;

  if (problem == NULL || wrappers[0] == NULL)
    return;

  patch = surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Put it in an <%s>"), wrappers[0]);
  surd_patch_insert (patch, range.start, "<%.*s%s>", n, node->name, wrappers[0]);
  if (wrappers[1] != NULL)
    surd_patch_wrap (patch, node, range, wrappers[1]);
  surd_patch_insert (patch, range.end, "</%.*s%s>", n, node->name, wrappers[0]);
}

/* @run is the child and those of its kind that follow it. */
static void
check_place (SurdCheck *check, const SurdNode *node, const SurdNode *child, SurdRange run)
{
  const char *parents = homes[child->element].parents;
  SurdRange name = surd_markup_get_name (child);
  SurdProblem *problem;

  if (node->element == SURD_ELEMENT_MTABLE && !surd_element_is_table_row (child->element))
    offer_wrappers (
        surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, name,
                   _ ("A table holds only rows. Programs differ in the rows that they make "
                      "up round <%s>."),
                   child->name),
        node, run, (const char *[]){ "mtr", child->element == SURD_ELEMENT_MTD ? NULL : "mtd" });
  else if (surd_element_is_table_row (node->element) && child->element != SURD_ELEMENT_MTD)
    offer_wrappers (
        surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, name,
                   _ ("A table’s row holds only cells. Programs differ in the cells that "
                      "they make up round <%s>."),
                   child->name),
        node, run, (const char *[]){ "mtd", child->element == SURD_ELEMENT_MTR ? "mtable" : NULL });
  else if (child->element == SURD_ELEMENT_MATH)
    {
      problem =
          surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, name,
                     _ ("A formula cannot hold another. The inner one loses the size and style "
                        "of its place."));
      if (problem != NULL)
        surd_offer_renaming (problem, child, "mrow");
    }
  else if (parents != NULL && !surd_words_contain (parents, surd_node_get_local_name (node)))
    {
      g_autofree char *home = g_strndup (parents, strcspn (parents, " "));

      problem = surd_flag (check, SURD_CODE_MISPLACED_ELEMENT, name,
                           _ ("<%1$s> belongs in <%2$s>, and does not do its job in <%3$s>."),
                           child->name, home, node->name);
      offer_wrappers (problem, node, run, homes[child->element].wrappers);
      if (problem != NULL && surd_element_is (child->element, SURD_ELEMENT_IS_EMPTY))
        surd_offer_renaming (problem, child, "mrow");
    }
}

static void
check_places (SurdCheck *check, const SurdNode *node)
{
  for (guint i = 0, end; i < node->n_children; i = end)
    {
      const SurdNode *child = node->children[i];

      end = i + 1;
      while (end < node->n_children && homes[child->element].wrappers[0] != NULL &&
             node->children[end]->element == child->element)
        end++;

      /* One that is unknown is likelier to be misspelt than misplaced. */
      if (child->element != SURD_ELEMENT_UNKNOWN && !surd_node_is_foreign (child))
        check_place (check, node, child, surd_markup_get_run (node, i, end));
    }
}

static void
check_token_content (SurdCheck *check, const SurdNode *node)
{
  const SurdNode *stray = NULL;
  SurdProblem *problem;
  SurdPatch *patch;

  for (guint i = node->n_children; i-- > 0;)
    if (!surd_node_is_foreign (node->children[i]) &&
        node->children[i]->element != SURD_ELEMENT_UNKNOWN &&
        !surd_words_contain ("a math mglyph malignmark",
                             surd_node_get_local_name (node->children[i])))
      stray = node->children[i];
  if (stray == NULL)
    return;

  problem = surd_flag (
      check, SURD_CODE_MISPLACED_ELEMENT, surd_markup_get_name (stray),
      _ ("<%1$s> holds only text, so <%2$s> in it is drawn as plain text or out of place."),
      node->name, stray->name);
  if (problem == NULL)
    return;

  patch = surd_problem_add_fix (problem, SURD_FIX_IS_GUESS,
                                _ ("Put the text and the markup side by side"));
  surd_patch_rename (patch, node, "mrow");
  for (guint i = 0; i <= node->n_children; i++)
    if (surd_node_get_gap_characters (node, i) != NULL)
      surd_patch_wrap (patch, node, surd_markup_get_gap (node, i), surd_node_get_local_name (node));
}

static void
check_semantics (SurdCheck *check, const SurdNode *node)
{
  guint first_annotation = 0;
  SurdProblem *problem;

  while (first_annotation < node->n_children &&
         surd_holds_mathml (node->children[first_annotation]))
    first_annotation++;

  for (guint i = 1; i < node->n_children; i++)
    if (surd_holds_mathml (node->children[i]))
      {
        problem = surd_flag (check, SURD_CODE_HIDDEN_CHILDREN,
                             surd_markup_get_run (node, i, MAX (first_annotation, i + 1)),
                             _ ("<%s> draws only its first child, so a reader does not see this."),
                             node->name);
        if (problem != NULL && i < first_annotation)
          offer_group (problem, node, 0, first_annotation,
                       _ ("Group the first children in an <mrow>"));
        return;
      }
}

void
surd_check_structure (SurdCheck *check, const SurdNode *node)
{
  if (node->element == SURD_ELEMENT_UNKNOWN || !surd_holds_mathml (node))
    return;

  if (surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN))
    {
      check_token_content (check, node);
      return;
    }

  /* Bare text is likely to be the child that is missing. */
  if (check_bare_text (check, node) == 0)
    check_count (check, node);
  check_places (check, node);
  if (node->element == SURD_ELEMENT_SEMANTICS)
    check_semantics (check, node);
}
