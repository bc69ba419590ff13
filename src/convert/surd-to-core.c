#include "convert/surd-to-core.h"

#include <string.h>

#include "convert/surd-to-presentation.h"
#include "document/surd-section.h"

#define BEYOND_CORE                                                                                \
  (SURD_ONLY (NOT_IN_CORE) | SURD_ONLY (DEPRECATED) | SURD_ONLY (TOKEN_WHITESPACE) |               \
   SURD_ONLY (MISSING_NAMESPACE) | SURD_ONLY (NAMED_ENTITY))

/* The full profile draws a minus for a hyphen, and stretches any accent. Of these problems, those
 * with no safe fix are the author's business, and not something that failed to convert. */
#define CHARACTERS (SURD_ONLY (LOOK_ALIKE) | SURD_ONLY (ACCENT_CHARACTER))

/* A browser reads a prefix in XML, where a host's schema or a DTD may also need it. In HTML it does
 * not, and that is where a formula on its own is bound for. */
static gboolean
should_drop_prefixes (SurdDocument *document, const char *text)
{
  const SurdNode *root = surd_document_get_root (document);

  return surd_document_is_html (document) ||
         (root->n_children > 0 && root->children[0]->element == SURD_ELEMENT_MATH &&
          g_strstr_len (text, surd_node_get_offset (root->children[0]), SURD_DOCTYPE_OPENER) ==
              NULL);
}

/* Each that is converted gets one annotation. */
static guint
count_expressions (const SurdPatch *patch)
{
  guint count = 0;

  for (guint i = 0; i < patch->len; i++)
    count += strstr (surd_patch_get (patch, i)->text, "\"MathML-Content\"") != NULL;

  return count;
}

SurdMending *
surd_convert_to_core (const char *text, SurdRange scope)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  g_autoptr (SurdPatch) patch = surd_convert_to_presentation (document, scope);
  g_autofree char *presented = surd_patch_apply (patch, text, (SurdRange){ 0, strlen (text) });
  SurdCheckOptions check = {
    .codes = BEYOND_CORE | CHARACTERS |
             (should_drop_prefixes (document, text) ? SURD_ONLY (PREFIXED) : 0),
    .wants_same_look = TRUE,
  };
  SurdMendingOptions options = { check, .only_safe = TRUE,
                                 .scope = surd_patch_follow (patch, scope) };
  SurdMending *mending;

  g_clear_pointer (&document, surd_document_free);
  mending = surd_mend (presented, &options);
  if (patch->len > 0)
    {
      mending->n_fixes += count_expressions (patch);
      g_ptr_array_insert (mending->patches, 0, g_steal_pointer (&patch));
    }

  for (guint i = mending->left->len; i-- > 0;)
    if (SURD_CODES (g_array_index (mending->left, SurdProblem, i).code) & CHARACTERS)
      g_array_remove_index (mending->left, i);

  return mending;
}
