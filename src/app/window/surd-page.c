#include "app/window/surd-page.h"

#include "app/inspector/surd-inspector.h"
#include "app/inspector/surd-what-if-banner.h"
#include "app/model/surd-settings.h"
#include "app/preview/surd-preview-pane.h"
#include "app/window/surd-file-banner.h"
#include "app/window/surd-status-bar.h"

#define INSPECTOR_WIDTH 340 /* at first, where the other panes leave room for it */

struct _SurdPage
{
  AdwBin parent_instance;

  SurdFileBanner *file_banner;
  SurdSourcePane *source_pane;
  SurdPreviewPane *preview_pane;
  GtkPaned *inspector_paned;
  SurdInspector *inspector;
  SurdWhatIfBanner *what_if_banner;
  SurdStatusBar *status_bar;

  SurdModel *model;
};

G_DEFINE_FINAL_TYPE (SurdPage, surd_page, ADW_TYPE_BIN)

static gboolean
surd_page_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SURD_PAGE (widget)->source_pane));
}

/* Left alone, a paned gives the inspector its least width. */
static void
surd_page_realize (GtkWidget *widget)
{
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (widget));
  int width = gtk_widget_get_width (window);
  int height;

  if (width == 0)
    gtk_window_get_default_size (GTK_WINDOW (window), &width, &height);
  gtk_paned_set_position (SURD_PAGE (widget)->inspector_paned, width - INSPECTOR_WIDTH);

  GTK_WIDGET_CLASS (surd_page_parent_class)->realize (widget);
}

/* A page in a background tab catches up with the preferences when it is next seen. */
static void
surd_page_map (GtkWidget *widget)
{
  surd_model_follow_settings (SURD_PAGE (widget)->model, TRUE);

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
  g_clear_object (&SURD_PAGE (object)->model);

  G_OBJECT_CLASS (surd_page_parent_class)->dispose (object);
}

static void
surd_page_class_init (SurdPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_page_dispose;
  widget_class->grab_focus = surd_page_grab_focus;
  widget_class->realize = surd_page_realize;
  widget_class->map = surd_page_map;
  widget_class->unmap = surd_page_unmap;

  g_type_ensure (SURD_TYPE_FILE_BANNER);
  g_type_ensure (SURD_TYPE_INSPECTOR);
  g_type_ensure (SURD_TYPE_PREVIEW_PANE);
  g_type_ensure (SURD_TYPE_SOURCE_PANE);
  g_type_ensure (SURD_TYPE_STATUS_BAR);
  g_type_ensure (SURD_TYPE_WHAT_IF_BANNER);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-page.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdPage, file_banner);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, source_pane);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, preview_pane);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, inspector);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, inspector_paned);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, what_if_banner);
  gtk_widget_class_bind_template_child (widget_class, SurdPage, status_bar);
}

static void
surd_page_init (SurdPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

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
  surd_preview_pane_set_rendering (self->preview_pane, rendering);
  surd_inspector_set_rendering (self->inspector, rendering);
  surd_what_if_banner_set_rendering (self->what_if_banner, rendering);
  surd_status_bar_set_rendering (self->status_bar, rendering);
  return self;
}

SurdModel *
surd_page_get_model (SurdPage *self)
{
  return self->model;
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
surd_page_focus_next_pane (SurdPage *self)
{
  GtkWidget *next = GTK_WIDGET (self->source_pane);

  if (gtk_widget_get_focus_child (next) != NULL)
    next = GTK_WIDGET (self->preview_pane);
  else if (gtk_widget_get_focus_child (GTK_WIDGET (self->preview_pane)) != NULL)
    next = GTK_WIDGET (self->inspector);

  if (!gtk_widget_get_visible (next) || !gtk_widget_grab_focus (next))
    gtk_widget_grab_focus (GTK_WIDGET (self));
}
