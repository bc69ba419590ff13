#include "app/inspector/surd-attribute-page.h"

#include <glib/gi18n.h>

#include "app/inspector/surd-attribute-popover.h"
#include "app/inspector/surd-attribute-row.h"
#include "app/widgets/surd-list-box.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-schema.h"

/* In milliseconds: longer than a held key takes to repeat. */
#define PAUSE 80

struct _SurdAttributePage
{
  AdwBin parent_instance;

  GtkLabel *title;
  GtkWidget *add_button;
  GtkListBox *rows;
  GtkLabel *placeholder;

  SurdBuffer *buffer;
  guint source;

  /* The element that the rows are of. */
  char *name; /* NULL where there is none */
  gsize start;
};

G_DEFINE_FINAL_TYPE (SurdAttributePage, surd_attribute_page, ADW_TYPE_BIN)

static SurdAttributeRow *
get_row (SurdAttributePage *self, int index)
{
  return SURD_ATTRIBUTE_ROW (gtk_list_box_get_row_at_index (self->rows, index));
}

static SurdAttributeRow *
find_row (SurdAttributePage *self, const char *name)
{
  SurdAttributeRow *row;

  for (int i = 0; (row = get_row (self, i)) != NULL; i++)
    if (g_str_equal (surd_attribute_row_get_name (row), name))
      break;
  return row;
}

static gboolean
is_editable (const SurdNode *node)
{
  return !node->stale && node->start_tag_length > 0 && !surd_node_is_foreign (node);
}

/* NULL if the text has changed under the rows. */
static const SurdNode *
find_element (SurdAttributePage *self)
{
  SurdDocument *document = surd_buffer_get_document (self->buffer);
  const SurdNode *node;

  if (self->name == NULL || self->start >= surd_document_get_root (document)->length)
    return NULL;

  node = surd_document_find_node (document, self->start + 1);
  return is_editable (node) && surd_node_get_range (node).start == self->start &&
                 g_str_equal (node->name, self->name)
             ? node
             : NULL;
}

static void show_values (SurdAttributePage *self, const SurdNode *node);

static void
on_edited (SurdAttributePage *self, const char *value, SurdAttributeRow *row)
{
  const SurdNode *node = self->buffer != NULL ? find_element (self) : NULL;
  const char *name = surd_attribute_row_get_name (row);
  g_autoptr (SurdPatch) patch = surd_patch_new ();
  const char *text;

  if (node == NULL)
    return;

  text = surd_text_peek (surd_document_get_text (surd_buffer_get_document (self->buffer)),
                         (SurdRange){ 0, surd_markup_get_start_tag (node).end });
  if (value != NULL)
    surd_patch_set_attribute (patch, text, node, name, value);
  else
    surd_patch_remove_attribute (patch, text, node, &(SurdNodeAttribute){ .name = name });
  surd_buffer_apply_patch (self->buffer, patch);

  node = find_element (self);
  if (node != NULL)
    show_values (self, node);
}

static SurdAttributeRow *
ensure_row (SurdAttributePage *self, const SurdNode *node, const char *name)
{
  SurdAttributeRow *row = find_row (self, name);

  if (row == NULL)
    {
      row = surd_attribute_row_new (node, name);
      g_signal_connect_object (row, "edited", G_CALLBACK (on_edited), self, G_CONNECT_SWAPPED);
      gtk_list_box_append (self->rows, GTK_WIDGET (row));
    }
  return row;
}

static void
show_values (SurdAttributePage *self, const SurdNode *node)
{
  SurdAttributeRow *row;

  for (guint i = 0; i < node->n_attributes; i++)
    ensure_row (self, node, node->attributes[i].name);
  for (int i = 0; (row = get_row (self, i)) != NULL; i++)
    surd_attribute_row_set_value (row,
                                  surd_node_get_named (node, surd_attribute_row_get_name (row)));
}

/* Those of Core that are the element's own, which for `mstyle` are the ones that all inherit. */
static gboolean
is_suggested (const SurdAttributeRule *rule, const char *element)
{
  gboolean is_own =
      g_str_equal (element, "mstyle")
          ? g_str_equal (rule->elements, "PRESENTATION")
          : surd_words_contain (rule->elements, element) || g_str_equal (rule->name, "mathcolor") ||
                (g_str_equal (rule->name, "mathvariant") && g_str_equal (element, "mi"));

  return is_own && surd_attribute_rule_find (element, rule->name) == rule &&
         surd_core_has_attribute (element, rule->name);
}

static void
make_rows (SurdAttributePage *self, const SurdNode *node)
{
  guint n_rules;
  const SurdAttributeRule *rules = surd_attribute_rules_get (&n_rules);

  show_values (self, node);
  for (guint i = 0; i < n_rules; i++)
    if (is_suggested (&rules[i], surd_node_get_local_name (node)))
      ensure_row (self, node, rules[i].name);
}

/* An attribute whose name is being typed in the source would leave a row for each letter. */
static void
drop_strays (SurdAttributePage *self, const SurdNode *node)
{
  SurdAttributeRow *row;

  for (int i = 0; (row = get_row (self, i)) != NULL; i++)
    {
      const char *name = surd_attribute_row_get_name (row);

      if (surd_node_get_named (node, name) == NULL &&
          surd_attribute_rule_find (surd_node_get_local_name (node), name) == NULL &&
          gtk_widget_get_focus_child (GTK_WIDGET (row)) == NULL)
        gtk_list_box_remove (self->rows, GTK_WIDGET (get_row (self, i--)));
    }
}

static const SurdNode *
find_selected (SurdAttributePage *self)
{
  const SurdNode *node = surd_buffer_get_selected_node (self->buffer);

  return is_editable (node) &&
                 surd_document_find_formula (surd_buffer_get_document (self->buffer), node) >= 0
             ? node
             : NULL;
}

static void
show_selected (SurdAttributePage *self)
{
  gboolean had_focus = gtk_widget_get_focus_child (GTK_WIDGET (self->rows)) != NULL;
  g_autofree char *description = NULL;
  const SurdNode *node;

  for (int i = 0; get_row (self, i) != NULL; i++)
    surd_attribute_row_commit (get_row (self, i));
  g_clear_pointer (&self->name, g_free);
  surd_list_box_remove_rows (self->rows);

  node = find_selected (self);
  if (node != NULL)
    {
      self->name = g_strdup (node->name);
      self->start = surd_node_get_range (node).start;
      description = surd_describe_element (surd_node_get_local_name (node));
      make_rows (self, node);
    }

  gtk_label_set_text (self->title, node != NULL ? node->name : "");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->title), description);
  gtk_label_set_text (self->placeholder, node != NULL ? _ ("No attributes are set")
                                                      : _ ("Select a well-formed MathML element"));
  gtk_widget_set_sensitive (self->add_button, node != NULL);
  if (had_focus)
    gtk_widget_child_focus (GTK_WIDGET (self), GTK_DIR_TAB_FORWARD);
}

static void
update (SurdAttributePage *self)
{
  const SurdNode *node = find_selected (self);

  g_clear_handle_id (&self->source, g_source_remove);
  if (node == NULL || node != find_element (self))
    {
      show_selected (self);
      return;
    }

  drop_strays (self, node);
  show_values (self, node);
}

static gboolean
on_paused (gpointer self)
{
  SURD_ATTRIBUTE_PAGE (self)->source = 0;
  update (self);
  return G_SOURCE_REMOVE;
}

static void
on_selection_changed (SurdAttributePage *self)
{
  g_clear_handle_id (&self->source, g_source_remove);
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    self->source = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, PAUSE, on_paused, self, NULL);
}

static gboolean
on_row_placed (GtkWidget *row, GdkFrameClock *clock, gpointer data)
{
  if (gtk_widget_get_height (row) == 0)
    return G_SOURCE_CONTINUE;

  gtk_widget_grab_focus (row);
  return G_SOURCE_REMOVE;
}

static void
on_adding (SurdAttributePage *self, SurdAttributePopover *popover)
{
  surd_attribute_popover_list_for (popover, find_element (self));
}

/* Nothing is written until the attribute is given a value. The list can scroll to the focus only
 * once the row has a place. */
static void
add_row (SurdAttributePage *self, const char *name)
{
  const SurdNode *node = find_element (self);

  if (node != NULL)
    gtk_widget_add_tick_callback (GTK_WIDGET (ensure_row (self, node, name)), on_row_placed, NULL,
                                  NULL);
}

static void
surd_attribute_page_dispose (GObject *object)
{
  SurdAttributePage *self = SURD_ATTRIBUTE_PAGE (object);

  if (self->buffer != NULL)
    g_signal_handlers_disconnect_by_data (self->buffer, self);
  g_clear_handle_id (&self->source, g_source_remove);
  g_clear_pointer (&self->name, g_free);
  g_clear_object (&self->buffer);

  G_OBJECT_CLASS (surd_attribute_page_parent_class)->dispose (object);
}

static void
surd_attribute_page_class_init (SurdAttributePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_attribute_page_dispose;

  g_type_ensure (SURD_TYPE_ATTRIBUTE_POPOVER);
  gtk_widget_class_set_css_name (widget_class, "attributepage");
  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/inspector/surd-attribute-page.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdAttributePage, title);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributePage, add_button);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributePage, rows);
  gtk_widget_class_bind_template_child (widget_class, SurdAttributePage, placeholder);
  gtk_widget_class_bind_template_callback (widget_class, on_adding);
  gtk_widget_class_bind_template_callback (widget_class, add_row);
}

static void
surd_attribute_page_init (SurdAttributePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_attribute_page_set_buffer (SurdAttributePage *self, SurdBuffer *buffer)
{
  self->buffer = g_object_ref (buffer);
  g_signal_connect_swapped (buffer, "selection-changed", G_CALLBACK (on_selection_changed), self);
  g_signal_connect (self, "map", G_CALLBACK (update), NULL);
}
