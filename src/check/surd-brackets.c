#include "check/surd-brackets.h"

#include "check/surd-words.h"

#define BARS "|‖"

gboolean
surd_is_opening_bracket (const char *text)
{
  return surd_character_is_in (g_utf8_get_char (text), SURD_OPENING_BRACKETS BARS);
}

/* A bar that follows an operator, as the second does in |a−|b||, opens another pair. */
static const char *
find_closing_bar (const char *open, const char *end)
{
  gunichar bar = g_utf8_get_char (open);
  gunichar last = '(';
  int n_brackets = 0;
  int n_bars = 1;

  for (const char *p = g_utf8_next_char (open); p < end && n_brackets >= 0;
       p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);

      if (character == bar && n_brackets == 0)
        {
          gboolean opens = surd_character_is_in (last, "(+-*/=,^_");

          n_bars += opens ? 1 : -1;
          if (n_bars == 0)
            return p;
          character = opens ? '(' : ')';
        }
      else
        n_brackets += surd_character_is_in (character, SURD_OPENING_BRACKETS) -
                      surd_character_is_in (character, SURD_CLOSING_BRACKETS);

      if (character != ' ')
        last = character;
    }

  return NULL;
}

const char *
surd_find_closing_bracket (const char *open, const char *end)
{
  int depth = 0;

  if (surd_character_is_in (g_utf8_get_char (open), BARS))
    return find_closing_bar (open, end);

  for (const char *p = open; p < end; p = g_utf8_next_char (p))
    {
      depth += surd_character_is_in (g_utf8_get_char (p), SURD_OPENING_BRACKETS) -
               surd_character_is_in (g_utf8_get_char (p), SURD_CLOSING_BRACKETS);
      if (depth == 0)
        return p;
    }

  return NULL;
}
