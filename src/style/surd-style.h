/* The computed style of an element. Lengths are in CSS pixels. */

#pragma once

#include "font/surd-font.h"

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
  double font_size;
  gint16 math_depth;
  SurdTextTransform text_transform : 8;
  guint displaystyle : 1; /* math-style: normal */
  guint cramped : 1;      /* math-shift: compact */
  guint rtl : 1;
} SurdStyle;

gboolean surd_style_equal (const SurdStyle *a, const SurdStyle *b);
