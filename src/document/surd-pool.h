/* Memory for many blocks of one size: the nodes, styled elements, boxes and marks of a document.
 * With malloc() they would cost a third of the time that opening it takes, and lie scattered. */

#pragma once

#include <glib.h>

typedef struct
{
  gsize block_size;
  gpointer freed; /* each freed block begins with a pointer to the next */
  char *unused;   /* in the newest slab */
  gsize n_unused;
  gsize n_blocks;
  GSList *slabs;
} SurdPool;

#define SURD_POOL_INIT(type) ((SurdPool){ .block_size = sizeof (type) })

/* The block is not zeroed. */
gpointer surd_pool_take (SurdPool *pool);
void surd_pool_give_back (SurdPool *pool, gpointer block);

/* Every block has been given back. */
void surd_pool_clear (SurdPool *pool);
