#include "support/reference.h"

#include <fontconfig/fontconfig.h>

#define MAX_FORMS 32

char *
reference_find_file (const char *family)
{
  FcPattern *pattern = FcPatternBuild (NULL, FC_FAMILY, FcTypeString, family, NULL);
  FcResult result;
  FcChar8 *file = NULL;
  FcChar8 *found = NULL;

  FcDefaultSubstitute (pattern);
  FcPattern *match = FcFontMatch (NULL, pattern, &result);
  FcPatternGetString (match, FC_FAMILY, 0, &found);
  FcPatternGetString (match, FC_FILE, 0, &file);
  if (g_strcmp0 ((const char *) found, family) != 0)
    g_error ("The font “%s” is not installed. build-aux/test installs it.", family);

  char *path = g_strdup ((const char *) file);

  FcPatternDestroy (match);
  FcPatternDestroy (pattern);

  return path;
}

static hb_font_t *
load_font (const char *family)
{
  g_autofree char *path = reference_find_file (family);
  hb_blob_t *blob = hb_blob_create_from_file (path);
  hb_face_t *face = hb_face_create (blob, 0);
  hb_font_t *font = hb_font_create (face);

  hb_face_destroy (face);
  hb_blob_destroy (blob);

  return font;
}

hb_font_t *
reference_font (const char *family)
{
  static GData *fonts;

  if (g_datalist_get_data (&fonts, family) == NULL)
    g_datalist_set_data (&fonts, family, load_font (family));

  return g_datalist_get_data (&fonts, family);
}

double
reference_unit (const char *family)
{
  return EM / hb_face_get_upem (hb_font_get_face (reference_font (family)));
}

double
reference_constant (const char *family, hb_ot_math_constant_t constant)
{
  gboolean is_percentage = constant == HB_OT_MATH_CONSTANT_SCRIPT_PERCENT_SCALE_DOWN ||
                           constant == HB_OT_MATH_CONSTANT_SCRIPT_SCRIPT_PERCENT_SCALE_DOWN ||
                           constant == HB_OT_MATH_CONSTANT_RADICAL_DEGREE_BOTTOM_RAISE_PERCENT;

  return hb_ot_math_get_constant (reference_font (family), constant) *
         (is_percentage ? 0.01 : reference_unit (family));
}

double
reference_metric (const char *family, hb_ot_metrics_tag_t tag)
{
  hb_position_t value = 0;

  hb_ot_metrics_get_position (reference_font (family), tag, &value);

  return value * reference_unit (family);
}

ReferenceGlyph
reference_glyph_by_index (const char *family, guint index)
{
  hb_font_t *font = reference_font (family);
  double unit = reference_unit (family);
  hb_glyph_extents_t extents = { 0 };

  hb_font_get_glyph_extents (font, index, &extents);

  return (ReferenceGlyph){
    .index = index,
    .advance = hb_font_get_glyph_h_advance (font, index) * unit,
    .ascent = extents.y_bearing * unit,
    .descent = -(extents.y_bearing + extents.height) * unit,
    .italic_correction = hb_ot_math_get_glyph_italics_correction (font, index) * unit,
    .top_accent_attachment = hb_ot_math_get_glyph_top_accent_attachment (font, index) * unit,
  };
}

ReferenceGlyph
reference_glyph (const char *family, gunichar character)
{
  hb_codepoint_t index = 0;

  g_assert_true (hb_font_get_nominal_glyph (reference_font (family), character, &index));

  return reference_glyph_by_index (family, index);
}

ReferenceGlyph
reference_variant (const char *family, gunichar character, hb_direction_t direction, double size)
{
  hb_ot_math_glyph_variant_t variants[MAX_FORMS];
  guint n_variants = MAX_FORMS;
  guint index = reference_glyph (family, character).index;

  hb_ot_math_get_glyph_variants (reference_font (family), index, direction, 0, &n_variants,
                                 variants);
  for (guint i = 0; i < n_variants; i++)
    {
      index = variants[i].glyph;
      if (variants[i].advance * reference_unit (family) >= size)
        break;
    }

  return reference_glyph_by_index (family, index);
}

double
reference_widest (const char *family, gunichar character)
{
  hb_font_t *font = reference_font (family);
  ReferenceGlyph base = reference_glyph (family, character);
  hb_ot_math_glyph_variant_t variants[MAX_FORMS];
  hb_ot_math_glyph_part_t parts[MAX_FORMS];
  guint n_variants = MAX_FORMS;
  guint n_parts = MAX_FORMS;
  double widest = base.advance;

  hb_ot_math_get_glyph_variants (font, base.index, HB_DIRECTION_BTT, 0, &n_variants, variants);
  hb_ot_math_get_glyph_assembly (font, base.index, HB_DIRECTION_BTT, 0, &n_parts, parts, NULL);
  for (guint i = 0; i < n_variants; i++)
    widest = fmax (widest, reference_glyph_by_index (family, variants[i].glyph).advance);
  for (guint i = 0; i < n_parts; i++)
    widest = fmax (widest, reference_glyph_by_index (family, parts[i].glyph).advance);

  return widest;
}
