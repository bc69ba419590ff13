#include "config.h"

#include "layout/surd-images.h"

#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <string.h>

#define MAX_FILE_SIZE ((goffset) 8 * 1024 * 1024)
#define MAX_SIDE 4096
#define MAX_PIXELS_IN_ALL ((guint64) 2 * MAX_SIDE * MAX_SIDE)

/* The signature, and the length and type of the chunk whose first fields are the size. */
static const char png_start[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR";

struct _SurdImages
{
  char *folder;
  GHashTable *by_source;
  guint64 n_pixels;
};

typedef struct
{
  cairo_surface_t *surface;
  const char *refusal;
} Entry;

typedef struct
{
  const char *next;
  gsize n_left;
} Reader;

static void
free_entry (gpointer entry)
{
  g_clear_pointer (&((Entry *) entry)->surface, cairo_surface_destroy);
  g_free (entry);
}

SurdImages *
surd_images_new (const char *folder)
{
  SurdImages *images = g_new (SurdImages, 1);

  *images = (SurdImages){ g_strdup (folder),
                          g_hash_table_new_full (g_str_hash, g_str_equal, g_free, free_entry) };

  return images;
}

void
surd_images_free (SurdImages *images)
{
  g_hash_table_unref (images->by_source);
  g_free (images->folder);
  g_free (images);
}

/* The file's path with all links followed, or NULL if it is missing or not within @folder. */
static char *
resolve (const char *folder, const char *source)
{
  g_autofree char *relative = g_uri_unescape_string (source, NULL);
  g_autofree char *real_folder = realpath (folder, NULL);
  g_autofree char *prefix = NULL;
  g_autofree char *joined = NULL;
  g_autofree char *path = NULL;

  if (relative == NULL || real_folder == NULL || g_uri_peek_scheme (source) != NULL ||
      g_path_is_absolute (relative))
    return NULL;

  prefix = g_build_filename (real_folder, G_DIR_SEPARATOR_S, NULL);
  joined = g_build_filename (real_folder, relative, NULL);
  path = realpath (joined, NULL);

  return path != NULL && g_str_has_prefix (path, prefix) ? g_steal_pointer (&path) : NULL;
}

static cairo_status_t
read_bytes (void *data, unsigned char *bytes, unsigned int length)
{
  Reader *reader = data;

  if (length > reader->n_left)
    return CAIRO_STATUS_READ_ERROR;

  memcpy (bytes, reader->next, length);
  *reader = (Reader){ reader->next + length, reader->n_left - length };

  return CAIRO_STATUS_SUCCESS;
}

static Entry
decode (SurdImages *images, Reader reader)
{
  const Entry not_png = { .refusal = N_ ("The file is not a sound PNG image.") };
  const gsize start_length = sizeof png_start - 1;
  cairo_surface_t *surface;
  guint32 size[2];
  guint64 width;
  guint64 height;

  if (reader.n_left < start_length + sizeof size ||
      memcmp (reader.next, png_start, start_length) != 0)
    return not_png;

  memcpy (size, reader.next + start_length, sizeof size);
  width = GUINT32_FROM_BE (size[0]);
  height = GUINT32_FROM_BE (size[1]);
  if (MAX (width, height) > MAX_SIDE || images->n_pixels + width * height > MAX_PIXELS_IN_ALL)
    return (Entry){ .refusal = N_ (
                        "The image has too many pixels, alone or with the document’s others.") };

  images->n_pixels += width * height;
  surface = cairo_image_surface_create_from_png_stream (read_bytes, &reader);
  if (cairo_surface_status (surface) == CAIRO_STATUS_SUCCESS)
    return (Entry){ surface };

  cairo_surface_destroy (surface);

  return not_png;
}

static Entry
load (SurdImages *images, const char *source)
{
  g_autofree char *path = NULL;
  g_autofree char *contents = NULL;
  GStatBuf status;
  gsize length;

  if (images->folder == NULL)
    return (Entry){ .refusal =
                        N_ ("Images are read only for a document that is saved in a folder.") };

  path = resolve (images->folder, source);
  if (path == NULL || g_stat (path, &status) != 0 || !S_ISREG (status.st_mode))
    return (Entry){ .refusal = N_ ("The src attribute is not the relative path of a file in the "
                                   "document’s folder or below.") };
  if (status.st_size > MAX_FILE_SIZE)
    return (Entry){ .refusal = N_ ("The image’s file is too large.") };
  if (!g_file_get_contents (path, &contents, &length, NULL))
    return (Entry){ .refusal = N_ ("The image’s file cannot be read.") };

  return decode (images, (Reader){ contents, length });
}

cairo_surface_t *
surd_images_get (SurdImages *images, const char *source, const char **refusal)
{
  Entry *entry = g_hash_table_lookup (images->by_source, source);

  if (entry == NULL)
    {
      entry = g_new (Entry, 1);
      *entry = load (images, source);
      g_hash_table_insert (images->by_source, g_strdup (source), entry);
    }

  *refusal = entry->refusal;

  return entry->surface;
}
