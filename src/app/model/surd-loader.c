#include "app/model/surd-loader.h"

#include <glib/gi18n.h>

#include "app/model/surd-file-names.h"
#include "convert/surd-long-lines.h"
#include "document/surd-lines.h"

#define READ_SIZE ((gsize) 256 * 1024)
#define FILL_SIZE ((gsize) 32 * 1024)
#define FILL_TIME (8 * G_TIME_SPAN_MILLISECOND)

/* After drawing, but before another tab's text view measures its lines, which can take minutes. */
#define FILL_PRIORITY (GTK_TEXT_VIEW_PRIORITY_VALIDATE - 1)

struct _SurdLoader
{
  GObject parent_instance;

  GFile *file;
  GCancellable *cancellable;

  /* The thread's, while it runs. */
  SurdEncoding encoding;
  char *etag;
  char *text;
  gsize length;
  SurdDocument *document;
  gboolean breaks_lines;
  gboolean is_changed;
  gboolean allows_long_line;
  gboolean allows_excess;

  SurdBuffer *buffer;
  gsize n_filled;
};

G_DEFINE_FINAL_TYPE (SurdLoader, surd_loader, G_TYPE_OBJECT)
G_DEFINE_QUARK (surd_loader_error, surd_loader_error)

static void
surd_loader_finalize (GObject *object)
{
  SurdLoader *self = SURD_LOADER (object);

  g_clear_object (&self->file);
  g_clear_object (&self->cancellable);
  g_clear_pointer (&self->etag, g_free);
  g_clear_pointer (&self->text, g_free);
  g_clear_pointer (&self->document, surd_document_free);

  G_OBJECT_CLASS (surd_loader_parent_class)->finalize (object);
}

static void
surd_loader_class_init (SurdLoaderClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_loader_finalize;
}

static void
surd_loader_init (SurdLoader *self)
{
  self->cancellable = g_cancellable_new ();
}

SurdLoader *
surd_loader_new (GFile *file)
{
  SurdLoader *self = g_object_new (SURD_TYPE_LOADER, NULL);

  self->file = g_object_ref (file);
  return self;
}

/* Stops just past the limit, so that a file with no end is refused like any that is too large. */
static GBytes *
read_file (GFile *file, GCancellable *cancellable, GError **error)
{
  g_autoptr (GFileInputStream) stream = g_file_read (file, cancellable, error);
  g_autoptr (GByteArray) contents = g_byte_array_new ();

  if (stream == NULL)
    return NULL;

  while (contents->len <= SURD_MAX_FILE_SIZE)
    {
      g_autoptr (GBytes) part =
          g_input_stream_read_bytes (G_INPUT_STREAM (stream), READ_SIZE, cancellable, error);

      if (part == NULL)
        return NULL;
      if (g_bytes_get_size (part) == 0)
        break;
      g_byte_array_append (contents, g_bytes_get_data (part, NULL), g_bytes_get_size (part));
    }
  return g_byte_array_free_to_bytes (g_steal_pointer (&contents));
}

static gboolean
read_text (SurdLoader *self, GError **error)
{
  g_autoptr (GBytes) bytes = NULL;

  if (self->text != NULL)
    return TRUE;

  /* GIO would fetch a link that is dropped from a browser. */
  if (g_file_has_uri_scheme (self->file, "http") || g_file_has_uri_scheme (self->file, "https"))
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                           _ ("Surd does not use the network. Save the page as a file first."));
      return FALSE;
    }

  self->etag = surd_query_etag (self->file);
  bytes = read_file (self->file, self->cancellable, error);
  if (bytes != NULL)
    self->text = surd_decode (bytes, &self->encoding, error);
  return self->text != NULL;
}

static gboolean
check_lines (SurdLoader *self, GError **error)
{
  if (self->allows_long_line)
    return TRUE;

  if (self->breaks_lines)
    {
      g_autofree char *whole = self->text;

      self->text = surd_break_long_lines (whole, surd_find_line_end (whole));
      self->is_changed = !g_str_equal (self->text, whole);
    }

  self->allows_long_line = !surd_has_long_line (self->text);
  if (!self->allows_long_line && self->breaks_lines)
    g_set_error_literal (error, SURD_LOADER_ERROR, SURD_LOADER_ERROR_UNBREAKABLE_LINE,
                         _ ("A very long line cannot be broken without changing its text. It may "
                            "make the window stop responding."));
  else if (!self->allows_long_line)
    g_set_error_literal (error, SURD_LOADER_ERROR, SURD_LOADER_ERROR_LONG_LINE,
                         _ ("The file has a very long line."));
  return self->allows_long_line;
}

static gboolean
parse (SurdLoader *self, GError **error)
{
  if (self->document == NULL)
    {
      self->length = strlen (self->text);
      self->document = surd_document_new (self->text, self->length);

      /* The first call lists them, which walks the whole tree. */
      surd_document_get_n_formulas (self->document);
    }

  for (guint i = 0; i < surd_document_get_n_faults (self->document) && !self->allows_excess; i++)
    {
      const SurdFault *fault = surd_document_get_fault (self->document, i);

      if (fault->kind == SURD_FAULT_OVER_LIMIT)
        {
          g_set_error_literal (error, SURD_LOADER_ERROR, SURD_LOADER_ERROR_OVER_LIMIT,
                               fault->message);
          return FALSE;
        }
    }
  return TRUE;
}

static void
prepare_in_thread (GTask *task, gpointer loader, gpointer task_data, GCancellable *cancellable)
{
  GError *error = NULL;

  if (read_text (loader, &error) && check_lines (loader, &error) &&
      !g_cancellable_set_error_if_cancelled (cancellable, &error) && parse (loader, &error))
    g_task_return_boolean (task, TRUE);
  else
    g_task_return_error (task, error);
}

/* In a file that is one formula after a prolog, the inspector has something to show at once. */
static void
enter_lone_formula (SurdBuffer *buffer)
{
  const SurdNode *root = surd_document_get_root (surd_buffer_get_document (buffer));

  if (root->n_children == 1 && root->children[0]->element == SURD_ELEMENT_MATH &&
      !surd_document_is_html (surd_buffer_get_document (buffer)))
    surd_buffer_place_cursor (buffer, surd_node_get_range (root->children[0]).start);
}

/* What came out of a package must never be saved over it. */
static SurdModel *
make_model (SurdLoader *self, SurdBuffer *buffer)
{
  g_autofree char *own_name = surd_file_dup_name (self->file);
  g_autofree char *name = surd_replace_extension (own_name, ".mml");

  surd_buffer_finish_filling (buffer, g_steal_pointer (&self->document));
  enter_lone_formula (buffer);
  if (!self->encoding.unpacked)
    {
      SurdModel *model = surd_model_new_for_file (buffer, self->file, &self->encoding, self->etag);

      gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (buffer), self->is_changed);
      return model;
    }

  return surd_model_new_unsaved (buffer, name);
}

/* In whole lines: adding to a line copies it, and a split CRLF would count as two line ends. */
static gboolean
fill_buffer (gpointer task)
{
  SurdLoader *self = g_task_get_source_object (task);
  gint64 deadline = g_get_monotonic_time () + FILL_TIME;
  g_autoptr (SurdBuffer) buffer = NULL;

  while (self->n_filled < self->length && !g_cancellable_is_cancelled (self->cancellable))
    {
      gsize end = MIN (self->n_filled + FILL_SIZE, self->length);

      if (g_get_monotonic_time () > deadline)
        return G_SOURCE_CONTINUE;

      end += strcspn (self->text + end, "\r\n");
      end += self->text[end] == '\r';
      end += self->text[end] == '\n';
      surd_buffer_fill (self->buffer, self->text + self->n_filled, end - self->n_filled);
      self->n_filled = end;
    }

  buffer = g_steal_pointer (&self->buffer);
  if (!g_task_return_error_if_cancelled (task))
    g_task_return_pointer (task, make_model (self, buffer), g_object_unref);
  return G_SOURCE_REMOVE;
}

static void
on_prepared (GObject *loader, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GTask) task = user_data;
  GError *error = NULL;

  if (!g_task_propagate_boolean (G_TASK (result), &error))
    {
      g_task_return_error (task, error);
      return;
    }

  SURD_LOADER (loader)->buffer = surd_buffer_new_unfilled ();
  g_idle_add_full (FILL_PRIORITY, fill_buffer, g_steal_pointer (&task), g_object_unref);
}

void
surd_loader_load_async (SurdLoader *self, GAsyncReadyCallback callback, gpointer user_data)
{
  GTask *task = g_task_new (self, self->cancellable, callback, user_data);
  g_autoptr (GTask) preparation = g_task_new (self, self->cancellable, on_prepared, task);

  g_task_run_in_thread (preparation, prepare_in_thread);
}

SurdModel *
surd_loader_load_finish (SurdLoader *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}

void
surd_loader_cancel (SurdLoader *self)
{
  g_cancellable_cancel (self->cancellable);
}

void
surd_loader_insist (SurdLoader *self)
{
  self->allows_excess = self->allows_long_line;
  self->allows_long_line = TRUE;
}

void
surd_loader_break_lines (SurdLoader *self)
{
  self->breaks_lines = TRUE;
}

double
surd_loader_get_progress (SurdLoader *self)
{
  return self->n_filled > 0 ? (double) self->n_filled / (double) self->length : -1;
}

const char *
surd_loader_get_remark (SurdLoader *self)
{
  return self->encoding.remark;
}
