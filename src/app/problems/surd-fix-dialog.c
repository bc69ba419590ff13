#include "app/problems/surd-fix-dialog.h"

#include <glib/gi18n.h>

#include "app/problems/surd-rewrite-view.h"
#include "app/widgets/surd-css-class.h"
#include "app/widgets/surd-labels.h"
#include "app/widgets/surd-severity-look.h"

struct _SurdFixDialog
{
  AdwWindow parent_instance;

  GtkImage *icon;
  GtkLabel *message;
  GtkBox *choices;
  GtkLabel *note;
  AdwBin *outcome;
  GtkWidget *apply_button;

  SurdDiagnosis *diagnosis;
  SurdCode code;
  gsize place;
  GPtrArray *fixes;
  SurdRewrite *rewrite;      /* of the choice that is made; NULL while it is worked out */
  GCancellable *cancellable; /* of that work */
};

G_DEFINE_FINAL_TYPE (SurdFixDialog, surd_fix_dialog, ADW_TYPE_WINDOW)

static void
drop_rewrite (SurdFixDialog *self)
{
  g_cancellable_cancel (self->cancellable);
  g_clear_object (&self->cancellable);
  g_clear_pointer (&self->rewrite, surd_rewrite_free);
}

static void
show_outcome (SurdFixDialog *self, const char *note)
{
  SurdRendering *rendering = surd_diagnosis_get_rendering (self->diagnosis);

  surd_label_set_or_hide (self->note, note);
  gtk_widget_set_sensitive (self->apply_button,
                            self->rewrite != NULL && self->rewrite->changes->len > 0);
  adw_bin_set_child (self->outcome,
                     self->rewrite != NULL
                         ? surd_rewrite_view_new (self->rewrite, rendering, self->place)
                         : g_object_new (GTK_TYPE_SPINNER, "spinning", TRUE, NULL));
}

static void
on_all_worked_out (GObject *source, GAsyncResult *result, gpointer dialog)
{
  SurdRewrite *rewrite = surd_rewrite_finish (result);
  SurdFixDialog *self = dialog;
  g_autoptr (GString) note = NULL;
  guint n_fixes;
  guint n_left;

  if (rewrite == NULL)
    return;

  self->rewrite = rewrite;
  n_fixes = rewrite->result->n_fixes;
  n_left = rewrite->result->left->len;
  note = g_string_new (NULL);
  g_string_printf (note,
                   ngettext ("%'u problem gets its likeliest fix.",
                             "%'u problems each get their likeliest fix.", n_fixes),
                   n_fixes);
  if (n_left > 0)
    g_string_append_printf (g_string_append_c (note, ' '),
                            ngettext ("%'u problem has no automatic fix.",
                                      "%'u problems have no automatic fix.", n_left),
                            n_left);
  show_outcome (self, note->str);
}

static void
on_choice_toggled (SurdFixDialog *self, GtkCheckButton *button)
{
  const SurdFix *fix = g_object_get_data (G_OBJECT (button), "fix");
  SurdBuffer *buffer = surd_diagnosis_get_buffer (self->diagnosis);

  if (!gtk_check_button_get_active (button))
    return;

  drop_rewrite (self);
  if (fix != NULL)
    self->rewrite = surd_rewrite_new_for_fix (buffer, fix);
  else
    {
      self->cancellable = g_cancellable_new ();
      surd_rewrite_fix_all_async (
          buffer, self->code,
          surd_rendering_get_font (surd_diagnosis_get_rendering (self->diagnosis)),
          self->cancellable, on_all_worked_out, self);
    }
  show_outcome (self, fix != NULL && fix->certainty == SURD_FIX_IS_GUESS
                          ? _ ("This is a guess. Check that it is what you mean.")
                          : "");
}

static void
apply (SurdFixDialog *self)
{
  g_autoptr (SurdDiagnosis) diagnosis = g_object_ref (self->diagnosis);
  g_autoptr (SurdRewrite) rewrite = g_steal_pointer (&self->rewrite);

  if (rewrite == NULL)
    return;

  gtk_window_destroy (GTK_WINDOW (self));
  surd_rewrite_apply (rewrite, surd_diagnosis_get_buffer (diagnosis));
  surd_diagnosis_catch_up (diagnosis);
}

/* A check button would take Enter for itself. */
static gboolean
on_key_pressed (SurdFixDialog *self, guint key)
{
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter)
    return GDK_EVENT_PROPAGATE;

  apply (self);
  return GDK_EVENT_STOP;
}

/* With no @fix, it stands for all of the kind. */
static void
add_choice (SurdFixDialog *self, const char *title, SurdFix *fix)
{
  GtkWidget *first = gtk_widget_get_first_child (GTK_WIDGET (self->choices));
  GtkWidget *label = surd_paragraph_new (title);
  GtkWidget *button = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", label, "group", first, NULL);

  gtk_widget_set_margin_start (label, 4);
  gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL, title,
                                  -1);
  g_object_set_data (G_OBJECT (button), "fix", fix);
  g_signal_connect_swapped (button, "toggled", G_CALLBACK (on_choice_toggled), self);
  gtk_box_append (self->choices, button);
}

static void
surd_fix_dialog_unrealize (GtkWidget *widget)
{
  SurdFixDialog *self = SURD_FIX_DIALOG (widget);

  drop_rewrite (self);
  g_signal_handlers_disconnect_by_data (surd_diagnosis_get_buffer (self->diagnosis), self);

  GTK_WIDGET_CLASS (surd_fix_dialog_parent_class)->unrealize (widget);
}

static void
surd_fix_dialog_finalize (GObject *object)
{
  g_object_unref (SURD_FIX_DIALOG (object)->diagnosis);
  g_ptr_array_unref (SURD_FIX_DIALOG (object)->fixes);

  G_OBJECT_CLASS (surd_fix_dialog_parent_class)->finalize (object);
}

static void
surd_fix_dialog_class_init (SurdFixDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_fix_dialog_finalize;
  widget_class->unrealize = surd_fix_dialog_unrealize;

  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/problems/surd-fix-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdFixDialog, icon);
  gtk_widget_class_bind_template_child (widget_class, SurdFixDialog, message);
  gtk_widget_class_bind_template_child (widget_class, SurdFixDialog, choices);
  gtk_widget_class_bind_template_child (widget_class, SurdFixDialog, note);
  gtk_widget_class_bind_template_child (widget_class, SurdFixDialog, outcome);
  gtk_widget_class_bind_template_child (widget_class, SurdFixDialog, apply_button);
  gtk_widget_class_bind_template_callback (widget_class, apply);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
}

static void
surd_fix_dialog_init (SurdFixDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_fix_dialog_show (GtkWindow *parent,
                      SurdDiagnosis *diagnosis,
                      const SurdProblem *problem,
                      GPtrArray *fixes)
{
  SurdFixDialog *self = g_object_new (SURD_TYPE_FIX_DIALOG, "transient-for", parent, "title",
                                      _ (surd_code_get_info (problem->code)->title), NULL);
  guint n_alike = surd_diagnosis_count_code (diagnosis, problem->code);
  GtkWidget *first;

  self->diagnosis = g_object_ref (diagnosis);
  self->code = problem->code;
  self->place = problem->range.start;
  self->fixes = g_ptr_array_ref (fixes);
  surd_severity_show (surd_problem_get_severity (problem), self->icon);
  gtk_label_set_label (self->message, problem->message);

  for (guint i = 0; i < fixes->len; i++)
    add_choice (self, ((SurdFix *) fixes->pdata[i])->title, fixes->pdata[i]);
  if (n_alike > 1)
    {
      g_autofree char *title = g_strdup_printf (
          /* Translators: the number is of problems. */
          ngettext ("Fix all %'u of this kind", "Fix all %'u of this kind", n_alike), n_alike);

      add_choice (self, title, NULL);
    }

  first = gtk_widget_get_first_child (GTK_WIDGET (self->choices));
  surd_set_css_class (first, "lone", gtk_widget_get_next_sibling (first) == NULL);
  gtk_check_button_set_active (GTK_CHECK_BUTTON (first), TRUE);
  gtk_window_set_focus (GTK_WINDOW (self), first);
  g_signal_connect_object (surd_diagnosis_get_buffer (diagnosis), "edited",
                           G_CALLBACK (gtk_window_destroy), self, G_CONNECT_SWAPPED);
  gtk_window_present (GTK_WINDOW (self));
}
