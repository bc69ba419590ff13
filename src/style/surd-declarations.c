#include "style/surd-declarations.h"

#include <string.h>

#include "style/surd-values.h"
#include "vocabulary/surd-unicode.h"

/* The length of @text up to the first of @stops that is outside brackets and quotation marks. */
static gsize
span_until (const char *text, const char *stops)
{
  const char *p = text;
  char quote = '\0';
  int depth = 0;

  for (; *p != '\0' && (quote != '\0' || depth > 0 || strchr (stops, *p) == NULL); p++)
    {
      if (quote != '\0')
        quote = (char) (*p == quote ? '\0' : quote);
      else if (*p == '"' || *p == '\'')
        quote = *p;
      else
        depth += (*p == '(') - (*p == ')' && depth > 0);
    }

  return p - text;
}

static void
blank_comments (char *text)
{
  while ((text = strstr (text, "/*")) != NULL)
    {
      const char *closer = strstr (text + 2, "*/");

      memset (text, ' ', closer != NULL ? (gsize) (closer + 2 - text) : strlen (text));
    }
}

void
surd_declarations_init (SurdDeclarations *declarations, const char *style_attribute)
{
  guint n_ordinary = 0;
  char *next;

  declarations->list = g_array_new (FALSE, FALSE, sizeof (SurdDeclaration));
  declarations->storage = next = g_strdup (style_attribute);
  blank_comments (next);

  while (*next != '\0')
    {
      char *property = next;
      char *end = next + span_until (next, ";");
      char *value;
      char *bang;
      gboolean important;
      SurdDeclaration declaration;

      next = end + (*end == ';');
      *end = '\0';
      value = strchr (property, ':');
      if (value == NULL)
        continue;

      *value++ = '\0';
      bang = strrchr (value, '!');
      important = bang != NULL && surd_value_is (bang + 1, "important");
      if (important)
        *bang = '\0';
      for (char *p = property; *p != '\0'; p++)
        *p = g_ascii_tolower (*p);

      declaration =
          (SurdDeclaration){ g_strstrip (property),
                             g_strstrip (value),
                             { property - declarations->storage, next - declarations->storage } };
      g_array_insert_val (declarations->list, important ? declarations->list->len : n_ordinary++,
                          declaration);
    }
}

void
surd_declarations_clear (SurdDeclarations *declarations)
{
  g_clear_pointer (&declarations->list, g_array_unref);
  g_clear_pointer (&declarations->storage, g_free);
}

GStrv
surd_split_value (const char *value)
{
  GPtrArray *parts = g_ptr_array_new ();

  while (*(value += strspn (value, SURD_WHITE_SPACE)) != '\0')
    {
      gsize length = span_until (value, SURD_WHITE_SPACE);

      g_ptr_array_add (parts, g_strndup (value, length));
      value += length;
    }
  g_ptr_array_add (parts, NULL);

  return (GStrv) g_ptr_array_free (parts, FALSE);
}

void
surd_css_append_string (GString *css, const char *text)
{
  g_string_append_c (css, '"');
  for (const char *p = text; *p != '\0'; p++)
    if (g_ascii_iscntrl (*p) || strchr ("\"\\<", *p) != NULL)
      g_string_append_printf (css, "\\%x ", (guint) *p);
    else
      g_string_append_c (css, *p);
  g_string_append_c (css, '"');
}
