/* Stretches a character of the draft's font, for operators and radicals. Private to src/layout. */

#pragma once

#include "font/surd-stretchy.h"
#include "layout/surd-steps.h"

typedef struct
{
  const SurdConstruction *construction; /* NULL if the font cannot stretch it */
  SurdFace *face;
  guint glyph; /* 0 if the font lacks it */
  SurdAxis axis;
  gboolean flipped;
  gboolean stays_within; /* it is to be the largest size that does not exceed the target */
  gboolean may_scale;    /* where the font falls short, its largest glyph is distorted */
} SurdStretchable;

/* One size of it, in pixels. */
typedef struct
{
  SurdRun *run; /* owned */
  gboolean is_assembly;
  gboolean flipped;
  double width;
  double ascent;
  double descent;
  double italic_correction;
} SurdStretchedGlyph;

SurdStretchable
surd_draft_find_stretchable (const SurdDraft *draft, gunichar character, SurdAxis axis);

/* The width of its widest form. */
double surd_draft_get_widest (const SurdDraft *draft, const SurdStretchable *stretchable);

/* The smallest form that covers @target, or the largest that there is. The font has the glyph. */
SurdStretchedGlyph
surd_draft_stretch (SurdDraft *draft, const SurdStretchable *stretchable, double target);

/* Draws the glyph with its baseline @y below the draft's, and gives up its run. */
SurdMark *
surd_draft_add_stretched (SurdDraft *draft, SurdStretchedGlyph *glyph, double x, double y);
