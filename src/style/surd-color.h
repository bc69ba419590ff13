/* Colours, as CSS writes them. */

#pragma once

#include <glib.h>

/* Each from 0 to 1, as in GdkRGBA. */
typedef struct
{
  float red;
  float green;
  float blue;
  float alpha;
} SurdColor;

gboolean surd_color_parse (const char *text, SurdColor *color);

/* By its luma, whatever its alpha. */
gboolean surd_color_is_light (SurdColor color);
