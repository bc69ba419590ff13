#include "app/editor/surd-insertion.h"

#include "app/editor/surd-tab-stops.h"
#include "app/model/surd-buffer.h"
#include "convert/surd-completion.h"
#include "convert/surd-insert.h"

static SurdCursor
get_cursor (GtkTextView *view)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));

  return (SurdCursor){ surd_buffer_get_document (buffer), surd_buffer_get_selected_range (buffer),
                       surd_buffer_get_current_formula (buffer),
                       surd_buffer_get_line_end (buffer) };
}

static void
carry_out (GtkTextView *view, SurdInsertion planned)
{
  g_auto (SurdInsertion) insertion = planned;
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (view);
  gsize start = insertion.range.start;
  gsize length = strlen (insertion.text);

  gtk_text_buffer_begin_user_action (buffer);
  surd_buffer_replace (SURD_BUFFER (buffer), insertion.range, insertion.text, length);
  surd_buffer_place_cursor (SURD_BUFFER (buffer), g_array_index (insertion.stops, gsize, 0));
  surd_tab_stops_add (view, start, start + length, insertion.stops);
  gtk_text_buffer_end_user_action (buffer);
  gtk_text_view_scroll_mark_onscreen (view, gtk_text_buffer_get_insert (buffer));
}

void
surd_insert_structure (GtkTextView *view,
                       const SurdStructure *structure,
                       guint n_rows,
                       guint n_columns)
{
  SurdCursor cursor = get_cursor (view);

  carry_out (view, surd_plan_structure (&cursor, structure, n_rows, n_columns));
}

void
surd_insert_template (GtkTextView *view, const char *template)
{
  SurdCursor cursor = get_cursor (view);

  carry_out (view, surd_plan_template (&cursor, template));
}

void
surd_insert_formulas (GtkTextView *view, const char *const *formulas)
{
  SurdCursor cursor = get_cursor (view);

  carry_out (view, surd_plan_formulas (&cursor, formulas));
}

static void
find_slots (const SurdNode *node, SurdRange added, GArray *slots)
{
  SurdRange whole = surd_node_get_range (node);
  SurdRange content = surd_node_get_content_range (node);

  if (whole.end <= added.start || whole.start >= added.end)
    return;

  if (content.start == content.end && node->end_tag_length > 0 && whole.start >= added.start &&
      whole.end <= added.end)
    g_array_append_val (slots, content.start);
  for (guint i = 0; i < node->n_children; i++)
    find_slots (node->children[i], added, slots);
}

void
surd_restructure (GtkTextView *view, const SurdPatch *patch, SurdRange selection)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  g_autoptr (GArray) slots = g_array_new (FALSE, FALSE, sizeof (gsize));
  gsize shift = 0; /* it may wrap round */

  surd_buffer_apply_and_select (buffer, patch, selection);
  for (guint i = 0; i < patch->len; i++)
    {
      const SurdEdit *edit = surd_patch_get (patch, i);
      SurdRange added = { edit->range.start + shift,
                          edit->range.start + shift + strlen (edit->text) };

      find_slots (surd_buffer_find_node (buffer, added), added, slots);
      shift = added.end - edit->range.end;
    }

  if (slots->len > 0)
    {
      surd_tab_stops_clear (view);
      surd_tab_stops_add (view, g_array_index (slots, gsize, 0),
                          g_array_index (slots, gsize, slots->len - 1), slots);
    }
}

void
surd_finish_shorthand (GtkTextView *view)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  g_autoptr (SurdCompletion) completion =
      surd_complete (surd_buffer_get_document (buffer), selection.end, FALSE);
  const SurdOffer *reading = completion->offers->len > 0 ? completion->offers->pdata[0] : NULL;

  if (selection.start < selection.end || !completion->is_shorthand || reading == NULL ||
      reading->template == NULL)
    return;

  gtk_text_buffer_begin_user_action (GTK_TEXT_BUFFER (buffer));
  surd_buffer_replace (buffer, completion->range, "", 0);
  surd_insert_template (view, reading->template);
  gtk_text_buffer_end_user_action (GTK_TEXT_BUFFER (buffer));
}
