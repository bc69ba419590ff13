#include "generator.h"

#include <string.h>

#define MAX_REPEATS 4

/* A rule's name to its alternatives. */
static GHashTable *
read_grammar (void)
{
  GHashTable *rules = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree char *text = NULL;
  g_auto (GStrv) lines = NULL;
  GPtrArray *alternatives = NULL;

  g_assert_true (g_file_get_contents (GRAMMAR_FILE, &text, NULL, NULL));
  lines = g_strsplit (text, "\n", -1);

  for (GStrv line = lines; *line != NULL; line++)
    {
      if (g_ascii_isalpha (**line))
        g_hash_table_insert (rules, g_strdup (*line), alternatives = g_ptr_array_new ());
      else if (**line == ' ')
        g_ptr_array_add (alternatives, g_strdup (g_strstrip (*line)));
    }

  return rules;
}

static void
expand (GRand *random, const char *rule, int depth, GString *out)
{
  static GHashTable *rules;
  GPtrArray *alternatives;

  if (rules == NULL)
    rules = read_grammar ();
  alternatives = g_hash_table_lookup (rules, rule);
  if (alternatives == NULL)
    g_error ("The grammar has no rule “%s”", rule);

  for (const char *p =
           alternatives
               ->pdata[depth > 0 ? g_rand_int_range (random, 0, (int) alternatives->len) : 0];
       *p != '\0'; p++)
    {
      if (*p == '\\')
        g_string_append_c (out, *++p == 'n' ? '\n' : ' ');
      else if (*p != '{')
        g_string_append_c (out, *p);
      else
        {
          g_autofree char *name = g_strndup (p + 1, strcspn (p + 1, "?*}"));
          char repeat = p[strlen (name) + 1];

          for (int n = repeat == '}'
                           ? 1
                           : g_rand_int_range (random, 0, 1 + (repeat == '*' ? MAX_REPEATS : 1));
               n > 0; n--)
            expand (random, name, depth - 1, out);
          p = strchr (p, '}');
        }
    }
}

char *
generate (GRand *random, const char *rule, int depth)
{
  GString *out = g_string_new (NULL);

  expand (random, rule, depth, out);

  return g_string_free (out, FALSE);
}

guint
count_seeds (guint usual)
{
  const char *asked = g_getenv ("SURD_TEST_SEEDS");

  return asked != NULL ? (guint) g_ascii_strtoull (asked, NULL, 10) : usual;
}
