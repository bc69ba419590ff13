#include "app/inspector/surd-explainer.h"

#include "app/model/surd-settings.h"

/* In milliseconds. The second is longer than a held key takes to repeat. */
#define TYPING_PAUSE 150
#define MOVING_PAUSE 50

struct _SurdExplainer
{
  GObject parent_instance;

  SurdRendering *rendering;
  GtkWidget *view; /* the owner */
  SurdExplanation *explanation;
  const SurdBox *box; /* that it explains */
  guint source;
  guint pause; /* that the source waits for */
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
  self->box = box;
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
catch_up_after (SurdExplainer *self, guint pause)
{
  drop (self);
  self->pause = pause;
  if (gtk_widget_get_mapped (self->view))
    self->source = g_timeout_add_full (G_PRIORITY_DEFAULT_IDLE, pause, explain, self, NULL);
}

static void
catch_up_soon (SurdExplainer *self)
{
  catch_up_after (self, 0);
}

static void
on_boxes_changed (SurdExplainer *self, gboolean is_edit)
{
  catch_up_after (self, is_edit ? TYPING_PAUSE : 0);
}

/* An edit also moves the cursor, which must not cut its pause short. */
static void
on_selection_changed (SurdExplainer *self)
{
  if (self->source != 0)
    catch_up_after (self, MAX (self->pause, MOVING_PAUSE));
  else if (self->explanation == NULL ||
           surd_rendering_get_selected_box (self->rendering) != self->box)
    catch_up_after (self, MOVING_PAUSE);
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
  g_signal_connect_object (rendering, "changed", G_CALLBACK (on_boxes_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_rendering_get_buffer (rendering), "selection-changed",
                           G_CALLBACK (on_selection_changed), self, G_CONNECT_SWAPPED);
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
