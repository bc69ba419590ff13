/* Owns a document's nodes: their memory, their ids and their names. Private to src/document. */

#pragma once

#include "document/surd-node.h"
#include "document/surd-pool.h"

typedef struct
{
  SurdPool nodes;
  GStringChunk *names;
  GArray *free_ids;
  guint32 n_ids;
  guint32 revision;
  gboolean formulas_changed; /* a `math` node was made or freed */
} SurdTree;

void surd_tree_init (SurdTree *tree);
void surd_tree_clear (SurdTree *tree);

guint surd_tree_get_n_nodes (const SurdTree *tree);

/* Equal strings give the same pointer, which lasts as long as the tree. */
const char *surd_tree_intern (SurdTree *tree, const char *name);

/* @name is interned or static. */
SurdNode *surd_tree_new_node (SurdTree *tree, const char *name, SurdElement element);

/* Frees the descendants too, but for any that another node has adopted. */
void surd_tree_free_node (SurdTree *tree, SurdNode *node);

/* Sets a node's text or tail. */
void surd_tree_set_characters (SurdTree *tree, char **field, const char *characters, gsize length);
