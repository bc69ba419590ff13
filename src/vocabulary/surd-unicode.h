/* What Unicode says of a character, beyond what GLib knows. */

#pragma once

#include <glib.h>

/* Such as "N-ARY SUMMATION"; NULL for one with no name of its own, as an ideograph is. */
const char *surd_character_get_name (gunichar character);

/* The Bidi_Mirrored property, which ∑ and √ have though no character is their mirror image. */
gboolean surd_character_is_mirrored (gunichar character);
