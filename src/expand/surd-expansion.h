/* The presentation markup that an element stands for: generated nodes, which remember their source
 * element, with elements of the document among them. Those keep their own parents. */

#pragma once

#include "document/surd-node.h"

#define SURD_MAX_PARENTHESIS_REASONS 3

typedef struct
{
  SurdNode *root;     /* takes the element's place, and has its attributes too */
  const char *reason; /* an untranslated sentence for the inspector */
  const char *parentheses[SURD_MAX_PARENTHESIS_REASONS]; /* likewise, why any were added */
  GPtrArray *nodes;                                      /* the id of each is its index here */
  gboolean follows_shares; /* then an edit anywhere in the document may change it */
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

/* Adds a generated last child with the name, text and attributes of @model, but for its id. */
SurdNode *
surd_expansion_add_like (SurdExpansion *expansion, SurdNode *parent, const SurdNode *model);

void surd_expansion_explain_parentheses (SurdExpansion *expansion, const char *reason);

/* The elements that @before adopted may be gone. Those of @after are the document's own. */
gboolean surd_expansion_equal (const SurdExpansion *before, const SurdExpansion *after);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdExpansion, surd_expansion_free)
