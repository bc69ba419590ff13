#include "vocabulary/surd-entities.h"

#include "vocabulary/surd-names.h"

#include "surd-entities-table.h"

const SurdEntity *
surd_entity_lookup (const char *name)
{
  static SurdNameIndex index = SURD_NAME_INDEX (entities);
  int row = surd_name_index_find (&index, name);

  return row < 0 ? NULL : &entities[row];
}

const SurdEntity *
surd_entities_get (guint *n_entities)
{
  *n_entities = G_N_ELEMENTS (entities);

  return entities;
}
