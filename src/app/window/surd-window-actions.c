/* The window's commands. Their shortcuts are in surd-application.c. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-interaction.h"
#include "app/window/surd-help.h"
#include "app/window/surd-recent.h"

static void
start_new_formula (SurdWindow *self)
{
  surd_window_begin_formula (self, TRUE);
}

static void
add_blank_tab (SurdWindow *self)
{
  surd_window_begin_formula (self, FALSE);
}

static void
focus_next_pane (SurdWindow *self)
{
  surd_page_cycle_panes (self->page, TRUE);
}

static void
focus_previous_pane (SurdWindow *self)
{
  surd_page_cycle_panes (self->page, FALSE);
}

static void
focus_next_divider (SurdWindow *self)
{
  surd_page_focus_next_divider (self->page);
}

static const SurdBox *
get_selected_box (SurdWindow *self)
{
  return surd_rendering_get_selected_box (surd_model_get_rendering (surd_window_get_model (self)));
}

static void
clear_recent (SurdWindow *self)
{
  surd_recent_clear ();
}

static void
show_help (SurdWindow *self)
{
  surd_help_show (GTK_WINDOW (self));
}

static void
open_link (SurdWindow *self)
{
  const char *link = surd_interaction_find_link (get_selected_box (self));
  g_autoptr (GdkAppLaunchContext) context =
      gdk_display_get_app_launch_context (gtk_widget_get_display (GTK_WIDGET (self)));

  if (link == NULL)
    surd_window_tell (self, _ ("The selection is not in a link"));
  else if (!surd_interaction_may_open (link))
    surd_window_tell (self, _ ("Only http, https and mailto links can be opened"));
  else if (!g_app_info_launch_default_for_uri (link, G_APP_LAUNCH_CONTEXT (context), NULL))
    surd_window_tell (self, _ ("No application could open the link"));
}

static void
step_toggle (SurdWindow *self)
{
  if (!surd_interaction_step_toggle (surd_window_get_buffer (self), get_selected_box (self)))
    /* Translators: a toggle is an maction that shows its children in turn. */
    surd_window_tell (self, _ ("The selection is not in a toggle"));
}

static void
undo (SurdWindow *self)
{
  gtk_text_buffer_undo (GTK_TEXT_BUFFER (surd_window_get_buffer (self)));
}

static void
redo (SurdWindow *self)
{
  gtk_text_buffer_redo (GTK_TEXT_BUFFER (surd_window_get_buffer (self)));
}

static void
open_palette (SurdWindow *self)
{
  surd_page_open_palette (self->page);
}

static void
zoom_in (SurdWindow *self)
{
  surd_preview_zoom_in (surd_page_get_preview (self->page));
}

static void
zoom_out (SurdWindow *self)
{
  surd_preview_zoom_out (surd_page_get_preview (self->page));
}

static void
zoom_to_fit (SurdWindow *self)
{
  surd_preview_zoom_to_fit (surd_page_get_preview (self->page));
}

static const struct
{
  const char *name;
  void (*activate) (SurdWindow *self);
} commands[] = {
  { "cancel-opening", surd_window_cancel_opening },
  { "clear-recent", clear_recent },
  { "close-tab", surd_window_close_tab },
  { "convert-to-core", surd_window_convert_to_core },
  { "convert-to-presentation", surd_window_convert_to_presentation },
  { "convert-to-strict", surd_window_convert_to_strict },
  { "copy-as-image", surd_window_copy_as_image },
  { "copy-as-mathml", surd_window_copy_as_mathml },
  { "copy-as-tex", surd_window_copy_as_tex },
  { "copy-formula", surd_window_copy_formula },
  { "explain-problem", surd_window_explain_problem },
  { "export", surd_window_choose_and_export },
  { "find", surd_window_find },
  { "find-next", surd_window_find_next },
  { "find-previous", surd_window_find_previous },
  { "fix-problem", surd_window_fix_problem },
  { "go-to-line", surd_window_go_to_line },
  { "help", show_help },
  { "insert-from-tex", surd_window_insert_from_tex },
  { "new", start_new_formula },
  { "new-tab", add_blank_tab },
  { "next-divider", focus_next_divider },
  { "next-pane", focus_next_pane },
  { "next-problem", surd_window_go_to_next_problem },
  { "open", surd_window_choose_and_open },
  { "open-link", open_link },
  { "palette", open_palette },
  { "previous-pane", focus_previous_pane },
  { "previous-problem", surd_window_go_to_previous_problem },
  { "print", surd_window_print },
  { "redo", redo },
  { "replace", surd_window_replace },
  { "save", surd_window_save },
  { "save-as", surd_window_choose_and_save },
  { "step-toggle", step_toggle },
  { "undo", undo },
  { "zoom-in", zoom_in },
  { "zoom-out", zoom_out },
  { "zoom-to-fit", zoom_to_fit },
};

void
surd_window_add_actions (SurdWindow *self)
{
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);

      g_signal_connect_swapped (action, "activate", G_CALLBACK (commands[i].activate), self);
      g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
    }

  self->history = g_binding_group_new ();
  g_binding_group_bind (self->history, "can-undo",
                        g_action_map_lookup_action (G_ACTION_MAP (self), "undo"), "enabled",
                        G_BINDING_SYNC_CREATE);
  g_binding_group_bind (self->history, "can-redo",
                        g_action_map_lookup_action (G_ACTION_MAP (self), "redo"), "enabled",
                        G_BINDING_SYNC_CREATE);
}
