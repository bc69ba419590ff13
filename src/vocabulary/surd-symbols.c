#include "config.h"

#include "vocabulary/surd-symbols.h"

#include <glib/gi18n-lib.h>

#include "vocabulary/surd-unicode.h"

const SurdSymbol *
surd_symbol_find_text (const char *text)
{
  guint n_symbols;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);

  for (guint i = 0; i < n_symbols; i++)
    if (g_str_equal (symbols[i].text, text))
      return &symbols[i];

  return NULL;
}

const SurdSymbol *
surd_symbol_find_tex (const char *tex)
{
  guint n_symbols;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);

  for (guint i = 0; i < n_symbols; i++)
    if (g_strv_contains (symbols[i].tex_names, tex))
      return &symbols[i];

  return NULL;
}

const char *
surd_symbol_get_name (const SurdSymbol *symbol)
{
  return g_dpgettext2 (GETTEXT_PACKAGE, "symbol", symbol->name);
}

const char *
surd_symbol_get_unicode_name (const SurdSymbol *symbol)
{
  if (symbol->group == SURD_SYMBOL_GROUP_FUNCTIONS)
    return NULL;

  return surd_character_get_name (g_utf8_get_char (symbol->text));
}

char *
surd_symbol_to_characters (const SurdSymbol *symbol)
{
  if (symbol->group == SURD_SYMBOL_GROUP_INVISIBLE)
    return g_strdup_printf ("&#x%X;", g_utf8_get_char (symbol->text));

  return g_markup_escape_text (symbol->text, -1);
}

char *
surd_symbol_to_markup (const SurdSymbol *symbol)
{
  g_autofree char *characters = surd_symbol_to_characters (symbol);
  const char *token = symbol->kind == SURD_SYMBOL_OPERATOR ? "mo"
                      : symbol->kind == SURD_SYMBOL_TEXT   ? "mtext"
                                                           : "mi";
  const char *attributes = symbol->kind == SURD_SYMBOL_UPRIGHT ? " mathvariant=\"normal\"" : "";
  GString *markup = g_string_new (NULL);

  g_string_printf (markup, "<%s%s>%s</%s>", token, attributes, characters, token);
  if (symbol->kind == SURD_SYMBOL_FUNCTION)
    g_string_append (markup, "<mo>&#x2061;</mo>");

  return g_string_free (markup, FALSE);
}

const char *
surd_symbol_group_get_title (SurdSymbolGroup group)
{
  static const char *const titles[SURD_N_SYMBOL_GROUPS] = {
    [SURD_SYMBOL_GROUP_GREEK] = N_ ("Greek"),
    [SURD_SYMBOL_GROUP_OPERATORS] = N_ ("Operators"),
    [SURD_SYMBOL_GROUP_RELATIONS] = N_ ("Relations"),
    [SURD_SYMBOL_GROUP_ARROWS] = N_ ("Arrows"),
    [SURD_SYMBOL_GROUP_LARGE_OPERATORS] = N_ ("Large Operators"),
    [SURD_SYMBOL_GROUP_SETS_AND_LOGIC] = N_ ("Sets and Logic"),
    /* Translators: brackets and bars. */
    [SURD_SYMBOL_GROUP_FENCES] = N_ ("Fences"),
    [SURD_SYMBOL_GROUP_ACCENTS] = N_ ("Accents"),
    [SURD_SYMBOL_GROUP_FUNCTIONS] = N_ ("Functions"),
    [SURD_SYMBOL_GROUP_MISCELLANEOUS] = N_ ("Miscellaneous"),
    [SURD_SYMBOL_GROUP_INVISIBLE] = N_ ("Spaces and Invisible Operators"),
  };

  return _ (titles[group]);
}
