/* TeX to MathML: the first half of surd-tex.h. */

#include "config.h"

#include "convert/surd-tex.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "convert/surd-tex-delimiters.h"
#include "convert/surd-tex-tidy.h"

#define START "<p><math"
#define END "</math></p>"

/* NULL unless @html is paragraphs of one formula each, and nothing else. */
static GStrv
read_formulas (const char *html, guint n_expected)
{
  g_autoptr (GStrvBuilder) formulas = g_strv_builder_new ();
  guint n_found = 0;

  for (const char *p = html; *p != '\0'; p += strspn (p, "\r\n"))
    {
      const char *end = strstr (p, "</math>");
      g_autofree char *math = NULL;
      g_autofree char *tidy = NULL;

      if (!g_str_has_prefix (p, START) || end == NULL || !g_str_has_prefix (end, END))
        return NULL;

      p += strlen ("<p>");
      math = g_strndup (p, end + strlen ("</math>") - p);
      tidy = surd_tidy_pandoc_markup (math);
      if (tidy == NULL)
        return NULL;

      g_strv_builder_add (formulas, tidy);
      n_found++;
      p = end + strlen (END);
    }

  return n_found == n_expected ? g_strv_builder_end (formulas) : NULL;
}

static void
on_run (GObject *source, GAsyncResult *result, gpointer user_data)
{
  g_autoptr (GTask) task = user_data;
  GError *error = NULL;
  g_autofree char *html = surd_pandoc_run_finish (result, &error);
  GStrv formulas =
      html != NULL ? read_formulas (html, GPOINTER_TO_UINT (g_task_get_task_data (task))) : NULL;

  if (formulas != NULL)
    g_task_return_pointer (task, formulas, (GDestroyNotify) g_strfreev);
  else if (error != NULL)
    g_task_return_error (task, error);
  else
    g_task_return_new_error (task, SURD_PANDOC_ERROR, SURD_PANDOC_ERROR_BAD_INPUT,
                             _ ("Pandoc did not make sound MathML of all the TeX."));
}

void
surd_from_tex_async (const char *tex,
                     GCancellable *cancellable,
                     GAsyncReadyCallback callback,
                     gpointer user_data)
{
  GTask *task = g_task_new (NULL, cancellable, callback, user_data);
  GError *error = NULL;
  guint n_formulas;
  g_autofree char *document = surd_tex_delimit (tex, &n_formulas, &error);

  if (document == NULL)
    {
      g_task_return_error (task, error);
      g_object_unref (task);
      return;
    }

  g_task_set_task_data (task, GUINT_TO_POINTER (n_formulas), NULL);
  surd_pandoc_run_async ("latex", "html", document, surd_pandoc_get_time_limit (document),
                         cancellable, on_run, task);
}

GStrv
surd_from_tex_finish (GAsyncResult *result, GError **error)
{
  return g_task_propagate_pointer (G_TASK (result), error);
}
