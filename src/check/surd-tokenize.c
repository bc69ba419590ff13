#include "check/surd-tokenize.h"

#include <string.h>

#include "check/surd-lexemes.h"
#include "check/surd-shorthand.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-structures.h"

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
  g_autofree char *trimmed = g_strdelimit (g_strstrip (g_strdup (text)), "\t\r\n", ' ');
  gboolean is_shorthand = strchr (trimmed, '\\') != NULL || !is_prose (trimmed);
  g_autofree char *template =
      is_shorthand ? surd_shorthand_read (trimmed, as_one ? SURD_SHORTHAND_AS_ONE : 0) : NULL;
  g_autofree char *markup = template != NULL ? surd_template_empty_slots (template) : NULL;
  GString *prefixed;

  if (markup == NULL)
    return surd_markup_make_token (beside, "mtext", "", trimmed);

  prefixed = g_string_new (NULL);
  for (const char *p = markup; *p != '\0'; p++)
    {
      g_string_append_c (prefixed, *p);
      if (p[0] == '<' ? p[1] != '/' : p[0] == '/' && p[-1] == '<')
        g_string_append_len (prefixed, beside->name, surd_markup_get_prefix_length (beside));
    }

  return g_string_free (prefixed, FALSE);
}
