#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "convert/surd-completion-private.h"
#include "vocabulary/surd-content.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-schema.h"
#include "document/surd-markup.h"

/* Nobody scrolls further, and a key costs no more than making these. */
#define MAX_OFFERS 250

static void
free_offer (gpointer data)
{
  SurdOffer *offer = data;

  g_free (offer->label);
  g_free (offer->glyph);
  g_free (offer->description);
  g_free (offer->text);
  g_free (offer->template);
  g_free (offer);
}

void
surd_completion_free (SurdCompletion *completion)
{
  g_ptr_array_unref (completion->offers);
  g_free (completion->lead);
  g_free (completion);
}

char *
surd_offer_dup_markup (const SurdOffer *offer)
{
  if (offer->structure != NULL)
    return surd_structure_dup_markup (offer->structure, SURD_OFFER_MATRIX_SIZE,
                                      SURD_OFFER_MATRIX_SIZE);

  return offer->template != NULL ? surd_template_empty_slots (offer->template)
                                 : g_strdup (offer->text);
}

const SurdOffer *
surd_completion_renew (const SurdCompletion *completion, const SurdOffer *earlier)
{
  for (guint i = 0; i < completion->offers->len; i++)
    {
      const SurdOffer *offer = completion->offers->pdata[i];

      if (g_str_equal (offer->label, earlier->label) && offer->structure == earlier->structure)
        return offer;
    }

  return completion->is_shorthand && completion->offers->len > 0 ? completion->offers->pdata[0]
                                                                 : NULL;
}

static gboolean
is_in_formula (SurdDocument *document, const SurdNode *node)
{
  return (node->parent == NULL || !surd_node_is_foreign (node)) &&
         surd_document_find_formula (document, node) >= 0;
}

/* Other languages have an `a`, a `list` or a `set` too, so such a name proves nothing. */
static gboolean
is_mathml (const SurdQuery *query, const char *name)
{
  SurdElement element = surd_element_from_name (name);

  if (element != SURD_ELEMENT_UNKNOWN && name[0] == 'm')
    return TRUE;

  return (element != SURD_ELEMENT_UNKNOWN || surd_is_content_name (name)) &&
         is_in_formula (query->document, query->locus.container);
}

static SurdSetting
find_annotation_setting (const SurdNode *annotation)
{
  const char *encoding = surd_node_get_attribute (annotation, SURD_ATTRIBUTE_ENCODING);
  g_autofree char *lower = g_ascii_strdown (encoding != NULL ? encoding : "mathml", -1);

  if (strstr (lower, "mathml") == NULL)
    return SURD_SETTING_HOST;

  return strstr (lower, "presentation") != NULL ? SURD_SETTING_EXPRESSIONS : SURD_SETTING_CONTENT;
}

static SurdSetting
find_setting (const SurdQuery *query)
{
  SurdElement element = surd_element_from_name (query->parent);
  const SurdContent *content = surd_content_find (query->parent);

  if (query->parent[0] == '\0')
    return is_in_formula (query->document, query->locus.container) ? SURD_SETTING_EXPRESSIONS
                                                                   : SURD_SETTING_HOST;
  if (!is_mathml (query, query->parent) || element == SURD_ELEMENT_ANNOTATION)
    return SURD_SETTING_HOST;
  if (element == SURD_ELEMENT_ANNOTATION_XML)
    return find_annotation_setting (query->locus.container);
  if (content != NULL)
    return g_str_equal (content->class_name, "token") ? SURD_SETTING_CHARACTERS
                                                      : SURD_SETTING_CONTENT;
  if (surd_element_is (element, SURD_ELEMENT_IS_TOKEN))
    return SURD_SETTING_CHARACTERS;
  if (element == SURD_ELEMENT_MTABLE || surd_element_is_table_row (element) ||
      surd_element_is (element, SURD_ELEMENT_IS_EMPTY))
    return SURD_SETTING_PARTS;

  return SURD_SETTING_EXPRESSIONS;
}

/* Cuts the local name off @name, which is left with its prefix. */
static char *
take_local_name (char *name)
{
  char *colon = strchr (name, ':');
  char *start = colon != NULL ? colon + 1 : name;
  char *local_name = g_strdup (start);

  *start = '\0';

  return local_name;
}

static SurdQuery
begin_query (SurdDocument *document, gsize cursor)
{
  SurdQuery query = { document, surd_locus_find (document, cursor), cursor };
  g_autofree char *name = surd_document_dup_text (document, query.locus.name);

  query.prefix = surd_document_dup_text (document, query.locus.open);
  query.parent = take_local_name (query.prefix);
  query.element = take_local_name (name);
  query.attribute = surd_document_dup_text (document, query.locus.attribute);
  query.setting = find_setting (&query);

  return query;
}

static void
clear_query (SurdQuery *query)
{
  g_free (query->parent);
  g_free (query->prefix);
  g_free (query->element);
  g_free (query->attribute);
  g_free (query->typed);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdQuery, clear_query)

static gboolean
is_in_mathml_tag (const SurdQuery *query)
{
  if (query->setting == SURD_SETTING_HOST && !query->locus.is_end)
    return g_str_equal (query->element, "math");

  /* HTML may stand in a token. */
  return is_mathml (query, query->element);
}

void
surd_query_run (SurdQuery *query, SurdRange typed, void (*source) (SurdQuery *query))
{
  gsize length = typed.end - typed.start;

  query->typed = surd_document_dup_text (query->document, typed);

  /* One letter is within too many names to say anything. */
  for (query->wanted = SURD_MATCH_EXACT;
       query->wanted < (length > 1 ? SURD_MATCH_NONE : SURD_MATCH_WITHIN); query->wanted++)
    source (query);
}

static SurdMatch
match (const char *name, const char *typed)
{
  const char *found = strstr (name, typed);

  if (found != name)
    return found != NULL ? SURD_MATCH_WITHIN : SURD_MATCH_NONE;

  return g_str_equal (name, typed) ? SURD_MATCH_EXACT : SURD_MATCH_START;
}

gboolean
surd_query_has_room (const SurdQuery *query)
{
  return query->completion->offers->len < MAX_OFFERS;
}

gboolean
surd_query_wants (const SurdQuery *query, const char *name)
{
  return surd_query_has_room (query) && match (name, query->typed) == query->wanted;
}

SurdOffer *
surd_query_add (SurdQuery *query, const char *label)
{
  SurdOffer *offer = g_new0 (SurdOffer, 1);

  offer->label = g_strdup (label);
  g_ptr_array_add (query->completion->offers, offer);

  return offer;
}

const SurdOffer *
surd_query_find (const SurdQuery *query, const char *label)
{
  for (guint i = 0; i < query->completion->offers->len; i++)
    {
      const SurdOffer *offer = query->completion->offers->pdata[i];

      if (g_str_equal (offer->label, label))
        return offer;
    }

  return NULL;
}

SurdCompletion *
surd_complete (SurdDocument *document, gsize cursor, gboolean is_asked_for)
{
  g_auto (SurdQuery) query = begin_query (document, cursor);
  gboolean is_welcome =
      is_asked_for || query.setting != SURD_SETTING_HOST || is_in_mathml_tag (&query);

  query.is_asked_for = is_asked_for;
  query.completion = g_new0 (SurdCompletion, 1);
  query.completion->offers = g_ptr_array_new_with_free_func (free_offer);
  query.completion->range = (SurdRange){ query.locus.word.start, cursor };

  switch (query.locus.kind)
    {
    case SURD_LOCUS_START_NAME:
      surd_complete_element (&query);
      break;

    case SURD_LOCUS_END_NAME:
      if (is_welcome)
        surd_complete_end_tag (&query);
      break;

    case SURD_LOCUS_IN_TAG:
    case SURD_LOCUS_ATTRIBUTE_NAME:
      if (!query.locus.is_end && is_in_mathml_tag (&query))
        surd_complete_attribute (&query);
      break;

    case SURD_LOCUS_ATTRIBUTE_VALUE:
      if (is_in_mathml_tag (&query))
        surd_complete_value (&query);
      break;

    case SURD_LOCUS_REFERENCE:
      if (is_welcome)
        surd_complete_entity (&query);
      break;

    case SURD_LOCUS_TEXT:
      if (!surd_complete_symbol (&query))
        surd_complete_shorthand (&query);
      break;

    case SURD_LOCUS_SECTION:
    default:
      break;
    }

  return query.completion;
}

char *
surd_gloss_element (const char *element)
{
  g_autofree char *line = surd_describe_element (element);

  if (line == NULL)
    return NULL;

  return g_strjoin ("\n", line, surd_describe_support (surd_core_has_element (element)), NULL);
}

char *
surd_gloss_attribute (const char *element, const char *attribute)
{
  const char *line = surd_describe_attribute (element, attribute);

  if (line == NULL)
    return NULL;

  return g_strjoin ("\n", line,
                    surd_describe_support (surd_core_has_attribute (element, attribute)), NULL);
}

char *
surd_gloss_entity (const SurdEntity *entity)
{
  g_autofree char *line = surd_describe_characters (entity->text);

  return g_strjoin ("\n", line,
                    entity->is_in_html
                        ? _ ("Works with MathML Core in HTML, but in XML most names need a DTD.")
                        : _ ("Not in MathML Core: only the DTD of MathML 2 has this name."),
                    NULL);
}

/* @reference is from its "&" to any ";". */
static char *
gloss_reference (char *reference)
{
  const char *name = g_strdelimit (reference, ";", '\0') + 1;
  const SurdEntity *entity = surd_entity_lookup (name);
  gunichar number = surd_markup_read_reference (name);
  char character[8] = "";

  if (entity != NULL)
    return surd_gloss_entity (entity);
  if (number == 0)
    return NULL;

  g_unichar_to_utf8 (number, character);

  return surd_describe_characters (character);
}

char *
surd_describe_place (SurdDocument *document, gsize byte)
{
  g_auto (SurdQuery) query = begin_query (document, byte);
  g_autofree char *word = surd_document_dup_text (document, query.locus.word);

  if (byte >= query.locus.word.end)
    return NULL;
  if (query.locus.kind == SURD_LOCUS_REFERENCE)
    return gloss_reference (word);
  if (!is_in_mathml_tag (&query))
    return NULL;
  if (query.locus.kind == SURD_LOCUS_START_NAME || query.locus.kind == SURD_LOCUS_END_NAME)
    return surd_gloss_element (query.element);

  return surd_gloss_attribute (query.element, query.attribute);
}
