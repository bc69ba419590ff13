/* The glyph at one end of a box, which scripts are kerned against. Private to src/layout. */

#pragma once

#include "layout/surd-box.h"

typedef struct
{
  const SurdGlyph *glyph; /* NULL if the box does not end in a plain glyph */
  double font_size;
  gboolean is_letter; /* the box is no taller than that glyph, which is no extended shape */
} SurdNucleus;

SurdNucleus surd_find_nucleus (const SurdBox *box, gboolean at_end);

/* The glyph's cut-in at one corner, @height above its baseline. In pixels, and 0 with no glyph. */
double surd_nucleus_get_kern (const SurdNucleus *nucleus, hb_ot_math_kern_t corner, double height);
