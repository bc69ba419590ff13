#include "config.h"

#include "app/window/surd-help.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-prompts.h"
#include "vocabulary/surd-folders.h"

/* A help: URI leads neither to the build folder nor to a prefix that is not in XDG_DATA_DIRS. */
static char *
locate_page (const char *page)
{
  g_autofree char *folder = surd_find_own_folder ("help", HELPDIR);
  g_autofree char *path = g_strdup_printf ("%s/%s.page", folder, page);

  return g_file_test (path, G_FILE_TEST_EXISTS)
             ? g_filename_to_uri (path, NULL, NULL)
             : g_strconcat ("help:" GETTEXT_PACKAGE "/", page, NULL);
}

static void
show (GtkWindow *parent, const char *page, const char *section)
{
  g_autoptr (GAppInfo) viewer = g_app_info_get_default_for_uri_scheme ("help");
  g_autoptr (GdkAppLaunchContext) context =
      gdk_display_get_app_launch_context (gtk_widget_get_display (GTK_WIDGET (parent)));
  g_autofree char *location = locate_page (page);
  g_autofree char *uri = g_strjoin ("#", location, section, NULL);
  g_autoptr (GError) error = NULL;

  if (viewer == NULL ||
      !g_app_info_launch_uris (viewer, &(GList){ uri }, G_APP_LAUNCH_CONTEXT (context), &error))
    surd_show_error (parent, _ ("Could Not Open Help"),
                     error != NULL
                         ? error->message
                         : _ ("There is no help viewer. Install Yelp to read the manual."));
}

void
surd_help_show (GtkWindow *parent)
{
  show (parent, "index", NULL);
}

void
surd_help_show_code (GtkWindow *parent, SurdCode code)
{
  const SurdCodeInfo *info = surd_code_get_info (code);
  g_autofree char *page = g_strconcat (surd_severity_get_name (info->severity), "-codes", NULL);

  show (parent, page, info->name);
}
