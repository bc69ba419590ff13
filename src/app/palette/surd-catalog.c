#include "app/palette/surd-catalog.h"

#include <glib/gi18n.h>

#include "vocabulary/surd-schema.h"

typedef enum
{
  RANK_EXACT,
  RANK_START,
  RANK_SEARCH_WORD, /* so that "exponent" is the superscript before it is the exponential */
  RANK_SYMBOL_START,
  RANK_NAME,
  RANK_WORDS,
  RANK_NONE,
} Rank;

G_DEFINE_FINAL_TYPE (SurdCatalogItem, surd_catalog_item, G_TYPE_OBJECT)

static void
surd_catalog_item_class_init (SurdCatalogItemClass *klass)
{
}

static void
surd_catalog_item_init (SurdCatalogItem *self)
{
}

static SurdCatalogItem *
new_for_structure (const SurdStructure *structure)
{
  SurdCatalogItem *item = g_object_new (SURD_TYPE_CATALOG_ITEM, NULL);

  item->structure = structure;
  item->group = structure->group;
  item->name = _ (structure->name);
  item->tex_names[0] = structure->tex;
  item->words = g_strjoin (" ", "", _ (structure->words), structure->words, item->name,
                           structure->name, surd_catalog_get_group_title (item->group), NULL);
  return item;
}

static SurdCatalogItem *
new_for_symbol (const SurdSymbol *symbol)
{
  SurdCatalogItem *item = g_object_new (SURD_TYPE_CATALOG_ITEM, NULL);
  const char *unicode_name = surd_symbol_get_unicode_name (symbol);

  item->symbol = symbol;
  item->group = SURD_N_STRUCTURE_GROUPS + symbol->group;
  item->name = surd_symbol_get_name (symbol);
  memcpy (item->tex_names, symbol->tex_names, sizeof item->tex_names);
  item->words = g_strjoin (" ", item->name, symbol->name, unicode_name != NULL ? unicode_name : "",
                           surd_catalog_get_group_title (item->group), NULL);
  return item;
}

static const GPtrArray *
get_items (void)
{
  static GPtrArray *items;

  if (items == NULL)
    {
      guint n_structures;
      guint n_symbols;
      const SurdStructure *structures = surd_structures_get_all (&n_structures);
      const SurdSymbol *symbols = surd_symbols_get (&n_symbols);

      items = g_ptr_array_new ();
      for (guint i = 0; i < n_structures; i++)
        g_ptr_array_add (items, new_for_structure (&structures[i]));
      for (guint i = 0; i < n_symbols; i++)
        g_ptr_array_add (items, new_for_symbol (&symbols[i]));
    }
  return items;
}

const char *
surd_catalog_get_group_title (guint group)
{
  return group < SURD_N_STRUCTURE_GROUPS
             ? _ (surd_structure_group_get_name (group))
             : surd_symbol_group_get_title (group - SURD_N_STRUCTURE_GROUPS);
}

GPtrArray *
surd_catalog_list_group (guint group)
{
  const GPtrArray *items = get_items ();
  GPtrArray *found = g_ptr_array_new ();

  for (guint i = 0; i < items->len; i++)
    if (((const SurdCatalogItem *) items->pdata[i])->group == group)
      g_ptr_array_add (found, items->pdata[i]);
  return found;
}

static gboolean
has_letter (const char *text)
{
  while (*text != '\0' && !g_unichar_isalpha (g_utf8_get_char (text)))
    text = g_utf8_next_char (text);
  return *text != '\0';
}

/* For a query such as "^" or "(", which words are not split at. */
static Rank
rank_by_signs (const SurdCatalogItem *item, const char *query)
{
  g_autofree char *word = g_strconcat (" ", query, NULL);

  if (item->structure == NULL || strstr (item->words, word) == NULL)
    return RANK_NONE;
  return g_str_is_ascii (query) ? RANK_EXACT : RANK_START;
}

static gboolean
has_search_word (const SurdStructure *structure, const char *word)
{
  return surd_words_contain (_ (structure->words), word) ||
         surd_words_contain (structure->words, word);
}

static Rank
rank (const SurdCatalogItem *item, const char *query)
{
  g_autofree char *name = g_utf8_casefold (item->name, -1);
  g_autofree char *folded = g_utf8_casefold (query, -1);
  Rank start = item->structure != NULL ? RANK_START : RANK_SYMBOL_START;
  Rank best = g_str_has_prefix (name, folded) ? start : RANK_NONE;

  if (item->symbol != NULL && g_str_equal (item->symbol->text, query))
    return RANK_EXACT;
  for (const char *const *tex = item->tex_names; *tex != NULL; tex++)
    if (g_str_has_prefix (*tex, query))
      best = MIN (best, g_str_equal (*tex, query) ? RANK_EXACT : start);

  if (best != RANK_NONE)
    return best;
  if (!has_letter (query))
    return rank_by_signs (item, query);
  if (item->structure != NULL && has_search_word (item->structure, query))
    return RANK_SEARCH_WORD;
  if (g_str_match_string (query, item->name, TRUE))
    return RANK_NAME;
  return g_str_match_string (query, item->words, TRUE) ? RANK_WORDS : RANK_NONE;
}

static guint
read_count (const GMatchInfo *match, int group)
{
  g_autofree char *digits = g_match_info_fetch (match, group);

  return CLAMP (g_ascii_strtoull (digits, NULL, 10), 1, SURD_MAX_MATRIX_SIZE);
}

/* Takes it out of @query. A size that is still being typed leaves @size as it is. */
static gboolean
take_size (GString *query, SurdMatrixSize *size)
{
  g_autoptr (GRegex) pattern =
      g_regex_new ("(?<![\\^0-9-])([0-9]+) *(?:[x×*] *([0-9]+)?|$)", G_REGEX_CASELESS, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  int start;
  int end;

  if (!g_regex_match (pattern, query->str, 0, &match))
    return FALSE;

  if (g_match_info_get_match_count (match) > 2)
    *size = (SurdMatrixSize){ read_count (match, 1), read_count (match, 2) };
  g_match_info_fetch_pos (match, 0, &start, &end);
  g_string_erase (query, start, end - start);
  return TRUE;
}

GPtrArray *
surd_catalog_search (const char *query, SurdMatrixSize *size)
{
  const GPtrArray *items = get_items ();
  g_autoptr (GString) rest = g_string_new (query);
  gboolean has_size = take_size (rest, size);
  const char *words = g_strstrip (rest->str);
  g_autofree Rank *ranks = g_new (Rank, items->len);
  GPtrArray *found = g_ptr_array_new ();

  words += *words == '\\';
  for (guint i = 0; i < items->len; i++)
    ranks[i] = has_size && !surd_catalog_item_is_matrix (items->pdata[i])
                   ? RANK_NONE
                   : rank (items->pdata[i], words);

  for (Rank wanted = RANK_EXACT; wanted < RANK_NONE; wanted++)
    for (guint i = 0; i < items->len; i++)
      if (ranks[i] == wanted)
        g_ptr_array_add (found, items->pdata[i]);
  return found;
}

gboolean
surd_catalog_item_is_matrix (const SurdCatalogItem *item)
{
  return item->structure != NULL && (item->structure->flags & SURD_STRUCTURE_IS_MATRIX);
}
