#include "app/inspector/surd-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/model/surd-settings.h"

#define MAX_TEXT_LENGTH 40     /* in characters */
#define MIN_UNBROKEN_LENGTH 16 /* of a constant's name */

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
  /* Translators: stands for the name of the root, in markup that has no math element. */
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

char *
surd_wording_for_link (const SurdNode *element)
{
  g_autofree char *description = surd_wording_for_element (element);
  g_auto (GStrv) parts = g_strsplit (description, "  ", 2);

  if (parts[1] == NULL)
    return g_steal_pointer (&description);
  /* Translators: an element's name and its text, with a no-break space between them. */
  return g_strdup_printf (_ ("%1$s\u00A0“%2$s”"), parts[0], g_strchomp (parts[1]));
}

gboolean
surd_wording_is_in_ems (void)
{
  g_autofree char *unit = g_settings_get_string (surd_settings_get (), "unit");

  return g_str_equal (unit, "em");
}

char *
surd_wording_for_bare_length (double pixels, double font_size)
{
  double ems = font_size > 0 ? pixels / font_size : 0;

  /* Adding zero turns the negative zero that rounding may give into a plain one. */
  if (surd_wording_is_in_ems ())
    return g_strdup_printf ("%.3f", round (ems * 1000) / 1000 + 0.0);
  return g_strdup_printf ("%.2f", round (pixels * 100) / 100 + 0.0);
}

char *
surd_wording_for_length (double pixels, double font_size)
{
  g_autofree char *number = surd_wording_for_bare_length (pixels, font_size);

  return g_strdup_printf (surd_wording_is_in_ems () ? _ ("%s\u00A0em") : _ ("%s\u00A0px"), number);
}

char *
surd_wording_for_percentage (double fraction)
{
  return g_strdup_printf (_ ("%.4g%%"), fraction * 100);
}

char *
surd_wording_for_value (double value, SurdUnit unit, double font_size)
{
  if (unit == SURD_UNIT_PIXELS)
    return surd_wording_for_length (value, font_size);
  return unit == SURD_UNIT_NUMBER ? g_strdup_printf ("%g", value) : NULL;
}

char *
surd_wording_for_step (const SurdStep *step, double font_size)
{
  if (step->unit == SURD_UNIT_FONT_SIZE)
    return g_strdup_printf (_ ("%.4g px"), step->value);
  return surd_wording_for_value (step->value, step->unit, font_size);
}

char *
surd_wording_to_markup (const char *text)
{
  g_autoptr (GString) breakable = g_string_new (NULL);

  for (guint run = 0; *text != '\0'; text++)
    {
      run = g_ascii_isalpha (*text) ? run + 1 : 0;
      if (run > MIN_UNBROKEN_LENGTH && g_ascii_isupper (*text))
        g_string_append (breakable, "\u200B");
      g_string_append_c (breakable, *text);
    }
  return g_markup_printf_escaped ("<span insert_hyphens=\"false\">%s</span>", breakable->str);
}
