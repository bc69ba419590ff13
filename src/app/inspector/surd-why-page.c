#include "app/inspector/surd-why-page.h"

#include <glib/gi18n.h>

#include "app/inspector/surd-explainer.h"
#include "app/inspector/surd-step-row.h"
#include "app/widgets/surd-list-box.h"

/* A table has a step for each of its rows, so steps are listed this many at a time. */
#define BATCH 40

static const char *const topic_titles[SURD_N_TOPICS] = {
  [SURD_TOPIC_DEPARTURE] = N_ ("Where Chromium Departs"),
  [SURD_TOPIC_LAYOUT] = N_ ("Size and Place"),
  /* Translators: a heading. The row is a run of expressions, and not that of a table. */
  [SURD_TOPIC_ROW] = N_ ("In the Row"),
  [SURD_TOPIC_OPERATOR] = N_ ("As an Operator"),
  [SURD_TOPIC_STYLE] = N_ ("Style"),
};

struct _SurdWhyPage
{
  AdwBin parent_instance;

  GtkStack *stack;
  GtkWidget *placeholder;
  GtkScrolledWindow *scroller;
  GtkWidget *fallback_note;
  GtkListBox *steps;
  GtkWidget *more_button;

  SurdRendering *rendering;
  SurdExplainer *explainer;
  GtkListBoxRow *pointed_row;
  guint64 shown_id; /* of the node whose steps are listed */
  guint limit;      /* of the steps listed under one topic */
  gboolean is_showing_step;
};

G_DEFINE_FINAL_TYPE (SurdWhyPage, surd_why_page, ADW_TYPE_BIN)

static void
show_step_of (SurdWhyPage *self, gpointer row)
{
  const SurdStep *step = SURD_IS_STEP_ROW (row) ? surd_step_row_get_step (row) : NULL;
  g_autofree char *label = step != NULL ? surd_step_row_dup_summary (row) : NULL;

  if (self->rendering != NULL && (step != NULL || self->is_showing_step))
    surd_rendering_show_step (self->rendering, step, label);
  self->is_showing_step = step != NULL;
}

static GtkWidget *
get_focused_row (SurdWhyPage *self)
{
  GtkRoot *root = gtk_widget_get_root (GTK_WIDGET (self));
  GtkWidget *focus = root != NULL ? gtk_root_get_focus (root) : NULL;

  return focus != NULL ? gtk_widget_get_ancestor (focus, SURD_TYPE_STEP_ROW) : NULL;
}

static void
show_current_step (SurdWhyPage *self)
{
  show_step_of (self, self->pointed_row != NULL ? GTK_WIDGET (self->pointed_row)
                                                : get_focused_row (self));
}

static void
point_at (SurdWhyPage *self, GtkListBoxRow *row)
{
  if (row == self->pointed_row)
    return;
  self->pointed_row = row;
  show_current_step (self);
}

static void
on_motion (SurdWhyPage *self, double x, double y)
{
  point_at (self, gtk_list_box_get_row_at_y (self->steps, (int) y));
}

static void
on_leave (SurdWhyPage *self)
{
  point_at (self, NULL);
}

static void
on_focus_changed (SurdWhyPage *self, GParamSpec *pspec, GtkEventControllerFocus *focus)
{
  if (gtk_event_controller_focus_contains_focus (focus))
    show_step_of (self, gtk_event_controller_get_widget (GTK_EVENT_CONTROLLER (focus)));
  else
    show_step_of (self, self->pointed_row);
}

static void
select_box (SurdWhyPage *self, const SurdBox *box)
{
  surd_buffer_select_node (surd_rendering_get_buffer (self->rendering), surd_box_get_element (box));
}

static GtkListBoxRow *
ensure_row (SurdWhyPage *self, int index)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->steps, index);

  if (row == NULL)
    {
      GtkEventController *focus = gtk_event_controller_focus_new ();

      row = g_object_new (SURD_TYPE_STEP_ROW, NULL);
      g_signal_connect_object (focus, "notify::contains-focus", G_CALLBACK (on_focus_changed), self,
                               G_CONNECT_SWAPPED);
      g_signal_connect_swapped (row, "box-chosen", G_CALLBACK (select_box), self);
      gtk_widget_add_controller (GTK_WIDGET (row), focus);
      gtk_list_box_append (self->steps, GTK_WIDGET (row));
    }
  return row;
}

static void
head_row (GtkListBoxRow *row, GtkListBoxRow *before, gpointer data)
{
  const SurdStep *step = surd_step_row_get_step (SURD_STEP_ROW (row));
  const SurdStep *previous =
      before != NULL ? surd_step_row_get_step (SURD_STEP_ROW (before)) : NULL;

  if (step != NULL)
    surd_list_box_row_set_heading (row, previous == NULL || previous->topic != step->topic
                                            ? _ (topic_titles[step->topic])
                                            : NULL);
}

static void
list_steps (SurdWhyPage *self, const SurdExplanation *explanation, const SurdBox *box)
{
  GtkListBoxRow *row;
  gboolean has_more = FALSE;
  int n_rows = 0;

  for (SurdTopic topic = 0; topic < SURD_N_TOPICS; topic++)
    for (guint i = 0, n_listed = 0; i < explanation->steps->len; i++)
      {
        const SurdStep *step = explanation->steps->pdata[i];

        if (step->topic != topic)
          continue;
        if (n_listed++ == self->limit)
          {
            has_more = TRUE;
            break;
          }
        row = ensure_row (self, n_rows++);
        surd_step_row_show (SURD_STEP_ROW (row), explanation, step, box);
        gtk_widget_set_visible (GTK_WIDGET (row), TRUE);
      }
  while ((row = gtk_list_box_get_row_at_index (self->steps, n_rows++)) != NULL)
    gtk_widget_set_visible (GTK_WIDGET (row), FALSE);

  gtk_list_box_invalidate_headers (self->steps);
  gtk_widget_set_visible (self->more_button, has_more);
  gtk_widget_set_visible (self->fallback_note, explanation->uses_fallbacks);
}

static void
update (SurdWhyPage *self)
{
  const SurdExplanation *explanation = surd_explainer_get_explanation (self->explainer);
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);

  gtk_stack_set_visible_child (self->stack,
                               box != NULL ? GTK_WIDGET (self->scroller) : self->placeholder);
  if (explanation == NULL)
    return;

  if (surd_box_get_element (box)->id != self->shown_id)
    {
      self->shown_id = surd_box_get_element (box)->id;
      self->limit = BATCH;
      if (get_focused_row (self) != NULL)
        gtk_widget_grab_focus (GTK_WIDGET (ensure_row (self, 0)));
      gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
    }
  list_steps (self, explanation, box);
  show_current_step (self);
}

static void
forget_steps (SurdWhyPage *self)
{
  GtkListBoxRow *row;

  show_step_of (self, NULL);
  for (int i = 0; (row = gtk_list_box_get_row_at_index (self->steps, i)) != NULL; i++)
    surd_step_row_forget (SURD_STEP_ROW (row));
}

static void
show_more (SurdWhyPage *self)
{
  self->limit *= 2;
  update (self);
}

static void
surd_why_page_dispose (GObject *object)
{
  SurdWhyPage *self = SURD_WHY_PAGE (object);

  g_clear_object (&self->explainer);
  g_clear_object (&self->rendering);

  G_OBJECT_CLASS (surd_why_page_parent_class)->dispose (object);
}

static void
surd_why_page_class_init (SurdWhyPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_why_page_dispose;

  gtk_widget_class_set_css_name (widget_class, "whypage");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/inspector/surd-why-page.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdWhyPage, stack);
  gtk_widget_class_bind_template_child (widget_class, SurdWhyPage, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SurdWhyPage, scroller);
  gtk_widget_class_bind_template_child (widget_class, SurdWhyPage, fallback_note);
  gtk_widget_class_bind_template_child (widget_class, SurdWhyPage, steps);
  gtk_widget_class_bind_template_child (widget_class, SurdWhyPage, more_button);
  gtk_widget_class_bind_template_callback (widget_class, on_motion);
  gtk_widget_class_bind_template_callback (widget_class, on_leave);
  gtk_widget_class_bind_template_callback (widget_class, show_more);
}

static void
surd_why_page_init (SurdWhyPage *self)
{
  self->limit = BATCH;
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_header_func (self->steps, head_row, NULL, NULL);
}

void
surd_why_page_set_rendering (SurdWhyPage *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);
  self->explainer = surd_explainer_new (rendering, GTK_WIDGET (self));
  g_signal_connect_swapped (self->explainer, "explained", G_CALLBACK (update), self);
  g_signal_connect_swapped (self->explainer, "outdated", G_CALLBACK (forget_steps), self);
}
