#include "paint/surd-pagination.h"

#include "paint/surd-paint.h"

#define GAP_IN_EMS 1.25

/* A formula that would have to shrink more to fit a page's height runs on over several. */
#define LEAST_SCALE_FOR_HEIGHT 0.6

/* All of a formula on a page, or one band of it. */
typedef struct
{
  const SurdBox *formula;
  SurdBounds part; /* from the formula's origin */
  double scale;
  guint page;
  SurdPoint at; /* of the part's corner */
} Piece;

struct _SurdPagination
{
  GArray *pieces;
  SurdPoint size;
  guint page; /* the last, and how much of it is taken */
  double y;
};

/* Adds the vertical extent of all that must not be cut: marks, but for the rules and fences that
 * are too tall for any page, and the fractions and scripts that fit on one. */
static void
gather_extents (const SurdBox *box, double y, double tallest, GArray *extents)
{
  SurdBounds whole = surd_box_get_bounds (box);
  gboolean is_unit = box->styled->element == SURD_ELEMENT_MFRAC ||
                     surd_element_is_table_row (box->styled->element) ||
                     surd_element_is (box->styled->element, SURD_ELEMENT_IS_SCRIPTED) ||
                     surd_box_get_n_children (box) == 0;

  if (is_unit && whole.bottom - whole.top <= tallest)
    {
      SurdBounds extent = { .top = y + whole.top, .bottom = y + whole.bottom };

      g_array_append_val (extents, extent);
      return;
    }

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      gather_extents (child, y + box->content.y + child->offset.y, tallest, extents);
    }
}

static int
compare_tops (gconstpointer a, gconstpointer b)
{
  double difference = ((const SurdBounds *) a)->top - ((const SurdBounds *) b)->top;

  return (difference > 0) - (difference < 0);
}

/* The heights, in order, at which the formula can be cut with no harm. */
static GArray *
find_cuts (const SurdBox *formula, double tallest)
{
  /* Rows that touch may overlap by rounding. */
  const double slack = 0.01;
  g_autoptr (GArray) extents = g_array_new (FALSE, FALSE, sizeof (SurdBounds));
  GArray *cuts = g_array_new (FALSE, FALSE, sizeof (double));
  double reached = -G_MAXDOUBLE;

  gather_extents (formula, 0, tallest, extents);
  g_array_sort (extents, compare_tops);
  for (guint i = 0; i < extents->len; i++)
    {
      const SurdBounds *extent = &g_array_index (extents, SurdBounds, i);
      double middle = (reached + extent->top) / 2;

      if (i > 0 && extent->top >= reached - slack)
        g_array_append_val (cuts, middle);
      reached = MAX (reached, extent->bottom);
    }

  return cuts;
}

static void
place (SurdPagination *self, const SurdBox *formula, SurdBounds part, double scale)
{
  double height = (part.bottom - part.top) * scale;
  Piece piece = { formula, part, scale };

  if (self->y > 0 && self->y + height > self->size.y)
    {
      self->page++;
      self->y = 0;
    }

  piece.page = self->page;
  piece.at = (SurdPoint){ (self->size.x - (part.right - part.left) * scale) / 2, self->y };
  g_array_append_val (self->pieces, piece);
  self->y += height + GAP_IN_EMS * formula->styled->style.font_size;
}

static void
place_shrunk (SurdPagination *self, const SurdBox *formula, SurdBounds part, double scale)
{
  place (self, formula, part, MIN (scale, self->size.y / MAX (part.bottom - part.top, 1)));
}

/* A band ends at the last cut that fits, or else at the first, and is then shrunk. */
static void
place_in_bands (SurdPagination *self, const SurdBox *formula, SurdBounds rest, double scale)
{
  double room = self->size.y / scale;
  g_autoptr (GArray) cuts = find_cuts (formula, room);

  for (guint i = 0; i < cuts->len && rest.bottom - rest.top > room; i++)
    if (i + 1 == cuts->len || g_array_index (cuts, double, i + 1) - rest.top > room)
      {
        SurdBounds band = { rest.left, rest.top, rest.right, g_array_index (cuts, double, i) };

        place_shrunk (self, formula, band, scale);
        rest.top = band.bottom;
      }
  place_shrunk (self, formula, rest, scale);
}

SurdPagination *
surd_pagination_new (SurdLayout *layout, guint first, guint count, SurdPoint size)
{
  SurdPagination *self = g_new (SurdPagination, 1);

  /* For the stroke of a synthetic bold, which bounds do not include. */
  const double edge = 1;

  *self = (SurdPagination){ g_array_new (FALSE, FALSE, sizeof (Piece)), size };
  surd_layout_set_width (layout, MAX (size.x - 2 * edge, 1));
  for (guint i = first; i < first + count; i++)
    {
      const SurdBox *formula = surd_layout_get_formula (layout, i);
      SurdBounds bounds = surd_bounds_grow (surd_box_get_bounds (formula), edge);
      double scale = MIN (1, size.x / (bounds.right - bounds.left));

      if ((bounds.bottom - bounds.top) * scale * LEAST_SCALE_FOR_HEIGHT > size.y)
        place_in_bands (self, formula, bounds, scale);
      else
        place_shrunk (self, formula, bounds, scale);
    }

  return self;
}

void
surd_pagination_free (SurdPagination *pagination)
{
  g_array_unref (pagination->pieces);
  g_free (pagination);
}

guint
surd_pagination_get_n_pages (const SurdPagination *pagination)
{
  return pagination->page + 1;
}

void
surd_pagination_draw (const SurdPagination *pagination, guint page, cairo_t *cr)
{
  for (guint i = 0; i < pagination->pieces->len; i++)
    {
      const Piece *piece = &g_array_index (pagination->pieces, Piece, i);

      if (piece->page != page)
        continue;

      cairo_save (cr);
      cairo_translate (cr, piece->at.x, piece->at.y);
      cairo_scale (cr, piece->scale, piece->scale);
      cairo_rectangle (cr, 0, 0, piece->part.right - piece->part.left,
                       piece->part.bottom - piece->part.top);
      cairo_clip (cr);
      surd_paint (cr, piece->formula, (SurdPoint){ -piece->part.left, -piece->part.top },
                  &(SurdPaintOptions){ { 0, 0, 0, 1 }, SURD_PAINT_AS_TEXT });
      cairo_restore (cr);
    }
}
