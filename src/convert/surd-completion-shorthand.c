/* Finds bare text between elements, such as "2a+b^2", and offers the markup that it stands for. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-lexemes.h"
#include "check/surd-shorthand.h"
#include "check/surd-words.h"
#include "convert/surd-completion-private.h"
#include "document/surd-markup.h"

/* In bytes. */
#define MAX_SHORTHAND 200

/* In letters. */
#define MIN_WORD 5

/* Whether the "<" at @sign is one of shorthand, as in "x<=1" or "a<b", and begins no tag. A single
 * letter after it begins one only if the elements' own names do. */
static gboolean
is_less_than (const SurdQuery *query, const char *sign, gboolean follows_text)
{
  gboolean is_one_letter =
      g_ascii_isalpha (sign[1]) && !g_ascii_isalpha (sign[2]) && sign[2] != ':';

  if (!g_ascii_isalpha (sign[1]))
    return strchr ("/!?", sign[1]) == NULL;

  return follows_text && is_one_letter &&
         (sign[2] != '\0' || sign[1] != (query->prefix[0] != '\0' ? query->prefix[0] : 'm'));
}

/* From the last markup, reference or line end before @end, less the white space that it begins
 * with. It is empty where there is no such text. */
static SurdRange
find_shorthand (const SurdQuery *query, gsize end)
{
  SurdRange near = { end - MIN (end, MAX_SHORTHAND), end };
  g_autofree char *bytes =
      surd_document_dup_text (query->document, (SurdRange){ near.start, MAX (end, query->cursor) });
  gsize length = end - near.start;
  gsize start = length;

  if (query->setting != SURD_SETTING_EXPRESSIONS)
    return (SurdRange){ end, end };

  for (; start > 0 && bytes[start - 1] != '\n' && bytes[start - 1] != '\r'; start--)
    if (bytes[start - 1] == '>' &&
        surd_locus_find (query->document, near.start + start - 1).kind != SURD_LOCUS_TEXT)
      break;

  if ((start == 0 && near.start > 0) || memchr (bytes + start, '&', length - start) != NULL)
    return (SurdRange){ end, end };

  start += strspn (bytes + start, " \t");
  for (gsize i = start; i < length; i++)
    if (bytes[i] == '<' && !is_less_than (query, bytes + i, i > start))
      return (SurdRange){ end, end };

  return (SurdRange){ near.start + start, end };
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

static gboolean
follows_operator (const SurdQuery *query, gsize start)
{
  SurdRange before = surd_text_trim (surd_document_get_text (query->document),
                                     (SurdRange){ start - MIN (start, MAX_SHORTHAND), start });
  const SurdNode *node = surd_document_find_node (query->document, before.end);
  SurdWord word = surd_word_of (node);

  return surd_node_get_range (node).end == before.end && surd_word_awaits_operand (&word);
}

/* Where each child has a role, as in a fraction, several tokens are grouped. NULL if the text is
 * no shorthand. */
static char *
read_shorthand (const SurdQuery *query, SurdRange range)
{
  g_autofree char *text = g_strchomp (surd_document_dup_text (query->document, range));
  SurdElement parent = surd_element_from_name (query->parent);

  if (surd_element_get_info (parent)->n_arguments > 0 || parent == SURD_ELEMENT_MMULTISCRIPTS ||
      parent == SURD_ELEMENT_SEMANTICS)
    return surd_shorthand_read (text, SURD_SHORTHAND_AS_ONE);

  return surd_shorthand_read (
      text, follows_operator (query, range.start) ? SURD_SHORTHAND_AFTER_OPERATOR : 0);
}

void
surd_query_read_less_than (SurdQuery *query)
{
  SurdLocus *locus = &query->locus;

  if (locus->tag.end > 0 && !locus->is_finished &&
      find_shorthand (query, query->cursor).start <= locus->tag.start)
    *locus = (SurdLocus){ SURD_LOCUS_TEXT, locus->word, .open = locus->open,
                          .container = locus->container };
}

char *
surd_query_dup_open_shorthand (const SurdQuery *query)
{
  g_autofree char *text = surd_document_dup_text (
      query->document, find_shorthand (query, query->completion->range.start));
  g_autofree char *reading = surd_shorthand_read (text, 0);

  return reading != NULL && surd_shorthand_is_open (text) ? g_steal_pointer (&text) : NULL;
}

void
surd_query_take_lead (SurdQuery *query)
{
  SurdRange range = find_shorthand (query, query->completion->range.start);

  query->completion->lead = range.start < range.end ? read_shorthand (query, range) : NULL;
  if (query->completion->lead != NULL)
    query->completion->range.start = range.start;
}

/* Takes @template, and does nothing if that is NULL. */
static void
offer_reading (SurdQuery *query, char *template, const char *description)
{
  g_autofree char *label = NULL;
  SurdOffer *offer;

  if (template == NULL)
    return;

  label = surd_template_empty_slots (template);
  offer = surd_query_add (query, label);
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
  offer_reading (query, read_shorthand (query, range), _ ("Numbers, identifiers and operators."));
  if (is_long && consists_of_letters (text, "") &&
      surd_measure_function_name (text) < strlen (text))
    offer_reading (query, make_token ("mi", text), _ ("One identifier."));
  if (is_long && !is_word && consists_of_letters (text, " ,.'"))
    offer_reading (query, make_token ("mtext", text), _ ("Ordinary text."));
}
