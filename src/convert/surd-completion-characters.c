/* Characters by name: entities after "&", and symbols and structures after a backslash. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "convert/surd-completion-private.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-symbols.h"
#include "vocabulary/surd-unicode.h"

/* In bytes. */
#define MAX_NAME 60
#define MIN_NAME 3

/* Unicode's blocks of mathematical characters. */
static const gunichar blocks[][2] = {
  { 0x2200, 0x22FF }, { 0x2190, 0x21FF }, { 0x2100, 0x214F },   { 0x27C0, 0x27FF },
  { 0x2900, 0x2AFF }, { 0x25A0, 0x25FF }, { 0x1D400, 0x1D7FF },
};

static char *
make_glyph (const char *text)
{
  gunichar first = g_utf8_get_char (text);

  return g_unichar_isgraph (first) && !g_unichar_isspace (first) ? g_strdup (text) : NULL;
}

/* Between elements, characters have to be in a token. */
static char *
put_in_token (const char *text, const char *written)
{
  const SurdSymbol *symbol = surd_symbol_find_text (text);
  gunichar first = g_utf8_get_char (text);
  gboolean is_operator =
      symbol != NULL ? symbol->kind == SURD_SYMBOL_OPERATOR : !g_unichar_isalpha (first);
  const char *token = g_unichar_isspace (first)   ? "mtext"
                      : g_unichar_isdigit (first) ? "mn"
                      : is_operator               ? "mo"
                                                  : "mi";

  return g_strdup_printf ("<%s>%s</%s>", token, written, token);
}

static gboolean
wants_tokens (const SurdQuery *query)
{
  return query->setting == SURD_SETTING_EXPRESSIONS && query->locus.tag.end == 0;
}

static void
offer_entity (SurdQuery *query, const SurdEntity *entity)
{
  g_autofree char *written = NULL;
  const SurdSymbol *symbol;
  SurdOffer *offer;

  if (entity == NULL || !surd_query_wants (query, entity->name) ||
      surd_query_find (query, entity->name) != NULL)
    return;

  written = g_strdup_printf ("&%s;", entity->name);
  symbol = surd_symbol_find_text (entity->text);
  offer = surd_query_add (query, entity->name);
  offer->name = symbol != NULL ? surd_symbol_get_name (symbol) : NULL;
  offer->glyph = make_glyph (entity->text);
  offer->description = surd_gloss_entity (entity);
  offer->is_outside_core = !entity->is_in_html;
  if (wants_tokens (query))
    offer->template = put_in_token (entity->text, written);
  else
    offer->text = g_steal_pointer (&written);
}

/* The commonest first, and those are mostly named as in TeX. */
static void
offer_entities (SurdQuery *query)
{
  static const char *const common[] = { "lt", "gt", "amp", "InvisibleTimes", "ApplyFunction" };
  guint n_symbols;
  guint n_entities;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);
  const SurdEntity *entities = surd_entities_get (&n_entities);

  for (gsize i = 0; i < G_N_ELEMENTS (common); i++)
    offer_entity (query, surd_entity_lookup (common[i]));
  for (guint i = 0; i < n_symbols; i++)
    for (const char *const *name = symbols[i].tex_names; *name != NULL; name++)
      offer_entity (query, surd_entity_lookup (*name));
  for (guint i = 0; i < n_entities; i++)
    if (entities[i].is_in_html)
      offer_entity (query, &entities[i]);
  for (guint i = 0; i < n_entities; i++)
    if (!entities[i].is_in_html)
      offer_entity (query, &entities[i]);
}

void
surd_complete_entity (SurdQuery *query)
{
  SurdRange word = query->locus.word;
  g_autofree char *written = surd_document_dup_text (query->document, word);
  gboolean is_whole = g_str_has_suffix (written, ";");

  if (query->cursor == word.start)
    return;

  query->completion->range.end = is_whole ? word.end : query->cursor;
  surd_query_run (query, (SurdRange){ word.start + 1, query->completion->range.end - is_whole },
                  offer_entities);
  if (wants_tokens (query))
    surd_query_take_lead (query);
}

static void
add_symbol (SurdQuery *query, const SurdSymbol *symbol, const char *label)
{
  SurdOffer *offer = surd_query_add (query, label);

  offer->name = symbol->name != NULL ? surd_symbol_get_name (symbol) : NULL;
  if (symbol->group == SURD_SYMBOL_GROUP_FUNCTIONS)
    offer->description = g_strdup (_ ("The name of a function."));
  else
    {
      offer->glyph = make_glyph (symbol->text);
      offer->description = surd_describe_characters (symbol->text);
    }

  if (query->open_shorthand != NULL)
    {
      /* The shorthand goes on, since only the whole of it says where its brackets' rows end. */
      offer->text = g_str_is_ascii (symbol->text)
                        ? g_strconcat (query->open_shorthand, label, " ", NULL)
                        : g_strconcat (query->open_shorthand, symbol->text, NULL);
      offer->leads_on = TRUE;
    }
  else if (wants_tokens (query))
    offer->template = surd_symbol_to_markup (symbol);
  else
    offer->text = surd_symbol_to_characters (symbol);
}

/* The name by which it is offered now, or NULL: the closest, or else the usual one. */
static const char *
choose_name (const SurdQuery *query, const SurdSymbol *symbol)
{
  SurdQuery closer = *query;

  for (closer.wanted = SURD_MATCH_EXACT; closer.wanted <= query->wanted; closer.wanted++)
    for (const char *const *name = symbol->tex_names; *name != NULL; name++)
      if (surd_query_wants (&closer, *name))
        return closer.wanted == query->wanted ? *name : NULL;

  return NULL;
}

static void
offer_symbols (SurdQuery *query, gboolean greek)
{
  guint n_symbols;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);

  for (guint i = 0; i < n_symbols; i++)
    if ((symbols[i].group == SURD_SYMBOL_GROUP_GREEK) == greek)
      {
        const char *name = choose_name (query, &symbols[i]);
        g_autofree char *label = name != NULL ? g_strconcat ("\\", name, NULL) : NULL;

        if (label != NULL)
          add_symbol (query, &symbols[i], label);
      }
}

static void
offer_structures (SurdQuery *query)
{
  guint n_structures;
  const SurdStructure *structures = surd_structures_get_all (&n_structures);

  for (guint i = 0; i < n_structures; i++)
    if (surd_query_wants (query, structures[i].tex))
      {
        g_autofree char *label = g_strconcat ("\\", structures[i].tex, NULL);
        SurdOffer *offer = surd_query_add (query, label);

        offer->name = _ (structures[i].name);
        offer->structure = &structures[i];
      }
}

/* Whether @typed begins at one of the words of @name, with its spaces and hyphens left out. */
static gboolean
is_in_name (const char *name, const char *typed)
{
  for (const char *word = name; *word != '\0'; word++)
    if (word == name || !g_ascii_isalnum (word[-1]))
      {
        const char *t = typed;

        for (const char *n = word; *t != '\0' && *n != '\0'; n++)
          if (g_ascii_toupper (*n) == g_ascii_toupper (*t))
            t++;
          else if (g_ascii_isalnum (*n))
            break;
        if (*t == '\0')
          return TRUE;
      }

  return FALSE;
}

/* A command has only ASCII letters, so a translation is matched without its accents. */
static gboolean
is_named (const SurdSymbol *symbol, const char *typed)
{
  const char *unicode_name = surd_symbol_get_unicode_name (symbol);
  g_autofree char *translated = g_str_to_ascii (surd_symbol_get_name (symbol), NULL);

  return is_in_name (translated, typed) || is_in_name (symbol->name, typed) ||
         (unicode_name != NULL && is_in_name (unicode_name, typed));
}

static gboolean
is_in_tex_name (const SurdSymbol *symbol, const char *typed)
{
  for (const char *const *name = symbol->tex_names; *name != NULL; name++)
    if (strstr (*name, typed) != NULL)
      return TRUE;

  return FALSE;
}

/* Those that were not offered for a TeX name. */
static void
offer_symbols_by_name (SurdQuery *query)
{
  guint n_symbols;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);

  for (guint i = 0; i < n_symbols && surd_query_has_room (query); i++)
    if (!is_in_tex_name (&symbols[i], query->typed) && is_named (&symbols[i], query->typed))
      {
        g_autofree char *label = g_strconcat ("\\", symbols[i].tex_names[0], NULL);

        add_symbol (query, &symbols[i], label);
      }
}

/* Characters that are not in the list of symbols have only Unicode's names. */
static void
offer_unicode (SurdQuery *query)
{
  for (gsize i = 0; i < G_N_ELEMENTS (blocks); i++)
    for (gunichar c = blocks[i][0]; c <= blocks[i][1] && surd_query_has_room (query); c++)
      {
        const char *name = surd_character_get_name (c);
        char text[8] = "";
        SurdSymbol symbol = {
          .text = text,
          .group = SURD_SYMBOL_GROUP_MISCELLANEOUS,
          .kind = g_unichar_isalnum (c) ? SURD_SYMBOL_IDENTIFIER : SURD_SYMBOL_OPERATOR,
        };

        g_unichar_to_utf8 (c, text);
        if (name != NULL && is_in_name (name, query->typed) && surd_symbol_find_text (text) == NULL)
          {
            g_autofree char *label = g_ascii_strdown (name, -1);

            add_symbol (query, &symbol, label);
          }
      }
}

static void
offer_commands (SurdQuery *query)
{
  offer_symbols (query, TRUE);
  if (wants_tokens (query))
    offer_structures (query);
  offer_symbols (query, FALSE);

  if (query->wanted == SURD_MATCH_WITHIN && strlen (query->typed) >= MIN_NAME)
    {
      offer_symbols_by_name (query);
      offer_unicode (query);
    }
}

gboolean
surd_complete_symbol (SurdQuery *query)
{
  SurdRange near = { query->cursor - MIN (query->cursor, MAX_NAME), query->cursor };
  const char *bytes = surd_text_peek (surd_document_get_text (query->document), near);
  gsize length = near.end - near.start;

  while (length > 0 && g_ascii_isalpha (bytes[length - 1]))
    length--;
  if (length == 0 || bytes[length - 1] != '\\')
    return FALSE;

  query->completion->range = (SurdRange){ near.start + length - 1, near.end };
  if (query->setting == SURD_SETTING_CHARACTERS || query->setting == SURD_SETTING_EXPRESSIONS)
    {
      query->open_shorthand = surd_query_dup_open_shorthand (query);
      surd_query_run (query, (SurdRange){ near.start + length, near.end }, offer_commands);
      surd_query_take_lead (query);
    }

  return TRUE;
}
