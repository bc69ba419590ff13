#include <string.h>

#include "document/surd-text.h"

static void
assert_place (SurdText *text, const GString *model, gsize character)
{
  gsize byte = g_utf8_offset_to_pointer (model->str, (glong) character) - model->str;
  gsize line = 1;
  gsize line_start = 0;

  for (gsize i = 0; i < byte; i++)
    if (model->str[i] == '\n' || (model->str[i] == '\r' && model->str[i + 1] != '\n'))
      {
        line++;
        line_start = i + 1;
      }

  g_assert_cmpuint (surd_text_locate_character (text, character).byte, ==, byte);
  g_assert_cmpuint (surd_text_locate_byte (text, byte).character, ==, character);
  g_assert_cmpuint (surd_text_locate_byte (text, byte).line, ==, line);
  g_assert_cmpuint (surd_text_get_column (text, byte), ==,
                    g_utf8_strlen (model->str + line_start, byte - line_start) + 1);
}

static void
test_follows_a_plain_string (void)
{
  static const char *const pieces[] = { "",   "a",    "é", "𝑥",  "\n",
                                        "\r", "\r\n", "-", "--", "<mi>x</mi>" };
  static const char needle[] = "--";
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) model = g_string_new ("");
  g_autoptr (SurdText) text = surd_text_new ("", 0);

  for (guint i = 0; i < 3000; i++)
    {
      int length = (int) g_utf8_strlen (model->str, -1);
      int first = g_rand_int_range (random, 0, length + 1);
      int count = g_rand_int_range (random, 0, MIN (length - first, 2) + 1);
      const char *piece = pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))];
      SurdRange range = { g_utf8_offset_to_pointer (model->str, first) - model->str,
                          g_utf8_offset_to_pointer (model->str, first + count) - model->str };
      gsize from;
      const char *found;

      surd_text_replace (text, range, piece, strlen (piece));
      g_string_insert (g_string_erase (model, range.start, range.end - range.start), range.start,
                       piece);
      assert_place (text, model,
                    g_rand_int_range (random, 0, (int) g_utf8_strlen (model->str, -1) + 1));

      from = i % 2 == 0 ? range.start : (gsize) g_rand_int_range (random, 0, (int) model->len + 1);
      found = strstr (model->str + from, needle);
      g_assert_cmpint (surd_text_find (text, needle, from), ==,
                       found != NULL ? found - model->str : -1);
      g_assert_cmpmem (surd_text_peek (text, (SurdRange){ from, model->len }), model->len - from,
                       model->str + from, model->len - from);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/document/text/follows-a-plain-string", test_follows_a_plain_string);

  return g_test_run ();
}
