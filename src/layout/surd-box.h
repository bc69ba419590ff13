/* The result of laying out one element. Lengths are in CSS pixels, with y downwards. A box's origin
 * is where its baseline meets the left edge of its border box. */

#pragma once

#include "style/surd-styled.h"

typedef struct
{
  double x;
  double y;
} SurdPoint;

typedef struct
{
  double left;
  double top;
  double right;
  double bottom;
} SurdBounds;

typedef struct
{
  double width;
  double intrinsic_width; /* the max-content inline size */
  double ascent;          /* these two are the line metrics */
  double descent;
  double ink_ascent;
  double ink_descent;
  double italic_correction;
  double top_accent_attachment; /* from the inline start */
} SurdMetrics;

typedef struct _SurdBox SurdBox;

struct _SurdBox
{
  SurdStyled *styled;
  SurdMetrics metrics; /* of the border box */
  guint32 revision;    /* the document's, when this box was last laid out */
};

/* NULL for a formula's own box. */
const SurdBox *surd_box_get_parent (const SurdBox *box);
guint surd_box_get_n_children (const SurdBox *box);
const SurdBox *surd_box_get_child (const SurdBox *box, guint index);

/* The element of the document that the box draws, or that a generated box stands for. */
const SurdNode *surd_box_get_element (const SurdBox *box);

/* The box's origin, from its parent's origin and from its formula's. */
SurdPoint surd_box_get_offset (const SurdBox *box);
SurdPoint surd_box_get_position (const SurdBox *box);

/* Round the border box and all that the box and its descendants draw, from its origin. */
SurdBounds surd_box_get_bounds (const SurdBox *box);

/* The innermost box at @point, which is from @box's origin, or NULL. A token is also found from
 * as far as @slack away, so that thin ones can be clicked. */
const SurdBox *surd_box_pick (const SurdBox *box, SurdPoint point, double slack);
