#include "outline.h"

static void
append_children (GString *string, const SurdNode *parent)
{
  for (guint i = 0; i < parent->n_children; i++)
    {
      const SurdNode *node = parent->children[i];

      g_string_append_printf (string, "%s%s%s", i > 0 ? " " : "", node->stale ? "~" : "",
                              surd_node_get_local_name (node));
      if (node->n_children > 0)
        {
          append_children (g_string_append_c (string, '('), node);
          g_string_append_c (string, ')');
        }
      else if (node->text != NULL)
        g_string_append_printf (string, ":%s", node->text);
    }
}

char *
outline (const SurdDocument *document)
{
  GString *string = g_string_new (NULL);

  append_children (string, surd_document_get_root (document));

  return g_string_free (string, FALSE);
}
