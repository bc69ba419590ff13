/* The PNG files that a document's `mglyph` elements name. A document may come from anyone, so only
 * files in its own folder or below are read, and only up to a size. Each is read once. */

#pragma once

#include <cairo.h>
#include <glib.h>

typedef struct _SurdImages SurdImages;

/* With no @folder, nothing is read. */
SurdImages *surd_images_new (const char *folder);
void surd_images_free (SurdImages *images);

/* @source is a relative URI. The result is @images' own. Where it is NULL, @refusal is set to an
 * untranslated sentence. */
cairo_surface_t *surd_images_get (SurdImages *images, const char *source, const char **refusal);
