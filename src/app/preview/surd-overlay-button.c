#include "app/preview/surd-overlay-button.h"

#include "app/model/surd-settings.h"
#include "app/widgets/surd-theme.h"

struct _SurdOverlayButton
{
  AdwBin parent_instance;

  GtkBox *overlay_list;
  GtkToggleButton *selected_box_button;
  GtkToggleButton *all_boxes_button;
};

G_DEFINE_FINAL_TYPE (SurdOverlayButton, surd_overlay_button, ADW_TYPE_BIN)

static gboolean
names_to_active (GValue *active, GVariant *setting, gpointer overlay)
{
  g_autofree const char **names = g_variant_get_strv (setting, NULL);

  g_value_set_boolean (active,
                       g_strv_contains (names, surd_overlay_get_name (GPOINTER_TO_UINT (overlay))));
  return TRUE;
}

static GVariant *
active_to_names (const GValue *active, const GVariantType *type, gpointer toggled)
{
  SurdOverlaySet overlays = surd_settings_get_overlays ();
  const char *names[SURD_N_OVERLAYS];
  gssize n_names = 0;

  for (SurdOverlay overlay = 0; overlay < SURD_N_OVERLAYS; overlay++)
    if (overlay == GPOINTER_TO_UINT (toggled) ? g_value_get_boolean (active)
                                              : (overlays & SURD_OVERLAY_BIT (overlay)) != 0)
      names[n_names++] = surd_overlay_get_name (overlay);
  return g_variant_new_strv (names, n_names);
}

static void
draw_swatch (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer overlay)
{
  SurdCanvas canvas = surd_canvas_for_widget (GTK_WIDGET (area), cr);

  surd_paint_swatch (&canvas, GPOINTER_TO_UINT (overlay), (SurdPoint){ 0, 0 });
}

static GtkWidget *
create_switch (SurdOverlay overlay)
{
  const char *title = surd_overlay_get_title (overlay);
  GtkWidget *check = gtk_check_button_new ();
  GtkWidget *content = g_object_new (GTK_TYPE_BOX, "spacing", 8, "margin-start", 6, NULL);
  GtkWidget *swatch =
      g_object_new (GTK_TYPE_DRAWING_AREA, "content-width", SURD_SWATCH_WIDTH, "content-height",
                    SURD_SWATCH_HEIGHT, "valign", GTK_ALIGN_CENTER, NULL);

  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (swatch), draw_swatch,
                                  GUINT_TO_POINTER (overlay), NULL);
  surd_redraw_with_theme (swatch);
  gtk_box_append (GTK_BOX (content), swatch);
  gtk_box_append (GTK_BOX (content), gtk_label_new (title));
  gtk_check_button_set_child (GTK_CHECK_BUTTON (check), content);
  gtk_accessible_update_property (GTK_ACCESSIBLE (check), GTK_ACCESSIBLE_PROPERTY_LABEL, title, -1);
  g_settings_bind_with_mapping (surd_settings_get (), "overlays", check, "active",
                                G_SETTINGS_BIND_DEFAULT, names_to_active, active_to_names,
                                GUINT_TO_POINTER (overlay), NULL);
  return check;
}

static void
surd_overlay_button_class_init (SurdOverlayButtonClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/preview/surd-overlay-button.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdOverlayButton, overlay_list);
  gtk_widget_class_bind_template_child (widget_class, SurdOverlayButton, selected_box_button);
  gtk_widget_class_bind_template_child (widget_class, SurdOverlayButton, all_boxes_button);
}

static void
surd_overlay_button_init (SurdOverlayButton *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  for (SurdOverlay overlay = 0; overlay < SURD_N_OVERLAYS; overlay++)
    gtk_box_append (self->overlay_list, create_switch (overlay));
  g_settings_bind (surd_settings_get (), "overlay-all-boxes", self->all_boxes_button, "active",
                   G_SETTINGS_BIND_DEFAULT);
  g_settings_bind (surd_settings_get (), "overlay-all-boxes", self->selected_box_button, "active",
                   G_SETTINGS_BIND_GET | G_SETTINGS_BIND_INVERT_BOOLEAN);
}
