#include "app/preview/surd-sheet.h"

#include <math.h>

#define MARGIN 28.0           /* round each formula; its line number stands in it */
#define ESTIMATED_HEIGHT 48.0 /* of a formula that has not been laid out */
#define PICK_SLACK 4.0

#define SMALLEST_FIT 0.5
#define LARGEST_FIT 2.0
#define LIST_FIT 0.75
#define FIT_STEP 0.125 /* coarse, so that the size does not creep at each keystroke */

typedef struct
{
  double width;
  double height; /* 0 until it is known */
} Size;

void
surd_sheet_init (SurdSheet *sheet, SurdRendering *rendering)
{
  *sheet = (SurdSheet){ .rendering = rendering,
                        .zoom = 1,
                        .sizes = g_array_new (FALSE, TRUE, sizeof (Size)) };
}

void
surd_sheet_clear (SurdSheet *sheet)
{
  g_clear_pointer (&sheet->sizes, g_array_unref);
}

void
surd_sheet_pair (SurdSheet *sheet, SurdSheet *other)
{
  sheet->twin = other != NULL ? other->rendering : NULL;
  if (other == NULL)
    return;

  other->twin = sheet->rendering;
  g_array_unref (other->sizes);
  other->sizes = g_array_ref (sheet->sizes);
}

static SurdBounds
get_bounds (const SurdSheet *sheet, guint index)
{
  SurdBounds bounds = surd_box_get_bounds (surd_rendering_get_formula (sheet->rendering, index));

  if (sheet->twin != NULL)
    surd_bounds_include (&bounds,
                         surd_box_get_bounds (surd_rendering_get_formula (sheet->twin, index)),
                         (SurdPoint){ 0, 0 });
  return bounds;
}

static Size
measure (const SurdSheet *sheet, guint index)
{
  SurdBounds bounds = get_bounds (sheet, index);

  return (Size){ MAX (bounds.right - bounds.left, 1), MAX (bounds.bottom - bounds.top, 1) };
}

static double
get_strip_height (const SurdSheet *sheet, guint index)
{
  double height = g_array_index (sheet->sizes, Size, index).height;

  return ceil ((height > 0 ? height : ESTIMATED_HEIGHT) * sheet->zoom) + 2 * MARGIN;
}

static void
add_up_sizes (SurdSheet *sheet)
{
  sheet->width = 0;
  sheet->height = 0;
  for (guint i = 0; i < sheet->sizes->len; i++)
    {
      sheet->width =
          MAX (sheet->width,
               ceil (g_array_index (sheet->sizes, Size, i).width * sheet->zoom) + 2 * MARGIN);
      sheet->height += get_strip_height (sheet, i);
    }
}

static double
add_up_heights_before (const SurdSheet *sheet, guint index)
{
  double height = 0;

  for (guint i = 0; i < index; i++)
    height += get_strip_height (sheet, i);
  return height;
}

/* Returns whether any formula was not of the size that had been assumed. */
static gboolean
measure_view (SurdSheet *sheet)
{
  guint n_formulas = sheet->sizes->len;
  double top = -sheet->scroll.y;
  gboolean surprised = FALSE;
  guint i = 0;

  for (; i + 1 < n_formulas && top + get_strip_height (sheet, i) <= 0; i++)
    top += get_strip_height (sheet, i);
  sheet->first = i;
  sheet->first_top = top;

  for (; i < n_formulas && top < sheet->view_height; i++)
    {
      Size *known = &g_array_index (sheet->sizes, Size, i);
      Size size = measure (sheet, i);

      surprised |= size.width != known->width || size.height != known->height;
      *known = size;
      top += get_strip_height (sheet, i);
    }
  sheet->end = i;
  return surprised;
}

void
surd_sheet_arrange (SurdSheet *sheet)
{
  guint n_formulas = surd_rendering_get_n_formulas (sheet->rendering);
  guint anchor = MIN (sheet->first, n_formulas);
  gboolean surprised;

  g_array_set_size (sheet->sizes, n_formulas);

  do
    {
      double above_anchor = add_up_heights_before (sheet, anchor);

      add_up_sizes (sheet);
      sheet->scroll.x = round (MAX (0, MIN (sheet->scroll.x, sheet->width - sheet->view_width)));
      sheet->scroll.y = round (MAX (0, MIN (sheet->scroll.y, sheet->height - sheet->view_height)));
      surprised = measure_view (sheet);

      /* What was already in view must not jump as formulas above it get their true heights. */
      if (anchor < sheet->end)
        sheet->scroll.y += add_up_heights_before (sheet, anchor) - above_anchor;
    }
  while (surprised);

  if (sheet->sizes->len == 1 && sheet->height < sheet->view_height)
    sheet->first_top = round ((sheet->view_height - sheet->height) / 2);
}

double
surd_sheet_get_top (const SurdSheet *sheet, guint index)
{
  double top = sheet->first_top;

  for (guint i = sheet->first; i < index; i++)
    top += get_strip_height (sheet, i);
  for (guint i = index; i < sheet->first; i++)
    top -= get_strip_height (sheet, i);
  return top;
}

SurdPoint
surd_sheet_get_origin (const SurdSheet *sheet, guint index)
{
  SurdBounds bounds = get_bounds (sheet, index);
  double left = MAX (MARGIN, (sheet->view_width - (bounds.right - bounds.left) * sheet->zoom) / 2);

  return (
      SurdPoint){ round (left - bounds.left * sheet->zoom - sheet->scroll.x),
                  round (surd_sheet_get_top (sheet, index) + MARGIN - bounds.top * sheet->zoom) };
}

SurdBounds
surd_sheet_get_box_area (const SurdSheet *sheet, guint index, const SurdBox *box)
{
  SurdPoint origin = surd_sheet_get_origin (sheet, index);
  SurdPoint position = surd_box_get_position (box);
  double x = origin.x + position.x * sheet->zoom;
  double y = origin.y + position.y * sheet->zoom;

  return (SurdBounds){ x, y - box->metrics.ascent * sheet->zoom,
                       x + box->metrics.width * sheet->zoom,
                       y + box->metrics.descent * sheet->zoom };
}

guint
surd_sheet_find_strip (const SurdSheet *sheet, double y)
{
  guint index = sheet->first;

  while (index + 1 < sheet->end && surd_sheet_get_top (sheet, index + 1) <= y)
    index++;
  return index;
}

const SurdBox *
surd_sheet_pick (const SurdSheet *sheet, SurdPoint point)
{
  guint index = surd_sheet_find_strip (sheet, point.y);
  const SurdBox *formula;
  const SurdBox *box;
  SurdPoint origin;

  if (sheet->first == sheet->end)
    return NULL;

  formula = surd_rendering_get_formula (sheet->rendering, index);
  origin = surd_sheet_get_origin (sheet, index);
  box = surd_box_pick (
      formula,
      (SurdPoint){ (point.x - origin.x) / sheet->zoom, (point.y - origin.y) / sheet->zoom },
      PICK_SLACK / sheet->zoom);
  return box == NULL && sheet->sizes->len > 1 ? formula : box;
}

/* How far to scroll along one axis to show [start, end]. What cannot fit is left alone while any of
 * it is in view. */
static double
distance_to_view (double start, double end, double view_size)
{
  if (end - start + 2 * MARGIN > view_size)
    return end > 0 && start < view_size ? 0 : start - MARGIN;
  if (start < 0)
    return start - MARGIN;
  return end > view_size ? end + MARGIN - view_size : 0;
}

void
surd_sheet_reveal (SurdSheet *sheet, guint index, const SurdBox *box)
{
  /* Scrolling replaces estimates with true heights, which may move the box again. */
  const guint max_attempts = 4;

  for (guint i = 0; i < max_attempts; i++)
    {
      SurdBounds area = surd_sheet_get_box_area (sheet, index, box);
      SurdPoint distance = { distance_to_view (area.left, area.right, sheet->view_width),
                             distance_to_view (area.top, area.bottom, sheet->view_height) };

      if (distance.x == 0 && distance.y == 0)
        break;
      sheet->scroll.x += distance.x;
      sheet->scroll.y += distance.y;
      surd_sheet_arrange (sheet);
    }
}

void
surd_sheet_zoom (SurdSheet *sheet, double zoom, SurdPoint fixed)
{
  double ratio = zoom / sheet->zoom;
  guint index = sheet->first;
  SurdPoint before;
  SurdPoint after;

  if (sheet->first == sheet->end)
    {
      sheet->zoom = zoom;
      return;
    }

  before = surd_sheet_get_origin (sheet, index);
  sheet->zoom = zoom;
  sheet->first_top = add_up_heights_before (sheet, index) - sheet->scroll.y;
  after = surd_sheet_get_origin (sheet, index);

  sheet->scroll.x += after.x + (fixed.x - before.x) * ratio - fixed.x;
  sheet->scroll.y += after.y + (fixed.y - before.y) * ratio - fixed.y;
  surd_sheet_arrange (sheet);
}

double
surd_sheet_get_line_width (const SurdSheet *sheet, gboolean fitted)
{
  const double overhang = 4; /* of ink beyond a line's end, which must not bring a scrollbar */

  return MAX (
      floor ((sheet->view_width - 2 * MARGIN - overhang) / (fitted ? LIST_FIT : sheet->zoom)), 1);
}

double
surd_sheet_get_fitting_zoom (const SurdSheet *sheet)
{
  guint n_formulas = surd_rendering_get_n_formulas (sheet->rendering);
  Size size;
  double zoom;

  if (n_formulas != 1)
    return n_formulas == 0 ? 1 : LIST_FIT;

  size = measure (sheet, 0);
  zoom = MIN ((sheet->view_width - 2 * MARGIN) / size.width,
              (sheet->view_height - 2 * MARGIN) / size.height);
  return CLAMP (floor (zoom / FIT_STEP) * FIT_STEP, SMALLEST_FIT, LARGEST_FIT);
}
