#include "config.h"

#include "convert/surd-tex-delimiters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "convert/surd-pandoc.h"

#define MAX_QUOTATION 24 /* characters */

typedef struct
{
  const char *open;
  const char *close;
  gboolean is_inline;
  gboolean is_kept; /* it also lays out what it holds */
} Delimiters;

#define WRAPPER(name, is_inline)                                                                   \
  {                                                                                                \
    "\\begin{" name "}", "\\end{" name "}", is_inline                                              \
  }
#define ALIGNMENT(name)                                                                            \
  { "\\begin{" name "}", "\\end{" name "}", FALSE, TRUE },                                         \
  {                                                                                                \
    "\\begin{" name "*}", "\\end{" name "*}", FALSE, TRUE                                          \
  }

static const Delimiters delimiters[] = {
  { "$$", "$$" },
  { "$", "$", TRUE },
  { "\\[", "\\]" },
  { "\\(", "\\)", TRUE },
  WRAPPER ("math", TRUE),
  WRAPPER ("displaymath", FALSE),
  WRAPPER ("equation", FALSE),
  WRAPPER ("equation*", FALSE),
  ALIGNMENT ("align"),
  ALIGNMENT ("alignat"),
  ALIGNMENT ("eqnarray"),
  ALIGNMENT ("flalign"),
  ALIGNMENT ("gather"),
  ALIGNMENT ("multline"),
};

/* With how many groups in braces follow the name that is defined. */
static const struct
{
  const char *command;
  guint n_groups;
} definitions[] = {
  { "\\DeclareMathOperator", 1 }, { "\\def", 1 },
  { "\\newcommand", 1 },          { "\\newenvironment", 2 },
  { "\\providecommand", 1 },      { "\\renewcommand", 1 },
};

/* Past one character, control sequence or comment. */
static const char *
skip_token (const char *p)
{
  if (*p == '%')
    return p + strcspn (p, "\r\n");
  if (*p != '\\' || p[1] == '\0')
    return *p != '\0' ? p + 1 : p;
  if (!g_ascii_isalpha (*++p))
    return p + 1;
  while (g_ascii_isalpha (*p))
    p++;

  return p;
}

/* Past one token, or a group in braces. */
static const char *
skip_item (const char *p)
{
  gssize depth = 0;

  do
    {
      depth += (*p == '{') - (*p == '}');
      p = skip_token (p);
    }
  while (depth > 0 && *p != '\0');

  return p;
}

static const char *
skip_blanks (const char *p)
{
  while (g_ascii_isspace (*p) || *p == '%')
    p = skip_token (p);

  return p;
}

/* Returns @p if no definition begins there. */
static const char *
skip_definition (const char *p)
{
  const char *end = skip_token (p);

  for (guint i = 0; i < G_N_ELEMENTS (definitions); i++)
    if (g_str_has_prefix (p, definitions[i].command) && p + strlen (definitions[i].command) == end)
      {
        end = skip_item (skip_blanks (end + (*end == '*')));
        for (guint n = 0; n < definitions[i].n_groups && *end != '\0'; end = skip_item (end))
          n += *end == '{';

        return end;
      }

  return p;
}

/* The next $, \[, \], \( or \) or else @close, outside braces; or the end. */
static const char *
find_delimiter (const char *p, const char *close)
{
  while (*p != '\0' && *p != '$' && !(p[0] == '\\' && p[1] != '\0' && strchr ("[]()", p[1])) &&
         (close == NULL || strncmp (p, close, strlen (close)) != 0))
    p = skip_item (p);

  return p;
}

static const Delimiters *
find_opening (const char *p)
{
  for (guint i = 0; i < G_N_ELEMENTS (delimiters); i++)
    if (strncmp (p, delimiters[i].open, strlen (delimiters[i].open)) == 0)
      return &delimiters[i];

  return NULL;
}

/* The line break ends any comment. */
static void
append_formula (GString *document, const char *start, const char *end, gboolean is_inline)
{
  g_string_append (document, is_inline ? "\n\n\\(" : "\n\n\\[");
  g_string_append_len (document, start, end - start);
  g_string_append (document, is_inline ? "\n\\)\n\n" : "\n\\]\n\n");
}

static char *
quote (const char *p)
{
  g_autofree char *line = g_strndup (p, strcspn (p, "\r\n"));

  return g_utf8_substring (line, 0, MIN (g_utf8_strlen (line, -1), MAX_QUOTATION));
}

/* These return where to go on from, or NULL. */
static const char *
take_delimited (GString *document, const char *p, const Delimiters *pair, GError **error)
{
  const char *content = p + strlen (pair->open);
  const char *close = find_delimiter (content, pair->close);
  const char *end;

  /* A brace that is left open hides the delimiter. Pandoc will complain of the brace. */
  if (*close == '\0' && g_strrstr (content, pair->close) != NULL && strchr (content, '%') == NULL)
    close = g_strrstr (content, pair->close);

  if (strncmp (close, pair->close, strlen (pair->close)) != 0)
    {
      g_autofree char *quotation = quote (p);

      g_set_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT,
                   _ ("The formula that begins “%1$s” is not closed by %2$s."), quotation,
                   pair->close);
      return NULL;
    }

  end = close + strlen (pair->close);
  append_formula (document, pair->is_kept ? p : content, pair->is_kept ? end : close,
                  pair->is_inline);

  return end;
}

static const char *
take_bare (GString *document, const char *p, gboolean is_first, GError **error)
{
  const char *end = find_delimiter (p, NULL);
  g_autofree char *quotation = quote (is_first ? end : p);

  if (is_first && *end == '\0')
    {
      append_formula (document, p, end, FALSE);
      return end;
    }

  g_set_error (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT,
               is_first ? _ ("There is a delimiter inside the formula, at “%s”. Write \\$ for a "
                             "dollar sign, and put words in \\text{…}.")
                        : _ ("“%s” is outside any formula. Remove it, or move it inside."),
               quotation);

  return NULL;
}

char *
surd_tex_delimit (const char *tex, guint *n_formulas, GError **error)
{
  g_autoptr (GString) document = g_string_new (NULL);
  const char *end;

  *n_formulas = 0;
  for (const char *p = skip_blanks (tex); *p != '\0'; p = skip_blanks (end))
    {
      const Delimiters *pair = find_opening (p);

      end = skip_definition (p);
      if (end != p)
        {
          g_string_append_len (document, p, end - p);
          continue;
        }

      end = pair != NULL ? take_delimited (document, p, pair, error)
                         : take_bare (document, p, *n_formulas == 0, error);
      if (end == NULL)
        return NULL;
      ++*n_formulas;
    }

  if (*n_formulas == 0)
    {
      g_set_error_literal (error, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT,
                           _ ("There is no formula in the TeX."));
      return NULL;
    }

  return g_string_free (g_steal_pointer (&document), FALSE);
}
