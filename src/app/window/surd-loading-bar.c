#include "app/window/surd-loading-bar.h"

#include <glib/gi18n.h>

#define TICK_MS 100
#define QUIET_TICKS 3

struct _SurdLoadingBar
{
  AdwBin parent_instance;

  GtkRevealer *revealer;
  GtkLabel *label;
  GtkProgressBar *progress_bar;

  SurdLoader *loader;
  guint timer;
  guint n_ticks;
};

G_DEFINE_FINAL_TYPE (SurdLoadingBar, surd_loading_bar, ADW_TYPE_BIN)

static gboolean
on_tick (gpointer bar)
{
  SurdLoadingBar *self = bar;
  double progress = surd_loader_get_progress (self->loader);

  if (progress < 0)
    gtk_progress_bar_pulse (self->progress_bar);
  else
    gtk_progress_bar_set_fraction (self->progress_bar, progress);
  gtk_revealer_set_reveal_child (self->revealer, ++self->n_ticks >= QUIET_TICKS);
  return G_SOURCE_CONTINUE;
}

static void
forget_loader (SurdLoadingBar *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_object (&self->loader);
}

static void
surd_loading_bar_dispose (GObject *object)
{
  forget_loader (SURD_LOADING_BAR (object));

  G_OBJECT_CLASS (surd_loading_bar_parent_class)->dispose (object);
}

static void
surd_loading_bar_class_init (SurdLoadingBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_loading_bar_dispose;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-loading-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdLoadingBar, revealer);
  gtk_widget_class_bind_template_child (widget_class, SurdLoadingBar, label);
  gtk_widget_class_bind_template_child (widget_class, SurdLoadingBar, progress_bar);
}

static void
surd_loading_bar_init (SurdLoadingBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_loading_bar_start (SurdLoadingBar *self, SurdLoader *loader, const char *name)
{
  g_autofree char *text = g_strdup_printf (_ ("Opening “%s”…"), name);

  forget_loader (self);
  gtk_label_set_text (self->label, text);
  self->loader = g_object_ref (loader);
  self->n_ticks = 0;
  self->timer = g_timeout_add (TICK_MS, on_tick, self);
}

void
surd_loading_bar_stop (SurdLoadingBar *self)
{
  forget_loader (self);
  gtk_revealer_set_reveal_child (self->revealer, FALSE);
  gtk_progress_bar_set_fraction (self->progress_bar, 0);
}
