#include "convert/surd-completion-private.h"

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

SurdCompletion *
surd_complete (SurdDocument *document, gsize cursor, gboolean is_asked_for)
{
  g_auto (SurdQuery) query = surd_query_begin (document, cursor);
  gboolean is_welcome =
      is_asked_for || query.setting != SURD_SETTING_HOST || surd_query_is_in_mathml_tag (&query);

  query.is_asked_for = is_asked_for;
  query.completion = g_new0 (SurdCompletion, 1);
  query.completion->offers = g_ptr_array_new_with_free_func (free_offer);
  query.completion->range = (SurdRange){ query.locus.word.start, cursor };

  surd_query_read_less_than (&query);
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
      if (!query.locus.is_end && surd_query_is_in_mathml_tag (&query))
        surd_complete_attribute (&query);
      break;

    case SURD_LOCUS_ATTRIBUTE_VALUE:
      if (surd_query_is_in_mathml_tag (&query))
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
