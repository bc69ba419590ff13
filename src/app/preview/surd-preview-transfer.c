/* Taking a formula out of the preview: by dragging, by Ctrl+C, and by the context menu. */

#include "app/preview/surd-preview-private.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/transfer/surd-offers.h"
#include "paint/surd-paint.h"

#define ICON_WIDTH 320.0 /* at most */
#define ICON_HEIGHT 120.0
#define ICON_PADDING 8.0

static const struct
{
  const char *label;
  const char *action;
} menu_items[] = {
  { N_ ("Copy as _MathML"), "win.copy-as-mathml" },
  { N_ ("Copy as _TeX"), "win.copy-as-tex" },
  { N_ ("Copy as _Image"), "win.copy-as-image" },
};

/* A card with the formula on it, which can be read over any window. */
static void
set_icon (GtkDragSource *source, const SurdBox *formula)
{
  SurdBounds bounds = surd_box_get_bounds (formula);
  double width = fmax (bounds.right - bounds.left, 1);
  double height = fmax (bounds.bottom - bounds.top, 1);
  double scale = fmin (1, fmin (ICON_WIDTH / width, ICON_HEIGHT / height));
  graphene_rect_t card = GRAPHENE_RECT_INIT (0, 0, (float) ceil (width * scale + 2 * ICON_PADDING),
                                             (float) ceil (height * scale + 2 * ICON_PADDING));
  g_autoptr (GtkSnapshot) snapshot = gtk_snapshot_new ();
  g_autoptr (GdkPaintable) icon = NULL;
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &card);

  cairo_set_source_rgb (cr, 1, 1, 1);
  cairo_paint (cr);
  cairo_translate (cr, ICON_PADDING, ICON_PADDING);
  cairo_scale (cr, scale, scale);
  surd_paint (cr, formula, (SurdPoint){ -bounds.left, -bounds.top },
              &(SurdPaintOptions){ .color = { 0, 0, 0, 1 } });
  cairo_destroy (cr);

  icon = gtk_snapshot_to_paintable (snapshot, &card.size);
  gtk_drag_source_set_icon (source, icon, 0, 0);
}

/* A finger that moves is scrolling. */
static GdkContentProvider *
on_drag_prepare (SurdPreview *self, double x, double y, GtkDragSource *source)
{
  GdkDevice *device = gtk_gesture_get_device (GTK_GESTURE (source));
  g_autoptr (SurdExcerpt) excerpt = NULL;
  guint index;

  if (surd_sheet_pick (&self->sheet, (SurdPoint){ x, y }) == NULL ||
      (device != NULL && gdk_device_get_source (device) == GDK_SOURCE_TOUCHSCREEN))
    return NULL;

  index = surd_sheet_find_strip (&self->sheet, y);
  excerpt = surd_excerpt_new_for_formula (surd_rendering_get_buffer (self->rendering), index, NULL);
  if (excerpt == NULL)
    return NULL;

  set_icon (source, surd_rendering_get_formula (self->rendering, index));
  return surd_excerpt_offer_all (excerpt, self->rendering);
}

static void
drop_menu (SurdPreview *self)
{
  g_clear_pointer (&self->menu, gtk_widget_unparent);
}

static void
show_menu (SurdPreview *self, double x, double y)
{
  g_autoptr (GMenu) menu = g_menu_new ();
  g_autoptr (GMenu) copying = g_menu_new ();

  for (guint i = 0; i < G_N_ELEMENTS (menu_items); i++)
    g_menu_append (copying, _ (menu_items[i].label), menu_items[i].action);
  g_menu_append_section (menu, NULL, G_MENU_MODEL (copying));
  g_menu_append (menu, _ ("_Export…"), "win.export");

  drop_menu (self);
  self->menu = gtk_popover_menu_new_from_model (G_MENU_MODEL (menu));
  gtk_widget_set_parent (self->menu, GTK_WIDGET (self));
  gtk_widget_set_halign (self->menu, GTK_ALIGN_START);
  gtk_popover_set_has_arrow (GTK_POPOVER (self->menu), FALSE);
  gtk_popover_set_pointing_to (GTK_POPOVER (self->menu), &(GdkRectangle){ (int) x, (int) y, 1, 1 });
  gtk_popover_popup (GTK_POPOVER (self->menu));
}

/* The commands are for the selection if that is what was pressed on, and else for the formula. */
static void
on_secondary_press (SurdPreview *self, int n_presses, double x, double y, GtkGesture *click)
{
  SurdBuffer *buffer = surd_rendering_get_buffer (self->rendering);
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  const SurdBox *box = surd_sheet_pick (&self->sheet, (SurdPoint){ x, y });

  if (box != NULL)
    {
      const SurdNode *node = surd_box_get_element (box);
      SurdRange pressed = surd_node_get_range (node);
      gboolean is_selected = pressed.start >= selection.start && pressed.end <= selection.end;
      gboolean is_current =
          selection.start == selection.end &&
          surd_buffer_get_current_formula (buffer) == (int) surd_sheet_find_strip (&self->sheet, y);

      if (!is_selected && !is_current)
        surd_buffer_select_range (buffer, (SurdRange){ pressed.start, pressed.start });
    }

  gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
  show_menu (self, x, y);
}

static gboolean
on_menu_key (GtkWidget *widget, GVariant *arguments, gpointer user_data)
{
  SurdPreview *self = SURD_PREVIEW (widget);
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);
  SurdBounds area = box != NULL ? surd_preview_get_box_area (self, box) : (SurdBounds){ 0 };

  show_menu (self, CLAMP (area.left, 0, gtk_widget_get_width (widget) - 1),
             CLAMP (area.bottom, 0, gtk_widget_get_height (widget) - 1));
  return TRUE;
}

static void
add_shortcut (GtkEventController *keys, const char *trigger, GtkShortcutAction *action)
{
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string (trigger), action));
}

void
surd_preview_init_transfer (SurdPreview *self)
{
  GtkDragSource *drag = gtk_drag_source_new ();
  GtkGesture *click = gtk_gesture_click_new ();
  GtkEventController *keys = gtk_shortcut_controller_new ();

  g_signal_connect_swapped (drag, "prepare", G_CALLBACK (on_drag_prepare), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));

  gtk_gesture_single_set_button (GTK_GESTURE_SINGLE (click), GDK_BUTTON_SECONDARY);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_secondary_press), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (click));

  add_shortcut (keys, "<Control>c|<Control>Insert", gtk_named_action_new ("win.copy-formula"));
  add_shortcut (keys, "Menu|<Shift>F10", gtk_callback_action_new (on_menu_key, NULL, NULL));
  gtk_widget_add_controller (GTK_WIDGET (self), keys);

  g_signal_connect (self, "unmap", G_CALLBACK (drop_menu), NULL);
}
