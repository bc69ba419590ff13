#include "call.h"

#define PROLOG "<?xml version='1.0' encoding='ISO-8859-1'?>\r\n"
#define BROKEN "<math><mrow><mi>x</mi></math>"

static void
test_filter (void)
{
  g_autoptr (Call) call = call_tool ("format -", "<math><mi>x</mi></math>");

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (call->output, ==, "<math>\n  <mi>x</mi>\n</math>");
  g_assert_cmpstr (call->messages, ==, "");
}

static void
test_ill_formed (void)
{
  g_autoptr (Call) call = call_tool ("format -", BROKEN);

  g_assert_cmpint (call->status, ==, 1);
  g_assert_cmpstr (call->output, ==, BROKEN);
  g_assert_true (g_pattern_match_simple ("-:1:*: error: *left as it is*", call->messages));
}

static void
test_in_place (void)
{
  g_autoptr (Call) call = NULL;
  g_autofree char *broken = NULL;
  g_autofree char *sound = NULL;

  write_file ("broken.mml", BROKEN);
  write_file ("sound.mml", PROLOG "<math><mi>\xE9</mi></math>");
  call = call_tool ("format --in-place broken.mml missing.mml sound.mml", NULL);
  broken = read_file ("broken.mml");
  sound = read_file ("sound.mml");

  g_assert_cmpint (call->status, ==, 2);
  g_assert_cmpstr (call->output, ==, "");
  g_assert_cmpstr (broken, ==, BROKEN);
  g_assert_cmpstr (sound, ==, PROLOG "<math>\r\n  <mi>\xE9</mi>\r\n</math>");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tool/format/is-a-filter", test_filter);
  g_test_add_func ("/tool/format/passes-on-ill-formed-text", test_ill_formed);
  g_test_add_func ("/tool/format/keeps-encoding-and-goes-on-after-bad-files", test_in_place);

  return g_test_run ();
}
