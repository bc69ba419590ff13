#include "app/window/surd-page.h"

#include "app/completion/surd-completer.h"
#include "app/completion/surd-hover.h"
#include "app/editor/surd-tab-stops.h"
#include "app/inspector/surd-inspector.h"
#include "app/inspector/surd-what-if-banner.h"
#include "app/model/surd-settings.h"
#include "app/palette/surd-palette-bar.h"
#include "app/problems/surd-problem-marks.h"
#include "app/problems/surd-problem-panel.h"
#include "app/transfer/surd-copy.h"
#include "app/transfer/surd-paste.h"
#include "app/widgets/surd-narrowing.h"
#include "app/window/surd-divider.h"
#include "app/window/surd-file-banner.h"
#include "app/window/surd-preview-pane.h"
#include "app/window/surd-status-bar.h"

struct _SurdPage
{
  AdwBin parent_instance;

  SurdFileBanner *file_banner;
  SurdSourcePane *source_pane;
  SurdPaletteBar *palette_bar;
  SurdProblemPanel *problem_panel;
  SurdPreviewPane *preview_pane;
  GtkPaned *source_paned;
  GtkPaned *inspector_paned;
  SurdInspector *inspector;
  SurdWhatIfBanner *what_if_banner;
  SurdStatusBar *status_bar;

  SurdModel *model;
  SurdDiagnosis *diagnosis;
  gboolean owes_pane_sizes; /* they are to be taken from the preferences */
  gboolean is_allocating;
};

G_DEFINE_FINAL_TYPE (SurdPage, surd_page, ADW_TYPE_BIN)

static gboolean
surd_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SURD_PAGE (widget)->source_pane));
}

static void
restore_pane_sizes (SurdPage *self, int width)
{
  GSettings *settings = surd_settings_get ();

  gtk_paned_set_position (self->inspector_paned,
                          MAX (width - g_settings_get_int (settings, "inspector-width"), 0));
  if (gtk_widget_get_visible (GTK_WIDGET (self->inspector)))
    width = gtk_paned_get_position (self->inspector_paned);
  gtk_paned_set_position (self->source_paned,
                          (int) (width * g_settings_get_double (settings, "source-share") + 0.5));

  /* GTK would pass over those whose size is the same, and then lose the resize that a scrollbar
   * within them asks for as it comes or goes. The page would stay blank. */
  for (GtkWidget *widget = GTK_WIDGET (self->source_paned); widget != GTK_WIDGET (self);
       widget = gtk_widget_get_parent (widget))
    gtk_widget_queue_allocate (widget);
}

/* Only what the user does to a divider counts, and not what a narrow window forces on it. */
static void
on_divider_moved (SurdPage *self, GParamSpec *pspec, GtkPaned *paned)
{
  int width = gtk_widget_get_width (GTK_WIDGET (paned));
  int position = MIN (gtk_paned_get_position (paned), width);

  if (self->is_allocating || width == 0)
    return;

  if (paned == self->inspector_paned)
    g_settings_set_int (surd_settings_get (), "inspector-width", width - position);
  else
    g_settings_set_double (surd_settings_get (), "source-share", (double) position / width);
}

static void
measure (GtkWidget *widget,
         GtkOrientation orientation,
         int for_size,
         int *minimum,
         int *natural,
         int *minimum_baseline,
         int *natural_baseline)
{
  gtk_widget_measure (adw_bin_get_child (ADW_BIN (widget)), orientation, for_size, minimum, natural,
                      minimum_baseline, natural_baseline);
}

/* The dividers' places depend on the width, which is not known before this. They are set twice,
 * since a paned moves its divider when its own width changes. */
static void
allocate (GtkWidget *widget, int width, int height, int baseline)
{
  SurdPage *self = SURD_PAGE (widget);
  GtkWidget *child = adw_bin_get_child (ADW_BIN (widget));

  self->is_allocating = TRUE;
  if (self->owes_pane_sizes)
    {
      restore_pane_sizes (self, width);
      gtk_widget_allocate (child, width, height, baseline, NULL);
      restore_pane_sizes (self, width);
    }
  gtk_widget_allocate (child, width, height, baseline, NULL);
  self->owes_pane_sizes = self->is_allocating = FALSE;
}

/* Setting them makes scrollbars come and go, which asks all the ancestors for an allocation. Unless
 * they are in the middle of one, they would miss the frame. */
static void
owe_pane_sizes (SurdPage *self)
{
  self->owes_pane_sizes = TRUE;
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

/* A page in a background tab catches up with the preferences when it is next seen. */
static void
surd_page_map (GtkWidget *widget)
{
  surd_model_follow_settings (SURD_PAGE (widget)->model, TRUE);
  owe_pane_sizes (SURD_PAGE (widget));

  GTK_WIDGET_CLASS (surd_page_parent_class)->map (widget);
}

static void
surd_page_unmap (GtkWidget *widget)
{
  surd_model_follow_settings (SURD_PAGE (widget)->model, FALSE);

  GTK_WIDGET_CLASS (surd_page_parent_class)->unmap (widget);
}

static void
surd_page_dispose (GObject *object)
{
  g_clear_object (&SURD_PAGE (object)->diagnosis);
  g_clear_object (&SURD_PAGE (object)->model);

  G_OBJECT_CLASS (surd_page_parent_class)->dispose (object);
}

static void
surd_page_class_init (SurdPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_page_dispose;
  widget_class->grab_focus = surd_page_grab_focus;
  widget_class->map = surd_page_map;
  widget_class->unmap = surd_page_unmap;

  /* From any pane. As the application's shortcuts they would be taken from an entry, which has its
   * own text to undo. */
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK, "win.undo", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_z, GDK_CONTROL_MASK | GDK_SHIFT_MASK,
                                       "win.redo", NULL);

  g_type_ensure (SURD_TYPE_FILE_BANNER);
  g_type_ensure (SURD_TYPE_INSPECTOR);
  g_type_ensure (SURD_TYPE_PALETTE_BAR);
  g_type_ensure (SURD_TYPE_PREVIEW_PANE);
  g_type_ensure (SURD_TYPE_PROBLEM_PANEL);
  g_type_ensure (SURD_TYPE_SOURCE_PANE);
  g_type_ensure (SURD_TYPE_STATUS_BAR);
  g_type_ensure (SURD_TYPE_WHAT_IF_BANNER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-page.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdPage, file_banner);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, source_pane);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, palette_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, problem_panel);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, preview_pane);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, inspector);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, inspector_paned);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, source_paned);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, what_if_banner);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, status_bar);
}

static void
surd_page_init (SurdPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_widget_set_layout_manager (GTK_WIDGET (self),
                                 gtk_custom_layout_new (NULL, measure, allocate));
  surd_copy_formulas_from (surd_source_pane_get_view (self->source_pane));
  surd_guard_pasting (surd_source_pane_get_view (self->source_pane));
  surd_palette_bar_set_view (self->palette_bar, surd_source_pane_get_view (self->source_pane));
  surd_let_buttons_narrow (GTK_WIDGET (self));
  surd_retire_divider_with_end_child (self->inspector_paned);
  surd_retire_divider_with_end_child (
      GTK_PANED (gtk_widget_get_parent (GTK_WIDGET (self->problem_panel))));

  g_signal_connect_swapped (self->source_paned, "notify::position", G_CALLBACK (on_divider_moved),
                            self);
  g_signal_connect_swapped (self->inspector_paned, "notify::position",
                            G_CALLBACK (on_divider_moved), self);
  g_signal_connect_swapped (self->inspector, "notify::visible", G_CALLBACK (owe_pane_sizes), self);
  g_settings_bind (surd_settings_get (), "show-problems", self->problem_panel, "visible",
                   G_SETTINGS_BIND_GET);
  g_settings_bind (surd_settings_get (), "show-inspector", self->inspector, "visible",
                   G_SETTINGS_BIND_GET);
  g_signal_connect_object (surd_page_get_preview (self), "pointed",
                           G_CALLBACK (surd_status_bar_show_message), self->status_bar,
                           G_CONNECT_SWAPPED);
  g_signal_connect_swapped (surd_page_get_preview (self), "activate",
                            G_CALLBACK (gtk_widget_grab_focus), self);
}

SurdPage *
surd_page_new (SurdModel *model)
{
  SurdPage *self = g_object_new (SURD_TYPE_PAGE, NULL);
  SurdRendering *rendering = surd_model_get_rendering (model);

  self->model = g_object_ref (model);
  surd_file_banner_set_model (self->file_banner, model);
  surd_source_pane_set_buffer (self->source_pane, surd_model_get_buffer (model));
  surd_completer_attach (GTK_SOURCE_VIEW (surd_source_pane_get_view (self->source_pane)));
  surd_hover_attach (GTK_SOURCE_VIEW (surd_source_pane_get_view (self->source_pane)));
  surd_tab_stops_attach (surd_source_pane_get_view (self->source_pane));
  surd_preview_pane_set_rendering (self->preview_pane, rendering);
  surd_inspector_set_rendering (self->inspector, rendering);
  surd_what_if_banner_set_rendering (self->what_if_banner, rendering);
  surd_status_bar_set_rendering (self->status_bar, rendering);

  self->diagnosis = surd_diagnosis_new (rendering, GTK_WIDGET (self));
  surd_source_pane_show_problems (self->source_pane, self->diagnosis);
  surd_mark_problems (surd_page_get_preview (self), self->diagnosis);
  surd_problem_panel_set_diagnosis (self->problem_panel, self->diagnosis);
  surd_status_bar_show_problems (self->status_bar, self->diagnosis);
  return self;
}

SurdModel *
surd_page_get_model (SurdPage *self)
{
  return self->model;
}

SurdDiagnosis *
surd_page_get_diagnosis (SurdPage *self)
{
  return self->diagnosis;
}

SurdSourcePane *
surd_page_get_source_pane (SurdPage *self)
{
  return self->source_pane;
}

SurdPreview *
surd_page_get_preview (SurdPage *self)
{
  return surd_preview_pane_get_preview (self->preview_pane);
}

void
surd_page_open_palette (SurdPage *self)
{
  surd_palette_bar_open (self->palette_bar);
}

void
surd_page_ask_for_line (SurdPage *self)
{
  surd_status_bar_ask_for_line (self->status_bar);
}

void
surd_page_cycle_panes (SurdPage *self, gboolean forwards)
{
  GtkWidget *panes[] = { GTK_WIDGET (self->source_pane), GTK_WIDGET (self->preview_pane),
                         GTK_WIDGET (self->inspector), GTK_WIDGET (self->problem_panel) };
  const guint n_panes = G_N_ELEMENTS (panes);
  guint current = 0;

  while (current < n_panes && gtk_widget_get_focus_child (panes[current]) == NULL)
    current++;

  for (guint i = 1; i < n_panes && current < n_panes; i++)
    {
      GtkWidget *pane = panes[(current + (forwards ? i : n_panes - i)) % n_panes];

      if (gtk_widget_get_visible (pane) && gtk_widget_grab_focus (pane))
        return;
    }
  gtk_widget_grab_focus (panes[0]);
}

/* GtkPaned's own key for this is F8, which goes to the next problem. */
void
surd_page_focus_next_divider (SurdPage *self)
{
  GtkWidget *focus = gtk_root_get_focus (gtk_widget_get_root (GTK_WIDGET (self)));
  GtkWidget *paned = focus != NULL ? gtk_widget_get_ancestor (focus, GTK_TYPE_PANED) : NULL;
  gboolean is_handled;

  /* One whose second pane is hidden has no divider. */
  while (paned != NULL && !gtk_widget_get_visible (gtk_paned_get_end_child (GTK_PANED (paned))))
    paned = gtk_widget_get_ancestor (gtk_widget_get_parent (paned), GTK_TYPE_PANED);

  g_signal_emit_by_name (paned != NULL ? paned : GTK_WIDGET (self->source_paned),
                         "cycle-handle-focus", FALSE, &is_handled);
}
