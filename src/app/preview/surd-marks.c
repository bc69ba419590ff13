#include "app/preview/surd-marks.h"

#include <adwaita.h>
#include <glib/gi18n.h>
#include <math.h>

#include "app/widgets/surd-theme.h"
#include "paint/surd-dimension-line.h"

#define SELECTION_PADDING 2.0
#define LABEL_INSET 10.0
#define LABEL_ROOM 80.0 /* the width that is kept free for the line numbers */

static void
set_color (cairo_t *cr, SurdColor color, double alpha)
{
  cairo_set_source_rgba (cr, (double) color.red, (double) color.green, (double) color.blue, alpha);
}

/* The opacity of a line or label that is @usual but for high contrast. */
static double
unless_high_contrast (double usual)
{
  return adw_style_manager_get_high_contrast (adw_style_manager_get_default ()) ? 1 : usual;
}

static gboolean
is_in_view (const SurdSheet *sheet, SurdBounds area)
{
  return area.right >= 0 && area.left <= sheet->view_width && area.bottom >= 0 &&
         area.top <= sheet->view_height;
}

/* Makes a path along the middles of pixels, cut down to about the view, since a box may reach
 * beyond Cairo's coordinates. */
static void
trace_area (cairo_t *cr, const SurdSheet *sheet, SurdBounds area, double padding)
{
  const double beyond = 16;
  double left = floor (MAX (area.left - padding, -beyond)) + 0.5;
  double top = floor (MAX (area.top - padding, -beyond)) + 0.5;
  double right = ceil (MIN (area.right + padding, sheet->view_width + beyond)) - 0.5;
  double bottom = ceil (MIN (area.bottom + padding, sheet->view_height + beyond)) - 0.5;

  cairo_new_sub_path (cr);
  cairo_arc (cr, right - padding, top + padding, padding, -G_PI_2, 0);
  cairo_arc (cr, right - padding, bottom - padding, padding, 0, G_PI_2);
  cairo_arc (cr, left + padding, bottom - padding, padding, G_PI_2, G_PI);
  cairo_arc (cr, left + padding, top + padding, padding, G_PI, 3 * G_PI_2);
  cairo_close_path (cr);
  cairo_set_line_width (cr, 1);
}

static void
mark_placeholder (cairo_t *cr, const SurdSheet *sheet, guint index, const SurdBox *box)
{
  SurdCanvas canvas = { .origin = surd_sheet_get_origin (sheet, index), .zoom = sheet->zoom };
  SurdBounds bounds = SURD_NO_BOUNDS;
  SurdBounds area;

  surd_bounds_include (&bounds, surd_mark_get_bounds (surd_box_get_placeholder (box)),
                       box->content);
  area = surd_canvas_place (&canvas, surd_canvas_locate (&canvas, box), bounds);
  if (!is_in_view (sheet, area))
    return;

  trace_area (cr, sheet, area, 0);
  set_color (cr, surd_theme_get ()->selection, 0.25);
  cairo_fill_preserve (cr);
  set_color (cr, surd_theme_get ()->selection, 1);
  cairo_set_line_width (cr, 2);
  cairo_stroke (cr);
}

void
surd_mark_selection (cairo_t *cr, const SurdSheet *sheet, gboolean is_faint)
{
  const SurdBox *box = surd_rendering_get_selected_box (sheet->rendering);
  SurdBuffer *buffer = surd_rendering_get_buffer (sheet->rendering);
  SurdBounds area;

  if (box != NULL && surd_box_get_placeholder (box) != NULL &&
      !gtk_text_buffer_get_has_selection (GTK_TEXT_BUFFER (buffer)))
    {
      mark_placeholder (cr, sheet, surd_buffer_get_current_formula (buffer), box);
      return;
    }

  /* A cursor that is merely between the outermost elements should not tint the whole formula. */
  if (box == NULL || (surd_box_get_parent (box) == NULL &&
                      !gtk_text_buffer_get_has_selection (GTK_TEXT_BUFFER (buffer))))
    return;

  area = surd_sheet_get_box_area (sheet, surd_buffer_get_current_formula (buffer), box);
  if (!is_in_view (sheet, area))
    return;

  trace_area (cr, sheet, area, SELECTION_PADDING);
  set_color (cr, surd_theme_get ()->selection, 0.13);
  cairo_fill_preserve (cr);
  set_color (cr, surd_theme_get ()->selection, is_faint ? 0 : unless_high_contrast (0.6));
  cairo_stroke (cr);
}

/* It is dashed, so as not to differ from the selection by color alone. */
void
surd_mark_difference (cairo_t *cr, const SurdSheet *sheet, guint index, const SurdBox *box)
{
  SurdBounds area = surd_sheet_get_box_area (sheet, index, box);

  /* A space may have a negative width. */
  area = (SurdBounds){ MIN (area.left, area.right), area.top, MAX (area.left, area.right),
                       area.bottom };
  if (!is_in_view (sheet, area))
    return;

  cairo_save (cr);
  trace_area (cr, sheet, area, SELECTION_PADDING + 1);
  set_color (cr, surd_theme_get ()->difference, 0.09);
  cairo_fill_preserve (cr);
  set_color (cr, surd_theme_get ()->difference, 0.9);
  cairo_set_dash (cr, (const double[]){ 4, 2 }, 2, 0);
  cairo_stroke (cr);
  cairo_restore (cr);
}

void
surd_mark_pointed_at (cairo_t *cr, const SurdSheet *sheet, SurdPoint pointer)
{
  const SurdBox *box = surd_sheet_pick (sheet, pointer);
  SurdBounds area;

  if (box == NULL)
    return;

  area = surd_sheet_get_box_area (sheet, surd_sheet_find_strip (sheet, pointer.y), box);
  if (!is_in_view (sheet, area))
    return;

  trace_area (cr, sheet, area, SELECTION_PADDING);
  set_color (cr, surd_theme_get ()->ink, unless_high_contrast (0.45));
  cairo_stroke (cr);
}

static void
aim_at_formula (SurdCanvas *canvas, const SurdSheet *sheet, guint index)
{
  canvas->origin = surd_sheet_get_origin (sheet, index);
  canvas->zoom = sheet->zoom;
}

/* Returns whether it is in view. */
static gboolean
aim_at_current_formula (SurdCanvas *canvas, const SurdSheet *sheet)
{
  int current = surd_buffer_get_current_formula (surd_rendering_get_buffer (sheet->rendering));

  if (current < (int) sheet->first || current >= (int) sheet->end)
    return FALSE;

  aim_at_formula (canvas, sheet, current);
  return TRUE;
}

void
surd_mark_overlays (SurdCanvas canvas,
                    const SurdSheet *sheet,
                    SurdOverlaySet overlays,
                    gboolean on_all_boxes)
{
  const SurdBox *selected = surd_rendering_get_selected_box (sheet->rendering);

  if (on_all_boxes)
    for (guint i = sheet->first; i < sheet->end; i++)
      {
        aim_at_formula (&canvas, sheet, i);
        surd_paint_overlays (&canvas, surd_rendering_get_formula (sheet->rendering, i), overlays,
                             TRUE);
      }
  else if (selected != NULL && aim_at_current_formula (&canvas, sheet))
    surd_paint_overlays (&canvas, selected, overlays, FALSE);
}

void
surd_mark_step (SurdCanvas canvas, const SurdSheet *sheet)
{
  SurdBounds room = canvas.view;
  const char *label;
  const SurdDimension *dimension = surd_rendering_get_shown_step (sheet->rendering, &label);

  if (dimension == NULL || !aim_at_current_formula (&canvas, sheet))
    return;

  /* In a list, the label keeps to its formula's strip and off the line number. */
  if (surd_rendering_get_n_formulas (sheet->rendering) > 1)
    {
      guint current =
          surd_buffer_get_current_formula (surd_rendering_get_buffer (sheet->rendering));

      room = surd_bounds_intersect (
          room, (SurdBounds){ LABEL_ROOM, surd_sheet_get_top (sheet, current), room.right,
                              surd_sheet_get_top (sheet, current + 1) });
    }
  surd_paint_dimension_line (&canvas, dimension, label, room);
}

static void
mark_if_laid_out (cairo_t *cr,
                  const SurdSheet *sheet,
                  const SurdBox *box,
                  SurdPoint origin,
                  double strength)
{
  SurdDocument *document = surd_buffer_get_document (surd_rendering_get_buffer (sheet->rendering));
  SurdBounds area = { origin.x, origin.y - box->metrics.ascent * sheet->zoom,
                      origin.x + box->metrics.width * sheet->zoom,
                      origin.y + box->metrics.descent * sheet->zoom };

  if (box->revision != surd_document_get_revision (document) || !is_in_view (sheet, area))
    return;

  trace_area (cr, sheet, area, 0);
  set_color (cr, surd_theme_get ()->flash, 0.1 * strength);
  cairo_fill_preserve (cr);
  set_color (cr, surd_theme_get ()->flash, 0.9 * strength);
  cairo_stroke (cr);

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);
      SurdPoint offset = surd_box_get_offset (child);

      mark_if_laid_out (
          cr, sheet, child,
          (SurdPoint){ origin.x + offset.x * sheet->zoom, origin.y + offset.y * sheet->zoom },
          strength);
    }
}

void
surd_mark_laid_out (cairo_t *cr, const SurdSheet *sheet, double strength)
{
  for (guint i = sheet->first; i < sheet->end; i++)
    mark_if_laid_out (cr, sheet, surd_rendering_get_formula (sheet->rendering, i),
                      surd_sheet_get_origin (sheet, i), strength);
}

void
surd_mark_strips (cairo_t *cr, const SurdSheet *sheet, PangoContext *context)
{
  SurdBuffer *buffer = surd_rendering_get_buffer (sheet->rendering);
  g_autoptr (PangoLayout) label = pango_layout_new (context);
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  const SurdTheme *theme = surd_theme_get ();
  guint current = surd_buffer_get_current_formula (buffer);

  pango_attr_list_insert (attributes, pango_attr_scale_new (PANGO_SCALE_SMALL));
  pango_layout_set_attributes (label, attributes);

  for (guint i = sheet->first; i < sheet->end; i++)
    {
      const SurdNode *formula = surd_document_get_formula (surd_buffer_get_document (buffer), i);
      double top = surd_sheet_get_top (sheet, i);
      g_autofree char *text = NULL;
      GtkTextIter start;

      if (top < -sheet->view_height)
        continue;

      cairo_rectangle (cr, 0, top - 1, sheet->view_width, 1);
      set_color (cr, theme->ink, unless_high_contrast (0.08));
      cairo_fill (cr);

      surd_buffer_get_iter_at_byte (buffer, &start, surd_node_get_range (formula).start);
      /* Translators: a line of the source text. */
      text = g_strdup_printf (_ ("Line %d"), gtk_text_iter_get_line (&start) + 1);
      pango_layout_set_text (label, text, -1);
      set_color (cr, i == current ? theme->selection : theme->ink,
                 i == current ? 1 : unless_high_contrast (0.55));
      cairo_move_to (cr, LABEL_INSET, top + LABEL_INSET / 2);
      pango_cairo_show_layout (cr, label);
      cairo_new_path (cr);
    }
}
