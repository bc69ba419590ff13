#include <string.h>

#include "call.h"

/* A control sequence in its one-character form, a right-to-left override, and an isolate. */
#define CONTROLS                                                                                   \
  "\xC2\x9B"                                                                                       \
  "31m\xE2\x80\xAE\xE2\x81\xA7"

static void
assert_harmless (const char *printed)
{
  g_assert_false (g_regex_match_simple ("[\\x{1B}\\x{9B}\\x{202E}\\x{2067}]", printed, 0, 0));
}

static void
test_external_entities (void)
{
  static const char *const doctypes[] = {
    "<!DOCTYPE math SYSTEM 'outside.dtd'>",
    "<!DOCTYPE math [<!ENTITY e SYSTEM 'outside.xml'>]>",
    "<!DOCTYPE math [<!ENTITY % p SYSTEM 'outside.dtd'> %p;]>",
    "<!DOCTYPE math [<!ENTITY e '<mspace/>'>]>",
  };

  write_file ("outside.dtd", "<!ENTITY e '<mspace/>'>");
  write_file ("outside.xml", "<mspace/>");

  for (guint i = 0; i < G_N_ELEMENTS (doctypes); i++)
    {
      g_autofree char *text = g_strconcat (doctypes[i], "<math>&e;</math>", NULL);
      gboolean is_internal = strstr (text, "outside") == NULL;
      g_autoptr (Call) call = NULL;

      write_file ("in.mml", text);
      call = call_tool ("boxes in.mml", NULL);
      g_assert_nonnull (call_query (call, 0, "$.formulas[0].boxes[0]"));
      g_assert_cmpint (strstr (call->output, "mspace") != NULL, ==, is_internal);
    }
}

static void
test_terminal (void)
{
  static const char *const commands[] = { "boxes", "explain --box 1", "explain --json --box 1" };
  const char *name = "\033[2J" CONTROLS "\".mml";

  write_file (name, "<math><mi>" CONTROLS "</mi>&" CONTROLS ";</a" CONTROLS "></math>");

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autofree char *arguments = g_strdup_printf ("%s '%s'", commands[i], name);
      g_autoptr (Call) call = call_tool (arguments, NULL);

      g_assert_cmpint (call->status, ==, 1);
      g_assert_cmpstr (call->output, !=, "");
      assert_harmless (call->output);
      assert_harmless (call->messages);
      if (i == 0)
        g_assert_cmpstr (json_node_get_string (call_query (call, 0, "$.file")), ==, name);
    }
}

static void
test_svg (void)
{
  g_autoptr (Call) call = call_tool (
      "render --overlay -o out.svg -",
      "<math alttext='\"&gt;&lt;script/&gt;'><mtext href='javascript:x'>&lt;script/&gt;</mtext>"
      "<mtext><![CDATA[</svg><script/>]]></mtext><script>x</script></math>");
  g_autofree char *svg = read_file ("out.svg");

  g_assert_cmpint (call->status, ==, 0);
  g_assert_nonnull (strstr (svg, "<path"));
  g_assert_false (g_regex_match_simple ("<script|=\"javascript", svg, 0, 0));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/tool/untrusted/external-entities-are-not-read", test_external_entities);
  g_test_add_func ("/tool/untrusted/text-does-not-command-the-terminal", test_terminal);
  g_test_add_func ("/tool/untrusted/text-does-not-become-svg", test_svg);

  return g_test_run ();
}
