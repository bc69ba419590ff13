#include "expand/surd-number.h"

#include <string.h>

#define DIGITS "0123456789"

static void
set_part (SurdNumber *number, guint index, const char *text)
{
  g_autofree char *copy = g_strstrip (g_strdup (text != NULL ? text : ""));

  number->is_negative[index] = *copy == '-' || g_str_has_prefix (copy, "−");
  g_free (number->parts[index]);
  number->parts[index] =
      g_strchug (g_strdup (number->is_negative[index] ? g_utf8_next_char (copy) : copy));
}

/* Such as 6.02e23. */
static void
split_exponent (SurdNumber *number)
{
  char *mark = number->parts[0] + strspn (number->parts[0], DIGITS ".");
  const char *digits;

  if (mark == number->parts[0] || g_ascii_tolower (*mark) != 'e')
    return;

  digits = mark + 1 + (mark[1] == '-' || mark[1] == '+');
  if (*digits == '\0' || digits[strspn (digits, DIGITS)] != '\0')
    return;

  while (digits[0] == '0' && digits[1] != '\0')
    digits++;
  set_part (number, 1, digits);
  number->is_negative[1] = mark[1] == '-';
  number->notation = SURD_NOTATION_SCIENTIFIC;
  *mark = '\0';
}

static SurdNotation
find_pair_notation (const char *type)
{
  if (g_strcmp0 (type, "rational") == 0)
    return SURD_NOTATION_FRACTION;
  if (g_strcmp0 (type, "complex-polar") == 0)
    return SURD_NOTATION_POLAR;
  if (g_strcmp0 (type, "e-notation") == 0)
    return SURD_NOTATION_SCIENTIFIC;

  return type != NULL && g_str_has_prefix (type, "complex") ? SURD_NOTATION_CARTESIAN
                                                            : SURD_NOTATION_NUMBER;
}

/* MathML 1 wrote π and its like as numbers of no type. */
static gboolean
is_letter (const char *text)
{
  gunichar first = g_utf8_get_char (text);

  return (g_unichar_isalpha (first) || first == U'∞') && *g_utf8_next_char (text) == '\0';
}

void
surd_number_read (SurdNumber *number, const SurdNode *cn)
{
  const char *type = surd_node_get_named (cn, "type");
  const char *base = surd_node_get_named (cn, "base");

  *number = (SurdNumber){ SURD_NOTATION_NUMBER, .base = g_strcmp0 (base, "10") != 0 ? base : NULL };
  for (guint i = 0; i < cn->n_children; i++)
    if (!g_str_equal (surd_node_get_local_name (cn->children[i]), "sep"))
      number->has_markup = TRUE;

  set_part (number, 0, number->has_markup ? NULL : cn->text);
  if (number->has_markup)
    return;

  if (cn->n_children > 0)
    {
      set_part (number, 1, cn->children[0]->tail);
      number->notation = find_pair_notation (type);
      number->is_invalid = cn->n_children > 1 || number->notation == SURD_NOTATION_NUMBER;
    }
  else if (g_strcmp0 (type, "constant") == 0 ||
           (number->base == NULL && is_letter (number->parts[0])))
    number->notation = SURD_NOTATION_CONSTANT;
  else if (g_strcmp0 (type, "hexdouble") == 0)
    number->base = "16";
  else if (number->base == NULL)
    split_exponent (number);
}

void
surd_number_clear (SurdNumber *number)
{
  g_free (number->parts[0]);
  g_free (number->parts[1]);
}
