#include "document/surd-encoding.h"

typedef struct
{
  const char *name;
  const char *bytes;
  gsize length;
  const char *text; /* NULL if it is not text */
} Case;

#define BYTES(literal) literal, sizeof (literal) - 1

static const Case cases[] = {
  { "utf-8", BYTES ("<mi>é</mi>\r\n"), "<mi>é</mi>\r\n" },
  { "utf-8-with-mark", BYTES ("\xEF\xBB\xBF<é"), "<é" },
  { "utf-16le-with-mark", BYTES ("\xFF\xFE<\0\xB1\x03"), "<α" },
  { "utf-16be-without-mark", BYTES ("\0<\x03\xB1"), "<α" },
  { "declared-greek", BYTES ("<?xml encoding='iso-8859-7'?>\xE1"),
    "<?xml encoding='iso-8859-7'?>α" },
  { "undeclared-windows-1252", BYTES ("<mo>\xB1\x96"), "<mo>±–" },
  { "says-utf-16-but-is-utf-8", BYTES ("<?xml encoding='UTF-16'?>é"),
    "<?xml encoding='UTF-16'?>é" },
  { "says-latin-1-but-is-utf-8", BYTES ("<?xml encoding='latin1'?>é"),
    "<?xml encoding='latin1'?>é" },
  { "says-utf-8-but-is-not", BYTES ("<?xml encoding='UTF-8'?>\xE9"), "<?xml encoding='UTF-8'?>é" },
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
      return;
    }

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

  return g_test_run ();
}
