#include "app/transfer/surd-tex-dialog.h"

#include <gtksourceview/gtksource.h>

#include "app/editor/surd-insertion.h"
#include "app/editor/surd-source-scheme.h"
#include "app/widgets/surd-sample.h"
#include "convert/surd-tex.h"

#define TYPING_PAUSE 150 /* in milliseconds */
#define FONT_SIZE 32.0   /* in pixels */
#define STALE_OPACITY 0.35

struct _SurdTexDialog
{
  AdwWindow parent_instance;

  GtkWidget *insert_button;
  GtkTextView *tex_view;
  GtkWidget *sample;
  GtkSpinner *spinner;
  GtkLabel *complaint;

  GtkTextView *target;
  GStrv formulas;           /* of the text as it is now, or NULL */
  guint pause;              /* the timeout before converting, or 0 */
  GCancellable *converting; /* NULL unless pandoc is running */
  gboolean inserts_when_ready;
};

G_DEFINE_FINAL_TYPE (SurdTexDialog, surd_tex_dialog, ADW_TYPE_WINDOW)

static void
stop_converting (SurdTexDialog *self)
{
  g_clear_handle_id (&self->pause, g_source_remove);
  g_cancellable_cancel (self->converting);
  g_clear_object (&self->converting);
}

/* The user need not wait for the preview. */
static void
insert (SurdTexDialog *self)
{
  self->inserts_when_ready = self->pause != 0 || self->converting != NULL;
  if (self->formulas != NULL)
    {
      surd_insert_formulas (self->target, (const char *const *) self->formulas);
      gtk_widget_grab_focus (GTK_WIDGET (self->target));
      gtk_window_close (GTK_WINDOW (self));
    }
  else if (!self->inserts_when_ready)
    gtk_widget_error_bell (GTK_WIDGET (self));
}

static void
show_formulas (SurdTexDialog *self)
{
  g_autofree char *rows = g_strjoinv ("</mtd></mtr><mtr><mtd>", self->formulas);
  g_autofree char *table = g_strconcat ("<mtable><mtr><mtd>", rows, "</mtd></mtr></mtable>", NULL);

  surd_sample_show_markup (SURD_SAMPLE (self->sample), table, FONT_SIZE);
}

/* The last good formula stays, dimmed, while what is being typed is unfinished. */
static void
show_outcome (SurdTexDialog *self, const char *complaint)
{
  gtk_spinner_stop (self->spinner);
  gtk_label_set_text (self->complaint, complaint);
  gtk_widget_set_css_classes (
      GTK_WIDGET (self->complaint),
      (const char *[]){ self->formulas != NULL ? "warning" : "error", NULL });
  gtk_widget_set_sensitive (self->insert_button, self->formulas != NULL);
  gtk_widget_set_opacity (self->sample, self->formulas != NULL ? 1 : STALE_OPACITY);
  if (self->formulas != NULL)
    show_formulas (self);
  else if (*complaint == '\0')
    surd_sample_show_markup (SURD_SAMPLE (self->sample), "<mspace/>", FONT_SIZE);
}

static char *
dup_tex (SurdTexDialog *self)
{
  char *tex;

  g_object_get (gtk_text_view_get_buffer (self->tex_view), "text", &tex, NULL);
  return tex;
}

/* Once it is cancelled, the dialog may be gone. */
static void
on_converted (GObject *source, GAsyncResult *result, gpointer user_data)
{
  SurdTexDialog *self = user_data;
  g_autoptr (GError) error = NULL;
  GStrv formulas = surd_from_tex_finish (result, &error);
  g_autofree char *tex = NULL;
  g_autofree char *losses = NULL;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;

  g_clear_object (&self->converting);
  self->formulas = formulas;
  tex = dup_tex (self);
  losses = surd_tex_describe_losses (tex);
  show_outcome (self, error != NULL ? error->message : losses != NULL ? losses : "");

  /* A loss is to be seen before it is accepted. */
  if (self->inserts_when_ready && losses == NULL)
    insert (self);
}

static gboolean
on_paused (gpointer user_data)
{
  SurdTexDialog *self = user_data;
  g_autofree char *tex = dup_tex (self);

  self->pause = 0;
  if (tex[strspn (tex, " \t\r\n")] == '\0')
    {
      show_outcome (self, "");
      return G_SOURCE_REMOVE;
    }

  self->converting = g_cancellable_new ();
  gtk_spinner_start (self->spinner);
  surd_from_tex_async (tex, self->converting, on_converted, self);
  return G_SOURCE_REMOVE;
}

static void
on_changed (SurdTexDialog *self)
{
  stop_converting (self);
  g_clear_pointer (&self->formulas, g_strfreev);
  self->inserts_when_ready = FALSE;
  self->pause = g_timeout_add (TYPING_PAUSE, on_paused, self);
}

/* An input method may want Enter for itself. */
static gboolean
on_key_pressed (SurdTexDialog *self,
                guint key,
                guint code,
                GdkModifierType modifiers,
                GtkEventController *keys)
{
  GdkEvent *event = gtk_event_controller_get_current_event (keys);

  if ((key != GDK_KEY_Return && key != GDK_KEY_KP_Enter) || (modifiers & GDK_SHIFT_MASK))
    return GDK_EVENT_PROPAGATE;

  if (event == NULL || !gtk_text_view_im_context_filter_keypress (self->tex_view, event))
    insert (self);
  return GDK_EVENT_STOP;
}

static void
surd_tex_dialog_unmap (GtkWidget *widget)
{
  stop_converting (SURD_TEX_DIALOG (widget));

  GTK_WIDGET_CLASS (surd_tex_dialog_parent_class)->unmap (widget);
}

static void
surd_tex_dialog_dispose (GObject *object)
{
  SurdTexDialog *self = SURD_TEX_DIALOG (object);

  stop_converting (self);
  g_clear_object (&self->target);
  g_clear_pointer (&self->formulas, g_strfreev);

  G_OBJECT_CLASS (surd_tex_dialog_parent_class)->dispose (object);
}

static void
surd_tex_dialog_class_init (SurdTexDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_tex_dialog_dispose;
  widget_class->unmap = surd_tex_dialog_unmap;

  g_type_ensure (SURD_TYPE_SAMPLE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/transfer/surd-tex-dialog.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdTexDialog, insert_button);
  gtk_widget_class_bind_template_child (widget_class, SurdTexDialog, tex_view);
  gtk_widget_class_bind_template_child (widget_class, SurdTexDialog, sample);
  gtk_widget_class_bind_template_child (widget_class, SurdTexDialog, spinner);
  gtk_widget_class_bind_template_child (widget_class, SurdTexDialog, complaint);
  gtk_widget_class_bind_template_callback (widget_class, insert);
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void
surd_tex_dialog_init (SurdTexDialog *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));

  g_signal_connect_object (gtk_text_view_get_buffer (self->tex_view), "changed",
                           G_CALLBACK (on_changed), self, G_CONNECT_SWAPPED);
}

void
surd_tex_dialog_show (GtkTextView *target)
{
  SurdTexDialog *self = g_object_new (SURD_TYPE_TEX_DIALOG, "transient-for",
                                      gtk_widget_get_root (GTK_WIDGET (target)), NULL);

  self->target = g_object_ref (target);
  g_signal_connect_object (target, "destroy", G_CALLBACK (gtk_window_destroy), self,
                           G_CONNECT_SWAPPED);
  surd_source_scheme_follow_style (GTK_SOURCE_BUFFER (gtk_text_view_get_buffer (self->tex_view)));
  gtk_widget_grab_focus (GTK_WIDGET (self->tex_view));
  gtk_window_present (GTK_WINDOW (self));
}
