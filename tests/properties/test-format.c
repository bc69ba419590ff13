/* Formatting changes nothing but white space, never the boxes, and nothing the second time. */

#include "convert/surd-format.h"
#include "generator.h"
#include "session.h"

static char *
remove_space (const char *text)
{
  GString *rest = g_string_new (NULL);

  for (; *text != '\0'; text++)
    if (!g_ascii_isspace (*text))
      g_string_append_c (rest, *text);

  return g_string_free (rest, FALSE);
}

static void
check_laws (const char *text, const char *formatted)
{
  g_autoptr (Session) session = session_new (text);
  g_autofree char *again = surd_format_text (formatted);
  g_autofree char *before = remove_space (text);
  g_autofree char *after = remove_space (formatted);

  g_assert_cmpstr (after, ==, before);
  g_assert_cmpstr (again, ==, formatted);
  session_compare_with (session, formatted);
}

static void
test_laws (void)
{
  guint n_seeds = count_seeds (300);
  guint n_changed = 0;

  for (guint seed = 0; seed < n_seeds; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate (random, "document", 10);
      g_autofree char *formatted = surd_format_text (text);

      if (formatted == NULL)
        continue;

      check_laws (text, formatted);
      n_changed += !g_str_equal (text, formatted);
    }

  g_assert_cmpuint (n_changed, >, n_seeds / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/properties/format/same-boxes-and-idempotent", test_laws);

  return g_test_run ();
}
