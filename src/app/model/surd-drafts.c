#include "app/model/surd-drafts.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "document/surd-store.h"

/* In milliseconds: a draft is taken after this pause in typing, or this long after the first change
 * that it lacks. */
#define PAUSE 500
#define LONGEST_WAIT 3000

#define SUFFIX ".draft"

struct _SurdDraftKeeper
{
  GObject parent_instance;

  /* The main thread's. */
  SurdSnapshotFunc take;
  gpointer document;
  guint timer;
  gint64 deadline; /* in milliseconds of monotonic time */
  gboolean has_draft;
  GError *error;

  /* Under the mutex. A slow disk makes a later order replace an earlier, so that none pile up. */
  gboolean is_queued;
  SurdSnapshot *order; /* NULL to remove the draft */

  /* The writer's. */
  char *path; /* NULL while there is no draft */
  int lock;
};

G_DEFINE_FINAL_TYPE (SurdDraftKeeper, surd_draft_keeper, G_TYPE_OBJECT)

static guint error_changed_signal;
static GList *scheduled; /* the keepers that have a timer */

static GThreadPool *writer; /* of one thread, so that orders are carried out in turn */
static GMutex mutex;
static GCond order_done;
static guint n_orders;

static char *
dup_folder (void)
{
  return g_build_filename (g_get_user_state_dir (), "surd", "drafts", NULL);
}

/* The draft itself cannot carry the lock, since each write replaces it. */
static char *
dup_lock_path (const char *path)
{
  return g_strconcat (path, ".lock", NULL);
}

/* Fails with G_IO_ERROR_WOULD_BLOCK if another has it. A file system without locks is no reason to
 * go without drafts. */
static gboolean
acquire (SurdDraftKeeper *self, const char *path, GError **error)
{
  g_autofree char *lock_path = dup_lock_path (path);
  int lock = open (lock_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);

  if (lock < 0 || (flock (lock, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK))
    {
      int number = errno;

      g_set_error_literal (error, G_IO_ERROR, g_io_error_from_errno (number), g_strerror (number));
      if (lock >= 0)
        close (lock);
      return FALSE;
    }

  self->path = g_strdup (path);
  self->lock = lock;
  return TRUE;
}

static void
release (SurdDraftKeeper *self)
{
  g_autofree char *path = g_steal_pointer (&self->path);
  g_autofree char *lock_path = dup_lock_path (path);

  g_unlink (lock_path);
  close (self->lock);
}

static gboolean
write_draft (SurdDraftKeeper *self, const SurdSnapshot *snapshot, GError **error)
{
  g_autoptr (GBytes) bytes = surd_snapshot_serialize (snapshot);

  if (self->path == NULL)
    {
      g_autofree char *folder = dup_folder ();
      g_autofree char *path = g_strdup_printf ("%s/%" G_GINT64_FORMAT "-%08x" SUFFIX, folder,
                                               g_get_real_time (), g_random_int ());

      g_mkdir_with_parents (folder, 0700);
      if (!acquire (self, path, error))
        return FALSE;
    }
  return surd_store (self->path, bytes, SURD_STORE_PRIVATE, error);
}

static void
carry_out (gpointer task, gpointer user_data)
{
  SurdDraftKeeper *self = g_task_get_source_object (task);
  g_autoptr (SurdSnapshot) snapshot = NULL;
  GError *error = NULL;

  g_mutex_lock (&mutex);
  snapshot = g_steal_pointer (&self->order);
  self->is_queued = FALSE;
  g_mutex_unlock (&mutex);

  if (snapshot == NULL && self->path != NULL)
    {
      g_unlink (self->path);
      release (self);
    }
  if (snapshot == NULL || write_draft (self, snapshot, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
  g_object_unref (task);

  g_mutex_lock (&mutex);
  n_orders--;
  g_cond_signal (&order_done);
  g_mutex_unlock (&mutex);
}

static void
on_carried_out (GObject *object, GAsyncResult *result, gpointer user_data)
{
  SurdDraftKeeper *self = SURD_DRAFT_KEEPER (object);
  g_autoptr (GError) before = g_steal_pointer (&self->error);

  g_task_propagate_boolean (G_TASK (result), &self->error);
  if ((before == NULL) != (self->error == NULL))
    g_signal_emit (self, error_changed_signal, 0);
}

/* Takes @snapshot, which is NULL to remove the draft. */
static void
give_order (SurdDraftKeeper *self, SurdSnapshot *snapshot)
{
  self->has_draft = snapshot != NULL;

  g_mutex_lock (&mutex);
  g_clear_pointer (&self->order, surd_snapshot_free);
  self->order = snapshot;
  if (!self->is_queued)
    {
      self->is_queued = TRUE;
      n_orders++;
      g_thread_pool_push (writer, g_task_new (self, NULL, on_carried_out, NULL), NULL);
    }
  g_mutex_unlock (&mutex);
}

static void
stop_timer (SurdDraftKeeper *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  scheduled = g_list_remove (scheduled, self);
}

static gboolean
take_draft (gpointer keeper)
{
  SurdDraftKeeper *self = keeper;

  stop_timer (self);
  give_order (self, self->take (self->document));
  return G_SOURCE_REMOVE;
}

static void
surd_draft_keeper_finalize (GObject *object)
{
  SurdDraftKeeper *self = SURD_DRAFT_KEEPER (object);

  g_assert (self->timer == 0);
  if (self->path != NULL)
    release (self);
  g_clear_error (&self->error);

  G_OBJECT_CLASS (surd_draft_keeper_parent_class)->finalize (object);
}

static void
surd_draft_keeper_class_init (SurdDraftKeeperClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_draft_keeper_finalize;

  error_changed_signal = g_signal_new ("error-changed", SURD_TYPE_DRAFT_KEEPER, G_SIGNAL_RUN_LAST,
                                       0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  writer = g_thread_pool_new (carry_out, NULL, 1, FALSE, NULL);
}

static void
surd_draft_keeper_init (SurdDraftKeeper *self)
{
}

SurdDraftKeeper *
surd_draft_keeper_new (void)
{
  return g_object_new (SURD_TYPE_DRAFT_KEEPER, NULL);
}

void
surd_draft_keeper_schedule (SurdDraftKeeper *self, SurdSnapshotFunc take, gpointer document)
{
  gint64 now = g_get_monotonic_time () / G_TIME_SPAN_MILLISECOND;

  if (self->timer == 0)
    self->deadline = now + LONGEST_WAIT;
  stop_timer (self);

  self->take = take;
  self->document = document;
  self->timer = g_timeout_add (CLAMP (self->deadline - now, 0, PAUSE), take_draft, self);
  scheduled = g_list_prepend (scheduled, self);
}

void
surd_draft_keeper_clear (SurdDraftKeeper *self)
{
  stop_timer (self);
  if (self->has_draft)
    give_order (self, NULL);
}

const GError *
surd_draft_keeper_get_error (SurdDraftKeeper *self)
{
  return self->error;
}

void
surd_drafts_flush (void)
{
  while (scheduled != NULL)
    take_draft (scheduled->data);

  g_mutex_lock (&mutex);
  while (n_orders > 0)
    g_cond_wait (&order_done, &mutex);
  g_mutex_unlock (&mutex);
}

static int
compare_paths (gconstpointer a, gconstpointer b)
{
  return strcmp (*(const char *const *) a, *(const char *const *) b);
}

static GStrv
list_files (const char *prefix, const char *suffix)
{
  g_autofree char *folder = dup_folder ();
  g_autoptr (GDir) entries = g_dir_open (folder, 0, NULL);
  GPtrArray *paths = g_ptr_array_new ();
  const char *name;

  while (entries != NULL && (name = g_dir_read_name (entries)) != NULL)
    if (g_str_has_prefix (name, prefix) && g_str_has_suffix (name, suffix))
      g_ptr_array_add (paths, g_build_filename (folder, name, NULL));

  g_ptr_array_sort (paths, compare_paths);
  g_ptr_array_add (paths, NULL);
  return (GStrv) g_ptr_array_free (paths, FALSE);
}

GStrv
surd_drafts_list (void)
{
  return list_files ("", SUFFIX);
}

/* What a kill in the middle of surd_store() left beside the draft. */
static void
remove_partial_writes (const char *path)
{
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *prefix = g_strconcat (".", name, ".", NULL);
  g_auto (GStrv) paths = list_files (prefix, "");

  for (guint i = 0; paths[i] != NULL; i++)
    g_unlink (paths[i]);
}

SurdDraftKeeper *
surd_drafts_claim (const char *path, SurdSnapshot **snapshot, GError **error)
{
  g_autoptr (SurdDraftKeeper) self = surd_draft_keeper_new ();
  g_autoptr (GError) failure = NULL;
  g_autofree char *draft = NULL;
  gsize length;

  if (!acquire (self, path, &failure) || !g_file_get_contents (path, &draft, &length, &failure))
    {
      /* Its keeper has it, or has removed it since it was listed. */
      if (!g_error_matches (failure, G_IO_ERROR, G_IO_ERROR_WOULD_BLOCK) &&
          !g_error_matches (failure, G_FILE_ERROR, G_FILE_ERROR_NOENT))
        g_propagate_error (error, g_steal_pointer (&failure));
      return NULL;
    }

  *snapshot = surd_snapshot_parse (draft, length, error);
  if (*snapshot == NULL)
    return NULL;

  remove_partial_writes (path);
  self->has_draft = TRUE;
  return g_steal_pointer (&self);
}
