/* The attributes that a tag lacks, and the values of one. */

#include <string.h>

#include "convert/surd-completion-private.h"
#include "document/surd-tag.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-schema.h"

/* How many elements are asked for their ids, so that a key costs little in a vast formula. */
#define MAX_VISITS 5000

static const char colors[] = "red blue green black gray white orange purple teal navy maroon olive "
                             "yellow lime aqua fuchsia silver";

/* The named spaces come last, since Core has none. */
static const char lengths[] = "0 0.167em 0.222em 0.278em 0.5em 1em 2em";
static const char named_spaces[] =
    "thinmathspace mediummathspace thickmathspace verythinmathspace verythickmathspace "
    "veryverythinmathspace veryverythickmathspace negativethinmathspace negativemediummathspace "
    "negativethickmathspace negativeverythinmathspace negativeverythickmathspace "
    "negativeveryverythinmathspace negativeveryverythickmathspace";
static const char spacings[] =
    "lspace rspace width height depth voffset columnspacing rowspacing framespacing charspacing "
    "minlabelspacing indentshift indentshiftfirst indentshiftlast lineleading";

/* The usual values of attributes that may have any. */
static const char *const customs[][2] = {
  { "actiontype", "toggle statusline tooltip input" },
  { "encoding", "application/x-tex MathML-Content MathML-Presentation application/mathml+xml "
                "application/xhtml+xml image/svg+xml text/html text/plain" },
  { "linethickness", "0 200%" },
  { "scriptlevel", "0 1 2 +1 -1" },
  { "xmlns", SURD_MATHML_NAMESPACE },
};

/* The attributes that every element takes are many, and these are the ones in common use. */
static const char common_attributes[] =
    "mathcolor mathbackground mathsize displaystyle scriptlevel "
    "id class style";

static gboolean
is_present (const SurdQuery *query, const char *name)
{
  SurdRange range = query->locus.tag;
  const char *bytes = surd_text_peek (surd_document_get_text (query->document), range);
  SurdTagAttribute attribute;
  SurdTag tag;

  if (!surd_tag_begin (&tag, bytes, range.end - range.start))
    return FALSE;

  while (surd_tag_next (&tag, &attribute))
    if (range.start + attribute.name.start != query->completion->range.start &&
        attribute.name.end - attribute.name.start == strlen (name) &&
        memcmp (bytes + attribute.name.start, name, strlen (name)) == 0)
      return TRUE;

  return FALSE;
}

static char
peek (const SurdQuery *query, gsize byte)
{
  return surd_text_get_byte (surd_document_get_text (query->document), byte);
}

static void
offer_attribute (SurdQuery *query, const char *name)
{
  SurdOffer *offer;

  if (!surd_query_wants (query, name) || surd_query_find (query, name) != NULL ||
      is_present (query, name))
    return;

  offer = surd_query_add (query, name);
  offer->description = surd_gloss_attribute (query->element, name);
  offer->is_outside_core =
      offer->description != NULL && !surd_core_has_attribute (query->element, name);
  offer->leads_on = peek (query, query->completion->range.end) != '=';
  offer->text = g_strconcat (name, offer->leads_on ? "=\"\"" : "", NULL);
  offer->cursor = offer->leads_on ? -1 : 0;
}

/* Core's before the others; and the element's own, then the common ones, then the rest. */
static guint
rank_attribute (const char *element, const SurdAttributeRule *rule)
{
  gboolean is_own =
      surd_words_contain (rule->elements, element) || g_str_equal (rule->name, "mathvariant");
  gboolean is_in_core = surd_core_has_attribute (element, rule->name);

  if (is_own)
    return is_in_core ? 0 : 2;
  if (surd_words_contain (common_attributes, rule->name))
    return is_in_core ? 1 : 3;

  return is_in_core ? 4 : 5;
}

static void
offer_attributes (SurdQuery *query)
{
  guint n_rules;
  const SurdAttributeRule *rules = surd_attribute_rules_get (&n_rules);

  for (guint rank = 0; rank <= 5; rank++)
    {
      for (guint i = 0; i < n_rules; i++)
        if (surd_query_wants (query, rules[i].name) &&
            surd_attribute_rule_find (query->element, rules[i].name) == &rules[i] &&
            rank_attribute (query->element, &rules[i]) == rank)
          offer_attribute (query, rules[i].name);

      if (rank == 0 && g_str_equal (query->element, "math"))
        offer_attribute (query, "xmlns");
    }
}

void
surd_complete_attribute (SurdQuery *query)
{
  gboolean has_name = query->locus.kind == SURD_LOCUS_ATTRIBUTE_NAME;
  SurdRange typed = has_name ? query->locus.attribute : (SurdRange){ query->cursor, query->cursor };

  /* A space that is typed before an attribute does not ask about that one. */
  if (!g_ascii_isspace (peek (query, typed.start - 1)) ||
      (has_name && typed.start == query->cursor && !query->is_asked_for))
    return;

  query->completion->range = typed;
  surd_query_run (query, typed, offer_attributes);
}

static SurdOffer *
offer_value (SurdQuery *query, const char *value)
{
  const SurdLocus *locus = &query->locus;
  const SurdAttributeRule *rule = surd_attribute_rule_find (query->element, query->attribute);
  g_autofree char *escaped = NULL;
  SurdOffer *offer;

  if (!surd_query_wants (query, value) || surd_query_find (query, value) != NULL)
    return NULL;

  escaped = g_markup_escape_text (value, -1);
  offer = surd_query_add (query, value);
  offer->description = surd_gloss_attribute (query->element, query->attribute);
  if (locus->quote == 0)
    offer->text = g_strdup_printf ("\"%s\"", escaped);
  else if (!locus->value_is_closed)
    offer->text = g_strdup_printf ("%s%c", escaped, locus->quote);
  else
    {
      offer->text = g_steal_pointer (&escaped);
      offer->cursor = rule == NULL || !rule->is_list;
    }

  return offer;
}

static void
offer_words (SurdQuery *query, const char *words, gboolean is_outside_core)
{
  g_auto (GStrv) values = g_strsplit (words, " ", -1);

  for (char **value = values; *value != NULL; value++)
    {
      SurdOffer *offer = offer_value (query, *value);

      if (offer != NULL)
        offer->is_outside_core = is_outside_core;
    }
}

static void
offer_ids_within (SurdQuery *query, const SurdNode *node, const char *mark, guint *n_visits)
{
  const char *id = surd_node_get_attribute (node, SURD_ATTRIBUTE_ID);

  if (id != NULL && surd_node_get_range (node).start != query->locus.tag.start)
    {
      g_autofree char *value = g_strconcat (mark, id, NULL);

      offer_value (query, value);
    }

  for (guint i = 0; i < node->n_children && ++*n_visits < MAX_VISITS; i++)
    offer_ids_within (query, node->children[i], mark, n_visits);
}

/* The nearest first: those of the `semantics`, and then of the formula. */
static void
offer_ids (SurdQuery *query, const char *mark)
{
  for (const SurdNode *node = query->locus.container; node != NULL; node = node->parent)
    {
      guint n_visits = 0;

      if (node->element == SURD_ELEMENT_SEMANTICS || node->element == SURD_ELEMENT_MATH)
        offer_ids_within (query, node, mark, &n_visits);
    }
}

static void
offer_values (SurdQuery *query)
{
  const char *name = query->attribute;
  const SurdAttributeRule *rule = surd_attribute_rule_find (query->element, name);

  for (gsize i = 0; i < G_N_ELEMENTS (customs); i++)
    if (g_str_equal (customs[i][0], name))
      offer_words (query, customs[i][1], FALSE);
  if (rule == NULL)
    return;

  if (rule->type == SURD_VALUE_COLOR)
    offer_words (query, colors, FALSE);
  if (surd_words_contain (spacings, name))
    offer_words (query, lengths, FALSE);

  /* Core's lengths are those of CSS, which has none of MathML's words for them. */
  if (g_str_equal (name, "mathvariant"))
    offer_words (query, "normal", FALSE);
  if (rule->keywords != NULL)
    offer_words (query, rule->keywords,
                 rule->type == SURD_VALUE_LENGTH || g_str_equal (name, "mathvariant"));
  if (surd_words_contain (spacings, name))
    offer_words (query, named_spaces, TRUE);

  if (surd_words_contain ("xref indenttarget", name))
    offer_ids (query, "");
  else if (g_str_equal (query->element, "share") && surd_words_contain ("src href", name))
    offer_ids (query, "#");
}

void
surd_complete_value (SurdQuery *query)
{
  const SurdAttributeRule *rule = surd_attribute_rule_find (query->element, query->attribute);
  SurdRange typed = { query->locus.value.start, query->cursor };
  SurdRange *range = &query->completion->range;

  *range = query->locus.value_is_closed ? query->locus.value : typed;
  if (rule != NULL && rule->is_list)
    {
      for (range->start = query->cursor;
           range->start > typed.start && peek (query, range->start - 1) != ' ';)
        range->start--;
      for (gsize end = range->end, i = range->end = query->cursor;
           i < end && peek (query, i) != ' ';)
        range->end = ++i;
      typed.start = range->start;
    }

  surd_query_run (query, typed, offer_values);
}
