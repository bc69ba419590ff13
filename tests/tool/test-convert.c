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

  return g_test_run ();
}
