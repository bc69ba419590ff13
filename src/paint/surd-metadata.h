/* What an image file says of itself, where Cairo has no way to write it. Each function edits a
 * finished file of Cairo's. */

#pragma once

#include <glib.h>

/* In pixels an inch. */
void surd_png_set_resolution (GByteArray *png, int resolution);
