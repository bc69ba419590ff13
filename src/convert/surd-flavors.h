/* The forms in which a formula is handed to other programs: MathML 4, "Transferring MathML". */

#pragma once

#include <glib.h>

#define SURD_MEDIA_TYPE_MATHML "application/mathml+xml"
#define SURD_MEDIA_TYPE_PRESENTATION "application/mathml-presentation+xml"
#define SURD_MEDIA_TYPE_CONTENT "application/mathml-content+xml"
#define SURD_MEDIA_TYPE_TEX "application/x-tex"

typedef struct
{
  const char *media_type; /* static */
  char *text;
} SurdFlavor;

/* The SurdFlavor of a formula that surd-standalone.h wrote, the most specific first. Content markup
 * is also given as presentation, and the generic flavor then has both in a `semantics`. */
GArray *surd_list_flavors (const char *formula);

/* NULL if there is none of that type. */
const char *surd_flavors_find (const GArray *flavors, const char *media_type);

/* The text in a flavor's @bytes, which may be UTF-16 and end in zeros; or NULL. */
char *surd_flavor_decode (GBytes *bytes);
