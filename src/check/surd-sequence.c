/* The order of the children of a row: split-number, split-name and operator-form. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-lexemes.h"
#include "check/surd-rules.h"
#include "check/surd-words.h"
#include "document/surd-markup.h"

/* The token that the child @index is or has for its base: 10² is often a 1 and then a 0². */
static SurdWord
get_piece (const SurdNode *row, guint index)
{
  const SurdNode *child = index < row->n_children ? row->children[index] : NULL;

  if (child != NULL && child->n_children > 0 &&
      (child->element == SURD_ELEMENT_MSUP || child->element == SURD_ELEMENT_MSUB ||
       child->element == SURD_ELEMENT_MSUBSUP))
    return surd_word_at (child, 0);

  return surd_word_at (row, index);
}

/* Flags the children from @first to before @end, and offers to put all their text in the last. */
static void
flag_pieces (SurdCheck *check, SurdCode code, const SurdNode *row, guint first, guint end)
{
  g_autoptr (GString) whole = g_string_new (NULL);
  const SurdNode *last = get_piece (row, end - 1).node;
  SurdRange range = { surd_node_get_range (row->children[first]).start,
                      surd_node_get_range (last).end };
  SurdProblem *problem;
  SurdPatch *patch;

  for (guint i = first; i < end; i++)
    {
      SurdWord piece = get_piece (row, i);

      g_string_append (whole, piece.text);
    }

  problem =
      surd_flag (check, code, range,
                 code == SURD_CODE_SPLIT_NUMBER
                     ? _ ("The number %s is in several tokens. It may be drawn with gaps or broken "
                          "across lines, and is read aloud as several.")
                     : _ ("“%s” has a token for each letter, so it is drawn and read aloud as a "
                          "product of variables."),
                 whole->str);
  if (problem == NULL)
    return;

  patch = surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Join them as “%s”"), whole->str);
  for (guint i = first; i + 1 < end; i++)
    {
      SurdRange piece = surd_node_get_range (row->children[i]);
      SurdRange gap = surd_markup_get_gap (row, i + 1);
      SurdRange comment = surd_trim_range (check->text, gap);

      piece.end = comment.end > comment.start ? gap.start : gap.end;
      surd_patch_replace (patch, piece, "");
    }
  surd_patch_set_characters (patch, last, whole->str);
}

/* Whether the two tokens are styled alike. */
static gboolean
match (const SurdWord *a, const SurdWord *b)
{
  static const SurdAttribute styles[] = { SURD_ATTRIBUTE_MATHVARIANT, SURD_ATTRIBUTE_MATHCOLOR,
                                          SURD_ATTRIBUTE_MATHSIZE, SURD_ATTRIBUTE_STYLE };

  for (guint i = 0; i < G_N_ELEMENTS (styles); i++)
    if (g_strcmp0 (surd_node_get_attribute (a->node, styles[i]),
                   surd_node_get_attribute (b->node, styles[i])) != 0)
      return FALSE;

  return TRUE;
}

static gboolean
is_digits (const SurdWord *word)
{
  return surd_word_is (word, SURD_ELEMENT_MN) &&
         strspn (word->text, G_CSET_DIGITS ".") == strlen (word->text);
}

/* Where the number that begins with the child @first ends. */
static guint
find_end_of_number (const SurdNode *row, guint first)
{
  SurdWord start = surd_word_at (row, first);
  gboolean has_point = strchr (start.text, '.') != NULL;
  guint end = first + 1;

  while (is_digits (&start) && get_piece (row, end - 1).node == row->children[end - 1])
    {
      SurdWord sign = surd_word_at (row, end);
      gboolean is_parted = sign.character == '.' || sign.character == ',';
      SurdWord next = get_piece (row, end + is_parted);
      guint n_points = (sign.character == '.') + (strchr (next.text, '.') != NULL);

      /* A comma mostly parts the items of a list, but none of those is written "000". */
      if (!is_digits (&next) || !match (&start, &next) || has_point + n_points > 1 ||
          (sign.character == ',' &&
           (next.text[0] != '0' || strspn (next.text, G_CSET_DIGITS) != 3)))
        break;

      has_point |= n_points > 0;
      end += 1 + is_parted;
    }

  return end;
}

/* The same for the name of a function, or a word in upright letters. */
static guint
find_end_of_name (const SurdNode *row, guint first)
{
  SurdWord start = surd_word_at (row, first);
  SurdWord before = surd_word_at (row, first - 1);
  char letters[32] = "";
  guint n = 0;
  gsize name;

  for (; surd_word_is (&start, SURD_ELEMENT_MI) && n + 1 < sizeof letters; n++)
    {
      SurdWord piece = get_piece (row, first + n);

      if (!surd_word_is (&piece, SURD_ELEMENT_MI) || piece.character < 'a' ||
          piece.character > 'z' || !match (&start, &piece) ||
          (n > 0 && get_piece (row, first + n - 1).node != row->children[first + n - 1]))
        break;
      letters[n] = (char) piece.character;
    }

  name = surd_measure_function_name (letters);
  if (name == 2 && surd_word_is (&before, SURD_ELEMENT_MI))
    name = 0;
  if (name == 0 && n >= 3 &&
      g_strcmp0 (surd_node_get_attribute (start.node, SURD_ATTRIBUTE_MATHVARIANT), "normal") == 0)
    name = n;

  return first + MAX (name, 1);
}

static void
check_sign (SurdCheck *check, const SurdNode *row, guint index)
{
  SurdWord sign = surd_word_at (row, index);
  SurdWord before;
  SurdProblem *problem;

  if (!surd_word_is (&sign, SURD_ELEMENT_MO) ||
      !surd_character_is_in (sign.character, SURD_SIGNS) || index + 1 == row->n_children ||
      surd_word_at (row, index + 1).character == ',' ||
      surd_character_is_in (surd_word_at (row, index + 1).character, ")]}") ||
      surd_node_get_attribute (sign.node, SURD_ATTRIBUTE_FORM) != NULL ||
      surd_node_get_attribute (sign.node, SURD_ATTRIBUTE_RSPACE) != NULL)
    return;

  before = surd_word_at (row, index - 1);
  if (!surd_word_awaits_operand (&before))
    return;

  problem =
      surd_flag (check, SURD_CODE_OPERATOR_FORM, surd_node_get_range (sign.node),
                 _ ("This “%s” is a sign, but it is not first in its row. A browser spaces it as "
                    "if it stood between two operands."),
                 sign.text);
  if (problem == NULL)
    return;

  surd_patch_set_attribute (
      surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Mark it as a prefix")), check->text,
      sign.node, "form", "prefix");
  if (row->children[index + 1]->element != SURD_ELEMENT_MO)
    surd_patch_wrap (
        surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Group it with what follows")), row,
        surd_markup_get_run (row, index, index + 2), "mrow");
}

void
surd_check_sequence (SurdCheck *check, const SurdNode *node)
{
  if (!surd_is_row (node))
    return;

  for (guint i = 0, end; i < node->n_children; i = end)
    {
      SurdElement element = node->children[i]->element;

      end = element == SURD_ELEMENT_MN   ? find_end_of_number (node, i)
            : element == SURD_ELEMENT_MI ? find_end_of_name (node, i)
                                         : i + 1;
      if (end > i + 1)
        flag_pieces (check,
                     element == SURD_ELEMENT_MN ? SURD_CODE_SPLIT_NUMBER : SURD_CODE_SPLIT_NAME,
                     node, i, end);
      else if (element == SURD_ELEMENT_MO)
        check_sign (check, node, i);
    }
}
