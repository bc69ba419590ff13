/* MathML 3, sections 2.2.1, 3.1.7, 3.2.5.2.2 and 3.2.5.2.3. */

#include "support/reference.h"

/* An operand of 100 px, and an operator with 10 px on each side. */
#define TERM(id)                                                                                   \
  "<mpadded id='" #id "' width='100px' height='80px' depth='30px'><mn>1</mn></mpadded>"
#define OP(id, text, attributes)                                                                   \
  "<mo id='" #id "' lspace='10px' rspace='10px' " attributes ">" text "</mo>"
#define PLUS(id) OP (id, "+", "")
#define NEWLINE(attributes) TERM (a) OP (p, "+", "linebreak='newline' " attributes) TERM (b)
#define SUM TERM (a) PLUS (p) TERM (b) PLUS (q) TERM (c) PLUS (r) TERM (d) PLUS (s) TERM (e)

static Formula *
set (const char *markup, double width)
{
  return formula_new_with (markup, (FormulaOptions){ "full", .width = width });
}

static gboolean
starts_line (const Formula *formula, const char *id, const char *before)
{
  return formula_measure (formula, id, Y) > formula_measure (formula, before, Y);
}

static double
end_of (const Formula *formula, const char *id)
{
  return formula_measure (formula, id, X) + formula_measure (formula, id, WIDTH);
}

static void
test_only_full_breaks (void)
{
  g_autoptr (Formula) core = formula_new_with (NEWLINE ("") SUM, (FormulaOptions){ .width = 200 });
  g_autoptr (Formula) unlimited = set (SUM, 0);

  assert_measure (core, "e", Y, 0);
  assert_measure (unlimited, "e", Y, 0);
}

static void
test_leading (void)
{
  g_autoptr (Formula) formula = set ("<mrow id='row'>" NEWLINE ("lineleading='7px'") "</mrow>", 0);

  assert_measure (formula, "b", Y, 30 + 7 + 80);
  assert_measure (formula, "row", DESCENT, 30 + 7 + 80 + 30);
  assert_near (end_of (formula, "row"), end_of (formula, "b"));
}

static void
test_styles (void)
{
  g_autoptr (Formula) before = set (NEWLINE (""), 0);
  g_autoptr (Formula) after = set (NEWLINE ("linebreakstyle='after'"), 0);
  g_autoptr (Formula) duplicate = set (NEWLINE ("linebreakstyle='duplicate'"), 0);
  const SurdMark *copy = formula_find_mark (duplicate, "math", SURD_MARK_TEXT);

  g_assert_true (starts_line (before, "p", "a"));
  g_assert_true (starts_line (after, "b", "p"));
  g_assert_true (starts_line (duplicate, "p", "a"));
  assert_near (copy->at.x, 100 + 10);
  assert_near (copy->at.y, 0);
}

static void
test_duplicate_is_typeset (void)
{
  g_autoptr (Formula) formula =
      set (TERM (a) OP (p, "*", "linebreak='newline' linebreakstyle='duplicate'") TERM (b), 0);

  g_assert_cmpuint (formula_find_mark (formula, "math", SURD_MARK_TEXT)->run->glyphs[0].index, ==,
                    reference_glyph (MATH_FONT, U'∗').index);
}

static void
test_visible_times (void)
{
  g_autoptr (Formula) formula = set (TERM (a) "<mo linebreak='newline' linebreakmultchar='×' "
                                              "indentalign='left'>&#x2062;</mo>" TERM (b),
                                     0);
  const SurdMark *sign = formula_find_mark (formula, "math", SURD_MARK_TEXT);

  assert_near (sign->at.x, 0);
  assert_measure (formula, "b", Y, sign->at.y);
  g_assert_cmpfloat (formula_measure (formula, "b", X), >, sign->width);
}

static void
test_indents (void)
{
  g_autoptr (Formula) left = set (NEWLINE ("indentalign='left' indentshift='10%'"), 1000);
  g_autoptr (Formula) last = set (NEWLINE ("indentalign='left' indentalignlast='right'"), 1000);
  g_autoptr (Formula) first = set ("<math indentalignfirst='center'>" TERM (a) "</math>", 1000);
  g_autoptr (Formula) target =
      set (TERM (z) TERM (t) NEWLINE ("indentalign='id' indenttarget='t'"), 0);
  g_autoptr (Formula) rtl = set ("<math dir='rtl'>" NEWLINE ("indentalign='left'") "</math>", 1000);

  assert_measure (left, "p", X, 100);
  assert_near (end_of (last, "b"), 1000);
  assert_measure (first, "a", X, 450);
  assert_measure (target, "p", X, 100);
  assert_measure (rtl, "b", X, 0);
}

static void
test_relations_align (void)
{
  g_autoptr (Formula) formula = set (TERM (a) OP (p, "=", "") TERM (b) PLUS (q) TERM (c)
                                         OP (r, "=", "") TERM (d) PLUS (s) TERM (e),
                                     750);

  g_assert_true (starts_line (formula, "r", "c"));
  assert_measure (formula, "r", X, formula_measure (formula, "p", X));
}

static void
test_shallow_break_wins (void)
{
  g_autoptr (Formula) formula =
      set ("<mstyle indentalign='left'>" TERM (a) PLUS (p) TERM (b) PLUS (q) "<mfenced>" TERM (c)
               PLUS (r) TERM (d) "</mfenced></mstyle>",
           650);

  g_assert_true (starts_line (formula, "q", "b"));
  g_assert_false (starts_line (formula, "d", "q"));
}

/* A break at the operator would save a line. */
static void
test_term_stays_whole (void)
{
  static const char *const operators[] = { "&#x2061;", "&#x2062;", "cos" };

  for (guint i = 0; i < G_N_ELEMENTS (operators); i++)
    {
      g_autofree char *markup =
          g_strdup_printf ("<mstyle indentalign='left'>" TERM (a) PLUS (p)
                               TERM (b) "<mo>%s</mo>" TERM (c) PLUS (q) TERM (d) "</mstyle>",
                           operators[i]);
      g_autoptr (Formula) formula = set (markup, 550);
      g_autoptr (Formula) narrow = set (markup, 260);

      g_assert_false (starts_line (formula, "c", "b"));
      g_assert_true (starts_line (narrow, "c", "b"));
    }
}

static void
test_indent_gives_way_to_term (void)
{
  g_autoptr (Formula) formula = set (TERM (a) PLUS (p) TERM (b) "<mo>&#x2062;</mo>" TERM (c), 350);

  g_assert_true (starts_line (formula, "p", "a"));
  g_assert_false (starts_line (formula, "c", "b"));
}

static void
test_break_between_brackets (void)
{
  g_autoptr (Formula) formula =
      set ("<mfenced>" TERM (a) PLUS (p) TERM (b) "</mfenced><mfenced id='second'>" TERM (c)
               PLUS (q) TERM (d) "</mfenced>",
           700);

  g_assert_true (starts_line (formula, "c", "b"));
  g_assert_false (starts_line (formula, "d", "c"));
  g_assert_cmpfloat (formula_measure (formula, "second", X), >, 0);
}

static void
test_wishes (void)
{
  g_autoptr (Formula) good = set (TERM (a) OP (p, "+", "linebreak='goodbreak' indentalign='left'")
                                      TERM (b) PLUS (q) TERM (c),
                                  450);
  g_autoptr (Formula) bad =
      set (TERM (a) PLUS (p) TERM (b) OP (q, "=", "linebreak='badbreak'") TERM (c), 450);
  g_autoptr (Formula) never = set (TERM (a) OP (p, "+", "linebreak='nobreak'") TERM (b), 200);

  g_assert_true (starts_line (good, "p", "a"));
  g_assert_true (starts_line (bad, "p", "a"));
  assert_measure (never, "b", Y, 0);
}

static void
test_resizing (void)
{
  g_autoptr (Formula) formula = set ("<semantics><mrow>" SUM "</mrow></semantics>", 0);
  double natural = formula->root->metrics.width;

  for (guint width = 200; width < natural; width += 37)
    {
      guint before = surd_layout_get_n_laid_out (formula->layout);

      surd_layout_set_width (formula->layout, width);
      g_assert_cmpfloat (surd_layout_get_formula (formula->layout, 0)->metrics.width, <=,
                         width + 1e-6);
      g_assert_cmpuint (surd_layout_get_n_laid_out (formula->layout) - before, <=, 3);
    }

  surd_layout_set_width (formula->layout, 0);
  assert_near (surd_layout_get_formula (formula->layout, 0)->metrics.width, natural);
}

static void
test_picking_and_explaining (void)
{
  g_autoptr (Formula) formula = set ("<mrow><mrow>" NEWLINE ("") "</mrow></mrow>", 0);
  const SurdBox *plus = formula_find (formula, "p");
  g_autoptr (SurdExplanation) explanation = surd_layout_explain (formula->layout, plus);
  SurdPoint at = surd_box_get_position (plus);
  guint n_reasons = 0;

  for (guint i = 0; i < explanation->steps->len; i++)
    n_reasons += g_str_equal (((SurdStep *) explanation->steps->pdata[i])->name, "Line break");

  g_assert_cmpuint (n_reasons, ==, 1);
  g_assert_cmpfloat (at.y, >, 0);
  g_assert_true (surd_box_pick (formula->root, (SurdPoint){ at.x + 30, at.y - 25 }, 0) == plus);
}

static void
test_overflow (void)
{
  g_autoptr (Formula) scroll = set ("<math overflow='scroll'>" SUM "</math>", 600);
  g_autoptr (Formula) elide = set ("<math overflow='elide'>" SUM "</math>", 600);
  g_autoptr (Formula) cut = set ("<math overflow='truncate' maxwidth='50%'>" SUM "</math>", 600);
  g_autoptr (Formula) scale =
      set ("<math overflow='scale' maxwidth='1em'><mn id='n'>1234</mn></math>", 0);

  assert_measure (scroll, "e", Y, 0);
  g_assert_true (formula_find (elide, "c")->is_elided);
  g_assert_false (formula_find (elide, "a")->is_elided || formula_find (elide, "e")->is_elided);
  g_assert_cmpfloat (end_of (elide, "e"), <=, 600);
  assert_near (surd_box_get_bounds (cut->root).right, 300);
  assert_measure (scale, "n", FONT_SIZE, EM / 2); /* digits are half an em wide */
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/lines/only-full-breaks-and-only-to-a-width", test_only_full_breaks);
  g_test_add_func ("/layout/lines/broken-row-spans-its-lines", test_leading);
  g_test_add_func ("/layout/lines/linebreakstyle-places-the-operator", test_styles);
  g_test_add_func ("/layout/lines/duplicate-looks-like-its-operator", test_duplicate_is_typeset);
  g_test_add_func ("/layout/lines/invisible-times-is-shown", test_visible_times);
  g_test_add_func ("/layout/lines/attributes-indent", test_indents);
  g_test_add_func ("/layout/lines/relations-align", test_relations_align);
  g_test_add_func ("/layout/lines/shallow-break-wins", test_shallow_break_wins);
  g_test_add_func ("/layout/lines/term-is-split-as-a-last-resort", test_term_stays_whole);
  g_test_add_func ("/layout/lines/indent-gives-way-to-a-term", test_indent_gives_way_to_term);
  g_test_add_func ("/layout/lines/product-breaks-between-brackets", test_break_between_brackets);
  g_test_add_func ("/layout/lines/linebreak-steers-the-choice", test_wishes);
  g_test_add_func ("/layout/lines/new-width-lays-out-only-rows", test_resizing);
  g_test_add_func ("/layout/lines/break-is-picked-and-explained", test_picking_and_explaining);
  g_test_add_func ("/layout/lines/overflow-fits-the-width", test_overflow);

  return g_test_run ();
}
