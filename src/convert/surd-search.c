#include "config.h"

#include "convert/surd-search.h"

#include <glib/gi18n-lib.h>

/* GLib's message quotes the pattern, which is in sight already, and ends with the reason. */
static const char *
get_reason (const GError *failure)
{
  const char *colon = g_strrstr (failure->message, ": ");

  return colon != NULL ? colon + strlen (": ") : failure->message;
}

static GRegex *
compile (const SurdSearch *search, const char *pattern, GError **error)
{
  g_autoptr (GError) failure = NULL;

  /* Unless it is optimized, PCRE2 validates all the rest of the text for each match. */
  GRegexCompileFlags flags =
      G_REGEX_OPTIMIZE | G_REGEX_MULTILINE | (search->matches_case ? 0 : G_REGEX_CASELESS);
  GRegex *regex = g_regex_new (pattern, flags, 0, &failure);

  if (regex == NULL)
    g_set_error (error, failure->domain, failure->code,
                 _ ("The regular expression is not valid: %s"), get_reason (failure));
  return regex;
}

GRegex *
surd_search_compile (const SurdSearch *search, GError **error)
{
  g_autofree char *pattern =
      search->is_expression ? g_strdup (search->text) : g_regex_escape_string (search->text, -1);
  g_autofree char *bounded = g_strdup_printf ("(?<!\\w)(?:%s)(?!\\w)", pattern);

  /* By itself first, since the brackets round it would balance "a)(b". */
  g_autoptr (GRegex) regex = compile (search, pattern, error);

  return regex != NULL && search->matches_words ? compile (search, bounded, error)
                                                : g_steal_pointer (&regex);
}

/* Only the replacement's own: those in the text of a group stay as they are. */
static void
write_line_ends (GString *template, const char *line_end)
{
  for (gsize i = 0; i < template->len; i++)
    if (g_str_has_prefix (template->str + i, "\\n"))
      g_string_insert (g_string_erase (template, (gssize) i, 2), (gssize) i, line_end);
    else
      i += template->str[i] == '\\';
}

SurdPatch *
surd_search_replace (const SurdSearch *search,
                     SurdText *text,
                     SurdRange range,
                     const char *replacement,
                     const char *line_end,
                     GError **error)
{
  gsize length = surd_text_get_length (text);
  g_autoptr (GRegex) regex = surd_search_compile (search, error);
  g_autoptr (SurdPatch) patch = surd_patch_new ();
  g_autoptr (GString) template = g_string_new (replacement);
  g_autoptr (GMatchInfo) match = NULL;
  g_autoptr (GError) failure = NULL;
  int start;
  int end;

  if (regex == NULL)
    return NULL;

  if (!search->is_expression)
    g_string_replace (template, "\\", "\\\\", 0);
  if (!g_regex_check_replacement (template->str, NULL, &failure))
    {
      g_set_error (error, failure->domain, failure->code, _ ("The replacement is not valid: %s"),
                   get_reason (failure));
      return NULL;
    }
  write_line_ends (template, line_end);

  g_regex_match_full (regex, surd_text_peek_all (text), (gssize) length, (int) range.start,
                      G_REGEX_MATCH_NOTEMPTY, &match, &failure);
  while (g_match_info_matches (match) && g_match_info_fetch_pos (match, 0, &start, &end) &&
         (gsize) end <= range.end)
    {
      g_autofree char *expanded = g_match_info_expand_references (match, template->str, NULL);

      surd_patch_replace (patch, (SurdRange){ start, end }, expanded);
      g_match_info_next (match, &failure);
    }

  if (failure == NULL)
    return g_steal_pointer (&patch);

  g_set_error (error, failure->domain, failure->code, _ ("The search could not be finished: %s"),
               get_reason (failure));
  return NULL;
}
