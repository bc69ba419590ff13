/* The presentation markup that an element stands for: generated nodes, which remember their source
 * element, with elements of the document among them. Those keep their own parents. */

#pragma once

#include "document/surd-node.h"

typedef struct
{
  SurdNode *root;     /* takes the element's place, and has its attributes too */
  const char *reason; /* an untranslated sentence for the inspector */
  GPtrArray *nodes;
} SurdExpansion;

SurdExpansion *surd_expansion_new (const SurdNode *source, SurdElement element, const char *reason);

/* Safe after the document's nodes are gone. */
void surd_expansion_free (SurdExpansion *expansion);

/* Adds a generated last child to @parent, to stand for @source. */
SurdNode *surd_expansion_add (SurdExpansion *expansion,
                              SurdNode *parent,
                              SurdElement element,
                              const SurdNode *source);

/* Adds an element of the document as the last child of the generated node @parent. No element may
 * be added twice. */
void surd_expansion_adopt (SurdNode *parent, const SurdNode *child);

void surd_expansion_set_attribute (SurdNode *generated, SurdAttribute attribute, const char *value);
