/* The attributes that enclosing `mstyle` and `math` elements give as defaults: MathML 3, section
 * 3.3.4. Equal defaults are the same pointer, and none is ever freed. NULL holds none. */

#pragma once

#include "document/surd-node.h"

typedef struct _SurdDefaults SurdDefaults;

/* @outer with the attributes of @node laid over it. */
const SurdDefaults *surd_defaults_extend (const SurdDefaults *outer, const SurdNode *node);

/* The default for an attribute of such an element, or NULL. */
const char *
surd_defaults_lookup (const SurdDefaults *defaults, SurdElement element, SurdAttribute attribute);
