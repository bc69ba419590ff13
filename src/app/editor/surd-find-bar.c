#include "config.h"

#include "app/editor/surd-find-bar.h"

#include <glib/gi18n.h>

#include "app/model/surd-rewrite.h"
#include "app/widgets/surd-css-class.h"
#include "app/widgets/surd-folding-row.h"
#include "app/widgets/surd-labels.h"
#include "convert/surd-search.h"

/* In characters. A longer selection is more likely an element that was picked than text to find. */
#define LONGEST_SEED 80

struct _SurdFindBar
{
  AdwBin parent_instance;

  GtkWidget *find_row;
  GtkWidget *find_frame;
  GtkEditable *find_entry;
  GtkLabel *matches_label;
  GtkToggleButton *replace_toggle;
  GtkWidget *replace_row;
  GtkEditable *replace_entry;
  GtkLabel *notice_label;

  GtkTextView *view;
  SurdBuffer *buffer;
  GSimpleActionGroup *options;
  GdkClipboard *primary; /* while the buffer is kept from it */

  /* NULL while the bar is hidden or has nothing to look for, so that edits cost no search. */
  GtkSourceSearchContext *search;
  GCancellable *move; /* of the selection to a match that is still being looked for */
};

G_DEFINE_FINAL_TYPE (SurdFindBar, surd_find_bar, ADW_TYPE_BIN)

static gboolean
get_option (SurdFindBar *self, const char *name)
{
  g_autoptr (GVariant) state =
      g_action_group_get_action_state (G_ACTION_GROUP (self->options), name);

  return g_variant_get_boolean (state);
}

static SurdSearch
get_query (SurdFindBar *self)
{
  return (SurdSearch){ gtk_editable_get_text (self->find_entry), get_option (self, "case"),
                       get_option (self, "words"), get_option (self, "expression") };
}

static void
tell (SurdFindBar *self, const char *message, gboolean is_error)
{
  surd_label_set_or_hide (self->notice_label, message);
  surd_set_css_class (self->notice_label, "error", is_error);
}

/* From 1. It is 0 if the selection is no match, and -1 if that is not known yet. */
static int
get_position (SurdFindBar *self)
{
  GtkTextIter start;
  GtkTextIter end;

  if (self->search == NULL ||
      !gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self->buffer), &start, &end))
    return 0;

  return gtk_source_search_context_get_occurrence_position (self->search, &start, &end);
}

static void
show_count (SurdFindBar *self)
{
  static const char *const actions[] = { "find.next", "find.previous", "find.replace",
                                         "find.replace-all" };
  int count =
      self->search != NULL ? gtk_source_search_context_get_occurrences_count (self->search) : 0;
  int position = count > 0 ? get_position (self) : 0;
  g_autofree char *text = NULL;

  if (position > 0)
    /* Translators: which match is selected, and how many there are. */
    text = g_strdup_printf (_ ("%1$'d of %2$'d"), position, count);
  else if (self->search != NULL && count >= 0)
    text = g_strdup_printf (ngettext ("%'d match", "%'d matches", count), count);

  gtk_label_set_label (self->matches_label, text != NULL ? text : "");
  surd_set_css_class (self->find_frame, "error",
                      count == 0 && *gtk_editable_get_text (self->find_entry) != '\0');
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    gtk_widget_action_set_enabled (GTK_WIDGET (self), actions[i], count != 0);
}

static void
cancel_move (SurdFindBar *self)
{
  g_cancellable_cancel (self->move);
  g_clear_object (&self->move);
}

static void
stop_searching (SurdFindBar *self)
{
  cancel_move (self);
  if (self->search == NULL)
    return;

  /* A move that is cancelled may hold the context for a while. */
  g_signal_handlers_disconnect_by_data (self->search, self);
  gtk_source_search_settings_set_search_text (gtk_source_search_context_get_settings (self->search),
                                              NULL);
  g_clear_object (&self->search);
}

/* The context is always given the query's expression, so that it counts what Replace All takes. */
static void
start_searching (SurdFindBar *self)
{
  SurdSearch query = get_query (self);
  g_autoptr (GError) error = NULL;
  g_autoptr (GRegex) regex = *query.text != '\0' ? surd_search_compile (&query, &error) : NULL;

  stop_searching (self);
  if (regex != NULL)
    {
      g_autoptr (GtkSourceSearchSettings) settings = g_object_new (
          GTK_SOURCE_TYPE_SEARCH_SETTINGS, "regex-enabled", TRUE, "wrap-around", TRUE,
          "case-sensitive", query.matches_case, "search-text", g_regex_get_pattern (regex), NULL);

      self->search = gtk_source_search_context_new (GTK_SOURCE_BUFFER (self->buffer), settings);
      g_signal_connect_swapped (self->search, "notify::occurrences-count", G_CALLBACK (show_count),
                                self);
    }

  tell (self, error != NULL ? error->message : "", TRUE);
  show_count (self);
}

static void
select_match (SurdFindBar *self, const GtkTextIter *start, const GtkTextIter *end)
{
  surd_buffer_select_range (self->buffer, surd_buffer_get_range (self->buffer, start, end));
}

/* A move that was cancelled finds nothing, so the bar is still there if one does. */
static void
on_found_forward (GObject *search, GAsyncResult *result, gpointer self)
{
  GtkTextIter start;
  GtkTextIter end;

  if (gtk_source_search_context_forward_finish (GTK_SOURCE_SEARCH_CONTEXT (search), result, &start,
                                                &end, NULL, NULL))
    select_match (self, &start, &end);
}

static void
on_found_backward (GObject *search, GAsyncResult *result, gpointer self)
{
  GtkTextIter start;
  GtkTextIter end;

  if (gtk_source_search_context_backward_finish (GTK_SOURCE_SEARCH_CONTEXT (search), result, &start,
                                                 &end, NULL, NULL))
    select_match (self, &start, &end);
}

typedef enum
{
  TO_NEAREST, /* which may begin where the selection does */
  TO_NEXT,
  TO_PREVIOUS,
} Move;

static void
move (SurdFindBar *self, Move kind)
{
  GtkTextIter start;
  GtkTextIter end;

  cancel_move (self);
  if (self->search == NULL)
    return;

  self->move = g_cancellable_new ();
  gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self->buffer), &start, &end);
  if (kind == TO_PREVIOUS)
    gtk_source_search_context_backward_async (self->search, &start, self->move, on_found_backward,
                                              self);
  else
    gtk_source_search_context_forward_async (self->search, kind == TO_NEXT ? &end : &start,
                                             self->move, on_found_forward, self);
}

static void
on_query_changed (SurdFindBar *self)
{
  if (!gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  start_searching (self);
  move (self, TO_NEAREST);
}

/* A match that is found late must not take the cursor from a user who has moved on. */
static void
on_selection_changed (SurdFindBar *self)
{
  cancel_move (self);
  if (self->search != NULL)
    show_count (self);
}

/* NULL if the replacement is at fault, which the bar then says. */
static SurdPatch *
plan (SurdFindBar *self, SurdRange range)
{
  SurdSearch query = get_query (self);
  g_autoptr (GError) error = NULL;
  SurdPatch *patch = surd_search_replace (
      &query, surd_document_get_text (surd_buffer_get_document (self->buffer)), range,
      gtk_editable_get_text (self->replace_entry), surd_buffer_get_line_end (self->buffer), &error);

  tell (self, error != NULL ? error->message : "", TRUE);
  return patch;
}

/* If the selection is no match, this only shows the user what the next press will replace. */
static void
replace (SurdFindBar *self)
{
  SurdRange selected = surd_buffer_get_selected_range (self->buffer);
  g_autoptr (SurdPatch) patch = self->search != NULL ? plan (self, selected) : NULL;
  const SurdEdit *edit = patch != NULL && patch->len > 0 ? surd_patch_get (patch, 0) : NULL;

  if (patch == NULL)
    return;

  if (edit != NULL && edit->range.start == selected.start && edit->range.end == selected.end)
    surd_buffer_replace (self->buffer, selected, edit->text, strlen (edit->text));
  move (self, TO_NEAREST);
}

static void
replace_all (SurdFindBar *self)
{
  SurdRange all =
      surd_node_get_range (surd_document_get_root (surd_buffer_get_document (self->buffer)));
  g_autoptr (SurdPatch) patch = self->search != NULL ? plan (self, all) : NULL;
  g_autoptr (SurdRewrite) rewrite = NULL;
  g_autofree char *message = NULL;

  if (patch == NULL)
    return;

  /* The context's own would have the text parsed again for each match. */
  rewrite = surd_rewrite_new_for_fix (self->buffer, &(SurdFix){ .patch = patch });
  stop_searching (self);
  surd_rewrite_apply (rewrite, self->buffer);
  start_searching (self);

  message = g_strdup_printf (ngettext ("Replaced %'u match", "Replaced %'u matches", patch->len),
                             patch->len);
  tell (self, message, FALSE);
  surd_set_css_class (self->find_frame, "error", FALSE);
}

/* A buffer drops its selection when another widget takes the primary clipboard, as an entry does
 * whose text is selected. The match has to stay. */
static void
on_focus_entered (SurdFindBar *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter start;
  GtkTextIter end;

  if (self->primary != NULL || !gtk_widget_get_mapped (GTK_WIDGET (self->view)))
    return;

  self->primary = gtk_widget_get_primary_clipboard (GTK_WIDGET (self->view));
  gtk_text_buffer_get_selection_bounds (buffer, &start, &end);
  gtk_text_buffer_remove_selection_clipboard (buffer, self->primary);
  gtk_text_buffer_select_range (buffer, &start, &end);
}

static void
on_focus_left (SurdFindBar *self)
{
  if (self->primary != NULL)
    gtk_text_buffer_add_selection_clipboard (GTK_TEXT_BUFFER (self->buffer),
                                             g_steal_pointer (&self->primary));
}

static void
close_bar (SurdFindBar *self)
{
  stop_searching (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->view));
  gtk_widget_set_visible (GTK_WIDGET (self), FALSE);
}

static gboolean
on_escape_in_view (GtkWidget *view, GVariant *arguments, gpointer self)
{
  if (!gtk_widget_get_visible (self))
    return FALSE;

  close_bar (self);
  return TRUE;
}

static const struct
{
  const char *name;
  void (*activate) (SurdFindBar *self);
} commands[] = {
  { "find.close", close_bar },
  { "find.next", surd_find_bar_go_to_next },
  { "find.previous", surd_find_bar_go_to_previous },
  { "find.replace", replace },
  { "find.replace-all", replace_all },
};

static void
activate_command (GtkWidget *widget, const char *name, GVariant *parameter)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (commands[i].name, name))
      commands[i].activate (SURD_FIND_BAR (widget));
}

static void
surd_find_bar_dispose (GObject *object)
{
  SurdFindBar *self = SURD_FIND_BAR (object);

  stop_searching (self);
  g_clear_object (&self->buffer);
  g_clear_object (&self->options);

  G_OBJECT_CLASS (surd_find_bar_parent_class)->dispose (object);
}

static void
surd_find_bar_class_init (SurdFindBarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_find_bar_dispose;

  gtk_widget_class_set_css_name (widget_class, "findbar");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_SEARCH);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/editor/surd-find-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, matches_label);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, find_entry);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, find_frame);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, find_row);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, notice_label);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, replace_entry);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, replace_row);
  gtk_widget_class_bind_template_child (widget_class, SurdFindBar, replace_toggle);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_entered);
  gtk_widget_class_bind_template_callback (widget_class, on_focus_left);
  gtk_widget_class_bind_template_callback (widget_class, on_query_changed);
  gtk_widget_class_bind_template_callback (widget_class, replace);
  gtk_widget_class_bind_template_callback (widget_class, surd_find_bar_go_to_next);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    gtk_widget_class_install_action (widget_class, commands[i].name, NULL, activate_command);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "find.close", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Return, GDK_SHIFT_MASK,
                                       "find.previous", NULL);
}

static void
surd_find_bar_init (SurdFindBar *self)
{
  static const GActionEntry options[] = {
    { "case", .state = "false" },
    { "expression", .state = "false" },
    { "words", .state = "false" },
  };

  self->options = g_simple_action_group_new ();
  g_action_map_add_action_entries (G_ACTION_MAP (self->options), options, G_N_ELEMENTS (options),
                                   NULL);
  gtk_widget_insert_action_group (GTK_WIDGET (self), "option", G_ACTION_GROUP (self->options));
  g_signal_connect_object (self->options, "action-state-changed", G_CALLBACK (on_query_changed),
                           self, G_CONNECT_SWAPPED);

  gtk_widget_init_template (GTK_WIDGET (self));
  surd_make_row_fold (self->find_row);
  surd_make_row_fold (self->replace_row);
}

void
surd_find_bar_set_view (SurdFindBar *self, GtkTextView *view)
{
  GtkEventController *shortcuts = gtk_shortcut_controller_new ();

  self->view = view;
  self->buffer = g_object_ref (SURD_BUFFER (gtk_text_view_get_buffer (view)));
  g_signal_connect_object (self->buffer, "selection-changed", G_CALLBACK (on_selection_changed),
                           self, G_CONNECT_SWAPPED);

  /* On the view's parent, so that completion and snippets have the key first. */
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (shortcuts),
      gtk_shortcut_new (gtk_keyval_trigger_new (GDK_KEY_Escape, 0),
                        gtk_callback_action_new (on_escape_in_view, self, NULL)));
  gtk_widget_add_controller (gtk_widget_get_parent (GTK_WIDGET (view)), shortcuts);
}

static void
take_selection (SurdFindBar *self)
{
  g_autofree char *text = NULL;
  g_autofree char *escaped = NULL;
  GtkTextIter start;
  GtkTextIter end;

  if (!gtk_text_buffer_get_selection_bounds (GTK_TEXT_BUFFER (self->buffer), &start, &end) ||
      gtk_text_iter_get_line (&start) != gtk_text_iter_get_line (&end) ||
      gtk_text_iter_get_offset (&end) - gtk_text_iter_get_offset (&start) > LONGEST_SEED ||
      get_position (self) != 0)
    return;

  text = gtk_text_iter_get_slice (&start, &end);
  escaped = g_regex_escape_string (text, -1);
  gtk_editable_set_text (self->find_entry, get_option (self, "expression") ? escaped : text);
}

static void
show_bar (SurdFindBar *self)
{
  if (gtk_widget_get_visible (GTK_WIDGET (self)))
    return;

  gtk_widget_set_visible (GTK_WIDGET (self), TRUE);
  start_searching (self);
}

void
surd_find_bar_open (SurdFindBar *self, gboolean replaces)
{
  take_selection (self);
  show_bar (self);
  gtk_toggle_button_set_active (self->replace_toggle, replaces);
  gtk_widget_grab_focus (GTK_WIDGET (self->find_entry));
  gtk_editable_select_region (self->find_entry, 0, -1);
}

static void
go (SurdFindBar *self, Move kind)
{
  show_bar (self);
  if (self->search == NULL)
    gtk_widget_grab_focus (GTK_WIDGET (self->find_entry));
  move (self, kind);
}

void
surd_find_bar_go_to_next (SurdFindBar *self)
{
  go (self, TO_NEXT);
}

void
surd_find_bar_go_to_previous (SurdFindBar *self)
{
  go (self, TO_PREVIOUS);
}
