#include "vocabulary/surd-unicode.h"

#include <stdlib.h>

typedef struct
{
  guint32 character : 31;
  guint32 mirrored : 1;
  guint32 name; /* an offset into names[], which spares the loader a relocation for each */
} Character;

#include "surd-unicode-table.h"

static int
compare (const void *key, const void *row)
{
  return (int) *(const gunichar *) key - (int) ((const Character *) row)->character;
}

static const Character *
find (gunichar character)
{
  return bsearch (&character, characters, G_N_ELEMENTS (characters), sizeof (Character), compare);
}

const char *
surd_character_get_name (gunichar character)
{
  const Character *row = find (character);

  return row != NULL ? names + row->name : NULL;
}

gboolean
surd_character_is_mirrored (gunichar character)
{
  const Character *row = find (character);

  return row != NULL && row->mirrored;
}
