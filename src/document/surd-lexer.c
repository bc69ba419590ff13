#include "document/surd-lexer.h"

#include <string.h>

static const struct
{
  const char *opener;
  const char *closer;
} sections[] = {
  { "<!--", "-->" },
  { "<![CDATA[", "]]>" },
  { "<?", "?>" },
};

static const struct
{
  const char *name;
  const char *end;
} raw_elements[] = {
  { "script", "</script" },
  { "style", "</style" },
};

/* HTML, "Void elements". */
static const char *const void_elements[] = {
  "area",  "base", "br",   "col",    "embed", "hr",  "img",
  "input", "link", "meta", "source", "track", "wbr",
};

static const char *
at (const SurdLexer *lexer, gsize place)
{
  return lexer->bytes + (place - lexer->range.start);
}

/* The end of the lexer's range if @needle is not there. */
static gsize
find (const SurdLexer *lexer, gsize from, const char *needle)
{
  const char *match = memmem (at (lexer, from), lexer->range.end - from, needle, strlen (needle));

  return match != NULL ? lexer->range.start + (gsize) (match - lexer->bytes) : lexer->range.end;
}

static gboolean
has (const SurdLexer *lexer, gsize place, const char *text)
{
  return lexer->range.end - place >= strlen (text) &&
         memcmp (at (lexer, place), text, strlen (text)) == 0;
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

/* A DOCTYPE, with any internal subset, or the beginning of a section that is being typed. */
static void
read_declaration (const SurdLexer *lexer, SurdLexeme *lexeme)
{
  gboolean is_doctype = has (lexer, lexeme->range.start, "<!D");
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

  for (guint i = 0; i < G_N_ELEMENTS (sections); i++)
    if (has (lexer, start, sections[i].opener))
      {
        gsize closer = find (lexer, start + strlen (sections[i].opener), sections[i].closer);

        lexeme->is_finished = closer < lexer->range.end;
        lexeme->range.end = closer + (lexeme->is_finished ? strlen (sections[i].closer) : 0);
        return;
      }

  read_declaration (lexer, lexeme);
}

static void
follow_html (SurdLexer *lexer, SurdLexeme *lexeme)
{
  lexeme->is_empty |= surd_tag_is_among (&lexeme->tag, void_elements, G_N_ELEMENTS (void_elements));

  for (guint i = 0; i < G_N_ELEMENTS (raw_elements); i++)
    if (lexeme->is_finished && !lexeme->is_empty &&
        surd_tag_is (&lexeme->tag, raw_elements[i].name))
      lexer->raw_end = raw_elements[i].end;
}

static void
read_tag (SurdLexer *lexer, SurdLexeme *lexeme)
{
  gsize start = lexeme->range.start;
  gsize end = lexer->values_hold_tags ? lexer->range.end : find (lexer, start + 1, "<");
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
  gsize start = lexer->raw_end != NULL ? lexer->place : find (lexer, lexer->place, "<");

  if (start == lexer->range.end)
    return FALSE;

  *lexeme = (SurdLexeme){ SURD_LEXEME_SECTION, { start, start } };
  if (lexer->raw_end != NULL)
    lexeme->range.end = find (lexer, start, g_steal_pointer (&lexer->raw_end));
  else if (has (lexer, start, "<!") || has (lexer, start, "<?"))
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
