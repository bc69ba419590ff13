/* A token's characters, what they became, and the fonts that draw them. */

#include "config.h"

#include "layout/surd-describe.h"

#include "vocabulary/surd-alphabets.h"
#include "vocabulary/surd-descriptions.h"

/* Prose in an mtext would bury the other steps. */
#define MAX_CHARACTERS 24

/* Such as "U+2062 INVISIBLE TIMES". */
static char *
name_character (gunichar character)
{
  char text[8] = "";

  g_unichar_to_utf8 (character, text);
  return surd_describe_characters (text);
}

void
surd_describe_character (SurdDraft *draft, gunichar written, gunichar drawn)
{
  g_autofree char *name = name_character (written);
  g_autofree char *drawn_name = name_character (drawn);
  SurdFace *own = surd_font_get_face (draft->style->font);
  SurdFace *face = surd_font_find_face (draft->style->font, drawn);

  surd_record (draft, name, SURD_UNIT_NONE, written);
  if (drawn != written)
    /* Translators: %s is a character with its code point. */
    surd_say (draft, _ ("It is drawn as %s."), drawn_name);

  if (g_unichar_type (drawn) == G_UNICODE_FORMAT)
    surd_say (draft, "%s", _ ("It is invisible, and has no width of its own."));
  else if (g_unichar_isspace (drawn))
    surd_say (draft, "%s", _ ("It is a space."));
  else if (surd_face_get_glyph (face, drawn) == 0)
    surd_say (draft, "%s", _ ("No installed font has it."));
  else if (face != own)
    /* Translators: two font families; “it” is a character. */
    surd_say (draft, _ ("%1$s lacks it, so it comes from %2$s."), surd_face_get_family (own),
              surd_face_get_family (face));
}

void
surd_describe_italics (SurdDraft *draft)
{
  const SurdStyled *token = draft->styled;
  gunichar first = g_utf8_get_char (token->text);
  gboolean is_single = first != 0 && *g_utf8_next_char (token->text) == '\0';

  if (token->element != SURD_ELEMENT_MI || first == 0)
    return;

  surd_follow (draft, SURD_CORE ("The math-auto transform"));
  surd_record (draft, N_ ("Automatic italics"), SURD_UNIT_NONE, 0);
  if (draft->style->text_transform != SURD_TRANSFORM_MATH_AUTO)
    surd_say (draft, "%s", _ ("They are switched off, by mathvariant or by text-transform."));
  else if (!is_single)
    surd_say (draft, "%s",
              _ ("An mi of several characters, such as the name of a function, stays upright."));
  else if (!token->text_is_exact)
    surd_say (draft, "%s",
              _ ("The white space round the letter is not drawn, but it counts: this is not a "
                 "single character, so it stays upright."));
  else if (surd_variant_apply (SURD_VARIANT_ITALIC, first) == first)
    surd_say (draft, "%s", _ ("Unicode has no mathematical italic form of this character."));
  else
    surd_say (draft, "%s",
              _ ("An mi of a single letter is drawn with Unicode’s mathematical italic letter."));
}

static void
describe_font (SurdDraft *draft, const SurdRun *run)
{
  g_autoptr (GPtrArray) faces = g_ptr_array_new ();

  surd_record (draft, N_ ("Font"), SURD_UNIT_NONE, 0);
  for (guint i = 0; i < run->n_listed; i++)
    {
      SurdFace *face = run->glyphs[i].face;

      if (g_ptr_array_find (faces, face, NULL))
        continue;
      g_ptr_array_add (faces, face);

      if (faces->len == 1)
        /* Translators: here and in the next, %s is a font family. */
        surd_say (draft, _ ("It is drawn in %s."), surd_face_get_family (face));
      else
        surd_say (draft, _ ("A part is drawn in %s."), surd_face_get_family (face));
      if (surd_face_get_synthesis (face) & SURD_SYNTHESIS_BOLD)
        surd_say (draft, "%s", _ ("That family has no bold, so its outlines are thickened."));
      if (surd_face_get_synthesis (face) & SURD_SYNTHESIS_ITALIC)
        surd_say (draft, "%s", _ ("That family has no italic, so its outlines are slanted."));
    }

  if (faces->len == 0)
    surd_say (draft, "%s", _ ("Nothing is drawn."));
}

static void
describe_features (SurdDraft *draft, const SurdSpelling *spelling, const SurdRun *run)
{
  static const struct
  {
    SurdShapeFlags flags;
    const char *name;
    const char *text;
  } features[] = {
    { SURD_SHAPE_SCRIPT | SURD_SHAPE_SCRIPT_SCRIPT, N_ ("Script form"),
      N_ ("The font’s ssty feature gives a glyph that is drawn for use in scripts.") },
    { SURD_SHAPE_DOTLESS, N_ ("Dotless form"),
      N_ ("The font’s dtls feature takes the dot off a letter that has an accent.") },
  };

  surd_follow (draft, SURD_OPENTYPE ("OpenType Layout Tags for Math"));
  for (guint i = 0; i < G_N_ELEMENTS (features); i++)
    {
      g_autoptr (SurdRun) without =
          surd_shape (draft->style->font, spelling->text, spelling->flags & ~features[i].flags);

      if (run->n_glyphs > 0 && without->n_glyphs > 0 &&
          without->glyphs[0].index != run->glyphs[0].index)
        surd_note (draft, features[i].name, "%s", _ (features[i].text));
    }
}

void
surd_describe_text (SurdDraft *draft, const SurdSpelling *spelling, const SurdRun *run)
{
  const char *drawn = spelling->text;
  const char *written = draft->styled->text;
  guint length = g_utf8_strlen (written, -1);
  const char *counterpart = length == g_utf8_strlen (drawn, -1) ? drawn : written;

  surd_follow (draft, SURD_CORE ("Layout of <mtext>"));
  if (counterpart != drawn)
    surd_note (draft, N_ ("Text drawn"), _ ("It is drawn as “%s”."), drawn);

  for (guint i = 0; i < MIN (length, MAX_CHARACTERS); i++)
    {
      surd_describe_character (draft, g_utf8_get_char (written), g_utf8_get_char (counterpart));
      written = g_utf8_next_char (written);
      counterpart = g_utf8_next_char (counterpart);
    }
  if (length > MAX_CHARACTERS)
    surd_note (draft, N_ ("More characters"),
               /* Translators: the number is of characters. */
               g_dngettext (GETTEXT_PACKAGE, "%u more is not listed.", "%u more are not listed.",
                            length - MAX_CHARACTERS),
               length - MAX_CHARACTERS);

  describe_font (draft, run);
  describe_features (draft, spelling, run);
}
