/* Points, sizes and rectangles, with y downwards. */

#pragma once

#include <glib.h>

typedef struct
{
  double x;
  double y;
} SurdPoint;

typedef struct
{
  double width;
  double ascent;
  double descent;
} SurdSize;

typedef struct
{
  double left;
  double top;
  double right;
  double bottom;
} SurdBounds;

#define SURD_NO_BOUNDS ((SurdBounds){ G_MAXFLOAT, G_MAXFLOAT, -G_MAXFLOAT, -G_MAXFLOAT })

/* Makes @bounds hold @other, moved by @offset. */
static inline void
surd_bounds_include (SurdBounds *bounds, SurdBounds other, SurdPoint offset)
{
  bounds->left = MIN (bounds->left, other.left + offset.x);
  bounds->top = MIN (bounds->top, other.top + offset.y);
  bounds->right = MAX (bounds->right, other.right + offset.x);
  bounds->bottom = MAX (bounds->bottom, other.bottom + offset.y);
}

static inline gboolean
surd_bounds_meet (SurdBounds a, SurdBounds b)
{
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

static inline SurdBounds
surd_bounds_grow (SurdBounds bounds, double by)
{
  return (SurdBounds){ bounds.left - by, bounds.top - by, bounds.right + by, bounds.bottom + by };
}

static inline SurdBounds
surd_bounds_intersect (SurdBounds a, SurdBounds b)
{
  return (SurdBounds){ MAX (a.left, b.left), MAX (a.top, b.top), MIN (a.right, b.right),
                       MIN (a.bottom, b.bottom) };
}
