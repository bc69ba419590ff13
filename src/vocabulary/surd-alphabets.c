#include "vocabulary/surd-alphabets.h"

typedef struct
{
  gunichar plain;
  SurdVariant variant;
  gunichar styled;
} Letter;

/* Sorted by the plain character. */
#include "surd-alphabets-table.h"

gunichar
surd_variant_apply (SurdVariant variant, gunichar character)
{
  gsize low = 0;
  gsize high = G_N_ELEMENTS (letters);

  while (low < high)
    {
      gsize middle = (low + high) / 2;

      if (letters[middle].plain < character)
        low = middle + 1;
      else
        high = middle;
    }

  for (gsize i = low; i < G_N_ELEMENTS (letters) && letters[i].plain == character; i++)
    if (letters[i].variant == variant)
      return letters[i].styled;

  return character;
}
