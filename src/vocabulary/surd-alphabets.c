#include "vocabulary/surd-alphabets.h"

typedef struct
{
  gunichar plain;
  SurdVariant variant;
  gunichar styled;
} Letter;

/* Sorted by the plain character. */
#include "surd-alphabets-table.h"

const char *const surd_variant_names[] = {
  "normal",
  "bold",
  "italic",
  "bold-italic",
  "double-struck",
  "bold-fraktur",
  "script",
  "bold-script",
  "fraktur",
  "sans-serif",
  "bold-sans-serif",
  "sans-serif-italic",
  "sans-serif-bold-italic",
  "monospace",
  "initial",
  "tailed",
  "looped",
  "stretched",
  NULL,
};

gboolean
surd_character_is_styled (gunichar character)
{
  return (character >= 0x1D400 && character <= 0x1D7FF) ||
         (character >= 0x1EE00 && character <= 0x1EEFF) ||
         (character >= 0x2102 && character <= 0x2149 && g_unichar_isalpha (character));
}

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
