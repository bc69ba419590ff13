/* Finds the row of a static table by its name. Private to src/vocabulary. */

#pragma once

#include <glib.h>

typedef struct
{
  gconstpointer rows; /* each begins with its name */
  gsize row_size;
  gsize n_rows;
  guint16 *slots; /* made at the first search */
} SurdNameIndex;

#define SURD_NAME_INDEX(rows)                                                                      \
  {                                                                                                \
    (rows), sizeof (rows)[0], G_N_ELEMENTS (rows), NULL                                            \
  }

/* -1 if no row has the name. Safe in any thread. */
int surd_name_index_find (SurdNameIndex *index, const char *name);
