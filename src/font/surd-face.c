#include "font/surd-face.h"

#include <cairo-ft.h>

#define MISSING_BOX_HEIGHT 0.7

struct _SurdFace
{
  char *path;
  guint index; /* Fontconfig's: the face within the file, and above 16 bits a named instance */
  SurdSynthesis synthesis;
  char *family;
  hb_font_t *font;
  double unit;
  double x_height;
  SurdConstants constants;
  SurdConstants filled_constants;
  GHashTable *glyph_metrics;
  cairo_font_face_t *cairo_face;
};

static char *
read_family (hb_face_t *face, const char *path)
{
  static const hb_ot_name_id_t ids[] = { HB_OT_NAME_ID_TYPOGRAPHIC_FAMILY,
                                         HB_OT_NAME_ID_FONT_FAMILY };

  for (guint i = 0; i < G_N_ELEMENTS (ids); i++)
    {
      char name[256];
      guint length = sizeof name;

      if (hb_ot_name_get_utf8 (face, ids[i], HB_LANGUAGE_INVALID, &length, name) > 0)
        return g_strdup (name);
    }

  return g_filename_display_basename (path);
}

static double
read_x_height (SurdFace *face)
{
  hb_position_t height = 0;
  guint x = surd_face_get_glyph (face, 'x');

  if (hb_ot_metrics_get_position (face->font, HB_OT_METRICS_TAG_X_HEIGHT, &height) && height > 0)
    return height * face->unit;

  return x != 0 ? surd_face_get_glyph_metrics (face, x)->ascent : 0.5;
}

static SurdFace *
load (const char *path, guint index, SurdSynthesis synthesis)
{
  hb_blob_t *blob = hb_blob_create_from_file (path);
  hb_face_t *hb_face = hb_face_create (blob, index);
  SurdFace *face = NULL;

  if (hb_face_get_glyph_count (hb_face) > 0)
    {
      face = g_new0 (SurdFace, 1);
      face->path = g_strdup (path);
      face->index = index;
      face->synthesis = synthesis;
      face->family = read_family (hb_face, path);
      face->font = hb_font_create (hb_face);
      face->unit = 1.0 / hb_face_get_upem (hb_face);
      face->glyph_metrics = g_hash_table_new (NULL, NULL);
      face->x_height = read_x_height (face);
      surd_constants_init (&face->constants, face->font, face->x_height);
      face->filled_constants = face->constants;
      if (!surd_face_has_math_table (face))
        surd_constants_fill_gaps (&face->filled_constants);
    }

  hb_face_destroy (hb_face);
  hb_blob_destroy (blob);

  return face;
}

SurdFace *
surd_face_get (const char *path, guint index, SurdSynthesis synthesis)
{
  static GHashTable *faces;
  g_autofree char *key = g_strdup_printf ("%u %u %s", synthesis, index, path);
  SurdFace *face;

  if (faces == NULL)
    faces = g_hash_table_new (g_str_hash, g_str_equal);

  face = g_hash_table_lookup (faces, key);
  if (face == NULL && (face = load (path, index, synthesis)) != NULL)
    g_hash_table_insert (faces, g_steal_pointer (&key), face);

  return face;
}

SurdFace *
surd_face_with_synthesis (SurdFace *face, SurdSynthesis synthesis)
{
  SurdFace *other = surd_face_get (face->path, face->index, synthesis);

  return other != NULL ? other : face;
}

const char *
surd_face_get_family (const SurdFace *face)
{
  return face->family;
}

SurdSynthesis
surd_face_get_synthesis (const SurdFace *face)
{
  return face->synthesis;
}

gboolean
surd_face_has_math_table (const SurdFace *face)
{
  return hb_ot_math_has_data (hb_font_get_face (face->font));
}

gboolean
surd_face_has_color (const SurdFace *face)
{
  return hb_ot_color_has_png (hb_font_get_face (face->font));
}

const SurdConstants *
surd_face_get_constants (const SurdFace *face)
{
  return &face->constants;
}

const SurdConstants *
surd_face_get_filled_constants (const SurdFace *face)
{
  return &face->filled_constants;
}

double
surd_face_get_x_height (const SurdFace *face)
{
  return face->x_height;
}

double
surd_face_get_zero_width (SurdFace *face)
{
  guint zero = surd_face_get_glyph (face, '0');

  return zero != 0 ? surd_face_get_glyph_metrics (face, zero)->advance : 0.5;
}

guint
surd_face_get_glyph (const SurdFace *face, gunichar character)
{
  hb_codepoint_t glyph = 0;

  hb_font_get_nominal_glyph (face->font, character, &glyph);

  return glyph;
}

gboolean
surd_glyph_is_blank_notdef (const SurdFace *face, guint glyph)
{
  hb_glyph_extents_t ink = { 0 };

  return glyph == 0 && (!hb_font_get_glyph_extents (face->font, glyph, &ink) || ink.width == 0);
}

static void
measure_glyph (const SurdFace *face, guint glyph, SurdGlyphMetrics *metrics)
{
  hb_glyph_extents_t ink = { 0 };

  hb_font_get_glyph_extents (face->font, glyph, &ink);
  *metrics = (SurdGlyphMetrics){
    .advance = hb_font_get_glyph_h_advance (face->font, glyph) * face->unit,
    .ascent = ink.y_bearing * face->unit,
    .descent = -(ink.y_bearing + ink.height) * face->unit,
    .left = ink.x_bearing * face->unit,
    .right = (ink.x_bearing + ink.width) * face->unit,
    .italic_correction = hb_ot_math_get_glyph_italics_correction (face->font, glyph) * face->unit,
    .top_accent_attachment =
        hb_ot_math_get_glyph_top_accent_attachment (face->font, glyph) * face->unit,
  };

  if (surd_glyph_is_blank_notdef (face, glyph))
    {
      metrics->ascent = MISSING_BOX_HEIGHT;
      metrics->right = metrics->advance;
    }

  /* HarfBuzz's own default is rounded to a design unit. */
  if (ABS (metrics->top_accent_attachment - metrics->advance / 2) < face->unit * 0.75)
    metrics->top_accent_attachment = metrics->advance / 2;

  if (face->synthesis & SURD_SYNTHESIS_ITALIC)
    {
      metrics->left -= metrics->descent * SURD_SYNTHETIC_SLANT;
      metrics->right += metrics->ascent * SURD_SYNTHETIC_SLANT;
    }
}

const SurdGlyphMetrics *
surd_face_get_glyph_metrics (SurdFace *face, guint glyph)
{
  SurdGlyphMetrics *metrics = g_hash_table_lookup (face->glyph_metrics, GUINT_TO_POINTER (glyph));

  if (metrics == NULL)
    {
      metrics = g_new (SurdGlyphMetrics, 1);
      measure_glyph (face, glyph, metrics);
      g_hash_table_insert (face->glyph_metrics, GUINT_TO_POINTER (glyph), metrics);
    }

  return metrics;
}

gboolean
surd_face_is_extended_shape (const SurdFace *face, guint glyph)
{
  return hb_ot_math_is_glyph_extended_shape (hb_font_get_face (face->font), glyph);
}

double
surd_face_get_kern (const SurdFace *face, guint glyph, hb_ot_math_kern_t corner, double height)
{
  return hb_ot_math_get_glyph_kerning (
             face->font, glyph, corner,
             (hb_position_t) CLAMP (height / face->unit, G_MININT16, G_MAXINT16)) *
         face->unit;
}

hb_font_t *
surd_face_get_hb_font (const SurdFace *face)
{
  return face->font;
}

double
surd_face_get_unit (const SurdFace *face)
{
  return face->unit;
}

cairo_font_face_t *
surd_face_get_cairo_face (SurdFace *face)
{
  if (face->cairo_face == NULL)
    {
      FcPattern *pattern =
          FcPatternBuild (NULL, FC_FILE, FcTypeString, face->path, FC_INDEX, FcTypeInteger,
                          face->index, FC_HINTING, FcTypeBool, FcFalse, NULL);

      face->cairo_face = cairo_ft_font_face_create_for_pattern (pattern);
      FcPatternDestroy (pattern);
    }

  return face->cairo_face;
}
