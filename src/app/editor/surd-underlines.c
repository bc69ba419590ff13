#include "app/editor/surd-underlines.h"

#include <adwaita.h>

#include "app/widgets/surd-severity-look.h"

/* In bytes: how far beyond the view underlines are made ready for scrolling, and the longest. */
#define MARGIN 2000
#define MAX_LENGTH 400

#define MAX_MESSAGES 5

struct _SurdUnderlines
{
  GObject parent_instance;

  GtkTextView *view; /* weak */
  SurdDiagnosis *diagnosis;
  GtkTextTag *tags[SURD_N_SEVERITIES]; /* the buffer owns them */
  SurdRange covered;
  guint source;
};

G_DEFINE_FINAL_TYPE (SurdUnderlines, surd_underlines, G_TYPE_OBJECT)

/* At least one character, so that a problem between two can be seen; and at most one line, so that
 * a problem with a whole element does not bury those within it. */
static void
get_underline (SurdBuffer *buffer, SurdRange range, GtkTextIter *start, GtkTextIter *end)
{
  surd_buffer_get_iter_at_byte (buffer, start, range.start);
  surd_buffer_get_iter_at_byte (buffer, end, MIN (range.end, range.start + MAX_LENGTH));
  if (gtk_text_iter_get_line (start) != gtk_text_iter_get_line (end))
    {
      *end = *start;
      if (!gtk_text_iter_ends_line (end))
        gtk_text_iter_forward_to_line_end (end);
    }
  if (!gtk_text_iter_equal (start, end))
    return;

  if (gtk_text_iter_ends_line (end))
    gtk_text_iter_backward_char (start);
  else
    gtk_text_iter_forward_char (end);
}

/* The index of the first problem whose underline may reach @byte. */
static guint
find_first (SurdDiagnosis *diagnosis, gsize byte)
{
  return surd_diagnosis_count_before (diagnosis, byte - MIN (byte, MAX_LENGTH));
}

static SurdRange
get_range_in_sight (SurdUnderlines *self)
{
  SurdBuffer *buffer = surd_diagnosis_get_buffer (self->diagnosis);
  GdkRectangle area;
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_view_get_visible_rect (self->view, &area);
  gtk_text_view_get_iter_at_location (self->view, &start, area.x, area.y);
  gtk_text_view_get_iter_at_location (self->view, &end, area.x + area.width, area.y + area.height);
  return surd_buffer_get_range (buffer, &start, &end);
}

static void
underline (SurdUnderlines *self)
{
  SurdBuffer *buffer = surd_diagnosis_get_buffer (self->diagnosis);
  SurdRange sight = get_range_in_sight (self);
  guint last;

  self->covered = (SurdRange){ sight.start - MIN (sight.start, MARGIN), sight.end + MARGIN };
  last = surd_diagnosis_count_before (self->diagnosis, self->covered.end);

  for (guint i = 0; i < SURD_N_SEVERITIES; i++)
    surd_buffer_clear_tag (buffer, self->tags[i]);
  for (guint i = find_first (self->diagnosis, self->covered.start); i < last; i++)
    {
      const SurdProblem *problem = surd_diagnosis_get (self->diagnosis, i);
      GtkTextIter start;
      GtkTextIter end;

      get_underline (buffer, problem->range, &start, &end);
      gtk_text_buffer_apply_tag (GTK_TEXT_BUFFER (buffer),
                                 self->tags[surd_problem_get_severity (problem)], &start, &end);
    }
}

/* Tags move with the text, so there is nothing to do for typing. */
static gboolean
follow_view (gpointer data)
{
  SurdUnderlines *self = data;
  SurdRange sight;

  self->source = 0;
  if (self->view == NULL || !surd_diagnosis_is_fresh (self->diagnosis))
    return G_SOURCE_REMOVE;

  sight = get_range_in_sight (self);
  if (sight.start < self->covered.start || sight.end > self->covered.end)
    underline (self);
  return G_SOURCE_REMOVE;
}

/* The view may be in the middle of its layout. */
static void
on_view_moved (SurdUnderlines *self)
{
  if (self->source == 0)
    self->source = g_idle_add_full (G_PRIORITY_HIGH_IDLE, follow_view, self, NULL);
}

gboolean
surd_underlines_describe (SurdDiagnosis *diagnosis, SurdRange range, GtkTooltip *tooltip)
{
  SurdBuffer *buffer = surd_diagnosis_get_buffer (diagnosis);
  guint last = surd_diagnosis_count_before (diagnosis, range.end + MAX_LENGTH);
  g_autoptr (GString) text = g_string_new (NULL);
  guint count = 0;

  for (guint i = find_first (diagnosis, range.start); i < last && count < MAX_MESSAGES; i++)
    {
      const SurdProblem *problem = surd_diagnosis_get (diagnosis, i);
      GtkTextIter start;
      GtkTextIter end;

      get_underline (buffer, problem->range, &start, &end);
      if (surd_buffer_get_byte_at_iter (buffer, &start) <= range.end &&
          surd_buffer_get_byte_at_iter (buffer, &end) > range.start)
        g_string_append_printf (text, "%s%s", count++ > 0 ? "\n\n" : "", problem->message);
    }

  gtk_tooltip_set_text (tooltip, text->str);
  return count > 0;
}

static gboolean
on_query_tooltip (SurdUnderlines *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  SurdBuffer *buffer = surd_diagnosis_get_buffer (self->diagnosis);
  GtkTextIter place;
  gsize byte;

  gtk_text_view_window_to_buffer_coords (self->view, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  if (by_keyboard)
    gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (buffer), &place, NULL);
  else if (!gtk_text_view_get_iter_at_location (self->view, &place, x, y))
    return FALSE;

  byte = surd_buffer_get_byte_at_iter (buffer, &place);
  return surd_underlines_describe (self->diagnosis, (SurdRange){ byte, byte }, tooltip);
}

/* An error is also tinted and a hint's line is straight, so that colour is not all that differs. */
static void
follow_style (SurdUnderlines *self)
{
  gboolean is_high_contrast =
      adw_style_manager_get_high_contrast (adw_style_manager_get_default ());

  for (SurdSeverity severity = 0; severity < SURD_N_SEVERITIES; severity++)
    {
      GdkRGBA color = surd_severity_get_color (severity);
      gboolean is_hint = severity == SURD_SEVERITY_HINT;

      color.alpha = is_hint && !is_high_contrast ? 0.6F : 1;
      g_object_set (self->tags[severity], "underline-rgba", &color, "underline",
                    is_hint ? PANGO_UNDERLINE_SINGLE : PANGO_UNDERLINE_ERROR, NULL);
      color.alpha = 0.15F;
      if (severity == SURD_SEVERITY_ERROR)
        g_object_set (self->tags[severity], "background-rgba", &color, NULL);
    }
}

static void
surd_underlines_finalize (GObject *object)
{
  SurdUnderlines *self = SURD_UNDERLINES (object);

  g_clear_handle_id (&self->source, g_source_remove);
  g_clear_weak_pointer (&self->view);
  g_object_unref (self->diagnosis);

  G_OBJECT_CLASS (surd_underlines_parent_class)->finalize (object);
}

static void
surd_underlines_class_init (SurdUnderlinesClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_underlines_finalize;
}

static void
surd_underlines_init (SurdUnderlines *self)
{
}

SurdUnderlines *
surd_underlines_new (GtkTextView *view, SurdDiagnosis *diagnosis)
{
  SurdUnderlines *self = g_object_new (SURD_TYPE_UNDERLINES, NULL);
  GtkAdjustment *scroll = gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (view));

  g_set_weak_pointer (&self->view, view);
  self->diagnosis = g_object_ref (diagnosis);

  /* The tag that is made last wins. */
  for (guint i = SURD_N_SEVERITIES; i-- > 0;)
    self->tags[i] = gtk_text_buffer_create_tag (gtk_text_view_get_buffer (view),
                                                surd_severity_get_name (i), NULL);
  follow_style (self);

  g_signal_connect_object (diagnosis, "checked", G_CALLBACK (underline), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (scroll, "changed", G_CALLBACK (on_view_moved), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (scroll, "value-changed", G_CALLBACK (on_view_moved), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "query-tooltip", G_CALLBACK (on_query_tooltip), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::high-contrast",
                           G_CALLBACK (follow_style), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (follow_style), self, G_CONNECT_SWAPPED);
  return self;
}
