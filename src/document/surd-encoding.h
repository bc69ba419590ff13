/* A file's bytes to UTF-8 text, and back to the same bytes. Line ends are left as they are. */

#pragma once

#include <glib.h>

#define SURD_MAX_FILE_SIZE ((gsize) 64 * 1024 * 1024)

#define SURD_ENCODING_ERROR (surd_encoding_error_quark ())

typedef enum
{
  SURD_ENCODING_ERROR_NOT_TEXT,
  SURD_ENCODING_ERROR_TOO_LARGE,
  SURD_ENCODING_ERROR_UNREPRESENTABLE, /* the text has a character that the encoding lacks */
} SurdEncodingError;

/* How a text was stored. */
typedef struct
{
  const char *charset; /* an interned name for iconv */
  gboolean has_byte_order_mark;
  gboolean unpacked;  /* from a LibreOffice formula, which must not be saved over */
  const char *remark; /* static and translated: why the text may not be as meant; or NULL */
} SurdEncoding;

#define SURD_ENCODING_UTF8 ((SurdEncoding){ "UTF-8", FALSE })

GQuark surd_encoding_error_quark (void);

/* Returns valid UTF-8 with no byte order mark and no NUL but its terminator. */
char *surd_decode (GBytes *bytes, SurdEncoding *encoding, GError **error);

GBytes *surd_encode (const char *text, const SurdEncoding *encoding, GError **error);
