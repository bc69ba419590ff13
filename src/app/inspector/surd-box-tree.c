#include "app/inspector/surd-box-tree.h"

#include <glib/gi18n.h>

#include "app/inspector/surd-box-row.h"

struct _SurdBoxTree
{
  AdwBin parent_instance;

  GtkWidget *list_view;
  SurdBoxList *list;
};

G_DEFINE_FINAL_TYPE (SurdBoxTree, surd_box_tree, ADW_TYPE_BIN)

static void
set_up_row (SurdBoxList *list, GtkListItem *item)
{
  gtk_list_item_set_child (item, surd_box_row_new (list, item));
}

static void
scroll_to_selection (SurdBoxTree *self)
{
  guint selected = surd_box_list_get_selected (self->list);

  if (selected != GTK_INVALID_LIST_POSITION)
    gtk_widget_activate_action (self->list_view, "list.scroll-to-item", "u", selected);
}

/* The list view would return to the row that last had the focus, wherever the selection has gone.
 */
static gboolean
surd_box_tree_grab_focus (GtkWidget *widget)
{
  SurdBoxTree *self = SURD_BOX_TREE (widget);

  scroll_to_selection (self);
  for (GtkWidget *item = gtk_widget_get_first_child (self->list_view); item != NULL;
       item = gtk_widget_get_next_sibling (item))
    {
      GtkWidget *row = gtk_widget_get_first_child (item);

      if (SURD_IS_BOX_ROW (row) &&
          surd_box_row_get_position (SURD_BOX_ROW (row)) == surd_box_list_get_selected (self->list))
        return gtk_widget_grab_focus (item);
    }
  return gtk_widget_grab_focus (self->list_view);
}

/* The tree is one stop for the Tab key, however many rows it has. */
static gboolean
surd_box_tree_focus (GtkWidget *widget, GtkDirectionType direction)
{
  return gtk_widget_get_focus_child (widget) == NULL && gtk_widget_grab_focus (widget);
}

static void
select_row (SurdBoxTree *self, guint position)
{
  gtk_selection_model_select_item (GTK_SELECTION_MODEL (self->list), position, TRUE);
  gtk_widget_grab_focus (GTK_WIDGET (self));
}

static guint
find_parent_row (SurdBoxTree *self, guint position)
{
  guint depth = surd_box_list_get_row (self->list, position).depth;

  while (position > 0 && surd_box_list_get_row (self->list, position).depth >= depth)
    position--;
  return position;
}

static gboolean
on_key_pressed (SurdBoxTree *self, guint key)
{
  guint position = surd_box_list_get_selected (self->list);
  SurdTreeRow row = surd_box_list_get_row (self->list, position);
  gboolean is_rtl = gtk_widget_get_direction (GTK_WIDGET (self)) == GTK_TEXT_DIR_RTL;
  gboolean inwards = (key == GDK_KEY_Right) != is_rtl;
  gboolean has_children;

  if (row.box == NULL || (key != GDK_KEY_Left && key != GDK_KEY_Right))
    return GDK_EVENT_PROPAGATE;

  has_children = surd_box_get_n_children (row.box) > 0;
  if (has_children && row.depth > 0 && row.expanded != inwards)
    surd_box_list_set_expanded (self->list, position, inwards);
  else if (!inwards)
    select_row (self, find_parent_row (self, position));
  else if (has_children)
    select_row (self, position + 1);
  return GDK_EVENT_STOP;
}

static void
on_row_activated (SurdBoxTree *self, guint position)
{
  surd_box_list_set_expanded (self->list, position,
                              !surd_box_list_get_row (self->list, position).expanded);
}

static gboolean
on_resized (GtkWidget *widget, GdkFrameClock *clock, gpointer user_data)
{
  scroll_to_selection (SURD_BOX_TREE (widget));
  return G_SOURCE_REMOVE;
}

/* The list view is in the middle of its layout, and can scroll only in the next frame. */
static void
on_page_size_changed (SurdBoxTree *self)
{
  gtk_widget_add_tick_callback (GTK_WIDGET (self), on_resized, NULL, NULL);
}

static void
surd_box_tree_dispose (GObject *object)
{
  g_clear_object (&SURD_BOX_TREE (object)->list);

  G_OBJECT_CLASS (surd_box_tree_parent_class)->dispose (object);
}

static void
surd_box_tree_class_init (SurdBoxTreeClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_box_tree_dispose;
  widget_class->grab_focus = surd_box_tree_grab_focus;
  widget_class->focus = surd_box_tree_focus;

  gtk_widget_class_set_css_name (widget_class, "boxtree");
}

static void
surd_box_tree_init (SurdBoxTree *self)
{
  GtkEventController *keys = gtk_event_controller_key_new ();

  self->list_view = gtk_list_view_new (NULL, NULL);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->list_view), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Box tree"), -1);
  g_signal_connect_swapped (self->list_view, "activate", G_CALLBACK (on_row_activated), self);
  adw_bin_set_child (ADW_BIN (self),
                     g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list_view,
                                   "hscrollbar-policy", GTK_POLICY_NEVER, NULL));

  g_signal_connect_object (gtk_scrollable_get_vadjustment (GTK_SCROLLABLE (self->list_view)),
                           "notify::page-size", G_CALLBACK (on_page_size_changed), self,
                           G_CONNECT_SWAPPED);

  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self), keys);
}

void
surd_box_tree_set_rendering (SurdBoxTree *self, SurdRendering *rendering)
{
  g_autoptr (GtkListItemFactory) factory = gtk_signal_list_item_factory_new ();

  self->list = surd_box_list_new (rendering);
  g_signal_connect_object (factory, "setup", G_CALLBACK (set_up_row), self->list,
                           G_CONNECT_SWAPPED);
  gtk_list_view_set_factory (GTK_LIST_VIEW (self->list_view), factory);
  gtk_list_view_set_model (GTK_LIST_VIEW (self->list_view), GTK_SELECTION_MODEL (self->list));

  g_signal_connect_object (surd_rendering_get_buffer (rendering), "selection-changed",
                           G_CALLBACK (scroll_to_selection), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}
