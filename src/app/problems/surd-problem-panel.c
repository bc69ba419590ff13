#include "app/problems/surd-problem-panel.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/problems/surd-problem-row.h"
#include "app/widgets/surd-folding-row.h"
#include "app/widgets/surd-severity-look.h"

struct _SurdProblemPanel
{
  AdwBin parent_instance;

  GtkWidget *problem_bar;
  GtkWidget *none_label;
  GtkBox *counts;
  GtkWidget *steps;
  GtkWidget *fix_button;
  GtkMenuButton *hints_button;
  GtkStack *problem_stack;
  GtkListView *problem_list;
  GtkSingleSelection *selection;
  GtkLabel *disabled_label;

  SurdDiagnosis *diagnosis;
  GtkWidget *count_buttons[SURD_N_SEVERITIES];
};

G_DEFINE_FINAL_TYPE (SurdProblemPanel, surd_problem_panel, ADW_TYPE_BIN)

static void
show_current (SurdProblemPanel *self)
{
  guint current = surd_diagnosis_get_current (self->diagnosis);
  gboolean exists = surd_diagnosis_get (self->diagnosis, current) != NULL;

  if (gtk_single_selection_get_model (self->selection) == NULL ||
      gtk_single_selection_get_selected (self->selection) == current)
    return;

  gtk_single_selection_set_selected (self->selection, current);
  if (exists)
    gtk_widget_activate_action (GTK_WIDGET (self->problem_list), "list.scroll-to-item", "u",
                                current);
}

static void
show_problems (SurdProblemPanel *self)
{
  gboolean has_any = surd_diagnosis_get (self->diagnosis, 0) != NULL;

  for (SurdSeverity severity = 0; severity < SURD_N_SEVERITIES; severity++)
    {
      GtkWidget *button = self->count_buttons[severity];
      guint count = surd_diagnosis_count (self->diagnosis, severity);
      g_autofree char *number = g_strdup_printf ("%'u", count);
      g_autofree char *words = surd_severity_dup_count (severity, count);
      /* Translators: %s is a count, such as "3 errors". */
      g_autofree char *tooltip = g_strdup_printf (_ ("%s. Go to the next."), words);

      gtk_label_set_label (
          GTK_LABEL (gtk_widget_get_last_child (gtk_button_get_child (GTK_BUTTON (button)))),
          number);
      gtk_widget_set_tooltip_text (button, tooltip);
      gtk_accessible_update_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                      tooltip, -1);
      gtk_widget_set_visible (button, count > 0);
    }

  /* Once open it stays so, or the source would jump with each slip in typing. */
  if (has_any)
    gtk_widget_set_visible (GTK_WIDGET (self->problem_stack), TRUE);
  gtk_widget_set_visible (self->none_label,
                          !gtk_widget_get_visible (GTK_WIDGET (self->problem_stack)));

  gtk_widget_set_sensitive (self->steps, has_any);
  gtk_widget_set_sensitive (self->fix_button, has_any);
  gtk_stack_set_visible_child_name (self->problem_stack, has_any ? "list" : "empty");
  show_current (self);
}

static void
on_row_selected (SurdProblemPanel *self)
{
  guint position = gtk_single_selection_get_selected (self->selection);

  if (position != GTK_INVALID_LIST_POSITION &&
      position != surd_diagnosis_get_current (self->diagnosis))
    surd_diagnosis_go_to (self->diagnosis, position);
}

static void
on_row_activated (SurdProblemPanel *self, guint position)
{
  surd_diagnosis_go_to (self->diagnosis, position);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.fix-problem", NULL);
}

static void
go_to_next_of (GtkWidget *widget, const char *action, GVariant *severity)
{
  surd_diagnosis_go_to_next_of (SURD_PROBLEM_PANEL (widget)->diagnosis,
                                g_variant_get_uint32 (severity));
}

static void
set_up_row (SurdProblemPanel *self, GtkListItem *item)
{
  gtk_list_item_set_child (item, surd_problem_row_new (self->diagnosis, item));
}

/* A list that is out of sight has no rows to keep up. */
static void
on_sight_changed (SurdProblemPanel *self)
{
  gboolean is_in_sight = gtk_widget_get_mapped (GTK_WIDGET (self));

  gtk_single_selection_set_model (self->selection,
                                  is_in_sight ? G_LIST_MODEL (self->diagnosis) : NULL);
  if (is_in_sight)
    show_current (self);
}

static void
show_hint_settings (SurdProblemPanel *self)
{
  SurdCodes disabled = surd_settings_get_disabled_hints ();
  g_autofree char *note = NULL;
  guint count = 0;

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    count += (disabled & SURD_CODES (code)) != 0;

  note = g_strdup_printf (
      ngettext ("%u kind of hint is turned off", "%u kinds of hint are turned off", count), count);
  gtk_label_set_label (self->disabled_label, note);
  gtk_widget_set_visible (GTK_WIDGET (self->disabled_label), count > 0);
}

static void
add_hint_menu (SurdProblemPanel *self)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GSimpleActionGroup) actions = surd_settings_create_hint_actions ();

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    {
      const SurdCodeInfo *info = surd_code_get_info (code);
      g_autofree char *action = g_strconcat ("hints.", info->name, NULL);

      if (info->severity == SURD_SEVERITY_HINT)
        g_menu_append (menu, _ (info->title), action);
    }
  gtk_widget_insert_action_group (GTK_WIDGET (self), "hints", G_ACTION_GROUP (actions));
  gtk_menu_button_set_menu_model (self->hints_button, G_MENU_MODEL (menu));

  g_signal_connect_object (surd_settings_get (), "changed::disabled-hints",
                           G_CALLBACK (show_hint_settings), self, G_CONNECT_SWAPPED);
  show_hint_settings (self);
}

/* The list is one stop for the Tab key, however many rows it has. */
static gboolean
surd_problem_panel_focus (GtkWidget *widget, GtkDirectionType direction)
{
  SurdProblemPanel *self = SURD_PROBLEM_PANEL (widget);

  if (gtk_widget_get_focus_child (GTK_WIDGET (self->problem_list)) != NULL &&
      direction == GTK_DIR_TAB_FORWARD)
    return FALSE;
  return GTK_WIDGET_CLASS (surd_problem_panel_parent_class)->focus (widget, direction);
}

/* To the current problem's row, or to a button if there are no rows. */
static gboolean
surd_problem_panel_grab_focus (GtkWidget *widget)
{
  SurdProblemPanel *self = SURD_PROBLEM_PANEL (widget);

  if (surd_diagnosis_get (self->diagnosis, 0) != NULL)
    return gtk_widget_grab_focus (GTK_WIDGET (self->problem_list));
  return gtk_widget_grab_focus (GTK_WIDGET (self->hints_button));
}

static void
surd_problem_panel_dispose (GObject *object)
{
  g_clear_object (&SURD_PROBLEM_PANEL (object)->diagnosis);

  G_OBJECT_CLASS (surd_problem_panel_parent_class)->dispose (object);
}

static void
surd_problem_panel_class_init (SurdProblemPanelClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_problem_panel_dispose;
  widget_class->grab_focus = surd_problem_panel_grab_focus;
  widget_class->focus = surd_problem_panel_focus;

  gtk_widget_class_install_action (widget_class, "problems.next-of", "u", go_to_next_of);
  gtk_widget_class_set_css_name (widget_class, "problempanel");
  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/problems/surd-problem-panel.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, problem_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, none_label);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, counts);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, steps);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, fix_button);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, hints_button);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, problem_stack);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, problem_list);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, selection);
  gtk_widget_class_bind_template_child (widget_class, SurdProblemPanel, disabled_label);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_sight_changed);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
}

static void
add_count (SurdProblemPanel *self, SurdSeverity severity)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  GtkWidget *icon = gtk_image_new ();

  surd_severity_show (severity, GTK_IMAGE (icon));
  gtk_box_append (GTK_BOX (box), icon);
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  self->count_buttons[severity] = g_object_new (
      GTK_TYPE_BUTTON, "child", box, "has-frame", FALSE, "focus-on-click", FALSE, "visible", FALSE,
      "action-target", g_variant_new_uint32 (severity), "action-name", "problems.next-of", NULL);
  gtk_box_append (self->counts, self->count_buttons[severity]);
}

static void
surd_problem_panel_init (SurdProblemPanel *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  surd_make_row_fold (self->problem_bar);
  for (SurdSeverity severity = 0; severity < SURD_N_SEVERITIES; severity++)
    add_count (self, severity);
  add_hint_menu (self);
}

void
surd_problem_panel_set_diagnosis (SurdProblemPanel *self, SurdDiagnosis *diagnosis)
{
  self->diagnosis = g_object_ref (diagnosis);
  g_signal_connect_object (diagnosis, "checked", G_CALLBACK (show_problems), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (diagnosis, "current-changed", G_CALLBACK (show_current), self,
                           G_CONNECT_SWAPPED);
}
