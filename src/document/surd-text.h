/* A document's UTF-8 text. Editing it, and converting between ways of counting a place in it, cost
 * time in proportion to the distance from the last place used, not to its length. */

#pragma once

#include <glib.h>

/* The bytes [start, end). */
typedef struct
{
  gsize start;
  gsize end;
} SurdRange;

static inline SurdRange
surd_range_shift (SurdRange range, gsize by)
{
  return (SurdRange){ range.start + by, range.end + by };
}

/* One place, counted in each way. */
typedef struct
{
  gsize byte;
  gsize character; /* as GtkTextBuffer's offsets */
  gsize line;      /* from 1 */
} SurdPlace;

typedef struct _SurdText SurdText;

SurdText *surd_text_new (const char *bytes, gsize length);
void surd_text_free (SurdText *text);

gsize surd_text_get_length (const SurdText *text);
void surd_text_replace (SurdText *text, SurdRange range, const char *bytes, gsize length);

/* The bytes of @range, not terminated, and valid until the next call on @text. */
const char *surd_text_peek (SurdText *text, SurdRange range);
const char *surd_text_peek_all (SurdText *text);

/* NUL past the end. */
char surd_text_get_byte (const SurdText *text, gsize byte);

/* @range without the white space at its ends. */
SurdRange surd_text_trim (const SurdText *text, SurdRange range);

/* Whether @byte is within the text or at its end, and not inside a character. */
gboolean surd_text_is_boundary (const SurdText *text, gsize byte);

SurdPlace surd_text_locate_byte (SurdText *text, gsize byte);
SurdPlace surd_text_locate_character (SurdText *text, gsize character);

/* In characters, from 1. */
gsize surd_text_get_column (SurdText *text, gsize byte);

/* Where the static string @needle next stands, or -1. Repeating a search after an edit before
 * @from does not read the rest of the text again. */
gssize surd_text_find (SurdText *text, const char *needle, gsize from);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdText, surd_text_free)
