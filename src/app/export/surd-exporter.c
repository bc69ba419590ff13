#include "app/export/surd-exporter.h"

#include "app/export/surd-export-settings.h"
#include "app/model/surd-settings.h"
#include "convert/surd-web-page.h"

SurdExportOptions
surd_exporter_get_options (SurdModel *model, SurdLayout *layout, SurdImageFormat format)
{
  SurdExportOptions options = surd_export_settings_get_options (format);

  if (format == SURD_IMAGE_HTML ||
      !g_settings_get_boolean (surd_settings_get (), "export-overlays"))
    return options;

  /* If the preview has none, the usual ones go on all boxes. */
  options.overlays = surd_settings_get_overlays ();
  if (options.overlays == 0)
    options.overlays = SURD_USUAL_OVERLAYS;
  else if (!g_settings_get_boolean (surd_settings_get (), "overlay-all-boxes"))
    options.overlaid = surd_layout_find_nearest_box (
        layout, surd_buffer_get_selected_node (surd_model_get_buffer (model)));
  return options;
}

GBytes *
surd_exporter_run (SurdModel *model, SurdImageFormat format, GPtrArray *remarks, GError **error)
{
  SurdRendering *rendering = surd_model_get_rendering (model);
  SurdBuffer *buffer = surd_model_get_buffer (model);
  g_autoptr (SurdLayout) layout = surd_export_settings_new_layout (rendering);
  SurdLayoutOptions text = surd_export_settings_get_layout_options (rendering);
  SurdExportOptions look = surd_exporter_get_options (model, layout, format);
  g_autofree char *title = surd_model_suggest_name (model, "");
  int formula = surd_buffer_get_current_formula (buffer);

  if (format != SURD_IMAGE_HTML)
    return surd_export (surd_layout_get_formula (layout, formula), &look, error);

  if (g_settings_get_boolean (surd_settings_get (), "export-all-formulas"))
    formula = SURD_ALL_FORMULAS;
  return surd_make_web_page (surd_buffer_get_document (buffer),
                             &(SurdWebPageOptions){ title, formula, &text, &look }, remarks);
}
