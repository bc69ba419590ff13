#include "app/editor/surd-source-pane.h"

#include "app/editor/surd-closer.h"
#include "app/editor/surd-indenter.h"
#include "app/editor/surd-problem-gutter.h"
#include "app/editor/surd-source-scheme.h"
#include "app/editor/surd-tag-pair.h"
#include "app/editor/surd-underlines.h"
#include "app/editor/surd-view-repairs.h"
#include "app/model/surd-settings.h"
#include "expand/surd-links.h"

struct _SurdSourcePane
{
  AdwBin parent_instance;

  SurdFindBar *find_bar;
  GtkScrolledWindow *scroller;
  GtkTextView *source_view;

  SurdBuffer *buffer;
  SurdDiagnosis *diagnosis;
  SurdCloser *closer;
  SurdTagPair *tag_pair;
  SurdUnderlines *underlines;
  GListModel *view_children;
};

G_DEFINE_FINAL_TYPE (SurdSourcePane, surd_source_pane, ADW_TYPE_BIN)

/* In parallel markup, tints the element that the selected one is linked with by `xref`. */
static void
mark_partner (SurdBuffer *buffer, GtkTextTag *tag)
{
  const SurdNode *partner = surd_find_xref_partner (surd_buffer_get_selected_node (buffer));

  surd_buffer_clear_tag (buffer, tag);
  if (partner != NULL)
    surd_buffer_apply_tag (buffer, tag, surd_node_get_range (partner));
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

static gboolean
map_wrap_mode (GValue *mode, GVariant *wraps, gpointer user_data)
{
  g_value_set_enum (mode, g_variant_get_boolean (wraps) ? GTK_WRAP_WORD_CHAR : GTK_WRAP_NONE);
  return TRUE;
}

/* What is being completed is not yet meant as markup. */
static void
on_completion_toggled (SurdSourcePane *self, GtkWidget *list)
{
  if (self->diagnosis != NULL)
    surd_diagnosis_set_waiting (self->diagnosis, gtk_widget_get_mapped (list));
}

/* The view makes its popovers when it first needs them, and has no other way to them. */
static void
on_view_children_changed (SurdSourcePane *self, guint position, guint n_removed, guint n_added)
{
  g_autoptr (GtkWidget) child =
      n_added > 0 ? g_list_model_get_item (self->view_children, position) : NULL;

  if (GTK_IS_POPOVER_MENU (child))
    g_signal_connect (child, "realize", G_CALLBACK (surd_place_menu_beside_pointer), NULL);
  else if (GTK_IS_POPOVER (child) && gtk_widget_has_css_class (child, "completion"))
    {
      surd_close_list_out_of_window (child);
      surd_allocate_under_list (child);
      g_signal_connect_object (child, "map", G_CALLBACK (on_completion_toggled), self,
                               G_CONNECT_SWAPPED);
      g_signal_connect_object (child, "unmap", G_CALLBACK (on_completion_toggled), self,
                               G_CONNECT_SWAPPED);
    }
}

static void
surd_source_pane_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  surd_hold_scrollbars (SURD_SOURCE_PANE (widget)->scroller, TRUE);
  GTK_WIDGET_CLASS (surd_source_pane_parent_class)->snapshot (widget, snapshot);
  surd_hold_scrollbars (SURD_SOURCE_PANE (widget)->scroller, FALSE);
}

static void
surd_source_pane_unmap (GtkWidget *widget)
{
  surd_hold_scrolling (SURD_SOURCE_PANE (widget)->source_view, TRUE);
  GTK_WIDGET_CLASS (surd_source_pane_parent_class)->unmap (widget);
  surd_hold_scrolling (SURD_SOURCE_PANE (widget)->source_view, FALSE);
}

static gboolean
surd_source_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SURD_SOURCE_PANE (widget)->source_view));
}

static GtkSourceGutter *
get_gutter (SurdSourcePane *self)
{
  return gtk_source_view_get_gutter (GTK_SOURCE_VIEW (self->source_view), GTK_TEXT_WINDOW_LEFT);
}

static gboolean
on_tasks_ended (gpointer buffer)
{
  g_object_unref (buffer);
  return G_SOURCE_REMOVE;
}

/* A gutter and its renderers hold the view, which would then keep the document for ever. */
static void
drop_view (SurdSourcePane *self)
{
  g_autoptr (GObject) view = g_object_ref (G_OBJECT (self->source_view));
  GtkSourceGutter *gutter = get_gutter (self);
  GtkWidget *renderer;

  /* This ends a completion in progress, whose timer would otherwise outlive the view. */
  gtk_source_completion_block_interactive (gtk_source_view_get_completion (GTK_SOURCE_VIEW (view)));

  g_settings_unbind (view, "show-line-numbers");
  g_settings_unbind (view, "wrap-mode");
  while ((renderer = gtk_widget_get_first_child (GTK_WIDGET (gutter))) != NULL)
    gtk_source_gutter_remove (gutter, GTK_SOURCE_GUTTER_RENDERER (renderer));
  gtk_scrolled_window_set_child (self->scroller, NULL);
  g_object_run_dispose (view);

  /* A search that has yet to report has marks in the buffer, but no reference. */
  g_idle_add_full (G_PRIORITY_LOW, on_tasks_ended, g_steal_pointer (&self->buffer), NULL);
}

static void
surd_source_pane_dispose (GObject *object)
{
  SurdSourcePane *self = SURD_SOURCE_PANE (object);

  g_clear_object (&self->view_children);
  if (self->buffer != NULL)
    drop_view (self);
  g_clear_object (&self->closer);
  g_clear_object (&self->tag_pair);
  g_clear_object (&self->underlines);
  g_clear_object (&self->diagnosis);

  G_OBJECT_CLASS (surd_source_pane_parent_class)->dispose (object);
}

static void
surd_source_pane_class_init (SurdSourcePaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_source_pane_dispose;
  widget_class->grab_focus = surd_source_pane_grab_focus;
  widget_class->snapshot = surd_source_pane_snapshot;
  widget_class->unmap = surd_source_pane_unmap;

  g_type_ensure (GTK_SOURCE_TYPE_VIEW);
  g_type_ensure (SURD_TYPE_FIND_BAR);
  gtk_widget_class_set_css_name (widget_class, "sourcepane");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/editor/surd-source-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, find_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, scroller);
  gtk_widget_class_bind_template_child (widget_class, SurdSourcePane, source_view);
}

static void
surd_source_pane_init (SurdSourcePane *self)
{
  const GSettingsBindFlags flags = G_SETTINGS_BIND_GET | G_SETTINGS_BIND_NO_SENSITIVITY;
  g_autoptr (GtkSourceIndenter) indenter = surd_indenter_new ();

  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_source_view_set_indenter (GTK_SOURCE_VIEW (self->source_view), indenter);
  self->view_children = gtk_widget_observe_children (GTK_WIDGET (self->source_view));
  g_signal_connect_object (self->view_children, "items-changed",
                           G_CALLBACK (on_view_children_changed), self, G_CONNECT_SWAPPED);
  g_settings_bind (surd_settings_get (), "show-line-numbers", self->source_view,
                   "show-line-numbers", flags);
  g_settings_bind_with_mapping (surd_settings_get (), "wrap-source", self->source_view, "wrap-mode",
                                flags, map_wrap_mode, NULL, NULL, NULL);
}

void
surd_source_pane_set_buffer (SurdSourcePane *self, SurdBuffer *buffer)
{
  GtkTextTag *partner_tag = gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (buffer), "partner",
                                                        "background", "rgba(53,132,228,0.2)", NULL);
  int cursor;

  self->buffer = g_object_ref (buffer);
  self->closer = surd_closer_new (GTK_SOURCE_VIEW (self->source_view), buffer);
  self->tag_pair = surd_tag_pair_new (buffer);
  surd_wrap_without_hyphens (GTK_TEXT_BUFFER (buffer));
  gtk_text_view_set_buffer (self->source_view, GTK_TEXT_BUFFER (buffer));
  surd_find_bar_set_view (self->find_bar, self->source_view);

  surd_redraw_with_selection (self->source_view);
  g_signal_connect (buffer, "selection-changed", G_CALLBACK (mark_partner), partner_tag);
  g_signal_connect_object (buffer, "picked", G_CALLBACK (scroll_to_cursor), self,
                           G_CONNECT_SWAPPED);
  surd_source_scheme_follow_style (GTK_SOURCE_BUFFER (buffer));

  g_object_get (buffer, "cursor-position", &cursor, NULL);
  if (cursor > 0)
    g_signal_connect (self, "map", G_CALLBACK (on_first_mapped), NULL);
}

GtkTextView *
surd_source_pane_get_view (SurdSourcePane *self)
{
  return self->source_view;
}

SurdFindBar *
surd_source_pane_get_find_bar (SurdSourcePane *self)
{
  return self->find_bar;
}

void
surd_source_pane_show_problems (SurdSourcePane *self, SurdDiagnosis *diagnosis)
{
  self->diagnosis = g_object_ref (diagnosis);
  self->underlines = surd_underlines_new (self->source_view, diagnosis);
  gtk_source_gutter_insert (get_gutter (self), surd_problem_gutter_new (diagnosis),
                            GTK_SOURCE_VIEW_GUTTER_POSITION_LINES - 1);
}
