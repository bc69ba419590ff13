#include "font/surd-embedding.h"

/* OpenType, "OS/2", fsType. */
#define FS_TYPE_OFFSET 8
#define RESTRICTED 0x0002
#define PREVIEW_OR_EDIT 0x000C
#define BITMAPS_ONLY 0x0200

/* Old fonts may set several permissions, and then the most generous holds. */
static gboolean
permits_embedding (hb_face_t *face)
{
  hb_blob_t *table = hb_face_reference_table (face, HB_TAG ('O', 'S', '/', '2'));
  guint length;
  const guint8 *data = (const guint8 *) hb_blob_get_data (table, &length);
  guint type =
      length >= FS_TYPE_OFFSET + 2 ? data[FS_TYPE_OFFSET] << 8 | data[FS_TYPE_OFFSET + 1] : 0;

  hb_blob_destroy (table);

  return !(type & BITMAPS_ONLY) && (!(type & RESTRICTED) || (type & PREVIEW_OR_EDIT));
}

static hb_blob_t *
extract_from_collection (hb_face_t *face)
{
  hb_face_t *builder = hb_face_builder_create ();
  hb_blob_t *file;
  hb_tag_t tag;

  for (guint i = 0, count = 1; hb_face_get_table_tags (face, i, &count, &tag) > i; i++)
    {
      hb_blob_t *table = hb_face_reference_table (face, tag);

      hb_face_builder_add_table (builder, tag, table);
      hb_blob_destroy (table);
    }
  file = hb_face_reference_blob (builder);
  hb_face_destroy (builder);

  return file;
}

GBytes *
surd_face_dup_for_embedding (const SurdFace *face)
{
  hb_face_t *hb_face = hb_font_get_face (surd_face_get_hb_font (face));
  hb_blob_t *file;

  if (!permits_embedding (hb_face))
    return NULL;

  file = hb_face_reference_blob (hb_face);
  if (hb_face_count (file) > 1)
    {
      hb_blob_destroy (file);
      file = extract_from_collection (hb_face);
    }

  return g_bytes_new_with_free_func (hb_blob_get_data (file, NULL), hb_blob_get_length (file),
                                     (GDestroyNotify) hb_blob_destroy, file);
}
