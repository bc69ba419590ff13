/* Glyphs set side by side or one above another, ready to be drawn at any size. Lengths are in ems,
 * with y upwards. Runs are reference counted, and do not change once they are made. */

#pragma once

#include "font/surd-face.h"

typedef struct
{
  SurdFace *face;
  guint index;
  guint n_between; /* copies of it, evenly spaced between it and the next in the run */
  double x;
  double y;
} SurdGlyph;

typedef struct
{
  SurdGlyphMetrics metrics; /* the italic correction is 0 unless there is just one glyph */
  double x_scale;           /* these two distort a single glyph, and the metrics allow for them */
  double y_scale;
  guint n_glyphs;
  guint n_listed; /* fewer in an assembly, which so takes the same memory at any length */
  SurdGlyph glyphs[];
} SurdRun;

/* Measures the ink of @glyphs. */
SurdRun *surd_run_new (const SurdGlyph *glyphs, guint n_glyphs, double advance);

/* A copy of a run of one glyph, distorted. */
SurdRun *surd_run_new_scaled (const SurdRun *run, double x_scale, double y_scale);

/* Counts the copies that are not listed too. */
SurdGlyph surd_run_get_glyph (const SurdRun *run, guint index);

SurdRun *surd_run_ref (SurdRun *run);
void surd_run_unref (SurdRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdRun, surd_run_unref)
