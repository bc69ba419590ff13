#include "convert/surd-long-lines.h"

#include <string.h>

#include "document/surd-lines.h"

/* @part is repeated until the line is long. */
static char *
make_line (const char *before, const char *part, const char *after)
{
  GString *text = g_string_new (before);

  while (text->len < 2 * (gsize) SURD_LONG_LINE)
    g_string_append (text, part);
  return g_string_free (g_string_append (text, after), FALSE);
}

/* The text must come back by replacing each @broken with @whole. */
static void
assert_breaks (const char *text, const char *broken, const char *whole)
{
  g_autofree char *result = surd_break_long_lines (text, surd_find_line_end (text));
  g_autoptr (GString) joined = g_string_new (result);

  g_assert_true (surd_has_long_line (text));
  g_assert_false (surd_has_long_line (result));
  g_string_replace (joined, broken, whole, 0);
  g_assert_true (g_str_equal (joined->str, text));
}

static void
test_formula_breaks_between_tags (void)
{
  g_autofree char *text = make_line ("<m:math>", "<m:mi a='><'>x</m:mi><m:mspace/>", "</m:math>");

  assert_breaks (text, ">\n<m:", "><m:");
}

static void
test_line_ends_are_the_files_own (void)
{
  g_autofree char *text = make_line ("<!-- -->\r\n <math>", "<mi>x</mi>", "</math>\r\n");

  assert_breaks (text, ">\r\n<", "><");
}

static void
test_running_text_gains_no_space (void)
{
  g_autofree char *host = make_line ("<p>", "<i>a</i><b>b</b>", "</p>");
  g_autofree char *foreign = make_line ("<math><div>", "<p>a</p>", "</div></math>");

  assert_breaks (host, "\n>", ">");
  assert_breaks (foreign, "\n>", ">");
}

static void
test_html_breaks_before_blocks (void)
{
  g_autofree char *text = make_line ("<!DOCTYPE html><script>a<b</script>",
                                     "<P class=a>it's 1 < 2<br><math><mi>x</mi></math>", "");

  assert_breaks (text, "\n<P", "<P");
}

static void
test_slash_stays_with_a_bare_value (void)
{
  g_autofree char *text = make_line ("<p>", "a<img src=b/><i>c</i>", "</p>");
  g_autofree char *result = surd_break_long_lines (text, "\n");

  g_assert_false (surd_has_long_line (result));
  g_assert_null (strstr (result, "b/\n"));
  g_assert_null (strstr (result, "b\n/"));
}

static void
test_verbatim_text_is_left_whole (void)
{
  static const char *const wrappers[][2] = {
    { "<math><mtext>", "</mtext></math>" },
    { "<PRE>", "</PRE>" },
    { "<a xml:space='preserve'>", "</a>" },
    { "<script>'", "'</script>" },
    { "<![CDATA[>", "]]>" },
    { "<!-- >", "-->" },
    { "<?pi >", "?>" },
    { "<a b=\"", "\"/>" },
    { "<!DOCTYPE a [<!-- ' --><!ENTITY e ']>", "'>]>" },
    { "<a b='", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (wrappers); i++)
    {
      g_autofree char *part = make_line ("", "<p><mrow><mi>x</mi></mrow></p>", "");
      g_autofree char *text = g_strconcat (wrappers[i][0], part, wrappers[i][1], NULL);
      g_autofree char *result = surd_break_long_lines (text, "\n");

      g_assert_nonnull (strstr (result, part));
    }
}

static void
test_short_lines_are_left (void)
{
  g_autofree char *text = make_line ("", "<div><p>a</p><p>b</p></div>\r", "");
  g_autofree char *result = surd_break_long_lines (text, "\n");

  g_assert_false (surd_has_long_line (text));
  g_assert_true (g_str_equal (result, text));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/convert/long-lines/formula-breaks-between-tags",
                   test_formula_breaks_between_tags);
  g_test_add_func ("/convert/long-lines/line-ends-are-the-files-own",
                   test_line_ends_are_the_files_own);
  g_test_add_func ("/convert/long-lines/running-text-gains-no-space",
                   test_running_text_gains_no_space);
  g_test_add_func ("/convert/long-lines/html-breaks-before-blocks", test_html_breaks_before_blocks);
  g_test_add_func ("/convert/long-lines/verbatim-text-is-left-whole",
                   test_verbatim_text_is_left_whole);
  g_test_add_func ("/convert/long-lines/slash-stays-with-a-bare-value",
                   test_slash_stays_with_a_bare_value);
  g_test_add_func ("/convert/long-lines/short-lines-are-left", test_short_lines_are_left);

  return g_test_run ();
}
