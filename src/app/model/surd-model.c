#include "app/model/surd-model.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"

struct _SurdModel
{
  GObject parent_instance;

  SurdBuffer *buffer;
  SurdRendering *rendering;
  GFile *file;
  SurdEncoding encoding;
  const char *draft_name; /* what it is called while it has no file */
};

G_DEFINE_FINAL_TYPE (SurdModel, surd_model, G_TYPE_OBJECT)

static guint state_changed_signal;

static void
emit_state_changed (SurdModel *self)
{
  g_signal_emit (self, state_changed_signal, 0);
}

static void
set_file (SurdModel *self, GFile *file)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);

  g_set_object (&self->file, file);
  surd_rendering_set_folder (self->rendering, folder != NULL ? g_file_peek_path (folder) : NULL);
}

static void
surd_model_dispose (GObject *object)
{
  SurdModel *self = SURD_MODEL (object);

  g_clear_object (&self->rendering);
  g_clear_object (&self->buffer);
  g_clear_object (&self->file);

  G_OBJECT_CLASS (surd_model_parent_class)->dispose (object);
}

static void
surd_model_class_init (SurdModelClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_model_dispose;

  state_changed_signal = g_signal_new ("state-changed", SURD_TYPE_MODEL, G_SIGNAL_RUN_LAST, 0, NULL,
                                       NULL, NULL, G_TYPE_NONE, 0);
}

static void
surd_model_init (SurdModel *self)
{
  self->encoding = SURD_ENCODING_UTF8;
}

void
surd_model_follow_settings (SurdModel *self, gboolean follow)
{
  static const char *const keys[] = { "profile", "font-family", "font-size" };

  for (guint i = 0; i < G_N_ELEMENTS (keys); i++)
    if (follow)
      g_settings_bind (surd_settings_get (), keys[i], self->rendering, keys[i],
                       G_SETTINGS_BIND_GET);
    else
      g_settings_unbind (self->rendering, keys[i]);
}

static SurdModel *
new_with_buffer (SurdBuffer *buffer)
{
  SurdModel *self = g_object_new (SURD_TYPE_MODEL, NULL);

  self->buffer = g_object_ref (buffer);
  self->rendering = surd_rendering_new (self->buffer);
  surd_model_follow_settings (self, TRUE);
  g_signal_connect_object (self->buffer, "modified-changed", G_CALLBACK (emit_state_changed), self,
                           G_CONNECT_SWAPPED);
  return self;
}

/* The cursor starts where @at_cursor first stands in @text. */
static SurdModel *
new_draft (const char *name, const char *text, const char *at_cursor)
{
  g_autoptr (SurdBuffer) buffer = surd_buffer_new (text);
  SurdModel *self = new_with_buffer (buffer);
  GtkTextIter cursor;

  self->draft_name = name;
  surd_buffer_get_iter_at_byte (self->buffer, &cursor, strstr (text, at_cursor) - text);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (self->buffer), &cursor);
  return self;
}

SurdModel *
surd_model_new (void)
{
  return new_draft (_ ("New Formula"),
                    "<math display=\"block\"\n  xmlns=\"" SURD_MATHML_NAMESPACE
                    "\">\n  \n</math>\n",
                    "\n</math>");
}

static SurdModel *
new_from_example (const char *name, const char *title, const char *at_cursor)
{
  g_autofree char *path = g_strdup_printf ("/io/github/surd/Surd/examples/%s.mml", name);
  g_autoptr (GBytes) text = g_resources_lookup_data (path, 0, NULL);

  return new_draft (title, g_bytes_get_data (text, NULL), at_cursor);
}

SurdModel *
surd_model_new_example (void)
{
  return new_from_example ("gaussian-integral", _ ("Example"), "</mi>\n      <mi>a</mi>");
}

SurdModel *
surd_model_new_lesson (const char *name, const char *title)
{
  return new_from_example (name, title, "id=\"lesson\"");
}

SurdModel *
surd_model_new_for_file (SurdBuffer *buffer, GFile *file, const SurdEncoding *encoding)
{
  SurdModel *self = new_with_buffer (buffer);

  self->encoding = *encoding;
  set_file (self, file);
  return self;
}

SurdModel *
surd_model_new_unsaved (SurdBuffer *buffer, const char *name)
{
  SurdModel *self = new_with_buffer (buffer);

  self->draft_name = g_intern_string (name);
  gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (buffer), TRUE);
  return self;
}

static guint32
get_revision (SurdModel *self)
{
  return surd_document_get_revision (surd_buffer_get_document (self->buffer));
}

static void
on_written (GObject *file, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GTask) task = user_data;
  SurdModel *self = g_task_get_source_object (task);
  guint32 saved_revision = GPOINTER_TO_UINT (g_task_get_task_data (task));
  GError *error = NULL;

  if (!g_file_replace_contents_finish (G_FILE (file), result, NULL, &error))
    {
      g_task_return_error (task, error);
      return;
    }

  /* What was typed while the file was being written is still unsaved. */
  gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (self->buffer),
                                saved_revision != get_revision (self));
  set_file (self, G_FILE (file));
  emit_state_changed (self);
  g_task_return_boolean (task, TRUE);
}

void
surd_model_save_async (SurdModel *self,
                       GFile *file,
                       GAsyncReadyCallback callback,
                       gpointer user_data)
{
  g_autoptr (GTask) task = g_task_new (self, NULL, callback, user_data);
  g_autoptr (GBytes) bytes = NULL;
  g_autofree char *text = NULL;
  GError *error = NULL;

  g_object_get (self->buffer, "text", &text, NULL);
  bytes = surd_encode (text, &self->encoding, &error);
  if (bytes == NULL)
    {
      g_task_return_error (task, error);
      return;
    }

  g_task_set_task_data (task, GUINT_TO_POINTER (get_revision (self)), NULL);
  g_file_replace_contents_bytes_async (file, bytes, NULL, FALSE, G_FILE_CREATE_NONE, NULL,
                                       on_written, g_steal_pointer (&task));
}

gboolean
surd_model_save_finish (SurdModel *self, GAsyncResult *result, GError **error)
{
  return g_task_propagate_boolean (G_TASK (result), error);
}

SurdBuffer *
surd_model_get_buffer (SurdModel *self)
{
  return self->buffer;
}

SurdRendering *
surd_model_get_rendering (SurdModel *self)
{
  return self->rendering;
}

GFile *
surd_model_get_file (SurdModel *self)
{
  return self->file;
}

char *
surd_model_dup_name (SurdModel *self)
{
  g_autofree char *basename = self->file != NULL ? g_file_get_basename (self->file) : NULL;

  return basename != NULL ? g_filename_display_name (basename) : g_strdup (self->draft_name);
}

gboolean
surd_model_is_modified (SurdModel *self)
{
  return gtk_text_buffer_get_modified (GTK_TEXT_BUFFER (self->buffer));
}
