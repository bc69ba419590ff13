#include "check/surd-shorthand.h"

#include <string.h>

#include "check/surd-brackets.h"
#include "check/surd-lexemes.h"
#include "check/surd-words.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-operators.h"
#include "vocabulary/surd-structures.h"
#include "vocabulary/surd-symbols.h"

#define MAX_LENGTH 2000 /* in bytes */
#define MAX_DEPTH 40

#define LETTERS G_CSET_A_2_Z G_CSET_a_2_z
#define APPLICATION "<mo>&#x2061;</mo>"

/* What is typed for a sign that keyboards lack. */
static const char *const spellings[][2] = {
  { "...", "…" }, { "+-", "±" }, { "->", "→" }, { "=>", "⇒" }, { "<=", "≤" },
  { ">=", "≥" },  { ":=", "≔" }, { "-", "−" },  { "*", "⋅" },
};

static const char *const primes[] = { "′", "″", "‴", "⁗" };

/* The commands of TeX that are no name of a symbol, and what stands for each. */
static const char *const escapes[][2] = {
  { "left", "" }, { "right", "" }, { "{", "{" },
  { "}", "}" },   { "|", "‖" },    { ",", "\\thinspace " },
};

typedef struct
{
  const char *start;
  const char *next;
  const char *end; /* of the brackets that are being read */
  guint depth;
  guint n_slots;
  gboolean has_failed;
} Reader;

/* One element, with what its neighbours need to know of it. */
typedef struct
{
  char *markup;
  const char *sign; /* static: its characters, if it is an operator */
  gboolean is_function;
  gboolean takes_limits;
} Item;

static void
item_clear (Item *item)
{
  g_free (item->markup);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Item, item_clear)

static char *read_row (Reader *reader, const char *end, SurdShorthandFlags flags);
static Item read_item (Reader *reader);

/* What follows the backslash at @text: letters, or one other character. */
static char *
dup_command (const char *text)
{
  gsize length = strspn (text + 1, LETTERS);

  return g_strndup (text + 1,
                    length > 0 || text[1] == '\0' ? length : (gsize) g_utf8_skip[(guchar) text[1]]);
}

/* Those whose slots are arguments in TeX too. The others' names are also those of symbols. */
static const SurdStructure *
find_structure (const char *command)
{
  const SurdStructure *structure = surd_structure_from_tex (command);

  if (structure == NULL || structure->group == SURD_STRUCTURES_SCRIPTS ||
      structure->group == SURD_STRUCTURES_OPERATORS || structure->group == SURD_STRUCTURES_TABLES)
    return NULL;

  return structure;
}

/* Writes the commands that stand for one character as that, so that \langle pairs as "(" does. */
static char *
spell_out (const char *text)
{
  GString *spelled = g_string_new (NULL);

  for (const char *p = text; *p != '\0'; p++)
    {
      g_autofree char *command = *p == '\\' ? dup_command (p) : NULL;
      const SurdSymbol *symbol = command != NULL && find_structure (command) == NULL
                                     ? surd_symbol_find_tex (command)
                                     : NULL;
      const char *characters = symbol != NULL && !g_str_is_ascii (symbol->text) &&
                                       surd_symbol_find_text (symbol->text) == symbol
                                   ? symbol->text
                                   : NULL;

      for (gsize i = 0; command != NULL && i < G_N_ELEMENTS (escapes); i++)
        if (g_str_equal (command, escapes[i][0]))
          characters = escapes[i][1];

      if (characters == NULL)
        g_string_append_c (spelled, *p);
      else
        {
          g_string_append (spelled, characters);
          p += strlen (command);
        }
    }

  return g_string_free (spelled, FALSE);
}

static char *
escape (const char *start, const char *end)
{
  g_autofree char *characters = g_strndup (start, end - start);
  g_autofree char *markup = surd_markup_escape (characters);
  GString *template = g_string_new (markup);

  g_string_replace (template, "$", "$$", 0);

  return g_string_free (template, FALSE);
}

static char *
make_slot (Reader *reader)
{
  return g_strdup_printf ("$%u", ++reader->n_slots);
}

static gboolean
is_at (const Reader *reader, const char *text)
{
  return reader->next + strlen (text) <= reader->end && g_str_has_prefix (reader->next, text);
}

static void
skip_spaces (Reader *reader)
{
  while (reader->next < reader->end && g_ascii_isspace (*reader->next))
    reader->next++;
}

static Item
make_token (const char *name, const char *characters)
{
  g_autofree char *escaped = escape (characters, characters + strlen (characters));

  return (Item){ g_strdup_printf ("<%s>%s</%s>", name, escaped, name),
                 g_str_equal (name, "mo") ? g_intern_string (characters) : NULL };
}

/* An integral's limits stand beside it, and a sum's or those of "lim" under and over it. */
static Item
make_symbol (const SurdSymbol *symbol)
{
  const SurdOperatorEntry *entry = surd_operator_lookup (symbol->text, SURD_FORM_PREFIX);
  gboolean is_operator = symbol->kind == SURD_SYMBOL_OPERATOR;
  gboolean is_word = symbol->group == SURD_SYMBOL_GROUP_FUNCTIONS;
  Item item = symbol->kind == SURD_SYMBOL_FUNCTION ? make_token ("mi", symbol->text)
                                                   : (Item){ surd_symbol_to_markup (symbol) };

  item.sign = is_operator && !is_word ? symbol->text : NULL;
  item.is_function = symbol->kind == SURD_SYMBOL_FUNCTION;
  item.takes_limits =
      is_operator && (is_word || (entry != NULL && (entry->flags & SURD_OPERATOR_MOVABLELIMITS)));

  return item;
}

static Item
read_token (Reader *reader)
{
  const char *start = reader->next;
  g_autofree char *characters = NULL;
  const SurdSymbol *symbol;
  const char *name;

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    if (is_at (reader, spellings[i][0]))
      {
        reader->next += strlen (spellings[i][0]);
        return make_token ("mo", spellings[i][1]);
      }

  reader->next = surd_skip_token (start, &name);
  characters = g_strndup (start, reader->next - start);
  symbol = surd_symbol_find_text (characters);

  return symbol != NULL ? make_symbol (symbol) : make_token (name, characters);
}

/* One element: what is in the brackets that come next, without them. If they are not closed, typing
 * goes on in them. */
static char *
read_group (Reader *reader)
{
  const char *close = surd_find_closing_bracket (reader->next, reader->end);
  g_autofree char *row = NULL;
  g_autofree char *slot = NULL;

  reader->next++;
  if (close != NULL && close > reader->next)
    {
      row = read_row (reader, close, SURD_SHORTHAND_AS_ONE);
      reader->next = g_utf8_next_char (close);
      return g_steal_pointer (&row);
    }

  row = read_row (reader, close != NULL ? close : reader->end, 0);
  reader->next = close != NULL ? g_utf8_next_char (close) : reader->end;
  slot = make_slot (reader);

  return g_strdup_printf ("<mrow>%s%s</mrow>", row, slot);
}

/* One element, for a script or a structure: a group, an item with any sign, or a slot. */
static char *
read_argument (Reader *reader)
{
  g_autofree char *slot = NULL;
  g_auto (Item) sign = { NULL };
  g_auto (Item) item = { NULL };

  if (reader->next == reader->end || g_ascii_isspace (*reader->next))
    {
      slot = make_slot (reader);
      return g_strdup_printf ("<mrow>%s</mrow>", slot);
    }
  if (is_at (reader, "(") || is_at (reader, "{"))
    return read_group (reader);

  if (is_at (reader, "-") && g_unichar_isalnum (g_utf8_get_char (reader->next + 1)))
    sign = read_token (reader);
  item = read_item (reader);

  return sign.markup != NULL ? g_strdup_printf ("<mrow>%s%s</mrow>", sign.markup, item.markup)
                             : g_steal_pointer (&item.markup);
}

/* The characters of a token, as in \text{if}. */
static char *
read_text_argument (Reader *reader)
{
  const char *close =
      is_at (reader, "{") ? surd_find_closing_bracket (reader->next, reader->end) : NULL;
  const char *start = reader->next;

  if (close == NULL)
    return make_slot (reader);

  reader->next = g_utf8_next_char (close);
  return escape (start + 1, close);
}

/* Its slots take the arguments in turn. One that is an `mrow` of its own gives way to its. */
static char *
read_structure (Reader *reader, const SurdStructure *structure)
{
  g_autoptr (GRegex) pattern = g_regex_new ("<mrow>\\$\\d+</mrow>|\\$\\d+", 0, 0, NULL);
  g_auto (GStrv) parts = g_regex_split (pattern, structure->template, 0);
  GString *markup = g_string_new (parts[0]);

  for (guint i = 1; parts[i] != NULL; i++)
    {
      gboolean is_text =
          g_str_has_prefix (parts[i], "</mtext>") || g_str_has_prefix (parts[i], "</mi>");
      g_autofree char *argument = NULL;

      skip_spaces (reader);
      argument = is_text ? read_text_argument (reader) : read_argument (reader);
      g_string_append (g_string_append (markup, argument), parts[i]);
    }
  if (strstr (structure->template, "\n<m") != NULL) /* it is several elements */
    g_string_append (g_string_prepend (markup, "<mrow>"), "</mrow>");
  g_string_replace (markup, "\n", "", 0);
  g_string_replace (markup, "\t", "", 0);

  return g_string_free (markup, FALSE);
}

/* TeX gives the index first, in square brackets. */
static char *
read_root (Reader *reader)
{
  g_autofree char *index = read_group (reader);
  g_autofree char *base = read_argument (reader);

  return g_strdup_printf ("<mroot>%s%s</mroot>", base, index);
}

static Item
read_command (Reader *reader)
{
  g_autofree char *command = dup_command (reader->next);
  const SurdStructure *structure = find_structure (command);
  const SurdSymbol *symbol = surd_symbol_find_tex (command);

  reader->next = MIN (reader->next + 1 + strlen (command), reader->end);
  if (g_str_equal (command, "sqrt") && is_at (reader, "["))
    return (Item){ read_root (reader) };
  if (structure != NULL)
    return (Item){ read_structure (reader, structure) };
  if (symbol != NULL)
    return make_symbol (symbol);

  reader->has_failed = TRUE;
  return (Item){ g_strdup ("") };
}

/* Brackets get a row of their own, or they would stretch to fit all that is beside them. */
static Item
read_bracketed (Reader *reader, const char *close)
{
  g_auto (Item) opening = read_token (reader);
  g_autofree char *row = read_row (reader, close, SURD_SHORTHAND_AFTER_OPERATOR);
  g_auto (Item) closing = read_token (reader);

  return (Item){ g_strdup_printf ("<mrow>%s%s%s</mrow>", opening.markup, row, closing.markup) };
}

static Item
read_item (Reader *reader)
{
  const char *close = surd_is_opening_bracket (reader->next)
                          ? surd_find_closing_bracket (reader->next, reader->end)
                          : NULL;
  Item item;

  reader->has_failed |= reader->depth == MAX_DEPTH;
  if (reader->has_failed)
    return read_token (reader);

  reader->depth++;
  item = is_at (reader, "\\") ? read_command (reader)
         : close != NULL      ? read_bracketed (reader, close)
                              : read_token (reader);
  reader->depth--;

  return item;
}

/* With no base in the text, a script takes the element before. */
static Item
read_base (Reader *reader)
{
  if (reader->next == reader->start && strchr ("^_'", *reader->next) != NULL)
    return (Item){ g_strdup ("<mrow>$" G_STRINGIFY (SURD_BASE_SLOT) "</mrow>") };

  return read_item (reader);
}

/* NULL if there is none with this mark. */
static char *
read_script (Reader *reader, const char *mark)
{
  char *script;

  if (!is_at (reader, mark))
    return NULL;

  reader->next++;
  reader->depth++;
  reader->has_failed |= reader->depth >= MAX_DEPTH;
  script = reader->has_failed ? NULL : read_argument (reader);
  reader->depth--;

  return script;
}

/* Primes are a superscript, or the beginning of one. */
static char *
read_superscript (Reader *reader)
{
  g_autofree char *script = NULL;
  guint n_primes = 0;

  for (; n_primes < G_N_ELEMENTS (primes) && is_at (reader, "'"); reader->next++)
    n_primes++;

  script = read_script (reader, "^");
  if (n_primes == 0)
    return g_steal_pointer (&script);

  return script != NULL
             ? g_strdup_printf ("<mrow><mo>%s</mo>%s</mrow>", primes[n_primes - 1], script)
             : g_strdup_printf ("<mo>%s</mo>", primes[n_primes - 1]);
}

static Item
read_scripted (Reader *reader)
{
  static const char *const names[2][3] = { { "msub", "msup", "msubsup" },
                                           { "munder", "mover", "munderover" } };
  Item item = read_base (reader);
  g_autofree char *sub = read_script (reader, "_");
  g_autofree char *sup = read_superscript (reader);
  g_autofree char *base = NULL;
  const char *name;

  if (sub == NULL)
    sub = read_script (reader, "_");
  if (sub == NULL && sup == NULL)
    return item;

  base = item.markup;
  name = names[item.takes_limits][sup == NULL ? 0 : sub == NULL ? 1 : 2];
  item.markup = g_strdup_printf ("<%s>%s%s%s</%s>", name, base, sub != NULL ? sub : "",
                                 sup != NULL ? sup : "", name);

  return item;
}

/* Only its place in its row would make a sign a prefix. */
static char *
read_row (Reader *reader, const char *end, SurdShorthandFlags flags)
{
  const char *outer_end = reader->end;
  gboolean awaits_operand = (flags & SURD_SHORTHAND_AFTER_OPERATOR) != 0;
  GString *row = g_string_new (NULL);
  guint n_elements = 0;

  reader->end = end;
  for (skip_spaces (reader); reader->next < end; skip_spaces (reader))
    {
      g_auto (Item) item = read_scripted (reader);

      if (awaits_operand && item.sign != NULL &&
          surd_character_is_in (g_utf8_get_char (item.sign), SURD_SIGNS) &&
          g_str_has_prefix (item.markup, "<mo>"))
        g_string_append_printf (row, "<mo form=\"prefix\">%s", item.markup + strlen ("<mo>"));
      else
        g_string_append (row, item.markup);
      if (item.is_function)
        g_string_append (row, APPLICATION);

      n_elements += item.is_function ? 2 : 1;
      awaits_operand = item.sign != NULL && surd_operator_awaits_operand (item.sign);
    }
  reader->end = outer_end;

  if (n_elements != 1 && (flags & SURD_SHORTHAND_AS_ONE))
    g_string_append (g_string_prepend (row, "<mrow>"), "</mrow>");

  return g_string_free (row, FALSE);
}

char *
surd_shorthand_read (const char *text, SurdShorthandFlags flags)
{
  g_autofree char *spelled = NULL;
  g_autofree char *template = NULL;
  Reader reader;

  if (strlen (text) > MAX_LENGTH)
    return NULL;

  spelled = spell_out (text);
  reader = (Reader){ spelled, spelled };
  template = read_row (&reader, spelled + strlen (spelled), flags);

  return reader.has_failed ? NULL : g_steal_pointer (&template);
}

gboolean
surd_shorthand_is_open (const char *text)
{
  g_autofree char *spelled = spell_out (text);
  const char *end = spelled + strlen (spelled);

  for (const char *p = spelled; p < end; p = g_utf8_next_char (p))
    if (surd_is_opening_bracket (p) && (p = surd_find_closing_bracket (p, end)) == NULL)
      return TRUE;

  return FALSE;
}
