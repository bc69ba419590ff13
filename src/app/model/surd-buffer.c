#include "app/model/surd-buffer.h"

/* In characters. At each keystroke GtkSourceView's highlighter does work in proportion to the whole
 * text, which beyond this can be felt. */
#define MAX_HIGHLIGHTED_LENGTH 200000

struct _SurdBuffer
{
  GtkSourceBuffer parent_instance;

  SurdDocument *document;     /* NULL while the first text goes in */
  guint32 announced_revision; /* the document's, at the last "edited" */
  guint n_open_actions;       /* signals wait until there is none */
};

G_DEFINE_FINAL_TYPE (SurdBuffer, surd_buffer, GTK_SOURCE_TYPE_BUFFER)

#define PARENT_CLASS (GTK_TEXT_BUFFER_CLASS (surd_buffer_parent_class))

enum
{
  EDITED,
  SELECTION_CHANGED,
  PICKED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
choose_language (SurdBuffer *self)
{
  GtkSourceLanguage *xml = NULL;

  if (gtk_text_buffer_get_char_count (GTK_TEXT_BUFFER (self)) <= MAX_HIGHLIGHTED_LENGTH)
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

  if (self->announced_revision != surd_document_get_revision (self->document))
    {
      self->announced_revision = surd_document_get_revision (self->document);
      choose_language (self);
      g_signal_emit (self, signals[EDITED], 0);
    }
  g_signal_emit (self, signals[SELECTION_CHANGED], 0);
}

static SurdRange
get_range (SurdBuffer *self, const GtkTextIter *start, const GtkTextIter *end)
{
  gsize start_byte = surd_buffer_get_byte_at_iter (self, start);

  return (SurdRange){ start_byte, surd_buffer_get_byte_at_iter (self, end) };
}

static void
surd_buffer_insert_text (GtkTextBuffer *buffer, GtkTextIter *place, const char *text, int length)
{
  SurdBuffer *self = SURD_BUFFER (buffer);

  begin_action (buffer);
  if (self->document != NULL)
    surd_document_edit (self->document, get_range (self, place, place), text, length);
  PARENT_CLASS->insert_text (buffer, place, text, length);
  end_action (buffer);
}

static void
surd_buffer_delete_range (GtkTextBuffer *buffer, GtkTextIter *start, GtkTextIter *end)
{
  SurdBuffer *self = SURD_BUFFER (buffer);

  begin_action (buffer);
  surd_document_edit (self->document, get_range (self, start, end), "", 0);
  PARENT_CLASS->delete_range (buffer, start, end);
  end_action (buffer);
}

static void
surd_buffer_undo (GtkTextBuffer *buffer)
{
  begin_action (buffer);
  PARENT_CLASS->undo (buffer);
  end_action (buffer);
}

static void
surd_buffer_redo (GtkTextBuffer *buffer)
{
  begin_action (buffer);
  PARENT_CLASS->redo (buffer);
  end_action (buffer);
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
  static const char *const names[N_SIGNALS] = { "edited", "selection-changed", "picked" };
  GtkTextBufferClass *buffer_class = GTK_TEXT_BUFFER_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_buffer_finalize;

  buffer_class->insert_text = surd_buffer_insert_text;
  buffer_class->delete_range = surd_buffer_delete_range;
  buffer_class->undo = surd_buffer_undo;
  buffer_class->redo = surd_buffer_redo;
  buffer_class->mark_set = surd_buffer_mark_set;

  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], SURD_TYPE_BUFFER, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
surd_buffer_init (SurdBuffer *self)
{
  g_signal_connect (self, "begin-user-action", G_CALLBACK (begin_action), NULL);
  g_signal_connect_after (self, "end-user-action", G_CALLBACK (end_action), NULL);
}

SurdBuffer *
surd_buffer_new (const char *text)
{
  SurdBuffer *self = g_object_new (SURD_TYPE_BUFFER, "highlight-matching-brackets", FALSE, NULL);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self);
  GtkTextIter start;

  gtk_text_buffer_set_max_undo_levels (buffer, 0);
  gtk_text_buffer_begin_irreversible_action (buffer);
  gtk_text_buffer_insert_at_cursor (buffer, text, -1);
  gtk_text_buffer_end_irreversible_action (buffer);
  gtk_text_buffer_set_modified (buffer, FALSE);
  choose_language (self);

  self->document = surd_document_new (text, strlen (text));
  self->announced_revision = surd_document_get_revision (self->document);

  gtk_text_buffer_get_start_iter (buffer, &start);
  gtk_text_buffer_place_cursor (buffer, &start);
  return self;
}

SurdDocument *
surd_buffer_get_document (SurdBuffer *self)
{
  return self->document;
}

static SurdRange
get_selected_range (SurdBuffer *self)
{
  GtkTextIter start;
  GtkTextIter end;

  gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self), &start, &end);
  return get_range (self, &start, &end);
}

const SurdNode *
surd_buffer_get_selected_node (SurdBuffer *self)
{
  SurdRange selected = get_selected_range (self);
  const SurdNode *node;

  if (selected.start == selected.end)
    return surd_document_find_node (self->document, selected.start);

  /* One byte in, so as not to find the neighbour that the selection touches. */
  for (node = surd_document_find_node (self->document, selected.start + 1); node->parent != NULL;
       node = node->parent)
    {
      SurdRange range = surd_node_get_range (node);

      if (range.start <= selected.start && selected.end <= range.end)
        break;
    }
  return node;
}

int
surd_buffer_get_current_formula (SurdBuffer *self)
{
  int holder = surd_document_find_formula (self->document, surd_buffer_get_selected_node (self));
  gsize cursor = get_selected_range (self).start;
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
  SurdRange range = surd_node_get_range (node);
  GtkTextIter start;
  GtkTextIter end;

  surd_buffer_get_iter_at_byte (self, &start, range.start);
  surd_buffer_get_iter_at_byte (self, &end, range.end);

  begin_action (GTK_TEXT_BUFFER (self));
  gtk_text_buffer_select_range (GTK_TEXT_BUFFER (self), &start, &end);
  end_action (GTK_TEXT_BUFFER (self));
  g_signal_emit (self, signals[PICKED], 0);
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
