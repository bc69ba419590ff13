/* From a token's text to the characters that are drawn: changes of case, automatic italics,
 * mathvariant, quotation marks, and better forms of what people type. Private to src/layout. */

#pragma once

#include "font/surd-shaper.h"
#include "layout/surd-steps.h"

typedef struct
{
  const char *text;
  SurdShapeFlags flags;
  gboolean is_automatically_italic;
  char *allocated;
  char one_character[8];
} SurdSpelling;

void surd_spell (SurdDraft *draft, SurdSpelling *spelling);

/* Whether mathvariant or fontweight makes the token bold. */
gboolean surd_token_is_bold (const SurdStyled *token);
