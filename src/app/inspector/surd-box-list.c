#include "app/inspector/surd-box-list.h"

#include "app/model/surd-blank-items.h"

struct _SurdBoxList
{
  GObject parent_instance;

  SurdRendering *rendering;
  const SurdBox *formula; /* replaced at each change of the rendering */
  int formula_index;
  SurdBranch *root;
  guint n_rows;
  guint selected;
};

static void list_model_init (GListModelInterface *iface);
static void selection_model_init (GtkSelectionModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdBoxList,
                               surd_box_list,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init)
                                   G_IMPLEMENT_INTERFACE (GTK_TYPE_SELECTION_MODEL,
                                                          selection_model_init))

static guint rows_changed_signal;

static void
update_branches (SurdBoxList *self)
{
  int index = surd_buffer_get_current_formula (surd_rendering_get_buffer (self->rendering));

  self->formula = surd_rendering_get_current_formula (self->rendering);
  if (self->formula == NULL || index != self->formula_index)
    g_clear_pointer (&self->root, surd_branch_free);
  self->formula_index = index;

  if (self->root != NULL)
    surd_branch_update (self->root, self->formula);
  else if (self->formula != NULL)
    self->root = surd_branch_new (self->formula);
}

static void
announce_selection (SurdBoxList *self, guint position)
{
  if (position < self->n_rows)
    gtk_selection_model_selection_changed (GTK_SELECTION_MODEL (self), position, 1);
}

static void
update (SurdBoxList *self)
{
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);
  guint old_n_rows = self->n_rows;
  guint old_selected = self->selected;

  update_branches (self);
  self->selected = box != NULL ? surd_branch_reveal (self->root, box) : GTK_INVALID_LIST_POSITION;
  self->n_rows = self->root != NULL ? surd_branch_get_n_rows (self->root) : 0;

  surd_blank_items_announce_count (G_LIST_MODEL (self), old_n_rows);
  if (self->selected != old_selected)
    {
      announce_selection (self, old_selected);
      announce_selection (self, self->selected);
    }
  g_signal_emit (self, rows_changed_signal, 0);
}

/* After an edit the buffer announces the selection too. */
static void
on_rendering_changed (SurdBoxList *self, gboolean by_edit)
{
  if (!by_edit)
    update (self);
}

static guint
surd_box_list_get_n_items (GListModel *model)
{
  return SURD_BOX_LIST (model)->n_rows;
}

static void
list_model_init (GListModelInterface *iface)
{
  surd_blank_items_implement (iface);
  iface->get_n_items = surd_box_list_get_n_items;
}

static gboolean
surd_box_list_is_selected (GtkSelectionModel *model, guint position)
{
  return position == SURD_BOX_LIST (model)->selected;
}

static gboolean
surd_box_list_select_item (GtkSelectionModel *model, guint position, gboolean unselect_rest)
{
  SurdBoxList *self = SURD_BOX_LIST (model);
  const SurdBox *box = surd_box_list_get_row (self, position).box;

  if (box != NULL)
    surd_buffer_select_node (surd_rendering_get_buffer (self->rendering),
                             surd_box_get_element (box));
  return TRUE;
}

static void
selection_model_init (GtkSelectionModelInterface *iface)
{
  iface->is_selected = surd_box_list_is_selected;
  iface->select_item = surd_box_list_select_item;
}

static void
surd_box_list_dispose (GObject *object)
{
  SurdBoxList *self = SURD_BOX_LIST (object);

  g_clear_pointer (&self->root, surd_branch_free);
  g_clear_object (&self->rendering);

  G_OBJECT_CLASS (surd_box_list_parent_class)->dispose (object);
}

static void
surd_box_list_class_init (SurdBoxListClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_box_list_dispose;

  rows_changed_signal = g_signal_new ("rows-changed", SURD_TYPE_BOX_LIST, G_SIGNAL_RUN_LAST, 0,
                                      NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
surd_box_list_init (SurdBoxList *self)
{
  self->selected = GTK_INVALID_LIST_POSITION;
}

SurdBoxList *
surd_box_list_new (SurdRendering *rendering)
{
  SurdBoxList *self = g_object_new (SURD_TYPE_BOX_LIST, NULL);

  self->rendering = g_object_ref (rendering);
  g_signal_connect_object (rendering, "changed", G_CALLBACK (on_rendering_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_rendering_get_buffer (rendering), "selection-changed",
                           G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  update (self);
  return self;
}

SurdTreeRow
surd_box_list_get_row (SurdBoxList *self, guint position)
{
  if (position >= self->n_rows)
    return (SurdTreeRow){ NULL };
  return surd_branch_get_row (self->root, self->formula, position);
}

guint
surd_box_list_get_selected (SurdBoxList *self)
{
  return self->selected;
}

static gboolean
holds_selection (SurdBoxList *self, const SurdBox *ancestor)
{
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);

  while (box != NULL && box != ancestor)
    box = surd_box_get_parent (box);
  return box != NULL;
}

void
surd_box_list_set_expanded (SurdBoxList *self, guint position, gboolean expanded)
{
  const SurdBox *box = surd_box_list_get_row (self, position).box;

  if (box == NULL)
    return;

  if (!expanded && holds_selection (self, box))
    surd_box_list_select_item (GTK_SELECTION_MODEL (self), position, TRUE);
  surd_branch_set_expanded (self->root, box, expanded);
  update (self);
}
