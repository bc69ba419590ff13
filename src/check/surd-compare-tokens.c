/* Compares the characters of a token, and the size that an operator is drawn at. */

#include "config.h"

#include "check/surd-comparison.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "layout/surd-spelling.h"
#include "vocabulary/surd-alphabets.h"

/* A font's neighboring size variants are closer than these. */
#define HEIGHT_THRESHOLD 0.5 /* in ems */
#define WIDTH_THRESHOLD 0.35
#define STRETCH_SHARE 0.3 /* of the larger size */

#define FACE_FLAGS (SURD_SHAPE_BOLD | SURD_SHAPE_SANS_SERIF | SURD_SHAPE_MONOSPACE)
#define MAX_QUOTED 16 /* characters */

/* A token's text with its slant taken apart, since a character or a face may give that. */
typedef struct
{
  char *text;
  char *slanted; /* with each letter that has an italic in that, and multiple primes split */
  gboolean is_italic;
  SurdShapeFlags face;
} Look;

static void
look_clear (Look *look)
{
  g_free (look->text);
  g_free (look->slanted);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Look, look_clear)

static Look
look_at (const SurdBox *token, const SurdProfile *profile)
{
  SurdDraft draft = { .styled = token->styled, .style = &token->styled->style, .profile = profile };
  GString *slanted = g_string_new (NULL);
  SurdSpelling spelling;
  Look look;

  surd_spell (&draft, &spelling);
  for (const char *p = spelling.text; *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar character = g_utf8_get_char (p);

      if (character == U'″' || character == U'‴')
        g_string_append (slanted, character == U'″' ? "′′" : "′′′");
      else
        g_string_append_unichar (slanted, surd_variant_apply (SURD_VARIANT_ITALIC, character));
    }

  look = (Look){ .text = g_strdup (spelling.text), .face = spelling.flags & FACE_FLAGS };
  look.is_italic = (spelling.flags & SURD_SHAPE_ITALIC) != 0 ||
                   (g_str_equal (slanted->str, spelling.text) &&
                    surd_character_is_styled (g_utf8_get_char (spelling.text)));
  look.slanted = g_string_free (slanted, FALSE);
  g_free (spelling.allocated);
  return look;
}

static char *
shorten (const char *text)
{
  g_autofree char *start = g_utf8_substring (text, 0, MIN (g_utf8_strlen (text, -1), MAX_QUOTED));

  return g_strconcat (start, g_str_equal (start, text) ? "" : "…", NULL);
}

/* Returns whether they differ. */
static gboolean
compare_looks (SurdComparison *comparison, SurdPair token)
{
  const SurdNode *node = token.box[0]->styled->node;
  g_auto (Look) one = look_at (token.box[0], comparison->profile[0]);
  g_auto (Look) other = look_at (token.box[1], comparison->profile[1]);

  if (!g_str_equal (one.slanted, other.slanted))
    {
      g_autofree char *first = shorten (one.text);
      g_autofree char *second = shorten (other.text);

      surd_blame (comparison, node,
                  node->element == SURD_ELEMENT_MS ? SURD_DIFFERENCE_DRAWN
                                                   : SURD_DIFFERENCE_CHARACTER,
                  /* Translators: here and below, “it” is a token, and “in %s” names a profile. */
                  _ ("It reads “%1$s” in %2$s, and “%3$s” in %4$s."), first,
                  surd_comparison_get_title (comparison, 0), second,
                  surd_comparison_get_title (comparison, 1));
    }
  else if (one.face != other.face)
    surd_blame (comparison, node, SURD_DIFFERENCE_CHARACTER,
                (one.face ^ other.face) == SURD_SHAPE_BOLD
                    ? _ ("It is bold in %1$s, and not in %2$s.")
                    : _ ("It has a typeface of its own in %1$s, and not in %2$s."),
                SURD_TITLES (comparison, other.face > one.face));
  else if (one.is_italic != other.is_italic)
    surd_blame (comparison, node, SURD_DIFFERENCE_SLANT,
                _ ("It is italic in %1$s, and upright in %2$s."),
                SURD_TITLES (comparison, other.is_italic));
  else
    return FALSE;
  return TRUE;
}

static double
get_target (const SurdBox *box, SurdStretch axis)
{
  if (box->constraint.stretch != axis)
    return NAN;
  return axis == SURD_STRETCH_BLOCK ? box->constraint.ascent + box->constraint.descent
                                    : box->constraint.width;
}

static void
compare_size (SurdComparison *comparison, SurdPair mo, SurdStretch axis)
{
  double asked = get_target (mo.box[1], axis) - get_target (mo.box[0], axis);
  double size[2];
  double threshold;
  double change;

  for (guint side = 0; side < 2; side++)
    {
      SurdBounds ink = surd_get_own_ink (mo.box[side]);

      size[side] = axis == SURD_STRETCH_BLOCK ? ink.bottom - ink.top : ink.right - ink.left;
    }
  threshold =
      MAX ((axis == SURD_STRETCH_BLOCK ? HEIGHT_THRESHOLD : WIDTH_THRESHOLD) * comparison->em,
           STRETCH_SHARE * MAX (size[0], size[1]));
  change = size[1] - size[0];

  /* An operator that follows what it covers is not the cause of its own size. */
  if (fabs (change) < threshold || fabs (change - asked) < threshold)
    return;

  surd_blame (comparison, mo.box[0]->styled->node, SURD_DIFFERENCE_STRETCH,
              axis == SURD_STRETCH_BLOCK
                  ? _ ("It is %1$.1f em tall in %2$s, and %3$.1f em in %4$s.")
                  : _ ("It is %1$.1f em wide in %2$s, and %3$.1f em in %4$s."),
              size[0] / comparison->em, surd_comparison_get_title (comparison, 0),
              size[1] / comparison->em, surd_comparison_get_title (comparison, 1));
}

void
surd_compare_tokens (SurdComparison *comparison, SurdPair token)
{
  const SurdStyled *one = token.box[0]->styled;
  const SurdStyled *other = token.box[1]->styled;

  if (compare_looks (comparison, token) || one->op == NULL || other->op == NULL ||
      (one->op->role == 0 && one->style.font_size != other->style.font_size))
    return;

  compare_size (comparison, token, SURD_STRETCH_BLOCK);
  compare_size (comparison, token, SURD_STRETCH_INLINE);
}
