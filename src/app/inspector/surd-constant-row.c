#include "app/inspector/surd-constant-row.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/inspector/surd-wording.h"
#include "app/widgets/surd-controllers.h"
#include "app/widgets/surd-css-class.h"

struct _SurdConstantRow
{
  GtkListBoxRow parent_instance;

  GtkLabel *name;
  GtkLabel *unit;
  GtkRange *slider;
  GtkSpinButton *entry;
  GtkWidget *reset_button;

  SurdRendering *rendering;
  SurdConstant constant;
  double factor; /* from the constant's value to the one shown */
  gboolean is_updating;
};

G_DEFINE_FINAL_TYPE (SurdConstantRow, surd_constant_row, GTK_TYPE_LIST_BOX_ROW)

/* In ems. The slider is for what is plausible, and the entry for what is possible. */
#define MIN_SLIDER_SPAN 0.5
#define MAX_LENGTH 100

static double
get_own_value (SurdConstantRow *self)
{
  return surd_rendering_get_font_constants (self->rendering)->values[self->constant];
}

static double
get_value (SurdConstantRow *self)
{
  return surd_rendering_get_constants (self->rendering)->values[self->constant];
}

static void
reset (SurdConstantRow *self)
{
  gtk_widget_grab_focus (GTK_WIDGET (self->slider));
  surd_rendering_set_constant (self->rendering, self->constant, get_own_value (self));
}

/* The entry rounds what it holds when the focus leaves it, which is no change. */
static void
on_value_changed (SurdConstantRow *self, GtkAdjustment *adjustment)
{
  double shown = gtk_adjustment_get_value (adjustment);
  double rounding = 0.51 * pow (10, -(double) gtk_spin_button_get_digits (self->entry));

  if (self->is_updating || fabs (shown - get_value (self) * self->factor) < rounding)
    return;
  surd_rendering_set_constant (self->rendering, self->constant,
                               fabs (shown - get_own_value (self) * self->factor) < rounding
                                   ? get_own_value (self)
                                   : shown / self->factor);
}

static void
surd_constant_row_dispose (GObject *object)
{
  SurdConstantRow *self = SURD_CONSTANT_ROW (object);

  G_OBJECT_CLASS (surd_constant_row_parent_class)->dispose (object);
  g_clear_object (&self->rendering);
}

static void
surd_constant_row_class_init (SurdConstantRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_constant_row_dispose;

  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/inspector/surd-constant-row.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdConstantRow, name);
  gtk_widget_class_bind_template_child (widget_class, SurdConstantRow, unit);
  gtk_widget_class_bind_template_child (widget_class, SurdConstantRow, slider);
  gtk_widget_class_bind_template_child (widget_class, SurdConstantRow, entry);
  gtk_widget_class_bind_template_child (widget_class, SurdConstantRow, reset_button);
  gtk_widget_class_bind_template_callback (widget_class, reset);
}

static void
surd_constant_row_init (SurdConstantRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  /* The wheel is for the list, and must not change whatever passes under the pointer. */
  surd_set_controllers_phase (self->slider, GTK_TYPE_EVENT_CONTROLLER_SCROLL, GTK_PHASE_NONE);
  surd_set_controllers_phase (self->entry, GTK_TYPE_EVENT_CONTROLLER_SCROLL, GTK_PHASE_NONE);

  g_signal_connect_swapped (gtk_range_get_adjustment (self->slider), "value-changed",
                            G_CALLBACK (on_value_changed), self);
  g_signal_connect_swapped (gtk_spin_button_get_adjustment (self->entry), "value-changed",
                            G_CALLBACK (on_value_changed), self);
}

SurdConstantRow *
surd_constant_row_new (SurdRendering *rendering, SurdConstant constant)
{
  SurdConstantRow *self = g_object_new (SURD_TYPE_CONSTANT_ROW, NULL);
  const char *name = surd_constant_get_name (constant);
  g_autofree char *markup = surd_wording_to_markup (name);

  self->rendering = g_object_ref (rendering);
  self->constant = constant;
  gtk_label_set_markup (self->name, markup);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->slider), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                  -1);
  return self;
}

SurdConstant
surd_constant_row_get_constant (SurdConstantRow *self)
{
  return self->constant;
}

static void
configure (SurdConstantRow *self, GtkAdjustment *adjustment, double lower, double upper)
{
  double step = 0.01 * self->factor;

  gtk_adjustment_configure (adjustment, get_value (self) * self->factor, lower * self->factor,
                            upper * self->factor, step, 10 * step, 0);
}

void
surd_constant_row_update (SurdConstantRow *self, double font_size)
{
  double own = get_own_value (self);
  double span = MAX (3 * fabs (own), MIN_SLIDER_SPAN);
  gboolean is_changed = get_value (self) != own;
  gboolean is_percentage = surd_constant_is_percentage (self->constant);
  gboolean in_ems = font_size <= 0;
  double least = self->constant == SURD_CONSTANT (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT) ? 0 : 0.01;
  g_autofree char *own_text = NULL;
  g_autofree char *tooltip = NULL;

  self->is_updating = TRUE;
  if (is_percentage)
    {
      self->factor = 100;
      gtk_label_set_label (self->unit, "%");
      gtk_spin_button_set_digits (self->entry, 1);
      configure (self, gtk_range_get_adjustment (self->slider), least, MAX (1, own));
      configure (self, gtk_spin_button_get_adjustment (self->entry), least, MAX (2, own));
    }
  else
    {
      self->factor = in_ems ? 1 : font_size;
      gtk_label_set_label (self->unit, in_ems ? _ ("em") : _ ("px"));
      gtk_spin_button_set_digits (self->entry, in_ems ? 3 : 2);
      configure (self, gtk_range_get_adjustment (self->slider), own < 0 ? -span : 0, span);
      configure (self, gtk_spin_button_get_adjustment (self->entry), -MAX_LENGTH, MAX_LENGTH);
    }
  self->is_updating = FALSE;

  own_text = is_percentage ? surd_wording_for_percentage (own)
                           : surd_wording_for_length (own * self->factor, self->factor);
  /* Translators: %s is the font's own value for a constant. */
  tooltip = g_strdup_printf (_ ("Reset to %s"), own_text);
  gtk_widget_set_tooltip_text (self->reset_button, tooltip);
  gtk_widget_set_sensitive (self->reset_button, is_changed);
  surd_set_css_class (self, "changed", is_changed);
}
