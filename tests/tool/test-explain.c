#include <string.h>

#include "call.h"
#include "support/reference.h"

#define FRACTION                                                                                   \
  "<math><mfrac><mi>a</mi><mi>b</mi></mfrac><semantics><mi>c</mi><annotation/></semantics></math>"

static void
test_json (void)
{
  g_autoptr (Call) call =
      call_tool ("explain --json --profile core --size 100 --box 2 -", FRACTION);

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (json_node_get_string (call_query (call, 0, "$.steps[0].name")), ==,
                   "Numerator shift");
  g_assert_nonnull (strstr (json_node_get_string (call_query (call, 0, "$.steps[0].rule")),
                            "Fraction with nonzero line thickness"));
  assert_near (json_node_get_double (call_query (call, 0, "$.steps[0].value")),
               CONSTANT (FRACTION_NUMERATOR_SHIFT_UP));
  g_assert_cmpstr (json_node_get_string (call_query (call, 0, "$.steps[0].terms[0].name")), ==,
                   "fractionNumeratorShiftUp");
  g_assert_true (json_node_get_boolean (call_query (call, 0, "$.steps[0].terms[0].chosen")));
  g_assert_false (json_node_get_boolean (call_query (call, 0, "$.steps[0].terms[1].chosen")));
}

static void
test_text (void)
{
  g_autoptr (Call) call = call_tool ("explain --box 1 -", FRACTION);

  g_assert_cmpint (call->status, ==, 0);
  g_assert_true (g_regex_match_simple ("Numerator shift = [\\d.]+ px\n +The largest of:\n +▸ "
                                       "+[\\d.]+ px  fractionNumeratorShiftUp\n",
                                       call->output, 0, 0));
}

static void
test_table (void)
{
  const char *table = "<math><mtable frame='solid' rowalign='top' minlabelspacing='7px'>"
                      "<mlabeledtr><mtd/><mtd/></mlabeledtr></mtable></math>";
  g_autoptr (Call) whole = call_tool ("explain --box 1 -", table);
  g_autoptr (Call) label = call_tool ("explain --box 3 -", table);

  g_assert_nonnull (strstr (whole->output, "framespacing"));
  g_assert_nonnull (strstr (label->output, "Least space beside the label = 7"));
  g_assert_nonnull (strstr (label->output, "at the top"));
}

static void
test_wrong_calls (void)
{
  static const char *const calls[] = { "explain -", "explain --box 7 -", "explain --box 6 -",
                                       "explain --box 0 --formula 1 -" };

  for (guint i = 0; i < G_N_ELEMENTS (calls); i++)
    {
      g_autoptr (Call) call = call_tool (calls[i], FRACTION);

      g_assert_cmpint (call->status, ==, 2);
      g_assert_cmpstr (call->output, ==, "");
      g_assert_nonnull (strstr (call->messages, ": error: "));
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tool/explain/json-has-the-terms", test_json);
  g_test_add_func ("/tool/explain/text-marks-the-winner", test_text);
  g_test_add_func ("/tool/explain/frames-labels-and-alignment", test_table);
  g_test_add_func ("/tool/explain/wrong-calls", test_wrong_calls);

  return g_test_run ();
}
