#include "app/editor/surd-closer.h"

#include "app/editor/surd-indenter.h"
#include "app/model/surd-settings.h"
#include "app/widgets/surd-controllers.h"
#include "document/surd-locus.h"
#include "vocabulary/surd-content.h"

/* In bytes: how far past the cursor an end tag is looked for. */
#define LOOKAHEAD 2048

/* A cursor's place in one version of the text. */
typedef struct
{
  guint32 revision;
  gsize byte;
} Moment;

struct _SurdCloser
{
  GObject parent_instance;

  GtkSourceView *view; /* which outlives the closer */
  SurdBuffer *buffer;
  GtkIMContext *input_method;
  gboolean is_editing;

  /* "</" takes the cursor past an end tag at once. Keys that go on to spell the rest of that tag
   * are held back, and become text only if they turn out to spell something else. */
  Moment passed;
  char *awaited; /* such as "mi>" */
  GString *held;

  /* After the start tag that was last made an empty one; NULL before the first. */
  GtkTextMark *emptied;
};

G_DEFINE_FINAL_TYPE (SurdCloser, surd_closer, G_TYPE_OBJECT)

static SurdDocument *
get_document (SurdCloser *self)
{
  return surd_buffer_get_document (self->buffer);
}

static gsize
get_cursor (SurdCloser *self)
{
  return surd_buffer_get_selected_range (self->buffer).start;
}

static Moment
get_moment (SurdCloser *self)
{
  return (Moment){ surd_document_get_revision (get_document (self)), get_cursor (self) };
}

static void
insert (SurdCloser *self, const char *text)
{
  gtk_text_buffer_insert_at_cursor (GTK_TEXT_BUFFER (self->buffer), text, -1);
}

static void
insert_after_cursor (SurdCloser *self, const char *text)
{
  gsize cursor = get_cursor (self);

  insert (self, text);
  surd_buffer_place_cursor (self->buffer, cursor);
}

static char *
dup_text_from (SurdCloser *self, gsize byte, gsize most)
{
  gsize length = surd_text_get_length (surd_document_get_text (get_document (self)));

  return surd_document_dup_text (get_document (self),
                                 (SurdRange){ byte, MIN (byte + most, length) });
}

static gboolean
has_text_at (SurdCloser *self, gsize byte, const char *text)
{
  g_autofree char *found = dup_text_from (self, byte, strlen (text));

  return g_str_equal (found, text);
}

/* What follows the "</" of the end tag that is next after @byte but for white space, or NULL. */
static char *
dup_next_end_tag (SurdCloser *self, gsize byte, SurdRange *tag)
{
  g_autofree char *ahead = dup_text_from (self, byte, LOOKAHEAD);
  const char *start = ahead + strspn (ahead, " \t\r\n");
  const char *end = g_str_has_prefix (start, "</") ? strpbrk (start + 1, "<>") : NULL;

  if (end == NULL || *end != '>')
    return NULL;

  *tag = (SurdRange){ byte + (start - ahead), byte + (end + 1 - ahead) };
  return g_strndup (start + strlen ("</"), end + 1 - start - strlen ("</"));
}

static char *
dup_rest_of_end_tag (SurdCloser *self, SurdRange name)
{
  g_autofree char *text = surd_document_dup_text (get_document (self), name);

  return g_strconcat (text, ">", NULL);
}

static void
await (SurdCloser *self, const char *rest)
{
  g_free (self->awaited);
  self->awaited = g_strdup (rest);
  self->passed = get_moment (self);
}

/* If the end tag that ends in @rest is next, drops the beginning of it that has been typed from
 * @start, with its line if there is no more on that, and moves past the tag. */
static gboolean
type_over_end_tag (SurdCloser *self, gsize start, const char *rest)
{
  SurdRange typed = { start, get_cursor (self) };
  SurdRange tag;
  g_autofree char *next = dup_next_end_tag (self, typed.end, &tag);
  GtkTextIter before;
  GtkTextIter after;

  if (next == NULL || !g_str_equal (next, rest))
    return FALSE;

  surd_buffer_get_iters (self->buffer, typed, &before, &after);
  if (surd_is_in_indentation (&before) && gtk_text_iter_ends_line (&after) &&
      gtk_text_iter_backward_line (&before))
    {
      if (!gtk_text_iter_ends_line (&before))
        gtk_text_iter_forward_to_line_end (&before);
      typed.start = surd_buffer_get_byte_at_iter (self->buffer, &before);
    }

  surd_buffer_replace (self->buffer, typed, "", 0);
  surd_buffer_place_cursor (self->buffer, tag.end - (typed.end - typed.start));
  gtk_source_completion_hide (gtk_source_view_get_completion (self->view));
  return TRUE;
}

/* An author who relies on the inner elements to close themselves names an outer one. */
static gboolean
await_outer_end_tag (SurdCloser *self)
{
  for (SurdRange tag = { 0, get_cursor (self) };;)
    {
      g_autofree char *rest = dup_next_end_tag (self, tag.end, &tag);

      if (rest == NULL)
        return FALSE;

      if (g_str_has_prefix (rest, self->held->str))
        {
          surd_buffer_place_cursor (self->buffer, tag.end);
          await (self, rest);
          return TRUE;
        }
    }
}

/* Returns whether @key belongs to the end tag that the cursor has just passed. */
static gboolean
hold_back (SurdCloser *self, const char *key)
{
  Moment now = get_moment (self);
  gsize n_held = self->held->len;
  gboolean is_held = FALSE;

  if (self->awaited != NULL && now.revision == self->passed.revision &&
      now.byte == self->passed.byte)
    {
      if (*key == ' ' && g_str_equal (self->awaited + n_held, ">"))
        return TRUE;

      g_string_append (self->held, key);
      is_held = g_str_has_prefix (self->awaited, self->held->str) || await_outer_end_tag (self);
      if (!is_held)
        insert (self, g_string_truncate (self->held, n_held)->str);
    }

  if (!is_held || *key == '>')
    {
      g_clear_pointer (&self->awaited, g_free);
      g_string_truncate (self->held, 0);
    }
  return is_held;
}

static gboolean
follows_emptied_tag (SurdCloser *self, gsize byte)
{
  GtkTextIter iter;
  GtkTextIter emptied;

  if (self->emptied == NULL || byte < strlen ("/>"))
    return FALSE;

  surd_buffer_get_iter_at_byte (self->buffer, &iter, byte);
  gtk_text_buffer_get_iter_at_mark (GTK_TEXT_BUFFER (self->buffer), &emptied, self->emptied);
  return gtk_text_iter_equal (&iter, &emptied) && has_text_at (self, byte - strlen ("/>"), "/>");
}

static gboolean
type_slash (SurdCloser *self, const SurdLocus *locus)
{
  gsize start = get_cursor (self) - 1;
  g_autofree char *rest = NULL;
  SurdLocus before;

  /* After an emptied tag, only the name will tell which element is meant. */
  if (locus->kind != SURD_LOCUS_START_NAME || locus->tag.start != start || locus->is_finished ||
      locus->open.start == locus->open.end || follows_emptied_tag (self, start))
    return FALSE;

  before = surd_locus_find (get_document (self), start);
  rest = dup_rest_of_end_tag (self, locus->open);
  if (surd_locus_lacks_end_tag (get_document (self), &before))
    {
      g_autofree char *completed = g_strconcat ("/", rest, NULL);

      insert (self, completed);
      surd_indent_like (self->buffer, start, locus->open.start - strlen ("<"));
    }
  else if (!type_over_end_tag (self, start, rest))
    return FALSE;

  await (self, rest);
  return TRUE;
}

/* Returns whether the end tag that has been typed in full was there already. */
static gboolean
finish_end_tag (SurdCloser *self, const SurdLocus *locus)
{
  g_autofree char *rest = dup_rest_of_end_tag (self, locus->name);
  g_autofree char *expected = dup_rest_of_end_tag (self, locus->open);

  if (follows_emptied_tag (self, locus->tag.start))
    {
      SurdRange slash = { locus->tag.start - strlen ("/>"), locus->tag.start - strlen (">") };
      SurdLocus emptied = surd_locus_find (get_document (self), slash.start);
      g_autofree char *own = dup_rest_of_end_tag (self, emptied.name);

      if (g_str_equal (rest, own))
        {
          surd_buffer_replace (self->buffer, slash, "", 0);
          return FALSE;
        }
    }

  return g_str_equal (rest, expected) && !surd_locus_lacks_end_tag (get_document (self), locus) &&
         type_over_end_tag (self, locus->tag.start, rest);
}

static gboolean
is_always_empty (const char *name)
{
  const char *colon = strchr (name, ':');
  const char *local_name = colon != NULL ? colon + 1 : name;
  const SurdContent *content = surd_content_find (local_name);

  return content != NULL
             ? surd_content_is_empty (content)
             : surd_element_is (surd_element_from_name (local_name), SURD_ELEMENT_IS_EMPTY);
}

/* The ">" is in place, since only that parts the name from any text after it. */
static void
close_start_tag (SurdCloser *self)
{
  gsize end = get_cursor (self);
  SurdLocus locus = surd_locus_find (get_document (self), end - 1);
  g_autofree char *name = surd_document_dup_text (get_document (self), locus.name);
  g_autofree char *end_tag = g_strdup_printf ("</%s>", name);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter iter;

  if (!locus.is_finished || locus.tag.end != end ||
      !surd_locus_lacks_end_tag (get_document (self), &locus))
    return;

  if (!is_always_empty (name))
    {
      insert_after_cursor (self, end_tag);
      return;
    }

  surd_buffer_replace (self->buffer, (SurdRange){ end - 1, end - 1 }, "/", 1);
  surd_buffer_get_iter_at_byte (self->buffer, &iter, end + 1);
  if (self->emptied != NULL)
    gtk_text_buffer_delete_mark (buffer, self->emptied);
  self->emptied = gtk_text_buffer_create_mark (buffer, NULL, &iter, TRUE);
}

static gboolean
type_greater_than (SurdCloser *self, const SurdLocus *locus)
{
  gsize cursor = get_cursor (self);

  if (locus->tag.end == 0 || (locus->quote != '\0' && cursor >= locus->value.start))
    return FALSE;

  if (locus->is_finished && locus->tag.end == cursor + 1)
    surd_buffer_place_cursor (self->buffer, cursor + 1);
  else if (locus->is_end)
    return !locus->is_finished && finish_end_tag (self, locus);
  else
    {
      insert (self, ">");
      close_start_tag (self);
    }
  return TRUE;
}

static gboolean
type_quote (SurdCloser *self, const SurdLocus *locus, const char *quote)
{
  gsize cursor = get_cursor (self);

  if (locus->value.end != cursor || cursor == 0)
    return FALSE;

  if (locus->quote == *quote && locus->value_is_closed)
    surd_buffer_place_cursor (self->buffer, cursor + 1);
  else if (locus->quote == '\0' && locus->value.start == cursor)
    {
      /* The typed one goes in last, for completion to see. */
      insert_after_cursor (self, quote);
      insert (self, quote);
    }
  else
    return FALSE;
  return TRUE;
}

/* Returns whether @key has been dealt with, and is not to be inserted. */
static gboolean
type (SurdCloser *self, const char *key)
{
  SurdLocus locus;

  if (hold_back (self, key))
    return TRUE;
  if (strchr ("/>\"'", *key) == NULL)
    return FALSE;

  locus = surd_locus_find (get_document (self), get_cursor (self));
  if (*key == '/')
    return type_slash (self, &locus);

  return *key == '>' ? type_greater_than (self, &locus) : type_quote (self, &locus, key);
}

static gboolean
is_emitting (gpointer instance, const char *signal)
{
  const GSignalInvocationHint *hint =
      instance != NULL ? g_signal_get_invocation_hint (instance) : NULL;

  return hint != NULL && g_str_equal (g_signal_name (hint->signal_id), signal);
}

/* Only the way by which text comes tells a key from a paste of one character. */
static gboolean
is_typed (SurdCloser *self, const GtkTextIter *place, const char *text, int length)
{
  int cursor;

  g_object_get (self->buffer, "cursor-position", &cursor, NULL);
  return gtk_text_iter_get_offset (place) == cursor && g_utf8_strlen (text, length) == 1 &&
         (is_emitting (self->input_method, "commit") ||
          is_emitting (self->view, "insert-at-cursor"));
}

static void
on_insert_text (SurdCloser *self, GtkTextIter *place, const char *text, int length)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  g_autofree char *key = NULL;
  gboolean is_done;

  if (self->is_editing || surd_buffer_is_rewriting (self->buffer) ||
      !is_typed (self, place, text, length) ||
      gtk_text_view_get_overwrite (GTK_TEXT_VIEW (self->view)))
    return;

  key = g_strndup (text, length);
  self->is_editing = TRUE;
  if (!g_ascii_isspace (*key))
    surd_indenter_yield (SURD_INDENTER (gtk_source_view_get_indenter (self->view)), self->buffer);
  is_done = g_settings_get_boolean (surd_settings_get (), "close-tags") && type (self, key);
  self->is_editing = FALSE;

  gtk_text_buffer_get_iter_at_mark (buffer, place, gtk_text_buffer_get_insert (buffer));
  if (is_done)
    g_signal_stop_emission_by_name (buffer, "insert-text");
}

static GtkIMContext *
find_input_method (GtkSourceView *view)
{
  g_autoptr (GPtrArray) controllers = surd_list_controllers (view, GTK_TYPE_EVENT_CONTROLLER_KEY);
  GtkIMContext *found = NULL;

  for (guint i = 0; found == NULL && i < controllers->len; i++)
    found = gtk_event_controller_key_get_im_context (controllers->pdata[i]);
  return found;
}

static void
surd_closer_finalize (GObject *object)
{
  SurdCloser *self = SURD_CLOSER (object);

  g_object_unref (self->buffer);
  g_free (self->awaited);
  g_string_free (self->held, TRUE);

  G_OBJECT_CLASS (surd_closer_parent_class)->finalize (object);
}

static void
surd_closer_class_init (SurdCloserClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_closer_finalize;
}

static void
surd_closer_init (SurdCloser *self)
{
  self->held = g_string_new (NULL);
}

SurdCloser *
surd_closer_new (GtkSourceView *view, SurdBuffer *buffer)
{
  SurdCloser *self = g_object_new (SURD_TYPE_CLOSER, NULL);

  self->view = view;
  self->buffer = g_object_ref (buffer);
  self->input_method = find_input_method (view);
  g_signal_connect_object (buffer, "insert-text", G_CALLBACK (on_insert_text), self,
                           G_CONNECT_SWAPPED);
  return self;
}
