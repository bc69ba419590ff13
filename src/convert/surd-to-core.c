#include "convert/surd-to-core.h"

#include <string.h>

#define CODE(name) SURD_CODES (SURD_CODE_##name)

#define BEYOND_CORE                                                                                \
  (CODE (NOT_IN_CORE) | CODE (DEPRECATED) | CODE (TOKEN_WHITESPACE) | CODE (MISSING_NAMESPACE) |   \
   CODE (NAMED_ENTITY))

/* The full profile draws a minus for a hyphen, and stretches any accent. Of these problems, those
 * with no safe fix are the author's business, and not something that failed to convert. */
#define CHARACTERS (CODE (LOOK_ALIKE) | CODE (ACCENT_CHARACTER))

/* A browser reads a prefix in XML, where a host's schema or a DTD may also need it. In HTML it does
 * not, and that is where a formula on its own is bound for. */
static gboolean
should_drop_prefixes (const char *text)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  const SurdNode *root = surd_document_get_root (document);

  return surd_document_is_html (document) ||
         (root->n_children > 0 && root->children[0]->element == SURD_ELEMENT_MATH &&
          g_strstr_len (text, root->children[0]->offset, "<!DOCTYPE") == NULL);
}

SurdMending *
surd_convert_to_core (const char *text, SurdRange scope)
{
  SurdCheckOptions check = {
    .codes = BEYOND_CORE | CHARACTERS | (should_drop_prefixes (text) ? CODE (PREFIXED) : 0),
    .wants_same_look = TRUE,
  };
  SurdMending *mending =
      surd_mend (text, &(SurdMendingOptions){ check, .only_safe = TRUE, .scope = scope });

  for (guint i = mending->left->len; i-- > 0;)
    if (SURD_CODES (g_array_index (mending->left, SurdProblem, i).code) & CHARACTERS)
      g_array_remove_index (mending->left, i);

  return mending;
}
