/* The characters that serve as accents, and the glyphs that math fonts have for them. */

#pragma once

#include <glib.h>

typedef struct
{
  gunichar character;
  gunichar over;   /* what a math font draws it with above a base, or 0 for the character itself */
  gunichar under;  /* and below one */
  gboolean is_bar; /* stretched, it is a plain rule */
  gboolean is_stretchy; /* though the operator dictionary lacks it */
} SurdAccent;

/* NULL for a character that needs no special treatment. */
const SurdAccent *surd_accent_lookup (gunichar character);

/* The default of the `accent` attribute of an `mo` with this character, as in MathML 3. */
gboolean surd_character_is_accent (gunichar character);
