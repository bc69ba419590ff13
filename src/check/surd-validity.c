#include "config.h"

#include "check/surd-validity.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document/surd-markup.h"
#include "style/surd-color.h"
#include "style/surd-values.h"

static gboolean
is_length (const char *text)
{
  SurdStyle style = { surd_font_get_default (NULL), .reads_all_attributes = TRUE };
  SurdLength length;

  /* Browsers also take CSS's functions, such as calc(). */
  return style.font == NULL || strchr (text, '(') != NULL ||
         surd_parse_attribute_length (text, &style, &length);
}

static gboolean
is_padding (const char *text)
{
  static const char *const units[] = { "height", "depth", "width", "lspace" };
  g_autofree char *length = g_strstrip (g_strdup (text + (*text == '+' || *text == '-')));

  for (guint i = 0; i < G_N_ELEMENTS (units); i++)
    if (g_str_has_suffix (length, units[i]))
      length[strlen (length) - strlen (units[i])] = '\0';

  return is_length (length);
}

gboolean
surd_is_valid_item (const SurdAttributeRule *rule, const char *text)
{
  g_autofree char *lower = g_ascii_strdown (text, -1);
  const char *rest;
  SurdColor color;
  double number;
  int integer;

  if (rule->keywords != NULL && strchr (lower, ' ') == NULL &&
      surd_words_contain (rule->keywords, lower))
    return TRUE;

  switch (rule->type)
    {
    case SURD_VALUE_LENGTH:
      return is_length (text);
    case SURD_VALUE_PADDING:
      return is_padding (text);
    case SURD_VALUE_COLOR:
      return surd_color_parse (text, &color) || strchr (text, '(') != NULL ||
             g_str_equal (lower, "currentcolor");
    case SURD_VALUE_NUMBER:
      rest = surd_scan_number (text, &number);
      return rest != NULL && *rest == '\0';
    case SURD_VALUE_INTEGER:
    case SURD_VALUE_COUNT:
      return surd_parse_integer (text, &integer) &&
             (integer >= 0 || rule->type == SURD_VALUE_INTEGER);
    case SURD_VALUE_CHARACTER:
      return g_utf8_strlen (text, -1) == 1;
    case SURD_VALUE_TEXT:
      return TRUE;
    case SURD_VALUE_KEYWORDS:
    default:
      return FALSE;
    }
}

char *
surd_find_bad_item (const SurdAttributeRule *rule, const char *value)
{
  g_autofree char *trimmed = g_strstrip (g_strdup (value));
  g_auto (GStrv) items = NULL;

  if (!rule->is_list)
    return surd_is_valid_item (rule, trimmed) ? NULL : g_steal_pointer (&trimmed);

  /* The braces are those of groupalign. */
  items = g_strsplit_set (trimmed, " \t\r\n{}", -1);
  for (GStrv item = items; *item != NULL; item++)
    if (**item != '\0' && !surd_is_valid_item (rule, *item))
      return g_strdup (*item);

  return NULL;
}

char *
surd_describe_values (const SurdAttributeRule *rule)
{
  static const char *const types[] = {
    [SURD_VALUE_LENGTH] = N_ ("It takes a length, such as 0.5em or 2px."),
    /* xgettext:no-c-format */
    [SURD_VALUE_PADDING] = N_ ("It takes a length, such as 0.5em, +2px or 50%height."),
    [SURD_VALUE_COLOR] = N_ ("It takes a colour, such as red or #c01c28."),
    [SURD_VALUE_NUMBER] = N_ ("It takes a number."),
    [SURD_VALUE_INTEGER] = N_ ("It takes a whole number."),
    [SURD_VALUE_COUNT] = N_ ("It takes a whole number that is not negative."),
    [SURD_VALUE_CHARACTER] = N_ ("It takes one character."),
  };
  g_autoptr (GString) keywords = g_string_new (rule->keywords);

  if (rule->type != SURD_VALUE_KEYWORDS && !(rule->type == SURD_VALUE_INTEGER && rule->is_list))
    return g_strdup (_ (types[rule->type]));

  g_string_replace (keywords, " ", ", ", 0);

  return g_strdup_printf (_ ("Its values are: %s."), keywords->str);
}

gboolean
surd_attribute_is_open_ended (const char *name)
{
  return strchr (name, ':') != NULL || g_str_equal (name, "xmlns") ||
         g_str_has_prefix (name, "data-") || g_str_has_prefix (name, "aria-") ||
         g_str_has_prefix (name, "on");
}

const char *
surd_attribute_get_own_name (const SurdNode *node, const char *name)
{
  gsize n = surd_markup_get_prefix_length (node);

  return strncmp (name, node->name, n) == 0 ? name + n : name;
}
