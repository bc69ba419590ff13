#include "document/surd-text.h"

#include <string.h>

#define SMALLEST_GAP 1024

/* A gap buffer: the text is the bytes before the gap, then those after it. */
struct _SurdText
{
  char *bytes;
  gsize length;
  gsize gap_start;
  gsize gap_length;

  SurdPlace anchor; /* the last place that was located */

  /* No match of the last needle starts within this range. */
  const char *needle;
  SurdRange searched;

  /* The last column found, so that a run of places along one long line is counted once. */
  struct
  {
    gsize byte;
    gsize before;
  } counted;
};

#define START_OF_TEXT ((SurdPlace){ 0, 0, 1 })

SurdText *
surd_text_new (const char *bytes, gsize length)
{
  SurdText *text = g_new0 (SurdText, 1);

  text->bytes = g_malloc (length + SMALLEST_GAP);
  text->length = text->gap_start = length;
  text->gap_length = SMALLEST_GAP;
  text->anchor = START_OF_TEXT;
  memcpy (text->bytes, bytes, length);

  return text;
}

void
surd_text_free (SurdText *text)
{
  g_free (text->bytes);
  g_free (text);
}

gsize
surd_text_get_length (const SurdText *text)
{
  return text->length;
}

/* NUL at the end of the text. */
static inline char
byte_at (const SurdText *text, gsize byte)
{
  if (byte >= text->length)
    return '\0';

  return text->bytes[byte < text->gap_start ? byte : byte + text->gap_length];
}

static inline gboolean
starts_character (char byte)
{
  return (byte & 0xC0) != 0x80;
}

/* A line feed ends a line, and so does a carriage return with no line feed after it. */
static inline gboolean
ends_line (const SurdText *text, gsize byte)
{
  char c = byte_at (text, byte);

  return c == '\n' || (c == '\r' && byte_at (text, byte + 1) != '\n');
}

static void
move_gap (SurdText *text, gsize to)
{
  char *gap = text->bytes + text->gap_start;

  if (to < text->gap_start)
    memmove (text->bytes + to + text->gap_length, text->bytes + to, text->gap_start - to);
  else
    memmove (gap, gap + text->gap_length, to - text->gap_start);
  text->gap_start = to;
}

static void
widen_gap (SurdText *text, gsize needed)
{
  gsize gap_length = needed + SMALLEST_GAP + text->length / 16;
  char *gap;

  text->bytes = g_realloc (text->bytes, text->length + gap_length);
  gap = text->bytes + text->gap_start;
  memmove (gap + gap_length, gap + text->gap_length, text->length - text->gap_start);
  text->gap_length = gap_length;
}

static void
forget_what_edit_changes (SurdText *text, SurdRange range, gsize length)
{
  /* Whether a carriage return ends a line depends on the byte after it. */
  if (text->anchor.byte >= range.start)
    {
      surd_text_locate_byte (text, range.start);
      if (range.start > 0)
        surd_text_locate_character (text, text->anchor.character - 1);
    }

  if (range.end >= text->searched.end)
    text->needle = NULL;

  if (text->needle != NULL)
    {
      text->searched.start =
          MAX (text->searched.start, range.end) - range.end + range.start + length;
      text->searched.end = text->searched.end - range.end + range.start + length;
    }
}

void
surd_text_replace (SurdText *text, SurdRange range, const char *bytes, gsize length)
{
  g_assert (range.start <= range.end && range.end <= text->length);

  text->counted.byte = text->counted.before = 0;
  forget_what_edit_changes (text, range, length);

  move_gap (text, range.start);
  text->gap_length += range.end - range.start;
  text->length -= range.end - range.start;

  if (length == 0)
    return;
  if (length > text->gap_length)
    widen_gap (text, length);

  memcpy (text->bytes + text->gap_start, bytes, length);
  text->gap_start += length;
  text->gap_length -= length;
  text->length += length;
}

const char *
surd_text_peek (SurdText *text, SurdRange range)
{
  g_assert (range.start <= range.end && range.end <= text->length);

  if (range.start < text->gap_start && text->gap_start < range.end)
    {
      gboolean start_is_nearer = text->gap_start - range.start < range.end - text->gap_start;

      move_gap (text, start_is_nearer ? range.start : range.end);
    }

  return text->bytes + range.start + (range.start < text->gap_start ? 0 : text->gap_length);
}

const char *
surd_text_peek_all (SurdText *text)
{
  return surd_text_peek (text, (SurdRange){ 0, text->length });
}

char
surd_text_get_byte (const SurdText *text, gsize byte)
{
  return byte_at (text, byte);
}

SurdRange
surd_text_trim (const SurdText *text, SurdRange range)
{
  while (range.start < range.end && g_ascii_isspace (byte_at (text, range.end - 1)))
    range.end--;
  while (range.start < range.end && g_ascii_isspace (byte_at (text, range.start)))
    range.start++;

  return range;
}

gboolean
surd_text_is_boundary (const SurdText *text, gsize byte)
{
  return byte <= text->length && starts_character (byte_at (text, byte));
}

static inline void
step_forward (const SurdText *text, SurdPlace *place)
{
  place->line += ends_line (text, place->byte);
  place->character++;
  do
    place->byte++;
  while (!starts_character (byte_at (text, place->byte)));
}

static inline void
step_back (const SurdText *text, SurdPlace *place)
{
  do
    place->byte--;
  while (!starts_character (byte_at (text, place->byte)));
  place->character--;
  place->line -= ends_line (text, place->byte);
}

SurdPlace
surd_text_locate_byte (SurdText *text, gsize byte)
{
  SurdPlace place = byte < text->anchor.byte / 2 ? START_OF_TEXT : text->anchor;

  while (place.byte < MIN (byte, text->length))
    step_forward (text, &place);
  while (place.byte > byte)
    step_back (text, &place);

  return text->anchor = place;
}

SurdPlace
surd_text_locate_character (SurdText *text, gsize character)
{
  SurdPlace place = character < text->anchor.character / 2 ? START_OF_TEXT : text->anchor;

  while (place.character < character && place.byte < text->length)
    step_forward (text, &place);
  while (place.character > character)
    step_back (text, &place);

  return text->anchor = place;
}

gsize
surd_text_get_column (SurdText *text, gsize byte)
{
  gsize place = byte;
  gsize before = 0;

  for (; place > 0 && place != text->counted.byte && !ends_line (text, place - 1); place--)
    before += starts_character (byte_at (text, place - 1));
  if (place == text->counted.byte)
    before += text->counted.before;

  text->counted.byte = byte;
  text->counted.before = before;

  return before + 1;
}

/* The first match that starts within @starts, or else its end. */
static gsize
search (SurdText *text, const char *needle, SurdRange starts)
{
  gsize needle_length = strlen (needle);
  SurdRange range = { starts.start, MIN (starts.end + needle_length - 1, text->length) };
  const char *bytes = surd_text_peek (text, range);
  const char *match = memmem (bytes, range.end - range.start, needle, needle_length);

  return match != NULL ? range.start + (gsize) (match - bytes) : starts.end;
}

gssize
surd_text_find (SurdText *text, const char *needle, gsize from)
{
  gsize found;

  if (text->needle != needle || from > text->searched.end)
    text->searched = (SurdRange){ from, from };

  found = search (text, needle, (SurdRange){ from, MAX (from, text->searched.start) });
  if (found >= text->searched.start)
    found = search (text, needle, (SurdRange){ text->searched.end, text->length });

  text->needle = needle;
  text->searched = (SurdRange){ from, found };

  return found < text->length ? (gssize) found : -1;
}
