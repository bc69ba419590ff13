#include "app/inspector/surd-wording.h"

#include <glib/gi18n.h>

#define MAX_TEXT_LENGTH 40 /* in characters */

/* These are the names of attributes, and so are not translated. */
static const struct
{
  SurdOperatorFlags flag;
  const char *name;
} operator_properties[] = {
  { SURD_OPERATOR_STRETCHY, "stretchy" }, { SURD_OPERATOR_SYMMETRIC, "symmetric" },
  { SURD_OPERATOR_LARGEOP, "largeop" },   { SURD_OPERATOR_MOVABLELIMITS, "movablelimits" },
  { SURD_OPERATOR_FENCE, "fence" },       { SURD_OPERATOR_SEPARATOR, "separator" },
};

const char *
surd_wording_for_name (const SurdNode *element)
{
  return element->parent != NULL ? surd_node_get_local_name (element) : _ ("fragment");
}

char *
surd_wording_for_element (const SurdNode *element)
{
  const char *text = element->n_children == 0 && element->text != NULL ? element->text : "";
  GString *description = g_string_new (surd_wording_for_name (element));

  while (g_ascii_isspace (*text))
    text++;
  if (*text != '\0')
    g_string_append (description, "  ");

  for (guint i = 0; *text != '\0' && i < MAX_TEXT_LENGTH; i++, text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);

      if (g_unichar_type (character) == G_UNICODE_FORMAT)
        g_string_append_printf (description, "U+%04X", character);
      else
        g_string_append_unichar (description, g_ascii_isspace (*text) ? ' ' : character);
    }
  return g_string_free (description, FALSE);
}

char *
surd_wording_for_core (const SurdNode *core)
{
  g_autoptr (GString) text = g_string_new (NULL);
  const char *characters;

  surd_node_append_text (core, text);
  characters = g_strstrip (text->str);
  if (g_utf8_strlen (characters, -1) == 1)
    return g_strdup_printf ("%s  U+%04X", characters, g_utf8_get_char (characters));
  return g_strdup (characters);
}

char *
surd_wording_for_properties (SurdOperatorFlags flags)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (operator_properties); i++)
    if (flags & operator_properties[i].flag)
      g_string_append_printf (names, "%s%s", names->len > 0 ? ", " : "",
                              operator_properties[i].name);
  return g_strdup (names->len > 0 ? names->str : C_ ("operator properties", "None"));
}
