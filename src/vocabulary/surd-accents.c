#include "vocabulary/surd-accents.h"

#include "vocabulary/surd-operators.h"

#define BAR .is_bar = TRUE
#define STRETCHY .is_stretchy = TRUE

/* Fonts give size variants and attachment points to combining marks, and people type the spacing
 * forms. Most pairs are in MathML Core, "Combining Character Equivalences". */
static const SurdAccent accents[] = {
  { '-', 0x0304, 0x0331, BAR },
  { '.', 0x0307, 0x0323 },
  { '^', 0x0302, 0x032D },
  { '_', 0x0304, 0x0331, BAR },
  { '`', 0x0300 },
  { '~', 0x0303, 0x0330 },
  { U'¨', 0x0308 },
  { U'¯', 0x0304, 0x0331, BAR },
  { U'´', 0x0301 },
  { U'¸' },
  { U'ˆ', 0x0302, 0x032D },
  { U'ˇ', 0x030C, 0x032C },
  { U'ˉ', 0x0304, 0x0331, BAR },
  { U'ˊ', 0x0301 },
  { U'ˋ', 0x0300 },
  { U'ˍ', 0x0304, 0x0331, BAR },
  { U'˘', 0x0306, 0x032E },
  { U'˙', 0x0307, 0x0323 },
  { U'˚', 0x030A },
  { U'˜', 0x0303, 0x0330 },
  { U'˝' },
  { U'˷', 0x0303, 0x0330 },
  { 0x0302, 0, 0x032D },
  { 0x0303, 0, 0x0330, STRETCHY },
  { 0x0304, 0, 0x0331, BAR },
  { 0x0305, 0x0304, 0x0331, BAR, STRETCHY },
  { 0x030C, 0, 0x032C, STRETCHY },
  { 0x0311 },
  { 0x0330, 0x0303, 0, STRETCHY },
  { 0x0332, 0x0304, 0x0331, BAR, STRETCHY },
  { U'–', 0x0304, 0x0331, BAR },
  { U'—', 0x0304, 0x0331, BAR, STRETCHY },
  { U'―', 0x0304, 0x0331, BAR, STRETCHY },
  { U'‾', 0x0304, 0x0331, BAR },
  { 0x20D0, 0, 0x20ED, STRETCHY },
  { 0x20D1, 0, 0x20EC, STRETCHY },
  { 0x20D6, 0, 0x20EE, STRETCHY },
  { 0x20D7, 0, 0x20EF, STRETCHY },
  { 0x20E1, 0, 0x034D, STRETCHY },
  { U'←', 0x20D6, 0x20EE },
  { U'→', 0x20D7, 0x20EF },
  { U'↔', 0x20E1, 0x034D },
  { U'↼', 0x20D0 },
  { U'↽', 0, 0x20ED },
  { U'⇀', 0x20D1 },
  { U'⇁', 0, 0x20EC },
  { U'−', 0x0304, 0x0331, BAR },
  { U'∼', 0x0303, 0x0330 },
  { U'⌢', U'⏜', U'⏜' },
  { U'⌣', U'⏝', U'⏝' },
  { U'⎯', 0x0304, 0x0331, BAR, STRETCHY },
  { U'─', 0x0304, 0x0331, BAR, STRETCHY },
  { U'⟵', 0x20D6, 0x20EE },
  { U'⟶', 0x20D7, 0x20EF },
  { U'⟷', 0x20E1, 0x034D },
  { U'︵', U'⏜', U'⏜', STRETCHY },
  { U'︶', U'⏝', U'⏝', STRETCHY },
  { U'︷', U'⏞', U'⏞', STRETCHY },
  { U'︸', U'⏟', U'⏟', STRETCHY },
};

const SurdAccent *
surd_accent_lookup (gunichar character)
{
  for (guint i = 0; i < G_N_ELEMENTS (accents); i++)
    if (accents[i].character == character)
      return &accents[i];

  return NULL;
}

gboolean
surd_character_is_accent (gunichar character)
{
  /* These are accents only when they are told to be. */
  if (character == '=' || character == '-' || character == U'−' || character == U'∼')
    return FALSE;

  return surd_accent_lookup (character) != NULL || surd_character_stretches_inline (character) ||
         g_unichar_ismark (character);
}
