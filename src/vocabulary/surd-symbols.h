/* The symbols that a writer picks by name: their names, TeX names, groups and tokens. */

#pragma once

#include <glib.h>

typedef enum
{
  SURD_SYMBOL_GROUP_GREEK,
  SURD_SYMBOL_GROUP_OPERATORS,
  SURD_SYMBOL_GROUP_RELATIONS,
  SURD_SYMBOL_GROUP_ARROWS,
  SURD_SYMBOL_GROUP_LARGE_OPERATORS,
  SURD_SYMBOL_GROUP_SETS_AND_LOGIC,
  SURD_SYMBOL_GROUP_FENCES,
  SURD_SYMBOL_GROUP_ACCENTS,
  SURD_SYMBOL_GROUP_FUNCTIONS,
  SURD_SYMBOL_GROUP_MISCELLANEOUS,
  SURD_SYMBOL_GROUP_INVISIBLE, /* these have no glyph to show */
  SURD_N_SYMBOL_GROUPS
} SurdSymbolGroup;

typedef enum
{
  SURD_SYMBOL_IDENTIFIER,
  SURD_SYMBOL_UPRIGHT, /* an identifier that is not made italic, as a Greek capital is not */
  SURD_SYMBOL_OPERATOR,
  SURD_SYMBOL_FUNCTION, /* an identifier, and then a function application */
  SURD_SYMBOL_TEXT,
} SurdSymbolKind;

typedef struct
{
  const char *text;         /* a character, or the name of a function */
  const char *name;         /* in English */
  const char *tex_names[4]; /* without the backslash; the usual one first, and NULL last */
  SurdSymbolGroup group;
  SurdSymbolKind kind;
} SurdSymbol;

/* In the order of their groups, and the commonest of each group first. */
const SurdSymbol *surd_symbols_get (guint *n_symbols);

/* NULL if it is not in the list. */
const SurdSymbol *surd_symbol_find_text (const char *text);
const SurdSymbol *surd_symbol_find_tex (const char *tex);

/* Translated. */
const char *surd_symbol_get_name (const SurdSymbol *symbol);

/* Unicode's, such as "N-ARY SUMMATION"; NULL for a function. */
const char *surd_symbol_get_unicode_name (const SurdSymbol *symbol);

/* The symbol as it is written inside a token: escaped, and a reference if it is invisible. */
char *surd_symbol_to_characters (const SurdSymbol *symbol);

/* The symbol as it is written between elements. */
char *surd_symbol_to_markup (const SurdSymbol *symbol);

/* Translated. */
const char *surd_symbol_group_get_title (SurdSymbolGroup group);
