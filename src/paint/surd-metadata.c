#include "paint/surd-metadata.h"

#include <math.h>
#include <string.h>
#include <zlib.h>

#define METRES_IN_AN_INCH 0.0254

/* The signature and the IHDR chunk. */
#define PNG_HEADER_LENGTH 33

static void
insert (GByteArray *file, guint at, gconstpointer data, guint length)
{
  g_byte_array_set_size (file, file->len + length);
  memmove (file->data + at + length, file->data + at, file->len - length - at);
  memcpy (file->data + at, data, length);
}

static void
put_number (guint8 *place, guint32 number)
{
  number = GUINT32_TO_BE (number);
  memcpy (place, &number, sizeof number);
}

/* PNG, "pHYs Physical pixel dimensions": the length, the type, pixels a unit across and down, 1
 * for the metre, and a checksum of all but the length. */
void
surd_png_set_resolution (GByteArray *png, int resolution)
{
  guint8 chunk[21] = { 0, 0, 0, 9, 'p', 'H', 'Y', 's', [16] = 1 };
  guint32 density = (guint32) lround (resolution / METRES_IN_AN_INCH);

  put_number (chunk + 8, density);
  put_number (chunk + 12, density);
  put_number (chunk + 17, crc32 (0, chunk + 4, 13));
  insert (png, PNG_HEADER_LENGTH, chunk, sizeof chunk);
}
