/* One face of one font file: its glyphs and its MATH table. Lengths are in ems, unhinted, with y
 * upwards. */

#pragma once

#include <cairo.h>
#include <glib.h>
#include <hb.h>

#include "font/surd-constants.h"

typedef struct _SurdFace SurdFace;

typedef struct
{
  double advance;
  double ascent; /* these four bound the ink */
  double descent;
  double left;
  double right;
  double italic_correction;
  double top_accent_attachment; /* half the advance where the font gives none */
} SurdGlyphMetrics;

/* What is done to a face's outlines to stand in for a style that its family lacks. */
typedef enum
{
  SURD_SYNTHESIS_NONE = 0,
  SURD_SYNTHESIS_BOLD = 1 << 0,
  SURD_SYNTHESIS_ITALIC = 1 << 1,
} SurdSynthesis;

/* How far a synthetic italic leans for each unit of height, and a synthetic bold's added stroke. */
#define SURD_SYNTHETIC_SLANT 0.25
#define SURD_SYNTHETIC_STROKE (1 / 32.0)

/* Faces are shared and never freed. NULL if the file is not an OpenType font. */
SurdFace *surd_face_get (const char *path, guint index, SurdSynthesis synthesis);

/* @face itself if its file has gone since it was opened. */
SurdFace *surd_face_with_synthesis (SurdFace *face, SurdSynthesis synthesis);

const char *surd_face_get_family (const SurdFace *face);
SurdSynthesis surd_face_get_synthesis (const SurdFace *face);
gboolean surd_face_has_math_table (const SurdFace *face);
gboolean surd_face_has_color (const SurdFace *face);
const SurdConstants *surd_face_get_constants (const SurdFace *face);

/* The same, but after surd_constants_fill_gaps() in a face with no MATH table. */
const SurdConstants *surd_face_get_filled_constants (const SurdFace *face);

/* The lengths of CSS's ex and ch. */
double surd_face_get_x_height (const SurdFace *face);
double surd_face_get_zero_width (SurdFace *face);

/* 0 where the face lacks the character. */
guint surd_face_get_glyph (const SurdFace *face, gunichar character);
const SurdGlyphMetrics *surd_face_get_glyph_metrics (SurdFace *face, guint glyph);

gboolean surd_face_is_extended_shape (const SurdFace *face, guint glyph);

/* The cut-in at a corner of the glyph, at a height above its baseline: MathKernInfo. */
double
surd_face_get_kern (const SurdFace *face, guint glyph, hb_ot_math_kern_t corner, double height);

/* Some faces, Latin Modern Math among them, draw nothing for a character that they lack. A hollow
 * box is drawn instead, so that no character goes unseen. */
gboolean surd_glyph_is_blank_notdef (const SurdFace *face, guint glyph);

/* The HarfBuzz font is scaled to design units, each of which is this many ems. */
hb_font_t *surd_face_get_hb_font (const SurdFace *face);
double surd_face_get_unit (const SurdFace *face);

cairo_font_face_t *surd_face_get_cairo_face (SurdFace *face);
