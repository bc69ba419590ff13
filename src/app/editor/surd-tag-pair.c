#include "app/editor/surd-tag-pair.h"

#include "document/surd-locus.h"

/* In bytes. To find a place in the buffer costs time in proportion to its distance, which a mere
 * move of the cursor must not. */
#define FARTHEST_HIGHLIGHT ((gsize) 256 * 1024)

/* What is inserted at either end becomes a part of it. */
typedef struct
{
  GtkTextMark *start;
  GtkTextMark *end;
} Name;

typedef enum
{
  ACTION_NONE,
  ACTION_BEGUN,   /* and has not edited yet */
  ACTION_RENAMES, /* all its edits have been within the one name */
  ACTION_OTHER,
  ACTION_COPYING,
} Action;

struct _SurdTagPair
{
  GObject parent_instance;

  SurdBuffer *buffer;
  GtkTextTag *highlight; /* the buffer owns this and the marks */
  Action action;

  /* The tie lasts until an edit elsewhere, since a tag whose name is gone cannot be found again. */
  gboolean is_tied;
  Name edited;
  Name other;
};

G_DEFINE_FINAL_TYPE (SurdTagPair, surd_tag_pair, G_TYPE_OBJECT)

static void
highlight_pair (SurdTagPair *self)
{
  SurdDocument *document = surd_buffer_get_document (self->buffer);
  SurdLocus locus;
  SurdRange partner;

  surd_buffer_clear_tag (self->buffer, self->highlight);
  if (gtk_text_buffer_get_has_selection (GTK_TEXT_BUFFER (self->buffer)))
    return;

  locus = surd_locus_find (document, surd_buffer_get_selected_range (self->buffer).start);
  if (!surd_locus_find_partner (document, &locus, &partner) ||
      MAX (partner.start, locus.name.start) - MIN (partner.start, locus.name.start) >
          FARTHEST_HIGHLIGHT)
    return;

  surd_buffer_apply_tag (self->buffer, self->highlight, partner);
  surd_buffer_apply_tag (self->buffer, self->highlight, locus.name);
}

static Name
create_name (GtkTextBuffer *buffer)
{
  GtkTextIter iter;

  gtk_text_buffer_get_start_iter (buffer, &iter);
  return (Name){ gtk_text_buffer_create_mark (buffer, NULL, &iter, TRUE),
                 gtk_text_buffer_create_mark (buffer, NULL, &iter, FALSE) };
}

static void
move_name (SurdTagPair *self, Name name, SurdRange range)
{
  GtkTextIter start;
  GtkTextIter end;

  surd_buffer_get_iters (self->buffer, range, &start, &end);
  gtk_text_buffer_move_mark (GTK_TEXT_BUFFER (self->buffer), name.start, &start);
  gtk_text_buffer_move_mark (GTK_TEXT_BUFFER (self->buffer), name.end, &end);
}

static void
get_bounds (Name name, GtkTextIter *start, GtkTextIter *end)
{
  gtk_text_buffer_get_iter_at_mark (gtk_text_mark_get_buffer (name.start), start, name.start);
  gtk_text_buffer_get_iter_at_mark (gtk_text_mark_get_buffer (name.end), end, name.end);
}

static char *
dup_name (Name name)
{
  GtkTextIter start;
  GtkTextIter end;

  get_bounds (name, &start, &end);
  return gtk_text_iter_get_slice (&start, &end);
}

static gboolean
holds (Name name, const GtkTextIter *start, const GtkTextIter *end)
{
  GtkTextIter first;
  GtkTextIter last;

  get_bounds (name, &first, &last);
  return gtk_text_iter_compare (&first, start) <= 0 && gtk_text_iter_compare (end, &last) <= 0;
}

static gboolean
names_are_empty (SurdTagPair *self)
{
  g_autofree char *edited = dup_name (self->edited);
  g_autofree char *other = dup_name (self->other);

  return *edited == '\0' && *other == '\0';
}

static gboolean
tie (SurdTagPair *self, const GtkTextIter *place)
{
  SurdDocument *document = surd_buffer_get_document (self->buffer);
  SurdLocus locus = surd_locus_find (document, surd_buffer_get_byte_at_iter (self->buffer, place));
  SurdRange partner;

  if ((locus.kind != SURD_LOCUS_START_NAME && locus.kind != SURD_LOCUS_END_NAME) ||
      !surd_locus_find_partner (document, &locus, &partner))
    return FALSE;

  move_name (self, self->other, partner);
  move_name (self, self->edited, locus.name);
  return TRUE;
}

static void
before_edit (SurdTagPair *self, const GtkTextIter *start, const GtkTextIter *end)
{
  gboolean is_by_hand = self->action != ACTION_NONE && !surd_buffer_is_rewriting (self->buffer);
  gboolean is_in_name;

  if (self->action == ACTION_COPYING)
    return;

  if (is_by_hand && self->action == ACTION_BEGUN &&
      !(self->is_tied && holds (self->edited, start, end) && names_are_empty (self)))
    self->is_tied = tie (self, start);

  is_in_name = self->is_tied && holds (self->edited, start, end);
  self->is_tied = is_in_name || (self->is_tied && holds (self->other, start, end));
  if (self->action == ACTION_BEGUN || self->action == ACTION_RENAMES)
    self->action = is_by_hand && is_in_name ? ACTION_RENAMES : ACTION_OTHER;
}

static void
before_insertion (SurdTagPair *self, const GtkTextIter *place)
{
  before_edit (self, place, place);
}

static void
copy_name (SurdTagPair *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  g_autofree char *name = dup_name (self->edited);
  g_autofree char *old_name = dup_name (self->other);
  gsize length = strcspn (name, " \t\r\n<>/=\"'&!?");
  GtkTextIter start;
  GtkTextIter end;

  /* White space ends the name. Anything else that cannot be in one makes it another tag. */
  self->is_tied = name[length] == '\0';
  if (!self->is_tied && (length == 0 || !g_ascii_isspace (name[length])))
    return;

  name[length] = '\0';
  if (g_str_equal (name, old_name))
    return;

  get_bounds (self->other, &start, &end);
  gtk_text_buffer_delete (buffer, &start, &end);
  gtk_text_buffer_insert (buffer, &start, name, -1);
}

static void
begin_action (SurdTagPair *self)
{
  if (self->action == ACTION_NONE)
    self->action = ACTION_BEGUN;
}

/* The step of the history is still open. */
static void
end_action (SurdTagPair *self)
{
  if (self->action == ACTION_COPYING)
    return;

  if (self->action == ACTION_RENAMES)
    {
      self->action = ACTION_COPYING;
      copy_name (self);
    }
  self->action = ACTION_NONE;
}

static void
surd_tag_pair_finalize (GObject *object)
{
  g_object_unref (SURD_TAG_PAIR (object)->buffer);

  G_OBJECT_CLASS (surd_tag_pair_parent_class)->finalize (object);
}

static void
surd_tag_pair_class_init (SurdTagPairClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_tag_pair_finalize;
}

static void
surd_tag_pair_init (SurdTagPair *self)
{
}

SurdTagPair *
surd_tag_pair_new (SurdBuffer *buffer)
{
  static const struct
  {
    const char *signal;
    GCallback callback;
  } handlers[] = {
    { "begin-user-action", G_CALLBACK (begin_action) },
    { "delete-range", G_CALLBACK (before_edit) },
    { "end-user-action", G_CALLBACK (end_action) },
    { "insert-text", G_CALLBACK (before_insertion) },
    { "selection-changed", G_CALLBACK (highlight_pair) },
  };
  SurdTagPair *self = g_object_new (SURD_TYPE_TAG_PAIR, NULL);

  self->buffer = g_object_ref (buffer);
  self->edited = create_name (GTK_TEXT_BUFFER (buffer));
  self->other = create_name (GTK_TEXT_BUFFER (buffer));
  self->highlight = gtk_text_buffer_create_tag (GTK_TEXT_BUFFER (buffer), "tag-pair", "background",
                                                "rgba(128,128,128,0.28)", NULL);

  for (guint i = 0; i < G_N_ELEMENTS (handlers); i++)
    g_signal_connect_object (buffer, handlers[i].signal, handlers[i].callback, self,
                             G_CONNECT_SWAPPED);
  return self;
}
