/* The return of unsaved work from drafts. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/widgets/surd-prompts.h"

#define RESTORED_TOAST_SECONDS 15

void
surd_window_restore_drafts (SurdWindow *self)
{
  g_auto (GStrv) paths = surd_drafts_list ();
  g_autoptr (GString) failures = g_string_new (NULL);
  guint n_restored = 0;

  for (guint i = 0; paths[i] != NULL; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autoptr (SurdModel) model = surd_model_new_from_draft (paths[i], &error);
      g_autofree char *path = g_filename_display_name (paths[i]);

      if (model != NULL)
        {
          surd_window_show_model (self, model);
          n_restored++;
        }
      else if (error != NULL)
        {
          g_string_append (failures, failures->len > 0 ? "\n\n" : "");
          /* Translators: a sentence that says what is wrong with a draft, and its path. */
          g_string_append_printf (failures, _ ("%1$s It is kept as %2$s"), error->message, path);
        }
    }

  if (n_restored > 0)
    {
      g_autofree char *news = g_strdup_printf (
          ngettext ("Restored %u unsaved document", "Restored %u unsaved documents", n_restored),
          n_restored);

      surd_window_announce (self, news, RESTORED_TOAST_SECONDS);
    }
  if (failures->len > 0)
    surd_show_error (GTK_WINDOW (self), _ ("Could Not Restore Unsaved Work"), failures->str);
}
