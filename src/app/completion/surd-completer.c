#include "app/completion/surd-completer.h"

#include <string.h>

#include "app/completion/surd-proposal.h"
#include "app/editor/surd-insertion.h"
#include "app/editor/surd-tab-stops.h"
#include "app/editor/surd-view-repairs.h"
#include "app/model/surd-buffer.h"
#include "app/model/surd-settings.h"

#define N_ROWS 8

struct _SurdCompleter
{
  GObject parent_instance;

  GtkSourceView *view;     /* which owns the completer */
  gboolean is_tab_pressed; /* it was Tab that accepted the offer */
  gboolean is_called_up;   /* by Ctrl+Space, since the list was begun */
  guint show_source;
};

static void provider_init (GtkSourceCompletionProviderInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdCompleter,
                               surd_completer,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROVIDER,
                                                      provider_init))

static SurdBuffer *
get_buffer (SurdCompleter *self)
{
  return SURD_BUFFER (gtk_text_view_get_buffer (GTK_TEXT_VIEW (self->view)));
}

static gboolean
is_asked_for (GtkSourceCompletionContext *context)
{
  return gtk_source_completion_context_get_activation (context) ==
         GTK_SOURCE_COMPLETION_ACTIVATION_USER_REQUESTED;
}

/* Ctrl+Space may take over a list that typing began, which then does not count as asked for.
 * A key that is typed out of sight gets no list, since the view has yet to scroll to it. */
static gboolean
is_wanted (SurdCompleter *self, GtkSourceCompletionContext *context)
{
  return (is_asked_for (context) || self->is_called_up ||
          g_settings_get_boolean (surd_settings_get (), "complete-while-typing")) &&
         surd_is_cursor_in_window (GTK_TEXT_VIEW (self->view));
}

static void
on_called_up (SurdCompleter *self)
{
  self->is_called_up = TRUE;
}

static SurdCompletion *
complete (SurdCompleter *self, GtkSourceCompletionContext *context)
{
  SurdBuffer *buffer = get_buffer (self);

  return surd_complete (surd_buffer_get_document (buffer),
                        surd_buffer_get_selected_range (buffer).end, is_asked_for (context));
}

static void
fill (SurdCompleter *self, GtkSourceCompletionContext *context, GListStore *store)
{
  g_autoptr (SurdCompletion) completion = complete (self, context);
  g_autoptr (GPtrArray) proposals = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint i = 0; i < completion->offers->len; i++)
    g_ptr_array_add (proposals, surd_proposal_new (completion, i));

  g_list_store_splice (store, 0, g_list_model_get_n_items (G_LIST_MODEL (store)), proposals->pdata,
                       proposals->len);
}

/* The list is also given at once, so that an Enter close behind a key finds it. */
static GListModel *
surd_completer_populate (GtkSourceCompletionProvider *provider,
                         GtkSourceCompletionContext *context,
                         GError **error)
{
  GListStore *store = g_list_store_new (SURD_TYPE_PROPOSAL);

  /* The context may outlive the view, and deletes its marks from the buffer at the last. */
  g_object_set_data_full (G_OBJECT (context), "surd-buffer",
                          g_object_ref (get_buffer (SURD_COMPLETER (provider))), g_object_unref);

  SURD_COMPLETER (provider)->is_called_up = FALSE;
  if (is_wanted (SURD_COMPLETER (provider), context))
    fill (SURD_COMPLETER (provider), context, store);
  gtk_source_completion_context_set_proposals_for_provider (context, provider,
                                                            G_LIST_MODEL (store));
  return G_LIST_MODEL (store);
}

static void
surd_completer_refilter (GtkSourceCompletionProvider *provider,
                         GtkSourceCompletionContext *context,
                         GListModel *model)
{
  if (is_wanted (SURD_COMPLETER (provider), context))
    fill (SURD_COMPLETER (provider), context, G_LIST_STORE (model));
  else
    g_list_store_remove_all (G_LIST_STORE (model));
}

/* Any sign may be a part of shorthand. */
static gboolean
surd_completer_is_trigger (GtkSourceCompletionProvider *provider,
                           const GtkTextIter *place,
                           gunichar character)
{
  return character == ' ' || !g_unichar_isspace (character);
}

static gboolean
surd_completer_key_activates (GtkSourceCompletionProvider *provider,
                              GtkSourceCompletionContext *context,
                              GtkSourceCompletionProposal *proposal,
                              guint key,
                              GdkModifierType modifiers)
{
  SurdCompleter *self = SURD_COMPLETER (provider);

  self->is_tab_pressed =
      key == GDK_KEY_Tab && (modifiers & gtk_accelerator_get_default_mod_mask ()) == 0;
  return self->is_tab_pressed;
}

/* GtkSourceView 5.6 fills the popover after showing it, and may leave it at its empty size. */
static gboolean
fit_popover (gpointer cell)
{
  GtkWidget *popover = gtk_widget_get_ancestor (cell, GTK_TYPE_POPOVER);

  if (popover != NULL && gtk_widget_get_visible (popover))
    {
      gtk_widget_queue_resize (popover);
      gtk_popover_present (GTK_POPOVER (popover));
    }
  return G_SOURCE_REMOVE;
}

static void
surd_completer_display (GtkSourceCompletionProvider *provider,
                        GtkSourceCompletionContext *context,
                        GtkSourceCompletionProposal *proposal,
                        GtkSourceCompletionCell *cell)
{
  surd_proposal_display (SURD_PROPOSAL (proposal), cell);

  if (gtk_source_completion_cell_get_column (cell) == GTK_SOURCE_COMPLETION_COLUMN_COMMENT)
    g_idle_add_full (G_PRIORITY_HIGH_IDLE, fit_popover, g_object_ref (cell), g_object_unref);
}

/* As if it were typed, so that a new name reaches the element's other tag. */
static void
write_text (SurdBuffer *buffer, SurdRange range, const char *text, int cursor)
{
  GtkTextIter start;
  GtkTextIter end;

  surd_buffer_get_iters (buffer, range, &start, &end);
  gtk_text_buffer_delete (GTK_TEXT_BUFFER (buffer), &start, &end);
  gtk_text_buffer_insert (GTK_TEXT_BUFFER (buffer), &end, text, -1);
  gtk_text_iter_forward_chars (&end, cursor);
  gtk_text_buffer_place_cursor (GTK_TEXT_BUFFER (buffer), &end);
}

static void
write_offer (SurdCompleter *self, const SurdCompletion *completion, const SurdOffer *offer)
{
  GtkTextView *view = GTK_TEXT_VIEW (self->view);
  SurdBuffer *buffer = get_buffer (self);

  gtk_text_buffer_begin_user_action (GTK_TEXT_BUFFER (buffer));
  write_text (buffer, completion->range, offer->text != NULL ? offer->text : "", offer->cursor);
  if (completion->lead != NULL && offer->text == NULL)
    surd_insert_template (view, completion->lead);
  if (offer->template != NULL)
    surd_insert_template (view, offer->template);
  else if (offer->structure != NULL)
    surd_insert_structure (view, offer->structure, SURD_OFFER_MATRIX_SIZE, SURD_OFFER_MATRIX_SIZE);
  gtk_text_buffer_end_user_action (GTK_TEXT_BUFFER (buffer));
}

static gboolean
leaves_slot (const SurdOffer *offer)
{
  return offer->structure != NULL || offer->cursor < 0 || offer->leads_on ||
         (offer->template != NULL && strstr (offer->template, "$1") != NULL);
}

static void
show (gpointer data)
{
  SurdCompleter *self = data;

  self->show_source = 0;
  gtk_source_completion_show (gtk_source_view_get_completion (self->view));
}

/* The list follows a deletion only after a delay, so the offer is made afresh. */
static void
surd_completer_activate (GtkSourceCompletionProvider *provider,
                         GtkSourceCompletionContext *context,
                         GtkSourceCompletionProposal *proposal)
{
  SurdCompleter *self = SURD_COMPLETER (provider);
  g_autoptr (SurdCompletion) completion = complete (self, context);
  const SurdOffer *offer =
      surd_completion_renew (completion, surd_proposal_get_offer (SURD_PROPOSAL (proposal)));

  if (offer == NULL)
    return;

  write_offer (self, completion, offer);
  if (self->is_tab_pressed && !leaves_slot (offer))
    surd_tab_stops_move (GTK_TEXT_VIEW (self->view), TRUE);
  self->is_tab_pressed = FALSE;

  /* The list closes when this returns. */
  if (offer->leads_on && self->show_source == 0)
    self->show_source = g_idle_add_once (show, self);
}

static void
provider_init (GtkSourceCompletionProviderInterface *iface)
{
  iface->populate = surd_completer_populate;
  iface->refilter = surd_completer_refilter;
  iface->is_trigger = surd_completer_is_trigger;
  iface->key_activates = surd_completer_key_activates;
  iface->display = surd_completer_display;
  iface->activate = surd_completer_activate;
}

static void
surd_completer_dispose (GObject *object)
{
  g_clear_handle_id (&SURD_COMPLETER (object)->show_source, g_source_remove);

  G_OBJECT_CLASS (surd_completer_parent_class)->dispose (object);
}

static void
surd_completer_class_init (SurdCompleterClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = surd_completer_dispose;
}

static void
surd_completer_init (SurdCompleter *self)
{
}

void
surd_completer_attach (GtkSourceView *view)
{
  GtkSourceCompletion *completion = gtk_source_view_get_completion (view);
  g_autoptr (SurdCompleter) self = g_object_new (SURD_TYPE_COMPLETER, NULL);

  self->view = view;
  g_signal_connect_object (view, "show-completion", G_CALLBACK (on_called_up), self,
                           G_CONNECT_SWAPPED);
  g_object_set (completion, "page-size", N_ROWS, "select-on-show", TRUE, "show-icons", FALSE, NULL);
  gtk_source_completion_add_provider (completion, GTK_SOURCE_COMPLETION_PROVIDER (self));
}
