#include "check/surd-tokenize.h"

#include <string.h>

#include "check/surd-words.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-schema.h"

static const char function_names[] =
    "arccos arccot arcsin arctan cos cosh cot coth csc deg det dim exp gcd inf ker lcm lim ln log "
    "max min mod sec sgn sin sinh sup tan tanh";

gsize
surd_measure_function_name (const char *text)
{
  char name[sizeof "arccos"];

  g_strlcpy (name, text, sizeof name);
  for (gsize length = strlen (name); length > 1; name[--length] = '\0')
    if (strchr (name, ' ') == NULL && surd_words_contain (function_names, name))
      return length;

  return 0;
}

static const char *
skip_number (const char *p)
{
  while (g_ascii_isdigit (*p) || (*p == '.' && g_ascii_isdigit (p[1])))
    p++;

  return p;
}

const char *
surd_skip_token (const char *text, const char **name)
{
  gunichar c = g_utf8_get_char (text);

  if (skip_number (text) > text)
    {
      *name = "mn";
      return skip_number (text);
    }

  *name = g_unichar_isalpha (c) || surd_character_is_in (c, "∞∅") ? "mi"
          : g_unichar_isspace (c)                                 ? "mtext"
                                                                  : "mo";

  return MAX (g_utf8_next_char (text), text + surd_measure_function_name (text));
}

/* Whether it has a run of three letters or more that is no function's name. */
static gboolean
is_prose (const char *text)
{
  guint n_letters = 0;

  for (const char *p = text; *p != '\0' && n_letters < 3;)
    {
      gsize name = n_letters == 0 ? surd_measure_function_name (p) : 0;

      n_letters = name == 0 && g_unichar_isalpha (g_utf8_get_char (p)) ? n_letters + 1 : 0;
      p = name > 0 ? p + name : g_utf8_next_char (p);
    }

  return n_letters >= 3;
}

char *
surd_tokenize (const SurdNode *beside, const char *text, gboolean as_one)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (text));
  g_autoptr (GString) markup = g_string_new (NULL);
  int n = surd_markup_get_prefix_length (beside);
  guint n_tokens = 0;

  if (is_prose (trimmed))
    return surd_markup_make_token (beside, "mtext", "", g_strdelimit (trimmed, "\t\r\n", ' '));

  for (const char *p = trimmed, *end; *p != '\0'; p = end)
    {
      g_autofree char *characters = NULL;
      g_autofree char *token = NULL;
      const char *name;

      end = surd_skip_token (p, &name);
      if (g_ascii_isspace (*p))
        continue;

      characters = *p == '-' ? g_strdup ("−") : g_strndup (p, end - p);
      token = surd_markup_make_token (beside, name, "", characters);
      g_string_append (markup, token);
      n_tokens++;
    }

  if (as_one && n_tokens > 1)
    return g_strdup_printf ("<%.*smrow>%s</%.*smrow>", n, beside->name, markup->str, n,
                            beside->name);

  return g_string_free (g_steal_pointer (&markup), FALSE);
}
