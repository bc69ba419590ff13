/* MathML 3, 3.3.8 "Expression Inside Pair of Fences <mfenced>". */

#include <string.h>

#include "support/formula.h"

#define X_ "<mi>x</mi>"
#define TALL SPACE (tall, 20, 200, 100)
#define FENCE(text) "<mo fence='true'>" text "</mo>"
#define SEPARATOR(text) "<mo separator='true'>" text "</mo>"
#define ROW(children) "<mrow>" children "</mrow>"

typedef struct
{
  const char *name;
  const char *fenced;
  const char *written_out;
} Pair;

static const Pair pairs[] = {
  { "empty", "<mfenced/>", ROW (FENCE ("(") FENCE (")")) },
  { "stretches", "<mfenced>" TALL "</mfenced>", ROW (FENCE ("(") TALL FENCE (")")) },
  { "commas-by-default", "<mfenced open='[' close=' | '>" X_ TALL "</mfenced>",
    ROW (FENCE ("[") ROW (X_ SEPARATOR (",") TALL) FENCE ("|")) },
  { "last-separator-repeats", "<mfenced separators=' ; → '>" X_ X_ X_ X_ "</mfenced>",
    ROW (FENCE ("(") ROW (X_ SEPARATOR (";") X_ SEPARATOR ("→") X_ SEPARATOR ("→") X_)
             FENCE (")")) },
  { "empty-values-draw-nothing", "<mfenced open='{' close='' separators=''>" X_ TALL "</mfenced>",
    ROW (FENCE ("{") ROW (X_ TALL)) },
  { "defaults-from-mstyle", "<mstyle open='[' separators='+'><mfenced>" X_ X_ "</mfenced></mstyle>",
    ROW (ROW (FENCE ("[") ROW (X_ SEPARATOR ("+") X_) FENCE (")"))) },
};

static void
assert_same_boxes (const SurdBox *a, const SurdBox *b)
{
  g_assert_cmpstr (a->styled->text, ==, b->styled->text);
  assert_near (a->metrics.width, b->metrics.width);
  assert_near (a->metrics.ascent, b->metrics.ascent);
  assert_near (a->metrics.descent, b->metrics.descent);
  assert_near (a->offset.x, b->offset.x);
  g_assert_cmpuint (surd_box_get_n_children (a), ==, surd_box_get_n_children (b));
  for (guint i = 0; i < surd_box_get_n_children (a); i++)
    assert_same_boxes (surd_box_get_child (a, i), surd_box_get_child (b, i));
}

static void
test_pair (gconstpointer data)
{
  const Pair *pair = data;
  g_autoptr (Formula) a = formula_new_with (pair->fenced, (FormulaOptions){ "full" });
  g_autoptr (Formula) b = formula_new_with (pair->written_out, (FormulaOptions){ "full" });

  assert_same_boxes (a->root, b->root);
}

static void
test_fence_stands_for_the_element (void)
{
  g_autoptr (Formula) formula = formula_new_with ("<mfenced/>", (FormulaOptions){ "full" });
  const SurdBox *fence = surd_box_pick (formula->root, (SurdPoint){ EM / 5, -EM / 4 }, 0);

  g_assert_cmpstr (fence->styled->text, ==, "(");
  g_assert_cmpint (surd_box_get_element (fence)->element, ==, SURD_ELEMENT_MFENCED);
}

static void
test_keystroke_keeps_the_separators (void)
{
  const char *markup = "<math><mfenced>" X_ X_ X_ X_ X_ X_ X_ X_ "<mn>1</mn></mfenced></math>";
  g_autoptr (Formula) formula = formula_new_with (markup, (FormulaOptions){ "full" });
  gsize digit = strchr (markup, '1') - markup;

  surd_document_edit (formula->document, (SurdRange){ digit, digit }, "1", 1);
  surd_layout_get_formula (formula->layout, 0);

  /* The number, the inner row, the mfenced and the formula. */
  g_assert_cmpuint (surd_layout_get_n_laid_out (formula->layout), ==, 4);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    {
      g_autofree char *path = g_strconcat ("/layout/fenced/", pairs[i].name, NULL);

      g_test_add_data_func (path, &pairs[i], test_pair);
    }
  g_test_add_func ("/layout/fenced/fence-stands-for-the-element",
                   test_fence_stands_for_the_element);
  g_test_add_func ("/layout/fenced/keystroke-keeps-the-separators",
                   test_keystroke_keeps_the_separators);

  return g_test_run ();
}
