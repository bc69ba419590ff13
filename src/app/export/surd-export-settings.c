#include "app/export/surd-export-settings.h"

#include "app/model/surd-settings.h"

static SurdColor
get_color (const char *key, SurdColor fallback)
{
  g_autofree char *text = g_settings_get_string (surd_settings_get (), key);
  SurdColor color;

  return surd_color_parse (text, &color) ? color : fallback;
}

SurdExportOptions
surd_export_settings_get_options (SurdImageFormat format)
{
  GSettings *settings = surd_settings_get ();
  SurdExportOptions options = {
    .format = format,
    .color = get_color ("export-color", (SurdColor){ 0, 0, 0, 1 }),
    .margin = g_settings_get_int (settings, "export-margin"),
    .resolution = g_settings_get_int (settings, "export-resolution"),
  };

  if (g_settings_get_boolean (settings, "export-has-background"))
    options.background = get_color ("export-background", (SurdColor){ 1, 1, 1, 1 });
  return options;
}

SurdLayoutOptions
surd_export_settings_get_layout_options (SurdRendering *rendering)
{
  const SurdLayoutOptions *shown = surd_rendering_get_options (rendering);

  return (SurdLayoutOptions){
    .profile = shown->profile,
    .font = shown->font,
    .font_size = g_settings_get_double (surd_settings_get (), "export-font-size"),
    .constants = shown->constants,
    .folder = shown->folder,
    .width = g_settings_get_int (surd_settings_get (), "export-line-width"),
  };
}

SurdLayout *
surd_export_settings_new_layout (SurdRendering *rendering)
{
  SurdLayoutOptions options = surd_export_settings_get_layout_options (rendering);

  return surd_layout_new (surd_buffer_get_document (surd_rendering_get_buffer (rendering)),
                          &options);
}
