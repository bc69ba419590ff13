#include "app/editor/surd-source-font.h"

#include "app/model/surd-settings.h"
#include "style/surd-declarations.h"

/* The size is in points, which follow the system's scaling of text. */
static void
load_font (GtkCssProvider *provider)
{
  GSettings *settings = surd_settings_get ();
  g_autofree char *family = g_settings_get_string (settings, "source-font-family");
  g_autoptr (GString) css = g_string_new (NULL);

  if (g_settings_get_boolean (settings, "use-source-font"))
    {
      g_string_append (css, "sourcepane textview { font-family: ");
      surd_css_append_string (css, family);
      g_string_append_printf (css, ", monospace; font-size: %dpt; }",
                              g_settings_get_int (settings, "source-font-size"));
    }
  gtk_css_provider_load_from_data (provider, css->str, -1);
}

void
surd_source_font_follow_settings (GdkDisplay *display)
{
  static const char *const signals[] = { "changed::use-source-font", "changed::source-font-family",
                                         "changed::source-font-size" };
  g_autoptr (GtkCssProvider) provider = gtk_css_provider_new ();

  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_object (surd_settings_get (), signals[i], G_CALLBACK (load_font), provider,
                             G_CONNECT_SWAPPED);
  load_font (provider);
  gtk_style_context_add_provider_for_display (display, GTK_STYLE_PROVIDER (provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION + 1);
}
