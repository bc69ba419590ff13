#include "app/model/surd-buffer.h"

#include "convert/surd-long-lines.h"
#include "document/surd-lines.h"

/* In characters. At each keystroke GtkSourceView's highlighter does work in proportion to the whole
 * text, which beyond this can be felt. */
#define MAX_HIGHLIGHTED_LENGTH 200000

/* Each edit is parsed, so beyond this many it is quicker to make one that spans them. */
#define MAX_SEPARATE_EDITS 200

struct _SurdBuffer
{
  GtkSourceBuffer parent_instance;

  SurdDocument *document;     /* NULL while the first text goes in */
  guint32 announced_revision; /* the document's, at the last "edited" */
  guint n_open_actions;       /* signals wait until there is none */
  SurdLineEnds line_ends;     /* of the text that was filled in, or that replaced it */
  gboolean has_had_long_line; /* which the highlighter would take seconds over */
  gboolean is_set_apart;      /* the open action cannot be joined to another */
  gboolean is_verbatim;       /* what is inserted keeps its line ends */
};

G_DEFINE_FINAL_TYPE (SurdBuffer, surd_buffer, GTK_SOURCE_TYPE_BUFFER)

#define PARENT_CLASS (GTK_TEXT_BUFFER_CLASS (surd_buffer_parent_class))

enum
{
  EDITED,
  SELECTION_CHANGED,
  PICKED,
  REPLACED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
choose_language (SurdBuffer *self)
{
  GtkSourceLanguage *xml = NULL;

  if (!self->has_had_long_line &&
      gtk_text_buffer_get_char_count (GTK_TEXT_BUFFER (self)) <= MAX_HIGHLIGHTED_LENGTH)
    xml = gtk_source_language_manager_get_language (gtk_source_language_manager_get_default (),
                                                    "xml");
  gtk_source_buffer_set_language (GTK_SOURCE_BUFFER (self), xml);
}

static void
begin_action (GtkTextBuffer *buffer)
{
  SURD_BUFFER (buffer)->n_open_actions++;
}

static void
end_action (GtkTextBuffer *buffer)
{
  SurdBuffer *self = SURD_BUFFER (buffer);

  if (--self->n_open_actions > 0 || self->document == NULL)
    return;

  self->is_set_apart = FALSE;
  if (self->announced_revision != surd_document_get_revision (self->document))
    {
      self->announced_revision = surd_document_get_revision (self->document);
      choose_language (self);
      g_signal_emit (self, signals[EDITED], 0);
    }
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static GString *
convert_line_ends (const char *text, int length, const char *line_end)
{
  GString *converted = g_string_sized_new (length);

  for (int i = 0; i < length; i++)
    if (text[i] != '\r' && text[i] != '\n')
      g_string_append_c (converted, text[i]);
    else if (text[i] == '\r' || i == 0 || text[i - 1] != '\r')
      g_string_append (converted, line_end);
  return converted;
}

static void
edit_document (SurdBuffer *self, SurdRange range, const char *text, guint length)
{
  surd_document_edit (self->document, range, text, length);
  g_signal_emit (self, signals[REPLACED], 0, &range, length);
}

static void
surd_buffer_insert_text (GtkTextBuffer *buffer, GtkTextIter *place, const char *text, int length)
{
  SurdBuffer *self = SURD_BUFFER (buffer);
  g_autoptr (GString) converted = NULL;

  if (self->document != NULL && !self->is_verbatim)
    {
      converted = convert_line_ends (text, length, surd_buffer_get_line_end (self));
      text = converted->str;
      length = (int) converted->len;
    }

  if (length > SURD_LONG_LINE)
    {
      g_autofree char *terminated = g_strndup (text, length);

      self->has_had_long_line |= surd_has_long_line (terminated);
    }

  begin_action (buffer);
  if (self->document != NULL)
    edit_document (self, surd_buffer_get_range (self, place, place), text, length);
  PARENT_CLASS->insert_text (buffer, place, text, length);
  end_action (buffer);
}

static void
surd_buffer_delete_range (GtkTextBuffer *buffer, GtkTextIter *start, GtkTextIter *end)
{
  SurdBuffer *self = SURD_BUFFER (buffer);

  begin_action (buffer);
  edit_document (self, surd_buffer_get_range (self, start, end), "", 0);
  PARENT_CLASS->delete_range (buffer, start, end);
  end_action (buffer);
}

static void
step_through_history (GtkTextBuffer *buffer, void (*step) (GtkTextBuffer *buffer))
{
  begin_action (buffer);
  SURD_BUFFER (buffer)->is_verbatim = TRUE;
  step (buffer);
  SURD_BUFFER (buffer)->is_verbatim = FALSE;
  end_action (buffer);
}

static void
surd_buffer_undo (GtkTextBuffer *buffer)
{
  step_through_history (buffer, PARENT_CLASS->undo);
}

static void
surd_buffer_redo (GtkTextBuffer *buffer)
{
  step_through_history (buffer, PARENT_CLASS->redo);
}

static void
surd_buffer_mark_set (GtkTextBuffer *buffer, const GtkTextIter *place, GtkTextMark *mark)
{
  PARENT_CLASS->mark_set (buffer, place, mark);

  if (SURD_BUFFER (buffer)->n_open_actions == 0 &&
      (mark == gtk_text_buffer_get_insert (buffer) ||
       mark == gtk_text_buffer_get_selection_bound (buffer)))
    g_signal_emit (buffer, signals[SELECTION_CHANGED], 0);
}

static void
surd_buffer_finalize (GObject *object)
{
  g_clear_pointer (&SURD_BUFFER (object)->document, surd_document_free);

  G_OBJECT_CLASS (surd_buffer_parent_class)->finalize (object);
}

static void
surd_buffer_class_init (SurdBufferClass *klass)
{
  static const char *const names[] = { "edited", "selection-changed", "picked" };
  GtkTextBufferClass *buffer_class = GTK_TEXT_BUFFER_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_buffer_finalize;

  buffer_class->insert_text = surd_buffer_insert_text;
  buffer_class->delete_range = surd_buffer_delete_range;
  buffer_class->undo = surd_buffer_undo;
  buffer_class->redo = surd_buffer_redo;
  buffer_class->mark_set = surd_buffer_mark_set;

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    signals[i] = g_signal_new (names[i], SURD_TYPE_BUFFER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  signals[REPLACED] = g_signal_new ("replaced", SURD_TYPE_BUFFER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_UINT);
}

static void
surd_buffer_init (SurdBuffer *self)
{
  g_signal_connect (self, "begin-user-action", G_CALLBACK (begin_action), NULL);
  g_signal_connect_after (self, "end-user-action", G_CALLBACK (end_action), NULL);
}

SurdBuffer *
surd_buffer_new_unfilled (void)
{
  SurdBuffer *self = g_object_new (SURD_TYPE_BUFFER, "highlight-matching-brackets", FALSE, NULL);

  gtk_text_buffer_set_max_undo_levels (GTK_TEXT_BUFFER (self), 0);
  return self;
}

void
surd_buffer_fill (SurdBuffer *self, const char *text, gsize length)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);

  surd_line_ends_count (&self->line_ends, text, length);
  gtk_text_buffer_begin_irreversible_action (buffer);
  gtk_text_buffer_insert_at_cursor (buffer, text, (int) length);
  gtk_text_buffer_end_irreversible_action (buffer);
}

void
surd_buffer_finish_filling (SurdBuffer *self, SurdDocument *document)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  GtkTextIter start;

  gtk_text_buffer_set_modified (buffer, FALSE);
  choose_language (self);

  self->document = document;
  self->announced_revision = surd_document_get_revision (document);

  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_place_cursor (buffer, &start);
}

SurdBuffer *
surd_buffer_new (const char *text)
{
  SurdBuffer *self = surd_buffer_new_unfilled ();
  gsize length = strlen (text);

  surd_buffer_fill (self, text, length);
  surd_buffer_finish_filling (self, surd_document_new (text, length));
  return self;
}

char *
surd_buffer_dup_text (SurdBuffer *self)
{
  gsize length = surd_text_get_length (surd_document_get_text (self->document));

  return surd_document_dup_text (self->document, (SurdRange){ 0, length });
}

const char *
surd_buffer_get_line_end (SurdBuffer *self)
{
  return surd_line_ends_get_usual (&self->line_ends);
}

/* Neither inside a character nor inside a CR LF, which GtkTextBuffer would take for two ends. */
static gboolean
can_cut (const char *text, gsize byte)
{
  return (text[byte] & 0xC0) != 0x80 && !(byte > 0 && text[byte - 1] == '\r' && text[byte] == '\n');
}

/* What is left of each text without the start and the end that they share. */
static void
find_difference (const char *old, const char *new, SurdRange *removed, SurdRange *added)
{
  gsize old_end = strlen (old);
  gsize new_end = strlen (new);
  gsize start = 0;

  while (start < old_end && old[start] == new[start])
    start++;
  while (!can_cut (old, start) || !can_cut (new, start))
    start--;

  for (; MIN (old_end, new_end) > start && old[old_end - 1] == new[new_end - 1]; old_end--)
    new_end--;
  for (; !can_cut (old, old_end) || !can_cut (new, new_end); old_end++)
    new_end++;

  *removed = (SurdRange){ start, old_end };
  *added = (SurdRange){ start, new_end };
}

/* GTK joins an action that only inserts to the typing before and after it, so that one Undo would
 * take back both. Spaces that come and go prevent that. There are two, since one character would
 * pass for a key and call up completion. */
static void
set_apart (GtkTextBuffer *buffer, GtkTextIter *place)
{
  GtkTextIter start;

  gtk_text_buffer_insert (buffer, place, "  ", 2);
  start = *place;
  gtk_text_iter_backward_chars (&start, 2);
  gtk_text_buffer_delete (buffer, &start, place);
}

void
surd_buffer_replace (SurdBuffer *self, SurdRange range, const char *text, gsize length)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  GtkTextIter start;
  GtkTextIter end;

  surd_buffer_get_iters (self, range, &start, &end);

  gtk_text_buffer_begin_user_action (buffer);
  self->is_verbatim = TRUE;
  gtk_text_buffer_delete (buffer, &start, &end);
  gtk_text_buffer_insert (buffer, &start, text, (int) length);
  if (range.start == range.end && length > 0 && !self->is_set_apart)
    set_apart (buffer, &start);
  self->is_set_apart |= length > 0;
  self->is_verbatim = FALSE;
  gtk_text_buffer_end_user_action (buffer);
}

void
surd_buffer_apply_patch (SurdBuffer *self, const SurdPatch *patch)
{
  if (patch->len > MAX_SEPARATE_EDITS)
    {
      SurdRange extent = surd_patch_get_extent (patch);
      g_autofree char *text = surd_patch_apply (
          patch,
          surd_text_peek (surd_document_get_text (self->document), (SurdRange){ 0, extent.end }),
          extent);

      surd_buffer_replace (self, extent, text, strlen (text));
      return;
    }

  gtk_text_buffer_begin_user_action (GTK_TEXT_BUFFER (self));
  for (guint i = patch->len; i-- > 0;)
    {
      const SurdEdit *edit = surd_patch_get (patch, i);

      surd_buffer_replace (self, edit->range, edit->text, strlen (edit->text));
    }
  gtk_text_buffer_end_user_action (GTK_TEXT_BUFFER (self));
}

void
surd_buffer_apply_and_select (SurdBuffer *self, const SurdPatch *patch, SurdRange selection)
{
  gtk_text_buffer_begin_user_action (GTK_TEXT_BUFFER (self));
  surd_buffer_apply_patch (self, patch);
  surd_buffer_select_range (self, selection);
  gtk_text_buffer_end_user_action (GTK_TEXT_BUFFER (self));
}

void
surd_buffer_replace_text (SurdBuffer *self, const char *text)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  g_autofree char *old = surd_buffer_dup_text (self);
  SurdRange removed;
  SurdRange added;
  GtkTextIter start;
  GtkTextIter end;
  GtkTextIter cursor;

  find_difference (old, text, &removed, &added);
  surd_buffer_get_iters (self, removed, &start, &end);
  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));

  gboolean loses_cursor =
      gtk_text_iter_equal (&cursor, &start) || gtk_text_iter_in_range (&cursor, &start, &end);
  int line = gtk_text_iter_get_line (&cursor);
  int column = gtk_text_iter_get_line_offset (&cursor);

  gtk_text_buffer_begin_user_action (buffer);
  surd_buffer_replace (self, removed, text + added.start, added.end - added.start);
  self->line_ends = (SurdLineEnds){ 0 };
  surd_line_ends_count (&self->line_ends, text, strlen (text));

  if (loses_cursor)
    {
      gtk_text_buffer_get_iter_at_line_offset (buffer, &cursor, line, column);
      gtk_text_buffer_place_cursor (buffer, &cursor);
    }
  gtk_text_buffer_end_user_action (buffer);
}

gboolean
surd_buffer_is_rewriting (SurdBuffer *self)
{
  return self->is_verbatim;
}

SurdDocument *
surd_buffer_get_document (SurdBuffer *self)
{
  return self->document;
}

SurdRange
surd_buffer_get_selected_range (SurdBuffer *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self), &start, &end);
  return surd_buffer_get_range (self, &start, &end);
}

SurdRange
surd_buffer_get_line_range (SurdBuffer *self, int line)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_iter_at_line (GTK_TEXT_BUFFER (self), &start, line);
  end = start;
  if (!gtk_text_iter_ends_line (&end))
    gtk_text_iter_forward_to_line_end (&end);
  return surd_buffer_get_range (self, &start, &end);
}

const SurdNode *
surd_buffer_find_node (SurdBuffer *self, SurdRange range)
{
  return surd_document_find_enclosing (self->document, range);
}

const SurdNode *
surd_buffer_get_selected_node (SurdBuffer *self)
{
  return surd_buffer_find_node (self, surd_buffer_get_selected_range (self));
}

int
surd_buffer_get_current_formula (SurdBuffer *self)
{
  int holder = surd_document_find_formula (self->document, surd_buffer_get_selected_node (self));
  gsize cursor = surd_buffer_get_selected_range (self).start;
  int low = 0;
  int high = (int) surd_document_get_n_formulas (self->document) - 1;

  if (holder >= 0)
    return holder;

  while (low < high)
    {
      int middle = (low + high + 1) / 2;

      if (surd_node_get_range (surd_document_get_formula (self->document, middle)).start <= cursor)
        low = middle;
      else
        high = middle - 1;
    }
  return high;
}

void
surd_buffer_select_node (SurdBuffer *self, const SurdNode *node)
{
  surd_buffer_select_range (self, surd_node_get_range (node));
}

void
surd_buffer_select_range (SurdBuffer *self, SurdRange range)
{
  GtkTextIter start;
  GtkTextIter end;

  surd_buffer_get_iters (self, range, &start, &end);

  begin_action (GTK_TEXT_BUFFER (self));
  gtk_text_buffer_select_range (GTK_TEXT_BUFFER (self), &start, &end);
  end_action (GTK_TEXT_BUFFER (self));
  g_signal_emit (self, signals[PICKED], 0);
}

void
surd_buffer_place_cursor (SurdBuffer *self, gsize byte)
{
  GtkTextIter iter;

  surd_buffer_get_iter_at_byte (self, &iter, byte);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (self), &iter);
}

void
surd_buffer_get_iter_at_byte (SurdBuffer *self, GtkTextIter *iter, gsize byte)
{
  SurdPlace place = surd_text_locate_byte (surd_document_get_text (self->document), byte);

  gtk_text_buffer_get_iter_at_offset (GTK_TEXT_BUFFER (self), iter, (int) place.character);
}

gsize
surd_buffer_get_byte_at_iter (SurdBuffer *self, const GtkTextIter *iter)
{
  return surd_text_locate_character (surd_document_get_text (self->document),
                                     gtk_text_iter_get_offset (iter))
      .byte;
}

void
surd_buffer_get_iters (SurdBuffer *self, SurdRange range, GtkTextIter *start, GtkTextIter *end)
{
  surd_buffer_get_iter_at_byte (self, start, range.start);
  surd_buffer_get_iter_at_byte (self, end, range.end);
}

SurdRange
surd_buffer_get_range (SurdBuffer *self, const GtkTextIter *start, const GtkTextIter *end)
{
  gsize start_byte = surd_buffer_get_byte_at_iter (self, start);

  return (SurdRange){ start_byte, surd_buffer_get_byte_at_iter (self, end) };
}

void
surd_buffer_apply_tag (SurdBuffer *self, GtkTextTag *tag, SurdRange range)
{
  GtkTextIter start;
  GtkTextIter end;

  surd_buffer_get_iters (self, range, &start, &end);
  gtk_text_buffer_apply_tag (GTK_TEXT_BUFFER (self), tag, &start, &end);
}

/* Stretch by stretch, since to remove a tag from the whole buffer is to redraw all its lines. */
void
surd_buffer_clear_tag (SurdBuffer *self, GtkTextTag *tag)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  GtkTextIter start;

  gtk_text_buffer_get_start_iter (buffer, &start);
  while (gtk_text_iter_has_tag (&start, tag) || gtk_text_iter_forward_to_tag_toggle (&start, tag))
    {
      GtkTextIter end = start;

      gtk_text_iter_forward_to_tag_toggle (&end, tag);
      gtk_text_buffer_remove_tag (buffer, tag, &start, &end);
      start = end;
    }
}
