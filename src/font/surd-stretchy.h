/* Glyphs that grow: MathML Core, "Size variants for operators". Lengths are in ems. */

#pragma once

#include "font/surd-run.h"

typedef enum
{
  SURD_AXIS_BLOCK,
  SURD_AXIS_INLINE,
} SurdAxis;

typedef enum
{
  SURD_STRETCHED_AS_BASE,
  SURD_STRETCHED_AS_VARIANT,
  SURD_STRETCHED_AS_ASSEMBLY,
  SURD_STRETCHED_BY_SCALING,
} SurdStretchedAs;

/* A glyph at the size asked for, and how that came about. */
typedef struct
{
  SurdRun *run; /* owned */
  SurdStretchedAs as;
  double size;   /* along the axis; less than the target if the font has nothing so large */
  guint variant; /* from 1, where it is a variant */
  guint n_variants;
  guint n_repeats; /* of each extender, where it is an assembly */
  double overlap;
} SurdStretched;

/* What a face offers for stretching one glyph along one axis. */
typedef struct _SurdConstruction SurdConstruction;

/* NULL where it offers nothing. Constructions last as long as faces. */
const SurdConstruction *surd_construction_get (SurdFace *face, guint glyph, SurdAxis axis);

/* The "preferred inline size of a glyph stretched along the block axis": the widest form's. */
double surd_construction_get_widest (const SurdConstruction *construction);

/* "Shape a stretchy glyph". */
SurdStretched surd_construction_stretch (const SurdConstruction *construction, double target);

/* A ready size is near enough to a target of up to this many times as much. */
#define SURD_FIT_TOLERANCE 1.2

/* As stretching does, but of the ready sizes it takes the largest that does not exceed @target. */
SurdStretched surd_construction_fit (const SurdConstruction *construction, double target);
