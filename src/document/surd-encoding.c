#include "config.h"

#include "document/surd-encoding.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document/surd-archive.h"

/* A declaration of the encoding is sought this far into a file, as browsers do. */
#define DECLARATION_REACH 1024

typedef struct
{
  const char *charset;
  const char *bytes;
  gsize length;
} Signature;

/* The longer come before those that they begin with. */
static const Signature byte_order_marks[] = {
  { "UTF-32LE", "\xFF\xFE\0\0", 4 }, { "UTF-32BE", "\0\0\xFE\xFF", 4 },
  { "UTF-8", "\xEF\xBB\xBF", 3 },    { "UTF-16LE", "\xFF\xFE", 2 },
  { "UTF-16BE", "\xFE\xFF", 2 },
};

static const struct
{
  const char *start;
  const char *message;
} other_formats[] = {
  { "%PDF-", N_ ("The file is a PDF document, not text.") },
  { "\x89PNG", N_ ("The file is an image, not text.") },
  { "\xFF\xD8\xFF", N_ ("The file is an image, not text.") },
  { "GIF8", N_ ("The file is an image, not text.") },
  { "\x1F\x8B", N_ ("The file is compressed with gzip. Unpack it first.") },
  { "\xD0\xCF\x11\xE0",
    N_ ("The file is a binary Office document or MathType object. Export it as MathML first.") },
};

G_DEFINE_QUARK (SurdEncodingError, surd_encoding_error)

/* Returns the text only if it is whole, and would be saved as the same bytes. */
static char *
try_charset (const char *bytes, gsize length, const char *charset)
{
  g_autofree char *text = NULL;
  g_autofree char *again = NULL;
  gsize text_length;
  gsize again_length;

  if (g_str_equal (charset, "UTF-8"))
    return g_utf8_validate_len (bytes, length, NULL) ? g_strndup (bytes, length) : NULL;

  text = g_convert (bytes, (gssize) length, "UTF-8", charset, NULL, &text_length, NULL);
  if (text == NULL || !g_utf8_validate_len (text, text_length, NULL))
    return NULL;

  again = g_convert (text, (gssize) text_length, charset, "UTF-8", NULL, &again_length, NULL);
  if (again == NULL || again_length != length || memcmp (again, bytes, length) != 0)
    return NULL;

  return g_steal_pointer (&text);
}

/* From an XML declaration or an HTML meta element; NULL if there is none. */
static const char *
find_declared_charset (const char *bytes, gsize length)
{
  g_autoptr (GRegex) pattern =
      g_regex_new ("<(?:\\?xml[^>]*encoding|meta[^>]*charset)\\s*=\\s*[\"']?([A-Za-z][\\w.-]*)",
                   G_REGEX_RAW | G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autofree char *name = NULL;
  g_autofree char *upper = NULL;

  if (!g_regex_match_full (pattern, bytes, (gssize) MIN (length, DECLARATION_REACH), 0, 0, &match,
                           NULL))
    return NULL;

  name = g_match_info_fetch (match, 1);
  upper = g_ascii_strup (name, -1);

  return g_intern_string (upper);
}

/* Markup begins with ASCII, so UTF-16 without a mark shows itself by a zero in the first pair. */
static const char *
find_wide_charset (const char *bytes, gsize length)
{
  if (length < 2 || (bytes[0] == '\0') == (bytes[1] == '\0'))
    return NULL;

  return bytes[0] == '\0' ? "UTF-16BE" : "UTF-16LE";
}

/* Whether more of the bytes beyond ASCII make UTF-8 characters than do not. */
static gboolean
is_mostly_utf8 (const char *bytes, gsize length)
{
  const char *end = bytes + length;
  gssize balance = 0;

  while (bytes < end)
    {
      const char *stray;

      g_utf8_validate_len (bytes, end - bytes, &stray);
      for (; bytes < stray; bytes++)
        balance += (*bytes & 0x80) != 0;
      balance -= stray < end;
      bytes += stray < end;
    }

  return balance > 0;
}

/* Why a file is read in a Western encoding that it did not ask for. */
static const char *
explain_guess (const char *bytes, gsize length, const char *declared)
{
  if (is_mostly_utf8 (bytes, length))
    return _ ("The file is UTF-8 with stray bytes in it. So that none is lost it is read as "
              "Windows-1252, which garbles all but ASCII.");
  if (declared != NULL)
    return _ ("The file is not in the encoding that it declares, so it is read as Windows-1252.");

  return _ ("The file is not UTF-8 and declares no encoding, so it is read as Windows-1252.");
}

static char *
decode_unmarked (const char *bytes, gsize length, SurdEncoding *encoding)
{
  const char *as_written = find_declared_charset (bytes, length);
  gboolean says_latin1 =
      g_strcmp0 (as_written, "ISO-8859-1") == 0 || g_strcmp0 (as_written, "LATIN1") == 0;
  const char *declared = as_written;
  gboolean is_ascii = TRUE;

  for (gsize i = 0; i < length && is_ascii; i++)
    is_ascii = (bytes[i] & 0x80) == 0;

  /* A declaration that can be read as ASCII is not in UTF-16, whatever it says. Files that say
   * Latin-1 have Windows' quotation marks and dashes in them often, and control codes never. */
  if (declared != NULL && (g_str_has_prefix (declared, "UTF") ||
                           g_str_has_prefix (declared, "UCS") || g_str_equal (declared, "UNICODE")))
    declared = NULL;
  if (!is_ascii && says_latin1)
    declared = "WINDOWS-1252";

  /* Other text is next to never valid UTF-8 by chance, so that outranks a declaration. */
  const char *candidates[] = { find_wide_charset (bytes, length),
                               is_ascii ? declared : NULL,
                               "UTF-8",
                               declared,
                               "WINDOWS-1252",
                               "ISO-8859-1" };
  const guint first_guess = G_N_ELEMENTS (candidates) - 2;

  for (guint i = 0; i < G_N_ELEMENTS (candidates); i++)
    {
      char *text = candidates[i] != NULL ? try_charset (bytes, length, candidates[i]) : NULL;

      *encoding = (SurdEncoding){ candidates[i], FALSE };
      if (text != NULL && i >= first_guess && !says_latin1)
        encoding->remark = explain_guess (bytes, length, as_written);
      if (text != NULL)
        return text;
    }

  return NULL;
}

static gboolean
starts_with (GBytes *bytes, const char *start)
{
  return g_bytes_get_size (bytes) >= strlen (start) &&
         memcmp (g_bytes_get_data (bytes, NULL), start, strlen (start)) == 0;
}

static char *
decode_text (GBytes *bytes, SurdEncoding *encoding, GError **error)
{
  gsize length = g_bytes_get_size (bytes);
  const char *data = length > 0 ? g_bytes_get_data (bytes, NULL) : "";
  char *text;

  if (length > SURD_MAX_FILE_SIZE)
    {
      g_set_error_literal (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_TOO_LARGE,
                           _ ("The file is larger than 64 MB, which is the limit."));
      return NULL;
    }

  for (guint i = 0; i < G_N_ELEMENTS (byte_order_marks); i++)
    {
      const Signature *mark = &byte_order_marks[i];

      if (length < mark->length || memcmp (data, mark->bytes, mark->length) != 0)
        continue;

      *encoding = (SurdEncoding){ mark->charset, TRUE };
      text = try_charset (data + mark->length, length - mark->length, mark->charset);
      if (text == NULL)
        g_set_error (
            error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_NOT_TEXT,
            _ ("The file begins as %s text, but has bytes that are not. It may be damaged."),
            mark->charset);
      return text;
    }

  text = decode_unmarked (data, length, encoding);
  if (text == NULL)
    g_set_error_literal (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_NOT_TEXT,
                         _ ("The file holds binary data, not text."));

  return text;
}

char *
surd_decode (GBytes *bytes, SurdEncoding *encoding, GError **error)
{
  g_autoptr (GBytes) content = NULL;
  char *text;

  for (guint i = 0; i < G_N_ELEMENTS (other_formats); i++)
    if (starts_with (bytes, other_formats[i].start))
      {
        g_set_error_literal (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_NOT_TEXT,
                             _ (other_formats[i].message));
        return NULL;
      }

  if (!starts_with (bytes, "PK\x03\x04") || g_bytes_get_size (bytes) > SURD_MAX_FILE_SIZE)
    return decode_text (bytes, encoding, error);

  content = surd_unpack_formula (bytes, error);
  text = content != NULL ? decode_text (content, encoding, error) : NULL;
  encoding->unpacked = TRUE;

  return text;
}

GBytes *
surd_encode (const char *text, const SurdEncoding *encoding, GError **error)
{
  g_autofree char *marked =
      g_strconcat (encoding->has_byte_order_mark ? "\xEF\xBB\xBF" : "", text, NULL);
  gsize n_read = 0;
  gsize length;
  char *bytes = g_convert (marked, -1, encoding->charset, "UTF-8", &n_read, &length, NULL);

  if (bytes == NULL)
    {
      g_autofree char *character = g_utf8_substring (marked + n_read, 0, marked[n_read] != '\0');

      g_set_error (error, SURD_ENCODING_ERROR, SURD_ENCODING_ERROR_UNREPRESENTABLE,
                   _ ("The file’s encoding, %1$s, has no character “%2$s”."), encoding->charset,
                   character);
      return NULL;
    }

  return g_bytes_new_take (bytes, length);
}
