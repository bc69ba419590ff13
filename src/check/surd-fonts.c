/* What the fonts lack: missing-glyph and no-math-table. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-rules.h"
#include "document/surd-markup.h"

void
surd_check_glyphs (SurdCheck *check, const SurdNode *node)
{
  if (check->options.font == NULL)
    return;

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
