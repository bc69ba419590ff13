#include "vocabulary/surd-names.h"

/* GHashTable's calls through pointers cost a tenth of the time that parsing takes, so this is a
 * plain table with open addressing, at most a quarter full. A slot holds a row's index plus one. */

static inline const char *
name_of (const SurdNameIndex *index, gsize row)
{
  return G_STRUCT_MEMBER (const char *, index->rows, row * index->row_size);
}

/* The slot that has the name, or the empty one where it would be. */
static inline guint16 *
find_slot (const SurdNameIndex *index, guint16 *slots, const char *name)
{
  gsize mask = ((gsize) 4 << g_bit_storage (index->n_rows)) - 1;
  gsize hash = 0;

  for (const char *p = name; *p != '\0'; p++)
    hash = hash * 31 + (guchar) *p;
  while (slots[hash & mask] != 0 && !g_str_equal (name, name_of (index, slots[hash & mask] - 1)))
    hash++;

  return &slots[hash & mask];
}

int
surd_name_index_find (SurdNameIndex *index, const char *name)
{
  if (g_once_init_enter (&index->slots))
    {
      guint16 *slots = g_new0 (guint16, (gsize) 4 << g_bit_storage (index->n_rows));

      for (gsize row = 0; row < index->n_rows; row++)
        *find_slot (index, slots, name_of (index, row)) = row + 1;
      g_once_init_leave (&index->slots, slots);
    }

  return *find_slot (index, index->slots, name) - 1;
}
