#include "app/problems/surd-problem-marks.h"

#include <math.h>

#include "app/preview/surd-sheet.h"
#include "app/widgets/surd-severity-look.h"

/* For each frame. Where the formulas in view have more, those nearest the cursor are marked. */
#define MAX_MARKS 1000

#define GAP 4.0
#define MIN_WIDTH 8.0

static void
draw_mark (cairo_t *cr, const SurdSheet *sheet, SurdBounds area, SurdSeverity severity)
{
  GdkRGBA color = surd_severity_get_color (severity);
  double spread = MAX (MIN_WIDTH - (area.right - area.left), 0) / 2;
  double left = MAX (area.left - spread, 0);
  double right = MIN (area.right + spread, sheet->view_width);
  double y = round (area.bottom + GAP);

  if (left >= right || y < 0 || y > sheet->view_height)
    return;

  /* On one grid, so that the dots of marks that overlap coincide. */
  cairo_set_dash (cr, (double[]){ 2, 2 }, 2, round (left));
  cairo_move_to (cr, round (left), y);
  cairo_line_to (cr, round (right), y);
  gdk_cairo_set_source_rgba (cr, &color);
  cairo_stroke (cr);
}

/* A problem of the whole formula gets no mark, which would point at nothing. */
static void
mark_element (cairo_t *cr,
              const SurdSheet *sheet,
              guint formula,
              const SurdNode *node,
              SurdSeverity severity)
{
  const SurdBox *box = surd_rendering_find_drawn_box (sheet->rendering, node);
  SurdBounds area;

  if (box == NULL || surd_box_get_parent (box) == NULL)
    return;

  /* Not above the baseline, where it would turn a minus into another sign. */
  area = surd_sheet_get_box_area (sheet, formula, box);
  area.bottom -= MIN (box->metrics.descent, 0) * sheet->zoom;
  draw_mark (cr, sheet, area, severity);
}

/* Marks the run of siblings that the problem spans, or else the element that it is in. */
static void
mark_problem (cairo_t *cr, const SurdSheet *sheet, guint formula, const SurdProblem *problem)
{
  const SurdNode *node =
      surd_buffer_find_node (surd_rendering_get_buffer (sheet->rendering), problem->range);
  SurdSeverity severity = surd_problem_get_severity (problem);
  gsize origin = surd_node_get_range (node).start;
  guint first = surd_node_count_children_before (node, problem->range.start + 1 - origin);
  guint end = surd_node_count_children_before (node, problem->range.end + 1 - origin);

  if (first >= end || origin + surd_node_get_offset (node->children[first]) != problem->range.start)
    mark_element (cr, sheet, formula, node, severity);
  else
    for (guint i = first; i < MIN (end, first + MAX_MARKS); i++)
      mark_element (cr, sheet, formula, node->children[i], severity);
}

static void
decorate (SurdDiagnosis *diagnosis, cairo_t *cr, const SurdSheet *sheet)
{
  SurdBuffer *buffer = surd_diagnosis_get_buffer (diagnosis);
  SurdDocument *document = surd_buffer_get_document (buffer);
  guint cursor =
      surd_diagnosis_count_before (diagnosis, surd_buffer_get_selected_range (buffer).start);

  cairo_save (cr);
  cairo_set_line_width (cr, 2);
  for (guint formula = sheet->first; formula < sheet->end; formula++)
    {
      const SurdNode *math = surd_document_get_formula (document, formula);
      SurdRange range = surd_node_get_range (math);
      guint first = surd_diagnosis_count_before (diagnosis, range.start);
      guint end = surd_diagnosis_count_before (diagnosis, range.end);

      if (end - first > MAX_MARKS)
        {
          first = CLAMP (cursor - MIN (cursor, MAX_MARKS / 2), first, end - MAX_MARKS);
          end = first + MAX_MARKS;
        }

      /* The gravest are drawn last. */
      for (guint severity = SURD_N_SEVERITIES; severity-- > 0;)
        for (guint i = first; i < end; i++)
          {
            const SurdProblem *problem = surd_diagnosis_get (diagnosis, i);

            if (surd_problem_get_severity (problem) == severity)
              mark_problem (cr, sheet, formula, problem);
          }
    }
  cairo_restore (cr);
}

void
surd_mark_problems (SurdPreview *preview, SurdDiagnosis *diagnosis)
{
  g_signal_connect_object (preview, "decorate", G_CALLBACK (decorate), diagnosis,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (diagnosis, "checked", G_CALLBACK (gtk_widget_queue_draw), preview,
                           G_CONNECT_SWAPPED);
}
