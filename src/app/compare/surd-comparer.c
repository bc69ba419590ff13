#include "app/compare/surd-comparer.h"

#define TYPING_PAUSE 250 /* in milliseconds */

struct _SurdComparer
{
  GObject parent_instance;

  SurdRendering *one;
  SurdRendering *other;
  GHashTable *results; /* from a formula's index to its differences */
  GQueue wanted;       /* indices, the latest first */
  guint source;
};

G_DEFINE_FINAL_TYPE (SurdComparer, surd_comparer, G_TYPE_OBJECT)

static guint compared_signal;

/* One formula at a time, so that input and frames get in between. */
static gboolean
compare_next (gpointer data)
{
  SurdComparer *self = data;
  gboolean has_work = !g_queue_is_empty (&self->wanted);
  guint index = GPOINTER_TO_UINT (g_queue_pop_head (&self->wanted));

  self->source = 0;
  if (has_work && index < surd_rendering_get_n_formulas (self->one))
    g_hash_table_insert (
        self->results, GUINT_TO_POINTER (index),
        surd_find_differences (surd_buffer_get_document (surd_comparer_get_buffer (self)), index,
                               surd_rendering_get_layout (self->one),
                               surd_rendering_get_layout (self->other)));
  if (!g_queue_is_empty (&self->wanted))
    self->source = g_idle_add (compare_next, self);

  g_signal_emit (self, compared_signal, 0);
  return G_SOURCE_REMOVE;
}

static void
on_rendering_changed (SurdComparer *self, gboolean by_edit)
{
  g_hash_table_remove_all (self->results);
  g_queue_clear (&self->wanted);
  g_clear_handle_id (&self->source, g_source_remove);
  self->source = g_timeout_add (by_edit ? TYPING_PAUSE : 0, compare_next, self);
}

static void
surd_comparer_dispose (GObject *object)
{
  SurdComparer *self = SURD_COMPARER (object);

  g_clear_handle_id (&self->source, g_source_remove);
  g_queue_clear (&self->wanted);
  g_clear_pointer (&self->results, g_hash_table_unref);
  g_clear_object (&self->one);
  g_clear_object (&self->other);

  G_OBJECT_CLASS (surd_comparer_parent_class)->dispose (object);
}

static void
surd_comparer_class_init (SurdComparerClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_comparer_dispose;

  compared_signal = g_signal_new ("compared", SURD_TYPE_COMPARER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
surd_comparer_init (SurdComparer *self)
{
  self->results = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);
}

SurdComparer *
surd_comparer_new (SurdRendering *one, SurdRendering *other)
{
  SurdComparer *self = g_object_new (SURD_TYPE_COMPARER, NULL);

  self->one = g_object_ref (one);
  self->other = g_object_ref (other);
  g_signal_connect_object (one, "changed", G_CALLBACK (on_rendering_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (other, "changed", G_CALLBACK (on_rendering_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

SurdBuffer *
surd_comparer_get_buffer (SurdComparer *self)
{
  return surd_rendering_get_buffer (self->one);
}

gboolean
surd_comparer_has_one_profile (SurdComparer *self)
{
  return surd_layout_get_options (surd_rendering_get_layout (self->one))->profile ==
         surd_layout_get_options (surd_rendering_get_layout (self->other))->profile;
}

int
surd_comparer_get_current_formula (SurdComparer *self)
{
  if (surd_rendering_get_n_formulas (self->one) == 0)
    return -1;
  return surd_buffer_get_current_formula (surd_comparer_get_buffer (self));
}

GArray *
surd_comparer_ask (SurdComparer *self, guint index)
{
  GArray *differences = g_hash_table_lookup (self->results, GUINT_TO_POINTER (index));

  if (differences != NULL)
    return differences;

  g_queue_remove (&self->wanted, GUINT_TO_POINTER (index));
  g_queue_push_head (&self->wanted, GUINT_TO_POINTER (index));
  if (self->source == 0)
    self->source = g_idle_add (compare_next, self);
  return NULL;
}
