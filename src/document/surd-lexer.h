/* Splits a stretch of any text into tags, sections and what lies between, as an author who is still
 * typing means them. */

#pragma once

#include "document/surd-document.h"
#include "document/surd-tag.h"

typedef enum
{
  SURD_LEXEME_START_TAG,
  SURD_LEXEME_END_TAG,
  SURD_LEXEME_SECTION,
} SurdLexemeKind;

typedef struct
{
  SurdLexemeKind kind;
  SurdRange range;
  SurdRange name;       /* may be empty */
  gboolean is_finished; /* it has its closing delimiter */
  gboolean is_empty;    /* a start tag that takes no end tag */
  SurdTag tag;          /* read as far as its name */
} SurdLexeme;

/* Valid until the next call on the document's text. */
typedef struct
{
  const char *bytes; /* of @range */
  SurdRange range;
  gsize place;
  gboolean is_html;
  gboolean values_hold_tags; /* a "<" in a value is not the sign of a missing quote */
  gsize raw_end;             /* of the text of a raw element that has just begun, or 0 */
} SurdLexer;

/* @range is cut to the text. */
SurdLexer surd_lexer_begin (SurdDocument *document, SurdRange range);
gboolean surd_lexer_next (SurdLexer *lexer, SurdLexeme *lexeme);

/* NUL outside the lexer's range. */
static inline char
surd_lexer_get_byte (const SurdLexer *lexer, gsize place)
{
  if (place < lexer->range.start || place >= lexer->range.end)
    return '\0';

  return lexer->bytes[place - lexer->range.start];
}

/* Whether the text of @range is the name @name, in any case if the text is HTML. */
gboolean
surd_lexer_has_name (const SurdLexer *lexer, SurdRange range, const char *name, gsize length);
