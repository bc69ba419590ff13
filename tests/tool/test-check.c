#include <string.h>

#include "call.h"

#define OPEN "<math xmlns='http://www.w3.org/1998/Math/MathML'>"
#define HYPHEN OPEN "\n<mi>é</mi><mo>-</mo><mn>1</mn></math>"
#define MISSPELT OPEN "<sqrt/></math>"

static void
test_json (void)
{
  g_autoptr (Call) call = call_tool ("check --json -", HYPHEN);

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (json_node_get_string (call_query (call, 0, "$.problems[0].code")), ==,
                   "look-alike");
  g_assert_cmpstr (json_node_get_string (call_query (call, 0, "$.problems[0].severity")), ==,
                   "hint");
  g_assert_cmpint (json_node_get_int (call_query (call, 0, "$.problems[0].source[0]")), ==,
                   strstr (HYPHEN, "-<") - HYPHEN);
  g_assert_cmpint (json_node_get_int (call_query (call, 0, "$.problems[0].line")), ==, 2);
  g_assert_cmpint (json_node_get_int (call_query (call, 0, "$.problems[0].column")), ==, 15);
  g_assert_cmpstr (json_node_get_string (call_query (call, 0, "$.problems[0].fixes[0]")), ==,
                   "Write “−”");
}

static void
test_statuses (void)
{
  g_autoptr (Call) error = call_tool ("check -", MISSPELT);
  g_autoptr (Call) ignored = call_tool ("check --ignore unknown-element -", MISSPELT);
  g_autoptr (Call) missing = call_tool ("check none.mml -", MISSPELT);
  g_autoptr (Call) wrong = call_tool ("fix --only nonsense -", MISSPELT);

  g_assert_cmpint (error->status, ==, 1);
  g_assert_true (g_str_has_prefix (error->messages, "-:1:51: error: "));
  g_assert_cmpint (ignored->status, ==, 0);
  g_assert_cmpint (missing->status, ==, 2);
  g_assert_nonnull (strstr (missing->messages, "[unknown-element]"));
  g_assert_cmpint (wrong->status, ==, 2);
}

static void
test_guesses_are_asked_for (void)
{
  g_autoptr (Call) unasked = call_tool ("fix -", MISSPELT);
  g_autoptr (Call) asked = call_tool ("fix --only unknown-element -", MISSPELT);

  g_assert_cmpstr (unasked->output, ==, MISSPELT);
  g_assert_cmpint (unasked->status, ==, 1);
  g_assert_cmpstr (asked->output, ==, OPEN "<msqrt/></math>");
  g_assert_cmpint (asked->status, ==, 0);
}

static void
test_in_place_keeps_the_encoding (void)
{
  g_autoptr (Call) call = NULL;
  g_autofree char *fixed = NULL;

  write_file ("a.mml", OPEN "<mi>\xE9</mi><mo>-</mo>\r\n</math>");
  call = call_tool ("fix --in-place a.mml", NULL);
  fixed = read_file ("a.mml");

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (fixed, ==, OPEN "<mi>\xE9</mi><mo>&#x2212;</mo>\r\n</math>");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tool/check/json", test_json);
  g_test_add_func ("/tool/check/statuses", test_statuses);
  g_test_add_func ("/tool/fix/guesses-are-asked-for", test_guesses_are_asked_for);
  g_test_add_func ("/tool/fix/in-place-keeps-the-encoding", test_in_place_keeps_the_encoding);

  return g_test_run ();
}
