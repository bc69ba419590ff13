#include "app/editor/surd-source-pane.h"

#include <glib/gi18n.h>

/* Underlining is done again at each keystroke, so its cost needs a bound. */
#define MAX_UNDERLINES 100

struct _SurdSourcePane
{
  AdwBin parent_instance;

  GtkTextView *source_view;
  GtkWidget *fault_button;
  GtkImage *fault_icon;
  GtkInscription *fault_label;

  SurdBuffer *buffer;

  /* The buffer owns these. */
  GtkTextTag *fault_tag;
  GtkTextTag *redraw_tag;
  GtkTextMark *selection_end; /* NULL while no text is selected */
};

G_DEFINE_FINAL_TYPE (SurdSourcePane, surd_source_pane, ADW_TYPE_BIN)

static guint
count_underlines (SurdSourcePane *self)
{
  return MIN (surd_document_get_n_faults (surd_buffer_get_document (self->buffer)), MAX_UNDERLINES);
}

static const SurdFault *
get_fault (SurdSourcePane *self, guint index)
{
  return surd_document_get_fault (surd_buffer_get_document (self->buffer), index);
}

/* At least one character, so that a fault between two can be seen. */
static void
get_underline (SurdSourcePane *self, const SurdFault *fault, GtkTextIter *start, GtkTextIter *end)
{
  surd_buffer_get_iter_at_byte (self->buffer, start, fault->range.start);
  surd_buffer_get_iter_at_byte (self->buffer, end, fault->range.end);
  if (!gtk_text_iter_equal (start, end))
    return;

  if (gtk_text_iter_ends_line (end))
    gtk_text_iter_backward_char (start);
  else
    gtk_text_iter_forward_char (end);
}

static void
underline_faults (SurdSourcePane *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start;
  GtkTextIter end;

  /* One by one, since to remove a tag from the whole buffer is to redraw all its lines. */
  gtk_text_buffer_get_start_iter (buffer, &start);
  while (gtk_text_iter_has_tag (&start, self->fault_tag) ||
         gtk_text_iter_forward_to_tag_toggle (&start, self->fault_tag))
    {
      end = start;
      gtk_text_iter_forward_to_tag_toggle (&end, self->fault_tag);
      gtk_text_buffer_remove_tag (buffer, self->fault_tag, &start, &end);
      start = end;
    }

  for (guint i = 0; i < count_underlines (self); i++)
    {
      get_underline (self, get_fault (self, i), &start, &end);
      gtk_text_buffer_apply_tag (buffer, self->fault_tag, &start, &end);
    }
}

static char *
describe_fault (SurdSourcePane *self, const SurdFault *fault)
{
  GtkTextIter start;

  surd_buffer_get_iter_at_byte (self->buffer, &start, fault->range.start);
  return g_strdup_printf (_ ("Line %d, column %d: %s"), gtk_text_iter_get_line (&start) + 1,
                          gtk_text_iter_get_line_offset (&start) + 1, fault->message);
}

static void
show_faults (SurdSourcePane *self)
{
  gboolean faulty = count_underlines (self) > 0;
  g_autofree char *message = faulty ? describe_fault (self, get_fault (self, 0)) : NULL;

  underline_faults (self);
  gtk_inscription_set_text (self->fault_label, faulty ? message : _ ("Well-formed"));
  gtk_widget_set_tooltip_text (self->fault_button, message);

  if (faulty == gtk_widget_get_sensitive (self->fault_button))
    return;

  gtk_widget_set_sensitive (self->fault_button, faulty);
  gtk_image_set_from_icon_name (self->fault_icon,
                                faulty ? "dialog-error-symbolic" : "object-select-symbolic");
  if (faulty)
    gtk_widget_add_css_class (self->fault_button, "error");
  else
    gtk_widget_remove_css_class (self->fault_button, "error");
}

static gboolean
on_query_tooltip (SurdSourcePane *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter place;

  gtk_text_view_window_to_buffer_coords (self->source_view, GTK_TEXT_WINDOW_WIDGET, x, y, &x, &y);
  if (by_keyboard)
    gtk_text_buffer_get_iter_at_mark (buffer, &place, gtk_text_buffer_get_insert (buffer));
  else if (!gtk_text_view_get_iter_at_location (self->source_view, &place, x, y))
    return FALSE;

  for (guint i = 0; i < count_underlines (self); i++)
    {
      GtkTextIter start;
      GtkTextIter end;

      get_underline (self, get_fault (self, i), &start, &end);
      if (gtk_text_iter_in_range (&place, &start, &end))
        {
          gtk_tooltip_set_text (tooltip, get_fault (self, i)->message);
          return TRUE;
        }
    }
  return FALSE;
}

/* GTK 4.8 can go on drawing the last line of a former selection from its cache. A tag that bears on
 * sizes drops the line from there. */
static void
redraw_former_selection (SurdSourcePane *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start;
  GtkTextIter end;

  if (self->selection_end != NULL)
    {
      gtk_text_buffer_get_iter_at_mark (buffer, &end, self->selection_end);
      gtk_text_buffer_delete_mark (buffer, g_steal_pointer (&self->selection_end));
      start = end;
      gtk_text_iter_backward_char (&start);
      gtk_text_buffer_apply_tag (buffer, self->redraw_tag, &start, &end);
      gtk_text_buffer_remove_tag (buffer, self->redraw_tag, &start, &end);
    }

  if (gtk_text_buffer_get_selection_bounds (buffer, &start, &end))
    self->selection_end = gtk_text_buffer_create_mark (buffer, NULL, &end, TRUE);
}

/* A cursor that is out of sight comes to the upper part of the view, so that what follows shows. */
static void
scroll_to_cursor (SurdSourcePane *self)
{
  GtkTextMark *mark = gtk_text_buffer_get_insert (GTK_TEXT_BUFFER (self->buffer));
  GdkRectangle view;
  GdkRectangle cursor;

  gtk_text_view_get_visible_rect (self->source_view, &view);
  gtk_text_view_get_cursor_locations (self->source_view, NULL, &cursor, NULL);
  gtk_text_view_scroll_to_mark (self->source_view, mark, 0,
                                !gdk_rectangle_contains_point (&view, cursor.x, cursor.y), 0, 0.3);
}

static gboolean
on_lines_measured (SurdSourcePane *self)
{
  scroll_to_cursor (self);
  return G_SOURCE_REMOVE;
}

/* The view measures its lines in idle time, and a scroll before that falls short. */
static void
on_first_mapped (SurdSourcePane *self)
{
  g_autoptr (GSource) idle = g_idle_source_new ();

  g_signal_handlers_disconnect_by_func (self, on_first_mapped, NULL);
  g_source_set_priority (idle, G_PRIORITY_LOW);
  g_source_set_closure (idle,
                        g_cclosure_new_object (G_CALLBACK (on_lines_measured), G_OBJECT (self)));
  g_source_attach (idle, NULL);
}

static void
follow_style (SurdSourcePane *self)
{
  gboolean dark = adw_style_manager_get_dark (adw_style_manager_get_default ());
  GtkSourceStyleScheme *scheme = gtk_source_style_scheme_manager_get_scheme (
      gtk_source_style_scheme_manager_get_default (), dark ? "Adwaita-dark" : "Adwaita");
  GdkRGBA red = dark ? (GdkRGBA){ 1.0F, 0.48F, 0.39F, 1 } : (GdkRGBA){ 0.88F, 0.11F, 0.14F, 1 };

  gtk_source_buffer_set_style_scheme (GTK_SOURCE_BUFFER (self->buffer), scheme);
  g_object_set (self->fault_tag, "underline-rgba", &red, "background-rgba",
                &(GdkRGBA){ red.red, red.green, red.blue, 0.15F }, NULL);
}

static gboolean
surd_source_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SURD_SOURCE_PANE (widget)->source_view));
}

static void
surd_source_pane_dispose (GObject *object)
{
  g_clear_object (&SURD_SOURCE_PANE (object)->buffer);

  G_OBJECT_CLASS (surd_source_pane_parent_class)->dispose (object);
}

static void
surd_source_pane_class_init (SurdSourcePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_source_pane_dispose;
  widget_class->grab_focus = surd_source_pane_grab_focus;

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  gtk_widget_class_set_css_name (widget_class, "sourcepane");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/editor/surd-source-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, source_view);
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, fault_button);
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, fault_icon);
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, fault_label);
  gtk_widget_class_bind_template_callback (widget_class, on_query_tooltip);
  gtk_widget_class_bind_template_callback (widget_class, surd_source_pane_go_to_fault);
}

static void
surd_source_pane_init (SurdSourcePane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_source_pane_set_buffer (SurdSourcePane *self, SurdBuffer *buffer)
{
  int cursor;

  self->buffer = g_object_ref (buffer);
  self->fault_tag = gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (buffer), "fault", "underline",
                                                PANGO_UNDERLINE_ERROR, NULL);
  self->redraw_tag = gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (buffer), NULL, "rise", 0, NULL);
  gtk_text_view_set_buffer (self->source_view, GTK_TEXT_BUFFER (buffer));

  g_signal_connect_object (buffer, "edited", G_CALLBACK (show_faults), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "selection-changed", G_CALLBACK (redraw_former_selection), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "picked", G_CALLBACK (scroll_to_cursor), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (adw_style_manager_get_default (), "notify::dark",
                           G_CALLBACK (follow_style), self, G_CONNECT_SWAPPED);
  follow_style (self);
  show_faults (self);
  scroll_to_cursor (self);

  g_object_get (buffer, "cursor-position", &cursor, NULL);
  if (cursor > 0)
    g_signal_connect (self, "map", G_CALLBACK (on_first_mapped), NULL);
}

GtkTextView *
surd_source_pane_get_view (SurdSourcePane *self)
{
  return self->source_view;
}

void
surd_source_pane_go_to_fault (SurdSourcePane *self)
{
  GtkTextIter start;

  if (count_underlines (self) == 0)
    return;

  surd_buffer_get_iter_at_byte (self->buffer, &start, get_fault (self, 0)->range.start);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (self->buffer), &start);
  scroll_to_cursor (self);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}
