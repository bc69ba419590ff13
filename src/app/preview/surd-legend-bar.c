#include "app/preview/surd-legend-bar.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/widgets/surd-theme.h"
#include "paint/surd-legend.h"

struct _SurdLegendBar
{
  GtkWidget parent_instance;

  SurdOverlaySet overlays;
};

G_DEFINE_FINAL_TYPE (SurdLegendBar, surd_legend_bar, GTK_TYPE_WIDGET)

static GtkSizeRequestMode
surd_legend_bar_get_request_mode (GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
surd_legend_bar_measure (GtkWidget *widget,
                         GtkOrientation orientation,
                         int for_size,
                         int *minimum,
                         int *natural,
                         int *minimum_baseline,
                         int *natural_baseline)
{
  SurdCanvas canvas = surd_canvas_for_widget (widget, NULL);
  SurdOverlaySet overlays = SURD_LEGEND_BAR (widget)->overlays;

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = (int) surd_measure_legend (&canvas, overlays, 0).x;
  else
    *minimum = (int) surd_measure_legend (&canvas, overlays, for_size < 0 ? G_MAXINT : for_size).y;
  *natural = *minimum;
}

static void
surd_legend_bar_snapshot (GtkWidget *widget, GtkSnapshot *snapshot)
{
  SurdOverlaySet overlays = SURD_LEGEND_BAR (widget)->overlays;
  int width = gtk_widget_get_width (widget);
  cairo_t *cr = gtk_snapshot_append_cairo (
      snapshot, &GRAPHENE_RECT_INIT (0, 0, (float) width, (float) gtk_widget_get_height (widget)));
  SurdCanvas canvas = surd_canvas_for_widget (widget, cr);
  int left = (width - (int) surd_measure_legend (&canvas, overlays, width).x) / 2;

  surd_paint_legend (&canvas, overlays, width, (SurdPoint){ left, 0 });
  cairo_destroy (cr);
}

static void
follow_settings (SurdLegendBar *self)
{
  self->overlays = surd_settings_get_overlays ();
  gtk_widget_set_visible (GTK_WIDGET (self), self->overlays != 0);
  gtk_widget_queue_resize (GTK_WIDGET (self));
}

static void
surd_legend_bar_class_init (SurdLegendBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->get_request_mode = surd_legend_bar_get_request_mode;
  widget_class->measure = surd_legend_bar_measure;
  widget_class->snapshot = surd_legend_bar_snapshot;

  gtk_widget_class_set_css_name (widget_class, "legendbar");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void
surd_legend_bar_init (SurdLegendBar *self)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Legend of the overlays"), -1);
  surd_redraw_with_theme (self);
  g_signal_connect_object (surd_settings_get (), "changed::overlays", G_CALLBACK (follow_settings),
                           self, G_CONNECT_SWAPPED);
  follow_settings (self);
}
