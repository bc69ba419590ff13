/* What the pointer, the touchpad and the keys do in the preview. */

#include "app/preview/surd-preview-private.h"

#include <math.h>

#include "app/model/surd-interaction.h"
#include "app/preview/surd-walk.h"
#include "convert/surd-site.h"

#define ZOOM_PER_WHEEL_CLICK 1.15
#define PIXELS_PER_WHEEL_CLICK 25.0

/* They walk the boxes, or with Shift they scroll. */
static const struct
{
  guint key;
  SurdWalk walk;
  GtkOrientation orientation;
  int steps;
} arrow_keys[] = {
  { GDK_KEY_Left, SURD_WALK_LEFT, GTK_ORIENTATION_HORIZONTAL, -1 },
  { GDK_KEY_Right, SURD_WALK_RIGHT, GTK_ORIENTATION_HORIZONTAL, 1 },
  { GDK_KEY_Up, SURD_WALK_TO_PARENT, GTK_ORIENTATION_VERTICAL, -1 },
  { GDK_KEY_Down, SURD_WALK_TO_CHILD, GTK_ORIENTATION_VERTICAL, 1 },
};

/* One that is written <empty/> is given an inside first. */
static void
enter_slot (SurdBuffer *buffer, const SurdNode *slot)
{
  SurdText *source = surd_document_get_text (surd_buffer_get_document (buffer));
  SurdRange whole = surd_node_get_range (slot);
  gsize inside = whole.start + slot->start_tag_length;

  if (surd_is_self_closed (source, slot))
    {
      g_autofree char *tags = g_strdup_printf ("></%s>", slot->name);

      surd_buffer_replace (buffer, (SurdRange){ inside - strlen ("/>"), inside }, tags,
                           strlen (tags));
      inside--;
    }
  else if (slot->text != NULL && !slot->stale)
    {
      /* At the end of its last line but one, if it has a line to spare. */
      SurdRange content = { inside, whole.end - slot->end_tag_length };
      const char *text = surd_text_peek (source, content);
      const char *last =
          g_strrstr_len (text, (gssize) (content.end - inside), surd_buffer_get_line_end (buffer));

      inside = last != NULL ? inside + (last - text) : content.end;
    }
  surd_buffer_select_range (buffer, (SurdRange){ inside, inside });
}

static void
on_released (SurdPreview *self, int n_presses, double x, double y, GtkEventController *click)
{
  GdkModifierType modifiers = gtk_event_controller_get_current_event_state (click);
  SurdBuffer *buffer = surd_rendering_get_buffer (self->rendering);
  gboolean opens_link;
  const SurdBox *box;

  box = surd_sheet_pick (&self->sheet, (SurdPoint){ x, y });
  if (box == NULL)
    {
      gtk_widget_grab_focus (GTK_WIDGET (self));
      return;
    }

  opens_link = (modifiers & GDK_CONTROL_MASK) && surd_interaction_find_link (box) != NULL;
  if (surd_box_get_placeholder (box) != NULL && !(modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)))
    enter_slot (buffer, surd_box_get_element (box));
  else if ((modifiers & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) ||
           !surd_interaction_step_toggle (buffer, box))
    surd_buffer_select_node (buffer, surd_box_get_element (box));
  g_signal_emit_by_name (self, "activate");
  if (opens_link)
    gtk_widget_activate_action (GTK_WIDGET (self), "win.open-link", NULL);
}

static void
point_at (SurdPreview *self, const SurdBox *box)
{
  if (box != self->pointed_at)
    {
      gtk_widget_queue_draw (GTK_WIDGET (self));
      g_signal_emit_by_name (self, "pointed", box);
    }
  self->pointed_at = box;
}

static gboolean
on_query_tooltip (SurdPreview *self, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  const SurdBox *box = by_keyboard ? surd_rendering_get_selected_box (self->rendering)
                                   : surd_sheet_pick (&self->sheet, (SurdPoint){ x, y });
  g_autofree char *message = surd_interaction_dup_message (box, SURD_ACTION_TOOLTIP);

  gtk_tooltip_set_text (tooltip, message);
  return message != NULL && *message != '\0';
}

static void
on_motion (SurdPreview *self, double x, double y)
{
  self->pointer = (SurdPoint){ x, y };
  point_at (self, surd_sheet_pick (&self->sheet, self->pointer));
}

static void
on_leave (SurdPreview *self)
{
  point_at (self, NULL);
}

static gboolean
on_scroll (SurdPreview *self, double dx, double dy, GtkEventControllerScroll *controller)
{
  GdkModifierType modifiers =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));

  if ((modifiers & GDK_CONTROL_MASK) == 0)
    return GDK_EVENT_PROPAGATE;

  if (gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_SURFACE)
    dy /= PIXELS_PER_WHEEL_CLICK;
  surd_preview_zoom_about (self, self->sheet.zoom * pow (ZOOM_PER_WHEEL_CLICK, -dy), self->pointer);
  return GDK_EVENT_STOP;
}

static void
on_pinch_begin (SurdPreview *self, GdkEventSequence *sequence, GtkGesture *gesture)
{
  self->zoom_before_pinch = self->sheet.zoom;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
}

static void
on_pinch (SurdPreview *self, double scale, GtkGesture *gesture)
{
  SurdPoint middle = self->pointer;

  gtk_gesture_get_bounding_box_center (gesture, &middle.x, &middle.y);
  surd_preview_zoom_about (self, self->zoom_before_pinch * scale, middle);
}

static void
scroll (GtkAdjustment *adjustment, int steps)
{
  if (adjustment != NULL)
    gtk_adjustment_set_value (adjustment,
                              gtk_adjustment_get_value (adjustment) +
                                  steps * gtk_adjustment_get_step_increment (adjustment));
}

/* A formula's siblings are the formulas before and after it. */
static const SurdBox *
find_neighbour (SurdRendering *rendering, SurdWalk way)
{
  const SurdBox *box = surd_rendering_get_selected_box (rendering);
  int index = surd_buffer_get_current_formula (surd_rendering_get_buffer (rendering));

  if (box == NULL)
    return surd_rendering_get_current_formula (rendering);
  if (surd_box_get_parent (box) != NULL || (way != SURD_WALK_LEFT && way != SURD_WALK_RIGHT))
    return surd_walk (box, way);

  index += way == SURD_WALK_RIGHT ? 1 : -1;
  return index >= 0 && (guint) index < surd_rendering_get_n_formulas (rendering)
             ? surd_rendering_get_formula (rendering, index)
             : NULL;
}

static void
walk (SurdPreview *self, SurdWalk way)
{
  const SurdBox *box = find_neighbour (self->rendering, way);

  if (box != NULL)
    surd_buffer_select_node (surd_rendering_get_buffer (self->rendering),
                             surd_box_get_element (box));
  else
    gtk_widget_error_bell (GTK_WIDGET (self));
}

static gboolean
on_key_pressed (SurdPreview *self, guint key, guint code, GdkModifierType modifiers)
{
  if (modifiers & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return GDK_EVENT_PROPAGATE;

  for (guint i = 0; i < G_N_ELEMENTS (arrow_keys); i++)
    if (key == arrow_keys[i].key)
      {
        if (modifiers & GDK_SHIFT_MASK)
          scroll (self->adjustments[arrow_keys[i].orientation], arrow_keys[i].steps);
        else
          walk (self, arrow_keys[i].walk);
        return GDK_EVENT_STOP;
      }
  return GDK_EVENT_PROPAGATE;
}

static gpointer
add_controller (SurdPreview *self, gpointer controller, const char *signal, GCallback handler)
{
  g_signal_connect_swapped (controller, signal, handler, self);
  gtk_widget_add_controller (GTK_WIDGET (self), controller);
  return controller;
}

void
surd_preview_init_input (SurdPreview *self)
{
  gpointer pinch =
      add_controller (self, gtk_gesture_zoom_new (), "scale-changed", G_CALLBACK (on_pinch));
  gpointer motion =
      add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion));

  surd_preview_init_transfer (self);
  gtk_widget_set_has_tooltip (GTK_WIDGET (self), TRUE);
  g_signal_connect (self, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  g_signal_connect_swapped (pinch, "begin", G_CALLBACK (on_pinch_begin), self);
  g_signal_connect_swapped (motion, "enter", G_CALLBACK (on_motion), self);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), self);

  add_controller (self, gtk_gesture_click_new (), "released", G_CALLBACK (on_released));
  add_controller (self, gtk_event_controller_scroll_new (GTK_EVENT_CONTROLLER_SCROLL_VERTICAL),
                  "scroll", G_CALLBACK (on_scroll));
  add_controller (self, gtk_event_controller_key_new (), "key-pressed",
                  G_CALLBACK (on_key_pressed));
}
