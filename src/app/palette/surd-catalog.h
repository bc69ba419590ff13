/* All that the palette offers, structures first and then symbols, and the search through it. */

#pragma once

#include "vocabulary/surd-structures.h"
#include "vocabulary/surd-symbols.h"

#include <gio/gio.h>

/* The groups of structures, and then those of symbols. */
#define SURD_CATALOG_N_GROUPS (SURD_N_STRUCTURE_GROUPS + SURD_N_SYMBOL_GROUPS)

#define SURD_TYPE_CATALOG_ITEM (surd_catalog_item_get_type ())
G_DECLARE_FINAL_TYPE (SurdCatalogItem, surd_catalog_item, SURD, CATALOG_ITEM, GObject)

struct _SurdCatalogItem
{
  GObject parent_instance;

  const SurdStructure *structure; /* one of these two is NULL */
  const SurdSymbol *symbol;
  guint group;
  const char *name; /* translated */
  char *words;
  const char *tex_names[G_N_ELEMENTS (((SurdSymbol *) NULL)->tex_names)];
};

typedef struct
{
  guint n_rows;
  guint n_columns;
} SurdMatrixSize;

/* Translated. */
const char *surd_catalog_get_group_title (guint group);

/* These give arrays of SurdCatalogItem, which last for ever. */
GPtrArray *surd_catalog_list_group (guint group);

/* The best first. A size such as "3x4" in @query is put in @size, and finds only matrices. */
GPtrArray *surd_catalog_search (const char *query, SurdMatrixSize *size);

gboolean surd_catalog_item_is_matrix (const SurdCatalogItem *item);
