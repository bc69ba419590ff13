#include "app/model/surd-comment.h"

#define LINE_LENGTH 45 /* in characters, after the indent */
#define INDENT "     "

static void
append_wrapped (GString *comment, const char *paragraph)
{
  g_auto (GStrv) words = g_strsplit (paragraph, " ", -1);
  glong column = 0;

  for (guint i = 0; words[i] != NULL; i++)
    {
      glong length = g_utf8_strlen (words[i], -1);
      gboolean fits = column + length <= LINE_LENGTH;

      if (i > 0)
        g_string_append (comment, fits ? " " : "\n" INDENT);
      g_string_append (comment, words[i]);
      column = (fits ? column : 0) + length + 1;
    }
}

char *
surd_comment_from_prose (const char *prose, gboolean breaks_lines)
{
  g_auto (GStrv) paragraphs = g_strsplit (prose, "\n", -1);
  GString *comment = g_string_new (NULL);

  for (guint i = 0; paragraphs[i] != NULL; i++)
    {
      if (i > 0)
        g_string_append (comment, breaks_lines && *paragraphs[i] != '\0' ? "\n" INDENT : "\n");
      if (breaks_lines)
        append_wrapped (comment, paragraphs[i]);
      else
        g_string_append (comment, paragraphs[i]);
    }

  /* XML allows no "--" within a comment. */
  g_string_replace (comment, "--", "–", 0);
  g_string_prepend (comment, "<!-- ");
  g_string_append (comment, " -->\n");

  return g_string_free (comment, FALSE);
}
