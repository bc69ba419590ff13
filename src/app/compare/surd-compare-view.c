#include "app/compare/surd-compare-view.h"

#include <glib/gi18n.h>

#include "app/compare/surd-difference-list.h"
#include "app/model/surd-settings.h"
#include "app/preview/surd-marks.h"

#define SIDE_BY_SIDE_WIDTH 560 /* below it, one is above the other */

struct _SurdCompareView
{
  AdwBin parent_instance;

  GtkWidget *sides;
  GtkWidget *first_bar;
  GtkWidget *second_side;
  GtkDropDown *first_chooser;
  GtkDropDown *second_chooser;
  SurdPreview *preview;
  GtkScrolledWindow *second_scroller;
  SurdDifferenceList *list;

  SurdRendering *rendering;
  SurdComparer *comparer; /* NULL while there is one preview */
};

G_DEFINE_FINAL_TYPE (SurdCompareView, surd_compare_view, ADW_TYPE_BIN)

static void
mark_differences (SurdCompareView *self, cairo_t *cr, const SurdSheet *sheet)
{
  if (self->comparer == NULL)
    return;

  for (guint i = sheet->first; i < sheet->end; i++)
    {
      const GArray *differences = surd_comparer_ask (self->comparer, i);
      const SurdNode *last = NULL;

      for (guint j = 0; differences != NULL && j < differences->len; j++)
        {
          const SurdNode *element = g_array_index (differences, SurdDifference, j).element;
          const SurdBox *box =
              surd_layout_find_box (surd_rendering_get_layout (sheet->rendering), element);

          if (box != NULL && element != last)
            surd_mark_difference (cr, sheet, i, box);
          last = element;
        }
    }
}

static void
pass_on_activate (SurdPreview *preview)
{
  g_signal_emit_by_name (preview, "activate");
}

static void
pass_on_pointed (SurdPreview *preview, const SurdBox *box)
{
  g_signal_emit_by_name (preview, "pointed", box);
}

static void
start_comparing (SurdCompareView *self)
{
  g_autoptr (SurdRendering) rendering = surd_rendering_new_following (self->rendering);
  SurdPreview *second = g_object_new (SURD_TYPE_PREVIEW, NULL);

  g_settings_bind (surd_settings_get (), "compare-profile", rendering, "profile",
                   G_SETTINGS_BIND_GET);
  surd_preview_set_rendering (second, rendering);
  gtk_scrolled_window_set_child (self->second_scroller, GTK_WIDGET (second));
  surd_preview_set_follower (self->preview, second);
  g_signal_connect_swapped (second, "decorate", G_CALLBACK (mark_differences), self);
  g_signal_connect_swapped (second, "activate", G_CALLBACK (pass_on_activate), self->preview);
  g_signal_connect_swapped (second, "pointed", G_CALLBACK (pass_on_pointed), self->preview);

  self->comparer = surd_comparer_new (self->rendering, rendering);
  g_signal_connect_object (self->comparer, "compared", G_CALLBACK (gtk_widget_queue_draw), second,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->comparer, "compared", G_CALLBACK (gtk_widget_queue_draw),
                           self->preview, G_CONNECT_SWAPPED);
  surd_difference_list_set_comparer (self->list, self->comparer);
}

static void
stop_comparing (SurdCompareView *self)
{
  if (self->comparer == NULL)
    return;

  surd_difference_list_set_comparer (self->list, NULL);
  g_clear_object (&self->comparer);
  surd_preview_set_follower (self->preview, NULL);
  gtk_scrolled_window_set_child (self->second_scroller, NULL);
}

static void
follow_setting (SurdCompareView *self)
{
  gboolean compares = g_settings_get_boolean (surd_settings_get (), "compare");

  gtk_widget_set_visible (self->first_bar, compares);
  gtk_widget_set_visible (self->second_side, compares);
  gtk_widget_set_visible (GTK_WIDGET (self->list), compares);
  if (!compares || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    stop_comparing (self);
  else if (self->comparer == NULL)
    start_comparing (self);
}

/* The least size is that of the two stacked, which is what they fall back to. */
static void
measure_sides (GtkWidget *sides,
               GtkOrientation orientation,
               int for_size,
               int *minimum,
               int *natural,
               int *minimum_baseline,
               int *natural_baseline)
{
  GtkWidget *second = gtk_widget_get_last_child (sides);
  int first_size;
  int second_size = 0;

  gtk_widget_measure (gtk_widget_get_first_child (sides), orientation, -1, &first_size, NULL, NULL,
                      NULL);
  if (gtk_widget_get_visible (second))
    gtk_widget_measure (second, orientation, -1, &second_size, NULL, NULL, NULL);
  *minimum = *natural = MAX (first_size, second_size) *
                        (orientation == GTK_ORIENTATION_VERTICAL && second_size > 0 ? 2 : 1);
}

/* The two are of exactly one size, so that they scroll alike. */
static void
allocate_sides (GtkWidget *sides, int width, int height, int baseline)
{
  GtkWidget *second = gtk_widget_get_last_child (sides);
  GtkAllocation area = { 0, 0, width, height };

  if (gtk_widget_get_visible (second) && width >= SIDE_BY_SIDE_WIDTH)
    area.width /= 2;
  else if (gtk_widget_get_visible (second))
    area.height /= 2;
  gtk_widget_size_allocate (gtk_widget_get_first_child (sides), &area, -1);

  area.x = width - area.width;
  area.y = height - area.height;
  if (gtk_widget_get_visible (second))
    gtk_widget_size_allocate (second, &area, -1);
}

static void
set_up_chooser (GtkDropDown *chooser, const char *key)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);
  const char *names[SURD_N_PROFILES + 1] = { NULL };

  for (guint i = 0; i < SURD_N_PROFILES; i++)
    {
      gtk_string_list_append (titles, _ (surd_profile_get (i)->title));
      names[i] = surd_profile_get (i)->name;
    }
  gtk_drop_down_set_model (chooser, G_LIST_MODEL (titles));
  surd_settings_bind_choice (key, chooser, names);
}

static void
surd_compare_view_dispose (GObject *object)
{
  SurdCompareView *self = SURD_COMPARE_VIEW (object);

  g_signal_handlers_disconnect_by_data (surd_settings_get (), self);
  stop_comparing (self);
  g_clear_object (&self->rendering);

  G_OBJECT_CLASS (surd_compare_view_parent_class)->dispose (object);
}

static void
surd_compare_view_class_init (SurdCompareViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_compare_view_dispose;

  g_type_ensure (SURD_TYPE_DIFFERENCE_LIST);
  g_type_ensure (SURD_TYPE_PREVIEW);
  gtk_widget_class_set_css_name (widget_class, "compareview");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/compare/surd-compare-view.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, sides);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, first_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, second_side);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, first_chooser);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, second_chooser);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, preview);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, second_scroller);
  gtk_widget_class_bind_template_child (widget_class, SurdCompareView, list);
}

static void
surd_compare_view_init (SurdCompareView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  gtk_widget_set_layout_manager (self->sides,
                                 gtk_custom_layout_new (NULL, measure_sides, allocate_sides));
  set_up_chooser (self->first_chooser, "profile");
  set_up_chooser (self->second_chooser, "compare-profile");

  g_signal_connect_swapped (self->preview, "decorate", G_CALLBACK (mark_differences), self);
  g_signal_connect_swapped (surd_settings_get (), "changed::compare", G_CALLBACK (follow_setting),
                            self);
  g_signal_connect (self, "map", G_CALLBACK (follow_setting), NULL);
  g_signal_connect (self, "unmap", G_CALLBACK (stop_comparing), NULL);
  follow_setting (self);
}

void
surd_compare_view_set_rendering (SurdCompareView *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);
  surd_preview_set_rendering (self->preview, rendering);
}

SurdPreview *
surd_compare_view_get_preview (SurdCompareView *self)
{
  return self->preview;
}
