#include "app/completion/surd-hover.h"

#include "app/model/surd-buffer.h"
#include "convert/surd-completion.h"

struct _SurdHover
{
  GObject parent_instance;
};

static gboolean
surd_hover_populate (GtkSourceHoverProvider *provider,
                     GtkSourceHoverContext *context,
                     GtkSourceHoverDisplay *display,
                     GError **error)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_source_hover_context_get_buffer (context));
  g_autofree char *description = NULL;
  GtkTextIter place;

  if (gtk_source_hover_context_get_iter (context, &place))
    description = surd_describe_place (surd_buffer_get_document (buffer),
                                       surd_buffer_get_byte_at_iter (buffer, &place));
  if (description == NULL)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED, "Nothing to describe");
      return FALSE;
    }

  gtk_source_hover_display_append (
      display, g_object_new (GTK_TYPE_LABEL, "label", description, "xalign", 0.0, "css-classes",
                             (const char *[]){ "description", NULL }, NULL));
  return TRUE;
}

static void
provider_init (GtkSourceHoverProviderInterface *iface)
{
  iface->populate = surd_hover_populate;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdHover,
                               surd_hover,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_HOVER_PROVIDER,
                                                      provider_init))

static void
surd_hover_class_init (SurdHoverClass *klass)
{
}

static void
surd_hover_init (SurdHover *self)
{
}

void
surd_hover_attach (GtkSourceView *view)
{
  g_autoptr (SurdHover) self = g_object_new (SURD_TYPE_HOVER, NULL);

  gtk_source_hover_add_provider (gtk_source_view_get_hover (view),
                                 GTK_SOURCE_HOVER_PROVIDER (self));
}
