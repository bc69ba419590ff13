/* The questions that an explanation must answer. */

#include <string.h>

#include "support/formula.h"

typedef struct
{
  const char *name;
  const char *markup; /* the box with the id "it" is explained */
  const char *step;
  const char *says;  /* is in the step's text, or in the name of a chosen term */
  const char *links; /* the id of a box that the step refers to, or NULL */
  const char *profile;
} Question;

#define SUM "<mo id='sum'>∑</mo><mi>k</mi>"
#define CARRY "<mstack><mscarries id='carries'><mn id='it'>1</mn></mscarries><mn>2</mn></mstack>"

static const Question questions[] = {
  { "which-sibling-set-the-height", "<mo id='it'>(</mo><mi>x</mi>" SPACE (tall, 9, 300, 0),
    "Height to cover", "highest", "tall" },
  { "through-embellishment", "<msub><mo id='it'>(</mo><mi>i</mi></msub>" SPACE (tall, 9, 300, 0),
    "Height to cover", "highest", "tall" },
  { "minsize-wins", "<mo id='it' minsize='3em'>(</mo><mi>x</mi>", "Target size", "minsize" },
  { "variant", "<mo id='it'>(</mo>" SPACE (s, 9, 100, 0), "Size of the glyph", "size variant" },
  { "assembly", "<mo id='it'>(</mo>" SPACE (s, 9, 900, 0), "Size of the glyph", "assembled" },
  { "attribute-stops-stretching", "<mo id='it' stretchy='false'>(</mo><mi>x</mi>", "Not stretched",
    "stretchy=\"false\"" },
  { "dictionary-stops-stretching", "<mi>x</mi><mo id='it'>|</mo><mi>x</mi>", "Not stretched",
    "dictionary" },
  { "font-stops-stretching", "<mo id='it' stretchy='true'>+</mo><mi>x</mi>", "Not stretched",
    MATH_FONT },
  { "which-sibling-set-the-width",
    "<mover><mtext id='wide'>a label</mtext><mo id='it'>→</mo></mover>", "Width to cover", "widest",
    "wide" },
  { "limits-moved", "<munder id='it'>" SUM "</munder>", "Limits moved to the side", "display style",
    "sum" },
  { "limits-moved-asked-of-the-limit", "<munder><mo id='sum'>∑</mo><mi id='it'>k</mi></munder>",
    "Limits moved to the side", "display style", "sum" },
  { "usual-shift-wins", "<mfrac id='it'><mi>a</mi><mi>b</mi></mfrac>", "Numerator shift",
    "fractionNumeratorShiftUp" },
  { "gap-wins", "<mfrac>" SPACE (it, 9, 0, 200) "<mi>b</mi></mfrac>", "Numerator shift",
    "fractionNumeratorGapMin" },
  { "size-from-an-ancestor", "<mstyle id='set' mathsize='2em'><mi id='it'>x</mi></mstyle>",
    "Font size", "mathsize=\"2em\"", "set" },
  { "size-from-depth", "<msup><mi>x</mi><mi id='it'>n</mi></msup>", "Font size",
    "scriptPercentScaleDown" },
  { "table-ends-display-style",
    "<math display='block'><mtable id='t'><mtr><mtd><mi id='it'>x</mi></mtd></mtr></mtable></math>",
    "Not display style", "mtable", "t" },
  { "cramped-by-a-radical", "<msqrt id='r'><mi id='it'>x</mi></msqrt>", "Cramped", "radical", "r" },
  { "chain-to-the-core", "<mrow id='it'><munder>" SUM "</munder></mrow><mi>x</mi>",
    "Embellished operator", "∑", "sum" },
  { "why-not-embellished", "<mrow id='it'><mo>+</mo><mi>x</mi></mrow>",
    "Not an embellished operator", "2 children" },
  { "form", "<mo id='it'>−</mo><mi>x</mi>", "Form: prefix", "first", "math" },
  { "entry-of-another-form", "<mi>x</mi><mo id='it'>∑</mo><mi>x</mi>", "Operator dictionary",
    "that for “prefix”" },
  { "invisible-character", "<mo id='it'>&#x2062;</mo>", "U+2062 INVISIBLE TIMES", "invisible" },
  { "italic-mapping", "<mi id='it'>h</mi>", "U+0068 LATIN SMALL LETTER H",
    "U+210E PLANCK CONSTANT" },
  { "substituted-font", "<mi id='it'>س</mi>", "U+0633 ARABIC LETTER SEEN", "comes from" },
  { "column-width",
    "<mtable><mtr><mtd id='it'/></mtr><mtr><mtd id='wide'><mn>100</mn></mtd></mtr></mtable>",
    "Column width", "widest", "wide" },
  { "row-height", "<mtable><mtr><mtd id='it'/><mtd id='high'><mn>1</mn></mtd></mtr></mtable>",
    "Row height", "highest", "high" },
  { "carries-are-deeper", CARRY, "math-depth", "Carries", "carries", "full" },
  { "carries-end-display-style", CARRY, "Not display style", "Carries", "carries", "full" },
  { "carries-have-their-own-scale", CARRY, "Font size", "the default for carries", "carries",
    "full" },
  { "wrong-child-count", "<mfrac id='it'><mi>x</mi></mfrac>", "Wrong number of children", "has 1" },
  { "departure", "<mi id='it'>f</mi>", "Chromium’s departure", "italic correction", NULL,
    "chromium" },
};

static gboolean
answers (const SurdStep *step, const Question *question, const SurdBox *linked)
{
  gboolean says = step->text != NULL && strstr (step->text, question->says) != NULL;
  gboolean links = linked == NULL || g_ptr_array_find (step->links, linked, NULL);

  for (guint i = 0; i < step->terms->len; i++)
    {
      const SurdStepTerm *term = &g_array_index (step->terms, SurdStepTerm, i);

      says |= term->chosen && strstr (term->name, question->says) != NULL;
      links |= term->box == linked;
    }

  return g_str_equal (step->name, question->step) && says && links;
}

static void
test_question (gconstpointer data)
{
  const Question *question = data;
  g_autoptr (Formula) formula =
      formula_new_with (question->markup, (FormulaOptions){ question->profile });
  g_autoptr (SurdExplanation) explanation =
      surd_layout_explain (formula->layout, formula_find (formula, "it"));
  const SurdBox *linked = question->links != NULL ? formula_find (formula, question->links) : NULL;
  guint n_answers = 0;

  for (guint i = 0; i < explanation->steps->len; i++)
    n_answers += answers (explanation->steps->pdata[i], question, linked);
  g_assert_cmpuint (n_answers, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (questions); i++)
    {
      g_autofree char *path = g_strconcat ("/layout/explanation/", questions[i].name, NULL);

      g_test_add_data_func (path, &questions[i], test_question);
    }

  return g_test_run ();
}
