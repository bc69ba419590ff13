/* What is searched for, as one regular expression, and the edits that replace its matches. */

#pragma once

#include "document/surd-patch.h"

typedef struct
{
  const char *text;
  gboolean matches_case;
  gboolean matches_words;
  gboolean is_expression; /* and then a replacement may refer to its groups */
} SurdSearch;

/* The error's message is for the user. */
GRegex *surd_search_compile (const SurdSearch *search, GError **error);

/* Replaces the matches in @text that lie within @range, but for empty ones. A line feed in a
 * replacement becomes @line_end. */
SurdPatch *surd_search_replace (const SurdSearch *search,
                                SurdText *text,
                                SurdRange range,
                                const char *replacement,
                                const char *line_end,
                                GError **error);
