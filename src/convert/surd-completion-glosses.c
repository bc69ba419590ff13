/* What is said of an element, an attribute or a reference: in an offer, and for a place. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "convert/surd-completion-private.h"
#include "document/surd-markup.h"
#include "vocabulary/surd-descriptions.h"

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
  g_auto (SurdQuery) query = surd_query_begin (document, byte);
  g_autofree char *word = surd_document_dup_text (document, query.locus.word);

  if (byte >= query.locus.word.end)
    return NULL;
  if (query.locus.kind == SURD_LOCUS_REFERENCE)
    return gloss_reference (word);
  if (!surd_query_is_in_mathml_tag (&query))
    return NULL;
  if (query.locus.kind == SURD_LOCUS_START_NAME || query.locus.kind == SURD_LOCUS_END_NAME)
    return surd_gloss_element (query.element);

  return surd_gloss_attribute (query.element, query.attribute);
}
