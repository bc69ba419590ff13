/* The row that an `mfenced` stands for: MathML 3, 3.3.8. */

#pragma once

#include "expand/surd-expansion.h"

/* The values of the attributes in force, each NULL for the specification's default. */
typedef struct
{
  const char *open;
  const char *close;
  const char *separators;
} SurdFences;

SurdExpansion *surd_expand_fenced (const SurdNode *node, SurdFences fences);
