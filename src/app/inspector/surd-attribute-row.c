#include "app/inspector/surd-attribute-row.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-css-class.h"
#include "app/widgets/surd-labels.h"
#include "app/widgets/surd-narrowing.h"
#include "check/surd-validity.h"
#include "style/surd-color.h"
#include "style/surd-values.h"
#include "vocabulary/surd-descriptions.h"

struct _SurdAttributeRow
{
  GtkListBoxRow parent_instance;

  GtkLabel *label;
  GtkBox *controls;
  GtkEditable *entry; /* shown unless a drop-down or spin button can show the value */
  GtkWidget *remove_button;
  GtkLabel *note;

  /* At most one of these is made. */
  GtkDropDown *drop_down;
  GtkSpinButton *spin_button;
  GtkColorChooser *color_button;

  const SurdAttributeRule *rule; /* NULL where the attribute is not MathML's */
  char *name;
  char *value;
  char *remark;        /* on the attribute, whatever its value */
  gboolean is_showing; /* the controls are being set, and not by the user */
};

G_DEFINE_FINAL_TYPE (SurdAttributeRow, surd_attribute_row, GTK_TYPE_LIST_BOX_ROW)

static guint edited_signal;

/* Returns whether @value, which may be NULL, is valid. */
static gboolean
show_validity (SurdAttributeRow *self, const char *value)
{
  g_autofree char *bad =
      self->rule != NULL && value != NULL ? surd_find_bad_item (self->rule, value) : NULL;
  g_autofree char *values = bad != NULL ? surd_describe_values (self->rule) : NULL;

  surd_label_set_or_hide (self->note, bad != NULL ? values : self->remark);
  gtk_widget_set_css_classes (
      GTK_WIDGET (self->note),
      (const char *[]){ "caption", bad != NULL ? "error" : "warning", NULL });
  surd_set_css_class (self->entry, "error", bad != NULL);
  gtk_accessible_update_state (
      GTK_ACCESSIBLE (self->entry), GTK_ACCESSIBLE_STATE_INVALID,
      bad != NULL ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
  return bad == NULL;
}

/* The choices are "Not set", the keywords, and last a value that is none of them. */
static void
show_keyword (SurdAttributeRow *self)
{
  GtkStringList *choices = GTK_STRING_LIST (gtk_drop_down_get_model (self->drop_down));
  guint n_choices = g_list_model_get_n_items (G_LIST_MODEL (choices));
  guint index = self->value != NULL;

  while (self->value != NULL && index < n_choices &&
         !g_str_equal (gtk_string_list_get_string (choices, index), self->value))
    index++;
  if (index == n_choices)
    gtk_string_list_append (choices, self->value);
  gtk_drop_down_set_selected (self->drop_down, index);
}

static void
show_integer (SurdAttributeRow *self, gboolean is_valid)
{
  int integer = self->rule->type == SURD_VALUE_COUNT;

  surd_parse_integer (self->value, &integer);
  gtk_spin_button_set_value (self->spin_button, integer);
  gtk_widget_set_visible (GTK_WIDGET (self->spin_button), is_valid);
  gtk_widget_set_visible (GTK_WIDGET (self->entry), !is_valid);
}

static void
show_color (SurdAttributeRow *self)
{
  SurdColor color = { 0 };

  if (self->value != NULL)
    surd_color_parse (self->value, &color);
  gtk_color_chooser_set_rgba (self->color_button,
                              &(GdkRGBA){ color.red, color.green, color.blue, color.alpha });
}

static void
show_value (SurdAttributeRow *self)
{
  const char *text = self->value != NULL ? self->value : "";
  gboolean is_valid = show_validity (self, self->value);

  self->is_showing = TRUE;
  if (!g_str_equal (gtk_editable_get_text (self->entry), text))
    gtk_editable_set_text (self->entry, text);
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->entry),
                                  /* Translators: these two are said of an attribute's value. */
                                  self->value != NULL ? _ ("Empty") : _ ("Not set"));
  if (self->drop_down != NULL)
    show_keyword (self);
  if (self->spin_button != NULL)
    show_integer (self, is_valid);
  if (self->color_button != NULL)
    show_color (self);
  self->is_showing = FALSE;

  gtk_widget_set_sensitive (self->remove_button, self->value != NULL);
  surd_set_css_class (self, "unset", self->value == NULL);
}

static void
choose (SurdAttributeRow *self, const char *value)
{
  if (!self->is_showing && g_strcmp0 (value, self->value) != 0)
    g_signal_emit (self, edited_signal, 0, value);
}

static gboolean
takes_any_text (SurdAttributeRow *self)
{
  return self->rule == NULL || self->rule->type == SURD_VALUE_TEXT;
}

/* Empty text is a value only where any text is, as in open="". */
static const char *
get_typed_value (SurdAttributeRow *self)
{
  const char *text = gtk_editable_get_text (self->entry);

  return *text != '\0' || takes_any_text (self) ? text : NULL;
}

static void
on_typed (SurdAttributeRow *self)
{
  if (!self->is_showing)
    show_validity (self, get_typed_value (self));
}

static void
on_entered (SurdAttributeRow *self)
{
  if (show_validity (self, get_typed_value (self)))
    choose (self, get_typed_value (self));
  else
    gtk_widget_error_bell (GTK_WIDGET (self));
}

void
surd_attribute_row_commit (SurdAttributeRow *self)
{
  if (!g_str_equal (gtk_editable_get_text (self->entry), self->value != NULL ? self->value : "") &&
      show_validity (self, get_typed_value (self)))
    choose (self, get_typed_value (self));
}

static gboolean
on_key_pressed (SurdAttributeRow *self, guint key)
{
  if (key != GDK_KEY_Escape)
    return GDK_EVENT_PROPAGATE;

  show_value (self);
  return GDK_EVENT_STOP;
}

/* The button is about to become insensitive, and cannot keep the focus. */
static void
on_remove_clicked (SurdAttributeRow *self)
{
  if (gtk_widget_is_focus (self->remove_button))
    gtk_widget_grab_focus (GTK_WIDGET (self));
  choose (self, NULL);
}

static void
on_keyword_chosen (SurdAttributeRow *self)
{
  choose (self,
          gtk_drop_down_get_selected (self->drop_down) > 0
              ? gtk_string_object_get_string (gtk_drop_down_get_selected_item (self->drop_down))
              : NULL);
}

static void
on_spun (SurdAttributeRow *self)
{
  g_autofree char *value =
      g_strdup_printf ("%d", gtk_spin_button_get_value_as_int (self->spin_button));

  choose (self, value);
}

static gboolean
write_spin_text (SurdAttributeRow *self)
{
  if (self->value == NULL)
    gtk_editable_set_text (GTK_EDITABLE (self->spin_button), "");
  return self->value == NULL;
}

/* Left empty, the button would take its lowest value. */
static int
read_spin_text (SurdAttributeRow *self, double *value)
{
  *value = gtk_spin_button_get_value (self->spin_button);
  return *gtk_editable_get_text (GTK_EDITABLE (self->spin_button)) == '\0';
}

static guint
to_byte (float component)
{
  return (guint) (CLAMP (component, 0, 1) * 255 + 0.5F);
}

static void
on_color_set (SurdAttributeRow *self)
{
  g_autofree char *value = NULL;
  GdkRGBA color;

  gtk_color_chooser_get_rgba (self->color_button, &color);
  value = g_strdup_printf ("#%02x%02x%02x", to_byte (color.red), to_byte (color.green),
                           to_byte (color.blue));
  choose (self, value);
}

static gboolean
surd_attribute_row_grab_focus (GtkWidget *widget)
{
  GtkWidget *control =
      gtk_widget_get_first_child (GTK_WIDGET (SURD_ATTRIBUTE_ROW (widget)->controls));

  if (!gtk_widget_get_visible (control))
    control = gtk_widget_get_next_sibling (control);
  return gtk_widget_grab_focus (control);
}

static void
surd_attribute_row_finalize (GObject *object)
{
  SurdAttributeRow *self = SURD_ATTRIBUTE_ROW (object);

  g_free (self->name);
  g_free (self->value);
  g_free (self->remark);

  G_OBJECT_CLASS (surd_attribute_row_parent_class)->finalize (object);
}

static void
surd_attribute_row_class_init (SurdAttributeRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_attribute_row_finalize;
  widget_class->grab_focus = surd_attribute_row_grab_focus;

  edited_signal = g_signal_new ("edited", SURD_TYPE_ATTRIBUTE_ROW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_STRING);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/inspector/surd-attribute-row.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdAttributeRow, label);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributeRow, controls);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributeRow, entry);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributeRow, remove_button);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributeRow, note);
  gtk_widget_class_bind_template_callback (widget_class, on_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_remove_clicked);
  gtk_widget_class_bind_template_callback (widget_class, on_typed);
  gtk_widget_class_bind_template_callback (widget_class, surd_attribute_row_commit);
}

static void
surd_attribute_row_init (SurdAttributeRow *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

static void
name_control (gpointer control, const char *name)
{
  gtk_accessible_update_property (control, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static gpointer
add_control (SurdAttributeRow *self, GtkWidget *control, const char *signal, GCallback on_changed)
{
  gtk_box_append (self->controls, control);
  name_control (control, self->name);
  g_signal_connect_swapped (control, signal, on_changed, self);
  return control;
}

static void
add_drop_down (SurdAttributeRow *self)
{
  g_auto (GStrv) keywords = g_strsplit (self->rule->keywords, " ", -1);
  GtkStringList *choices = gtk_string_list_new ((const char *[]){ _ ("Not set"), NULL });
  GtkWidget *drop_down;

  gtk_string_list_splice (choices, 1, 0, (const char *const *) keywords);
  drop_down = gtk_drop_down_new (G_LIST_MODEL (choices), NULL);
  surd_let_drop_down_narrow (GTK_DROP_DOWN (drop_down));
  gtk_widget_set_hexpand (drop_down, TRUE);
  self->drop_down =
      add_control (self, drop_down, "notify::selected", G_CALLBACK (on_keyword_chosen));
  gtk_widget_set_visible (GTK_WIDGET (self->entry), FALSE);
}

static void
add_spin_button (SurdAttributeRow *self)
{
  const double most = 1e6; /* that surd_parse_integer() reads */
  GtkWidget *button =
      gtk_spin_button_new_with_range (self->rule->type == SURD_VALUE_COUNT ? 0 : -most, most, 1);

  g_object_set (button, "hexpand", TRUE, "width-chars", 3, "max-width-chars", 3, NULL);
  self->spin_button = add_control (self, button, "value-changed", G_CALLBACK (on_spun));
  g_signal_connect_swapped (button, "input", G_CALLBACK (read_spin_text), self);
  g_signal_connect_swapped (button, "output", G_CALLBACK (write_spin_text), self);
}

/* A sign makes a scriptlevel relative, which a spin button cannot show. */
static void
add_fitting_control (SurdAttributeRow *self)
{
  const SurdAttributeRule *rule = self->rule;

  if (rule == NULL || rule->is_list || g_str_equal (rule->name, "scriptlevel"))
    return;

  if (rule->type == SURD_VALUE_KEYWORDS)
    add_drop_down (self);
  else if (rule->type == SURD_VALUE_INTEGER || rule->type == SURD_VALUE_COUNT)
    add_spin_button (self);
  else if (rule->type == SURD_VALUE_COLOR)
    self->color_button =
        add_control (self, g_object_new (GTK_TYPE_COLOR_BUTTON, "modal", TRUE, NULL), "color-set",
                     G_CALLBACK (on_color_set));
}

SurdAttributeRow *
surd_attribute_row_new (const SurdNode *node, const char *name)
{
  SurdAttributeRow *self = g_object_new (SURD_TYPE_ATTRIBUTE_ROW, NULL);
  const char *element = surd_node_get_local_name (node);
  const char *own_name = surd_attribute_get_own_name (node, name);
  /* Translators: %s is an attribute's name. */
  g_autofree char *removal = g_strdup_printf (_ ("Remove %s"), name);

  self->name = g_strdup (name);
  self->rule = surd_attribute_rule_find (element, own_name);
  if (self->rule == NULL && !surd_attribute_is_open_ended (own_name))
    self->remark = g_strdup_printf (_ ("<%s> has no such attribute."), element);

  gtk_label_set_text (self->label, name);
  gtk_widget_set_tooltip_text (GTK_WIDGET (self), surd_describe_attribute (element, own_name));
  gtk_widget_set_tooltip_text (self->remove_button, removal);
  name_control (self->remove_button, removal);
  name_control (self->entry, name);
  add_fitting_control (self);
  show_value (self);
  return self;
}

const char *
surd_attribute_row_get_name (SurdAttributeRow *self)
{
  return self->name;
}

void
surd_attribute_row_set_value (SurdAttributeRow *self, const char *value)
{
  if (g_strcmp0 (value, self->value) == 0)
    return;

  g_free (self->value);
  self->value = g_strdup (value);
  show_value (self);
}
