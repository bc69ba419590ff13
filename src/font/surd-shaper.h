/* Text to glyphs: bidirectional ordering, font fallback and OpenType shaping. */

#pragma once

#include "font/surd-font.h"
#include "font/surd-run.h"

typedef enum
{
  SURD_SHAPE_RTL = 1 << 0, /* the direction of the paragraph */

  /* OpenType's math features: ssty at its two levels, dtls and flac. */
  SURD_SHAPE_SCRIPT = 1 << 1,
  SURD_SHAPE_SCRIPT_SCRIPT = 1 << 2,
  SURD_SHAPE_DOTLESS = 1 << 3,
  SURD_SHAPE_FLATTENED = 1 << 4,

  /* A text face for the characters that are not of a mathematical alphabet. Signs only get bold. */
  SURD_SHAPE_BOLD = 1 << 5,
  SURD_SHAPE_ITALIC = 1 << 6,
  SURD_SHAPE_SANS_SERIF = 1 << 7,
  SURD_SHAPE_MONOSPACE = 1 << 8,
} SurdShapeFlags;

/* Results are cached, so this is cheap for text that has been shaped before. */
SurdRun *surd_shape (SurdFont *font, const char *text, SurdShapeFlags flags);

/* MathML Core's "get a glyph corresponding to a character given a directionality". Returns 0 if the
 * face lacks it. Where the character is to be mirrored and the face has no mirror image, this gives
 * the plain glyph and sets *@needs_mirroring. */
guint
surd_shape_character (SurdFace *face, gunichar character, gboolean rtl, gboolean *needs_mirroring);
