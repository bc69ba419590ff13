#include "style/surd-defaults.h"

#include <string.h>

/* In bytes. A default is read again by each element that it reaches. */
#define MAX_VALUE_SIZE 500

/* A list from the innermost attribute outwards. */
struct _SurdDefaults
{
  const SurdDefaults *outer;
  SurdAttribute attribute;
  char *value;
};

/* These are of the element that has them alone, or reach its descendants as style. */
static const gboolean is_own[SURD_N_ATTRIBUTES] = {
  [SURD_ATTRIBUTE_UNKNOWN] = TRUE,
  [SURD_ATTRIBUTE_ACTIONTYPE] = TRUE,
  [SURD_ATTRIBUTE_ALT] = TRUE,
  [SURD_ATTRIBUTE_ALTTEXT] = TRUE,
  [SURD_ATTRIBUTE_BACKGROUND] = TRUE,
  [SURD_ATTRIBUTE_COLOR] = TRUE,
  [SURD_ATTRIBUTE_DIR] = TRUE,
  [SURD_ATTRIBUTE_DISPLAY] = TRUE,
  [SURD_ATTRIBUTE_DISPLAYSTYLE] = TRUE,
  [SURD_ATTRIBUTE_ENCODING] = TRUE,
  [SURD_ATTRIBUTE_FONTFAMILY] = TRUE,
  [SURD_ATTRIBUTE_FONTSIZE] = TRUE,
  [SURD_ATTRIBUTE_HREF] = TRUE,
  [SURD_ATTRIBUTE_ID] = TRUE,
  [SURD_ATTRIBUTE_MATHBACKGROUND] = TRUE,
  [SURD_ATTRIBUTE_MATHCOLOR] = TRUE,
  [SURD_ATTRIBUTE_MATHSIZE] = TRUE,
  [SURD_ATTRIBUTE_MAXWIDTH] = TRUE,
  [SURD_ATTRIBUTE_MODE] = TRUE,
  [SURD_ATTRIBUTE_OVERFLOW] = TRUE,
  [SURD_ATTRIBUTE_SCRIPTLEVEL] = TRUE,
  [SURD_ATTRIBUTE_SRC] = TRUE,
  [SURD_ATTRIBUTE_STYLE] = TRUE,
  [SURD_ATTRIBUTE_VOFFSET] = TRUE,
};

/* Where elements give one name different meanings, a default is for just these. */
static const SurdElement only_for[SURD_N_ATTRIBUTES][3] = {
  [SURD_ATTRIBUTE_ALIGN] = { SURD_ELEMENT_MUNDER, SURD_ELEMENT_MOVER, SURD_ELEMENT_MUNDEROVER },
  [SURD_ATTRIBUTE_COLUMNALIGN] = { SURD_ELEMENT_MTABLE },
  [SURD_ATTRIBUTE_DEPTH] = { SURD_ELEMENT_MSPACE },
  [SURD_ATTRIBUTE_GROUPALIGN] = { SURD_ELEMENT_MTABLE },
  [SURD_ATTRIBUTE_HEIGHT] = { SURD_ELEMENT_MSPACE },
  [SURD_ATTRIBUTE_LSPACE] = { SURD_ELEMENT_MO },
  [SURD_ATTRIBUTE_ROWALIGN] = { SURD_ELEMENT_MTABLE },
  [SURD_ATTRIBUTE_WIDTH] = { SURD_ELEMENT_MSPACE },
};

static guint
hash_defaults (gconstpointer data)
{
  const SurdDefaults *defaults = data;

  return g_direct_hash (defaults->outer) ^ g_str_hash (defaults->value) ^ defaults->attribute;
}

static gboolean
equal_defaults (gconstpointer a, gconstpointer b)
{
  const SurdDefaults *x = a;
  const SurdDefaults *y = b;

  return x->outer == y->outer && x->attribute == y->attribute && g_str_equal (x->value, y->value);
}

static const SurdDefaults *
intern (SurdDefaults wanted)
{
  static GHashTable *all;
  SurdDefaults *found;

  if (all == NULL)
    all = g_hash_table_new (hash_defaults, equal_defaults);

  found = g_hash_table_lookup (all, &wanted);
  if (found == NULL)
    {
      wanted.value = g_strdup (wanted.value);
      g_hash_table_add (all, found = g_memdup2 (&wanted, sizeof wanted));
    }

  return found;
}

const SurdDefaults *
surd_defaults_extend (const SurdDefaults *outer, const SurdNode *node)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (!is_own[node->attributes[i].attribute] &&
        strnlen (node->attributes[i].value, MAX_VALUE_SIZE + 1) <= MAX_VALUE_SIZE)
      outer = intern (
          (SurdDefaults){ outer, node->attributes[i].attribute, node->attributes[i].value });

  return outer;
}

const char *
surd_defaults_lookup (const SurdDefaults *defaults, SurdElement element, SurdAttribute attribute)
{
  const SurdElement *only = only_for[attribute];

  if (only[0] != SURD_ELEMENT_UNKNOWN &&
      (element == SURD_ELEMENT_UNKNOWN ||
       (element != only[0] && element != only[1] && element != only[2])))
    return NULL;

  while (defaults != NULL && defaults->attribute != attribute)
    defaults = defaults->outer;

  return defaults != NULL ? defaults->value : NULL;
}
