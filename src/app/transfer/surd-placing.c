#include "app/transfer/surd-placing.h"

#include "app/editor/surd-insertion.h"
#include "check/surd-markup.h"

gboolean
surd_selection_is_in_formula (SurdBuffer *buffer)
{
  SurdRange selection = surd_buffer_get_selected_range (buffer);
  const SurdNode *node = surd_buffer_find_node (buffer, selection);
  const SurdNode *math = surd_node_find_math (node);

  if (math == NULL)
    return node->parent != NULL &&
           surd_document_find_formula (surd_buffer_get_document (buffer), node) >= 0;

  return selection.start > surd_node_get_range (math).start &&
         selection.end < surd_node_get_range (math).end;
}

static char *
dup_content (const char *formula)
{
  g_autoptr (SurdDocument) document = surd_document_new (formula, strlen (formula));
  SurdRange content = surd_node_get_content_range (surd_document_get_formula (document, 0));

  return g_strndup (formula + content.start, content.end - content.start);
}

/* A template is indented by tabs. The markup's own unit is what its first indented line has. */
static void
append_as_template (GString *template, const char *markup, guint n_outer_levels)
{
  g_auto (GStrv) lines = g_strsplit (markup, "\n", -1);
  gsize unit = 0;

  for (char **line = lines; *line != NULL; line++)
    {
      gsize indent = strspn (*line, " \t");

      if (line > lines && (*line)[indent] == '<')
        {
          unit = unit > 0 ? unit : indent;
          g_string_append_c (template, '\n');
          for (gsize level = n_outer_levels; unit > 0 && level < indent / unit; level++)
            g_string_append_c (template, '\t');
        }
      else if (line > lines && (*line)[indent] != '\0')
        g_string_append (template, "\n ");
      g_string_append (template, *line + indent);
    }
}

void
surd_place_formulas (GtkTextView *view, const char *const *formulas)
{
  gboolean is_inside = surd_selection_is_in_formula (SURD_BUFFER (gtk_text_view_get_buffer (view)));
  g_autoptr (GString) template = g_string_new (NULL);

  for (; *formulas != NULL; formulas++)
    {
      g_autofree char *markup = is_inside ? dup_content (*formulas) : g_strdup (*formulas);

      if (template->len > 0 && *markup != '\n')
        g_string_append_c (template, '\n');
      append_as_template (template, markup, is_inside ? 1 : 0);
    }

  g_string_replace (template, "$", "$$", 0);
  if (*g_strchug (template->str) != '\0')
    surd_insert_template (view, template->str);
}
