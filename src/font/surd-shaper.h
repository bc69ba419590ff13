/* Text to glyphs: bidirectional ordering, font fallback and OpenType shaping. */

#pragma once

#include "font/surd-font.h"
#include "font/surd-run.h"

typedef enum
{
  SURD_SHAPE_RTL = 1 << 0, /* the direction of the paragraph */
} SurdShapeFlags;

/* Results are cached, so this is cheap for text that has been shaped before. */
SurdRun *surd_shape (SurdFont *font, const char *text, SurdShapeFlags flags);

/* MathML Core's "get a glyph corresponding to a character given a directionality". Returns 0 if the
 * face lacks it. Where the character is to be mirrored and the face has no mirror image, this gives
 * the plain glyph and sets *@needs_mirroring. */
guint
surd_shape_character (SurdFace *face, gunichar character, gboolean rtl, gboolean *needs_mirroring);
