#include "app/inspector/surd-what-if-banner.h"

#include <glib/gi18n.h>

struct _SurdWhatIfBanner
{
  AdwBin parent_instance;

  GtkLabel *message;
  GtkWidget *reset_button;
};

G_DEFINE_FINAL_TYPE (SurdWhatIfBanner, surd_what_if_banner, ADW_TYPE_BIN)

static void
update (SurdWhatIfBanner *self, gboolean is_edit, SurdRendering *rendering)
{
  guint n_changed = surd_rendering_count_changed_constants (rendering);
  g_autofree char *message = NULL;

  if (is_edit)
    return;
  message = g_strdup_printf (ngettext ("What if: %u constant differs from the font’s",
                                       "What if: %u constants differ from the font’s", n_changed),
                             n_changed);
  gtk_label_set_label (self->message, message);
  gtk_widget_set_visible (GTK_WIDGET (self), n_changed > 0);
}

static void
surd_what_if_banner_class_init (SurdWhatIfBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_css_name (widget_class, "whatifbanner");
  gtk_widget_class_set_template_from_resource (
      widget_class, "/io/github/surd/Surd/inspector/surd-what-if-banner.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdWhatIfBanner, message);
  gtk_widget_class_bind_template_child (widget_class, SurdWhatIfBanner, reset_button);
}

static void
surd_what_if_banner_init (SurdWhatIfBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_what_if_banner_set_rendering (SurdWhatIfBanner *self, SurdRendering *rendering)
{
  g_signal_connect_object (rendering, "changed", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (self->reset_button, "clicked",
                           G_CALLBACK (surd_rendering_reset_constants), rendering,
                           G_CONNECT_SWAPPED);
  update (self, FALSE, rendering);
}
