/* The unit of indentation. */

#include <string.h>

#include "document/surd-lines.h"

/* A bar is the place that is asked about. */
static const struct
{
  const char *text;
  const char *unit;
  const char *unit_or_empty;
} cases[] = {
  { "|", "  ", "  " },
  { "|<a><b/></a>", "  ", "  " },
  { "|<a>\r\n\t<b/>\r\n</a>", "\t", "\t" },
  { "<a\n      b='c'>\n\n   <d/>\n</a>|", "   ", "   " },
  { "<a>\n\t<b>\n\t    <c/>\n\t    |<d/>\n\t</b>\n</a>", "    ", "    " },
  { "<a>\n |<b>\n <c/>\n </b>\n</a>", " ", "" },
  { "<a>\n |<b/>\n <c/>\n</a>", " ", " " },
  { "<a>\n |<b>\n </b>\n</a>", " ", " " },
};

static void
test_unit_is_the_nearest_step (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      gssize place = strchr (cases[i].text, '|') - cases[i].text;
      g_autoptr (GString) bytes = g_string_erase (g_string_new (cases[i].text), place, 1);
      g_autoptr (SurdText) text = surd_text_new (bytes->str, bytes->len);
      g_autofree char *unit = surd_text_dup_indent_unit (text, place, FALSE);
      g_autofree char *unit_or_empty = surd_dup_indent_unit (bytes->str, bytes->len, place, TRUE);

      g_assert_cmpstr (unit, ==, cases[i].unit);
      g_assert_cmpstr (unit_or_empty, ==, cases[i].unit_or_empty);
    }
}

static void
test_line_end (void)
{
  g_assert_cmpstr (surd_find_line_end ("a"), ==, "\n");
  g_assert_cmpstr (surd_find_line_end ("a\nb\r\nc\r\n"), ==, "\r\n");
  g_assert_cmpstr (surd_find_line_end ("a\r\nb\nc\n"), ==, "\n");
  g_assert_cmpstr (surd_find_line_end ("a\r\nb\rc\r"), ==, "\r");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/lines/unit-is-the-nearest-step", test_unit_is_the_nearest_step);
  g_test_add_func ("/document/lines/new-lines-end-as-most-do", test_line_end);

  return g_test_run ();
}
