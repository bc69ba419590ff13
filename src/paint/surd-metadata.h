/* Cairo's image files in memory, and what they say of themselves that Cairo has no way to write. */

#pragma once

#include <cairo.h>
#include <glib.h>

/* A cairo_write_func_t for a GByteArray. The other functions edit such a file once it is whole. */
cairo_status_t surd_append_to_file (void *file, const unsigned char *data, unsigned int length);

/* In pixels an inch. */
void surd_png_set_resolution (GByteArray *png, int resolution);

/* Readies it to stand in a line of HTML: @title is its text alternative, its baseline is @depth
 * pixels above its bottom edge, and its ids clash with those of no different image. */
void surd_svg_prepare_for_page (GByteArray *svg, const char *title, int depth);
