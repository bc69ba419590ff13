#include "app/inspector/surd-box-row.h"

#include "app/inspector/surd-wording.h"
#include "app/widgets/surd-css-class.h"

#define MAX_NAME_LENGTH 20 /* in bytes; no element of MathML has a longer one */

/* Deep levels are indented less, so that they stay within the pane. */
#define N_WIDE_LEVELS 8
#define WIDE_INDENT 12
#define NARROW_INDENT 3
#define MAX_INDENT 160

struct _SurdBoxRow
{
  GtkBox parent_instance;

  GtkImage *arrow;
  GtkInscription *label;

  SurdBoxList *list;
  GtkListItem *item; /* which owns the row */
};

G_DEFINE_FINAL_TYPE (SurdBoxRow, surd_box_row, GTK_TYPE_BOX)

/* The lists are shared, since GTK 4.8's inscription never lets go of one that it is given. */
static PangoAttrList *
get_bold_from (gsize start)
{
  static PangoAttrList *lists[MAX_NAME_LENGTH + 1];

  if (start > MAX_NAME_LENGTH)
    return NULL;

  if (lists[start] == NULL)
    {
      PangoAttribute *bold = pango_attr_weight_new (PANGO_WEIGHT_BOLD);

      bold->start_index = start;
      lists[start] = pango_attr_list_new ();
      pango_attr_list_insert (lists[start], bold);
    }
  return lists[start];
}

static void
show_element (SurdBoxRow *self, const SurdNode *element)
{
  g_autofree char *description = surd_wording_for_element (element);

  if (g_strcmp0 (description, gtk_inscription_get_text (self->label)) == 0)
    return;

  gtk_inscription_set_text (self->label, description);
  gtk_inscription_set_attributes (self->label,
                                  get_bold_from (strlen (surd_wording_for_name (element))));
}

static void
show_arrow (SurdBoxRow *self, const SurdTreeRow *row)
{
  const char *icon = NULL;

  if (row->depth > 0 && surd_box_get_n_children (row->box) > 0)
    icon = row->expanded ? "pan-down-symbolic" : "pan-end-symbolic";
  if (g_strcmp0 (icon, gtk_image_get_icon_name (self->arrow)) == 0)
    return;

  gtk_image_set_from_icon_name (self->arrow, icon);
  if (icon != NULL)
    gtk_accessible_update_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_EXPANDED,
                                 row->expanded, -1);
  else
    gtk_accessible_reset_state (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_STATE_EXPANDED);
}

/* Touches only what differs, since it runs for every row at each keystroke. */
static void
update (SurdBoxRow *self)
{
  SurdTreeRow row = surd_box_list_get_row (self->list, surd_box_row_get_position (self));
  guint n_wide = MIN (row.depth, N_WIDE_LEVELS);
  int indent = (int) MIN (n_wide * WIDE_INDENT + (row.depth - n_wide) * NARROW_INDENT, MAX_INDENT);

  if (row.box == NULL)
    return;

  show_element (self, row.box->styled->node);
  surd_set_css_class (self->label, "dim-label", row.box->styled->generated);
  show_arrow (self, &row);
  if (indent != gtk_widget_get_margin_start (GTK_WIDGET (self)))
    gtk_widget_set_margin_start (GTK_WIDGET (self), indent);
}

static void
on_arrow_pressed (SurdBoxRow *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  guint position = surd_box_row_get_position (self);

  if (gtk_image_get_icon_name (self->arrow) == NULL)
    return;

  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  surd_box_list_set_expanded (self->list, position,
                              !surd_box_list_get_row (self->list, position).expanded);
}

static void
surd_box_row_dispose (GObject *object)
{
  SurdBoxRow *self = SURD_BOX_ROW (object);

  g_clear_weak_pointer (&self->item);
  g_clear_object (&self->list);

  G_OBJECT_CLASS (surd_box_row_parent_class)->dispose (object);
}

static void
surd_box_row_class_init (SurdBoxRowClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_box_row_dispose;

  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "boxrow");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_TREE_ITEM);
}

static void
surd_box_row_init (SurdBoxRow *self)
{
  GtkGesture *click = gtk_gesture_click_new ();

  self->arrow =
      g_object_new (GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  self->label = g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "valign", GTK_ALIGN_CENTER,
                              "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->arrow));
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->label));
  gtk_accessible_update_relation (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                  self->label, NULL, -1);

  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_arrow_pressed), self);
  gtk_widget_add_controller (GTK_WIDGET (self->arrow), GTK_EVENT_CONTROLLER (click));
}

GtkWidget *
surd_box_row_new (SurdBoxList *list, GtkListItem *item)
{
  SurdBoxRow *self = g_object_new (SURD_TYPE_BOX_ROW, NULL);

  self->list = g_object_ref (list);
  g_set_weak_pointer (&self->item, item);
  g_signal_connect_object (list, "rows-changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (item, "notify::position", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return GTK_WIDGET (self);
}

guint
surd_box_row_get_position (SurdBoxRow *self)
{
  return self->item != NULL ? gtk_list_item_get_position (self->item) : GTK_INVALID_LIST_POSITION;
}
