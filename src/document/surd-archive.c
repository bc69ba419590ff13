#include "config.h"

#include "document/surd-archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <glib/gi18n-lib.h>
#include <stdio.h>
#include <string.h>

#include "document/surd-encoding.h"

#define MAX_MEDIA_TYPE_LENGTH 256

typedef struct archive Archive;
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Archive, archive_read_free)

/* Stops once it has more than @limit. NULL if the member is missing, damaged or encrypted. */
static GBytes *
read_member (GBytes *bytes, const char *name, gsize limit)
{
  g_autoptr (Archive) archive = archive_read_new ();
  g_autoptr (GByteArray) content = g_byte_array_new ();
  struct archive_entry *entry;
  la_ssize_t n_read = 1;

  archive_read_support_format_zip (archive);
  if (archive_read_open_memory (archive, g_bytes_get_data (bytes, NULL),
                                g_bytes_get_size (bytes)) != ARCHIVE_OK)
    return NULL;

  do
    {
      int status = archive_read_next_header (archive, &entry);

      if (status != ARCHIVE_OK && status != ARCHIVE_WARN)
        return NULL;
    }
  while (g_strcmp0 (archive_entry_pathname (entry), name) != 0);

  while (n_read > 0 && content->len <= limit)
    {
      guint8 block[BUFSIZ];

      n_read = archive_read_data (archive, block, sizeof block);
      g_byte_array_append (content, block, MAX (n_read, 0));
    }

  return n_read >= 0 ? g_byte_array_free_to_bytes (g_steal_pointer (&content)) : NULL;
}

static gboolean
mentions (GBytes *bytes, const char *word)
{
  return bytes != NULL && g_bytes_get_size (bytes) > 0 &&
         memmem (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes), word, strlen (word));
}

GBytes *
surd_unpack_formula (GBytes *archive, GError **error)
{
  g_autoptr (GBytes) type = read_member (archive, "mimetype", MAX_MEDIA_TYPE_LENGTH);
  g_autoptr (GBytes) content = NULL;
  gboolean says_formula = mentions (type, ".formula") || mentions (type, ".sun.xml.math");
  const char *reason;

  /* Not every writer gives the media type. */
  if (says_formula || type == NULL)
    content = read_member (archive, "content.xml", SURD_MAX_FILE_SIZE);
  if (mentions (content, "math"))
    return g_steal_pointer (&content);

  if (says_formula)
    reason = _ ("This OpenDocument formula is damaged, or is protected by a password.");
  else if (mentions (type, "opendocument"))
    reason = _ ("This OpenDocument file is not a formula. In LibreOffice, save a copy of the "
                "formula as an .odf file, and open that.");
  else if (mentions (type, "epub"))
    reason = _ ("This is a whole EPUB book. Unzip it, and open one of its chapters.");
  else
    reason = _ ("The file is a zip archive, such as a Word document, and not MathML or a "
                "LibreOffice formula.");

  g_set_error_literal (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_NOT_TEXT, reason);
  return NULL;
}
