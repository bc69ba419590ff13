#include "app/window/surd-breadcrumb.h"

#include <glib/gi18n.h>

#define MAX_CRUMBS 16
#define MAX_NAME_CHARS 20

struct _SurdBreadcrumb
{
  GtkWidget parent_instance;

  SurdBuffer *buffer;
  GtkWidget *menu_button;
  GtkWidget *crumbs[MAX_CRUMBS]; /* by level: from the selected element outwards */
  guint depth;                   /* of the whole path */
  guint n_fitting;
};

G_DEFINE_FINAL_TYPE (SurdBreadcrumb, surd_breadcrumb, GTK_TYPE_WIDGET)

static void
select_level (GtkWidget *widget, const char *action, GVariant *level)
{
  SurdBuffer *buffer = SURD_BREADCRUMB (widget)->buffer;
  const SurdNode *node = surd_buffer_get_selected_node (buffer);

  for (guint i = 0; i < g_variant_get_uint32 (level) && node->parent != NULL; i++)
    node = node->parent;
  if (node->parent != NULL)
    surd_buffer_select_node (buffer, node);
}

static void
fill_menu (GtkMenuButton *button, gpointer breadcrumb)
{
  SurdBreadcrumb *self = breadcrumb;
  const SurdNode *node = surd_buffer_get_selected_node (self->buffer);
  g_autoptr (GMenu) menu = g_menu_new ();

  for (guint level = 0; node->parent != NULL; level++, node = node->parent)
    if (level >= self->n_fitting)
      {
        g_autoptr (GString) label = g_string_new (surd_node_get_local_name (node));
        g_autofree char *action = g_strdup_printf ("path.select(uint32 %u)", level);

        g_string_replace (label, "_", "__", 0);
        g_menu_prepend (menu, label->str, action);
      }
  gtk_menu_button_set_menu_model (button, G_MENU_MODEL (menu));
}

static void
show_path (SurdBreadcrumb *self)
{
  guint depth = 0;

  for (const SurdNode *node = surd_buffer_get_selected_node (self->buffer); node->parent != NULL;
       node = node->parent, depth++)
    if (depth < MAX_CRUMBS)
      {
        GtkLabel *label = GTK_LABEL (gtk_button_get_child (GTK_BUTTON (self->crumbs[depth])));
        g_autofree char *text = g_strconcat (node->parent->parent != NULL ? "›  " : "",
                                             surd_node_get_local_name (node), NULL);

        /* Most keystrokes leave the path as it is, and then nothing is measured again. */
        if (!g_str_equal (text, gtk_label_get_text (label)))
          {
            gtk_label_set_text (label, text);
            gtk_accessible_update_property (GTK_ACCESSIBLE (self->crumbs[depth]),
                                            GTK_ACCESSIBLE_PROPERTY_LABEL,
                                            surd_node_get_local_name (node), -1);
          }
      }

  if (depth != self->depth)
    gtk_widget_queue_allocate (GTK_WIDGET (self));
  self->depth = depth;
}

static int
measure_width (GtkWidget *widget)
{
  int width;

  gtk_widget_measure (widget, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &width, NULL, NULL);
  return width;
}

static void
surd_breadcrumb_measure (GtkWidget *widget,
                         GtkOrientation orientation,
                         int for_size,
                         int *minimum,
                         int *natural,
                         int *minimum_baseline,
                         int *natural_baseline)
{
  gtk_widget_measure (SURD_BREADCRUMB (widget)->menu_button, orientation, -1, minimum, natural,
                      NULL, NULL);
}

/* Returns where the next child starts. */
static int
place (SurdBreadcrumb *self, GtkWidget *child, gboolean is_shown, int start)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkAllocation area = { start, 0, 0, gtk_widget_get_height (widget) };

  gtk_widget_set_child_visible (child, is_shown);
  if (!is_shown)
    return start;

  area.width = measure_width (child);
  if (gtk_widget_get_direction (widget) == GTK_TEXT_DIR_RTL)
    area.x = gtk_widget_get_width (widget) - start - area.width;
  gtk_widget_size_allocate (child, &area, -1);
  return start + area.width;
}

static void
surd_breadcrumb_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  SurdBreadcrumb *self = SURD_BREADCRUMB (widget);
  int menu_width = measure_width (self->menu_button);
  int used = 0;
  int start;

  self->n_fitting = 0;
  for (guint level = 0; level < MIN (self->depth, MAX_CRUMBS); level++)
    {
      used += measure_width (self->crumbs[level]);
      if (used + (level + 1 < self->depth ? menu_width : 0) <= width)
        self->n_fitting = level + 1;
    }

  start = place (self, self->menu_button, self->n_fitting < self->depth, 0);
  for (guint level = MAX_CRUMBS; level-- > 0;)
    start = place (self, self->crumbs[level], level < self->n_fitting, start);
}

static void
surd_breadcrumb_dispose (GObject *object)
{
  GtkWidget *child;

  while ((child = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (child);
  g_clear_object (&SURD_BREADCRUMB (object)->buffer);

  G_OBJECT_CLASS (surd_breadcrumb_parent_class)->dispose (object);
}

static void
surd_breadcrumb_class_init (SurdBreadcrumbClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_breadcrumb_dispose;
  widget_class->measure = surd_breadcrumb_measure;
  widget_class->size_allocate = surd_breadcrumb_size_allocate;

  gtk_widget_class_install_action (widget_class, "path.select", "u", select_level);
  gtk_widget_class_set_css_name (widget_class, "breadcrumb");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_NAVIGATION);
}

static void
surd_breadcrumb_init (SurdBreadcrumb *self)
{
  self->menu_button =
      g_object_new (GTK_TYPE_MENU_BUTTON, "child", gtk_label_new ("…"), "has-frame", FALSE,
                    "direction", GTK_ARROW_UP, "tooltip-text", _ ("Outer Elements"), NULL);
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (self->menu_button), fill_menu, self,
                                         NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->menu_button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Outer Elements"), -1);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Path to the selected element"), -1);
  gtk_widget_set_parent (self->menu_button, GTK_WIDGET (self));

  for (guint level = MAX_CRUMBS; level-- > 0;)
    {
      GtkWidget *label = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END,
                                       "max-width-chars", MAX_NAME_CHARS, NULL);

      self->crumbs[level] = g_object_new (
          GTK_TYPE_BUTTON, "child", label, "has-frame", FALSE, "focus-on-click", FALSE,
          "action-target", g_variant_new_uint32 (level), "action-name", "path.select", NULL);
      gtk_widget_set_parent (self->crumbs[level], GTK_WIDGET (self));
    }
}

void
surd_breadcrumb_set_buffer (SurdBreadcrumb *self, SurdBuffer *buffer)
{
  self->buffer = g_object_ref (buffer);
  g_signal_connect_object (buffer, "selection-changed", G_CALLBACK (show_path), self,
                           G_CONNECT_SWAPPED);
  show_path (self);
}
