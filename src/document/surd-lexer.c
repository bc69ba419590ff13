#include "document/surd-lexer.h"

#include <string.h>

#include "document/surd-section.h"

static const char *
at (const SurdLexer *lexer, gsize place)
{
  return lexer->bytes + (place - lexer->range.start);
}

/* The end of the lexer's range if there is no further "<". */
static gsize
find_markup (const SurdLexer *lexer, gsize from)
{
  const char *match = memchr (at (lexer, from), '<', lexer->range.end - from);

  return match != NULL ? lexer->range.start + (gsize) (match - lexer->bytes) : lexer->range.end;
}

SurdLexer
surd_lexer_begin (SurdDocument *document, SurdRange range)
{
  SurdText *text = surd_document_get_text (document);
  gboolean is_html = surd_document_is_html (document);

  range.end = MIN (range.end, surd_text_get_length (text));
  range.start = MIN (range.start, range.end);

  return (SurdLexer){
    .bytes = surd_text_peek (text, range),
    .range = range,
    .place = range.start,
    .is_html = is_html,
    .values_hold_tags = is_html && surd_document_get_n_faults (document) == 0,
  };
}

/* A DOCTYPE, with any internal subset, or the beginning of a section that is being typed. Unlike
 * surd_skip_doctype(), this does not let a missing quotation mark take in the tags after it. */
static void
read_declaration (const SurdLexer *lexer, SurdLexeme *lexeme)
{
  gboolean is_doctype = surd_lexer_get_byte (lexer, lexeme->range.start + strlen ("<!")) == 'D';
  gboolean in_subset = FALSE;
  gsize place = lexeme->range.start + 1;
  char byte;

  for (; (byte = surd_lexer_get_byte (lexer, place)) != '\0'; place++)
    if (is_doctype && (byte == '[' || byte == ']'))
      in_subset = byte == '[';
    else if (!in_subset && (byte == '<' || byte == '>'))
      break;

  lexeme->is_finished = byte == '>';
  lexeme->range.end = place + lexeme->is_finished;
}

static void
read_section (const SurdLexer *lexer, SurdLexeme *lexeme)
{
  gsize start = lexeme->range.start;
  SurdSection section;

  if (surd_section_read (at (lexer, start), (SurdRange){ 0, lexer->range.end - start }, &section))
    {
      lexeme->range.end = start + section.range.end;
      lexeme->is_finished = section.is_closed;
    }
  else
    read_declaration (lexer, lexeme);
}

static void
follow_html (SurdLexer *lexer, SurdLexeme *lexeme)
{
  gsize start = lexeme->range.start;

  lexeme->is_empty |= surd_tag_is_void (&lexeme->tag);
  if (lexeme->is_finished && !lexeme->is_empty && surd_tag_is_raw (&lexeme->tag))
    {
      gsize length = surd_measure_raw_element (at (lexer, start), lexer->range.end - start);

      lexer->raw_end = length > 0 ? start + length : lexer->range.end;
    }
}

static void
read_tag (SurdLexer *lexer, SurdLexeme *lexeme)
{
  gsize start = lexeme->range.start;
  gsize end = lexer->values_hold_tags ? lexer->range.end : find_markup (lexer, start + 1);
  SurdTag *tag = &lexeme->tag;
  SurdTag whole;

  /* With no name it is "<>", "</>", or only the beginning of a tag. */
  if (!surd_tag_begin (tag, at (lexer, start), end - start))
    {
      tag->name = (SurdRange){ tag->length, tag->length };
      tag->available = tag->length + (surd_lexer_get_byte (lexer, start + tag->length) == '>');
    }

  whole = *tag;
  lexeme->kind = tag->is_end ? SURD_LEXEME_END_TAG : SURD_LEXEME_START_TAG;
  lexeme->name = surd_range_shift (tag->name, start);
  lexeme->is_finished = surd_tag_finish (&whole);
  lexeme->is_empty = whole.is_finished && whole.is_empty;
  lexeme->range.end = start + whole.length;

  if (lexer->is_html && !tag->is_end)
    follow_html (lexer, lexeme);
}

gboolean
surd_lexer_next (SurdLexer *lexer, SurdLexeme *lexeme)
{
  gsize raw_end = lexer->raw_end;
  gsize start = raw_end > 0 ? lexer->place : find_markup (lexer, lexer->place);
  char second = surd_lexer_get_byte (lexer, start + 1);

  if (start == lexer->range.end)
    return FALSE;

  *lexeme = (SurdLexeme){ SURD_LEXEME_SECTION, { start, start } };
  lexer->raw_end = 0;
  if (raw_end > 0)
    lexeme->range.end = raw_end;
  else if (second == '!' || second == '?')
    read_section (lexer, lexeme);
  else
    read_tag (lexer, lexeme);
  lexer->place = lexeme->range.end;

  return TRUE;
}

gboolean
surd_lexer_has_name (const SurdLexer *lexer, SurdRange range, const char *name, gsize length)
{
  if (range.end - range.start != length)
    return FALSE;

  return (lexer->is_html ? g_ascii_strncasecmp (at (lexer, range.start), name, length)
                         : memcmp (at (lexer, range.start), name, length)) == 0;
}
