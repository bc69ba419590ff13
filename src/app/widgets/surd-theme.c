#include "app/widgets/surd-theme.h"

#include <adwaita.h>

const SurdTheme *
surd_theme_get (void)
{
  static const SurdTheme light = { { 0.08F, 0.08F, 0.1F, 1 },
                                   { 0.11F, 0.44F, 0.85F, 1 },
                                   { 0.9F, 0.38F, 0, 1 },
                                   { 0.66F, 0.2F, 0.7F, 1 } };
  static const SurdTheme dark = { { 0.96F, 0.96F, 0.96F, 1 },
                                  { 0.47F, 0.68F, 0.93F, 1 },
                                  { 1, 0.64F, 0.28F, 1 },
                                  { 0.91F, 0.58F, 0.95F, 1 } };

  return adw_style_manager_get_dark (adw_style_manager_get_default ()) ? &dark : &light;
}

SurdCanvas
surd_canvas_for_widget (GtkWidget *widget, cairo_t *cr)
{
  return (SurdCanvas){
    .cr = cr,
    .text = gtk_widget_get_pango_context (widget),
    .view = { 0, 0, gtk_widget_get_width (widget), gtk_widget_get_height (widget) },
    .zoom = 1,
    .pixel_scale = gtk_widget_get_scale_factor (widget),
    .is_dark = adw_style_manager_get_dark (adw_style_manager_get_default ()),
  };
}

void
surd_redraw_with_theme (gpointer widget)
{
  static const char *const signals[] = { "notify::dark", "notify::high-contrast" };

  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (adw_style_manager_get_default (), signals[i],
                             G_CALLBACK (gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
}
