#include "app/problems/surd-problem-row.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/widgets/surd-severity-look.h"

struct _SurdProblemRow
{
  GtkWidget parent_instance;

  GtkImage *icon;
  GtkLabel *message;
  GtkInscription *place;
  GtkWidget *disable_button;
  GtkWidget *help_button;

  SurdDiagnosis *diagnosis;
  guint position;
  SurdCode code;
};

G_DEFINE_FINAL_TYPE (SurdProblemRow, surd_problem_row, GTK_TYPE_WIDGET)

static void
show_problem (SurdProblemRow *self)
{
  const SurdProblem *problem = surd_diagnosis_get (self->diagnosis, self->position);
  g_autofree char *place = NULL;
  GtkTextIter start;

  if (problem == NULL)
    return;

  self->code = problem->code;
  surd_buffer_get_iter_at_byte (surd_diagnosis_get_buffer (self->diagnosis), &start,
                                problem->range.start);
  /* Translators: the second is a problem's code, such as child-count. */
  place = g_strdup_printf (_ ("Line %1$d · %2$s"), gtk_text_iter_get_line (&start) + 1,
                           surd_code_get_info (problem->code)->name);

  surd_severity_show (surd_problem_get_severity (problem), self->icon);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->icon),
                               surd_severity_get_label (surd_problem_get_severity (problem)));
  gtk_label_set_label (self->message, problem->message);
  gtk_inscription_set_text (self->place, place);
  gtk_widget_set_visible (self->disable_button,
                          surd_problem_get_severity (problem) == SURD_SEVERITY_HINT);
}

static void
on_moved (SurdProblemRow *self, GParamSpec *pspec, GtkListItem *item)
{
  self->position = gtk_list_item_get_position (item);
  show_problem (self);
}

static void
disable_hint (SurdProblemRow *self)
{
  surd_settings_set_hint_enabled (self->code, FALSE);
}

static void
explain (SurdProblemRow *self)
{
  surd_diagnosis_go_to (self->diagnosis, self->position);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.explain-problem", NULL);
}

static void
surd_problem_row_dispose (GObject *object)
{
  gtk_widget_dispose_template (GTK_WIDGET (object), SURD_TYPE_PROBLEM_ROW);
  g_clear_object (&SURD_PROBLEM_ROW (object)->diagnosis);

  G_OBJECT_CLASS (surd_problem_row_parent_class)->dispose (object);
}

static void
surd_problem_row_class_init (SurdProblemRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_problem_row_dispose;

  gtk_widget_class_set_css_name (widget_class, "problemrow");
  gtk_widget_class_set_layout_manager_type (widget_class, GTK_TYPE_GRID_LAYOUT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/problems/surd-problem-row.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdProblemRow, icon);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemRow, message);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemRow, place);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemRow, disable_button);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemRow, help_button);
  gtk_widget_class_bind_template_callback (widget_class, disable_hint);
  gtk_widget_class_bind_template_callback (widget_class, explain);
}

static void
surd_problem_row_init (SurdProblemRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
surd_problem_row_new (SurdDiagnosis *diagnosis, GtkListItem *item)
{
  SurdProblemRow *self = g_object_new (SURD_TYPE_PROBLEM_ROW, NULL);

  self->diagnosis = g_object_ref (diagnosis);
  g_signal_connect_object (item, "notify::position", G_CALLBACK (on_moved), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (diagnosis, "checked", G_CALLBACK (show_problem), self,
                           G_CONNECT_SWAPPED);
  on_moved (self, NULL, item);
  return GTK_WIDGET (self);
}
