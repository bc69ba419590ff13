#include "app/editor/surd-problem-gutter.h"

#include "app/editor/surd-underlines.h"
#include "app/widgets/surd-severity-look.h"

#define ICON_SIZE 12
#define INSET 5

struct _SurdProblemGutter
{
  GtkSourceGutterRenderer parent_instance;

  SurdDiagnosis *diagnosis;
};

G_DEFINE_FINAL_TYPE (SurdProblemGutter, surd_problem_gutter, GTK_SOURCE_TYPE_GUTTER_RENDERER)

/* The index of the first of the line's gravest problems, or GTK_INVALID_LIST_POSITION. */
static guint
find_gravest (SurdProblemGutter *self, int line)
{
  SurdRange range = surd_buffer_get_line_range (surd_diagnosis_get_buffer (self->diagnosis), line);
  guint end = surd_diagnosis_count_before (self->diagnosis, range.end + 1);
  guint found = GTK_INVALID_LIST_POSITION;
  guint gravest = SURD_N_SEVERITIES;

  for (guint i = surd_diagnosis_count_before (self->diagnosis, range.start); i < end; i++)
    {
      SurdSeverity severity = surd_problem_get_severity (surd_diagnosis_get (self->diagnosis, i));

      if (severity < gravest)
        {
          gravest = severity;
          found = i;
        }
    }
  return found;
}

static void
draw_icon (GtkWidget *widget, GtkSnapshot *snapshot, SurdSeverity severity, int y)
{
  GdkRGBA color = surd_severity_get_color (severity);
  const GdkRGBA colors[] = { color, color, color, color };
  g_autoptr (GtkIconPaintable) icon =
      gtk_icon_theme_lookup_icon (gtk_icon_theme_get_for_display (gtk_widget_get_display (widget)),
                                  surd_severity_get_icon_name (severity), NULL, ICON_SIZE,
                                  gtk_widget_get_scale_factor (widget), GTK_TEXT_DIR_NONE, 0);

  gtk_snapshot_save (snapshot);
  gtk_snapshot_translate (snapshot, &GRAPHENE_POINT_INIT (INSET, (float) y));
  gtk_symbolic_paintable_snapshot_symbolic (GTK_SYMBOLIC_PAINTABLE (icon), snapshot, ICON_SIZE,
                                            ICON_SIZE, colors, G_N_ELEMENTS (colors));
  gtk_snapshot_restore (snapshot);
}

static void
surd_problem_gutter_snapshot_line (GtkSourceGutterRenderer *renderer,
                                   GtkSnapshot *snapshot,
                                   GtkSourceGutterLines *lines,
                                   guint line)
{
  SurdProblemGutter *self = SURD_PROBLEM_GUTTER (renderer);
  const SurdProblem *problem =
      surd_diagnosis_get (self->diagnosis, find_gravest (self, (int) line));
  float x;
  float y;

  if (problem == NULL)
    return;

  gtk_source_gutter_renderer_align_cell (renderer, line, ICON_SIZE, ICON_SIZE, &x, &y);
  draw_icon (GTK_WIDGET (self), snapshot, surd_problem_get_severity (problem), (int) y);
}

static gboolean
surd_problem_gutter_query_activatable (GtkSourceGutterRenderer *renderer,
                                       GtkTextIter *place,
                                       GdkRectangle *area)
{
  return find_gravest (SURD_PROBLEM_GUTTER (renderer), gtk_text_iter_get_line (place)) !=
         GTK_INVALID_LIST_POSITION;
}

static void
on_activated (SurdProblemGutter *self, GtkTextIter *place)
{
  guint index = find_gravest (self, gtk_text_iter_get_line (place));

  if (index != GTK_INVALID_LIST_POSITION)
    surd_diagnosis_go_to (self->diagnosis, index);
}

static gboolean
on_query_tooltip (SurdProblemGutter *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  GtkTextView *view =
      GTK_TEXT_VIEW (gtk_source_gutter_renderer_get_view (GTK_SOURCE_GUTTER_RENDERER (self)));
  SurdBuffer *buffer = surd_diagnosis_get_buffer (self->diagnosis);
  GtkTextIter place;

  gtk_text_view_window_to_buffer_coords (view, GTK_TEXT_WINDOW_LEFT, x, y, &x, &y);
  gtk_text_view_get_line_at_y (view, &place, y, NULL);
  return surd_underlines_describe (
      self->diagnosis, surd_buffer_get_line_range (buffer, gtk_text_iter_get_line (&place)),
      tooltip);
}

static void
surd_problem_gutter_dispose (GObject *object)
{
  g_clear_object (&SURD_PROBLEM_GUTTER (object)->diagnosis);

  G_OBJECT_CLASS (surd_problem_gutter_parent_class)->dispose (object);
}

static void
surd_problem_gutter_class_init (SurdProblemGutterClass *klass)
{
  GtkSourceGutterRendererClass *renderer_class = GTK_SOURCE_GUTTER_RENDERER_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_problem_gutter_dispose;
  renderer_class->snapshot_line = surd_problem_gutter_snapshot_line;
  renderer_class->query_activatable = surd_problem_gutter_query_activatable;
}

static void
surd_problem_gutter_init (SurdProblemGutter *self)
{
  g_signal_connect (self, "activate", G_CALLBACK (on_activated), NULL);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
}

GtkSourceGutterRenderer *
surd_problem_gutter_new (SurdDiagnosis *diagnosis)
{
  SurdProblemGutter *self = g_object_new (
      SURD_TYPE_PROBLEM_GUTTER, "width-request", INSET + ICON_SIZE, "has-tooltip", TRUE,
      "alignment-mode", GTK_SOURCE_GUTTER_RENDERER_ALIGNMENT_MODE_FIRST, "yalign", 0.5, NULL);

  self->diagnosis = g_object_ref (diagnosis);
  g_signal_connect_object (diagnosis, "checked", G_CALLBACK (gtk_widget_queue_draw), self,
                           G_CONNECT_SWAPPED);
  return GTK_SOURCE_GUTTER_RENDERER (self);
}
