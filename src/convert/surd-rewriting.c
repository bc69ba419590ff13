#include "convert/surd-rewriting.h"

#include <string.h>

#include "document/surd-document.h"

static void
visit_children (SurdPatch *patch, const char *text, const SurdNode *node, SurdRewritingRule *rule)
{
  for (guint i = 0; i < node->n_children; i++)
    {
      guint n_edits = patch->len;

      rule (patch, text, node->children[i]);
      if (patch->len == n_edits)
        visit_children (patch, text, node->children[i], rule);
    }
}

char *
surd_rewrite_elements (const char *markup, SurdRewritingRule *rule)
{
  g_autofree char *text = g_strdup (markup);

  for (;;)
    {
      gsize length = strlen (text);
      g_autoptr (SurdDocument) document = surd_document_new (text, length);
      g_autoptr (SurdPatch) patch = surd_patch_new ();
      g_autofree char *before = NULL;

      if (surd_document_get_n_faults (document) > 0)
        return NULL;

      visit_children (patch, text, surd_document_get_root (document), rule);
      if (patch->len == 0)
        return g_steal_pointer (&text);

      before = text;
      text = surd_patch_apply (patch, before, (SurdRange){ 0, length });
    }
}
