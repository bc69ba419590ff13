/* A token by itself and the fonts that draw it: token-whitespace, missing-glyph, no-math-table and
 * fixed-style. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-rules.h"
#include "check/surd-words.h"
#include "style/surd-color.h"
#include "style/surd-values.h"
#include "vocabulary/surd-schema.h"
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

static void
check_whitespace (SurdCheck *check, const SurdNode *node)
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

static void
check_glyphs (SurdCheck *check, const SurdNode *node)
{
  for (const char *p = node->text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean is_private = g_unichar_type (c) == G_UNICODE_PRIVATE_USE;
      gboolean is_selector = c >= 0xFE00 && c <= 0xFE0F;
      SurdFace *face;

      if (c < 0x80 || g_unichar_isspace (c) || g_unichar_type (c) == G_UNICODE_FORMAT ||
          is_selector)
        continue;

      face = surd_font_find_face (check->options.font, c);
      if (is_private && face != surd_font_get_face (check->options.font))
        face = NULL;
      if (face != NULL && surd_face_get_glyph (face, c) != 0)
        continue;

      surd_flag (check, SURD_CODE_MISSING_GLYPH, surd_node_get_content_range (node),
                 is_private
                     ? _ ("U+%04X is for private use, and means something only in its maker’s "
                          "font. A reader sees a box or a wrong sign.")
                     : _ ("No installed font has U+%04X, so it is drawn as a box. The markup may "
                          "be right, and a font missing."),
                 c);
      return;
    }
}

void
surd_check_token (SurdCheck *check, const SurdNode *node)
{
  if (!surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) || !surd_holds_mathml (node) ||
      node->text == NULL || node->n_children > 0)
    return;

  check_whitespace (check, node);
  if (check->options.font != NULL)
    check_glyphs (check, node);
}

void
surd_check_font (SurdCheck *check, const SurdNode *root)
{
  const SurdFace *face =
      check->options.font != NULL ? surd_font_get_face (check->options.font) : NULL;
  const SurdNode *first;

  if (face == NULL || surd_face_has_math_table (face) ||
      surd_document_get_n_formulas (check->document) == 0)
    return;

  first = surd_document_get_formula (check->document, 0);
  surd_flag (check, SURD_CODE_NO_MATH_TABLE, surd_markup_get_start_tag (first),
             _ ("The font %s has no MATH table, so in a browser its brackets and radicals do not "
                "stretch. The markup is not at fault: choose a math font."),
             surd_face_get_family (face));
}

static gboolean
is_shade (const char *text, float shade)
{
  SurdColor color;

  return surd_color_parse (text, &color) && color.alpha == 1 && color.red == shade &&
         color.green == shade && color.blue == shade;
}

static gboolean
is_absolute_size (const char *text)
{
  g_autofree char *trimmed = g_strstrip (g_ascii_strdown (text, -1));
  double number;
  const char *unit = surd_scan_number (trimmed, &number);

  return unit != NULL && surd_words_contain ("pt px pc in cm mm", unit);
}

/* Why the attribute or CSS property keeps a formula from following its page, or NULL. */
static const char *
find_objection (const char *name, const char *value, gboolean is_on_whole)
{
  if (surd_words_contain ("mathcolor color", name) && is_shade (value, 0))
    return _ ("This fixes the colour as black, which cannot be seen on a dark page.");
  if (!is_on_whole)
    return NULL;

  if (surd_words_contain ("mathbackground background background-color", name) &&
      is_shade (value, 1))
    return _ ("This fixes the background as white, which makes a patch on a dark page.");
  if (surd_words_contain ("mathsize fontsize font-size", name) && is_absolute_size (value))
    return _ (
        "This fixes the formula’s size, so it does not follow the size of the text round it.");
  if (surd_words_contain ("fontfamily font-family", name) && strcasestr (value, "math") == NULL)
    return _ ("This replaces the math font, and without one brackets and radicals do not stretch.");

  return NULL;
}

static void
check_declarations (SurdCheck *check,
                    const SurdNode *node,
                    const SurdNodeAttribute *style,
                    gboolean is_on_whole)
{
  g_auto (GStrv) declarations = g_strsplit (style->value, ";", -1);
  g_autoptr (GString) kept = g_string_new (NULL);
  const char *message = NULL;
  SurdProblem *problem;

  for (GStrv declaration = declarations; *declaration != NULL; declaration++)
    {
      g_auto (GStrv) parts = g_strsplit (*declaration, ":", 2);
      const char *objection = g_strv_length (parts) == 2
                                  ? find_objection (g_strstrip (parts[0]), parts[1], is_on_whole)
                                  : NULL;

      if (objection != NULL)
        message = objection;
      else
        g_string_append (g_string_append (kept, kept->len > 0 ? ";" : ""), *declaration);
    }
  if (message == NULL)
    return;

  problem = surd_flag (check, SURD_CODE_FIXED_STYLE,
                       surd_markup_get_attribute_range (check->text, node, style), "%s", message);
  if (problem != NULL && *g_strstrip (kept->str) == '\0')
    surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, style);
  else if (problem != NULL)
    surd_patch_set_attribute (
        surd_problem_add_fix (problem, SURD_FIX_IS_GUESS, _ ("Remove it from the style")),
        check->text, node, style->name, kept->str);
}

/* Within another colour, or on a background of its own, black is a choice. */
static gboolean
is_in_color (const SurdNode *node)
{
  for (const SurdNode *round = node; round != NULL; round = round->parent)
    for (guint i = 0; i < round->n_attributes; i++)
      {
        const SurdNodeAttribute *attribute = &round->attributes[i];

        if (surd_words_contain ("mathcolor color mathbackground background", attribute->name) &&
            !is_shade (attribute->value, 0) && !is_shade (attribute->value, 1))
          return TRUE;
      }

  return FALSE;
}

static void
check_style_of (SurdCheck *check, const SurdNode *node, gboolean is_on_whole)
{
  for (guint i = 0; i < node->n_attributes; i++)
    {
      const SurdNodeAttribute *attribute = &node->attributes[i];
      const char *objection = find_objection (attribute->name, attribute->value, is_on_whole);
      SurdProblem *problem = NULL;

      if (attribute->attribute == SURD_ATTRIBUTE_STYLE && !is_in_color (node))
        check_declarations (check, node, attribute, is_on_whole);
      else if (objection != NULL && (is_on_whole || !is_in_color (node)))
        problem = surd_flag (check, SURD_CODE_FIXED_STYLE,
                             surd_markup_get_attribute_range (check->text, node, attribute), "%s",
                             objection);

      if (problem != NULL)
        surd_offer_removal (check, problem, SURD_FIX_IS_GUESS, node, attribute);
    }
}

void
surd_check_fixed_style (SurdCheck *check, const SurdNode *node)
{
  if (node->element == SURD_ELEMENT_MATH)
    check_style_of (check, node, TRUE);
  else if (node->parent->element != SURD_ELEMENT_MATH)
    check_style_of (check, node, FALSE);

  /* Whether a child is all of the formula depends on its siblings. */
  for (guint i = 0; node->element == SURD_ELEMENT_MATH && i < node->n_children; i++)
    check_style_of (check, node->children[i],
                    node->n_children == 1 && surd_is_row (node->children[i]));
}
