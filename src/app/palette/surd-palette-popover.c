#include "app/palette/surd-palette-popover.h"

#include <glib/gi18n.h>

#include "app/editor/surd-insertion.h"
#include "app/model/surd-buffer.h"
#include "app/palette/surd-catalog.h"
#include "app/widgets/surd-list-box.h"
#include "app/widgets/surd-sample.h"

#define SAMPLE_WIDTH 64
#define SAMPLE_HEIGHT 40
#define ROWS_PER_PAGE 6

struct _SurdPalettePopover
{
  GtkPopover parent_instance;

  GtkEditable *palette_entry;
  GtkListBox *groups;
  GtkStack *results;
  GtkListView *palette_list;
  GtkSingleSelection *selection;
  GtkWidget *size_bar;
  GtkSpinButton *rows_button;
  GtkSpinButton *columns_button;

  GtkTextView *view;
  GListStore *items; /* the selection owns it */
  guint group;       /* which is listed while nothing is searched for */
};

G_DEFINE_FINAL_TYPE (SurdPalettePopover, surd_palette_popover, GTK_TYPE_POPOVER)

static SurdMatrixSize
get_size (SurdPalettePopover *self)
{
  return (SurdMatrixSize){ gtk_spin_button_get_value_as_int (self->rows_button),
                           gtk_spin_button_get_value_as_int (self->columns_button) };
}

static void
select_item (SurdPalettePopover *self, int position)
{
  int n_items = (int) g_list_model_get_n_items (G_LIST_MODEL (self->items));

  if (n_items == 0)
    return;

  position = CLAMP (position, 0, n_items - 1);
  gtk_single_selection_set_selected (self->selection, position);
  gtk_widget_activate_action (GTK_WIDGET (self->palette_list), "list.scroll-to-item", "u",
                              position);
}

static void
refill (SurdPalettePopover *self)
{
  const char *query = gtk_editable_get_text (self->palette_entry);
  SurdMatrixSize size = get_size (self);
  g_autoptr (GPtrArray) found =
      *query != '\0' ? surd_catalog_search (query, &size) : surd_catalog_list_group (self->group);
  gboolean has_matrix = FALSE;

  for (guint i = 0; i < found->len; i++)
    has_matrix |= surd_catalog_item_is_matrix (found->pdata[i]);
  gtk_widget_set_visible (self->size_bar, has_matrix);
  gtk_spin_button_set_value (self->rows_button, size.n_rows);
  gtk_spin_button_set_value (self->columns_button, size.n_columns);

  gtk_list_box_select_row (
      self->groups,
      *query == '\0' ? gtk_list_box_get_row_at_index (self->groups, (int) self->group) : NULL);
  gtk_stack_set_visible_child_name (self->results, found->len > 0 ? "list" : "nothing");
  g_list_store_splice (self->items, 0, g_list_model_get_n_items (G_LIST_MODEL (self->items)),
                       found->pdata, found->len);
  select_item (self, 0);
}

static void
on_group_selected (SurdPalettePopover *self, GtkListBoxRow *row)
{
  gboolean is_searching;

  /* The list also loses its selection as it is destroyed, when the entry may be gone. */
  if (row == NULL)
    return;

  is_searching = *gtk_editable_get_text (self->palette_entry) != '\0';
  if (!is_searching && gtk_list_box_row_get_index (row) == (int) self->group)
    return;

  self->group = gtk_list_box_row_get_index (row);
  if (is_searching)
    gtk_editable_set_text (self->palette_entry, "");
  else
    refill (self);
}

/* Within words, a symbol is one of their characters. */
static void
insert_symbol (GtkTextView *view, const SurdSymbol *symbol)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  const SurdNode *node = surd_buffer_get_selected_node (buffer);
  SurdRange whole = surd_node_get_range (node);
  gboolean is_in_words = node->element == SURD_ELEMENT_MTEXT &&
                         selection.start >= whole.start + node->start_tag_length &&
                         selection.end <= whole.end - MAX (node->end_tag_length, 1);
  g_autofree char *markup =
      is_in_words ? surd_symbol_to_characters (symbol) : surd_symbol_to_markup (symbol);

  if (is_in_words)
    surd_buffer_replace (buffer, selection, markup, strlen (markup));
  else
    surd_insert_template (view, markup);
}

static void
choose (SurdPalettePopover *self, guint position)
{
  g_autoptr (SurdCatalogItem) item = g_list_model_get_item (G_LIST_MODEL (self->items), position);
  SurdMatrixSize size;

  if (item == NULL)
    {
      gtk_widget_error_bell (GTK_WIDGET (self));
      return;
    }

  gtk_spin_button_update (self->rows_button);
  gtk_spin_button_update (self->columns_button);
  size = get_size (self);
  gtk_popover_popdown (GTK_POPOVER (self));
  surd_finish_shorthand (self->view);
  if (item->structure != NULL)
    surd_insert_structure (self->view, item->structure, size.n_rows, size.n_columns);
  else
    insert_symbol (self->view, item->symbol);
}

static void
choose_selected (SurdPalettePopover *self)
{
  choose (self, gtk_single_selection_get_selected (self->selection));
}

/* The list is worked from the entry, so that typing can go on. */
static gboolean
on_entry_key_pressed (SurdPalettePopover *self, guint key)
{
  static const struct
  {
    guint key;
    int step;
  } moves[] = {
    { GDK_KEY_Up, -1 },
    { GDK_KEY_Down, 1 },
    { GDK_KEY_Page_Up, -ROWS_PER_PAGE },
    { GDK_KEY_Page_Down, ROWS_PER_PAGE },
  };

  for (guint i = 0; i < G_N_ELEMENTS (moves); i++)
    if (key == moves[i].key)
      {
        select_item (self,
                     (int) gtk_single_selection_get_selected (self->selection) + moves[i].step);
        return GDK_EVENT_STOP;
      }
  return GDK_EVENT_PROPAGATE;
}

static gboolean
on_size_key_pressed (SurdPalettePopover *self, guint key)
{
  if (key != GDK_KEY_Return && key != GDK_KEY_KP_Enter)
    return GDK_EVENT_PROPAGATE;

  choose_selected (self);
  return GDK_EVENT_STOP;
}

/* The list's own single-click mode also selects what the pointer merely rests on, which Enter would
 * then insert in place of the best match. */
static void
on_row_released (GtkGesture *click, int n_presses, double x, double y, GtkListItem *row)
{
  GtkWidget *child = gtk_list_item_get_child (row);

  if (gtk_widget_contains (child, x, y))
    gtk_widget_activate_action (child, "list.activate-item", "u", gtk_list_item_get_position (row));
}

static void
set_up_row (GtkListItemFactory *factory, GtkListItem *row)
{
  GtkGesture *click = gtk_gesture_click_new ();
  GtkBox *box = GTK_BOX (gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 10));
  GtkWidget *tex = gtk_label_new (NULL);

  gtk_widget_add_css_class (tex, "dim-label");
  gtk_widget_add_css_class (tex, "caption");
  gtk_box_append (box, surd_sample_new (SAMPLE_WIDTH, SAMPLE_HEIGHT));
  gtk_box_append (box,
                  g_object_new (GTK_TYPE_INSCRIPTION, "hexpand", TRUE, "nat-lines", 2,
                                "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, NULL));
  gtk_box_append (box, tex);
  g_signal_connect (click, "released", G_CALLBACK (on_row_released), row);
  gtk_widget_add_controller (GTK_WIDGET (box), GTK_EVENT_CONTROLLER (click));
  gtk_list_item_set_child (row, GTK_WIDGET (box));
}

static void
bind_row (GtkListItemFactory *factory, GtkListItem *row)
{
  const SurdCatalogItem *item = gtk_list_item_get_item (row);
  GtkWidget *sample = gtk_widget_get_first_child (gtk_list_item_get_child (row));
  GtkWidget *name = gtk_widget_get_next_sibling (sample);
  g_autofree char *tex =
      item->tex_names[0] != NULL ? g_strconcat ("\\", item->tex_names[0], NULL) : NULL;

  if (item->structure != NULL)
    surd_sample_show_structure (SURD_SAMPLE (sample), item->structure);
  else
    surd_sample_show_symbol (SURD_SAMPLE (sample), item->symbol);
  gtk_inscription_set_text (GTK_INSCRIPTION (name), item->name);
  gtk_label_set_text (GTK_LABEL (gtk_widget_get_next_sibling (name)), tex != NULL ? tex : "");
}

static void
head_groups (GtkListBoxRow *row, GtkListBoxRow *before, gpointer user_data)
{
  int group = gtk_list_box_row_get_index (row);

  surd_list_box_row_set_heading (row, group == 0                         ? _ ("Structures")
                                      : group == SURD_N_STRUCTURE_GROUPS ? _ ("Symbols")
                                                                         : NULL);
}

static void
surd_palette_popover_show (GtkWidget *widget)
{
  SurdPalettePopover *self = SURD_PALETTE_POPOVER (widget);

  gtk_editable_set_text (self->palette_entry, "");
  refill (self);

  GTK_WIDGET_CLASS (surd_palette_popover_parent_class)->show (widget);
  gtk_widget_grab_focus (GTK_WIDGET (self->palette_entry));
}

static void
surd_palette_popover_hide (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (surd_palette_popover_parent_class)->hide (widget);
  gtk_widget_grab_focus (GTK_WIDGET (SURD_PALETTE_POPOVER (widget)->view));
}

static void
surd_palette_popover_class_init (SurdPalettePopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->show = surd_palette_popover_show;
  widget_class->hide = surd_palette_popover_hide;

  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/palette/surd-palette-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, palette_entry);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, groups);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, results);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, palette_list);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, selection);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, size_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, rows_button);
  gtk_widget_class_bind_template_child (widget_class, SurdPalettePopover, columns_button);
  gtk_widget_class_bind_template_callback (widget_class, bind_row);
  gtk_widget_class_bind_template_callback (widget_class, choose);
  gtk_widget_class_bind_template_callback (widget_class, choose_selected);
  gtk_widget_class_bind_template_callback (widget_class, gtk_popover_popdown);
  gtk_widget_class_bind_template_callback (widget_class, on_entry_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_group_selected);
  gtk_widget_class_bind_template_callback (widget_class, on_size_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, refill);
  gtk_widget_class_bind_template_callback (widget_class, set_up_row);
}

static void
surd_palette_popover_init (SurdPalettePopover *self)
{
  g_autoptr (GListStore) items = g_list_store_new (SURD_TYPE_CATALOG_ITEM);

  gtk_widget_init_template (GTK_WIDGET (self));

  self->items = items;
  gtk_single_selection_set_model (self->selection, G_LIST_MODEL (items));
  gtk_search_entry_set_key_capture_widget (GTK_SEARCH_ENTRY (self->palette_entry),
                                           GTK_WIDGET (self));
  gtk_spin_button_set_range (self->rows_button, 1, SURD_MAX_MATRIX_SIZE);
  gtk_spin_button_set_range (self->columns_button, 1, SURD_MAX_MATRIX_SIZE);

  gtk_list_box_set_header_func (self->groups, head_groups, NULL, NULL);
  for (guint i = 0; i < SURD_CATALOG_N_GROUPS; i++)
    gtk_list_box_append (self->groups,
                         g_object_new (GTK_TYPE_LABEL, "label", surd_catalog_get_group_title (i),
                                       "xalign", 0.0, NULL));
}

GtkWidget *
surd_palette_popover_new (GtkTextView *view)
{
  SurdPalettePopover *self = g_object_new (SURD_TYPE_PALETTE_POPOVER, NULL);

  self->view = view;
  return GTK_WIDGET (self);
}
