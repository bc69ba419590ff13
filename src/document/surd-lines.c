#include "document/surd-lines.h"

#include <string.h>

#define DEFAULT_UNIT "  "

/* In bytes: how far on either side of a place the unit is looked for. */
#define REACH ((gsize) 8 * 1024)

/* The bytes of @range of a text. */
typedef struct
{
  const char *bytes;
  SurdRange range;
} Window;

static gboolean
is_blank (char byte)
{
  return byte == ' ' || byte == '\t';
}

static gboolean
is_line_end (char byte)
{
  return byte == '\n' || byte == '\r';
}

void
surd_line_ends_count (SurdLineEnds *counts, const char *text, gsize length)
{
  for (gsize i = 0; i < length; i++)
    if (text[i] == '\r')
      counts->n_cr += i + 1 == length || text[i + 1] != '\n';
    else if (text[i] == '\n' && i > 0 && text[i - 1] == '\r')
      counts->n_crlf++;
    else
      counts->n_lf += text[i] == '\n';
}

const char *
surd_line_ends_get_usual (const SurdLineEnds *counts)
{
  if (counts->n_lf >= MAX (counts->n_crlf, counts->n_cr))
    return "\n";

  return counts->n_crlf >= counts->n_cr ? "\r\n" : "\r";
}

const char *
surd_find_line_end (const char *text)
{
  SurdLineEnds counts = { 0 };

  /* Most texts have only line feeds, and need no counting. */
  if (strchr (text, '\r') != NULL)
    surd_line_ends_count (&counts, text, strlen (text));

  return surd_line_ends_get_usual (&counts);
}

static gsize
skip_blanks (const SurdText *text, gsize place)
{
  while (is_blank (surd_text_get_byte (text, place)))
    place++;

  return place;
}

gboolean
surd_text_starts_line (const SurdText *text, gsize place)
{
  while (place > 0 && is_blank (surd_text_get_byte (text, place - 1)))
    place--;

  return place == 0 || is_line_end (surd_text_get_byte (text, place - 1));
}

gboolean
surd_text_ends_line (const SurdText *text, gsize place)
{
  char next = surd_text_get_byte (text, skip_blanks (text, place));

  return next == '\0' || is_line_end (next);
}

gboolean
surd_text_is_on_one_line (const SurdText *text, SurdRange range)
{
  while (range.start < range.end && !is_line_end (surd_text_get_byte (text, range.start)))
    range.start++;

  return range.start == range.end;
}

SurdRange
surd_text_get_indentation (const SurdText *text, gsize place)
{
  gsize start = place;
  gsize end;

  while (start > 0 && !is_line_end (surd_text_get_byte (text, start - 1)))
    start--;
  end = skip_blanks (text, start);

  return (SurdRange){ start, MIN (end, place) };
}

static const char *
at (const Window *window, gsize place)
{
  return window->bytes + (place - window->range.start);
}

/* NUL outside the window. */
static char
get_byte (const Window *window, gsize place)
{
  return place >= window->range.start && place < window->range.end ? *at (window, place) : '\0';
}

/* Finds the indentation of the first line that begins with a tag, going by @step from @place. */
static gboolean
find_tag_line (const Window *window, gsize place, int step, SurdRange *line)
{
  for (; get_byte (window, place) != '\0'; place += step)
    if (place == 0 || is_line_end (get_byte (window, place - 1)))
      {
        *line = (SurdRange){ place, place };
        while (is_blank (get_byte (window, line->end)))
          line->end++;
        if (get_byte (window, line->end) == '<')
          return TRUE;
      }

  return FALSE;
}

/* Whether the line has one start tag and no other, and @next begins with what that holds. */
static gboolean
is_parent_of (const Window *window, SurdRange line, SurdRange next)
{
  gssize length = (gssize) (next.start - line.end - 1);

  return g_ascii_isalpha (get_byte (window, line.end + 1)) &&
         g_strstr_len (at (window, line.end + 1), length, "<") == NULL &&
         g_strstr_len (at (window, line.end + 1), length, "/>") == NULL &&
         get_byte (window, next.end + 1) != '/';
}

/* What @next is indented by beyond @line, or NULL. */
static char *
dup_step (const Window *window, SurdRange line, SurdRange next, gboolean may_be_empty)
{
  gsize outer = line.end - line.start;
  gsize inner = next.end - next.start;

  if (inner < outer || memcmp (at (window, line.start), at (window, next.start), outer) != 0 ||
      (inner == outer && !(may_be_empty && is_parent_of (window, line, next))))
    return NULL;

  return g_strndup (at (window, next.start + outer), inner - outer);
}

static char *
dup_unit (const Window *window, gsize place, gboolean may_be_empty)
{
  gboolean goes_up = TRUE;
  gboolean goes_down = TRUE;
  char *unit = NULL;
  SurdRange top;
  SurdRange bottom;
  SurdRange next;

  if (!find_tag_line (window, MIN (place, window->range.end - 1), -1, &top) &&
      !find_tag_line (window, place, 1, &top))
    return g_strdup (DEFAULT_UNIT);

  for (bottom = top; unit == NULL && (goes_up || goes_down);)
    {
      goes_down = goes_down && find_tag_line (window, bottom.end + 1, 1, &next);
      if (goes_down)
        {
          unit = dup_step (window, bottom, next, may_be_empty);
          bottom = next;
        }

      goes_up = goes_up && unit == NULL && find_tag_line (window, top.start - 1, -1, &next);
      if (goes_up)
        {
          unit = dup_step (window, next, top, may_be_empty);
          top = next;
        }
    }

  return unit != NULL ? unit : g_strdup (DEFAULT_UNIT);
}

static SurdRange
get_reach (gsize length, gsize place)
{
  return (SurdRange){ place - MIN (place, REACH), MIN (place + REACH, length) };
}

char *
surd_dup_indent_unit (const char *text, gsize length, gsize place, gboolean may_be_empty)
{
  SurdRange range = get_reach (length, place);

  return dup_unit (&(Window){ text + range.start, range }, place, may_be_empty);
}

char *
surd_text_dup_indent_unit (SurdText *text, gsize place, gboolean may_be_empty)
{
  SurdRange range = get_reach (surd_text_get_length (text), place);

  return dup_unit (&(Window){ surd_text_peek (text, range), range }, place, may_be_empty);
}
