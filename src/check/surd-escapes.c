/* escaped-markup: a formula whose tags have been turned into text. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "document/surd-tag.h"

/* A way of hiding markup from an HTML editor: pairs of what is written and what it stands for. The
 * first two are for "<" and ">", and the last is for "&". */
#define N_ESCAPES 5
typedef const char *const Escapes[N_ESCAPES][2];

static Escapes wiris_escapes = { { "«", "<" },
                                 { "»", ">" },
                                 { "¨", "\"" },
                                 { "`", "'" },
                                 { "§", "&" } };
static Escapes xml_escapes = { { "&lt;", "<" },
                               { "&gt;", ">" },
                               { "&quot;", "\"" },
                               { "&apos;", "'" },
                               { "&amp;", "&" } };

/* Whether @place is in a tag, a comment, or an element that quotes markup on purpose. */
static gboolean
is_quoted (const char *text, gsize place)
{
  static const char *const quoting[] = { "annotation", "code",   "pre",      "programlisting",
                                         "samp",       "script", "textarea", "tt" };
  const char *opener = memrchr (text, '<', place);
  SurdTag tag;

  if (opener == NULL)
    return FALSE;
  if (!surd_tag_begin (&tag, opener, text + place - opener))
    return memchr (opener, '>', text + place - opener) == NULL;

  return !surd_tag_finish (&tag) ||
         (!tag.is_end && surd_tag_is_among (&tag, quoting, G_N_ELEMENTS (quoting)));
}

static void
flag_escaped (SurdCheck *check, SurdRange range, Escapes escapes)
{
  g_autoptr (GString) markup =
      g_string_new_len (check->text + range.start, (gssize) (range.end - range.start));
  g_autoptr (SurdDocument) result = NULL;
  SurdProblem *problem = surd_flag (
      check, SURD_CODE_ESCAPED_MARKUP, range,
      _ ("This formula has “%s” where its tags need “<”, so a reader sees the markup and "
         "no formula."),
      escapes[0][0]);

  if (problem == NULL)
    return;

  for (guint i = 0; i < N_ESCAPES; i++)
    g_string_replace (markup, escapes[i][0], escapes[i][1], 0);

  result = surd_document_new (markup->str, markup->len);
  if (surd_document_get_n_faults (result) == 0)
    surd_patch_replace (surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Restore the markup")),
                        range, markup->str);
}

static void
find_escaped (SurdCheck *check, gsize length, Escapes escapes)
{
  const char *opener = escapes[0][0];
  const char *end = check->text + length;

  for (const char *p = check->text; (p = memmem (p, end - p, opener, strlen (opener))) != NULL;)
    {
      const char *start = p;
      const char *name = p += strlen (opener);
      g_autofree char *closer = NULL;
      const char *next_tag;
      const char *found;

      while (p < end && (g_ascii_isalnum (*p) || *p == ':'))
        p++;
      if (p - name < 4 || memcmp (p - 4, "math", 4) != 0 || (p - name > 4 && p[-5] != ':'))
        continue;

      closer = g_strdup_printf ("%s/%.*s", opener, (int) (p - name), name);
      next_tag = memchr (p, '<', end - p);
      next_tag = next_tag != NULL ? next_tag : end;
      found = memmem (p, next_tag - p, closer, strlen (closer));
      p = found != NULL ? found + strlen (closer) : next_tag;
      if (found == NULL || is_quoted (check->text, start - check->text))
        continue;

      /* Many escapers leave ">" as it is. */
      p += MIN ((gsize) (end - p), p < end && *p == '>' ? 1 : strlen (escapes[1][0]));
      while (p < end && (*p & 0xC0) == 0x80)
        p++;
      flag_escaped (check, (SurdRange){ start - check->text, p - check->text }, escapes);
    }
}

void
surd_check_escapes (SurdCheck *check, const SurdNode *root)
{
  find_escaped (check, root->length, wiris_escapes);
  find_escaped (check, root->length, xml_escapes);
}
