/* For each rule: markup that has the problem and what its first fix makes of it, and markup that
 * comes close and has none. */

#include <string.h>

#include "check/surd-mending.h"

#define XMLNS " xmlns='" SURD_MATHML_NAMESPACE "'"
#define ADDED_XMLNS " xmlns=\"" SURD_MATHML_NAMESPACE "\""
#define HALF "<mfrac><mn>1</mn><mn>2</mn></mfrac>"
#define X "<mi>x</mi>"
#define CI "<ci>x</ci>"
#define XY "<mrow><mi>x</mi><mi>y</mi></mrow>"

/* Markup that does not begin with "=" is the content of a formula. */
typedef struct
{
  const char *code;
  const char *name;
  const char *markup;
  const char *underlined; /* NULL where there is to be no problem */
  const char *fixed;      /* NULL where there is to be no fix */
} Case;

/* clang-format off */
static const Case cases[] = {
  { "not-well-formed", "less-than", "<mo><</mo>", "<", "<mo>&lt;</mo>" },
  { "not-well-formed", "less-than-before-a-letter", "<mtext>a<b</mtext>", "<b",
    "<mtext>a&lt;b</mtext>" },
  { "not-well-formed", "ampersand", "<mo>&</mo>", "&", "<mo>&amp;</mo>" },
  { "not-well-formed", "entity-with-no-end", "<mi>&pi</mi>", "&", "<mi>&pi;</mi>" },
  { "not-well-formed", "wrong-end-tag", "<msqrt>" X "</mrow>", "<msqrt>", "<msqrt>" X "</msqrt>" },
  { "not-well-formed", "extra-end-tag", X "</mi>", "</mi>", X },
  { "not-well-formed", "unclosed-token", "<mi>x" HALF, "<mi>", X HALF },
  { "not-well-formed", "forgotten-slash", "<mi>x<mi>", "<mi>", X },
  { "not-well-formed", "unclosed-fraction", "<mfrac>" X X X, "<mfrac>", "<mfrac>" X X "</mfrac>" X },
  { "not-well-formed", "unclosed-space", "<mspace>" X, "<mspace>", "<mspace/>" X },
  { "not-well-formed", "unquoted-value", "<mi id=a>x</mi>", "<mi id=a>", "<mi id=\"a\">x</mi>" },
  { "not-well-formed", "unclosed-value", "<mi id=\"a>x</mi>", "<mi id=\"a>", "<mi id=\"a\">x</mi>" },
  { "not-well-formed", "repeated-attribute", "<mi id='a' id='b'/>", "<mi id='a' id='b'/>",
    "<mi id='a'/>" },
  { "not-well-formed", "unclosed-comment", "<!-- a" X, "<!--", "<!-- a-->" X },
  { "unknown-entity", "misspelt", "<mi>&lamda;</mi>", "&lamda;", "<mi>&lambda;</mi>" },
  { "unknown-entity", "like-none", "<mi>&qqqqqq;</mi>", "&qqqqqq;" },
  { "child-count", "too-many", "<msup>" X X X "</msup>", "msup",
    "<msup><mrow>" X X "</mrow>" X "</msup>" },
  { "child-count", "too-few", "<mroot>" X "</mroot>", "mroot", "<mroot>" X "<mrow/></mroot>" },
  { "child-count", "unpaired-script", "<mmultiscripts>" X "<mprescripts/>" X "</mmultiscripts>",
    "mmultiscripts", "<mmultiscripts>" X "<mprescripts/>" X "<mrow/></mmultiscripts>" },
  { "child-count", "paired-scripts", "<mmultiscripts>" X "<mprescripts/>" X X "</mmultiscripts>" },
  { "child-count", "in-a-space", "<mspace>" X "</mspace>", "mspace" },
  { "misplaced-element", "cells-with-no-row", "<mtable><mtd/><mtd/></mtable>", "mtd",
    "<mtable><mtr><mtd/><mtd/></mtr></mtable>" },
  { "misplaced-element", "row-with-no-table", "<mtr/>", "mtr", "<mtable><mtr/></mtable>" },
  { "misplaced-element", "none", "<msub>" X "<none/></msub>", "none", "<msub>" X "<mrow/></msub>" },
  { "misplaced-element", "in-a-token", "<mtext>a" X "</mtext>", "mi",
    "<mrow><mtext>a</mtext>" X "</mrow>" },
  { "misplaced-element", "html-in-a-token", "=<p><math><mtext><b>a</b></mtext></math>" },
  { "bare-text", "expression", "<msup>2sin x-1.5" X "</msup>", "2sin x-1.5",
    "<msup><mrow><mn>2</mn><mi>sin</mi><mo>&#x2061;</mo>" X "<mo>−</mo><mn>1.5</mn></mrow>" X "</msup>" },
  { "bare-text", "tex", X "+\\alpha^2", "+\\alpha^2", X "<mo>+</mo><msup><mi>α</mi><mn>2</mn></msup>" },
  { "bare-text", "prose", X " for all\n", "for all", X " <mtext>for all</mtext>\n" },
  { "bare-text", "content", "<apply><plus/><ci>x</ci><cn>1</cn></apply>" },
  { "bare-text", "in-an-application", "<apply><abs/> -2 </apply>", "-2",
    "<apply><abs/> <cn>-2</cn> </apply>" },
  { "child-count", "too-few-arguments", "<apply><divide/>" CI "</apply>", "divide" },
  { "child-count", "too-many-arguments", "<apply><minus/>" CI CI CI "</apply>", "minus" },
  { "child-count", "of-a-symbol", "<apply><csymbol cd='transc1'>sin</csymbol></apply>", "csymbol" },
  { "child-count", "of-a-container", "<interval>" CI "</interval>", "interval" },
  { "child-count", "in-an-operator", "<apply><plus>" CI "</plus></apply>", "plus" },
  { "child-count", "qualifiers-are-no-arguments",
    "<apply><int/><bvar>" CI "</bvar><interval>" CI CI "</interval>" CI "</apply>" },
  { "child-count", "strict-root", "<apply><csymbol cd='arith1'>root</csymbol>" CI CI "</apply>" },
  { "misplaced-element", "wrong-qualifier", "<apply><ln/><logbase>" CI "</logbase>" CI "</apply>",
    "logbase" },
  { "misplaced-element", "repeated-qualifier", "<apply><root/><degree/><degree/></apply>", "degree" },
  { "misplaced-element", "lone-qualifier", "<mrow><bvar>" CI "</bvar></mrow>", "bvar" },
  { "misplaced-element", "lone-piece", "<set><otherwise>" CI "</otherwise></set>", "otherwise" },
  { "misplaced-element", "bound-number", "<lambda><bvar><cn>1</cn></bvar>" CI "</lambda>", "cn" },
  { "misplaced-element", "unknown-binder", "<apply>" CI "<bvar>" CI "</bvar>" CI "</apply>" },
  { "dangling-reference", "xref", "<mi xref='a'>x</mi>", "xref='a'", X },
  { "dangling-reference", "share", "<share src='#a'/>", "src='#a'" },
  { "dangling-reference", "in-another-file", "<share src='b.mml#a'/>" },
  { "dangling-reference", "into-an-annotation",
    "<semantics><mi xref='a'/><annotation-xml><ci id='a'/></annotation-xml></semantics>" },
  { "runaway-share", "within-itself", "<set id='a'><share href='#a'/></set>", "share" },
  { "runaway-share", "in-a-ring", "<share id='a' src='#b'/><share id='b' src='#a'/>", "share" },
  { "runaway-share", "used-twice", "<ci id='a'/><share src='#a'/><share src='#a'/>" },
  { "bad-value", "synonym", "<mo stretchy='no'/>", "stretchy='no'", "<mo stretchy='false'/>" },
  { "bad-value", "in-a-list", "<mtable columnalign='left rihgt'/>", "columnalign='left rihgt'",
    "<mtable columnalign='left right'/>" },
  { "bad-value", "decimal-comma", "<mspace width='1,5em'/>", "width='1,5em'",
    "<mspace width='1.5em'/>" },
  { "bad-value", "colour", "<mi mathcolor='bleu'/>", "mathcolor='bleu'", "<mi/>" },
  { "bad-value", "all-of-mathml-3", "<mpadded width='+50%height' lspace='-thinmathspace'/>" },
  { "duplicate-id", "second", "<mi id='a'/><mn id='a'/><mo id='a-2'/>", "id='a'",
    "<mi id='a'/><mn id='a-3'/><mo id='a-2'/>" },
  { "duplicate-id", "after-an-xml-id", "<mi xml:id='a'/><mn id='a'/>", "id='a'",
    "<mi xml:id='a'/><mn id='a-2'/>" },
  { "duplicate-id", "both-kinds-on-one-element", "<mi xml:id='a' id='a'/>" },
  { "unknown-element", "misspelt", "<sqrt>" X "</sqrt>", "sqrt", "<msqrt>" X "</msqrt>" },
  { "unknown-element", "foreign", "<svg xmlns='http://www.w3.org/2000/svg'><g/></svg>" },
  { "unknown-attribute", "misspelt", "<mo strechy='true'/>", "strechy", "<mo stretchy='true'/>" },
  { "unknown-attribute", "of-another-element", "<mi form='prefix'/>", "form", "<mi/>" },
  { "unknown-attribute", "open-ended", "<mi data-a='' aria-label='' xml:lang='en' a:b=''/>" },
  { "missing-namespace", "inherited", "=<p xmlns='http://www.w3.org/1999/xhtml'><math/></p>", "math",
    "=<p xmlns='http://www.w3.org/1999/xhtml'><math" ADDED_XMLNS "/></p>" },
  { "missing-namespace", "html", "=<!doctype html><math/>" },
  { "named-entity", "seen-and-unseen", "<mo>&times;&it;&lt;</mo>", "&times;",
    "<mo>×&#x2062;&lt;</mo>" },
  { "named-entity", "with-a-dtd", "=<!DOCTYPE math SYSTEM 'm.dtd'><math><mi>&pi;</mi></math>" },
  { "named-entity", "in-a-comment", "<!-- &pi; --><mi><![CDATA[&pi;]]></mi>" },
  { "token-whitespace", "indentation", "<mtext>\n  if\n</mtext>", "\n  if\n", "<mtext>if</mtext>" },
  { "token-whitespace", "meant", "<mtext>if </mtext>", "if ", "<mtext>if&#xA0;</mtext>" },
  { "token-whitespace", "reference", "<mi>&#x20;x</mi>", "&#x20;x", X },
  { "hidden-children", "grouped", "<semantics>" X X "</semantics>", X,
    "<semantics><mrow>" X X "</mrow></semantics>" },
  { "escaped-markup", "entities", "=<p>&lt;math&gt;&lt;mi>&amp;pi;&lt;/mi>&lt;/math&gt;",
    "&lt;math&gt;&lt;mi>&amp;pi;&lt;/mi>&lt;/math&gt;", "=<p><math><mi>&pi;</mi></math>" },
  { "escaped-markup", "wiris", "=«math id=¨a¨»«/math».", "«math id=¨a¨»«/math»",
    "=<math id=\"a\"></math>." },
  { "escaped-markup", "quoted", "=<p><code>&lt;math>&lt;/math></code><img alt='«math»«/math»'>" },
  { "missing-glyph", "private-use", "<mo>\U000F0041</mo>", "\U000F0041" },
  { "missing-glyph", "invisible", "<mo>\u2062</mo><mi>𝔸</mi>" },
  { "prefixed", "attributes-too",
    "=<m:math xmlns:m='" SURD_MATHML_NAMESPACE "'><m:mi m:id='a'>x</m:mi></m:math>", "m:math",
    "=<math" ADDED_XMLNS "><mi id='a'>x</mi></math>" },
  { "prefixed", "as-its-host-requires", "=<article><mml:math/></article>" },
  { "look-alike", "relation", X "<mo>&lt;=</mo>" X, "&lt;=", X "<mo>≤</mo>" X },
  { "look-alike", "prime-in-a-script", "<msup>" X "<mo>''</mo></msup>", "''",
    "<msup>" X "<mo>″</mo></msup>" },
  { "look-alike", "prime-in-a-letter", "<mi>x'</mi>", "x'", "<msup>" X "<mo>′</mo></msup>" },
  { "look-alike", "hyphen-between-words", "<mtext>a</mtext><mo>-</mo><mtext>b</mtext>" },
  { "combining-accent", "in-a-letter", "<mi>x\u20D7</mi>", "x\u20D7",
    "<mover accent=\"true\">" X "<mo>→</mo></mover>" },
  { "combining-accent", "negation", X "<mo>=\u0338</mo>" X },
  { "accent-character", "dash", "<mover>" XY "<mo>―</mo></mover>", "―",
    "<mover>" XY "<mo>‾</mo></mover>" },
  { "accent-character", "on-one-letter", "<mover>" X "<mo>\u20D7</mo></mover>" },
  { "split-number", "into-a-base", "<mn>1</mn> <msup><mn>0</mn>" X "</msup>",
    "<mn>1</mn> <msup><mn>0</mn>", "<msup><mn>10</mn>" X "</msup>" },
  { "split-number", "list", "<mn>1</mn><mo>,</mo><mn>200</mn>" },
  { "split-number", "columns", "<mstack><msrow><mn>1</mn><mn>2</mn></msrow></mstack>" },
  { "split-name", "function", "<mi>l</mi><mi>o</mi><mi>g</mi>" X, "<mi>l</mi><mi>o</mi><mi>g</mi>",
    "<mi>log</mi>" X },
  { "split-name", "product", "<mi>k</mi><mi>l</mi><mi>n</mi>" },
  { "wrong-token", "number", "<mi>2.5</mi>", "<mi>2.5</mi>", "<mn>2.5</mn>" },
  { "wrong-token", "expression", "<mn>2x</mn>", "<mn>2x</mn>", "<mn>2</mn>" X },
  { "wrong-token", "other-numerals", "<mn>1e-5</mn><mi>/</mi><mn>0x1F</mn><mi>∂</mi><mn>XIV</mn>" },
  { "operator-form", "after-a-relation", X "<mo>=</mo><mo>−</mo>" X, "<mo>−</mo>",
    X "<mo>=</mo><mo form=\"prefix\">−</mo>" X },
  { "operator-form", "after-an-operand", X "<mo>!</mo><mo>−</mo><mo>⋯</mo><mo>+</mo>" X },
  { "fence-grouping", "too-tall", "<mo>(</mo>" X "<mo>)</mo>" HALF, "<mo>(</mo>" X "<mo>)</mo>",
    "<mrow><mo>(</mo>" X "<mo>)</mo></mrow>" HALF },
  { "fence-grouping", "parted", "<mo>(</mo>" HALF "<mrow>" X "<mo>)</mo></mrow>", "<mo>)</mo>",
    "<mo>(</mo>" HALF X "<mo>)</mo>" },
  { "fence-grouping", "round-what-is-tall", X "<mo>(</mo>" HALF "<mo>)</mo>" },
  { "fixed-style", "in-css", "=<math style='color: black; margin: 0'/>",
    "style='color: black; margin: 0'", "=<math style='margin: 0'/>" },
  { "fixed-style", "important", "=<math style='margin: 0; COLOR: black !important'/>",
    "style='margin: 0; COLOR: black !important'", "=<math style='margin: 0'/>" },
  { "fixed-style", "semicolon-in-a-string", "=<math style='font-family: \"a;b\"; margin: 0'/>",
    "style='font-family: \"a;b\"; margin: 0'", "=<math style='margin: 0'/>" },
  { "fixed-style", "in-a-css-comment", "=<math style='/* a; color: black; */'/>" },
  { "fixed-style", "black-within-red", "<mrow mathcolor='red'><mi mathcolor='black'/></mrow>" },
};
/* clang-format on */

static char *
complete (const char *markup)
{
  return markup[0] == '=' ? g_strdup (markup + 1)
                          : g_strconcat ("<math" XMLNS ">", markup, "</math>", NULL);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autofree char *text = complete (c->markup);
  g_autofree char *fixed = complete (c->fixed != NULL ? c->fixed : c->markup);
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  SurdMendingOptions options = { { .font = surd_font_get_default (NULL) },
                                 .scope = SURD_WHOLE_TEXT };
  g_autoptr (SurdMending) mending = NULL;
  g_autoptr (GArray) problems = NULL;
  g_autofree char *underlined = NULL;
  SurdCode code;

  g_assert_true (surd_code_from_name (c->code, &code));
  options.check.codes = SURD_CODES (code);
  problems = surd_check (document, &options.check);
  if (problems->len > 0)
    {
      SurdRange range = g_array_index (problems, SurdProblem, 0).range;

      underlined = g_strndup (text + range.start, range.end - range.start);
    }
  g_assert_cmpstr (underlined, ==, c->underlined);

  mending = surd_mend (text, &options);
  g_assert_cmpstr (mending->text, ==, fixed);
  g_assert_true (c->fixed == NULL || mending->left->len == 0);
}

static void
test_font_with_no_math_table (void)
{
  const char *text = "<math/>";
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  SurdCodes codes = SURD_CODES (SURD_CODE_NO_MATH_TABLE);
  g_autoptr (GArray) with_table =
      surd_check (document, &(SurdCheckOptions){ codes, surd_font_get_default (NULL) });
  g_autoptr (GArray) without = surd_check (
      document, &(SurdCheckOptions){ codes, surd_font_open ("DejaVu Sans Mono", NULL) });

  g_assert_cmpuint (with_table->len, ==, 0);
  g_assert_cmpuint (without->len, ==, 1);
}

static void
test_edit_is_checked_locally (void)
{
  g_autoptr (GString) text = g_string_new ("<math" XMLNS "><mrow><mn>1</mn></mrow>");
  gsize digit = text->len - strlen ("1</mn></mrow>");
  g_autoptr (SurdDocument) document = NULL;
  g_autoptr (SurdChecker) checker = NULL;
  g_autoptr (GArray) problems = NULL;

  for (guint i = 0; i < 100; i++)
    g_string_append (text, HALF);
  g_string_append (text, "</math>");
  document = surd_document_new (text->str, text->len);
  checker = surd_checker_new (document, &(SurdCheckOptions){ SURD_ALL_CODES });
  g_array_unref (surd_checker_run (checker));

  surd_document_edit (document, (SurdRange){ digit + 1, digit + 1 }, "y", 1);
  problems = surd_checker_run (checker);
  g_assert_cmpuint (problems->len, ==, 1);
  g_assert_cmpuint (surd_checker_get_n_examined (checker), ==, 3);
}

static void
test_doubling_shares (void)
{
  g_autoptr (GString) text = g_string_new ("<math><ci id='t0'>x</ci>");
  g_autoptr (SurdDocument) document = NULL;
  g_autoptr (GArray) problems = NULL;

  for (guint i = 0; i < 200; i++)
    g_string_append_printf (text, "<list id='t%u'><share src='#t%u'/><share src='#t%u'/></list>",
                            i + 1, i, i);
  g_string_append (text, "</math>");
  document = surd_document_new (text->str, text->len);
  problems = surd_check (document, &(SurdCheckOptions){ SURD_CODES (SURD_CODE_RUNAWAY_SHARE) });

  g_assert_cmpuint (problems->len, ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strdup_printf ("/check/%s/%s", cases[i].code, cases[i].name);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/check/runaway-share/doubling-is-reported-once", test_doubling_shares);
  g_test_add_func ("/check/no-math-table/blames-the-font", test_font_with_no_math_table);
  g_test_add_func ("/check/checker/an-edit-is-checked-locally", test_edit_is_checked_locally);

  return g_test_run ();
}
