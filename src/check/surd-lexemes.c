#include "check/surd-lexemes.h"

#include <string.h>

#include "check/surd-words.h"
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
