/* Formulas as a line of text. */

#include "paint/surd-linear.h"
#include "support/formula.h"

#define I(text) "<mi>" text "</mi>"
#define N(text) "<mn>" text "</mn>"
#define O(text) "<mo>" text "</mo>"
#define E(name, children) "<" #name ">" children "</" #name ">"
#define ROW(children) E (mrow, children)

/* clang-format off */
static const char *const readings[][2] = {
  { "x = (−b ± √(b² − 4ac))/(2a)",
    I("x") O("=") E(mfrac, ROW(O("-") I("b") O("±")
                               E(msqrt, E(msup, I("b") N("2")) O("-") N("4") I("a") I("c")))
                           ROW(N("2") O("&#x2062;") I("a"))) },
  { "1/2 + x", E(mfrac, N("1") N("2")) O("+") I("x") },
  { "(1/2)x", E(mfrac, N("1") N("2")) I("x") },
  { "(a/b)/c", E(mfrac, E(mfrac, I("a") I("b")) I("c")) },
  { "((a)(b))/2", E(mfrac, ROW(O("(") I("a") O(")") O("(") I("b") O(")")) N("2")) },
  { "(n; k)", O("(") "<mfrac linethickness='0'>" I("n") I("k") "</mfrac>" O(")") },
  { "(a + b)ⁿ⁺¹", E(msup, ROW(O("(") I("a") O("+") I("b") O(")")) ROW(I("n") O("+") N("1"))) },
  { "e^(iπ)", E(msup, I("e") ROW(I("i") I("π"))) },
  { "x^y z", E(msup, I("x") I("y")) I("z") },
  { "(x²)³", E(msup, E(msup, I("x") N("2")) N("3")) },
  { "f′(x, y)", E(msup, I("f") O("'")) ROW(O("(") I("x") O(",") I("y") O(")")) },
  { "2 sin x", N("2") I("sin") O("&#x2061;") I("x") },
  { "sin² x", E(msup, I("sin") N("2")) I("x") },
  { "∑ᵢ₌₁ⁿ aᵢ", E(munderover, O("∑") ROW(I("i") O("=") N("1")) I("n")) E(msub, I("a") I("i")) },
  { "∫₀^∞ f", E(msubsup, O("∫") N("0") I("∞")) I("f") },
  { "x\u0302", E(mover, I("x") O("^")) },
  { "³√x y", E(mroot, I("x") N("3")) I("y") },
  { "₆¹⁴C", E(mmultiscripts, I("C") "<mprescripts/>" N("6") N("14")) },
  { "[a, b; c, d]",
    "<mfenced open='[' close=']'>"
    E(mtable, E(mtr, E(mtd, I("a")) E(mtd, I("b"))) E(mtr, E(mtd, I("c")) E(mtd, I("d"))))
    "</mfenced>" },
  { "a = b (1)",
    E(mtable, E(mlabeledtr, E(mtd, E(mtext, "(1)")) E(mtd, I("a")) E(mtd, O("=") I("b")))) },
  { "ℝ", "<mi mathvariant='double-struck'>R</mi>" },
  { "\"a b\"", E(ms, "a&#xA0;b") },
  { "box(x)", "<menclose notation='box'>" I("x") "</menclose>" },
  { "x", E(semantics, ROW(I("x") E(mphantom, I("y"))) E(annotation, "z")) },
  { "knot", E(mi, "<mglyph src='k.png' alt='knot'/>") },
  { "12; + 34; ―; 46", E(mstack, N("12") E(msrow, O("+") N("34")) "<msline/>" N("46")) },
  { "12 ÷ 3 = 4", E(mlongdiv, N("3") N("4") N("12")) },
  { "x + 1", E(apply, "<plus/>" E(ci, "x") E(cn, "1")) },
  { "a", E(mfrac, I("a")) "<mmultiscripts/><mtable><mlabeledtr/></mtable>" },
};
/* clang-format on */

static void
test_each_schema_is_read (void)
{
  g_test_set_nonfatal_assertions ();
  for (gsize i = 0; i < G_N_ELEMENTS (readings); i++)
    {
      g_autoptr (Formula) formula = formula_new_with (readings[i][1], (FormulaOptions){ "full" });
      g_autofree char *text = surd_linear_from_box (formula->root, 100);

      g_assert_cmpstr (text, ==, readings[i][0]);
    }
}

static void
test_length_is_bounded (void)
{
  g_autoptr (Formula) formula = formula_new (readings[0][1]);
  glong length = g_utf8_strlen (readings[0][0], -1);

  for (guint limit = 1; limit <= length; limit++)
    {
      g_autofree char *text = surd_linear_from_box (formula->root, limit);

      g_assert_true (g_utf8_validate (text, -1, NULL));
      g_assert_cmpint (g_utf8_strlen (text, -1), <=, limit);
      g_assert_cmpint (g_str_has_suffix (text, "…"), ==, limit < length);
    }
}

static void
test_alttext_comes_first_unless_blank (void)
{
  g_autoptr (Formula) given = formula_new ("<math alttext=' x  squared '><mi>x</mi></math>");
  g_autoptr (Formula) blank = formula_new ("<math alttext=' '><mi>x</mi></math>");
  g_autofree char *given_text = surd_linear_get_alternative (given->root, 100);
  g_autofree char *blank_text = surd_linear_get_alternative (blank->root, 100);

  g_assert_cmpstr (given_text, ==, "x squared");
  g_assert_cmpstr (blank_text, ==, "x");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paint/linear/each-schema-is-read", test_each_schema_is_read);
  g_test_add_func ("/paint/linear/length-is-bounded", test_length_is_bounded);
  g_test_add_func ("/paint/linear/alttext-comes-first-unless-blank",
                   test_alttext_comes_first_unless_blank);

  return g_test_run ();
}
