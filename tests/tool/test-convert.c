#include "call.h"

#define MATH(content) "<math xmlns='http://www.w3.org/1998/Math/MathML'>" content "</math>"
#define QUOTIENT "<apply><divide/><ci>a</ci><cn>2</cn></apply>"
#define LATIN_1 "<?xml version='1.0' encoding='ISO-8859-1'?><!-- \xE9 -->"

static void
test_left (void)
{
  g_autoptr (Call) call =
      call_tool ("convert --to core -", MATH ("<mi color='red'>a</mi>\n<mstack/>"));

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (call->output, ==, MATH ("<mi mathcolor='red'>a</mi>\n<mstack/>"));
  g_assert_true (g_pattern_match_simple ("*:2:1: warning: *mstack*", call->messages));
}

static void
test_in_place (void)
{
  g_autoptr (Call) call = NULL;
  g_autofree char *first = NULL;
  g_autofree char *second = NULL;

  write_file ("a.mml", MATH ("<mi mathvariant='bold'>v</mi>"));
  write_file ("b.mml", LATIN_1 MATH ("<mi mathvariant='bold'>v</mi>"));
  call = call_tool ("convert --to core --in-place a.mml b.mml", NULL);
  first = read_file ("a.mml");
  second = read_file ("b.mml");

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (first, ==, MATH ("<mi>𝐯</mi>"));
  g_assert_cmpstr (second, ==, LATIN_1 MATH ("<mi>&#x1D42F;</mi>"));
}

static void
test_strict (void)
{
  g_autoptr (Call) call = call_tool ("convert --to strict -", MATH ("<pi/>\n<declare/>"));

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (call->output, ==, MATH ("<csymbol cd=\"nums1\">pi</csymbol>\n<declare/>"));
  g_assert_true (g_pattern_match_simple ("*:2:2: warning: *declare*", call->messages));
}

static void
test_content (gconstpointer arguments)
{
  g_autoptr (Call) call = call_tool (arguments, MATH (QUOTIENT));

  g_assert_cmpint (call->status, ==, 0);
  g_assert_true (g_pattern_match_simple ("*<semantics>*<mfrac>*</mfrac>*<annotation-xml*>" QUOTIENT
                                         "</annotation-xml>*",
                                         call->output));
  g_assert_cmpstr (call->messages, ==, "");
}

static void
test_target (void)
{
  g_autoptr (Call) call = call_tool ("convert --to nothing -", MATH (""));

  g_assert_cmpint (call->status, ==, 2);
  g_assert_true (g_pattern_match_simple ("*error: *core*", call->messages));
}

static void
test_from_tex (void)
{
  g_autoptr (Call) good = call_tool ("convert --from tex --to mathml -", "$x$");
  g_autoptr (Call) bad = call_tool ("convert --from tex --to mathml -", "$x$ $\\foo$");

  g_assert_cmpint (good->status, ==, 0);
  g_assert_true (g_pattern_match_simple ("<math xmlns=*<mi>x</mi>*</math>\n", good->output));
  g_assert_cmpstr (good->messages, ==, "");
  g_assert_cmpint (bad->status, ==, 1);
  g_assert_cmpstr (bad->output, ==, "");
  g_assert_true (g_pattern_match_simple ("-: error: *\\foo*", bad->messages));
}

static void
test_from_tex_warns (void)
{
  g_autoptr (Call) call = call_tool ("convert --from tex --to mathml -", "x \\label{a}");

  g_assert_cmpint (call->status, ==, 0);
  g_assert_true (g_pattern_match_simple ("-: warning: *\\label\n", call->messages));
}

static void
test_to_tex (void)
{
  g_autoptr (Call) one = call_tool ("convert --to tex -", MATH (QUOTIENT));
  g_autoptr (Call) several =
      call_tool ("convert --to tex -",
                 "<p>" MATH ("<mi>x</mi>") "\n" MATH (
                     "<mstack/><mn>1</mn>") "<math display='block'><mn>2</mn></math></p>");

  g_assert_cmpint (one->status, ==, 0);
  g_assert_cmpstr (one->output, ==, "\\frac{a}{2}\n");
  g_assert_cmpint (several->status, ==, 1);
  g_assert_cmpstr (several->output, ==, "\\(x\\)\n\\[2\\]\n");
  g_assert_true (g_pattern_match_simple ("-:2:1: error: *", several->messages));
}

static void
test_no_pandoc (void)
{
  g_autofree char *path = g_strdup (g_getenv ("PATH"));
  g_autoptr (Call) call = NULL;

  g_setenv ("PATH", "/nowhere", TRUE);
  call = call_tool ("convert --from tex --to mathml -", "x");
  g_setenv ("PATH", path, TRUE);

  g_assert_cmpint (call->status, ==, 2);
  g_assert_true (g_pattern_match_simple ("*install pandoc*", call->messages));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tool/convert/lists-what-is-left", test_left);
  g_test_add_func ("/tool/convert/in-place-keeps-the-encoding", test_in_place);
  g_test_add_func ("/tool/convert/to-strict-lists-what-is-left", test_strict);
  g_test_add_data_func ("/tool/convert/to-presentation-keeps-the-content",
                        "convert --to presentation -", test_content);
  g_test_add_data_func ("/tool/convert/to-core-covers-content", "convert --to core -",
                        test_content);
  g_test_add_func ("/tool/convert/unknown-target-names-the-known", test_target);
  g_test_add_func ("/tool/convert/from-tex-gives-all-or-nothing", test_from_tex);
  g_test_add_func ("/tool/convert/from-tex-says-what-is-lost", test_from_tex_warns);
  g_test_add_func ("/tool/convert/to-tex-delimits-several-formulas", test_to_tex);
  g_test_add_func ("/tool/convert/tex-without-pandoc-says-what-to-install", test_no_pandoc);

  return g_test_run ();
}
