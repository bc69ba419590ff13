/* The named characters of HTML and of the MathML 2 DTD. */

#pragma once

#include <glib.h>

typedef struct
{
  const char *name; /* without & and ; */
  const char *text; /* one or two characters */
  gboolean is_in_html;
} SurdEntity;

/* NULL if there is none of that name. */
const SurdEntity *surd_entity_lookup (const char *name);

const SurdEntity *surd_entities_get (guint *n_entities);
