#include "app/model/surd-watch.h"

#include "document/surd-store.h"

/* In milliseconds. Some programs save by moving the file away and making another. */
#define SETTLING_TIME 200

struct _SurdWatch
{
  GObject parent_instance;

  GFile *file;
  char *etag;
  char *seen_etag; /* at the last look */
  SurdDiskState state;
  gboolean is_paused;

  GFileMonitor *monitor;
  GFileMonitor *target_monitor; /* that of a symbolic link is silent about its target */
  guint timer;
  GCancellable *look;
};

G_DEFINE_FINAL_TYPE (SurdWatch, surd_watch, G_TYPE_OBJECT)

static guint changed_signal;

static void
report (SurdWatch *self, SurdDiskState state, const char *etag)
{
  gboolean is_news = state != self->state ||
                     (state == SURD_DISK_CHANGED && g_strcmp0 (etag, self->seen_etag) != 0);

  self->state = state;
  g_free (self->seen_etag);
  self->seen_etag = g_strdup (etag);
  if (is_news)
    g_signal_emit (self, changed_signal, 0);
}

/* The watch may be gone if the look was cancelled. */
static void
on_looked (GObject *file, GAsyncResult *result, gpointer watch)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GFileInfo) info = g_file_query_info_finish (G_FILE (file), result, &error);

  if (info != NULL)
    {
      const char *etag = g_file_info_get_attribute_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE);
      gboolean is_same = g_strcmp0 (etag, SURD_WATCH (watch)->etag) == 0;

      report (watch, is_same ? SURD_DISK_SAME : SURD_DISK_CHANGED, etag);
    }
  else if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_NOT_FOUND))
    {
      report (watch, SURD_DISK_DELETED, NULL);
    }
}

static void
stop_looking (SurdWatch *self)
{
  g_clear_handle_id (&self->timer, g_source_remove);
  g_cancellable_cancel (self->look);
  g_clear_object (&self->look);
}

static gboolean
look (gpointer watch)
{
  SurdWatch *self = watch;

  stop_looking (self);
  self->look = g_cancellable_new ();
  g_file_query_info_async (self->file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE,
                           G_PRIORITY_DEFAULT, self->look, on_looked, self);
  return G_SOURCE_REMOVE;
}

void
surd_watch_check (SurdWatch *self)
{
  if (self->file != NULL && !self->is_paused && self->timer == 0)
    self->timer = g_timeout_add (SETTLING_TIME, look, self);
}

static void
stop_monitor (GFileMonitor *monitor)
{
  g_file_monitor_cancel (monitor);
  g_object_unref (monitor);
}

static GFileMonitor *
start_monitor (SurdWatch *self, GFile *file)
{
  GFileMonitor *monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);

  if (monitor != NULL)
    g_signal_connect_object (monitor, "changed", G_CALLBACK (surd_watch_check), self,
                             G_CONNECT_SWAPPED);
  return monitor;
}

static void
forget_file (SurdWatch *self)
{
  stop_looking (self);
  g_clear_pointer (&self->monitor, stop_monitor);
  g_clear_pointer (&self->target_monitor, stop_monitor);
  g_clear_pointer (&self->etag, g_free);
  g_clear_pointer (&self->seen_etag, g_free);
  g_clear_object (&self->file);
}

static void
surd_watch_dispose (GObject *object)
{
  forget_file (SURD_WATCH (object));

  G_OBJECT_CLASS (surd_watch_parent_class)->dispose (object);
}

static void
surd_watch_class_init (SurdWatchClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_watch_dispose;

  changed_signal = g_signal_new ("changed", SURD_TYPE_WATCH, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                 G_TYPE_NONE, 0);
}

static void
surd_watch_init (SurdWatch *self)
{
}

SurdWatch *
surd_watch_new (void)
{
  return g_object_new (SURD_TYPE_WATCH, NULL);
}

void
surd_watch_set_version (SurdWatch *self, GFile *file, const char *etag)
{
  forget_file (self);
  self->file = g_object_ref (file);
  self->etag = g_strdup (etag);
  self->monitor = start_monitor (self, file);

  if (g_file_is_native (file))
    {
      g_autofree char *path = surd_follow_links (g_file_peek_path (file));
      g_autoptr (GFile) target = g_file_new_for_path (path);

      if (!g_file_equal (target, file))
        self->target_monitor = start_monitor (self, target);
    }

  report (self, SURD_DISK_SAME, etag);
  surd_watch_check (self);
}

const char *
surd_watch_get_etag (SurdWatch *self)
{
  return self->etag;
}

void
surd_watch_set_paused (SurdWatch *self, gboolean is_paused)
{
  self->is_paused = is_paused;
  stop_looking (self);
  surd_watch_check (self);
}

SurdDiskState
surd_watch_get_state (SurdWatch *self)
{
  return self->state;
}

char *
surd_query_etag (GFile *file)
{
  g_autoptr (GFileInfo) info =
      g_file_query_info (file, G_FILE_ATTRIBUTE_ETAG_VALUE, G_FILE_QUERY_INFO_NONE, NULL, NULL);

  return info != NULL ? g_file_info_get_attribute_as_string (info, G_FILE_ATTRIBUTE_ETAG_VALUE)
                      : NULL;
}
