/* Bare text between elements, such as "2a+b^2", read as the tokens that it stands for. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-tokenize.h"
#include "convert/surd-completion-private.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-symbols.h"

/* In bytes. */
#define MAX_SHORTHAND 200

/* In letters. */
#define MIN_WORD 5

/* What is typed for a sign that keyboards lack. */
static const char *const spellings[][2] = {
  { "+-", "±" }, { "->", "→" }, { ">=", "≥" }, { ":=", "≔" }, { "...", "…" },
  { "''", "″" }, { "'", "′" },  { "-", "−" },  { "*", "⋅" },
};

/* From the last markup, reference or line end before @end, less the white space that it begins
 * with. It is empty where there is no such text. */
static SurdRange
find_shorthand (const SurdQuery *query, gsize end)
{
  SurdRange near = { end - MIN (end, MAX_SHORTHAND), end };
  g_autofree char *bytes = surd_document_dup_text (query->document, near);
  gsize start = end - near.start;

  if (query->setting != SURD_SETTING_EXPRESSIONS)
    return (SurdRange){ end, end };

  for (; start > 0 && bytes[start - 1] != '\n' && bytes[start - 1] != '\r'; start--)
    if (bytes[start - 1] == '>' &&
        surd_locus_find (query->document, near.start + start - 1).kind != SURD_LOCUS_TEXT)
      break;

  if ((start == 0 && near.start > 0) || strpbrk (bytes + start, "<&\\") != NULL)
    return (SurdRange){ end, end };

  return (SurdRange){ near.start + start + strspn (bytes + start, " \t"), end };
}

static char *
make_token (const char *name, const char *characters)
{
  g_autofree char *escaped = surd_markup_escape (characters);
  GString *token = g_string_new (NULL);

  g_string_printf (token, "<%s>%s</%s>", name, escaped, name);
  g_string_replace (token, "$", "$$", 0);

  return g_string_free (token, FALSE);
}

typedef struct
{
  const char *start;
  const char *next;
  gboolean awaits_argument; /* the last item was the name of a function */
} Reader;

static char *read_row (Reader *reader, char close, guint *n_items);

static char *
read_token (Reader *reader)
{
  const char *start = reader->next;
  g_autofree char *characters = NULL;
  const SurdSymbol *symbol;
  const char *name;

  for (gsize i = 0; i < G_N_ELEMENTS (spellings); i++)
    if (g_str_has_prefix (start, spellings[i][0]))
      {
        reader->next += strlen (spellings[i][0]);
        return make_token ("mo", spellings[i][1]);
      }

  reader->next = surd_skip_token (start, &name);
  characters = g_strndup (start, reader->next - start);
  symbol = surd_symbol_find_text (characters);
  reader->awaits_argument = symbol != NULL && symbol->kind == SURD_SYMBOL_FUNCTION;

  return symbol != NULL && !reader->awaits_argument ? surd_symbol_to_markup (symbol)
                                                    : make_token (name, characters);
}

/* Whether the parenthesis that @text begins with is closed. */
static gboolean
is_closed (const char *text)
{
  int depth = 0;

  do
    depth += (*text == '(') - (*text == ')');
  while (depth > 0 && *++text != '\0');

  return depth == 0;
}

/* Parentheses get a row of their own, or they would stretch to fit all that is beside them. */
static char *
read_item (Reader *reader, gboolean is_script)
{
  g_autofree char *row = NULL;
  guint n_items;

  if (*reader->next != '(' || !is_closed (reader->next))
    return read_token (reader);

  reader->next++;
  row = read_row (reader, ')', &n_items);
  reader->next++;

  return g_strdup_printf (is_script ? "<mrow>%s</mrow>" : "<mrow><mo>(</mo>%s<mo>)</mo></mrow>",
                          row);
}

/* A script that is still to come is a slot. NULL if there is none with this mark. */
static char *
read_script (Reader *reader, char mark, char close)
{
  g_autofree char *sign = NULL;
  g_autofree char *operand = NULL;

  if (*reader->next != mark)
    return NULL;
  if (*++reader->next == '\0')
    return g_strdup ("<mrow>$1</mrow>");
  if (*reader->next == close || *reader->next == ' ')
    return g_strdup ("<mrow/>");
  if (*reader->next != '-' || !g_ascii_isalnum (reader->next[1]))
    return read_item (reader, TRUE);

  sign = read_token (reader);
  operand = read_token (reader);

  return g_strdup_printf ("<mrow>%s%s</mrow>", sign, operand);
}

/* With no base in the text, a script takes the element before. */
static char *
read_base (Reader *reader)
{
  if (reader->next == reader->start && (*reader->next == '^' || *reader->next == '_'))
    return g_strdup ("<mrow>$" G_STRINGIFY (SURD_BASE_SLOT) "</mrow>");

  return read_item (reader, FALSE);
}

static void
append_scripted (Reader *reader, char close, GString *row)
{
  g_autofree char *base = read_base (reader);
  gboolean is_function = reader->awaits_argument;
  g_autofree char *sub = read_script (reader, '_', close);
  g_autofree char *sup = read_script (reader, '^', close);
  const char *name;

  if (sub == NULL)
    sub = read_script (reader, '_', close);

  name = sub == NULL ? "msup" : sup == NULL ? "msub" : "msubsup";
  if (sub == NULL && sup == NULL)
    g_string_append (row, base);
  else
    g_string_append_printf (row, "<%s>%s%s%s</%s>", name, base, sub != NULL ? sub : "",
                            sup != NULL ? sup : "", name);

  if (is_function)
    g_string_append (row, "<mo>&#x2061;</mo>");
  reader->awaits_argument = FALSE;
}

static char *
read_row (Reader *reader, char close, guint *n_items)
{
  GString *row = g_string_new (NULL);

  for (*n_items = 0; *(reader->next += strspn (reader->next, " \t")) != close; ++*n_items)
    append_scripted (reader, close, row);

  return g_string_free (row, FALSE);
}

/* Where each child has a role, as in a fraction, several tokens are grouped. */
static char *
read_shorthand (const SurdQuery *query, const char *text)
{
  SurdElement parent = surd_element_from_name (query->parent);
  Reader reader = { text, text };
  guint n_items;
  g_autofree char *row = read_row (&reader, '\0', &n_items);

  if ((n_items > 1 || g_str_has_suffix (row, "&#x2061;</mo>")) &&
      (surd_element_get_info (parent)->n_arguments > 0 || parent == SURD_ELEMENT_MMULTISCRIPTS ||
       parent == SURD_ELEMENT_SEMANTICS))
    return g_strdup_printf ("<mrow>%s</mrow>", row);

  return g_steal_pointer (&row);
}

void
surd_query_take_lead (SurdQuery *query)
{
  SurdRange range = find_shorthand (query, query->completion->range.start);
  g_autofree char *text = surd_document_dup_text (query->document, range);

  if (text[0] == '\0')
    return;

  query->completion->range.start = range.start;
  query->completion->lead = read_shorthand (query, text);
}

/* Takes @template. */
static void
offer_reading (SurdQuery *query, char *template, const char *description)
{
  g_autofree char *label = surd_template_empty_slots (template);
  SurdOffer *offer = surd_query_add (query, label);

  offer->template = template;
  offer->description = g_strdup (description);
}

static gboolean
consists_of_letters (const char *text, const char *others)
{
  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (!g_unichar_isalpha (g_utf8_get_char (text)) && strchr (others, *text) == NULL)
      return FALSE;

  return TRUE;
}

/* Such as "otherwise", as against the products "abc", "dxdydz" and "asinx". */
static gboolean
looks_like_a_word (const char *text)
{
  if (g_utf8_strlen (text, -1) < MIN_WORD || !consists_of_letters (text, "") ||
      strpbrk (text, "aeiou") == NULL)
    return FALSE;

  for (; *text != '\0'; text = g_utf8_next_char (text))
    if (surd_measure_function_name (text) > 0)
      return FALSE;
  return TRUE;
}

void
surd_complete_shorthand (SurdQuery *query)
{
  SurdRange range = find_shorthand (query, query->cursor);
  g_autofree char *text = g_strchomp (surd_document_dup_text (query->document, range));
  gboolean is_long = g_utf8_strlen (text, -1) > 1;
  gboolean is_word = looks_like_a_word (text);

  query->completion->range = range;
  query->completion->is_shorthand = TRUE;
  if (text[0] == '\0')
    return;

  if (is_word)
    offer_reading (query, make_token ("mtext", text), _ ("Ordinary text."));
  offer_reading (query, read_shorthand (query, text), _ ("Numbers, identifiers and operators."));
  if (is_long && consists_of_letters (text, "") &&
      surd_measure_function_name (text) < strlen (text))
    offer_reading (query, make_token ("mi", text), _ ("One identifier."));
  if (is_long && !is_word && consists_of_letters (text, " ,.'"))
    offer_reading (query, make_token ("mtext", text), _ ("Ordinary text."));
}
