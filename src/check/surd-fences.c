/* fence-grouping. A bracket stretches to the whole of its row, and not to what it encloses. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-brackets.h"
#include "check/surd-rules.h"
#include "check/surd-words.h"
#include "document/surd-markup.h"
#include "style/surd-values.h"
#include "vocabulary/surd-operators.h"

typedef struct
{
  const SurdNode *node; /* the `mo` */
  guint index;          /* of the row's child that it is, or is within */
  gboolean is_within;   /* an `mrow` */
  gboolean opens;
} Bracket;

static gboolean
is_tall (const SurdNode *node, gboolean in_display)
{
  SurdWord word = surd_word_of (node);
  const SurdOperatorEntry *entry = surd_word_is (&word, SURD_ELEMENT_MO)
                                       ? surd_operator_lookup (word.text, SURD_FORM_PREFIX)
                                       : NULL;
  guint n_children = surd_is_row (node) || node->element == SURD_ELEMENT_MFENCED
                         ? node->n_children
                         : MIN (node->n_children, 1);

  if (node->element == SURD_ELEMENT_MFRAC ||
      (node->element == SURD_ELEMENT_MTABLE && node->n_children > 1) ||
      (in_display && entry != NULL && (entry->flags & SURD_OPERATOR_LARGEOP) != 0))
    return TRUE;

  for (guint i = 0; i < n_children; i++)
    if (is_tall (node->children[i], in_display))
      return TRUE;

  return FALSE;
}

static gboolean
is_in_display (const SurdNode *row)
{
  while (row->element != SURD_ELEMENT_MATH && row->parent != NULL && surd_is_row (row) &&
         row->element != SURD_ELEMENT_MTD)
    row = row->parent;

  return surd_value_is (surd_node_get_attribute (row, SURD_ATTRIBUTE_DISPLAY), "block");
}

static gboolean
stretches (const Bracket *bracket)
{
  return !surd_value_is (surd_node_get_attribute (bracket->node, SURD_ATTRIBUTE_STRETCHY),
                         "false") &&
         surd_node_get_attribute (bracket->node, SURD_ATTRIBUTE_MAXSIZE) == NULL;
}

/* Adds those among the children of @row; and with @descend, those that an `mrow` among them leaves
 * unpaired. */
static void
find_brackets (const SurdNode *row, gboolean descend, GArray *brackets)
{
  for (guint i = 0; i < row->n_children; i++)
    {
      const SurdNode *child = row->children[i];
      SurdWord word = surd_word_of (surd_find_base (child));
      guint first = brackets->len;
      Bracket bracket = { word.node, i, FALSE,
                          surd_character_is_in (word.character, SURD_OPENING_BRACKETS) };

      if (surd_word_is (&word, SURD_ELEMENT_MO) &&
          (bracket.opens || surd_character_is_in (word.character, SURD_CLOSING_BRACKETS)))
        g_array_append_val (brackets, bracket);
      if (!descend || child->element != SURD_ELEMENT_MROW)
        continue;

      find_brackets (child, FALSE, brackets);
      for (guint j = first; j < brackets->len;)
        {
          Bracket *inner = &g_array_index (brackets, Bracket, j);

          *inner = (Bracket){ inner->node, i, TRUE, inner->opens };
          if (j > first && !inner->opens && inner[-1].opens)
            g_array_remove_range (brackets, --j, 2);
          else
            j++;
        }
    }
}

static void
flag_parted (SurdCheck *check, const SurdNode *row, const Bracket *pair[2])
{
  SurdProblem *problem = surd_flag (check, SURD_CODE_FENCE_GROUPING,
                                    surd_node_get_range (pair[pair[0]->is_within ? 0 : 1]->node),
                                    _ ("This bracket and its partner are in different rows. Each "
                                       "stretches to its own, so the two differ in size."));
  g_autoptr (SurdPatch) patch = NULL;

  if (problem == NULL)
    return;

  patch = surd_patch_new ();
  for (guint i = 0; i < 2; i++)
    {
      const SurdNode *inner = row->children[pair[i]->index];

      if (pair[i]->is_within && inner->n_attributes > 0)
        return;
      if (!pair[i]->is_within)
        continue;

      surd_patch_replace (patch, surd_markup_get_start_tag (inner), "");
      surd_patch_replace (patch, surd_markup_get_end_tag (inner), "");
    }
  surd_patch_merge (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Put both in one row")),
                    patch);
}

static void
flag_too_tall (SurdCheck *check, const SurdNode *row, const Bracket *pair[2])
{
  SurdRange run = surd_markup_get_run (row, pair[0]->index, pair[1]->index + 1);
  SurdProblem *problem =
      surd_flag (check, SURD_CODE_FENCE_GROUPING, run,
                 _ ("These brackets stretch to something tall that is outside them in "
                    "the same row, so they are drawn too large."));
  SurdPatch *patch;

  if (problem == NULL)
    return;

  surd_patch_wrap (surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Group them in an <mrow>")),
                   row, run, "mrow");
  patch = surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Keep them from stretching"));
  for (guint i = 0; i < 2; i++)
    surd_patch_set_attribute (patch, check->text, pair[i]->node, "stretchy", "false");
}

void
surd_check_fences (SurdCheck *check, const SurdNode *node)
{
  g_autoptr (GArray) brackets = NULL;
  g_autoptr (GPtrArray) open = NULL;
  g_autofree guint *n_tall_before = NULL;

  if (!surd_is_row (node) || node->n_children < 2)
    return;

  brackets = g_array_new (FALSE, FALSE, sizeof (Bracket));
  find_brackets (node, TRUE, brackets);
  if (brackets->len < 2)
    return;

  n_tall_before = g_new0 (guint, node->n_children + 1);
  for (guint i = 0; i < node->n_children; i++)
    n_tall_before[i + 1] = n_tall_before[i] + is_tall (node->children[i], is_in_display (node));

  open = g_ptr_array_new ();
  for (guint i = 0; i < brackets->len; i++)
    {
      const Bracket *pair[2] = { NULL, &g_array_index (brackets, Bracket, i) };
      gboolean holds_tall;

      if (pair[1]->opens)
        g_ptr_array_add (open, (gpointer) pair[1]);
      if (pair[1]->opens || open->len == 0)
        continue;

      pair[0] = g_ptr_array_steal_index (open, open->len - 1);
      holds_tall = n_tall_before[pair[1]->index + 1] > n_tall_before[pair[0]->index];
      if (!stretches (pair[0]) || !stretches (pair[1]) || n_tall_before[node->n_children] == 0)
        continue;

      if (pair[0]->is_within || pair[1]->is_within)
        flag_parted (check, node, pair);
      else if (!holds_tall)
        flag_too_tall (check, node, pair);
    }
}
