/* The expected forms are those of the rewrite rules in MathML 3's chapter 4. */

#include <string.h>

#include "convert/surd-from-content.h"

#define A(children) "<apply>" children "</apply>"
#define S(cd, name) "<csymbol cd=\"" #cd "\">" #name "</csymbol>"
#define I(name) "<ci>" #name "</ci>"
#define N(digits) "<cn type=\"integer\">" #digits "</cn>"
#define E(name, children) "<" #name ">" children "</" #name ">"
#define X I (x)
#define BVAR E (bvar, X)
#define LAMBDA(body) E (bind, S (fns1, lambda) BVAR body)
#define LIMITS E (lowlimit, I (a)) E (uplimit, I (b))
#define DOMAIN E (domainofapplication, I (D))
#define CONDITION E (condition, I (P))

typedef struct
{
  const char *name;
  const char *markup;
  const char *strict; /* NULL where it is to stay as it is */
  guint n_left;
} Case;

/* clang-format off */
static const Case cases[] = {
  { "element", A ("<rem/>" X "<pi></pi>"), A (S (integer1, remainder) X S (nums1, pi)) },
  { "unary-minus", A ("<minus/>" X), A (S (arith1, unary_minus) X) },
  { "deprecated", E (reln, "<eq/>" X A (E (fn, I (f)) X)), A (S (relation1, eq) X A (I (f) X)) },
  { "root", A ("<root/>" E (degree, I (n)) X), A (S (arith1, root) X I (n)) },
  { "common-logarithm", A ("<log/>" X), A (S (transc1, log) N (10) X) },
  { "moment", A ("<moment/>" E (degree, N (3)) E (momentabout, I (p)) X),
    A (S (s_dist1, moment) N (3) I (p) X) },
  { "selector", A ("<selector/>" X I (i) I (j)), A (S (linalg1, matrix_selector) I (i) I (j) X) },
  { "nthdiff", A ("<diff/>" E (bvar, X E (degree, I (n))) I (E)),
    A (A (S (calculus1, nthdiff) I (n) LAMBDA (I (E))) X) },
  { "partialdiffdegree", A ("<partialdiff/>" BVAR E (bvar, I (y) E (degree, I (n))) I (E)),
    A (A (S (calculus1, partialdiffdegree) A (S (list1, list) N (1) I (n))
          A (S (arith1, plus) N (1) I (n)) LAMBDA (E (bvar, I (y)) I (E))) X I (y)) },
  { "int", A ("<int/>" BVAR I (E)), A (A (S (calculus1, int) LAMBDA (I (E))) X) },
  { "defint-limits", A ("<int/>" BVAR LIMITS I (E)),
    A (S (calculus1, defint) A (S (interval1, oriented_interval) I (a) I (b)) LAMBDA (I (E))) },
  { "sum-over-an-interval", A ("<sum/>" BVAR E (interval, I (a) I (b)) X),
    A (S (arith1, sum) A (S (interval1, integer_interval) I (a) I (b)) LAMBDA (X)) },
  { "interval-as-an-argument", A ("<union/><interval closure='open'>" X X "</interval>" X),
    A (S (set1, union) A (S (interval1, interval_oo) X X) X) },
  { "limit", A ("<limit/>" BVAR E (condition, A ("<tendsto type='below'/>" X I (a))) I (E)),
    A (S (limit1, limit) I (a) S (limit1, below) LAMBDA (I (E))) },
  { "quantifier", A ("<forall/>" BVAR DOMAIN I (E)),
    E (bind, S (quant1, forall) BVAR A (S (logic1, implies) A (S (set1, in) X I (D)) I (E))) },
  { "set-of-the-variable", E (set, BVAR DOMAIN CONDITION X),
    A (S (set1, suchthat) I (D) LAMBDA (I (P))) },
  { "list-of-values", E (list, BVAR DOMAIN I (E)), A (S (list1, map) LAMBDA (I (E)) I (D)) },
  { "multiset", "<set type='multiset'>" X X "</set>", A (S (multiset1, multiset) X X) },
  { "n-ary-domain", A ("<union/>" BVAR DOMAIN I (E)),
    A (S (fns2, apply_to_list) S (set1, union) A (S (list1, map) LAMBDA (I (E)) I (D))) },
  { "chain", A ("<lt/>" X X X),
    A (S (fns2, predicate_on_list) S (relation1, lt) A (S (list1, list) X X X)) },
  { "extremum", A ("<max/>" X X), A (S (minmax1, max) A (S (set1, set) X X)) },
  { "restriction", A (I (f) DOMAIN X), A (A (S (fns1, restriction) I (f) I (D)) X) },
  { "restricted-lambda", E (lambda, BVAR DOMAIN X), A (S (fns1, restriction) LAMBDA (X) I (D)) },
  { "unknown-binder", E (bind, I (H) BVAR DOMAIN X), A (I (H) I (D) LAMBDA (X)) },
  { "number", "<cn> -1.5 </cn>", "<cn type=\"real\">-1.5</cn>" },
  { "e-notation", "<cn type='e-notation'>2<sep/>3</cn>",
    A (S (bigfloat1, bigfloat) N (2) N (10) N (3)) },
  { "base", "<cn base='16'>FF</cn>", A (S (nums1, based_integer) N (16) E (cs, "FF")) },
  { "constant", "<cn type='constant'>&#x3C0;</cn>", S (nums1, pi) },
  { "type", "<ci type='T' id='a'>x</ci>",
    "<semantics id=\"a\">" X "<annotation-xml cd=\"mathmltypes\" name=\"type\" "
    "encoding=\"MathML-Content\">" I (T) "</annotation-xml></semantics>" },
  { "presentation-gets-a-free-name", X E (ci, E (mi, "x")),
    X E (semantics, I (x_2) "<annotation-xml encoding=\"MathML-Presentation\"><mi>x</mi>"
                    "</annotation-xml>") },
  { "definition", "<csymbol definitionURL='http://www.openmath.org/cd/a1#b'>c</csymbol>",
    S (a1, b) },
  { "foreign-attribute", "<ci xmlns:o='u' o:a='&lt;'>x</ci>",
    "<semantics xmlns:o=\"u\">" X "<annotation-xml cd=\"mathmlattr\" name=\"foreign\" "
    "encoding=\"MathML-Content\">" A (S (mathmlattr, foreign_attribute)
    "<cs>u</cs><cs>o</cs><cs>a</cs><cs>&lt;</cs>") "</annotation-xml></semantics>" },
  { "an-id-is-written-once", A ("<diff/><bvar><ci id='v' class='c'>x</ci></bvar>" X),
    A (A (S (calculus1, diff) E (bind, S (fns1, lambda) "<bvar><semantics id=\"v\">" X
       "<annotation cd=\"mathmlattr\" name=\"class\" encoding=\"text/plain\">c</annotation>"
       "</semantics></bvar>" X)) E (semantics, X
       "<annotation cd=\"mathmlattr\" name=\"class\" encoding=\"text/plain\">c</annotation>")) },
  { "a-plain-id-is-written-once", A ("<int/><bvar><ci id='v'>x</ci></bvar>" X),
    A (A (S (calculus1, int) E (bind, S (fns1, lambda) "<bvar><ci id='v'>x</ci></bvar>" X)) X) },
  { "other-bytes-stay", "<apply id='a' ><!-- c --> <sin/>\t<ci> &#x78; </ci></apply >",
    "<apply id='a' ><!-- c --> " S (transc1, sin) "\t<ci> &#x78; </ci></apply >" },
  { "comments-stay", E (set, "<!-- c -->" X), "<!-- c -->" A (S (set1, set) X) },
  { "prefix-and-indentation",
    "\r\n\t<m:set xmlns:m='" SURD_MATHML_NAMESPACE "'>\r\n\t\t<m:pi/>\r\n\t</m:set>",
    "\r\n\t<m:apply xmlns:m=\"" SURD_MATHML_NAMESPACE "\">\r\n\t\t<m:csymbol cd=\"set1\">set"
    "</m:csymbol>\r\n\t\t<m:csymbol cd=\"nums1\">pi</m:csymbol>\r\n\t</m:apply>" },
  { "parallel-markup",
    E (semantics, "<mi>π</mi><annotation-xml encoding='MathML-Content'><pi/></annotation-xml>"),
    E (semantics, "<mi>π</mi><annotation-xml encoding='MathML-Content'>" S (nums1, pi)
                  "</annotation-xml>") },
  { "declare-is-listed", E (declare, X) "<pi/>", E (declare, X) S (nums1, pi), 1 },
  { "stray-qualifier-is-listed", A ("<sin/>" E (logbase, X) X), NULL, 1 },
  { "bare-text-is-listed", A ("<sin/>x"), NULL, 1 },
};
/* clang-format on */

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autofree char *text = g_strdup_printf ("<math>%s</math>", c->markup);
  g_autofree char *strict = g_strdup_printf ("<math>%s</math>", c->strict ? c->strict : c->markup);
  g_autoptr (SurdMending) first = surd_convert_text_to_strict (text, SURD_WHOLE_TEXT);
  g_autoptr (SurdMending) second = surd_convert_text_to_strict (strict, SURD_WHOLE_TEXT);

  g_assert_cmpstr (first->text, ==, strict);
  g_assert_cmpuint (first->left->len, ==, c->n_left);
  g_assert_cmpuint (second->n_fixes, ==, 0);
}

static void
test_scope (void)
{
  const char *text = "<math><pi/><true/></math>";
  gsize start = strstr (text, "true") - text;
  g_autoptr (SurdMending) result =
      surd_convert_text_to_strict (text, (SurdRange){ start, start + 1 });

  g_assert_cmpstr (result->text, ==, "<math><pi/>" S (logic1, true) "</math>");
}

/* Each degree is written twice. */
static void
test_growth (void)
{
  g_autoptr (GString) text = g_string_new (X);
  g_autoptr (SurdMending) result = NULL;

  for (guint i = 0; i < 40; i++)
    {
      g_string_prepend (text, "<apply><partialdiff/><bvar>" X "<degree>");
      g_string_append (text, "</degree></bvar>" X "</apply>");
    }
  g_string_append (g_string_prepend (text, "<math>"), "</math>");

  result = surd_convert_text_to_strict (text->str, SURD_WHOLE_TEXT);
  g_assert_cmpstr (result->text, ==, text->str);
  g_assert_cmpuint (result->left->len, ==, 1);
}

static void
append_anything (GString *text, GRand *random, guint depth)
{
  static const char *const holders[] = {
    "apply",  "apply",    "apply",   "apply",    "bind",      "bvar",      "bvar",
    "degree", "lowlimit", "uplimit", "interval", "condition", "set",       "lambda",
    "fn",     "ci",       "cn",      "vector",   "semantics", "piecewise", "domainofapplication",
  };
  static const char *const leaves[] = {
    X,
    X,
    X,
    "<cn>1</cn>",
    "<int/>",
    "<diff/>",
    "<sum/>",
    "<forall/>",
    "<limit/>",
    "<tendsto/>",
    "<max/>",
    "<lt/>",
    "<root/>",
    "<sep/>",
    "<mi>y</mi>",
    "<!--c-->",
    "<partialdiff/>",
    S (arith1, sum),
  };
  const char *name = holders[g_rand_int_range (random, 0, G_N_ELEMENTS (holders))];

  if (depth == 0 || (depth < 4 && g_rand_boolean (random)))
    {
      g_string_append (text, leaves[g_rand_int_range (random, 0, G_N_ELEMENTS (leaves))]);
      return;
    }

  g_string_append_printf (text, "<%s%s>", name,
                          g_rand_int_range (random, 0, 9) ? "" : " class='c'");
  for (int n = g_rand_boolean (random) ? 1 : g_rand_int_range (random, 0, 5); n > 0; n--)
    append_anything (text, random, depth - 1);
  g_string_append_printf (text, "</%s>", name);
}

static void
test_any_markup_settles (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (46);

  for (guint i = 0; i < 5000; i++)
    {
      g_autoptr (GString) text = g_string_new ("<math>");
      g_autoptr (SurdMending) first = NULL;
      g_autoptr (SurdMending) second = NULL;

      append_anything (text, random, 4);
      first = surd_convert_text_to_strict (g_string_append (text, "</math>")->str, SURD_WHOLE_TEXT);
      second = surd_convert_text_to_strict (first->text, SURD_WHOLE_TEXT);
      g_assert_cmpuint (surd_document_get_n_faults (first->document), ==, 0);
      g_assert_cmpstr (second->text, ==, first->text);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strdup_printf ("/convert/to-strict/%s", cases[i].name);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/convert/to-strict/keeps-to-its-scope", test_scope);
  g_test_add_func ("/convert/to-strict/refuses-exponential-growth", test_growth);
  g_test_add_func ("/convert/to-strict/any-markup-settles-in-one-pass", test_any_markup_settles);

  return g_test_run ();
}
