#include "app/window/surd-preview-pane.h"

#include <glib/gi18n.h>

#include "app/compare/surd-compare-view.h"
#include "app/model/surd-settings.h"
#include "app/preview/surd-font-choices.h"
#include "app/preview/surd-legend-bar.h"
#include "app/preview/surd-overlay-button.h"
#include "app/widgets/surd-folding-row.h"
#include "app/widgets/surd-labels.h"
#include "app/widgets/surd-narrowing.h"

struct _SurdPreviewPane
{
  AdwBin parent_instance;

  GtkLabel *advice_label;
  GtkWidget *empty_page;
  SurdCompareView *compare_view;
  GtkWidget *preview_bar;
  GtkDropDown *font_chooser;
  GtkDropDown *size_chooser;
  GtkInscription *zoom_label;

  SurdPreview *preview;
  SurdRendering *rendering;
};

G_DEFINE_FINAL_TYPE (SurdPreviewPane, surd_preview_pane, ADW_TYPE_BIN)

static void
show_zoom (SurdPreviewPane *self)
{
  g_autofree char *text =
      g_strdup_printf (_ ("%.0f%%"), 100 * surd_preview_get_zoom (self->preview));

  gtk_inscription_set_text (self->zoom_label, text);
}

static void
zoom_in (SurdPreviewPane *self)
{
  surd_preview_zoom_in (self->preview);
}

static void
zoom_out (SurdPreviewPane *self)
{
  surd_preview_zoom_out (self->preview);
}

static void
zoom_to_fit (SurdPreviewPane *self)
{
  surd_preview_zoom_to_fit (self->preview);
}

static void
show_advice (SurdPreviewPane *self)
{
  SurdFont *font = surd_rendering_get_font (self->rendering);
  g_autofree char *advice =
      font != NULL ? surd_font_get_advice (font)
                   : g_strdup (_ ("No font is installed. Install the package fonts-lmodern."));

  surd_label_set_or_hide (self->advice_label, advice);
}

static void
on_rendering_changed (SurdPreviewPane *self, gboolean by_edit)
{
  guint n_formulas = surd_rendering_get_n_formulas (self->rendering);
  gboolean is_empty = n_formulas == 0;

  if (n_formulas == 1)
    {
      const SurdBox *formula = surd_rendering_get_formula (self->rendering, 0);

      is_empty =
          surd_box_get_n_children (formula) == 0 && surd_box_get_placeholder (formula) == NULL;
    }
  gtk_widget_set_visible (self->empty_page,
                          is_empty && !g_settings_get_boolean (surd_settings_get (), "compare"));
  adw_status_page_set_title (ADW_STATUS_PAGE (self->empty_page),
                             n_formulas == 0 ? _ ("No MathML Found") : _ ("Nothing to Draw"));

  if (!by_edit)
    show_advice (self);
}

static void
on_compare_toggled (SurdPreviewPane *self)
{
  on_rendering_changed (self, FALSE);
}

static gboolean
surd_preview_pane_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (SURD_PREVIEW_PANE (widget)->preview));
}

static void
surd_preview_pane_dispose (GObject *object)
{
  g_clear_object (&SURD_PREVIEW_PANE (object)->rendering);

  G_OBJECT_CLASS (surd_preview_pane_parent_class)->dispose (object);
}

static void
surd_preview_pane_class_init (SurdPreviewPaneClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_preview_pane_dispose;
  widget_class->grab_focus = surd_preview_pane_grab_focus;

  g_type_ensure (SURD_TYPE_LEGEND_BAR);
  g_type_ensure (SURD_TYPE_OVERLAY_BUTTON);
  g_type_ensure (SURD_TYPE_COMPARE_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-preview-pane.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, advice_label);
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, empty_page);
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, compare_view);
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, preview_bar);
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, font_chooser);
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, size_chooser);
  gtk_widget_class_bind_template_child (widget_class, SurdPreviewPane, zoom_label);
  gtk_widget_class_bind_template_callback (widget_class, zoom_in);
  gtk_widget_class_bind_template_callback (widget_class, zoom_out);
  gtk_widget_class_bind_template_callback (widget_class, zoom_to_fit);
}

static void
surd_preview_pane_init (SurdPreviewPane *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  self->preview = surd_compare_view_get_preview (self->compare_view);
  g_signal_connect_swapped (self->preview, "notify::zoom", G_CALLBACK (show_zoom), self);
  surd_make_row_fold (self->preview_bar);
  surd_let_drop_down_narrow (self->font_chooser);
  surd_offer_math_families (GTK_WIDGET (self->font_chooser));
  surd_offer_font_sizes (GTK_WIDGET (self->size_chooser));
  show_zoom (self);
  g_settings_bind (surd_settings_get (), "flash-boxes", self->preview, "flash-boxes",
                   G_SETTINGS_BIND_GET);
}

void
surd_preview_pane_set_rendering (SurdPreviewPane *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);
  surd_compare_view_set_rendering (self->compare_view, rendering);

  g_signal_connect_object (rendering, "changed", G_CALLBACK (on_rendering_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_settings_get (), "changed::compare",
                           G_CALLBACK (on_compare_toggled), self, G_CONNECT_SWAPPED);
  on_rendering_changed (self, FALSE);
}

SurdPreview *
surd_preview_pane_get_preview (SurdPreviewPane *self)
{
  return self->preview;
}
