#include "app/model/surd-model.h"

#include <glib/gi18n.h>

#include "app/model/surd-comment.h"
#include "app/model/surd-file-names.h"
#include "app/model/surd-settings.h"
#include "app/model/surd-writer.h"

struct _SurdModel
{
  GObject parent_instance;

  SurdBuffer *buffer;
  SurdRendering *rendering;
  GFile *file;
  SurdEncoding encoding;
  const char *draft_name; /* what it is called while it has no file */
  SurdWatch *watch;
  SurdDraftKeeper *keeper;
  GQueue saves; /* of GTask; the first is under way */
};

typedef struct
{
  GFile *file;
  SurdSaveMode mode;
  guint32 revision; /* of the text that is written */
} Save;

G_DEFINE_FINAL_TYPE (SurdModel, surd_model, G_TYPE_OBJECT)

static guint state_changed_signal;

static SurdSnapshot *
take_snapshot (gpointer model)
{
  SurdModel *self = model;
  SurdSnapshot *snapshot = g_new0 (SurdSnapshot, 1);

  snapshot->text = surd_buffer_dup_text (self->buffer);
  snapshot->name = surd_model_dup_name (self);
  snapshot->uri = self->file != NULL ? g_file_get_uri (self->file) : NULL;
  snapshot->etag = g_strdup (surd_watch_get_etag (self->watch));
  snapshot->encoding = self->encoding;
  g_object_get (self->buffer, "cursor-position", &snapshot->cursor, NULL);
  return snapshot;
}

static void
update_draft (SurdModel *self)
{
  if (surd_model_is_modified (self))
    surd_draft_keeper_schedule (self->keeper, take_snapshot, self);
  else
    surd_draft_keeper_clear (self->keeper);
}

static void
emit_state_changed (SurdModel *self)
{
  update_draft (self);
  g_signal_emit (self, state_changed_signal, 0);
}

static void
on_disk_changed (SurdModel *self)
{
  if (surd_watch_get_state (self->watch) == SURD_DISK_DELETED)
    gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (self->buffer), TRUE);
}

static void
set_file (SurdModel *self, GFile *file, const char *etag)
{
  g_autoptr (GFile) folder = g_file_get_parent (file);

  g_set_object (&self->file, file);
  surd_watch_set_version (self->watch, file, etag);
  surd_rendering_set_folder (self->rendering, folder != NULL ? g_file_peek_path (folder) : NULL);
}

static void
surd_model_dispose (GObject *object)
{
  SurdModel *self = SURD_MODEL (object);

  if (self->keeper != NULL)
    surd_draft_keeper_clear (self->keeper);
  g_clear_object (&self->keeper);
  g_clear_object (&self->watch);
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
  self->keeper = surd_draft_keeper_new ();
  self->watch = surd_watch_new ();
  g_signal_connect_object (self->watch, "changed", G_CALLBACK (on_disk_changed), self,
                           G_CONNECT_SWAPPED);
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
  g_signal_connect_object (self->buffer, "edited", G_CALLBACK (update_draft), self,
                           G_CONNECT_SWAPPED);
  return self;
}

/* The cursor starts where @at_cursor first stands in @text. */
static SurdModel *
new_draft (const char *name, const char *text, const char *at_cursor)
{
  g_autoptr (SurdBuffer) buffer = surd_buffer_new (text);
  SurdModel *self = new_with_buffer (buffer);

  self->draft_name = name;
  surd_buffer_place_cursor (buffer, strstr (text, at_cursor) - text);
  return self;
}

SurdModel *
surd_model_new_named (const char *name)
{
  return new_draft (g_intern_string (name),
                    "<math display=\"block\"\n  xmlns=\"" SURD_MATHML_NAMESPACE
                    "\">\n  \n</math>\n",
                    "\n</math>");
}

SurdModel *
surd_model_new (void)
{
  return surd_model_new_named (_ ("New Formula"));
}

static SurdModel *
new_from_example (const char *name, const char *title, const char *comment, const char *at_cursor)
{
  g_autofree char *path = g_strdup_printf ("/io/github/surd/Surd/examples/%s.mml", name);
  g_autoptr (GBytes) markup = g_resources_lookup_data (path, 0, NULL);
  g_autofree char *heading = surd_comment_from_prose (
      comment, !g_settings_get_boolean (surd_settings_get (), "wrap-source"));
  g_autofree char *text = g_strconcat (heading, g_bytes_get_data (markup, NULL), NULL);

  return new_draft (title, text, at_cursor);
}

SurdModel *
surd_model_new_example (void)
{
  return new_from_example ("gaussian-integral", _ ("Example"),
                           _ ("The Gaussian integral.\nEdit or click it."),
                           "</mi>\n      <mi>a</mi>");
}

SurdModel *
surd_model_new_lesson (const char *name, const char *title, const char *comment)
{
  return new_from_example (name, title, comment, "id=\"lesson\"");
}

SurdModel *
surd_model_new_for_file (SurdBuffer *buffer,
                         GFile *file,
                         const SurdEncoding *encoding,
                         const char *etag)
{
  SurdModel *self = new_with_buffer (buffer);

  self->encoding = *encoding;
  set_file (self, file, etag);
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

SurdModel *
surd_model_new_from_draft (const char *path, GError **error)
{
  g_autoptr (SurdSnapshot) snapshot = NULL;
  g_autoptr (SurdDraftKeeper) keeper = surd_drafts_claim (path, &snapshot, error);
  g_autoptr (SurdBuffer) buffer = NULL;
  GtkTextIter cursor;
  SurdModel *self;

  if (keeper == NULL)
    return NULL;

  buffer = surd_buffer_new (snapshot->text);
  gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (buffer), TRUE);
  gtk_text_buffer_get_iter_at_offset (GTK_TEXT_BUFFER (buffer), &cursor, snapshot->cursor);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (buffer), &cursor);

  self = new_with_buffer (buffer);
  self->draft_name = g_intern_string (snapshot->name);
  self->encoding = snapshot->encoding;
  g_set_object (&self->keeper, keeper);
  if (snapshot->uri != NULL)
    {
      g_autoptr (GFile) file = g_file_new_for_uri (snapshot->uri);

      set_file (self, file, snapshot->etag);
    }
  return self;
}

void
surd_model_reload (SurdModel *self, SurdModel *fresh)
{
  g_autofree char *text = surd_buffer_dup_text (fresh->buffer);

  self->encoding = fresh->encoding;
  surd_buffer_replace_text (self->buffer, text);
  gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (self->buffer), surd_model_is_modified (fresh));
  if (fresh->file != NULL)
    set_file (self, fresh->file, surd_watch_get_etag (fresh->watch));
}

/* Comments, CDATA sections and scripts are matched only to be passed over. */
static gboolean
declare_utf8 (const GMatchInfo *match, GString *text, gpointer user_data)
{
  g_autofree char *whole = g_match_info_fetch (match, 0);
  g_autofree char *before_name = g_match_info_fetch (match, 1);

  if (before_name != NULL && *before_name != '\0')
    g_string_append_printf (text, "%sUTF-8", before_name);
  else
    g_string_append (text, whole);
  return FALSE;
}

void
surd_model_convert_to_utf8 (SurdModel *self)
{
  g_autoptr (GRegex) pattern =
      g_regex_new ("<!--.*?-->|<!\\[CDATA\\[.*?]]>|<script\\b[^>]*(?<!/)>.*?</script|"
                   "(<(?:\\?xml\\s[^>]*encoding|meta\\s[^>]*charset)\\s*=\\s*[\"']?)[\\w.:-]+",
                   G_REGEX_RAW | G_REGEX_CASELESS | G_REGEX_DOTALL, 0, NULL);
  g_autofree char *text = surd_buffer_dup_text (self->buffer);
  g_autofree char *declared =
      g_regex_replace_eval (pattern, text, -1, 0, 0, declare_utf8, NULL, NULL);

  self->encoding = SURD_ENCODING_UTF8;
  if (declared != NULL)
    surd_buffer_replace_text (self->buffer, declared);
  update_draft (self);
}

static guint32
get_revision (SurdModel *self)
{
  return surd_document_get_revision (surd_buffer_get_document (self->buffer));
}

static void
free_save (gpointer save)
{
  g_object_unref (((Save *) save)->file);
  g_free (save);
}

static void start_next_save (SurdModel *self);

static void
on_written (GObject *file, GAsyncResult *result, gpointer model)
{
  SurdModel *self = model;
  g_autoptr (GTask) task = g_queue_pop_head (&self->saves);
  const Save *save = g_task_get_task_data (task);
  g_autofree char *etag = NULL;
  GError *error = NULL;

  if (surd_write_finish (result, &etag, &error))
    {
      /* What was typed while the file was being written is still unsaved. */
      set_file (self, save->file, etag);
      gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (self->buffer),
                                    save->revision != get_revision (self));
      emit_state_changed (self);
    }
  start_next_save (self);

  if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_boolean (task, TRUE);
}

/* One at a time, lest an older text land last, or one save be taken for another program's. */
static void
start_next_save (SurdModel *self)
{
  GTask *task = g_queue_peek_head (&self->saves);
  SurdSnapshot *snapshot;
  Save *save;

  surd_watch_set_paused (self->watch, task != NULL);
  if (task == NULL)
    return;

  save = g_task_get_task_data (task);
  save->revision = get_revision (self);
  snapshot = take_snapshot (self);
  if (save->mode == SURD_SAVE_ANYWAY || self->file == NULL ||
      !g_file_equal (save->file, self->file))
    g_clear_pointer (&snapshot->etag, g_free);
  surd_write_async (save->file, snapshot, on_written, self);
}

void
surd_model_save_async (SurdModel *self,
                       GFile *file,
                       SurdSaveMode mode,
                       GAsyncReadyCallback callback,
                       gpointer user_data)
{
  GTask *task = g_task_new (self, NULL, callback, user_data);
  Save save = { g_object_ref (file), mode };

  g_task_set_task_data (task, g_memdup2 (&save, sizeof save), free_save);
  g_queue_push_tail (&self->saves, task);
  if (self->saves.length == 1)
    start_next_save (self);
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

SurdWatch *
surd_model_get_watch (SurdModel *self)
{
  return self->watch;
}

SurdDraftKeeper *
surd_model_get_draft_keeper (SurdModel *self)
{
  return self->keeper;
}

GFile *
surd_model_get_file (SurdModel *self)
{
  return self->file;
}

char *
surd_model_dup_name (SurdModel *self)
{
  return self->file != NULL ? surd_file_dup_name (self->file) : g_strdup (self->draft_name);
}

gboolean
surd_model_is_modified (SurdModel *self)
{
  return gtk_text_buffer_get_modified (GTK_TEXT_BUFFER (self->buffer));
}

char *
surd_model_suggest_name (SurdModel *self, const char *extension)
{
  g_autofree char *name = surd_model_dup_name (self);

  return surd_replace_extension (name, extension);
}
