/* What is asked at a cursor, and which names answer it. */

#include <string.h>

#include "convert/surd-completion-private.h"
#include "vocabulary/surd-content.h"
#include "vocabulary/surd-schema.h"

/* Nobody scrolls further, and a key costs no more than making these. */
#define MAX_OFFERS 250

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

SurdQuery
surd_query_begin (SurdDocument *document, gsize cursor)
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

void
surd_query_clear (SurdQuery *query)
{
  g_free (query->parent);
  g_free (query->prefix);
  g_free (query->element);
  g_free (query->attribute);
  g_free (query->open_shorthand);
  g_free (query->typed);
}

gboolean
surd_query_is_in_mathml_tag (const SurdQuery *query)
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
