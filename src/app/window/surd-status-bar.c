#include "app/window/surd-status-bar.h"

#include <glib/gi18n.h>

#include "app/model/surd-interaction.h"
#include "app/widgets/surd-severity-look.h"
#include "app/window/surd-breadcrumb.h"
#include "app/window/surd-line-popover.h"

struct _SurdStatusBar
{
  AdwBin parent_instance;

  SurdBreadcrumb *breadcrumb;
  GtkInscription *message_label;
  GtkImage *problems_icon;
  GtkLabel *problems_label;
  GtkMenuButton *place_button;
  GtkInscription *place_label;
  SurdLinePopover *line_popover;
  GtkInscription *work_label;

  SurdRendering *rendering; /* the page's */
};

G_DEFINE_FINAL_TYPE (SurdStatusBar, surd_status_bar, ADW_TYPE_BIN)

void
surd_status_bar_show_message (SurdStatusBar *self, const SurdBox *box)
{
  g_autofree char *message = surd_interaction_dup_message (
      box != NULL ? box : surd_rendering_get_selected_box (self->rendering),
      SURD_ACTION_STATUSLINE);

  if (message != NULL)
    gtk_inscription_set_text (self->message_label, message);
  gtk_widget_set_visible (GTK_WIDGET (self->message_label), message != NULL);
}

static void
show_selection (SurdStatusBar *self, GtkTextBuffer *buffer)
{
  g_autofree char *place = NULL;
  GtkTextIter cursor;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  place = g_strdup_printf (_ ("Line %1$d, column %2$d"), gtk_text_iter_get_line (&cursor) + 1,
                           gtk_text_iter_get_line_offset (&cursor) + 1);
  gtk_inscription_set_text (self->place_label, place);
  surd_status_bar_show_message (self, NULL);
}

static void
show_work (SurdStatusBar *self, gboolean by_edit, SurdRendering *rendering)
{
  g_autofree char *text = NULL;
  guint n_laid_out;
  guint n_boxes;

  surd_rendering_get_work (rendering, &n_laid_out, &n_boxes);
  if (n_boxes > 0)
    text = g_strdup_printf (
        ngettext ("%1$'u of %2$'u box laid out", "%1$'u of %2$'u boxes laid out", n_boxes),
        n_laid_out, n_boxes);
  gtk_inscription_set_text (self->work_label, text != NULL ? text : "");
}

static void
surd_status_bar_class_init (SurdStatusBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (SURD_TYPE_BREADCRUMB);
  g_type_ensure (SURD_TYPE_LINE_POPOVER);
  gtk_widget_class_set_css_name (widget_class, "statusbar");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-status-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, breadcrumb);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, line_popover);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, message_label);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, place_button);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, place_label);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, problems_icon);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, problems_label);
  gtk_widget_class_bind_template_child (widget_class, SurdStatusBar, work_label);
}

static void
surd_status_bar_init (SurdStatusBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_status_bar_set_rendering (SurdStatusBar *self, SurdRendering *rendering)
{
  SurdBuffer *buffer = surd_rendering_get_buffer (rendering);

  self->rendering = rendering;
  g_signal_connect_object (rendering, "changed", G_CALLBACK (show_work), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (buffer, "selection-changed", G_CALLBACK (show_selection), self,
                           G_CONNECT_SWAPPED);
  surd_breadcrumb_set_buffer (self->breadcrumb, buffer);
  surd_line_popover_set_buffer (self->line_popover, buffer);
  show_work (self, FALSE, rendering);
  show_selection (self, GTK_TEXT_BUFFER (buffer));
}

void
surd_status_bar_ask_for_line (SurdStatusBar *self)
{
  gtk_menu_button_popup (self->place_button);
}

static void
count_problems (SurdStatusBar *self, SurdDiagnosis *diagnosis)
{
  guint count = g_list_model_get_n_items (G_LIST_MODEL (diagnosis));
  g_autofree char *text = g_strdup_printf (ngettext ("%'u problem", "%'u problems", count), count);
  SurdSeverity gravest = SURD_SEVERITY_ERROR;

  while (gravest < SURD_SEVERITY_HINT && surd_diagnosis_count (diagnosis, gravest) == 0)
    gravest++;
  surd_severity_show (gravest, self->problems_icon);
  gtk_widget_set_visible (GTK_WIDGET (self->problems_icon), count > 0);
  gtk_label_set_label (self->problems_label, count > 0 ? text : _ ("No problems"));
}

void
surd_status_bar_show_problems (SurdStatusBar *self, SurdDiagnosis *diagnosis)
{
  g_signal_connect_object (diagnosis, "checked", G_CALLBACK (count_problems), self,
                           G_CONNECT_SWAPPED);
}
