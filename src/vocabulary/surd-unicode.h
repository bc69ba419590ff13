/* Facts about characters, beyond those that GLib knows. */

#pragma once

#include <glib.h>

/* As XML has it. */
#define SURD_WHITE_SPACE " \t\r\n"

#define SURD_CHARACTER_FUNCTION_APPLICATION 0x2061
#define SURD_CHARACTER_INVISIBLE_TIMES 0x2062
#define SURD_CHARACTER_INVISIBLE_SEPARATOR 0x2063
#define SURD_CHARACTER_INVISIBLE_PLUS 0x2064

/* Such as "N-ARY SUMMATION"; NULL for one with no name of its own, as an ideograph is. */
const char *surd_character_get_name (gunichar character);

/* The Bidi_Mirrored property, which ∑ and √ have though no character is their mirror image. */
gboolean surd_character_is_mirrored (gunichar character);
