/* The result of laying out one element. Lengths are in CSS pixels, with y downwards. A box's origin
 * is where its baseline meets the left edge of its border box. */

#pragma once

#include "font/surd-run.h"
#include "layout/surd-geometry.h"
#include "style/surd-styled.h"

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

typedef enum
{
  SURD_MARK_TEXT,     /* glyphs on a baseline */
  SURD_MARK_ASSEMBLY, /* the same, where they are the parts of one stretched glyph */
  SURD_MARK_RULE,     /* a filled rectangle */
  SURD_MARK_PATH,
  SURD_MARK_PLACEHOLDER, /* a rectangle that stands for what has yet to be written */
} SurdMarkKind;

typedef struct _SurdPath SurdPath;

/* Something that a box draws itself, placed from the origin of its content. */
typedef struct _SurdMark SurdMark;

struct _SurdMark
{
  SurdMark *next;
  SurdRun *run;
  SurdPath *path; /* whose points are from the content's origin */
  SurdPoint at;   /* the left end of the baseline, or a rule's top left corner */
  double width;
  double height; /* for glyphs, the font size */
  SurdMarkKind kind : 8;
  SurdLineStyle line_style : 8; /* of a rule; none is as solid */
  guint8 flipped;               /* draw the glyphs' mirror image */
  guint8 meets_a_rule; /* the top of the glyphs, and not their baseline, is to fit the pixel grid */
};

/* What an embellished operator is asked to cover. */
typedef enum
{
  SURD_STRETCH_NONE,
  SURD_STRETCH_BLOCK,
  SURD_STRETCH_INLINE,
} SurdStretch;

typedef struct
{
  SurdStretch stretch;
  union
  {
    double ascent;
    double width;
  };
  double descent;
  guint8 is_over_tall_base; /* for an accent, which the font may then flatten */
  guint8 aligns_groups;     /* each `maligngroup` has the width that its table gave it */

  /* For a formula or a cell: the width to break its row of children to, or 0 for none. Its
   * intrinsic width stays what it is without that. A nested row that is given a width, even an
   * infinite one, makes its own breaks. */
  float line_width;
} SurdConstraint;

typedef struct _SurdBox SurdBox;

struct _SurdBox
{
  SurdStyled *styled;
  SurdMetrics metrics; /* of the border box */
  SurdPoint offset;    /* of its origin, from the origin of its parent's content */
  SurdPoint content;   /* the origin of its content, from its own */
  SurdMark *marks;
  union /* what is kept for its next layout */
  {
    struct _SurdGrid *grid; /* of a table */
    struct _SurdSpans *spans;
  };
  float reach[SURD_N_SIDES]; /* of its marks and descendants, from the content's origin */

  SurdConstraint constraint; /* that it was laid out under */

  /* Of a cell or a table's row, its size before the table enlarged it. Of an embellished operator,
   * the width and ink of its margin box when it is stretched to nothing. Of a `maligngroup`, the
   * width that its table gave it. */
  SurdSize natural;

  float width_read; /* the available width, if it or a descendant depends on that; else 0 */
  guint32 revision; /* the document's, when this box was last laid out */
  guint knows_natural : 1;
  guint has_spans : 1;        /* it is a long row */
  guint spaces_operators : 1; /* it has put lspace and rspace round its children */
  guint flows : 1;            /* it is a row that the lines of an enclosing row may break within */
  guint holds_newline : 1;    /* a forced break, which is for an enclosing row to make */
  guint is_broken : 1;        /* an enclosing row has reshaped it to span several lines */
  guint is_elided : 1;        /* it is left out, and stands where the ellipsis does */
  guint is_truncated : 1;     /* its children are cut off at the ellipsis that is its first mark */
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
static inline SurdBounds
surd_box_get_bounds (const SurdBox *box)
{
  return (SurdBounds){
    .left = MIN (0, box->content.x + (double) box->reach[SURD_LEFT]),
    .top = MIN (-box->metrics.ascent, box->content.y + (double) box->reach[SURD_TOP]),
    .right = MAX (box->metrics.width, box->content.x + (double) box->reach[SURD_RIGHT]),
    .bottom = MAX (box->metrics.descent, box->content.y + (double) box->reach[SURD_BOTTOM]),
  };
}

/* NULL unless the box is of an empty slot, in a formula that shows those. */
const SurdMark *surd_box_get_placeholder (const SurdBox *box);

/* Of a mark, from the origin of its box's content. */
SurdBounds surd_mark_get_bounds (const SurdMark *mark);

/* The innermost box at @point, which is from @box's origin, or NULL. A token is also found from
 * as far as @slack away, so that thin ones can be clicked. */
const SurdBox *surd_box_pick (const SurdBox *box, SurdPoint point, double slack);
