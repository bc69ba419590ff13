#include <archive.h>
#include <archive_entry.h>
#include <string.h>

#include "document/surd-encoding.h"

typedef struct
{
  const char *name;
  const char *bytes;
  gsize length;
  const char *text;   /* NULL if it is not text */
  const char *remark; /* a part of it, or of the error */
} Case;

#define FORMULA_TYPE "application/vnd.oasis.opendocument.formula"
#define BYTES(literal) literal, sizeof (literal) - 1

static const Case cases[] = {
  { "utf-8", BYTES ("<mi>é</mi>\r\n"), "<mi>é</mi>\r\n" },
  { "utf-8-with-mark", BYTES ("\xEF\xBB\xBF<é"), "<é" },
  { "utf-16le-with-mark", BYTES ("\xFF\xFE<\0\xB1\x03"), "<α" },
  { "utf-16be-without-mark", BYTES ("\0<\x03\xB1"), "<α" },
  { "declared-greek", BYTES ("<?xml encoding='iso-8859-7'?>\xE1"),
    "<?xml encoding='iso-8859-7'?>α" },
  { "undeclared-windows-1252", BYTES ("<mo>\xB1\x96"), "<mo>±–", "declares no encoding" },
  { "says-latin-1-but-is-windows-1252", BYTES ("<?xml encoding='latin1'?>\x96"),
    "<?xml encoding='latin1'?>–" },
  { "utf-8-with-a-stray-byte", BYTES ("<é\xA0"), "<Ã©\u00A0", "stray bytes" },
  { "unknown-encoding", BYTES ("<?xml encoding='x-none'?>\xE9"), "<?xml encoding='x-none'?>é",
    "that it declares" },
  { "html-meta", BYTES ("<meta charset=koi8-r>\xC1"), "<meta charset=koi8-r>а" },
  { "pdf", BYTES ("%PDF-1.4\n"), NULL, "PDF" },
  { "cut-zip", BYTES ("PK\x03\x04"), NULL, "zip" },
  { "says-utf-16-but-is-utf-8", BYTES ("<?xml encoding='UTF-16'?>é"),
    "<?xml encoding='UTF-16'?>é" },
  { "says-latin-1-but-is-utf-8", BYTES ("<?xml encoding='latin1'?>é"),
    "<?xml encoding='latin1'?>é" },
  { "says-utf-8-but-is-not", BYTES ("<?xml encoding='UTF-8'?>\xE9"), "<?xml encoding='UTF-8'?>é",
    "that it declares" },
  { "empty", BYTES (""), "" },
  { "binary", BYTES ("\x89PNG\r\n\x1A\n\0\0\0"), NULL },
  { "broken-utf-16", BYTES ("\xFF\xFE<\0\x35\xD8"), NULL },
};

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (GBytes) bytes = g_bytes_new_static (c->bytes, c->length);
  g_autoptr (GBytes) saved = NULL;
  g_autoptr (GError) error = NULL;
  SurdEncoding encoding;
  g_autofree char *text = surd_decode (bytes, &encoding, &error);

  g_assert_cmpstr (text, ==, c->text);
  if (text == NULL)
    {
      g_assert_error (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_NOT_TEXT);
      g_assert_true (c->remark == NULL || strstr (error->message, c->remark) != NULL);
      return;
    }

  g_assert_true ((encoding.remark == NULL) == (c->remark == NULL));
  g_assert_true (c->remark == NULL || strstr (encoding.remark, c->remark) != NULL);

  saved = surd_encode (text, &encoding, NULL);
  g_assert_true (g_bytes_equal (saved, bytes));
}

static void
test_missing_character (void)
{
  g_autoptr (GError) error = NULL;

  g_assert_null (surd_encode ("é∑", &(SurdEncoding){ "WINDOWS-1252" }, &error));
  g_assert_error (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_UNREPRESENTABLE);
  g_assert_nonnull (g_strrstr (error->message, "∑"));
}

static void
add_member (struct archive *archive, const char *name, const char *content)
{
  struct archive_entry *entry = archive_entry_new ();

  archive_entry_set_pathname (entry, name);
  archive_entry_set_filetype (entry, AE_IFREG);
  archive_write_header (archive, entry);
  archive_write_data (archive, content, strlen (content));
  archive_entry_free (entry);
}

static char *
decode_zip (const char *type, const char *content, SurdEncoding *encoding, GError **error)
{
  const gsize room = (gsize) 1024 * 1024;
  struct archive *archive = archive_write_new ();
  g_autofree char *buffer = g_malloc (room);
  g_autoptr (GBytes) bytes = NULL;
  gsize length;

  archive_write_set_format_zip (archive);
  archive_write_open_memory (archive, buffer, room, &length);
  add_member (archive, "mimetype", type);
  add_member (archive, "content.xml", content);
  archive_write_free (archive);
  bytes = g_bytes_new_static (buffer, length);

  return surd_decode (bytes, encoding, error);
}

static void
test_formula_is_unpacked (void)
{
  SurdEncoding encoding;
  g_autofree char *text = decode_zip (FORMULA_TYPE, "<math>é</math>", &encoding, NULL);

  g_assert_cmpstr (text, ==, "<math>é</math>");
  g_assert_true (encoding.unpacked);
}

static void
test_other_archive_is_named (void)
{
  g_autoptr (GError) error = NULL;
  SurdEncoding encoding;

  g_assert_null (decode_zip ("application/epub+zip", "<math/>", &encoding, &error));
  g_assert_nonnull (strstr (error->message, "EPUB"));
}

static void
test_unpacking_is_bounded (void)
{
  g_autoptr (GString) content = g_string_new ("<math>");
  g_autoptr (GError) error = NULL;
  SurdEncoding encoding;

  g_string_set_size (content, SURD_MAX_FILE_SIZE + 1);
  memset (content->str + strlen ("<math>"), ' ', content->len - strlen ("<math>"));
  g_assert_null (decode_zip (FORMULA_TYPE, content->str, &encoding, &error));
  g_assert_error (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_TOO_LARGE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/document/encoding/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/document/encoding/a-missing-character-is-named", test_missing_character);
  g_test_add_func ("/document/encoding/a-libreoffice-formula-is-unpacked",
                   test_formula_is_unpacked);
  g_test_add_func ("/document/encoding/another-archive-is-named", test_other_archive_is_named);
  g_test_add_func ("/document/encoding/unpacking-is-bounded", test_unpacking_is_bounded);

  return g_test_run ();
}
