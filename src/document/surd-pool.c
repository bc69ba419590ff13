#include "document/surd-pool.h"

/* Slabs double in size between these many blocks, so that a small formula stays small. */
#define SMALLEST_SLAB 16
#define LARGEST_SLAB 512

/* A sanitizer must see each block by itself to catch a stale pointer. */
#if defined(__SANITIZE_ADDRESS__)
#define USE_MALLOC TRUE
#elif defined(__has_feature)
#define USE_MALLOC __has_feature (address_sanitizer)
#else
#define USE_MALLOC FALSE
#endif

gpointer
surd_pool_take (SurdPool *pool)
{
  gpointer block = pool->freed;

  if (USE_MALLOC)
    return g_malloc (pool->block_size);

  if (block != NULL)
    {
      pool->freed = *(gpointer *) block;
      return block;
    }

  if (pool->n_unused == 0)
    {
      pool->n_unused = CLAMP (pool->n_blocks, SMALLEST_SLAB, LARGEST_SLAB);
      pool->n_blocks += pool->n_unused;
      pool->unused = g_malloc_n (pool->n_unused, pool->block_size);
      pool->slabs = g_slist_prepend (pool->slabs, pool->unused);
    }

  block = pool->unused;
  pool->unused += pool->block_size;
  pool->n_unused--;

  return block;
}

void
surd_pool_give_back (SurdPool *pool, gpointer block)
{
  if (USE_MALLOC)
    g_free (block);
  else
    {
      *(gpointer *) block = pool->freed;
      pool->freed = block;
    }
}

void
surd_pool_clear (SurdPool *pool)
{
  g_slist_free_full (pool->slabs, g_free);
}
