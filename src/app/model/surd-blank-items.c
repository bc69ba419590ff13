#include "app/model/surd-blank-items.h"

static GType
get_item_type (GListModel *model)
{
  return G_TYPE_OBJECT;
}

static gpointer
get_item (GListModel *model, guint position)
{
  return position < g_list_model_get_n_items (model) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

void
surd_blank_items_implement (GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_item = get_item;
}

void
surd_blank_items_announce_count (GListModel *model, guint n_before)
{
  guint n_after = g_list_model_get_n_items (model);
  guint n_kept = MIN (n_before, n_after);

  if (n_before != n_after)
    g_list_model_items_changed (model, n_kept, n_before - n_kept, n_after - n_kept);
}
