#include "config.h"

#include "expand/surd-fenced.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "vocabulary/surd-unicode.h"

static const char *
skip_space (const char *text)
{
  return text + strspn (text, SURD_WHITE_SPACE);
}

static void
add_operator (SurdExpansion *expansion,
              SurdNode *row,
              SurdAttribute role,
              const char *text,
              gsize length)
{
  SurdNode *mo = surd_expansion_add (expansion, row, SURD_ELEMENT_MO, row);

  mo->text = g_strndup (text, length);
  surd_expansion_set_attribute (mo, role, "true");
}

/* An empty fence is left out, since an empty operator would still have space round it. */
static void
add_fence (SurdExpansion *expansion, const char *text)
{
  if (*skip_space (text) != '\0')
    add_operator (expansion, expansion->root, SURD_ATTRIBUTE_FENCE, text, strlen (text));
}

SurdExpansion *
surd_expand_fenced (const SurdNode *node, SurdFences fences)
{
  SurdExpansion *expansion = surd_expansion_new (
      node, SURD_ELEMENT_MROW,
      N_ ("An mfenced stands for a row of its opening fence, its children with separators between "
          "them, and its closing fence."));
  const char *separator = skip_space (fences.separators != NULL ? fences.separators : ",");
  SurdNode *row = expansion->root;

  add_fence (expansion, fences.open != NULL ? fences.open : "(");
  if (node->n_children > 1)
    row = surd_expansion_add (expansion, row, SURD_ELEMENT_MROW, node);

  for (guint i = 0; i < node->n_children; i++)
    {
      if (i > 0 && *separator != '\0')
        {
          const char *end = g_utf8_next_char (separator);

          add_operator (expansion, row, SURD_ATTRIBUTE_SEPARATOR, separator, end - separator);
          if (*skip_space (end) != '\0') /* else the last one is repeated */
            separator = skip_space (end);
        }
      surd_expansion_adopt (row, node->children[i]);
    }

  add_fence (expansion, fences.close != NULL ? fences.close : ")");

  return expansion;
}
