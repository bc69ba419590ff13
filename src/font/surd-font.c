#include "config.h"

#include "font/surd-font.h"

#include <fontconfig/fontconfig.h>
#include <glib/gi18n-lib.h>

#define DEFAULT_FAMILY "Latin Modern Math"

G_DEFINE_AUTOPTR_CLEANUP_FUNC (FcPattern, FcPatternDestroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FcFontSet, FcFontSetDestroy)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (FcObjectSet, FcObjectSetDestroy)

struct _SurdFont
{
  SurdFace *face;
  char *family;         /* as Fontconfig is asked for it; NULL for a font from a file */
  SurdSynthesis style;  /* what is asked for, whether or not it must be synthesized */
  SurdFont **styles;    /* this family's fonts, by style; shared among them */
  FcFontSet *fallbacks; /* the best first; found when a character is first missed */
  GHashTable *by_families;
};

#define N_STYLES 4

G_DEFINE_QUARK (SurdFontError, surd_font_error)

static FcPattern *
pattern_new (const char *family, SurdSynthesis style)
{
  return FcPatternBuild (NULL, FC_FAMILY, FcTypeString, family, FC_WEIGHT, FcTypeInteger,
                         style & SURD_SYNTHESIS_BOLD ? FC_WEIGHT_BOLD : FC_WEIGHT_REGULAR, FC_SLANT,
                         FcTypeInteger,
                         style & SURD_SYNTHESIS_ITALIC ? FC_SLANT_ITALIC : FC_SLANT_ROMAN,
                         FC_SCALABLE, FcTypeBool, FcTrue, NULL);
}

static FcPattern *
substitute (FcPattern *pattern)
{
  FcConfigSubstitute (NULL, pattern, FcMatchPattern);
  FcDefaultSubstitute (pattern);

  return pattern;
}

static SurdFace *
face_from_pattern (const FcPattern *pattern, SurdSynthesis style)
{
  FcChar8 *path;
  int index = 0;
  int weight = FC_WEIGHT_REGULAR;
  int slant = FC_SLANT_ROMAN;

  if (pattern == NULL || FcPatternGetString (pattern, FC_FILE, 0, &path) != FcResultMatch)
    return NULL;

  FcPatternGetInteger (pattern, FC_INDEX, 0, &index);
  FcPatternGetInteger (pattern, FC_WEIGHT, 0, &weight);
  FcPatternGetInteger (pattern, FC_SLANT, 0, &slant);
  if (weight >= FC_WEIGHT_DEMIBOLD)
    style &= ~SURD_SYNTHESIS_BOLD;
  if (slant != FC_SLANT_ROMAN)
    style &= ~SURD_SYNTHESIS_ITALIC;

  return surd_face_get ((const char *) path, index, style);
}

/* The sorted faces are as they are in their files, where FcFontMatch() would give one that claims
 * whatever style Fontconfig's rules mean to synthesize. */
static SurdFace *
match_face (const char *family, SurdSynthesis style)
{
  g_autoptr (FcPattern) pattern = substitute (pattern_new (family, style));
  FcResult result;
  g_autoptr (FcFontSet) sorted = FcFontSort (NULL, pattern, FcFalse, NULL, &result);
  SurdFace *face = NULL;

  for (int i = 0; sorted != NULL && i < sorted->nfont && face == NULL; i++)
    face = face_from_pattern (sorted->fonts[i], style);

  return face;
}

/* The installed faces of one family, or of all. */
static FcFontSet *
list_faces (const char *family)
{
  g_autoptr (FcPattern) pattern = FcPatternBuild (NULL, FC_SCALABLE, FcTypeBool, FcTrue, NULL);
  g_autoptr (FcObjectSet) wanted =
      FcObjectSetBuild (FC_FAMILY, FC_FILE, FC_INDEX, FC_CHARSET, NULL);

  if (family != NULL)
    FcPatternAddString (pattern, FC_FAMILY, (const FcChar8 *) family);

  return FcFontList (NULL, pattern, wanted);
}

static gboolean
is_installed (const char *family)
{
  static const char *const generic[] = { "serif",   "sans-serif", "monospace", "cursive",
                                         "fantasy", "system-ui",  NULL };
  g_autoptr (FcFontSet) faces = list_faces (family);

  return g_strv_contains (generic, family) || (faces != NULL && faces->nfont > 0);
}

static SurdFont *
font_new (SurdFace *face, const char *family, SurdSynthesis style, SurdFont **styles)
{
  SurdFont *font = g_new0 (SurdFont, 1);

  font->face = face;
  font->family = g_strdup (family);
  font->style = style;
  font->styles = styles != NULL ? styles : g_new0 (SurdFont *, N_STYLES);
  font->styles[style] = font;
  font->by_families = g_hash_table_new (g_str_hash, g_str_equal);

  return font;
}

/* There is one regular font for each face, so that fonts can be compared by address. */
static SurdFont *
font_for_face (SurdFace *face, const char *family)
{
  static GHashTable *fonts;

  if (face == NULL)
    return NULL;
  if (fonts == NULL)
    fonts = g_hash_table_new (NULL, NULL);
  if (!g_hash_table_contains (fonts, face))
    g_hash_table_insert (fonts, face, font_new (face, family, SURD_SYNTHESIS_NONE, NULL));

  return g_hash_table_lookup (fonts, face);
}

/* NULL if it is not installed. */
static SurdFont *
font_for_family (const char *family)
{
  return is_installed (family) ? font_for_face (match_face (family, SURD_SYNTHESIS_NONE), family)
                               : NULL;
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return g_utf8_collate (*(const char *const *) a, *(const char *const *) b);
}

GStrv
surd_font_list_math_families (void)
{
  g_autoptr (FcFontSet) faces = list_faces (NULL);
  GPtrArray *families = g_ptr_array_new ();

  for (int i = 0; faces != NULL && i < faces->nfont; i++)
    {
      FcCharSet *characters;
      FcChar8 *family;
      SurdFace *face;

      /* Opening every font would be slow, and no math font lacks these. */
      if (FcPatternGetCharSet (faces->fonts[i], FC_CHARSET, 0, &characters) != FcResultMatch ||
          !FcCharSetHasChar (characters, U'√') || !FcCharSetHasChar (characters, U'𝑥') ||
          FcPatternGetString (faces->fonts[i], FC_FAMILY, 0, &family) != FcResultMatch ||
          g_ptr_array_find_with_equal_func (families, family, g_str_equal, NULL))
        continue;

      face = face_from_pattern (faces->fonts[i], SURD_SYNTHESIS_NONE);
      if (face != NULL && surd_face_has_math_table (face))
        g_ptr_array_add (families, g_strdup ((const char *) family));
    }

  g_ptr_array_sort (families, compare_names);
  g_ptr_array_add (families, NULL);

  return (GStrv) g_ptr_array_free (families, FALSE);
}

SurdFont *
surd_font_get_default (GError **error)
{
  static SurdFont *font;

  if (font == NULL)
    font = font_for_family (DEFAULT_FAMILY);
  if (font == NULL)
    {
      g_auto (GStrv) families = surd_font_list_math_families ();

      font = font_for_family (families[0] != NULL ? families[0] : "serif");
    }

  if (font == NULL)
    g_set_error_literal (
        error, SURD_FONT_ERROR, SURD_FONT_ERROR_NOT_FOUND,
        _ ("No font is installed. Install Latin Modern Math, from the package fonts-lmodern."));

  return font;
}

SurdFont *
surd_font_open (const char *family_or_file, GError **error)
{
  g_autofree char *shown = g_filename_display_name (family_or_file);
  SurdFont *font;

  if (g_file_test (family_or_file, G_FILE_TEST_IS_REGULAR))
    {
      font = font_for_face (surd_face_get (family_or_file, 0, SURD_SYNTHESIS_NONE), NULL);
      if (font == NULL)
        g_set_error (error, SURD_FONT_ERROR, SURD_FONT_ERROR_UNREADABLE,
                     _ ("“%s” is not an OpenType or TrueType font, or cannot be read."), shown);
      return font;
    }

  font = font_for_family (shown);
  if (font == NULL)
    g_set_error (error, SURD_FONT_ERROR, SURD_FONT_ERROR_NOT_FOUND,
                 _ ("“%s” is neither a file nor an installed font family."), shown);

  return font;
}

static SurdFont *
in_style (SurdFont *font, SurdSynthesis style)
{
  SurdFace *face;

  if (font->styles[style] != NULL)
    return font->styles[style];

  face = font->family != NULL ? match_face (font->family, style)
                              : surd_face_with_synthesis (font->face, style);

  return font_new (face != NULL ? face : font->face, font->family, style, font->styles);
}

SurdFont *
surd_font_with_style (SurdFont *font, gboolean bold, gboolean italic)
{
  return in_style (font, (bold ? SURD_SYNTHESIS_BOLD : 0) | (italic ? SURD_SYNTHESIS_ITALIC : 0));
}

SurdFont *
surd_font_with_families (SurdFont *font, const char *families)
{
  g_auto (GStrv) names = NULL;
  SurdFont *found = g_hash_table_lookup (font->by_families, families);

  if (found != NULL)
    return found;

  names = g_strsplit (families, ",", -1);
  for (guint i = 0; names[i] != NULL && found == NULL; i++)
    {
      const char *name = g_strstrip (g_strdelimit (names[i], "\"'", ' '));

      if (g_ascii_strcasecmp (name, "math") == 0)
        found = surd_face_has_math_table (font->face) ? font : surd_font_get_default (NULL);
      else if (*name != '\0')
        found = font_for_family (name);
    }

  found = found != NULL ? in_style (found, font->style) : font;
  g_hash_table_insert (font->by_families, g_strdup (families), found);

  return found;
}

SurdFont *
surd_font_get_text_font (SurdFont *font)
{
  g_autoptr (GString) stem = g_string_new (surd_face_get_family (font->face));
  g_autofree char *families = NULL;

  if (g_string_replace (stem, " Math", "", 1) == 0)
    return font;

  families =
      g_strdup_printf ("%s Text,%s Roman,%s Serif,%s", stem->str, stem->str, stem->str, stem->str);

  return surd_font_with_families (font, families);
}

gboolean
surd_font_is_bold (const SurdFont *font)
{
  return (font->style & SURD_SYNTHESIS_BOLD) != 0;
}

gboolean
surd_font_is_italic (const SurdFont *font)
{
  return (font->style & SURD_SYNTHESIS_ITALIC) != 0;
}

SurdFace *
surd_font_get_face (const SurdFont *font)
{
  return font->face;
}

/* Symbols match a formula best when they come from another math font, and letters when they come
 * from a serif one. */
static FcFontSet *
find_fallbacks (const SurdFont *font)
{
  static const char *const preferred[] = { DEFAULT_FAMILY, "STIX Two Math",
                                           "STIX Math",    "Libertinus Math",
                                           "Amiri",        "Noto Naskh Arabic",
                                           "serif" };
  g_autoptr (FcPattern) pattern =
      pattern_new (font->family != NULL ? font->family : DEFAULT_FAMILY, font->style);
  FcResult result;

  for (guint i = 0; i < G_N_ELEMENTS (preferred); i++)
    FcPatternAddString (pattern, FC_FAMILY, (const FcChar8 *) preferred[i]);

  return FcFontSort (NULL, substitute (pattern), FcTrue, NULL, &result);
}

SurdFace *
surd_font_find_face (SurdFont *font, gunichar character)
{
  if (surd_face_get_glyph (font->face, character) != 0)
    return font->face;

  if (font->fallbacks == NULL)
    font->fallbacks = find_fallbacks (font);

  for (int i = 0; font->fallbacks != NULL && i < font->fallbacks->nfont; i++)
    {
      FcPattern *pattern = font->fallbacks->fonts[i];
      FcCharSet *characters;
      SurdFace *face;

      if (FcPatternGetCharSet (pattern, FC_CHARSET, 0, &characters) == FcResultMatch &&
          FcCharSetHasChar (characters, character) &&
          (face = face_from_pattern (pattern, font->style)) != NULL)
        return face;
    }

  return font->face;
}

char *
surd_font_get_advice (const SurdFont *font)
{
  g_auto (GStrv) families = NULL;

  if (surd_face_has_math_table (font->face))
    return NULL;

  families = surd_font_list_math_families ();
  if (families[0] != NULL)
    return g_strdup_printf (_ ("%1$s has no MATH table, so formulas are set roughly. Choose a math "
                               "font, such as %2$s."),
                            surd_face_get_family (font->face), families[0]);

  return g_strdup (_ ("No math font is installed, so formulas are set roughly. Install the package "
                      "fonts-lmodern."));
}
