/* Makes nodes from a sequence of tags and characters, at their places in the text. Private to
 * src/document. */

#pragma once

#include "document/surd-tree.h"

typedef struct
{
  SurdNode *node;
  gsize start;
  gsize fed;            /* where the start tag is in the feed */
  guint n_namespaces;   /* declared on it and its ancestors */
  gboolean is_mathml;   /* it or an ancestor */
  guint first_child;    /* in the builder's list of finished nodes */
  gboolean in_doubt;    /* its start tag is ill-formed */
  gconstpointer entity; /* identifies the expansion that the start tag came from, if any */
} SurdOpenElement;

typedef struct
{
  SurdTree *tree;
  SurdOpenElement
      open[SURD_MAX_DEPTH + 1]; /* the first stands for the parent of all that is built */
  guint n_open;
  GPtrArray *finished; /* the children so far of all the open elements */
  GString *characters;
  gsize formula_text_size; /* in bytes, without the white space between tags */
} SurdBuilder;

/* What is built will have its offsets from the start of @parent. */
void surd_builder_init (SurdBuilder *builder, SurdTree *tree, SurdNode *parent);

/* Returns a nameless child of the parent, though not one that the parent lists, which holds all
 * that was built. Elements still open end at @end. */
SurdNode *surd_builder_finish (SurdBuilder *builder, gsize end);

/* The innermost is at 0, and the holder of all is at surd_builder_get_depth(). */
static inline SurdOpenElement *
surd_builder_get_open (SurdBuilder *builder, guint outwards)
{
  return &builder->open[builder->n_open - 1 - outwards];
}

static inline guint
surd_builder_get_depth (const SurdBuilder *builder)
{
  return builder->n_open - 1;
}

SurdOpenElement *surd_builder_open (SurdBuilder *builder,
                                    const char *prefix,
                                    const char *local_name,
                                    SurdRange start_tag);

/* @end_tag is empty where there is none. */
void surd_builder_close (SurdBuilder *builder, SurdRange end_tag);

/* "prefix:local_name", or the local name alone, interned. */
const char *
surd_builder_intern_name (SurdBuilder *builder, const char *prefix, const char *local_name);
