#include "app/widgets/surd-severity-look.h"

#include <adwaita.h>
#include <glib/gi18n.h>

static const struct
{
  const char *label;
  const char *icon_name;
  const char *css_class;
  GdkRGBA light;
  GdkRGBA dark;
} looks[SURD_N_SEVERITIES] = {
  { N_ ("Error"),
    "dialog-error-symbolic",
    "error",
    { 0.75F, 0.11F, 0.16F, 1 },
    { 1, 0.48F, 0.39F, 1 } },
  { N_ ("Warning"),
    "dialog-warning-symbolic",
    "warning",
    { 0.68F, 0.48F, 0.01F, 1 },
    { 0.97F, 0.89F, 0.36F, 1 } },
  { N_ ("Hint"),
    "dialog-information-symbolic",
    "accent",
    { 0.11F, 0.44F, 0.85F, 1 },
    { 0.47F, 0.68F, 0.93F, 1 } },
};

const char *
surd_severity_get_label (SurdSeverity severity)
{
  return _ (looks[severity].label);
}

const char *
surd_severity_get_icon_name (SurdSeverity severity)
{
  return looks[severity].icon_name;
}

GdkRGBA
surd_severity_get_color (SurdSeverity severity)
{
  return adw_style_manager_get_dark (adw_style_manager_get_default ()) ? looks[severity].dark
                                                                       : looks[severity].light;
}

void
surd_severity_show (SurdSeverity severity, GtkImage *image)
{
  if (g_strcmp0 (gtk_image_get_icon_name (image), looks[severity].icon_name) == 0)
    return;

  gtk_image_set_from_icon_name (image, looks[severity].icon_name);
  gtk_widget_set_css_classes (GTK_WIDGET (image),
                              (const char *[]){ looks[severity].css_class, NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (image), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  surd_severity_get_label (severity), -1);
}

char *
surd_severity_dup_count (SurdSeverity severity, guint count)
{
  if (severity == SURD_SEVERITY_ERROR)
    return g_strdup_printf (ngettext ("%'u error", "%'u errors", count), count);
  if (severity == SURD_SEVERITY_WARNING)
    return g_strdup_printf (ngettext ("%'u warning", "%'u warnings", count), count);
  return g_strdup_printf (ngettext ("%'u hint", "%'u hints", count), count);
}
