#include "paint/surd-metadata.h"

#include <math.h>
#include <string.h>
#include <zlib.h>

#define METRES_IN_AN_INCH 0.0254

/* The signature and the IHDR chunk. */
#define PNG_HEADER_LENGTH 33

cairo_status_t
surd_append_to_file (void *file, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (file, data, length);

  return CAIRO_STATUS_SUCCESS;
}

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

static char *
replace_all (const char *text, const char *pattern, const char *replacement)
{
  g_autoptr (GRegex) regex = g_regex_new (pattern, G_REGEX_RAW, 0, NULL);

  return g_regex_replace (regex, text, -1, 0, replacement, 0, NULL);
}

/* No one refers to the group round the drawing, whose id counts the process's surfaces. */
static char *
drop_outer_id (const char *svg)
{
  const char *definitions_end = strstr (svg, "</defs>");
  const char *body = definitions_end != NULL ? definitions_end : svg;
  g_autofree char *plain = replace_all (body, "<g id=\"surface\\d+\">", "<g>");

  return g_strdup_printf ("%.*s%s", (int) (body - svg), svg, plain);
}

/* Cairo numbers glyphs and clips from the start in each file. A digest of the drawing sets them
 * apart, and does not change from one export to the next. */
static char *
make_ids_unique (const char *svg)
{
  g_autofree char *steady = drop_outer_id (svg);
  g_autofree char *digest = g_compute_checksum_for_string (G_CHECKSUM_SHA256, steady, -1);
  g_autofree char *replacement = g_strdup_printf ("\\0m%.12s-", digest);

  return replace_all (steady, " id=\"|href=\"#|url\\(#", replacement);
}

void
surd_svg_prepare_for_page (GByteArray *svg, const char *title, int depth)
{
  g_autofree char *drawn = g_strndup ((const char *) svg->data, svg->len);
  g_autofree char *text = make_ids_unique (drawn);
  g_autofree char *addition = g_markup_printf_escaped (
      " role=\"img\" style=\"vertical-align: %dpx\">\n<title>%s</title", -depth, title);

  g_byte_array_set_size (svg, 0);
  g_byte_array_append (svg, (const guint8 *) text, strlen (text));
  insert (svg, strchr (strstr (text, "<svg"), '>') - text, addition, strlen (addition));
}
