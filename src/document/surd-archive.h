/* The formula in an OpenDocument formula file, which is a zip archive. Private to src/document. */

#pragma once

#include <glib.h>

/* The MathML file within @archive, or as much as shows it to be over the limit on size. Errors are
 * in SURD_ENCODING_ERROR. */
GBytes *surd_unpack_formula (GBytes *archive, GError **error);
