#include "vocabulary/surd-names.h"

int
surd_name_index_find (SurdNameIndex *index, const char *name)
{
  if (g_once_init_enter (&index->table))
    {
      GHashTable *table = g_hash_table_new (g_str_hash, g_str_equal);

      for (gsize i = 0; i < index->n_rows; i++)
        g_hash_table_insert (table, G_STRUCT_MEMBER (char *, index->rows, i * index->row_size),
                             GSIZE_TO_POINTER (i + 1));
      g_once_init_leave (&index->table, table);
    }

  return GPOINTER_TO_INT (g_hash_table_lookup (index->table, name)) - 1;
}
