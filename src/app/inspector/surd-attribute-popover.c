#include "app/inspector/surd-attribute-popover.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-list-box.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-schema.h"

struct _SurdAttributePopover
{
  GtkPopover parent_instance;

  GtkEditable *search_entry;
  GtkListBox *offers;

  int n_in_core; /* of the offers */
};

G_DEFINE_FINAL_TYPE (SurdAttributePopover, surd_attribute_popover, GTK_TYPE_POPOVER)

static guint chosen_signal;

static const char *
get_offered_name (GtkListBoxRow *offer)
{
  return gtk_label_get_text (GTK_LABEL (gtk_list_box_row_get_child (offer)));
}

static gboolean
matches_search (GtkListBoxRow *offer, gpointer self)
{
  g_autofree char *name = g_ascii_strdown (get_offered_name (offer), -1);
  g_autofree char *search =
      g_ascii_strdown (gtk_editable_get_text (SURD_ATTRIBUTE_POPOVER (self)->search_entry), -1);

  return strstr (name, g_strstrip (search)) != NULL;
}

static const char *
get_heading (SurdAttributePopover *self, GtkListBoxRow *offer)
{
  return gtk_list_box_row_get_index (offer) < self->n_in_core ? _ ("MathML Core")
                                                              : _ ("Beyond Core");
}

static void
head_offer (GtkListBoxRow *offer, GtkListBoxRow *before, gpointer self)
{
  const char *heading = get_heading (self, offer);

  surd_list_box_row_set_heading (
      offer, before == NULL || !g_str_equal (heading, get_heading (self, before)) ? heading : NULL);
}

static void
add_offers (SurdAttributePopover *self, const SurdNode *node, gboolean in_core)
{
  const char *element = surd_node_get_local_name (node);
  guint n_rules;
  const SurdAttributeRule *rules = surd_attribute_rules_get (&n_rules);

  for (guint i = 0; i < n_rules; i++)
    {
      const char *name = rules[i].name;

      if (surd_attribute_rule_find (element, name) != &rules[i] ||
          surd_core_has_attribute (element, name) != in_core ||
          surd_node_get_named (node, name) != NULL)
        continue;

      self->n_in_core += in_core;
      gtk_list_box_append (
          self->offers,
          g_object_new (GTK_TYPE_LIST_BOX_ROW, "child",
                        g_object_new (GTK_TYPE_LABEL, "label", name, "xalign", 0.0, NULL),
                        "tooltip-text", surd_describe_attribute (element, name), NULL));
    }
}

static void
take_offer (SurdAttributePopover *self, GtkListBoxRow *offer)
{
  gtk_popover_popdown (GTK_POPOVER (self));
  g_signal_emit (self, chosen_signal, 0, get_offered_name (offer));
}

/* The one that is named in full, or else the first that matches. */
static void
take_best_offer (SurdAttributePopover *self)
{
  GtkListBoxRow *best = NULL;
  GtkListBoxRow *offer;

  for (int i = 0; (offer = gtk_list_box_get_row_at_index (self->offers, i)) != NULL; i++)
    if (best == NULL
            ? matches_search (offer, self)
            : g_str_equal (get_offered_name (offer), gtk_editable_get_text (self->search_entry)))
      best = offer;
  if (best != NULL)
    take_offer (self, best);
}

static void
surd_attribute_popover_class_init (SurdAttributePopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  chosen_signal = g_signal_new ("chosen", SURD_TYPE_ATTRIBUTE_POPOVER, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);

  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/inspector/surd-attribute-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdAttributePopover, search_entry);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributePopover, offers);
  gtk_widget_class_bind_template_callback (widget_class, gtk_list_box_invalidate_filter);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
  gtk_widget_class_bind_template_callback (widget_class, take_best_offer);
  gtk_widget_class_bind_template_callback (widget_class, take_offer);
}

static void
surd_attribute_popover_init (SurdAttributePopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_filter_func (self->offers, matches_search, self, NULL);
  gtk_list_box_set_header_func (self->offers, head_offer, self, NULL);
}

void
surd_attribute_popover_list_for (SurdAttributePopover *self, const SurdNode *node)
{
  gtk_editable_set_text (self->search_entry, "");
  surd_list_box_remove_rows (self->offers);
  self->n_in_core = 0;
  if (node == NULL)
    return;

  add_offers (self, node, TRUE);
  add_offers (self, node, FALSE);
}
