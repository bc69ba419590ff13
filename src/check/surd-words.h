/* What tokens say, and the rows that they stand in. Private to src/check and src/convert. */

#pragma once

#include "document/surd-node.h"

/* The operators that may also be the sign of what follows them. */
#define SURD_SIGNS "−-+±∓"

/* A token that holds a little text and nothing else. Anything else has no text here. */
typedef struct
{
  const SurdNode *node;
  char text[48];      /* without the white space round it */
  gunichar character; /* if there is just one */
} SurdWord;

SurdWord surd_word_of (const SurdNode *node);

/* That of the child @index, or of nothing if there is none. */
SurdWord surd_word_at (const SurdNode *parent, guint index);

static inline gboolean
surd_word_is (const SurdWord *word, SurdElement element)
{
  return word->text[0] != '\0' && word->node->element == element;
}

/* Whether the character is among those of @set. */
static inline gboolean
surd_character_is_in (gunichar character, const char *set)
{
  return character != 0 && g_utf8_strchr (set, -1, character) != NULL;
}

/* Whether an operand has to follow it. */
gboolean surd_operator_awaits_operand (const char *text);

static inline gboolean
surd_word_awaits_operand (const SurdWord *word)
{
  return surd_word_is (word, SURD_ELEMENT_MO) && surd_operator_awaits_operand (word->text);
}

/* Whether its children stand side by side, however many they are. */
gboolean surd_is_row (const SurdNode *node);

/* The base of a scripted element, or of that base, and so on; else @node itself. */
const SurdNode *surd_find_base (const SurdNode *node);
