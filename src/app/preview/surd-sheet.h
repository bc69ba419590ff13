/* Where a rendering's formulas stand, one below the other, and which part of them is in view.
 * Only formulas in view are laid out; the heights of the others are remembered or estimated.
 * Lengths are in the widget's pixels. */

#pragma once

#include "app/model/surd-rendering.h"

typedef struct
{
  SurdRendering *rendering; /* not owned */
  SurdRendering *twin;      /* that of a sheet beside this one, or NULL; not owned */
  double zoom;
  double view_width;
  double view_height;
  SurdPoint scroll;

  /* As of the last arrangement. The formulas in view are [first, end). */
  double width;
  double height;
  guint first;
  guint end;
  double first_top; /* from the top of the view */

  GArray *sizes; /* of each formula, before zooming */
} SurdSheet;

void surd_sheet_init (SurdSheet *sheet, SurdRendering *rendering);
void surd_sheet_clear (SurdSheet *sheet);

/* Gives each formula the same room and origin on both sheets, so that one scroll position serves
 * them. With no @other, @sheet stands alone again. */
void surd_sheet_pair (SurdSheet *sheet, SurdSheet *other);

/* Lays out the formulas in view and keeps the scroll position within the sheet. The functions
 * below need this to have been done since the last change. */
void surd_sheet_arrange (SurdSheet *sheet);

/* The top of a formula's strip of the sheet, and the formula's origin, in the view. */
double surd_sheet_get_top (const SurdSheet *sheet, guint index);
SurdPoint surd_sheet_get_origin (const SurdSheet *sheet, guint index);

/* The border box, in the view, of a box of the formula at @index. */
SurdBounds surd_sheet_get_box_area (const SurdSheet *sheet, guint index, const SurdBox *box);

/* The index of the formula in view whose strip is at, or nearest to, this height in the view. */
guint surd_sheet_find_strip (const SurdSheet *sheet, double y);

/* The box at a point of the view, or the formula whose strip the point is in, or NULL. */
const SurdBox *surd_sheet_pick (const SurdSheet *sheet, SurdPoint point);

/* Scrolls no further than it takes to show a box of the formula at @index. */
void surd_sheet_reveal (SurdSheet *sheet, guint index, const SurdBox *box);

/* What is at @fixed, a point of the view, stays there. */
void surd_sheet_zoom (SurdSheet *sheet, double zoom, SurdPoint fixed);

/* The width, in CSS pixels, at which lines fill the view: at its zoom, or if it is to be @fitted,
 * at one that is still easy to read. */
double surd_sheet_get_line_width (const SurdSheet *sheet, gboolean fitted);

/* A comfortable zoom at which a lone formula is whole in the view, if it can be read so. */
double surd_sheet_get_fitting_zoom (const SurdSheet *sheet);
