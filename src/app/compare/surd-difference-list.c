#include "app/compare/surd-difference-list.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-labels.h"
#include "app/widgets/surd-list-box.h"

#define MAX_ROWS 100

struct _SurdDifferenceList
{
  AdwBin parent_instance;

  GtkLabel *summary;
  GtkLabel *placeholder;
  GtkListBox *rows;

  SurdComparer *comparer;
  GArray *shown; /* what the rows were made from; its elements may have died since */
};

G_DEFINE_FINAL_TYPE (SurdDifferenceList, surd_difference_list, ADW_TYPE_BIN)

static GArray *
ask (SurdDifferenceList *self)
{
  int index = surd_comparer_get_current_formula (self->comparer);

  return index >= 0 ? surd_comparer_ask (self->comparer, index) : NULL;
}

static void
add_label (GtkWidget *box, const char *text, const char *style)
{
  GtkWidget *label = surd_paragraph_new (text);

  gtk_widget_add_css_class (label, style);
  gtk_box_append (GTK_BOX (box), label);
}

static GtkWidget *
make_row (const SurdDifference *difference)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 1);
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  g_autofree char *reason = g_strjoin (" ", difference->effect, difference->cause, NULL);
  g_autofree char *title =
      /* Translators: a kind of difference, such as Spacing, and an element's name. */
      g_strdup_printf (_ ("%1$s: <%2$s>"), surd_difference_kind_get_title (difference->kind),
                       surd_node_get_local_name (difference->element));

  add_label (box, title, "kind");
  add_label (box, reason, "reason");
  return row;
}

static void
empty (SurdDifferenceList *self, const char *summary, const char *explanation)
{
  surd_list_box_remove_rows (self->rows);
  g_clear_pointer (&self->shown, g_array_unref);
  gtk_label_set_label (self->summary, summary);
  gtk_label_set_label (self->placeholder, explanation);
}

static void
fill (SurdDifferenceList *self, GArray *differences)
{
  guint count = differences->len;
  g_autofree char *summary =
      count > MAX_ROWS
          ? g_strdup_printf (
                ngettext ("First %1$d of %2$u Difference", "First %1$d of %2$u Differences", count),
                MAX_ROWS, count)
          : g_strdup_printf (ngettext ("%u Difference", "%u Differences", count), count);

  if (count > 0)
    empty (self, summary, "");
  else if (surd_comparer_has_one_profile (self->comparer))
    empty (self, _ ("Nothing to Compare"), _ ("Choose another profile for one of the two sides."));
  else
    empty (self, _ ("No Notable Differences"),
           _ ("This formula reads the same in both profiles. Fine spacing may still vary."));

  self->shown = g_array_ref (differences);
  for (guint i = 0; i < MIN (count, MAX_ROWS); i++)
    gtk_list_box_append (self->rows, make_row (&g_array_index (differences, SurdDifference, i)));
}

/* Of an element's several rows, the one that is selected stays so. */
static void
follow_selection (SurdDifferenceList *self)
{
  const SurdNode *node = surd_buffer_get_selected_node (surd_comparer_get_buffer (self->comparer));
  GtkListBoxRow *selected = gtk_list_box_get_selected_row (self->rows);
  GtkListBoxRow *found = NULL;

  for (guint i = 0; i < MIN (self->shown->len, MAX_ROWS); i++)
    {
      GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->rows, (int) i);

      if (g_array_index (self->shown, SurdDifference, i).element == node &&
          (found == NULL || row == selected))
        found = row;
    }
  gtk_list_box_select_row (self->rows, found);
}

/* While typing goes on the last rows stay, so that the list does not flicker. */
static void
update (SurdDifferenceList *self)
{
  GArray *differences = ask (self);

  if (surd_comparer_get_current_formula (self->comparer) < 0)
    empty (self, _ ("Nothing to Compare"), _ ("There is no formula."));
  if (differences == NULL)
    return;

  if (differences != self->shown)
    fill (self, differences);
  follow_selection (self);
}

static void
on_row_activated (SurdDifferenceList *self, GtkListBoxRow *row)
{
  if (self->shown != NULL && ask (self) == self->shown)
    surd_buffer_select_node (
        surd_comparer_get_buffer (self->comparer),
        g_array_index (self->shown, SurdDifference, gtk_list_box_row_get_index (row)).element);
}

static void
drop_comparer (SurdDifferenceList *self)
{
  if (self->comparer != NULL)
    {
      g_signal_handlers_disconnect_by_data (self->comparer, self);
      g_signal_handlers_disconnect_by_data (surd_comparer_get_buffer (self->comparer), self);
    }
  g_clear_object (&self->comparer);
  g_clear_pointer (&self->shown, g_array_unref);
}

static void
surd_difference_list_dispose (GObject *object)
{
  drop_comparer (SURD_DIFFERENCE_LIST (object));

  G_OBJECT_CLASS (surd_difference_list_parent_class)->dispose (object);
}

static void
surd_difference_list_class_init (SurdDifferenceListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_difference_list_dispose;

  gtk_widget_class_set_css_name (widget_class, "differencelist");
  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/compare/surd-difference-list.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdDifferenceList, summary);
  gtk_widget_class_bind_template_child (widget_class, SurdDifferenceList, placeholder);
  gtk_widget_class_bind_template_child (widget_class, SurdDifferenceList, rows);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
}

static void
surd_difference_list_init (SurdDifferenceList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_difference_list_set_comparer (SurdDifferenceList *self, SurdComparer *comparer)
{
  drop_comparer (self);
  empty (self, _ ("Comparing…"), "");
  if (comparer == NULL)
    return;

  self->comparer = g_object_ref (comparer);
  g_signal_connect_swapped (comparer, "compared", G_CALLBACK (update), self);
  g_signal_connect_swapped (surd_comparer_get_buffer (comparer), "selection-changed",
                            G_CALLBACK (update), self);
  update (self);
}
