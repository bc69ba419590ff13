#include "app/widgets/surd-naming.h"

#include <adwaita.h>

static void
set_name (GtkWidget *widget, const char *name)
{
  gtk_accessible_update_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

static gboolean
is_text (GtkWidget *widget)
{
  return GTK_IS_LABEL (widget) || GTK_IS_INSCRIPTION (widget);
}

/* Last first. A control within @widget speaks for itself. */
static GList *
prepend_content (GList *content, GtkWidget *widget)
{
  for (GtkWidget *child = gtk_widget_get_first_child (widget); child != NULL;
       child = gtk_widget_get_next_sibling (child))
    {
      if (!gtk_widget_get_visible (child) || !gtk_widget_get_child_visible (child))
        continue;

      /* GTK would give its type's name. */
      if (GTK_IS_LABEL (child) && *gtk_label_get_text (GTK_LABEL (child)) == '\0')
        set_name (child, "");

      if (is_text (child) || (GTK_IS_IMAGE (child) && gtk_widget_get_has_tooltip (child)))
        content = g_list_prepend (content, child);
      else if (!gtk_widget_get_focusable (child) && !GTK_IS_POPOVER (child))
        content = prepend_content (content, child);
    }
  return content;
}

/* GTK takes the list. */
static void
name_after (GtkWidget *widget, GList *labels)
{
  GtkAccessibleRelation relation = GTK_ACCESSIBLE_RELATION_LABELLED_BY;
  GValue value = G_VALUE_INIT;

  g_value_set_pointer (g_value_init (&value, G_TYPE_POINTER), labels);
  gtk_accessible_update_relation_value (GTK_ACCESSIBLE (widget), 1, &relation, &value);
}

static void
name_after_content (GtkWidget *widget)
{
  GList *content = prepend_content (NULL, widget);

  if (content != NULL)
    name_after (widget, g_list_reverse (content));
}

static gboolean
is_row (GtkWidget *widget)
{
  return GTK_IS_LIST_BOX_ROW (widget) || GTK_IS_LIST_VIEW (gtk_widget_get_parent (widget)) ||
         g_str_equal (gtk_widget_get_css_name (widget), "tabboxchild");
}

static gboolean
is_within (GtkWidget *widget, GType type)
{
  return gtk_widget_get_ancestor (widget, type) != NULL;
}

/* Text may be added to a row that is already in sight, so it is the text that prompts this. */
static void
name_holder_of (GtkWidget *text)
{
  GtkWidget *holder = text;
  GtkWidget *parent;

  while (!GTK_IS_NATIVE (holder) && !GTK_IS_BUTTON (holder) && !is_row (holder))
    holder = gtk_widget_get_parent (holder);

  parent = gtk_widget_get_parent (holder);
  if (GTK_IS_BUTTON (holder) && GTK_IS_DROP_DOWN (parent))
    name_after (holder, g_list_prepend (g_list_prepend (NULL, text), parent));
  else if (is_row (holder) ? !ADW_IS_PREFERENCES_ROW (holder)
                           : GTK_IS_BUTTON (holder) && is_within (holder, ADW_TYPE_ABOUT_WINDOW))
    name_after_content (holder);
}

static void
name_button (GtkWidget *button)
{
  GtkWidget *parent = gtk_widget_get_parent (button);
  const char *tooltip = gtk_widget_get_tooltip_text (GTK_IS_MENU_BUTTON (parent) ? parent : button);

  /* Its label names it; GTK 4.8 would say that twice, once with the underscore. */
  if (gtk_button_get_use_underline (GTK_BUTTON (button)) &&
      gtk_button_get_label (GTK_BUTTON (button)) != NULL)
    gtk_accessible_reset_property (GTK_ACCESSIBLE (button), GTK_ACCESSIBLE_PROPERTY_LABEL);
  else if (GTK_IS_COLOR_CHOOSER (parent))
    name_after (button, g_list_prepend (NULL, parent));
  else if (tooltip != NULL &&
           (is_within (button, ADW_TYPE_SPLIT_BUTTON) || is_within (button, ADW_TYPE_TAB_BAR) ||
            is_within (button, ADW_TYPE_PREFERENCES_WINDOW) ||
            is_within (button, ADW_TYPE_ABOUT_WINDOW)))
    set_name (button, tooltip);
}

/* A row may have been used again for other text. A scrolled window takes the focus only when all
 * that it holds is text, which a screen reader would not otherwise reach. */
static void
rename_for_focus (GtkWidget *widget)
{
  if (ADW_IS_PREFERENCES_ROW (widget) || !(is_row (widget) || GTK_IS_SCROLLED_WINDOW (widget)))
    return;

  name_after_content (widget);
  /* A screen reader keeps a name until it is told of a change, which only this property does. */
  set_name (widget, "");
  gtk_accessible_reset_property (GTK_ACCESSIBLE (widget), GTK_ACCESSIBLE_PROPERTY_LABEL);
}

/* The flags change before a screen reader hears of the focus; "notify::has-focus" comes after. */
static gboolean
on_state_changed (GSignalInvocationHint *hint,
                  guint n_values,
                  const GValue *values,
                  gpointer user_data)
{
  GtkWidget *widget = g_value_get_object (&values[0]);
  GtkStateFlags gained = gtk_widget_get_state_flags (widget) & ~g_value_get_flags (&values[1]);

  if (gained & GTK_STATE_FLAG_FOCUSED)
    rename_for_focus (widget);
  return TRUE;
}

static gboolean
on_mapped (GSignalInvocationHint *hint, guint n_values, const GValue *values, gpointer user_data)
{
  GtkWidget *widget = g_value_get_object (&values[0]);

  if (is_text (widget))
    name_holder_of (widget);
  else if (GTK_IS_BUTTON (widget))
    name_button (widget);
  else if (GTK_IS_SEARCH_ENTRY (widget) && is_within (widget, ADW_TYPE_PREFERENCES_WINDOW))
    set_name (widget, gtk_window_get_title (GTK_WINDOW (gtk_widget_get_root (widget))));
  return TRUE;
}

void
surd_name_toolkit_widgets (void)
{
  g_autoptr (GTypeClass) widget_class = g_type_class_ref (GTK_TYPE_WIDGET);
  GType type = G_TYPE_FROM_CLASS (widget_class);

  g_signal_add_emission_hook (g_signal_lookup ("map", type), 0, on_mapped, NULL, NULL);
  g_signal_add_emission_hook (g_signal_lookup ("state-flags-changed", type), 0, on_state_changed,
                              NULL, NULL);
}
