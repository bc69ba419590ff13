/* MathML 3, chapter 4 "Content Markup". */

#include <string.h>

#include "convert/surd-to-presentation.h"
#include "expand/surd-links.h"
#include "support/formula.h"

#define CI(name) "<ci>" #name "</ci>"
#define CN(value) "<cn>" #value "</cn>"
#define A CI (a)
#define B CI (b)
#define C CI (c)
#define X_ CI (x)
#define OP(name, arguments) "<apply><" #name "/>" arguments "</apply>"
#define IN(name, children) "<" #name ">" children "</" #name ">"
#define SYMBOL(cd, name) "<csymbol cd='" #cd "'>" #name "</csymbol>"
#define STRICT(cd, name, arguments) IN (apply, SYMBOL (cd, name) "" arguments)
#define LAMBDA(body) IN (bind, SYMBOL (fns1, lambda) IN (bvar, X_) "" body)
#define LIMITS IN (bvar, X_) IN (lowlimit, A) IN (uplimit, B)

typedef struct
{
  const char *name;
  const char *markup;
  const char *outline; /* the tokens, with the other schemas as name[child;child] */
  const char *strict;  /* has the same outline */
} Case;

static const Case cases[] = {
  { "subtracted-difference", OP (minus, A OP (minus, B C)), "a−(b−c)" },
  { "left-association", OP (minus, OP (minus, A B) C), "a−b−c" },
  { "power-of-sum", OP (power, OP (plus, A B) CN (2)), "msup[(a+b);2]",
    STRICT (arith1, power, STRICT (arith1, plus, A B) CN (2)) },
  { "power-of-negative", OP (power, CN (-2) CN (2)), "msup[(−2);2]" },
  { "negative-terms", OP (plus, A CN (-3) OP (times, CN (-2) B)), "a−3−2b" },
  { "negated-sum", OP (plus, A OP (minus, OP (plus, B C))), "a−(b+c)",
    STRICT (arith1, plus, A STRICT (arith1, unary_minus, OP (plus, B C))) },
  { "numbers-as-factors", OP (times, CN (2) CN (3) A), "2×3a" },
  { "words-as-factors", OP (times, CI (kf) A), "kf⋅a" },
  { "open-factor", OP (times, OP (sin, A) B), "(sina)b" },
  { "squared-sine", OP (power, OP (sin, X_) CN (2)), "msup[sin;2]x" },
  { "reciprocal-sine", OP (power, OP (sin, X_) CN (-1)), "msup[(sinx);−1]" },
  { "logic", OP (and, OP (or, A B) OP (not, OP (eq, A C))), "(a∨b)∧¬(a=c)" },
  { "mixed-set-operations", OP (union, A OP (intersect, B C)), "a∪(b∩c)" },
  { "root", OP (root, IN (degree, CN (3)) X_), "mroot[x;3]", STRICT (arith1, root, X_ CN (3)) },
  { "logarithm", OP (log, IN (logbase, B) X_), "msub[log;b]x", STRICT (transc1, log, B X_) },
  { "sum", OP (sum, LIMITS C), "munderover[∑;x=a;b]c",
    STRICT (arith1, sum, STRICT (interval1, integer_interval, A B) LAMBDA (C)) },
  { "integral", OP (int, LIMITS C), "msubsup[∫;a;b]cdx",
    STRICT (calculus1, defint, STRICT (interval1, oriented_interval, A B) LAMBDA (C)) },
  { "limit", OP (limit, IN (bvar, X_) IN (lowlimit, A) C), "munder[lim;x→a]c",
    STRICT (limit1, limit, A SYMBOL (limit1, null) LAMBDA (C)) },
  { "derivative", OP (diff, IN (bvar, X_ IN (degree, CN (2))) A), "mfrac[msup[d;2]a;dmsup[x;2]]",
    IN (apply, STRICT (calculus1, nthdiff, CN (2) LAMBDA (A)) X_) },
  { "total-degree", OP (partialdiff, IN (bvar, A IN (degree, C)) IN (bvar, B) X_),
    "mfrac[msup[∂;c+1]x;∂msup[a;c]∂b]" },
  { "second-partial", OP (partialdiff, IN (bvar, X_ IN (degree, CN (2))) A),
    "mfrac[msup[∂;2]a;∂msup[x;2]]",
    STRICT (calculus1, partialdiffdegree, IN (list, CN (2)) OP (plus, CN (2)) LAMBDA (A)) },
  { "set-by-condition", IN (set, IN (bvar, X_) IN (condition, A)), "{x∣a}",
    STRICT (set1, suchthat, CI (R) LAMBDA (A)) },
  { "set-by-rule", IN (set, IN (bvar, X_) IN (domainofapplication, A) B), "{b∣x∈a}",
    STRICT (set1, map, LAMBDA (B) A) },
  { "interval", "<interval closure='open-closed'>" A B "</interval>", "(a,b]",
    STRICT (interval1, interval_oc, A B) },
  { "selector", OP (selector, A B C), "msub[a;b,c]", STRICT (linalg1, matrix_selector, B C A) },
  { "complex", "<cn type='complex-cartesian'>1<sep/>-2</cn>", "1−2i",
    STRICT (complex1, complex_cartesian, CN (1) CN (-2)) },
  { "base", "<cn base='16'>7F</cn>", "msub[7F;16]",
    STRICT (nums1, based_integer, CN (16) IN (cs, "7F")) },
  { "deprecated", IN (declare, A) IN (reln, "<lt/>" IN (apply, IN (fn, A) B) C), "a(b)<c" },
  { "presentation-within", OP (times, A IN (mrow, "<mi>b</mi><mo>+</mo>" C)), "a(b+c)" },
  { "equations", OP (eq, A B) OP (eq, B C), "mtable[mtr[mtd[a=b]];mtr[mtd[b=c]]]" },
  { "letter-as-number", OP (times, CN (5) CN (e)), "5e" },
  { "invalid-part", OP (plus, A OP (divide, B)), "a+merror[divide;(b)]" },
  { "share", OP (times, "<apply id='s'><plus/>" A B "</apply><share src='#s'/>"), "(a+b)(a+b)" },
  { "cyclic-share", "<apply id='s'><plus/>" A "<share src='#s'/></apply>",
    "a+merror[cyclic share]" },
};

static Formula *
lay_out (const char *markup)
{
  return formula_new_with (markup, (FormulaOptions){ .profile = "full" });
}

static void
append_outline (GString *outline, const SurdStyled *styled)
{
  gboolean is_named = styled->text == NULL && styled->element != SURD_ELEMENT_MROW &&
                      styled->element != SURD_ELEMENT_MATH &&
                      styled->element != SURD_ELEMENT_SEMANTICS;

  if (styled->text != NULL && strstr ("\u2061\u2062", styled->text) == NULL)
    g_string_append (outline, styled->text);
  if (is_named)
    g_string_append_printf (outline, "%s[", surd_element_get_info (styled->element)->name);
  for (guint i = 0; i < styled->n_children; i++)
    {
      g_string_append (outline, is_named && i > 0 ? ";" : "");
      append_outline (outline, styled->children[i]);
    }
  g_string_append (outline, is_named ? "]" : "");
}

static void
assert_outline (const Formula *formula, const char *expected)
{
  g_autoptr (GString) outline = g_string_new (NULL);

  append_outline (outline, surd_layout_get_formula (formula->layout, 0)->styled);
  g_assert_cmpstr (outline->str, ==, expected);
}

static void
test_case (gconstpointer data)
{
  const Case *test = data;
  g_autofree char *text = g_strconcat ("<math>", test->markup, "</math>", NULL);
  SurdRange all = { 0, strlen (text) };
  g_autoptr (Formula) formula = lay_out (text);
  g_autoptr (Formula) strict = lay_out (test->strict != NULL ? test->strict : text);
  g_autoptr (SurdPatch) patch = surd_convert_to_presentation (formula->document, all);
  g_autofree char *presentation = surd_patch_apply (patch, text, all);
  g_autoptr (Formula) in_core = formula_new (presentation);
  g_autoptr (Formula) in_full = lay_out (presentation);
  g_autoptr (SurdPatch) again =
      surd_convert_to_presentation (in_core->document, (SurdRange){ 0, strlen (presentation) });

  assert_outline (formula, test->outline);
  assert_outline (strict, test->outline);
  assert_outline (in_core, test->outline);
  assert_near (surd_box_get_bounds (in_full->root).right,
               surd_box_get_bounds (formula->root).right);
  g_assert_cmpuint (again->len, ==, 0);
}

static void
test_doubling_shares_are_cut_off (void)
{
  g_autoptr (GString) markup = g_string_new ("<ci id='s0'>x</ci>");
  g_autoptr (Formula) formula = NULL;

  for (int i = 0; i < 64; i++)
    g_string_append_printf (markup,
                            "<apply id='s%d'><plus/><share src='#s%d'/><share src='#s%d'/></apply>",
                            i + 1, i, i);
  formula = lay_out (markup->str);

  g_assert_cmpuint (formula->root->styled->n_boxes, <, 20000);
  g_assert_cmpint (formula_find (formula, "s64")->styled->children[0]->children[0]->element, ==,
                   SURD_ELEMENT_MERROR);
}

static void
type_before (Formula *formula, const char *text, const char *place, const char *typed)
{
  gsize offset = strstr (text, place) - text;

  surd_document_edit (formula->document, (SurdRange){ offset, offset }, typed, strlen (typed));
  surd_layout_get_formula (formula->layout, 0);
}

static void
test_keystroke_keeps_the_signs (void)
{
  const char *text = "<math>" OP (plus, A B CN (7) C A B) "</math>";
  g_autoptr (Formula) formula = lay_out (text);

  type_before (formula, text, "7", "1");
  g_assert_cmpuint (surd_layout_get_n_laid_out (formula->layout), ==, 3);
  type_before (formula, text, "7", "-");
  assert_outline (formula, "a+b−17+c+a+b");
}

static void
test_share_follows_its_target (void)
{
  const char *text = "<math><cn id='s'>7</cn><mrow><share src='#s'/></mrow></math>";
  g_autoptr (Formula) formula = lay_out (text);

  type_before (formula, text, "7", "1");
  assert_outline (formula, "1717");
}

static void
test_sign_stands_for_its_operator (void)
{
  g_autoptr (Formula) formula = lay_out ("<apply id='sum'><plus/>" A B "</apply>");
  const SurdBox *sum = formula_find (formula, "sum");

  g_assert_true (surd_layout_find_nearest_box (formula->layout, sum->styled->node->children[0]) ==
                 surd_box_get_child (sum, 1));
}

static void
test_annotation_shows_its_partner (void)
{
  g_autoptr (Formula) formula =
      lay_out ("<semantics id='s'><mrow><mi>a</mi><mi id='b'>b</mi></mrow><annotation-xml><ci "
               "xref='b'>b</ci></annotation-xml></semantics>");
  const SurdNode *ci = formula_find (formula, "s")->styled->node->children[1]->children[0];

  g_assert_true (surd_layout_find_nearest_box (formula->layout, ci) == formula_find (formula, "b"));
  g_assert_true (surd_find_xref_partner (formula_find (formula, "b")->styled->node) == ci);
}

static void
test_parentheses_are_explained (void)
{
  g_autoptr (Formula) formula = lay_out ("<apply id='p'><times/>" A OP (plus, B C) "</apply>");
  g_autoptr (SurdExplanation) explanation =
      surd_layout_explain (formula->layout, formula_find (formula, "p"));
  guint n_notes = 0;

  for (guint i = 0; i < explanation->steps->len; i++)
    {
      const SurdStep *step = explanation->steps->pdata[i];

      n_notes += g_str_equal (step->name, "Notation") || g_str_equal (step->name, "Parentheses");
    }
  g_assert_cmpuint (n_notes, ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/layout/content/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/layout/content/doubling-shares-are-cut-off", test_doubling_shares_are_cut_off);
  g_test_add_func ("/layout/content/keystroke-keeps-the-signs", test_keystroke_keeps_the_signs);
  g_test_add_func ("/layout/content/share-follows-its-target", test_share_follows_its_target);
  g_test_add_func ("/layout/content/sign-stands-for-its-operator",
                   test_sign_stands_for_its_operator);
  g_test_add_func ("/layout/content/annotation-shows-its-partner",
                   test_annotation_shows_its_partner);
  g_test_add_func ("/layout/content/parentheses-are-explained", test_parentheses_are_explained);

  return g_test_run ();
}
