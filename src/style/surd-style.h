/* The computed style of an element. Lengths are in CSS pixels. */

#pragma once

#include "font/surd-font.h"
#include "style/surd-defaults.h"

typedef enum
{
  SURD_TRANSFORM_NONE,
  SURD_TRANSFORM_MATH_AUTO,
  SURD_TRANSFORM_UPPERCASE,
  SURD_TRANSFORM_LOWERCASE,
  SURD_TRANSFORM_CAPITALIZE,
} SurdTextTransform;

/* The properties that are inherited and that bear on layout. */
typedef struct
{
  SurdFont *font;
  const SurdConstants *constants; /* the font's, unless the user is trying others */
  const SurdDefaults *defaults;
  double font_size;
  double unlimited_size; /* what the font size would be but for scriptminsize */
  gint16 math_depth;
  SurdTextTransform text_transform : 8;
  guint displaystyle : 1; /* math-style: normal */
  guint cramped : 1;      /* math-shift: compact */
  guint rtl : 1;
  guint dotless : 1;              /* it is a letter under an accent */
  guint reads_all_attributes : 1; /* the profile's switch, for parsing values */
} SurdStyle;

gboolean surd_style_equal (const SurdStyle *a, const SurdStyle *b);

/* A constant that is a length. */
static inline double
surd_style_get_constant (const SurdStyle *style, SurdConstant constant)
{
  return style->constants->values[constant] * style->font_size;
}

/* CSS's ex. */
static inline double
surd_style_get_x_height (const SurdStyle *style)
{
  return surd_face_get_x_height (surd_font_get_face (style->font)) * style->font_size;
}

/* The factor by which the font size changes between two values of math-depth, in @style's font:
 * MathML Core, "The math-depth property". */
double surd_style_scale_between (const SurdStyle *style, int from_depth, int to_depth);
