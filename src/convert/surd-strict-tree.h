/* Markup that is being put together, and the edits that turn an element into it. Private to
 * src/convert. */

#pragma once

#include "document/surd-markup.h"

/* A tree is finished before it is added to another, and may be added to several. */
typedef struct
{
  const char *name;       /* local; NULL for a copy of @origin, byte for byte */
  const SurdNode *origin; /* whose prefix it takes */
  gboolean keeps_tags;    /* those of @origin, and its text too, would do as they stand */
  const char *id;         /* or NULL; written only where the tree first stands */
  GString *attributes;    /* markup that begins with a space */
  char *text;             /* markup, or NULL */
  GPtrArray *children;
  guint n_elements; /* as written out, and at most one more than a document may hold */
  guint height;
} SurdStrictTree;

/* An array that owns the trees that are made in it. */
GPtrArray *surd_strict_forest_new (void);

SurdStrictTree *surd_strict_tree_new (GPtrArray *forest, const SurdNode *origin, const char *name);

/* Returns @tree. A @child that is NULL is passed over. */
SurdStrictTree *surd_strict_tree_add (SurdStrictTree *tree, SurdStrictTree *child);

void surd_strict_tree_set (SurdStrictTree *tree, const char *attribute, const char *value);

/* Adds the edits that make @tree of @node. Tags that can stay do, and no comment is lost. */
void surd_patch_graft (SurdPatch *patch,
                       const char *text,
                       const SurdNode *node,
                       const SurdStrictTree *tree);
