/* token-whitespace: the white space at the ends of a token's text. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "document/surd-markup.h"
#include "document/surd-section.h"

/* Replaces the white space at each end of the token's text with @space. */
static void
replace_padding (SurdCheck *check, SurdPatch *patch, const SurdNode *node, const char *space)
{
  SurdRange content = surd_node_get_content_range (node);
  SurdRange inner = surd_trim_range (check->text, content);
  g_autofree char *core = g_strstrip (g_strdup (node->text));
  g_autofree char *markup = surd_markup_escape (space);
  g_autofree char *whole = NULL;

  if (inner.end > inner.start &&
      memchr (check->text + inner.start, '#', inner.end - inner.start) == NULL &&
      memchr (check->text + inner.start, '<', inner.end - inner.start) == NULL &&
      (inner.start > content.start || inner.end < content.end))
    {
      if (inner.start > content.start)
        surd_patch_replace (patch, (SurdRange){ content.start, inner.start }, markup);
      if (inner.end < content.end)
        surd_patch_replace (patch, (SurdRange){ inner.end, content.end }, markup);
      return;
    }

  /* The space may be in a reference or a CDATA section. */
  whole = g_strconcat (g_ascii_isspace (node->text[0]) ? space : "", core,
                       *core != '\0' && !g_str_has_suffix (node->text, core) ? space : "", NULL);
  surd_patch_set_characters (patch, node, whole);
}

static gboolean
find_comment (const char *text, SurdRange range, SurdSection *comment)
{
  while (surd_section_next (text, &range, comment))
    if (comment->kind == SURD_SECTION_COMMENT)
      return TRUE;

  return FALSE;
}

/* Wikipedia follows a character with a comment that names it, which has to stay. */
static void
offer_trimming (SurdCheck *check, SurdProblem *problem, SurdRange content, SurdRange comment)
{
  SurdRange word = surd_trim_range (check->text, (SurdRange){ content.start, comment.start });
  g_autoptr (GString) trimmed =
      g_string_new_len (check->text + word.start, (gssize) (word.end - word.start));

  if (trimmed->len == 0 || strpbrk (trimmed->str, "< \t\r\n") != NULL ||
      surd_trim_range (check->text, content).end != comment.end)
    return;

  g_string_append_len (trimmed, check->text + comment.start,
                       (gssize) (comment.end - comment.start));
  if (trimmed->len < content.end - content.start)
    surd_patch_replace (surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Remove the space")),
                        content, trimmed->str);
}

void
surd_check_token_space (SurdCheck *check, const SurdNode *node)
{
  SurdRange content = surd_node_get_content_range (node);
  const char *written = check->text + content.start;
  gsize length = content.end - content.start;
  gboolean is_blank = g_str_equal (node->text, " ");
  gboolean is_indented =
      memchr (written, '\n', length) != NULL || memchr (written, '\r', length) != NULL;
  gboolean is_meant = !is_indented && (is_blank || node->element == SURD_ELEMENT_MTEXT ||
                                       node->element == SURD_ELEMENT_MS);
  const char *message =
      _ ("Browsers do not draw the space round this text, yet it keeps them from "
         "knowing the token: a letter loses its italics, and an operator its spacing.");
  SurdProblem *problem;
  SurdSection comment;

  if ((!g_ascii_isspace (node->text[0]) &&
       !g_ascii_isspace (node->text[strlen (node->text) - 1])) ||
      (is_blank && is_indented))
    return;

  if (is_meant)
    message = _ (
        "Space at the start or end of a token is not drawn, so this runs into what is next to it.");
  else if (node->element != SURD_ELEMENT_MI && node->element != SURD_ELEMENT_MO)
    message = _ ("The space round this text is not drawn, but since MathML Core it counts as a "
                 "part of the text.");

  problem = surd_flag (check, SURD_CODE_TOKEN_WHITESPACE, content, "%s", message);
  if (problem == NULL)
    return;
  if (find_comment (check->text, content, &comment))
    {
      if (!is_meant)
        offer_trimming (check, problem, content, comment.range);
      return;
    }

  if (is_meant && !check->options.wants_same_look)
    replace_padding (check,
                     surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Use no-break spaces")),
                     node, "\u00A0");
  replace_padding (check, surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Remove the space")),
                   node, "");
}
