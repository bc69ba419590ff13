#include "vocabulary/surd-operators.h"

#include <stdlib.h>

#include "surd-operators-table.h"

#define COMBINING_LONG_SOLIDUS_OVERLAY 0x0338
#define COMBINING_LONG_VERTICAL_LINE_OVERLAY 0x20D2

/* Keyboards have the first, or computer algebra writes it; a typesetter would use the second. */
static const char *const typed_forms[][2] = {
  { "-", "−" },  { "*", "∗" },   { "'", "′" },   { "’", "′" },  { "''", "″" },
  { "′′", "″" }, { "'''", "‴" }, { "′′′", "‴" }, { "||", "‖" }, { "ⅅ", "𝐷" },
  { "ⅆ", "𝑑" },  { "ⅇ", "𝑒" },   { "ⅈ", "𝑖" },   { "ⅉ", "𝑗" },
};

static int
compare_characters (const void *a, const void *b)
{
  return (int) *(const gunichar *) a - (int) *(const gunichar *) b;
}

static int
compare_entries (const void *a, const void *b)
{
  const SurdOperatorEntry *x = a;
  const SurdOperatorEntry *y = b;

  for (guint i = 0; i < G_N_ELEMENTS (x->characters); i++)
    if (x->characters[i] != y->characters[i])
      return compare_characters (&x->characters[i], &y->characters[i]);

  return (int) x->form - (int) y->form;
}

const SurdOperatorEntry *
surd_operator_lookup (const char *text, SurdForm form)
{
  SurdOperatorEntry key = { .form = form };

  for (guint i = 0; i < G_N_ELEMENTS (key.characters) && *text != '\0'; i++)
    {
      key.characters[i] = g_utf8_get_char (text);
      text = g_utf8_next_char (text);
    }
  if (*text != '\0')
    return NULL;

  /* A negated operator behaves as the plain one. */
  if (key.characters[1] == COMBINING_LONG_SOLIDUS_OVERLAY ||
      key.characters[1] == COMBINING_LONG_VERTICAL_LINE_OVERLAY)
    key.characters[1] = 0;

  return bsearch (&key, entries, G_N_ELEMENTS (entries), sizeof key, compare_entries);
}

const char *
surd_operator_get_typeset_form (const char *text)
{
  for (guint i = 0; i < G_N_ELEMENTS (typed_forms); i++)
    if (text[0] == typed_forms[i][0][0] && g_str_equal (text, typed_forms[i][0]))
      return typed_forms[i][1];

  return text;
}

gboolean
surd_character_stretches_inline (gunichar character)
{
  return bsearch (&character, inline_characters, G_N_ELEMENTS (inline_characters), sizeof character,
                  compare_characters) != NULL;
}

const char *
surd_form_get_name (SurdForm form)
{
  static const char *const names[] = { "infix", "prefix", "postfix" };

  return names[form];
}
