#include "app/model/surd-snapshot.h"

#include <glib/gi18n.h>

#define SIGNATURE "Surd draft "
#define VERSION 1
#define GROUP "Draft"

void
surd_snapshot_free (SurdSnapshot *snapshot)
{
  g_free (snapshot->text);
  g_free (snapshot->name);
  g_free (snapshot->uri);
  g_free (snapshot->etag);
  g_free (snapshot);
}

GBytes *
surd_snapshot_serialize (const SurdSnapshot *snapshot)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autofree char *checksum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, snapshot->text, -1);
  g_autofree char *header = NULL;
  char *draft;

  g_key_file_set_string (keys, GROUP, "Name", snapshot->name);
  if (snapshot->uri != NULL)
    g_key_file_set_string (keys, GROUP, "File", snapshot->uri);
  if (snapshot->etag != NULL)
    g_key_file_set_string (keys, GROUP, "Etag", snapshot->etag);
  g_key_file_set_string (keys, GROUP, "Charset", snapshot->encoding.charset);
  g_key_file_set_boolean (keys, GROUP, "ByteOrderMark", snapshot->encoding.has_byte_order_mark);
  g_key_file_set_integer (keys, GROUP, "Cursor", snapshot->cursor);
  g_key_file_set_string (keys, GROUP, "Checksum", checksum);

  header = g_key_file_to_data (keys, NULL, NULL);
  draft = g_strconcat (SIGNATURE G_STRINGIFY (VERSION) "\n", header, "\n", snapshot->text, NULL);
  return g_bytes_new_take (draft, strlen (draft));
}

/* @header starts at the end of the first line. NULL if anything is amiss. */
static SurdSnapshot *
parse_version_1 (const char *header)
{
  const char *gap = strstr (header, "\n\n");
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  g_autoptr (SurdSnapshot) snapshot = g_new0 (SurdSnapshot, 1);
  g_autofree char *charset = NULL;
  g_autofree char *expected = NULL;
  g_autofree char *checksum = NULL;

  if (gap == NULL || !g_key_file_load_from_data (keys, header, gap - header, 0, NULL))
    return NULL;

  snapshot->text = g_strdup (gap + 2);
  snapshot->name = g_key_file_get_string (keys, GROUP, "Name", NULL);
  snapshot->uri = g_key_file_get_string (keys, GROUP, "File", NULL);
  snapshot->etag = g_key_file_get_string (keys, GROUP, "Etag", NULL);
  snapshot->cursor = g_key_file_get_integer (keys, GROUP, "Cursor", NULL);
  charset = g_key_file_get_string (keys, GROUP, "Charset", NULL);
  snapshot->encoding.charset = g_intern_string (charset);
  snapshot->encoding.has_byte_order_mark =
      g_key_file_get_boolean (keys, GROUP, "ByteOrderMark", NULL);

  expected = g_key_file_get_string (keys, GROUP, "Checksum", NULL);
  checksum = g_compute_checksum_for_string (G_CHECKSUM_SHA256, snapshot->text, -1);
  if (snapshot->name == NULL || charset == NULL || g_strcmp0 (checksum, expected) != 0)
    return NULL;

  return g_steal_pointer (&snapshot);
}

SurdSnapshot *
surd_snapshot_parse (const char *draft, gsize length, GError **error)
{
  SurdSnapshot *snapshot = NULL;
  char *header = NULL;
  guint64 version = g_str_has_prefix (draft, SIGNATURE)
                        ? g_ascii_strtoull (draft + strlen (SIGNATURE), &header, 10)
                        : 0;

  if (version > VERSION)
    {
      g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                           _ ("The draft was made by a later version of Surd."));
      return NULL;
    }

  if (version == 1 && g_utf8_validate_len (draft, length, NULL))
    snapshot = parse_version_1 (header);
  if (snapshot == NULL)
    g_set_error_literal (error, G_IO_ERROR, G_IO_ERROR_INVALID_DATA,
                         _ ("The draft is damaged. A text editor may show what is left of it."));
  return snapshot;
}
