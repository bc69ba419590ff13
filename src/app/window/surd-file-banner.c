#include "app/window/surd-file-banner.h"

#include <glib/gi18n.h>

#include "app/model/surd-loader.h"
#include "app/widgets/surd-prompts.h"
#include "convert/surd-long-lines.h"

struct _SurdFileBanner
{
  AdwBin parent_instance;

  GtkLabel *message;
  GtkWidget *reload_button;
  GtkWidget *save_button;

  SurdModel *model;
};

G_DEFINE_FINAL_TYPE (SurdFileBanner, surd_file_banner, ADW_TYPE_BIN)

/* NULL if all is well. */
static char *
describe (SurdModel *model)
{
  SurdDiskState state = surd_watch_get_state (surd_model_get_watch (model));
  const GError *error = surd_draft_keeper_get_error (surd_model_get_draft_keeper (model));

  if (state == SURD_DISK_CHANGED && surd_model_is_modified (model))
    return g_strdup (_ ("Another program has changed this file. Reloading replaces your unsaved "
                        "changes, and can be undone."));
  if (state == SURD_DISK_CHANGED)
    return g_strdup (_ ("Another program has changed this file."));
  if (state == SURD_DISK_DELETED)
    return g_strdup (_ ("This file has been deleted or moved."));
  if (error != NULL)
    return g_strdup_printf (
        /* Translators: %s is a sentence that says why. */
        _ ("Drafts cannot be written, so a crash would lose your unsaved changes. %s"),
        error->message);
  return NULL;
}

static void
reword (SurdFileBanner *self)
{
  g_autofree char *message = describe (self->model);
  SurdDiskState state = surd_watch_get_state (surd_model_get_watch (self->model));

  gtk_label_set_text (self->message, message != NULL ? message : "");
  gtk_widget_set_visible (self->reload_button, state == SURD_DISK_CHANGED);
  gtk_widget_set_visible (self->save_button, state != SURD_DISK_CHANGED);
}

static void
announce (SurdFileBanner *self)
{
  reword (self);
  gtk_widget_set_visible (GTK_WIDGET (self), *gtk_label_get_text (self->message) != '\0');
}

static void
on_reloaded (GObject *loader, GAsyncResult *result, gpointer banner)
{
  g_autoptr (SurdFileBanner) self = banner;
  g_autoptr (GError) error = NULL;
  g_autoptr (SurdModel) fresh = surd_loader_load_finish (SURD_LOADER (loader), result, &error);

  if (self->model == NULL)
    return;

  if (fresh != NULL)
    {
      surd_model_reload (self->model, fresh);
    }
  else if (error->domain == SURD_LOADER_ERROR)
    {
      surd_loader_insist (SURD_LOADER (loader));
      surd_loader_load_async (SURD_LOADER (loader), on_reloaded, g_steal_pointer (&self));
    }
  else
    {
      surd_show_error (GTK_WINDOW (gtk_widget_get_root (banner)), _ ("Could Not Reload"),
                       error->message);
    }
}

static void
reload (SurdFileBanner *self)
{
  g_autoptr (SurdLoader) loader = surd_loader_new (surd_model_get_file (self->model));
  g_autofree char *text = surd_buffer_dup_text (surd_model_get_buffer (self->model));

  /* Long lines are broken, unless the user has chosen to keep them. */
  if (!surd_has_long_line (text))
    surd_loader_break_lines (loader);
  surd_loader_load_async (loader, on_reloaded, g_object_ref (self));
}

static void
dismiss (GtkWidget *banner)
{
  gtk_widget_set_visible (banner, FALSE);
}

static void
check_file (SurdFileBanner *self)
{
  if (self->model != NULL)
    surd_watch_check (surd_model_get_watch (self->model));
}

/* The user has come back, perhaps from a program that wrote where no monitor sees. */
static void
surd_file_banner_root (GtkWidget *widget)
{
  GTK_WIDGET_CLASS (surd_file_banner_parent_class)->root (widget);

  g_signal_connect_swapped (gtk_widget_get_root (widget), "notify::is-active",
                            G_CALLBACK (check_file), widget);
}

static void
surd_file_banner_unroot (GtkWidget *widget)
{
  g_signal_handlers_disconnect_by_data (gtk_widget_get_root (widget), widget);

  GTK_WIDGET_CLASS (surd_file_banner_parent_class)->unroot (widget);
}

static void
surd_file_banner_dispose (GObject *object)
{
  g_clear_object (&SURD_FILE_BANNER (object)->model);

  G_OBJECT_CLASS (surd_file_banner_parent_class)->dispose (object);
}

static void
surd_file_banner_class_init (SurdFileBannerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_file_banner_dispose;
  widget_class->root = surd_file_banner_root;
  widget_class->unroot = surd_file_banner_unroot;

  gtk_widget_class_set_css_name (widget_class, "filebanner");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_ALERT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-file-banner.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdFileBanner, message);
  gtk_widget_class_bind_template_child (widget_class, SurdFileBanner, reload_button);
  gtk_widget_class_bind_template_child (widget_class, SurdFileBanner, save_button);
  gtk_widget_class_bind_template_callback (widget_class, reload);
  gtk_widget_class_bind_template_callback (widget_class, dismiss);
}

static void
surd_file_banner_init (SurdFileBanner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_file_banner_set_model (SurdFileBanner *self, SurdModel *model)
{
  self->model = g_object_ref (model);
  g_signal_connect_object (model, "state-changed", G_CALLBACK (reword), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_model_get_watch (model), "changed", G_CALLBACK (announce), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (surd_model_get_draft_keeper (model), "error-changed",
                           G_CALLBACK (announce), self, G_CONNECT_SWAPPED);
  announce (self);
}
