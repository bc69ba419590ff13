#include "config.h"

#include "convert/surd-tex-delimiters.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "convert/surd-tex.h"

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

/* Pandoc would pass over a tag, so it becomes text. */
#define TAG_DEFINITIONS "\\def\\tag#1{\\qquad\\text{(#1)}}\\def\\baretag#1{\\qquad\\text{#1}}\n"

/* What pandoc accepts and then leaves out. */
static const char *const lost_commands[] = { "\\hdashline", "\\hline", "\\label" };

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

static gboolean
is_command (const char *p, const char *command)
{
  return strncmp (p, command, strlen (command)) == 0 && p + strlen (command) == skip_token (p);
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
    if (is_command (p, definitions[i].command))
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

/* Returns the end of the \tag at @p. */
static const char *
append_tag (GString *tags, const char *p)
{
  const char *argument = skip_blanks (skip_token (p));
  gboolean is_bare = *argument == '*';
  const char *end;

  argument = skip_blanks (argument + is_bare);
  end = skip_item (argument);
  g_string_append (tags, is_bare ? "\\baretag " : "\\tag ");
  g_string_append_len (tags, argument, end - argument);

  return end;
}

/* A tag may stand anywhere in its line, and is moved to the end. */
static void
append_content (GString *document, const char *p, const char *end)
{
  g_autoptr (GString) tags = g_string_new (NULL);
  int depth = 0; /* of groups and environments */
  int tag_depth = 0;

  for (const char *next; p < end; p = next)
    {
      gboolean ends_environment = is_command (p, "\\end");

      if (is_command (p, "\\tag"))
        {
          next = append_tag (tags, p);
          tag_depth = depth;
          g_string_append_c (document, ' ');
          continue;
        }

      if (depth == tag_depth && (ends_environment || is_command (p, "\\\\")))
        {
          g_string_append (document, tags->str);
          g_string_truncate (tags, 0);
        }
      depth += (*p == '{' || is_command (p, "\\begin")) - (*p == '}' || ends_environment);
      tag_depth = MIN (tag_depth, depth);
      next = skip_token (p);
      g_string_append_len (document, p, MIN (next, end) - p);
    }

  if (tags->len > 0)
    g_string_append_printf (document, "\n%s", tags->str);
}

/* The line break ends any comment. */
static void
append_formula (GString *document, const char *start, const char *end, gboolean is_inline)
{
  g_string_append (document, is_inline ? "\n\n\\(" : "\n\n\\[");
  append_content (document, start, end);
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
  g_autoptr (GString) document = g_string_new (TAG_DEFINITIONS);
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

/* Whether an array with a rule between its columns begins at @p. */
static gboolean
begins_ruled_array (const char *p)
{
  const char *columns;

  if (!is_command (p, "\\begin") ||
      strncmp (p = skip_blanks (skip_token (p)), "{array}", strlen ("{array}")) != 0)
    return FALSE;

  columns = skip_blanks (skip_item (p));

  return memchr (columns, '|', skip_item (columns) - columns) != NULL;
}

static const char *
find_loss (const char *p)
{
  for (guint i = 0; i < G_N_ELEMENTS (lost_commands); i++)
    if (is_command (p, lost_commands[i]))
      return lost_commands[i];

  if (is_command (p, "\\\\") && p[strlen ("\\\\")] == '[')
    return "\\\\[…]";

  return begins_ruled_array (p) ? "{…|…}" : NULL;
}

char *
surd_tex_describe_losses (const char *tex)
{
  g_autoptr (GPtrArray) losses = g_ptr_array_new ();
  g_autofree char *list = NULL;

  for (const char *p = tex; *p != '\0'; p = skip_token (p))
    {
      const char *loss = find_loss (p);

      if (loss != NULL && !g_ptr_array_find_with_equal_func (losses, loss, g_str_equal, NULL))
        g_ptr_array_add (losses, (gpointer) loss);
    }
  if (losses->len == 0)
    return NULL;

  g_ptr_array_add (losses, NULL);
  list = g_strjoinv (", ", (GStrv) losses->pdata);

  /* Translators: %s is a list of TeX commands. */
  return g_strdup_printf (_ ("Pandoc leaves this out: %s"), list);
}
