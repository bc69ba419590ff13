/* What an installed font says, read through Fontconfig and HarfBuzz with none of the engine's code.
 * Lengths are in pixels at a font size of EM, with y upwards. */

#pragma once

#include "support/formula.h"

typedef struct
{
  guint index;
  double advance;
  double ascent; /* these two are of the ink */
  double descent;
  double italic_correction;
  double top_accent_attachment;
} ReferenceGlyph;

char *reference_find_file (const char *family);

/* Owned by this library. Multiply its values by reference_unit() for pixels. */
hb_font_t *reference_font (const char *family);
double reference_unit (const char *family);

/* A percentage comes as a fraction of 1. */
double reference_constant (const char *family, hb_ot_math_constant_t constant);
#define CONSTANT(name) reference_constant (MATH_FONT, HB_OT_MATH_CONSTANT_##name)

double reference_metric (const char *family, hb_ot_metrics_tag_t tag);

ReferenceGlyph reference_glyph (const char *family, gunichar character);
ReferenceGlyph reference_glyph_by_index (const char *family, guint index);

/* The first size variant that is at least @size along @direction, or else the last. */
ReferenceGlyph
reference_variant (const char *family, gunichar character, hb_direction_t direction, double size);

/* The greatest advance among a character's vertical variants and parts. */
double reference_widest (const char *family, gunichar character);
