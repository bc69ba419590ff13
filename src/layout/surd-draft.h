/* A box in the making, as a schema sees it. Private to src/layout.
 *
 * A schema lays out the children, places them, adds marks and sets the width of the math content.
 * It works in one direction and knows no CSS: x runs from the inline start, and the draft mirrors
 * right-to-left boxes and adds padding, borders and margins. */

#pragma once

#include "layout/surd-pass.h"
#include "layout/surd-path.h"

typedef struct
{
  SurdPass *pass;
  const SurdProfile *profile;
  const SurdStyled *styled;
  const SurdStyle *style;
  SurdConstraint constraint;
  SurdRecorder *recorder; /* NULL unless this box is being explained */

  /* Of the math content. The ascents and descents grow to hold what is placed and marked. The top
   * accent attachment is the middle, and the intrinsic width the width, unless they are set. */
  SurdMetrics metrics;
  gboolean has_own_ink; /* else the ink metrics are the line metrics, as Core has it for most */
  double shift; /* of all the content downwards, for a schema that finds its baseline last */
  gboolean spaces_operators;
  gboolean runs_from_left; /* whatever the direction, so it is not mirrored */
  guint flows : 1;         /* these three become the box's */
  guint holds_newline : 1;
  guint is_truncated : 1;
  SurdMark *marks;
  SurdBounds reach; /* round all that the children draw */
} SurdDraft;

/* A child that has been laid out, with the metrics of its margin box. */
typedef struct
{
  SurdBox *box;
  double width;
  double intrinsic_width;
  double ascent;
  double descent;
  double ink_ascent;
  double ink_descent;
  double italic_correction;
  double top_accent_attachment;
  SurdMark *marks; /* of an anonymous row */
} SurdPiece;

/* In ems: the height of a bracket. As TeX's strut does, it keeps the baselines of ordinary lines
 * and table rows evenly spaced. */
#define SURD_STRUT_ASCENT 0.75
#define SURD_STRUT_DESCENT 0.25

/* The boxes of a long row or a large table do not fit in the processor's cache, so a loop over them
 * sends for the one that is this far ahead. */
#define SURD_PREFETCH_AHEAD 8

static inline void
surd_prefetch (gconstpointer start, gsize size)
{
  for (gsize offset = 0; start != NULL && offset < size + 63; offset += 64)
    __builtin_prefetch ((const char *) start + MIN (offset, size - 1));
}

/* Fills @draft by the schema of @styled. The caller takes the marks. */
void surd_draft_make (SurdDraft *draft,
                      SurdPass *pass,
                      const SurdStyled *styled,
                      SurdConstraint constraint,
                      SurdRecorder *recorder);

SurdPiece surd_draft_lay_out_child (SurdDraft *draft, guint index, SurdConstraint constraint);

/* The same for a child that stands by itself, as a numerator does. Where the profile spaces as TeX
 * does, its italic correction becomes part of its width. */
SurdPiece surd_draft_lay_out_argument (SurdDraft *draft, guint index, SurdConstraint constraint);

/* The width and ink of a child that is stretched to nothing along one axis. This is remembered
 * apart from the box, or nested operators would be laid out twice at each level. */
SurdSize surd_draft_measure_unstretched (SurdDraft *draft, guint index, SurdStretch stretch);

/* Puts the inline start of the child's margin box at @x, and its baseline @y below the draft's. */
void surd_draft_place (SurdDraft *draft, const SurdPiece *piece, double x, double y);

/* For moving boxes that are laid out: the piece of a box, and the part of placing it that follows
 * setting its offset. */
SurdPiece surd_draft_get_piece (const SurdDraft *draft, SurdBox *box);
void surd_draft_hold (SurdDraft *draft, const SurdPiece *piece);

/* Forgets the width and the room that the children took, so that they can be placed again. */
void surd_draft_clear_placing (SurdDraft *draft);

/* A draft in which to place the children of a row's box again. Closing it reshapes the box, and
 * marks it as broken. */
SurdDraft surd_draft_reopen (SurdPass *pass, SurdBox *box);
void surd_draft_close (SurdDraft *draft);

/* These make the line metrics, or the ink metrics, reach at least this far. */
void surd_draft_enclose (SurdDraft *draft, double ascent, double descent);
void surd_draft_enclose_ink (SurdDraft *draft, double ascent, double descent);

/* Adds glyphs at the draft's font size. The line and ink metrics grow to hold their ink. */
SurdMark *surd_draft_add_run (SurdDraft *draft, SurdRun *run, double x, double y);
SurdMark *surd_draft_add_rule (SurdDraft *draft, double x, double top, double width, double height);

/* Takes @path. */
SurdMark *surd_draft_add_path (SurdDraft *draft, SurdPath *path);

/* For an attribute of MathML 3 that is left, center or right: the part of any spare width that goes
 * at the inline start. */
double surd_draft_get_alignment (const SurdDraft *draft, SurdAttribute attribute);

/* The width that the whole formula has, from the options or `maxwidth`; or 0 if it has none. A box
 * that asks is laid out afresh, with its ancestors, when that changes. To break a cell's content to
 * a part of it, lay the cell out with the constraint's line_width. */
double surd_draft_get_available_width (const SurdDraft *draft);

/* The width that CSS gives the content box, or else @natural. */
double surd_draft_fit_width (const SurdDraft *draft, double natural);

/* Makes the draft's reach hold a child that has its offset. Placing a child does this. */
void surd_draft_reach_to (SurdDraft *draft, const SurdBox *child);
