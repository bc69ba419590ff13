#include "paint/surd-linear-text.h"

#include <string.h>

#include "vocabulary/surd-alphabets.h"

#define MAX_CHARACTER_SIZE 4

/* Elements may write nothing, so the length of the text does not bound their number. */
#define VISITS_FOR_A_CHARACTER 16

static const struct
{
  const char *plain;
  const char *small; /* for each of the plain characters */
} levels[] = {
  [SURD_LEVEL_BELOW] = { "0123456789+−=()aeijkmnx", "₀₁₂₃₄₅₆₇₈₉₊₋₌₍₎ₐₑᵢⱼₖₘₙₓ" },
  [SURD_LEVEL_ABOVE] = { "0123456789+−=()ni′″‴∗*°†", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁼⁽⁾ⁿⁱ′″‴**°†" },
};

SurdLinearText
surd_linear_text_begin (guint max_length)
{
  return (SurdLinearText){ g_string_new (NULL), (gsize) max_length * MAX_CHARACTER_SIZE,
                           (guint64) max_length * VISITS_FOR_A_CHARACTER };
}

char *
surd_linear_text_finish (SurdLinearText *line, guint max_length)
{
  GString *text = line->string;
  glong length;

  surd_linear_text_trim_from (line, 0);
  length = g_utf8_strlen (text->str, -1);
  if (max_length > 0 && (line->is_cut || length > max_length))
    {
      const char *end = g_utf8_offset_to_pointer (text->str, MIN (length, max_length - 1));

      g_string_append (g_string_truncate (text, end - text->str), "…");
    }

  return g_string_free (max_length > 0 ? text : g_string_truncate (text, 0), FALSE);
}

gboolean
surd_linear_text_visit (SurdLinearText *line)
{
  line->is_cut |= line->string->len > line->room || line->visits_left == 0;
  if (line->is_cut)
    return FALSE;

  line->visits_left--;
  return TRUE;
}

gunichar
surd_linear_text_get_character_before (const SurdLinearText *line, gsize place)
{
  return place > 0 ? g_utf8_get_char (g_utf8_prev_char (line->string->str + place)) : 0;
}

void
surd_linear_text_add_space (SurdLinearText *line)
{
  gunichar last = surd_linear_text_get_character_before (line, line->string->len);

  if (last != 0 && last != ' ')
    g_string_append_c (line->string, ' ');
}

void
surd_linear_text_add (SurdLinearText *line, const char *characters, int variant)
{
  for (const char *p = characters; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);

      if (line->string->len > line->room)
        return;
      if (g_unichar_isspace (character))
        surd_linear_text_add_space (line);
      else if (!g_unichar_iscntrl (character) && character != 0xFFFE && character != 0xFFFF)
        g_string_append_unichar (line->string,
                                 variant > SURD_VARIANT_NORMAL && variant != SURD_VARIANT_ITALIC
                                     ? surd_variant_apply (variant, character)
                                     : character);
    }
}

void
surd_linear_text_trim_from (SurdLinearText *line, gsize start)
{
  GString *text = line->string;

  while (text->len > start && text->str[text->len - 1] == ' ')
    g_string_truncate (text, text->len - 1);
  g_string_erase (text, (gssize) start, (gssize) strspn (text->str + start, " "));
}

void
surd_linear_text_parenthesize_from (SurdLinearText *line, gsize start)
{
  g_string_insert_c (line->string, (gssize) start, '(');
  g_string_append_c (line->string, ')');
}

SurdGrip
surd_linear_text_tighten (SurdLinearText *line, gsize start, SurdGrip grip, SurdGrip loosest)
{
  surd_linear_text_trim_from (line, start);
  if (grip <= loosest)
    return grip;

  surd_linear_text_parenthesize_from (line, start);

  return SURD_GRIP_ATOM;
}

gboolean
surd_linear_text_would_fuse (const SurdLinearText *line, gsize seam, SurdGrip left, SurdGrip right)
{
  gunichar before = surd_linear_text_get_character_before (line, seam);
  gunichar after = g_utf8_get_char (line->string->str + seam);

  if (before == ' ' || after == ' ')
    return FALSE;
  if (left == SURD_GRIP_OPEN)
    return !g_unichar_ispunct (after) || after == '(';
  if (left == SURD_GRIP_WORD)
    return g_unichar_isalnum (after) || after == U'√';

  return (right == SURD_GRIP_WORD && !g_unichar_ispunct (before) && before != U'−') ||
         (g_unichar_isalnum (before) && g_ascii_isdigit (after < 0x80 ? after : 0));
}

gboolean
surd_linear_text_is_bracketed_from (const SurdLinearText *line, gsize start)
{
  const char *text = line->string->str + start;
  int depth = 0;

  for (const char *p = text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);
      GUnicodeType type = g_unichar_type (character);

      if ((character == '|' || character == U'‖') && character == g_utf8_get_char (text))
        depth += p == text ? 1 : -1;
      else
        depth += (type == G_UNICODE_OPEN_PUNCTUATION) - (type == G_UNICODE_CLOSE_PUNCTUATION);
      if (depth <= 0)
        return p != text && *g_utf8_next_char (p) == '\0';
    }

  return FALSE;
}

gboolean
surd_linear_text_shrink_from (SurdLinearText *line, gsize start, SurdScriptLevel level)
{
  g_autoptr (GString) small = g_string_new (NULL);

  for (const char *p = line->string->str + start; *p != '\0'; p = g_utf8_next_char (p))
    {
      const char *found = g_utf8_strchr (levels[level].plain, -1, g_utf8_get_char (p));

      if (found != NULL)
        g_string_append_unichar (
            small,
            g_utf8_get_char (g_utf8_offset_to_pointer (
                levels[level].small, g_utf8_pointer_to_offset (levels[level].plain, found))));
      else if (*p != ' ')
        return FALSE;
    }

  g_string_append (g_string_truncate (line->string, start), small->str);

  return TRUE;
}
