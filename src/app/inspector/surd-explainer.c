#include "app/inspector/surd-explainer.h"

#include "app/model/surd-settings.h"

#define TYPING_PAUSE 150 /* in milliseconds */

struct _SurdExplainer
{
  GObject parent_instance;

  SurdRendering *rendering;
  GtkWidget *view; /* the owner */
  SurdExplanation *explanation;
  guint source;
};

G_DEFINE_FINAL_TYPE (SurdExplainer, surd_explainer, G_TYPE_OBJECT)

static guint explained_signal;
static guint outdated_signal;

static gboolean
explain (gpointer data)
{
  SurdExplainer *self = data;
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);

  self->source = 0;
  if (box != NULL)
    self->explanation = surd_rendering_explain (self->rendering, box);
  g_signal_emit (self, explained_signal, 0);
  return G_SOURCE_REMOVE;
}

static void
drop (SurdExplainer *self)
{
  if (self->explanation != NULL)
    g_signal_emit (self, outdated_signal, 0);
  g_clear_pointer (&self->explanation, surd_explanation_free);
  g_clear_handle_id (&self->source, g_source_remove);
}

static void
catch_up (SurdExplainer *self, gboolean is_edit)
{
  drop (self);
  if (gtk_widget_get_mapped (self->view))
    self->source =
        is_edit ? g_timeout_add (TYPING_PAUSE, explain, self) : g_idle_add (explain, self);
}

/* An edit also moves the cursor, which must not cut the pause short. */
static void
catch_up_soon (SurdExplainer *self)
{
  if (self->source == 0)
    catch_up (self, FALSE);
}

static void
surd_explainer_dispose (GObject *object)
{
  SurdExplainer *self = SURD_EXPLAINER (object);

  drop (self);
  g_clear_object (&self->rendering);

  G_OBJECT_CLASS (surd_explainer_parent_class)->dispose (object);
}

static void
surd_explainer_class_init (SurdExplainerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_explainer_dispose;

  explained_signal = g_signal_new ("explained", SURD_TYPE_EXPLAINER, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 0);
  outdated_signal = g_signal_new ("outdated", SURD_TYPE_EXPLAINER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
surd_explainer_init (SurdExplainer *self)
{
}

SurdExplainer *
surd_explainer_new (SurdRendering *rendering, GtkWidget *view)
{
  SurdExplainer *self = g_object_new (SURD_TYPE_EXPLAINER, NULL);
  GCallback soon = G_CALLBACK (catch_up_soon);

  self->rendering = g_object_ref (rendering);
  self->view = view;
  g_signal_connect_object (rendering, "changed", G_CALLBACK (catch_up), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_rendering_get_buffer (rendering), "selection-changed", soon, self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_settings_get (), "changed::unit", soon, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "map", soon, self, G_CONNECT_SWAPPED);
  g_signal_connect_object (view, "unmap", G_CALLBACK (drop), self, G_CONNECT_SWAPPED);
  catch_up_soon (self);
  return self;
}

const SurdExplanation *
surd_explainer_get_explanation (SurdExplainer *self)
{
  return self->explanation;
}
