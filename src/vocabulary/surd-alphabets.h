/* Unicode's mathematical alphabets. */

#pragma once

#include <glib.h>

/* The values of mathvariant. */
typedef enum
{
  SURD_VARIANT_NORMAL,
  SURD_VARIANT_BOLD,
  SURD_VARIANT_ITALIC,
  SURD_VARIANT_BOLD_ITALIC,
  SURD_VARIANT_DOUBLE_STRUCK,
  SURD_VARIANT_BOLD_FRAKTUR,
  SURD_VARIANT_SCRIPT,
  SURD_VARIANT_BOLD_SCRIPT,
  SURD_VARIANT_FRAKTUR,
  SURD_VARIANT_SANS_SERIF,
  SURD_VARIANT_BOLD_SANS_SERIF,
  SURD_VARIANT_SANS_SERIF_ITALIC,
  SURD_VARIANT_SANS_SERIF_BOLD_ITALIC,
  SURD_VARIANT_MONOSPACE,
  SURD_VARIANT_INITIAL,
  SURD_VARIANT_TAILED,
  SURD_VARIANT_LOOPED,
  SURD_VARIANT_STRETCHED,
} SurdVariant;

/* As the attribute has them, in the same order and ending with NULL. */
extern const char *const surd_variant_names[];

/* Whether the character is one of those that the alphabets are made of. */
gboolean surd_character_is_styled (gunichar character);

/* The character in that alphabet, or the character itself where Unicode has none. */
gunichar surd_variant_apply (SurdVariant variant, gunichar character);
