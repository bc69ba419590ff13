/* The window's tabs, and the care that no work is dropped unasked when they close. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-prompts.h"
#include "app/window/surd-recent.h"

static SurdModel *
get_tab_model (AdwTabPage *tab)
{
  return surd_page_get_model (SURD_PAGE (adw_tab_page_get_child (tab)));
}

static void
label_tab (AdwTabPage *tab, SurdModel *model)
{
  GFile *file = surd_model_get_file (model);
  g_autofree char *name = surd_model_dup_name (model);
  g_autofree char *title = g_strconcat (surd_model_is_modified (model) ? "• " : "", name, NULL);
  g_autofree char *path = file != NULL ? g_file_get_parse_name (file) : g_strdup (name);
  g_autofree char *markup = g_markup_escape_text (path, -1);

  adw_tab_page_set_title (tab, title);
  adw_tab_page_set_tooltip (tab, markup);
}

/* So that a file that is saved under a new name is among the recent ones. */
static void
remember_file (SurdModel *model)
{
  if (surd_model_get_file (model) != NULL && !surd_model_is_modified (model))
    surd_recent_add (surd_model_get_file (model));
}

static char *
name_folder (GFile *folder)
{
  g_autoptr (GFile) home = g_file_new_for_path (g_get_home_dir ());
  g_autofree char *within = g_file_get_relative_path (home, folder);
  g_autofree char *path = g_build_filename ("~", within, NULL);

  return within != NULL || g_file_equal (home, folder) ? g_filename_display_name (path)
                                                       : g_file_get_parse_name (folder);
}

static void
show_title (SurdWindow *self)
{
  const char *title = adw_tab_page_get_title (adw_tab_view_get_selected_page (self->tabs));
  GFile *file = surd_model_get_file (surd_window_get_model (self));
  g_autoptr (GFile) folder = file != NULL ? g_file_get_parent (file) : NULL;
  g_autofree char *subtitle = folder != NULL ? name_folder (folder) : NULL;

  gtk_window_set_title (GTK_WINDOW (self), title);
  adw_window_title_set_title (self->title, title);
  adw_window_title_set_subtitle (self->title, subtitle);
}

static void
on_tab_selected (SurdWindow *self)
{
  AdwTabPage *tab = adw_tab_view_get_selected_page (self->tabs);

  self->page = tab != NULL ? SURD_PAGE (adw_tab_page_get_child (tab)) : NULL;
  g_signal_group_set_target (self->model_signals, tab != NULL ? get_tab_model (tab) : NULL);
  g_binding_group_set_source (self->history, tab != NULL ? surd_window_get_buffer (self) : NULL);
  if (tab == NULL)
    return;

  show_title (self);
  gtk_widget_grab_focus (GTK_WIDGET (self->page));
}

void
surd_window_add_tab (SurdWindow *self, SurdModel *model)
{
  GtkWidget *page = GTK_WIDGET (surd_page_new (model));
  AdwTabPage *tab = adw_tab_view_append (self->tabs, page);

  g_signal_connect_object (model, "state-changed", G_CALLBACK (label_tab), tab, G_CONNECT_SWAPPED);
  g_signal_connect (model, "state-changed", G_CALLBACK (remember_file), NULL);
  surd_window_offer_structure (self, SURD_PAGE (page));
  label_tab (tab, model);
  adw_tab_view_set_selected_page (self->tabs, tab);
  if (page == GTK_WIDGET (self->page))
    show_title (self);
}

static gboolean
is_untouched (SurdModel *model)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (surd_model_get_buffer (model));

  return surd_model_get_file (model) == NULL && !surd_model_is_modified (model) &&
         !gtk_text_buffer_get_can_undo (buffer) && !gtk_text_buffer_get_can_redo (buffer);
}

void
surd_window_show_model (SurdWindow *self, SurdModel *model)
{
  AdwTabPage *former = adw_tab_view_get_selected_page (self->tabs);

  surd_window_add_tab (self, model);
  if (former != NULL && is_untouched (get_tab_model (former)))
    {
      adw_tab_view_reorder_page (self->tabs, adw_tab_view_get_selected_page (self->tabs),
                                 adw_tab_view_get_page_position (self->tabs, former));
      adw_tab_view_close_page (self->tabs, former);
    }
}

static gboolean
is_name_taken (SurdWindow *self, const char *name, gboolean but_for_untouched)
{
  for (int i = 0; i < adw_tab_view_get_n_pages (self->tabs); i++)
    {
      AdwTabPage *tab = adw_tab_view_get_nth_page (self->tabs, i);
      g_autofree char *other = surd_model_dup_name (get_tab_model (tab));

      if (g_str_equal (name, other) && !(but_for_untouched && adw_tab_page_get_selected (tab) &&
                                         is_untouched (get_tab_model (tab))))
        return TRUE;
    }
  return FALSE;
}

void
surd_window_begin_formula (SurdWindow *self, gboolean replaces_untouched)
{
  g_autoptr (GString) name = g_string_new (_ ("New Formula"));
  g_autoptr (SurdModel) model = NULL;

  for (guint number = 2; is_name_taken (self, name->str, replaces_untouched); number++)
    g_string_printf (name, _ ("New Formula %u"), number);

  model = surd_model_new_named (name->str);
  (replaces_untouched ? surd_window_show_model : surd_window_add_tab) (self, model);
}

/* NULL for a file that is not local, where asking could block. */
static char *
dup_file_id (GFile *file)
{
  g_autoptr (GFileInfo) info = NULL;

  if (g_file_is_native (file))
    info = g_file_query_info (file, G_FILE_ATTRIBUTE_ID_FILE, G_FILE_QUERY_INFO_NONE, NULL, NULL);
  return info != NULL ? g_file_info_get_attribute_as_string (info, G_FILE_ATTRIBUTE_ID_FILE) : NULL;
}

/* A link is the same file as its target. */
static AdwTabPage *
find_file (SurdWindow *self, GFile *file)
{
  g_autofree char *id = dup_file_id (file);

  for (int i = 0; i < adw_tab_view_get_n_pages (self->tabs); i++)
    {
      AdwTabPage *tab = adw_tab_view_get_nth_page (self->tabs, i);
      GFile *other = surd_model_get_file (get_tab_model (tab));
      g_autofree char *other_id = other != NULL ? dup_file_id (other) : NULL;

      if (other != NULL &&
          (g_file_equal (file, other) || (id != NULL && g_strcmp0 (id, other_id) == 0)))
        return tab;
    }
  return NULL;
}

gboolean
surd_window_go_to_file (SurdWindow *self, GFile *file)
{
  GtkApplication *application = gtk_window_get_application (GTK_WINDOW (self));

  for (const GList *link = gtk_application_get_windows (application); link != NULL;
       link = link->next)
    {
      SurdWindow *window = link->data;
      AdwTabPage *tab = SURD_IS_WINDOW (window) ? find_file (window, file) : NULL;

      if (tab != NULL)
        {
          adw_tab_view_set_selected_page (window->tabs, tab);
          if (window != self)
            gtk_window_present (GTK_WINDOW (window));
          return TRUE;
        }
    }
  return FALSE;
}

gboolean
surd_window_go_to_model (SurdWindow *self, SurdModel *model)
{
  for (int i = 0; i < adw_tab_view_get_n_pages (self->tabs); i++)
    {
      AdwTabPage *tab = adw_tab_view_get_nth_page (self->tabs, i);

      if (get_tab_model (tab) == model)
        {
          adw_tab_view_set_selected_page (self->tabs, tab);
          return TRUE;
        }
    }
  return FALSE;
}

void
surd_window_stay (SurdWindow *self)
{
  self->is_closing = FALSE;
  self->closing_tab = NULL;
}

static void
on_answered (GtkWindow *window, SurdAnswer answer)
{
  SurdWindow *self = SURD_WINDOW (window);
  AdwTabPage *tab = self->closing_tab;

  if (answer == SURD_ANSWER_CANCEL || tab == NULL)
    {
      surd_window_stay (self);
    }
  else if (answer == SURD_ANSWER_SAVE)
    {
      adw_tab_view_set_selected_page (self->tabs, tab);
      surd_window_save (self);
    }
  else
    {
      gtk_text_buffer_set_modified (GTK_TEXT_BUFFER (surd_model_get_buffer (get_tab_model (tab))),
                                    FALSE);
      surd_window_go_on_closing (self, get_tab_model (tab));
    }
}

static void
ask_about (SurdWindow *self, AdwTabPage *tab)
{
  g_autofree char *name = surd_model_dup_name (get_tab_model (tab));

  self->closing_tab = tab;
  adw_tab_view_set_selected_page (self->tabs, tab);
  surd_ask_to_save (GTK_WINDOW (self), name, on_answered);
}

void
surd_window_close (SurdWindow *self)
{
  self->is_closing = TRUE;
  if (self->closing_tab != NULL)
    return;

  for (int i = 0; i < adw_tab_view_get_n_pages (self->tabs); i++)
    {
      AdwTabPage *tab = adw_tab_view_get_nth_page (self->tabs, i);

      if (surd_model_is_modified (get_tab_model (tab)))
        {
          ask_about (self, tab);
          return;
        }
    }
  surd_window_cancel_opening (self);
  gtk_window_destroy (GTK_WINDOW (self));
}

void
surd_window_go_on_closing (SurdWindow *self, SurdModel *model)
{
  AdwTabPage *tab = self->closing_tab;

  if (tab == NULL || get_tab_model (tab) != model)
    return;

  self->closing_tab = NULL;
  if (adw_tab_view_get_n_pages (self->tabs) > 1)
    adw_tab_view_close_page (self->tabs, tab);
  else
    self->is_closing = TRUE;

  if (self->is_closing)
    surd_window_close (self);
}

void
surd_window_close_tab (SurdWindow *self)
{
  if (adw_tab_view_get_n_pages (self->tabs) > 1)
    adw_tab_view_close_page (self->tabs, adw_tab_view_get_selected_page (self->tabs));
  else
    surd_window_close (self);
}

/* A tab with unsaved work stays for now, and is closed again once that is settled. So does the
 * last, which only goes with its window. */
static gboolean
on_close_page (SurdWindow *self, AdwTabPage *tab)
{
  gboolean is_modified = surd_model_is_modified (get_tab_model (tab));

  adw_tab_view_close_page_finish (self->tabs, tab,
                                  !is_modified && adw_tab_view_get_n_pages (self->tabs) > 1);
  if (is_modified && self->closing_tab == NULL)
    ask_about (self, tab);
  return GDK_EVENT_STOP;
}

static void
on_page_detached (SurdWindow *self, AdwTabPage *tab)
{
  if (tab == self->closing_tab)
    surd_window_stay (self);
}

/* For a tab that is dragged out. */
static AdwTabView *
on_create_window (SurdWindow *self)
{
  SurdWindow *window = g_object_new (SURD_TYPE_WINDOW, "application",
                                     gtk_window_get_application (GTK_WINDOW (self)), NULL);

  gtk_window_present (GTK_WINDOW (window));
  return window->tabs;
}

void
surd_window_init_tabs (SurdWindow *self)
{
  self->model_signals = g_signal_group_new (SURD_TYPE_MODEL);
  g_signal_group_connect_data (self->model_signals, "state-changed", G_CALLBACK (show_title), self,
                               NULL, G_CONNECT_SWAPPED | G_CONNECT_AFTER);

  /* These keys are the source pane's. */
  adw_tab_view_remove_shortcuts (self->tabs, ADW_TAB_VIEW_SHORTCUT_CONTROL_HOME |
                                                 ADW_TAB_VIEW_SHORTCUT_CONTROL_END |
                                                 ADW_TAB_VIEW_SHORTCUT_CONTROL_SHIFT_HOME |
                                                 ADW_TAB_VIEW_SHORTCUT_CONTROL_SHIFT_END);

  g_signal_connect_swapped (self->tabs, "notify::selected-page", G_CALLBACK (on_tab_selected),
                            self);
  g_signal_connect_swapped (self->tabs, "close-page", G_CALLBACK (on_close_page), self);
  g_signal_connect_swapped (self->tabs, "page-detached", G_CALLBACK (on_page_detached), self);
  g_signal_connect_swapped (self->tabs, "create-window", G_CALLBACK (on_create_window), self);
}

void
surd_window_clear_tabs (SurdWindow *self)
{
  if (self->model_signals != NULL)
    g_signal_handlers_disconnect_by_data (self->tabs, self);
  g_clear_object (&self->model_signals);
  surd_window_stay (self);
  self->page = NULL;
}
