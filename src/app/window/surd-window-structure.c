/* The commands that format the document and change the structure round the selection. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/editor/surd-insertion.h"
#include "convert/surd-format.h"
#include "convert/surd-restructure.h"

static const struct
{
  const char *action;
  SurdOutcome (*run) (SurdDocument *document, SurdRange selection);
} commands[] = {
  { "select-child", surd_select_child },
  { "select-parent", surd_select_parent },
  { "unwrap", surd_unwrap_selection },
};

static const char *const table_actions[] = {
  [SURD_TABLE_ADD_ROW_ABOVE] = "add-row-above",
  [SURD_TABLE_ADD_ROW_BELOW] = "add-row-below",
  [SURD_TABLE_DELETE_ROW] = "delete-row",
  [SURD_TABLE_ADD_COLUMN_BEFORE] = "add-column-before",
  [SURD_TABLE_ADD_COLUMN_AFTER] = "add-column-after",
  [SURD_TABLE_DELETE_COLUMN] = "delete-column",
};

static void
carry_out (SurdWindow *self, SurdOutcome given)
{
  g_auto (SurdOutcome) outcome = given;

  if (outcome.refusal != NULL)
    surd_window_tell (self, outcome.refusal);
  else
    surd_restructure (surd_source_pane_get_view (surd_page_get_source_pane (self->page)),
                      outcome.patch, outcome.selection);
}

static void
activate_command (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const char *name = g_action_get_name (G_ACTION (action));
  SurdDocument *document = surd_buffer_get_document (surd_window_get_buffer (self));
  SurdRange selection = surd_buffer_get_selected_range (surd_window_get_buffer (self));

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    if (g_str_equal (name, commands[i].action))
      carry_out (self, commands[i].run (document, selection));

  for (SurdTableEdit edit = 0; edit < G_N_ELEMENTS (table_actions); edit++)
    if (g_str_equal (name, table_actions[edit]))
      carry_out (self, surd_edit_table (document, selection, edit));
}

/* With no notation, an `menclose` is the sign of long division, which few are after. */
static void
activate_wrap (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  const char *name = g_variant_get_string (parameter, NULL);
  SurdBuffer *buffer = surd_window_get_buffer (self);

  carry_out (self,
             surd_wrap (surd_buffer_get_document (buffer), surd_buffer_get_selected_range (buffer),
                        name, g_str_equal (name, "menclose") ? " notation=\"box\"" : ""));
}

/* A cursor stays with the markup that it touches, and new white space stays out of a selection. */
static SurdRange
follow_selection (SurdBuffer *buffer, const SurdPatch *patch)
{
  SurdRange old = surd_buffer_get_selected_range (buffer);
  SurdRange first = surd_patch_follow (patch, (SurdRange){ old.start, old.start });
  SurdRange last = surd_patch_follow (patch, (SurdRange){ old.end, old.end });
  GtkTextIter iter;
  gsize start;

  surd_buffer_get_iter_at_byte (buffer, &iter, old.start);
  start = g_unichar_isspace (gtk_text_iter_get_char (&iter)) ? first.start : first.end;
  return (SurdRange){ start, MAX (start, last.start) };
}

static void
activate_format (GSimpleAction *action, GVariant *parameter, gpointer self)
{
  SurdBuffer *buffer = surd_window_get_buffer (self);
  SurdDocument *document = surd_buffer_get_document (buffer);
  g_autoptr (SurdPatch) patch = surd_format (document, surd_buffer_get_line_end (buffer));

  if (patch == NULL)
    {
      surd_buffer_select_range (buffer, surd_document_get_fault (document, 0)->range);
      surd_window_tell (self, _ ("Not formatted, since the markup is not well-formed"));
    }
  else if (surd_document_get_n_formulas (document) == 0)
    surd_window_tell (self, _ ("There is no formula to format"));
  else if (patch->len == 0)
    surd_window_tell (self, _ ("The document is already formatted"));
  else
    surd_buffer_apply_and_select (buffer, patch, follow_selection (buffer, patch));
}

static void
add_command (SurdWindow *self, const char *name)
{
  const GActionEntry entry = { name, activate_command };

  g_action_map_add_action_entries (G_ACTION_MAP (self), &entry, 1, self);
}

void
surd_window_add_structure_actions (SurdWindow *self)
{
  static const GActionEntry entries[] = {
    { "format", activate_format },
    { "wrap", activate_wrap, "s" },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (self), entries, G_N_ELEMENTS (entries), self);
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    add_command (self, commands[i].action);
  for (guint i = 0; i < G_N_ELEMENTS (table_actions); i++)
    add_command (self, table_actions[i]);
}

/* Select Parent and its opposite take the keys with which the view moves lines. */
static void
rebind_moving_lines (GtkWidget *view)
{
  GtkEventController *controller = gtk_shortcut_controller_new ();

  for (gboolean down = FALSE; down <= TRUE; down++)
    gtk_shortcut_controller_add_shortcut (
        GTK_SHORTCUT_CONTROLLER (controller),
        gtk_shortcut_new_with_arguments (gtk_keyval_trigger_new (down ? GDK_KEY_Down : GDK_KEY_Up,
                                                                 GDK_ALT_MASK | GDK_SHIFT_MASK),
                                         gtk_signal_action_new ("move-lines"), "(b)", down));
  gtk_widget_add_controller (view, controller);
}

void
surd_window_offer_structure (SurdWindow *self, SurdPage *page)
{
  GtkTextView *view = surd_source_pane_get_view (surd_page_get_source_pane (page));
  g_autoptr (GMenu) menu = g_menu_new ();

  g_menu_append_section (menu, NULL, G_MENU_MODEL (self->structure_section));
  if (gtk_text_view_get_extra_menu (view) != NULL)
    g_menu_append_section (menu, NULL, gtk_text_view_get_extra_menu (view));
  gtk_text_view_set_extra_menu (view, G_MENU_MODEL (menu));

  rebind_moving_lines (GTK_WIDGET (view));
}
