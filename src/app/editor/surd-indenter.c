#include "app/editor/surd-indenter.h"

#include "document/surd-lines.h"
#include "document/surd-locus.h"

struct _SurdIndenter
{
  GObject parent_instance;

  /* The line that was last indented, until something is typed on it; else -1. */
  int line;
  int n_given;  /* the characters of its indentation */
  int n_parent; /* those of the line that it is to be deeper than */
};

static void implement_indenter (GtkSourceIndenterInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdIndenter,
                               surd_indenter,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_INDENTER, implement_indenter))

static GtkTextIter
skip_blanks (GtkTextIter iter)
{
  while (gtk_text_iter_get_char (&iter) == ' ' || gtk_text_iter_get_char (&iter) == '\t')
    gtk_text_iter_forward_char (&iter);
  return iter;
}

static GtkTextIter
get_line_start (GtkTextIter iter)
{
  gtk_text_iter_set_line_offset (&iter, 0);
  return iter;
}

/* The first character after the indentation of the line that @iter is on. */
static GtkTextIter
get_text_start (GtkTextIter iter)
{
  return skip_blanks (get_line_start (iter));
}

static char *
dup_indentation (GtkTextIter iter)
{
  GtkTextIter start = get_line_start (iter);
  GtkTextIter end = skip_blanks (start);

  return gtk_text_iter_get_slice (&start, &end);
}

static GtkTextIter
get_iter (SurdBuffer *buffer, gsize byte)
{
  GtkTextIter iter;

  surd_buffer_get_iter_at_byte (buffer, &iter, byte);
  return iter;
}

gboolean
surd_is_in_indentation (const GtkTextIter *iter)
{
  GtkTextIter text = get_text_start (*iter);

  return gtk_text_iter_compare (iter, &text) <= 0;
}

static void
set_indentation (SurdBuffer *buffer, GtkTextIter line, const char *indentation)
{
  GtkTextIter start = get_line_start (line);
  GtkTextIter end = skip_blanks (start);

  gtk_text_buffer_delete (GTK_TEXT_BUFFER (buffer), &start, &end);
  gtk_text_buffer_insert (GTK_TEXT_BUFFER (buffer), &start, indentation, -1);
}

void
surd_indent_like (SurdBuffer *buffer, gsize byte, gsize model)
{
  GtkTextIter iter = get_iter (buffer, byte);
  g_autofree char *indentation = NULL;

  if (!surd_is_in_indentation (&iter))
    return;

  indentation = dup_indentation (get_iter (buffer, model));
  set_indentation (buffer, iter, indentation);
}

/* One unit more than @indentation, for the new @line. */
static char *
deepen (SurdBuffer *buffer, int line, const char *indentation)
{
  SurdText *text = surd_document_get_text (surd_buffer_get_document (buffer));
  g_autofree char *unit = NULL;
  GtkTextIter iter;

  /* Or the step from this line to the next would be taken for the unit. */
  gtk_text_buffer_get_iter_at_line (GTK_TEXT_BUFFER (buffer), &iter, line);
  set_indentation (buffer, iter, indentation);
  unit = surd_text_dup_indent_unit (text, surd_buffer_get_line_range (buffer, line).start, FALSE);
  return g_strconcat (indentation, unit, NULL);
}

static SurdLocus
find_locus (SurdBuffer *buffer, GtkTextIter iter)
{
  return surd_locus_find (surd_buffer_get_document (buffer),
                          surd_buffer_get_byte_at_iter (buffer, &iter));
}

/* Whether the line of @iter begins in the same tag or element as @locus. */
static gboolean
begins_beside (SurdBuffer *buffer, GtkTextIter iter, const SurdLocus *locus)
{
  SurdLocus first = find_locus (buffer, get_text_start (iter));

  return first.tag.start == locus->tag.start && first.tag.end == locus->tag.end &&
         first.open.start == locus->open.start;
}

static gboolean
is_at_end_tag (GtkTextIter iter)
{
  return gtk_text_iter_get_char (&iter) == '<' && gtk_text_iter_forward_char (&iter) &&
         gtk_text_iter_get_char (&iter) == '/';
}

/* Whether the line of @iter ends in the start tag that has the name @name. */
static gboolean
ends_in_start_tag (SurdBuffer *buffer, GtkTextIter iter, SurdRange name)
{
  if (gtk_text_iter_ends_line (&iter))
    return FALSE;

  gtk_text_iter_forward_to_line_end (&iter);
  gtk_text_iter_backward_char (&iter);
  return gtk_text_iter_get_char (&iter) == '>' &&
         find_locus (buffer, iter).name.start == name.start;
}

/* @iter is at the start of the new line. */
static void
surd_indenter_indent (GtkSourceIndenter *indenter, GtkSourceView *view, GtkTextIter *iter)
{
  SurdIndenter *self = SURD_INDENTER (indenter);
  GtkTextBuffer *text_buffer = gtk_text_iter_get_buffer (iter);
  SurdBuffer *buffer = SURD_BUFFER (text_buffer);
  int line = gtk_text_iter_get_line (iter);
  SurdLocus locus = find_locus (buffer, *iter);
  SurdRange parent = locus.tag.end > 0 ? locus.name : locus.open;
  gboolean has_parent = parent.start > 0 && locus.kind != SURD_LOCUS_SECTION;
  gboolean closes = has_parent && locus.tag.end == 0 && is_at_end_tag (skip_blanks (*iter));
  gboolean opens_line = FALSE;
  g_autofree char *outer = has_parent ? dup_indentation (get_iter (buffer, parent.start)) : NULL;
  g_autofree char *indentation = NULL;
  GtkTextIter previous = *iter;

  gtk_text_iter_backward_line (&previous);
  if (closes)
    opens_line = ends_in_start_tag (buffer, previous, parent);

  if (closes && !opens_line)
    indentation = g_strdup (outer);
  else if (!has_parent || begins_beside (buffer, previous, &locus))
    indentation = dup_indentation (previous);
  else
    indentation = deepen (buffer, line, outer);

  gtk_text_buffer_get_iter_at_line (text_buffer, iter, line);
  set_indentation (buffer, *iter, indentation);
  self->line = line;
  self->n_given = (int) strlen (indentation);
  self->n_parent = outer != NULL ? (int) strlen (outer) : self->n_given;

  gtk_text_buffer_get_iter_at_line_offset (text_buffer, iter, line, self->n_given);
  if (opens_line)
    {
      g_autofree char *last_line = g_strconcat ("\n", outer, NULL);

      gtk_text_buffer_insert (text_buffer, iter, last_line, -1);
      gtk_text_buffer_get_iter_at_line_offset (text_buffer, iter, line, self->n_given);
    }
  gtk_text_buffer_place_cursor (text_buffer, iter);
}

static gboolean
surd_indenter_is_trigger (GtkSourceIndenter *indenter,
                          GtkSourceView *view,
                          const GtkTextIter *location,
                          GdkModifierType state,
                          guint key)
{
  return (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) &&
         (state & gtk_accelerator_get_default_mod_mask ()) == 0;
}

static void
implement_indenter (GtkSourceIndenterInterface *interface)
{
  interface->is_trigger = surd_indenter_is_trigger;
  interface->indent = surd_indenter_indent;
}

static void
surd_indenter_class_init (SurdIndenterClass *klass)
{
}

static void
surd_indenter_init (SurdIndenter *self)
{
  self->line = -1;
}

GtkSourceIndenter *
surd_indenter_new (void)
{
  return g_object_new (SURD_TYPE_INDENTER, NULL);
}

void
surd_indenter_yield (SurdIndenter *self, SurdBuffer *buffer)
{
  GtkTextIter start = get_iter (buffer, surd_buffer_get_selected_range (buffer).start);
  gboolean is_new_line = gtk_text_iter_get_line (&start) == self->line;
  int n_typed = gtk_text_iter_get_line_offset (&start) - self->n_given;
  GtkTextIter end = start;

  self->line = -1;
  if (!is_new_line || n_typed <= self->n_parent || !surd_is_in_indentation (&start))
    return;

  gtk_text_iter_set_line_offset (&start, 0);
  gtk_text_iter_set_line_offset (&end, self->n_given);
  gtk_text_buffer_delete (GTK_TEXT_BUFFER (buffer), &start, &end);
}
